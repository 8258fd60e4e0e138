import type { Place } from '../errors/problems';
import { describeValue } from '../errors/wording';
import { PLATFORM, type Capability, type Policy, type Scope } from './policy';
import { readRoles } from './roles';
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
  const platform = compileScope(PLATFORM, root.get(PLATFORM), [PLATFORM], ['roles'], report);
  const scopes = new Map<string, Scope>();
  for (const [name, scope] of readMapping(root.get('scopes'), ['scopes'], report)) {
    const path = ['scopes', name];
    if (name === PLATFORM) {
      report(path, 'The platform is no scope. Move its roles to the top-level "platform" key.');
    } else if (!/^[A-Za-z]\w*$/.test(name)) {
      report(path, 'A scope names a directive, so it needs letters, digits and "_" only.');
    }
    scopes.set(name, compileScope(name, scope, path, ['roles', 'owner', 'stranger'], report));
  }
  return { platform, scopes };
}

function compileScope(
  name: string,
  value: unknown,
  path: Path,
  keys: readonly string[],
  report: Report,
): Scope {
  const definition = readMapping(value, path, report, keys);
  const roles = [...readRoles(definition.get('roles'), [...path, 'roles'], report)];
  const owned = readNames(definition.get('owner'), [...path, 'owner'], report);

  const names = new Set([...roles.flatMap(([, role]) => [...role.capabilities]), ...owned]);
  const capabilities = new Map<string, Capability>();
  for (const capability of names) {
    const holders = roles.filter(([, role]) => role.capabilities.has(capability));
    capabilities.set(capability, {
      name: capability,
      scope: name,
      holders: new Set(holders.map(([role]) => role)),
      heldByOwner: owned.includes(capability),
    });
  }
  const ranks = new Map(roles.map(([role, { rank }]) => [role, rank]));
  const stranger = readReason(definition.get('stranger'), [...path, 'stranger'], report);
  return { name, capabilities, ranks, stranger: stranger ?? 'NOT_A_MEMBER' };
}

function readReason(value: unknown, path: Path, report: Report): string | undefined {
  if (value == null) return undefined;
  if (typeof value === 'string' && /^[A-Z][A-Z\d_]*$/.test(value)) return value;
  report(path, `Expected a reason such as TENANT_MISMATCH, but got ${describeValue(value)}.`);
  return undefined;
}
