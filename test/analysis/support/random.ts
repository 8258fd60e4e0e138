import fc from 'fast-check';

export const CAPABILITIES = ['a', 'b', 'c'];
export const ROLES = ['R0', 'R1', 'R2'];

/** Roles that inherit only from earlier ones. `ALL` keeps every capability defined. */
const roles = fc
  .tuple(
    ...ROLES.map((_, index) =>
      fc.record({
        inherits: fc.subarray(ROLES.slice(0, index)),
        grants: fc.subarray(CAPABILITIES),
      }),
    ),
  )
  .map((list) => ({
    ...Object.fromEntries(list.map((role, index) => [ROLES[index], role])),
    ALL: { inherits: [], grants: CAPABILITIES },
  }));

export const policies = fc.record({
  platform: fc.record({ roles }),
  scopes: fc.record({ room: fc.record({ roles, owner: fc.subarray(CAPABILITIES) }) }),
});

const capability = fc.constantFrom(...CAPABILITIES);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

export const guardLists = fc.array(
  fc.oneof(
    fc.record({ platform: capability }),
    fc.record({ capability, override: maybe(capability) }),
    fc.record({ capability: maybe(capability), owner: fc.boolean(), override: maybe(capability) }),
  ),
  { minLength: 1, maxLength: 2 },
);

export const directivesOf = (guards) =>
  guards
    .map(({ platform, ...rest }) => {
      if (platform) return `@requires(capability: "${platform}")`;
      const args = Object.entries({ id: 'args.id', ...rest })
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
      return `@roomCapability(${args.join(', ')})`;
    })
    .join(' ');

// From here on, the documented rules once more, without any of the engine.

export function roleHolds(scope, role, name) {
  const { grants, inherits } = scope.roles[role];
  return grants.includes(name) || inherits.some((parent) => roleHolds(scope, parent, name));
}

export const holdsOnPlatform = (policy, caller, name) =>
  caller.platform.some((role) => roleHolds(policy.platform, role, name));

export function holdsInRoom({ scopes: { room } }, { roles, owner, withheld }, name) {
  const byRole = roles.some((role) => roleHolds(room, role, name));
  return (byRole || (owner && room.owner.includes(name))) && !withheld.includes(name);
}

export const shouldPass = (policy, caller, guards) =>
  guards.every(({ platform, capability, owner, override }) => {
    if (platform) return holdsOnPlatform(policy, caller, platform);
    if (override && holdsOnPlatform(policy, caller, override)) return true;
    if (owner && !caller.owner) return false;
    if (capability) return holdsInRoom(policy, caller, capability);
    return caller.owner || caller.roles.length > 0;
  });
