import type { DocumentNode } from 'graphql';
import { CheckError, type Place, type Problem } from '../errors/problems';
import { didYouMean } from '../errors/wording';
import { readSdl } from '../files/sdl';
import type { Mistake } from '../files/yaml-shape';
import type { Path } from '../policy/shape';
import { Service } from './calls/service';
import type { UpstreamConfig } from './config';
import {
  checkSourcePaths,
  dropOwnDirectives,
  dropOwnOmitDenied,
  dropUsherDefinitions,
} from './sdl/directives';
import {
  checkMembershipFields,
  hideMembershipFields,
  readMembershipFields,
} from './sdl/membership-fields';
import { applyRenames, claimsOf, Names, namesOf } from './sdl/names';
import { CANONICAL_ROOTS, extendRoots, rootTypesOf, type Sdl } from './sdl/roots';
import { checkSelfContained, checkSharedRoots } from './sdl/self-contained';
import { checkSubgraphFields, hideOpenEntities } from './sdl/subgraph-fields';
import type { Upstream } from './upstream';

interface Config {
  readonly upstreams: readonly UpstreamConfig[];
  readonly issuers: readonly { readonly issuer: string }[];
  readonly secrets: readonly string[];
  readonly placeOf: (path: Path) => Place | undefined;
}

/** What the gateway has before any upstream joins it. */
interface Gateway {
  readonly documents: readonly DocumentNode[];
  /** Every scope of the policy. */
  readonly scopes: readonly string[];
  /** Those whose members Usher itself knows. */
  readonly builtInScopes: readonly string[];
}

/**
 * Reads each upstream's SDL, and works out what it exposes. It calls no upstream.
 *
 * @throws CheckError with the line of each mistake.
 */
export function readUpstreams(file: Config, gateway: Gateway): Upstream[] {
  const isSole = gateway.documents.length === 0 && file.upstreams.length === 1;
  const names = new Names(gateway.documents);
  const problems: Problem[] = [];

  const upstreams = file.upstreams.map((config, index): Upstream => {
    const read = dropOwnOmitDenied(readSdl(config.schema));
    const written = isSole ? dropUsherDefinitions(read) : dropOwnDirectives(read);
    const own: Sdl = { document: written, roots: rootTypesOf(written) };
    const whole = isSole ? own : { document: extendRoots(own), roots: CANONICAL_ROOTS };
    const exposed = hideOpenEntities(hideMembershipFields(whole, config));
    const mistakes = [
      ...checkRenames(config, [...claimsOf(whole).keys()]),
      ...checkScopes(config, file.upstreams.slice(0, index), gateway),
      ...checkIssuer(config, file),
    ];
    problems.push(
      ...mistakes.map(([path, text]) => toProblem(file, ['upstreams', index, ...path], text)),
      ...checkSelfContained(own),
      ...checkSourcePaths(written),
      ...checkMembershipFields(whole, config),
      ...(gateway.documents.length === 0 ? checkSubgraphFields(whole) : []),
      ...(isSole ? [] : [...checkSharedRoots(own), ...names.claim(exposed, config)]),
    );
    return {
      config: { ...config, issuer: config.issuer ?? file.issuers[0]?.issuer },
      place: file.placeOf(['upstreams', index, 'url']),
      service: new Service(config, file.secrets),
      isSole,
      written,
      document: applyRenames(exposed, config),
      ...namesOf(exposed, own.roots, config),
      membershipFields: readMembershipFields(whole, config),
    };
  });
  if (problems.length > 0) throw new CheckError(problems);
  return upstreams;
}

function checkRenames({ rename, schema }: UpstreamConfig, claims: readonly string[]): Mistake[] {
  return Object.keys(rename)
    .filter((key) => !claims.includes(key))
    .map((key) => [
      ['rename', key],
      `${schema} has no type or root field "${key}".${didYouMean(key, claims)}`,
    ]);
}

function checkScopes(
  { memberships }: UpstreamConfig,
  earlier: readonly UpstreamConfig[],
  { scopes, builtInScopes }: Gateway,
): Mistake[] {
  return Object.keys(memberships).flatMap((scope): Mistake[] => {
    const path = ['memberships', scope];
    if (!scopes.includes(scope)) {
      const advice = didYouMean(scope, scopes) || ' Add it to the file that "policy" names.';
      return [[path, `The policy has no scope "${scope}".${advice}`]];
    }
    const rival = earlier.find((other) => Object.hasOwn(other.memberships, scope));
    if (!rival && !builtInScopes.includes(scope)) return [];
    const source = rival ? `the upstream "${rival.name}"` : 'a built-in area';
    return [[path, `The members of a ${scope} already come from ${source}.`]];
  });
}

/** Two issuers may give the same subject to different people. */
function checkIssuer({ userId, issuer }: UpstreamConfig, { issuers }: Config): Mistake[] {
  if (issuer !== undefined) {
    const isListed = issuers.some((listed) => listed.issuer === issuer);
    return isListed ? [] : [[['issuer'], `"${issuer}" is not listed under "issuers".`]];
  }
  if (userId !== 'subject' || issuers.length === 1) return [];
  const advice = issuers.length > 0 ? 'Name it as "issuer" here.' : 'List it under "issuers".';
  return [[['userId'], `A subject means something only at one issuer. ${advice}`]];
}

function toProblem({ placeOf }: Config, path: Path, text: string): Problem {
  const message = `${path.join('.')}: ${text}`;
  return { severity: 'error', code: 'INVALID_CONFIG', message, place: placeOf(path) };
}
