import type { DocumentNode } from 'graphql';
import { FactSources, type Loaders } from '../facts/sources';
import { compilePolicy } from '../policy/compile';
import type { PolicyDefinition } from '../policy/definition';
import { readUpstreams } from '../upstreams/read-upstreams';
import type { Upstream } from '../upstreams/upstream';
import type { Application } from './application';
import type { BaseContext } from './caller';
import type { Config } from './config';
import { addExtras } from './extras';

/** All that a configuration says about access. It is read from files alone, without a database. */
export interface Blueprint<Context extends BaseContext> {
  readonly application: Application<Context>;
  readonly upstreams: readonly Upstream[];
  readonly facts: FactSources<Context>;
  readonly policy: PolicyDefinition;
  /** The SDL that is exposed, with its guards but without their declarations. */
  readonly documents: readonly DocumentNode[];
  /** For the operator: what is left out in favour of an upstream. */
  readonly warnings: readonly string[];
  readonly loaders: Application<Context>['loaders'] & Pick<Loaders<Context>, 'objects'>;
}

export function loadBlueprint<Context extends BaseContext>(
  config: Config,
  offered: Application<Context>,
): Blueprint<Context> {
  const { policy, documents, loaders, callers } = offered;
  const scopes = Object.keys(policy.scopes ?? {});
  const builtInScopes = Object.keys(loaders.memberships);
  const upstreams = readUpstreams(config, { documents, scopes, builtInScopes });
  const { application, warnings } = addExtras(offered, upstreams);
  const facts = new FactSources(config, {
    policy: compilePolicy(policy),
    builtIn: loaders,
    upstreams,
    callers,
  });
  return {
    application,
    upstreams,
    facts,
    policy,
    documents: [...application.documents, ...upstreams.map(({ document }) => document)],
    warnings,
    loaders: {
      memberships: { ...loaders.memberships, ...facts.loaders.memberships },
      objects: facts.loaders.objects,
      locators: { ...loaders.locators, ...facts.loaders.locators },
      defaults: loaders.defaults,
    },
  };
}
