import type { Place } from '../errors/problems';
import { describeValue } from '../errors/wording';
import { PLATFORM, type Capability, type Policy, type Role, type Scope } from './policy';
import { relate, type Draft } from './relate';
import { FLAT_KEYS, readRoles, ROLE_KEYS, type ResolvedRole } from './roles';
import { collectMistakes, readMapping, readNames, type Path, type Report } from './shape';

/**
 * Checks a policy definition and arranges it for look-up.
 *
 * @param placeOf finds a path's line, where the definition came from a file.
 * @throws CheckError with every mistake in it.
 */
export function compilePolicy(definition: unknown, placeOf?: (path: Path) => Place): Policy {
  return collectMistakes(placeOf, (report) => readPolicy(definition, report));
}

export function readPolicy(definition: unknown, report: Report): Policy {
  const root = readMapping(definition, [], report, [PLATFORM, 'scopes']);
  const platform = draftScope(PLATFORM, root.get(PLATFORM), [PLATFORM], report);
  const drafts = [...readMapping(root.get('scopes'), ['scopes'], report)].map(([name, scope]) => {
    const path = ['scopes', name];
    if (name === PLATFORM) {
      report(path, 'The platform is no scope. Move its roles to the top-level "platform" key.');
    } else if (!/^[A-Za-z]\w*$/.test(name)) {
      report(path, 'A scope names a directive, so it needs letters, digits and "_" only.');
    }
    return draftScope(name, scope, path, report);
  });
  const scopes = new Map(drafts.map(({ scope }) => [scope.name, scope]));
  const policy = { platform: platform.scope, scopes };
  relate(policy, drafts, report);
  return policy;
}

const SCOPE_KEYS = ['roles', 'owner', 'stranger', 'links', 'flags', 'unless'];

function draftScope(name: string, value: unknown, path: Path, report: Report): Draft {
  const isPlatform = path.length === 1;
  const definition = readMapping(value, path, report, isPlatform ? ['roles'] : SCOPE_KEYS);
  const roleKeys = isPlatform ? FLAT_KEYS : ROLE_KEYS;
  const resolved = [...readRoles(definition.get('roles'), [...path, 'roles'], roleKeys, report)];
  const owned = readNames(definition.get('owner'), [...path, 'owner'], report);
  const flags = readNames(definition.get('flags'), [...path, 'flags'], report);
  const [links, unless] = [definition.get('links'), definition.get('unless')];
  const conditions = resolved.flatMap(([, { declared }]) => [declared.heldBy, declared.unless]);
  const isFlat = flags.length === 0 && [links, unless, ...conditions].every((key) => key == null);
  const namesOf = (test: (role: ResolvedRole) => boolean): Set<string> =>
    new Set(resolved.filter(([, role]) => test(role)).map(([role]) => role));

  const capabilities = new Map<string, Capability>();
  for (const capability of [...resolved.flatMap(([, role]) => [...role.capabilities]), ...owned]) {
    const holders = namesOf((role) => role.capabilities.has(capability));
    capabilities.set(capability, {
      name: capability,
      scope: name,
      holders,
      grantedBy: isFlat ? holders : namesOf(({ declared }) => declared.grants.includes(capability)),
      heldByOwner: owned.includes(capability),
    });
  }
  const roles = new Map<string, Role>();
  const scope: Scope = {
    name,
    capabilities,
    ranks: new Map(resolved.map(([role, { rank }]) => [role, rank])),
    stranger:
      readReason(definition.get('stranger'), [...path, 'stranger'], report) ?? 'NOT_A_MEMBER',
    roles,
    flags: new Set(flags),
    isFlat,
    hasGuests: !isFlat && resolved.some(([, { declared }]) => declared.guests),
    // `relate` fills these in, and each role's terms.
    memberRoles: new Set(),
    links: new Map(),
    unless: [],
    reach: new Map(),
  };
  const drafted = resolved.map(([roleName, { declared }]) => {
    const givenBy = namesOf(({ lineage }) => lineage.has(roleName));
    const guests = declared.guests === true;
    const role = { name: roleName, scope, givenBy, guests, heldBy: [], grounds: [], unless: [] };
    roles.set(roleName, role);
    return [role, declared] as const;
  });
  return { scope, path, links, unless, roles: drafted };
}

function readReason(value: unknown, path: Path, report: Report): string | undefined {
  if (value == null) return undefined;
  if (typeof value === 'string' && /^[A-Z][A-Z\d_]*$/.test(value)) return value;
  report(path, `Expected a reason such as TENANT_MISMATCH, but got ${describeValue(value)}.`);
  return undefined;
}
