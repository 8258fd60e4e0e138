const { FIELDS, membershipsByUser, rooms } = require('./rooms');

const names = FIELDS.map(({ name }) => name);
const few = names.slice(0, 5);
const [firstRoom] = rooms;

const valuesOf = (room, fields) => Object.fromEntries(fields.map((name) => [name, room[name]]));

const oneRoom = {
  query: `{ room(id: "${firstRoom.id}") { ${few.join(' ')} } }`,
  answerFor: () => ({ data: { room: valuesOf(firstRoom, few) }, deniedPaths: [] }),
};

const NULLS = Object.fromEntries(names.map((name) => [name, null]));

const allRooms = {
  query: `{ rooms { ${names.join(' ')} } }`,
  answerFor(userId) {
    const isIn = (room) => membershipsByUser[userId].has(room.id);
    return {
      data: { rooms: rooms.map((room) => (isIn(room) ? valuesOf(room, names) : NULLS)) },
      deniedPaths: rooms.flatMap((room, index) =>
        isIn(room) ? [] : names.map((name) => `rooms.${index}.${name}`),
      ),
    };
  },
};

/** A target bounds Usher's time: `ofUnguarded` the unguarded, `ofFastestPeer` the best peer's. */
const workloads = {
  root: {
    title: 'One room, guard at the root',
    ...oneRoom,
    guarded: 'root',
    userId: 'everywhere',
    target: { ofFastestPeer: 1.15 },
  },
  fields: {
    title: '100 × 50, guard on each field',
    ...allRooms,
    guarded: 'field',
    userId: 'everywhere',
    target: { ofUnguarded: 1.2 },
  },
  type: {
    title: '100 × 50, guard on the type',
    ...allRooms,
    guarded: 'type',
    userId: 'everywhere',
    target: { ofUnguarded: 1.2, ofFastestPeer: 1.15 },
  },
  denials: {
    title: 'Each field, a fifth denied',
    ...allRooms,
    guarded: 'field',
    userId: 'mostly',
    target: { ofUnguarded: 2.5 },
  },
};

module.exports = { workloads };
