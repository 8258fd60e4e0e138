import { callerId } from '../../context';
import type { Resolvers } from '../generated-resolvers';
import { loadUser } from '../loaders';
import { createUpload, removeAvatar } from './actions';
import { loadAvatarUrl } from './urls';

export const resolvers: Resolvers = {
  Mutation: {
    createAvatarUpload: (_, { input }, context) => createUpload(context, input.contentType),
    async removeAvatar(_, __, context) {
      await removeAvatar(context, callerId(context));
      return { viewer: await loadUser(context.db, callerId(context)) };
    },
  },
  User: { avatarUrl: ({ id }, _, context) => loadAvatarUrl(context, id) },
  Viewer: { avatarUrl: ({ id }, _, context) => loadAvatarUrl(context, id) },
};
