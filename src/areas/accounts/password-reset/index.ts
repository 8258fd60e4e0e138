import type { Feature } from '../../area';
import { accountClosed, passwordChanged } from '../hooks';
import { PasswordResets } from './entities';
import { voidResetLinks } from './links';
import { resolvers } from './resolvers';
import { mailResetLink } from './tasks';
import type { Context } from '../context';

export const passwordReset: Feature<Context> = {
  name: 'password-reset',
  resolvers,
  entities: [PasswordResets],
  tasks: [mailResetLink],
  reactions: [
    passwordChanged.on(voidResetLinks),
    accountClosed.on((context: Context, { user }) => voidResetLinks(context, user)),
  ],
};

export { issueResetLink } from './links';
