import { checkPrefixes, DEVELOPMENT_ISSUER, type IssuerConfig } from '../identity/config';
import type { Mistake } from '../files/yaml-shape';

/** The keys of usher.yml whose meaning depends on `accounts`, as they were written. */
interface Written {
  readonly accounts: boolean;
  readonly areas?: unknown;
  readonly registration?: unknown;
  readonly sharedSubjects?: boolean;
  readonly developmentKey?: string;
  readonly issuers: readonly IssuerConfig[];
  readonly upstreams: readonly { readonly userId: string }[];
}

/** A key that would have no effect is refused, since its author counts on one. */
export function checkMode(config: Written): Iterable<Mistake> {
  return config.accounts ? checkWithAccounts(config) : checkWithoutAccounts(config);
}

function* checkWithAccounts(config: Written): Generator<Mistake> {
  const only = 'This key works only with "accounts: false".';
  for (const key of ['sharedSubjects', 'developmentKey'] as const) {
    if (config[key] !== undefined) yield [[key], `${only} Set that, or remove this key.`];
  }
  for (const [index, { roles, subjectPrefix }] of config.issuers.entries()) {
    if (roles !== undefined) {
      const advice = 'An account gets its role from "usher user set-role".';
      yield [['issuers', index, 'roles'], `${only} ${advice}`];
    }
    if (subjectPrefix !== undefined) {
      const advice = "Accounts keep their issuers' subjects apart already.";
      yield [['issuers', index, 'subjectPrefix'], `${only} ${advice}`];
    }
  }
}

function* checkWithoutAccounts(config: Written): Generator<Mistake> {
  const { issuers, upstreams } = config;
  for (const key of ['areas', 'registration'] as const) {
    if (config[key] === undefined) continue;
    yield [[key], 'This key needs accounts. Remove it, or remove "accounts: false".'];
  }
  if (upstreams.length === 0) {
    yield [['accounts'], 'Without accounts there is nothing to serve. Add one of "upstreams".'];
  }
  for (const [index, { userId }] of upstreams.entries()) {
    if (userId !== 'subject') continue;
    const cause = 'Without accounts the caller\'s id is the subject, after any "subjectPrefix".';
    yield [['upstreams', index, 'userId'], `${cause} Remove this key.`];
  }
  const reserved = issuers.findIndex(({ issuer }) => issuer === DEVELOPMENT_ISSUER);
  if (reserved !== -1) {
    const cause = 'This is the issuer of "usher token". Set "developmentKey" to turn it on.';
    yield [['issuers', reserved, 'issuer'], cause];
  }
  if (!config.sharedSubjects) yield* checkPrefixes(issuers);
}
