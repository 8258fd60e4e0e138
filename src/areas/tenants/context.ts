import type { ValuesOf } from '../../server/setting';
import type * as Accounts from '../accounts';
import type { TENANT_SETTINGS } from './settings';

export type Settings = Accounts.Settings & ValuesOf<typeof TENANT_SETTINGS>;

export interface Services extends Accounts.Services {
  readonly settings: Settings;
}

export interface Context extends Accounts.Context {
  readonly services: Services;
}
