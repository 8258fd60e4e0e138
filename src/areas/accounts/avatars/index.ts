import type { Feature } from '../../area';
import type { Context } from '../context';
import { accountClosed } from '../hooks';
import { removeAvatar } from './actions';
import { Avatars, Uploads } from './entities';
import { resolvers } from './resolvers';
import { serveAvatars } from './routes';

export const avatars: Feature<Context> = {
  name: 'avatars',
  resolvers,
  givesWay: true,
  entities: [Avatars, Uploads],
  routes: serveAvatars,
  reactions: [
    accountClosed.on(async (context: Context, { user, cause }) => {
      if (cause === 'DELETED') await removeAvatar(context, user.id);
    }),
  ],
};
