import { callerId } from '../../context';
import type { Resolvers } from '../generated-resolvers';
import { statusOf } from '../../../identity/secret';
import { createAgentToken, revokeAgentToken } from './actions';
import { listAgentTokens } from './loaders';

export const resolvers: Resolvers = {
  Query: {
    agentTokens: (_, page, context) => listAgentTokens(context.db, callerId(context), page),
  },
  Mutation: {
    createAgentToken: (_, { input }, context) => createAgentToken(context, input),
    revokeAgentToken: async (_, { input }, context) => ({
      agentToken: await revokeAgentToken(context, input.agentTokenId),
    }),
  },
  AgentToken: {
    status: (token) => statusOf(token),
  },
};
