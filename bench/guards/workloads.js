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

const workloads = {
  root: {
    title: 'One room, guard at the root',
    ...oneRoom,
    guarded: 'root',
    userId: 'everywhere',
  },
  fields: {
    title: '100 × 50, guard on each field',
    ...allRooms,
    guarded: 'field',
    userId: 'everywhere',
  },
  type: {
    title: '100 × 50, guard on the type',
    ...allRooms,
    guarded: 'type',
    userId: 'everywhere',
  },
  denials: {
    title: 'Each field, a fifth denied',
    ...allRooms,
    guarded: 'field',
    userId: 'mostly',
  },
};

module.exports = { workloads };
