import type { Feature } from '../../area';
import { accountClosed, passwordChanged } from '../hooks';
import { PasswordResets } from './entities';
import { voidResetLinks } from './links';
import { resolvers } from './resolvers';
import { mailResetLink } from './tasks';

export const passwordReset: Feature = {
  name: 'password-reset',
  resolvers,
  entities: [PasswordResets],
  tasks: [mailResetLink],
  reactions: [
    passwordChanged.on(voidResetLinks),
    accountClosed.on((context, { user }) => voidResetLinks(context, user)),
  ],
};

export { issueResetLink } from './links';
