import { createAuthorizer } from '../../../src';
import { randomFrom } from '../../support/random';

export const SCOPES = ['team', 'folder', 'doc'];
export const IDS = ['1', '2', '3', '4'];
export const USERS = [
  null,
  { id: '1', role: 'USER' },
  { id: '2', role: 'ROOT' },
  { id: '3', role: 'ADMIN', kind: 'apiKey' },
];
const [ROLES, FLAGS] = [
  ['A', 'B', 'C', 'D'],
  ['f', 'g'],
];
const PLATFORM = { roles: { USER: [], ADMIN: { inherits: 'USER' }, ROOT: { inherits: 'ADMIN' } } };

/** Policies that start, each over a small graph that is dense with diamonds and cycles. */
export function* randomWorlds(seed: number, count: number, { mayLackObjects = true } = {}) {
  const random = randomFrom(seed);
  const chance = (share) => random() < share;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (items, share) => items.filter(() => chance(share));

  function randomScope() {
    const links = Object.fromEntries(some(['up', 'by'], 0.7).map((name) => [name, pick(SCOPES)]));
    const flags = some(FLAGS, 0.6);
    const term = (roles, mayNest = true) => {
      if (mayNest && chance(0.2)) return { all: [term(roles, chance(0.2)), term(roles, false)] };
      const linked = Object.keys(links).flatMap((link) => roles.map((role) => `${link}.${role}`));
      return pick([
        ...roles,
        ...linked,
        ...linked,
        ...flags,
        ...flags,
        `platform.${pick(['ADMIN', 'ROOT'])}`,
      ]);
    };
    const terms = (most, roles) =>
      Array.from({ length: Math.ceil(random() * most) }, () => term(roles));
    const isFlat = chance(0.15);
    // Early roles rest mostly on early ones, or nearly every `unless` would rest on itself.
    const roles = ROLES.map((name, index) => [
      name,
      {
        grants: chance(0.6) ? [pick(['read', 'write', name])] : [],
        ...(index > 1 && chance(0.3) && { inherits: pick(ROLES.slice(1, index)) }),
        ...(!isFlat &&
          chance(0.75) && { heldBy: terms(3, ROLES.slice(0, index + (index ? 2 : 1))) }),
        ...(!isFlat && index > 0 && chance(0.25) && { unless: terms(2, ROLES.slice(0, index)) }),
        ...(chance(0.5) && { guests: true }),
      },
    ]);
    return {
      roles: Object.fromEntries(roles),
      owner: some(['read', 'own'], 0.5),
      ...(!isFlat && { links, flags, ...(chance(0.35) && { unless: terms(2, ['A']) }) }),
    };
  }

  function randomObjects({ links = {}, flags = [] }) {
    const canBeAbsent = mayLackObjects && Object.keys(links).length + flags.length > 0;
    const members = () =>
      some(['1', '2', '3'], 0.45).map((id) => [id, { role: some(ROLES, 0.3), owner: chance(0.2) }]);
    const object = () => ({
      links: Object.fromEntries(Object.keys(links).map((name) => [name, some(IDS, 0.3)])),
      flags: some(flags, 0.4),
      members: Object.fromEntries(members()),
    });
    return Object.fromEntries(some(IDS, canBeAbsent ? 0.9 : 1).map((id) => [id, object()]));
  }

  for (let made = 0; made < count;) {
    const scopes = Object.fromEntries(SCOPES.map((name) => [name, randomScope()]));
    const policy = { platform: PLATFORM, scopes };
    try {
      createAuthorizer({ policy, actor: () => null });
    } catch (error) {
      if (/depends on itself/.test(error.message)) continue;
      throw error;
    }
    made++;
    yield { policy, objects: Object.fromEntries(SCOPES.map((s) => [s, randomObjects(scopes[s])])) };
  }
}

/** The options that load such a graph from memory. */
export function factsFrom(objects) {
  const each = (make) => Object.fromEntries(Object.keys(objects).map((s) => [s, make(objects[s])]));
  return {
    actor: ({ user }) => user,
    // As a table of members would, it also answers about objects that are gone.
    memberships: each(
      (all) => async (ids, actor) =>
        ids.map((id) => (all[id] ? all[id].members?.[actor.id] : { role: ROLES, owner: true })),
    ),
    objects: each(
      (all) => async (ids) =>
        ids.map((id) => all[id] && { links: all[id].links, flags: all[id].flags }),
    ),
  };
}
