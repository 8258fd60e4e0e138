import type { Area } from '../area';
import { administration } from './administration';
import { audit } from './audit';
import { avatars } from './avatars';
import { DEMO_ACCOUNTS } from './demo';
import { Passwords, RefreshTokens, Users } from './entities';
import { passwordReset } from './password-reset';
import { resolvers } from './resolvers';
import type { Context } from './context';

export const accounts: Area<Context> = {
  name: 'accounts',
  needs: [],
  features: [
    { name: 'accounts', resolvers, entities: [Users, Passwords, RefreshTokens] },
    passwordReset,
    administration,
    audit,
    avatars,
  ],
  demoAccounts: DEMO_ACCOUNTS,
};

export { platformCapabilities } from './access-tokens';
export { createAccount, prepareAccount, setRole } from './actions/accounts';
export { accountBehind, assertUsable, loadPerson } from './actor';
export { loadPlatformSettings } from './administration/platform-settings';
export { loadActor } from './credentials';
export { demoEmail, listDemoAccounts, registerDemoAccount } from './demo';
export { PROFILE, Users, type Profile, type User } from './entities';
export { email as emailAddress } from './fields';
export { accountClosed, passwordChanged, type Closure } from './hooks';
export { findUser, loadUser, lockUser } from './loaders';
export { verifyToken } from './outside-tokens';
export { contextBehind, contextFor } from './request-context';
export { SigningKeys } from './signing-keys';
export { watchAccess } from './watch';
export type { Context, Services, Settings } from './context';
export { ACCOUNT_SETTINGS } from './settings';
