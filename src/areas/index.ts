// The built-in application, as the commands use it.

export { createAccount, findUser, prepareAccount, setRole, type User } from './accounts';
export type { DemoAccount, PlatformRole } from './accounts/generated';
export { issueResetLink } from './accounts/password-reset';
export { lapseOf, readKeys, retireKeys, rotateKeys, signerAmong } from './accounts/stored-keys';
export { builtInApplication } from './application/application';
export type { Context, Services } from './application/context';
export { openCore, type Core, type CoreOptions } from './application/core';
export { startBuiltInServer } from './application/server';
export {
  BUILT_IN_SETTINGS,
  readBuiltInSettings,
  type BuiltInSettings,
} from './application/settings';
export { startWorker } from './application/worker';
export { actAsOperator } from './operator';
