const DataLoader = require('dataloader');
const { DataSource, In } = require('typeorm');
// Usher's entities and pool size, so that both servers read the same tables in the same way.
const { Users } = require('../../../dist/src/areas/accounts/entities');
const { Participants, Rooms } = require('../../../dist/src/areas/rooms/entities');

const POOL_SIZE = 10;

async function connect(url) {
  const entities = [Users, Rooms, Participants];
  const source = new DataSource({ type: 'postgres', url, entities, poolSize: POOL_SIZE });
  return (await source.initialize()).manager;
}

function byKey(key, find) {
  return new DataLoader(async (ids) => {
    const rows = new Map((await find(In(ids))).map((row) => [row[key], row]));
    return ids.map((id) => rows.get(id) ?? null);
  });
}

/** One request's loaders. */
function createLoaders(db, user) {
  return {
    user: byKey('id', (id) => db.findBy(Users, { id })),
    room: byKey('id', (id) => db.findBy(Rooms, { id })),
    seat: byKey('roomId', (roomId) =>
      db.findBy(Participants, { roomId, userId: user.id, state: 'ACTIVE' }),
    ),
    participants: new DataLoader(async (roomIds) => {
      const rows = await db.find(Participants, {
        where: { roomId: In(roomIds), state: 'ACTIVE' },
        order: { joinedAt: 'ASC', userId: 'ASC' },
      });
      const byRoom = new Map(roomIds.map((id) => [id, []]));
      for (const row of rows) byRoom.get(row.roomId).push(row);
      return [...byRoom.values()];
    }),
  };
}

/** The rooms that someone takes part in or hosts, newest first. */
async function findRoomsOf({ db, user, loaders }, take) {
  const seats = await db.findBy(Participants, { userId: user.id, state: 'ACTIVE' });
  const rooms = await db.find(Rooms, {
    where: [{ id: In(seats.map(({ roomId }) => roomId)) }, { hostId: user.id }],
    order: { createdAt: 'DESC', id: 'DESC' },
    take,
  });
  // The guards then need no statement of their own.
  for (const seat of seats) loaders.seat.prime(seat.roomId, seat);
  for (const room of rooms) loaders.room.prime(room.id, room);
  return rooms;
}

module.exports = { connect, createLoaders, findRoomsOf, Users };
