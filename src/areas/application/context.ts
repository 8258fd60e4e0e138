import type * as Accounts from '../accounts';
import type { BuiltInSettings } from './settings';

/** With the settings of every area, so it serves as each one's own. */
export interface Services extends Accounts.Services {
  readonly settings: BuiltInSettings;
}

export interface Context extends Accounts.Context {
  readonly services: Services;
}
