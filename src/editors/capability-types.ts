import type { Policy } from '../policy/policy';

/** By scope, the platform first. Sorted, so that moving a grant changes no generated file. */
export function capabilitiesOf({ platform, scopes }: Policy): Record<string, string[]> {
  return Object.fromEntries(
    [platform, ...scopes.values()].map(({ name, capabilities }) => [
      name,
      [...capabilities.keys()].sort(),
    ]),
  );
}

/** A TypeScript module with a union for each scope. It holds types only. */
export function printCapabilityTypes(capabilities: Record<string, readonly string[]>): string {
  const taken = new Set<string>();
  const unions = Object.entries(capabilities).map(([scope, names]) => {
    let type = `${scope.charAt(0).toUpperCase()}${scope.slice(1)}Capability`;
    // `room` and `Room` are two scopes.
    while (taken.has(type)) type += '_';
    taken.add(type);
    const members = names.map((name) => `\n  | ${JSON.stringify(name)}`).join('');
    return { key: `  ${scope}: ${type};`, alias: `export type ${type} =${members || ' never'};` };
  });
  return [
    '// Printed by "usher types". Change the policy, and not this file.',
    ...unions.map(({ alias }) => alias),
    ['export interface Capabilities {', ...unions.map(({ key }) => key), '}'].join('\n'),
    'export type Scope = keyof Capabilities;',
    'export type Capability<S extends Scope = Scope> = Capabilities[S];',
  ].join('\n\n');
}
