import type { ValuesOf } from '../../server/setting';
import type * as Accounts from '../accounts';
import type { WORKSPACE_SETTINGS } from './settings';

export type Settings = Accounts.Settings & ValuesOf<typeof WORKSPACE_SETTINGS>;

export interface Services extends Accounts.Services {
  readonly settings: Settings;
}

export interface Context extends Accounts.Context {
  readonly services: Services;
}
