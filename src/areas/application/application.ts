import type { DocumentNode } from 'graphql';
import { toUuid } from '../../database/uuid';
import { packagePath } from '../../files/package-root';
import { extendPolicyFromFile, readPolicyFile } from '../../files/policy-file';
import { readSdl } from '../../files/sdl';
import type { PolicyDefinition } from '../../policy/definition';
import type { Application } from '../../server/application';
import type { Config } from '../../server/config';
import { loadActor, watchAccess } from '../accounts';
import { featuresOf } from '../area';
import type { Context } from './context';
import { chooseAreas } from './areas';
import { DateTime } from './date-time';
import { Json } from './json';
import { upstreamCallers } from './upstream-callers';
import { recordUpstreamWrite, recordWrites } from './writes';

/** The accounts, and the areas that a configuration switches on. */
export function builtInApplication(config: Config): Application<Context> {
  const areas = chooseAreas(config.areas);
  const features = featuresOf(areas);
  const fixed = features.filter(({ givesWay }) => !givesWay);
  const memberships = mergeAll(areas.map((area) => area.memberships));
  const builtIn = builtInPolicy(Object.keys(memberships));
  const enabledAreas = (): string[] => areas.map(({ name }) => name);
  return {
    policy: config.policy ? extendPolicyFromFile(builtIn, config.policy) : builtIn,
    documents: ['base', 'access', ...fixed.map(({ name }) => name)].map(sdlOf),
    resolvers: [
      { DateTime, JSON: Json, Query: { enabledAreas } },
      ...fixed.map(({ resolvers }) => resolvers),
    ],
    extras: features
      .filter(({ givesWay }) => givesWay)
      .map(({ name, resolvers }) => ({ name, document: sdlOf(name), resolvers })),
    hasAccessFields: true,
    actor: loadActor,
    loaders: {
      memberships,
      locators: mergeAll(features.map((feature) => feature.locators)),
      defaults: mergeAll(areas.map((area) => area.defaults)),
    },
    watch: watchAccess,
    toAccountId: (sent) => toUuid(sent) ?? sent,
    callers: upstreamCallers,
    recordWrites,
    recordUpstreamWrite,
  };
}

const sdlOf = (name: string): DocumentNode => readSdl(packagePath('schema', `${name}.graphql`));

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
