import type { Issuers } from '../../identity/issuers';
import type { ValuesOf } from '../../server/setting';
import type * as Shared from '../context';
import type { Machine } from '../machine';
import type { DemoAccount } from './generated';
import type { ACCOUNT_SETTINGS } from './settings';
import type { SigningKeys } from './signing-keys';

export type Settings = Shared.Settings & ValuesOf<typeof ACCOUNT_SETTINGS>;

export interface Services extends Shared.Services {
  readonly settings: Settings;
  readonly machines: readonly Machine<Context>[];
  /** Empty unless the server runs as a demo. */
  readonly demoAccounts: readonly DemoAccount[];
  readonly signingKeys: SigningKeys;
  readonly issuers: Issuers;
}

export interface Context extends Shared.Context {
  readonly services: Services;
}
