// Loads the memberships and wraps each guarded field, as any guard must, and then decides nothing.
const { makeExecutableSchema } = require('@graphql-tools/schema');
const { defaultFieldResolver } = require('graphql');
const { FIELDS, contextWithLoader, resolvers, typeDefsFor } = require('../rooms');

const { room: findRoom, rooms: findRooms } = resolvers.Query;

const Query = {
  room: (parent, args, { memberships }) =>
    memberships.load(args.id).then(() => findRoom(parent, args)),

  async rooms(_, __, { memberships }) {
    const rooms = await findRooms();
    await memberships.loadMany(rooms.map(({ id }) => id));
    return rooms;
  },
};

const wrap = (resolve) => (parent, args, context, info) => resolve(parent, args, context, info);

module.exports = (guarded) => {
  const fields = guarded === 'field' ? FIELDS : [];
  const Room = Object.fromEntries(fields.map(({ name }) => [name, wrap(defaultFieldResolver)]));
  return {
    schema: makeExecutableSchema({ typeDefs: typeDefsFor('nothing'), resolvers: { Query, Room } }),
    contextFor: contextWithLoader,
  };
};
