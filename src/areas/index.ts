// The built-in application, as the commands use it.

export { createAccount, findUser, prepareAccount, setRole, type User } from './accounts';
export { issueResetLink } from './accounts/password-reset';
export { lapseOf, readKeys, retireKeys, rotateKeys, signerAmong } from './accounts/stored-keys';
export { builtInApplication } from './application/application';
export { openCore, type Core, type CoreOptions } from './application/core';
export { startBuiltInServer } from './application/server';
export {
  BUILT_IN_SETTINGS,
  readBuiltInSettings,
  type BuiltInSettings,
} from './application/settings';
export { startWorker } from './application/worker';
export type { Context, Services } from './context';
export type { DemoAccount, PlatformRole } from './generated';
export { actAsOperator } from './operator';
