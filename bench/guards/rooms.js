// The data and the rules that every contender gets.
const DataLoader = require('dataloader');

const CAPABILITIES = ['code:view', 'chat:view', 'notes:view', 'board:view', 'video:view'];
const ROLES = { INTERVIEWER: [...CAPABILITIES, 'code:edit'], OBSERVER: CAPABILITIES };

/** What a guard on the root field or on the type asks for. */
const ENTRY = CAPABILITIES[0];

/** Neighbours ask for different capabilities, so that repeating the last verdict is no use. */
const FIELDS = Array.from({ length: 50 }, (_, index) => ({
  name: `field${index}`,
  capability: CAPABILITIES[index % CAPABILITIES.length],
}));

const made = Array.from({ length: 100 }, (_, index) => ({
  id: `00000000-0000-4000-8000-${String(index).padStart(12, '0')}`,
  ...Object.fromEntries(FIELDS.map(({ name }) => [name, `${name} of room ${index}`])),
}));
// Parsed, so that their strings are flat like those of rows from a database.
const rooms = JSON.parse(JSON.stringify(made));
const roomsById = new Map(rooms.map((room) => [room.id, room]));

const membershipsIn = (some) =>
  new Map(some.map(({ id }, index) => [id, { role: index % 2 ? 'OBSERVER' : 'INTERVIEWER' }]));

const membershipsByUser = {
  everywhere: membershipsIn(rooms),
  mostly: membershipsIn(rooms.filter((_, index) => index % 5 !== 4)),
  nowhere: membershipsIn([]),
};

// These answer with a promise, as a database would, but without its delay, which would hide ours.
const findRoom = async (_, { id }) => roomsById.get(id);
const findRooms = async () => rooms;
const findMemberships = async (ids, user) =>
  ids.map((id) => membershipsByUser[user.id].get(id) ?? null);

const resolvers = { Query: { room: findRoom, rooms: findRooms } };

/** The SDL, with what `directive` makes of a capability in the place that is guarded. */
function typeDefsFor(guarded, directive, open = '') {
  const at = (place, capability) => (place === guarded ? directive(capability) : '');
  return `
    type Query ${open} { room(id: ID!): Room ${at('root', ENTRY)} rooms: [Room] }
    type Room ${at('type', ENTRY) || open} {
      id: ID!
      ${FIELDS.map(({ name, capability }) => `${name}: String ${at('field', capability)}`).join('\n')}
    }`;
}

const granted = new Map(Object.entries(ROLES).map(([role, names]) => [role, new Set(names)]));

/** The peers' decision. */
const holds = (membership, capability) =>
  membership != null && granted.get(membership.role).has(capability);

/** A peer's context for one request. */
const contextWithLoader = (user) => ({
  user,
  memberships: new DataLoader((ids) => findMemberships(ids, user)),
});

/** The peers' denial. It is made once, which spares them a stack trace. */
const FORBIDDEN = new Error('Forbidden');

module.exports = {
  ENTRY,
  FIELDS,
  FORBIDDEN,
  ROLES,
  contextWithLoader,
  findMemberships,
  holds,
  membershipsByUser,
  resolvers,
  rooms,
  typeDefsFor,
};
