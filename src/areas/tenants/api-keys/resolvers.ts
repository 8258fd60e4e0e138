import { loadUser } from '../../accounts';
import type { Resolvers } from '../generated-resolvers';
import { statusOf } from '../../../identity/secret';
import { decidedTenant } from '../standing';
import { createApiKey, revokeApiKey, rotateApiKey, verifyApiKey } from './actions';
import { listApiKeys } from './loaders';

export const resolvers: Resolvers = {
  Query: {
    apiKeys: (_, page, context) => listApiKeys(context.db, decidedTenant(context), page),
    async verifyApiKey(_, { secret }, context) {
      const key = await verifyApiKey(context, secret);
      return { isValid: key !== null, ...key };
    },
  },
  Mutation: {
    createApiKey: (_, { input }, context) => createApiKey(context, input),
    rotateApiKey: (_, { input }, context) => rotateApiKey(context, input),
    revokeApiKey: async (_, { input }, context) => ({
      apiKey: await revokeApiKey(context, input.apiKeyId),
    }),
  },
  ApiKey: {
    status: (key) => statusOf(key),
    creator: ({ creatorId }, _, { db }) => loadUser(db, creatorId),
  },
};
