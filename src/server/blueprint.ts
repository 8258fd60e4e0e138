import type { DocumentNode } from 'graphql';
import type { PolicyDefinition } from '../policy/definition';
import { membershipsOf } from '../upstreams/memberships';
import { readUpstreams } from '../upstreams/read-upstreams';
import type { Upstream } from '../upstreams/upstream';
import type { Application } from './application';
import type { BaseContext } from './caller';
import type { Config } from './config';

/** All that a configuration says about access. It is read from files alone, without a database. */
export interface Blueprint<Context extends BaseContext> {
  readonly application: Application<Context>;
  readonly upstreams: readonly Upstream[];
  readonly policy: PolicyDefinition;
  /** The SDL that is exposed, with its guards but without their declarations. */
  readonly documents: readonly DocumentNode[];
  readonly loaders: Application<Context>['loaders'];
}

export function loadBlueprint<Context extends BaseContext>(
  config: Config,
  application: Application<Context>,
): Blueprint<Context> {
  const { policy, documents, loaders, callers } = application;
  const upstreams = readUpstreams(config, {
    documents,
    scopes: Object.keys(policy.scopes ?? {}),
    builtInScopes: Object.keys(loaders.memberships),
  });
  const theirs = upstreams.flatMap((upstream) => Object.entries(membershipsOf(upstream, callers)));
  return {
    application,
    upstreams,
    policy,
    documents: [...documents, ...upstreams.map(({ document }) => document)],
    loaders: { ...loaders, memberships: { ...loaders.memberships, ...Object.fromEntries(theirs) } },
  };
}
