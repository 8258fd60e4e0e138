import type { DocumentNode } from 'graphql';
import { accounts } from '../areas/accounts';
import { featuresOf, type Area } from '../areas/area';
import type { Context } from '../areas/context';
import type { AuthorizerOptions } from '../directives/options';
import { packagePath } from '../files/package-root';
import { extendPolicyFromFile, readPolicyFile } from '../files/policy-file';
import { readSdl } from '../files/sdl';
import type { PolicyDefinition } from '../policy/definition';
import { membershipsOf } from '../upstreams/memberships';
import { readUpstreams } from '../upstreams/read-upstreams';
import type { Upstream } from '../upstreams/upstream';
import { AREAS } from './areas';
import type { Config } from './config';
import { upstreamCallers } from './upstream-callers';

/** All that a configuration says about access. It is read from files alone, without a database. */
export interface Blueprint {
  readonly areas: readonly Area[];
  readonly upstreams: readonly Upstream[];
  readonly policy: PolicyDefinition;
  /** The SDL that is exposed, with its guards but without their declarations. */
  readonly documents: readonly DocumentNode[];
  readonly loaders: Required<
    Pick<AuthorizerOptions<Context>, 'memberships' | 'locators' | 'defaults'>
  >;
}

export function loadBlueprint(config: Config): Blueprint {
  const areas = chooseAreas(config.areas);
  const memberships = mergeAll(areas.map((area) => area.memberships));
  const builtIn = builtInPolicy(Object.keys(memberships));
  const policy = config.policy ? extendPolicyFromFile(builtIn, config.policy) : builtIn;
  const documents = ['base', 'access', ...featuresOf(areas).map(({ name }) => name)].map((name) =>
    readSdl(packagePath('schema', `${name}.graphql`)),
  );
  const upstreams = readUpstreams(config, {
    documents,
    scopes: Object.keys(policy.scopes ?? {}),
    builtInScopes: Object.keys(memberships),
  });
  const theirMemberships = upstreams.map((upstream) => membershipsOf(upstream, upstreamCallers));
  return {
    areas,
    upstreams,
    policy,
    documents: [...documents, ...upstreams.map(({ document }) => document)],
    loaders: {
      memberships: mergeAll([memberships, ...theirMemberships]),
      locators: mergeAll(featuresOf(areas).map((feature) => feature.locators)),
      defaults: mergeAll(areas.map((area) => area.defaults)),
    },
  };
}

function chooseAreas(names: readonly string[] | undefined): readonly Area[] {
  if (!names) return AREAS;
  const chosen = new Set([accounts, ...AREAS.filter(({ name }) => names.includes(name))]);
  // A Set's iterator also visits what is added meanwhile.
  for (const area of chosen) for (const needed of area.needs) chosen.add(needed);
  return AREAS.filter((area) => chosen.has(area));
}

/** The scope of an area that is switched off is left out, so its name is free for the user's own. */
function builtInPolicy(scopesInUse: readonly string[]): PolicyDefinition {
  const { platform, scopes = {} } = readPolicyFile(packagePath('schema', 'policy.yml'));
  const kept = Object.entries(scopes).filter(([name]) => scopesInUse.includes(name));
  return { platform, scopes: Object.fromEntries(kept) };
}

function mergeAll<Value>(
  records: readonly (Readonly<Record<string, Value>> | undefined)[],
): Record<string, Value> {
  return Object.fromEntries(records.flatMap((record) => Object.entries(record ?? {})));
}
