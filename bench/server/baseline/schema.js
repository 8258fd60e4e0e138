const { makeExecutableSchema } = require('@graphql-tools/schema');
const { GraphQLScalarType } = require('graphql');
const { findRoomsOf } = require('./data');
const { applyDirectives } = require('./directives');

// The part of Usher's schema that the workloads read, with the same guards.
const typeDefs = `
  directive @requires(capability: String!) on OBJECT | FIELD_DEFINITION
  directive @roomCapability(capability: String) on OBJECT | FIELD_DEFINITION
  scalar DateTime

  type Query {
    room(id: ID!): Room @roomCapability
    rooms(first: Int = 20): RoomConnection @requires(capability: "room:list")
  }
  type Room @roomCapability {
    id: ID!
    name: String!
    mode: RoomMode!
    status: RoomStatus!
    inviteCode: String @roomCapability(capability: "participant:invite")
    isEditorLocked: Boolean!
    createdAt: DateTime!
    participants(first: Int = 20): ParticipantConnection!
  }
  type Participant { user: User, role: RoomRole!, isMuted: Boolean! }
  type User @requires(capability: "user:view-profile") { id: ID!, username: String! }
  type RoomConnection { nodes: [Room]! }
  type ParticipantConnection { nodes: [Participant!]! }
  enum RoomMode { PEER AI }
  enum RoomStatus { WAITING WARMUP CODING WRAPUP FINISHED }
  enum RoomRole { INTERVIEWER CANDIDATE OBSERVER }
`;

const resolvers = {
  DateTime: new GraphQLScalarType({ name: 'DateTime', serialize: (date) => date.toISOString() }),
  Query: {
    room: (_, { id }, { loaders }) => loaders.room.load(id),
    rooms: async (_, { first }, context) => ({ nodes: await findRoomsOf(context, first) }),
  },
  Room: {
    participants: async ({ id }, { first }, { loaders }) => ({
      nodes: (await loaders.participants.load(id)).slice(0, first),
    }),
  },
  Participant: {
    user: ({ userId }, _, { loaders }) => loaders.user.load(userId),
  },
};

module.exports = { schema: applyDirectives(makeExecutableSchema({ typeDefs, resolvers })) };
