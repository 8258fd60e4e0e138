import { loadUser } from '../../accounts';
import type { Resolvers } from '../generated-resolvers';
import { addShape, removeShape, updateShape } from './actions';
import type { WhiteboardChange } from './entities';
import { followWhiteboard } from './feeds';
import { listShapes, loadWhiteboard } from './loaders';

export const resolvers: Resolvers = {
  Mutation: {
    addShape: async (_, { input }, context) => ({ shape: await addShape(context, input) }),
    updateShape: async (_, { input }, context) => ({ shape: await updateShape(context, input) }),
    removeShape: (_, { input }, context) => removeShape(context, input),
  },
  Subscription: {
    whiteboardChanged: {
      subscribe: (_, args, context) => followWhiteboard(context, args),
      resolve: (change: WhiteboardChange) => change,
    },
  },
  Room: {
    whiteboard: ({ id }, _, { db }) => loadWhiteboard(db, id),
  },
  Whiteboard: {
    shapes: ({ roomId }, page, { db }) => listShapes(db, roomId, page),
  },
  WhiteboardChange: {
    author: ({ authorId }, _, { db }) => loadUser(db, authorId),
  },
  Shape: {
    author: ({ authorId }, _, { db }) => loadUser(db, authorId),
  },
};
