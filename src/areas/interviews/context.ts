import type { ValuesOf } from '../../server/setting';
import type * as Rooms from '../rooms';
import type { INTERVIEW_SETTINGS } from './settings';

export type Settings = Rooms.Settings & ValuesOf<typeof INTERVIEW_SETTINGS>;

export interface Services extends Rooms.Services {
  readonly settings: Settings;
}

export interface Context extends Rooms.Context {
  readonly services: Services;
}
