import type { Place } from '../errors/problems';
import { oneOf } from '../errors/wording';
import { compilePolicy, readPolicy } from './compile';
import type { PolicyDefinition, ScopeDefinition } from './definition';
import { PLATFORM, scopeNamed, type Scope } from './policy';
import { FLAT_KEYS, readRole } from './roles';
import { collectMistakes, readMapping, readNames, type Path, type Report } from './shape';

/**
 * Adds a user's scopes and capabilities to the built-in policy. What the built-in roles may do
 * with built-in capabilities is not theirs to change.
 *
 * @throws CheckError with every mistake in the addition.
 */
export function extendPolicy(
  builtIn: PolicyDefinition,
  addition: unknown,
  placeOf: (path: Path) => Place,
): PolicyDefinition {
  const compiled = compilePolicy(builtIn);
  return collectMistakes(placeOf, (report) => {
    const root = readMapping(addition, [], report, [PLATFORM, 'scopes']);
    const added = readMapping(root.get('scopes'), ['scopes'], report);
    const own = Object.fromEntries([...added].filter(([name]) => !compiled.scopes.has(name)));
    // With the built-in names, to which the user's links and terms may refer.
    readPolicy({ ...builtIn, scopes: { ...builtIn.scopes, ...own } }, report);

    const extended = Object.entries({ ...builtIn.scopes }).map(([name, definition]) => {
      const scope = scopeNamed(compiled, name);
      return [
        name,
        extendScope(scope, definition, added.get(name), ['scopes', name], report),
      ] as const;
    });
    const { roles } = extendScope(
      compiled.platform,
      { ...builtIn.platform },
      root.get(PLATFORM),
      [PLATFORM],
      report,
    );
    // `readPolicy` has checked the user's own scopes.
    const scopes = { ...Object.fromEntries(extended), ...(own as PolicyDefinition['scopes']) };
    return { platform: { roles }, scopes };
  });
}

function extendScope(
  scope: Scope,
  builtIn: ScopeDefinition,
  value: unknown,
  path: Path,
  report: Report,
): ScopeDefinition {
  const keys = scope.name === PLATFORM ? ['roles'] : ['roles', 'owner'];
  const addition = readMapping(value, path, report, keys);
  const added = readMapping(addition.get('roles'), [...path, 'roles'], report);

  function onlyNew(names: readonly string[], at: Path): readonly string[] {
    for (const name of names.filter((candidate) => scope.capabilities.has(candidate))) {
      report(at, `"${name}" is a built-in capability, which this file cannot hand out. Remove it.`);
    }
    return names;
  }

  for (const name of added.keys()) {
    if (scope.ranks.has(name)) continue;
    report(
      [...path, 'roles', name],
      `Nobody can have this role: "${scope.name}" is built in, and its roles are fixed. ` +
        `Add to ${oneOf(scope.ranks.keys())}, or make a scope of your own.`,
    );
  }

  const roles = Object.entries({ ...builtIn.roles }).map(([name, definition]) => {
    const at = [...path, 'roles', name];
    const fixed = readRole(definition, at, FLAT_KEYS, report);
    const { inherits, grants, rank } = readRole(added.get(name), at, FLAT_KEYS, report);
    const changesRank = rank !== undefined && rank !== scope.ranks.get(name);
    if (changesRank || inherits.some((parent) => !fixed.inherits.includes(parent))) {
      report(at, 'A built-in role keeps its "inherits" and "rank". Give it only "grants".');
    }
    return [
      name,
      {
        inherits: fixed.inherits,
        rank: fixed.rank,
        grants: [...new Set([...fixed.grants, ...onlyNew(grants, at)])],
      },
    ] as const;
  });

  const ownerAt = [...path, 'owner'];
  const owned = onlyNew(readNames(addition.get('owner'), ownerAt, report), ownerAt);
  return {
    ...builtIn,
    roles: Object.fromEntries(roles),
    owner: [...new Set([...readNames(builtIn.owner, ownerAt, report), ...owned])],
  };
}
