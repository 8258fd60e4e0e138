import type { Resolvers } from '../generated-resolvers';
import { changeRoomLanguage, selectProblem } from './actions';
import { loadExercise, loadRoomProblem } from './loaders';

export const resolvers: Resolvers = {
  Mutation: {
    selectProblem: async (_, { input }, context) => ({ room: await selectProblem(context, input) }),
    changeRoomLanguage: async (_, { input }, context) => ({
      room: await changeRoomLanguage(context, input),
    }),
  },
  Room: {
    problem: ({ id }, _, { db }) => loadRoomProblem(db, id),
    language: async ({ id }, _, { db }) => (await loadExercise(db, id)).language,
  },
};
