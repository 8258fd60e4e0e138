import { parse, print } from 'graphql';
import type { Upstream } from '../upstreams/upstream';
import { sourcesIn, type FactsConfig, type SourceConfig } from './config';

/**
 * By its path in usher.yml, a text that changes whenever a source does. It may hold a secret, so it
 * is only for comparing. The queries have been checked.
 */
export function fingerprintsOf(
  config: FactsConfig,
  upstreams: readonly Upstream[],
): Map<string, string> {
  // Whose id is sent decides whose rows come back.
  const asking = (name: string): unknown[] => {
    const { userId, issuer } = upstreams.find((one) => one.config.name === name)?.config ?? {};
    return [name, userId === 'subject' && issuer];
  };
  const partsOf = (source: SourceConfig): unknown[] => {
    if ('claim' in source) return ['claim', source.claim];
    if ('sql' in source) return ['sql', source.sql, config.factsDatabase];
    return [asking(source.upstream), print(parse(source.query)), source.rows, source.asCaller];
  };
  const found = new Map<string, string>();
  for (const { config: upstream, membershipFields } of upstreams) {
    for (const { scope, name, hasOwner } of membershipFields) {
      found.set(`facts.${scope}.members`, JSON.stringify([asking(upstream.name), name, hasOwner]));
    }
  }
  for (const [path, source] of sourcesIn(config)) {
    found.set(path.join('.'), JSON.stringify(partsOf(source)));
  }
  return found;
}
