import { Hook } from '../hook';
import type { User } from './entities';

// Each runs while its account is locked.

export const passwordChanged = new Hook<User>();

/** Nobody can act as the account any more. A deleted one keeps its row, which is emptied next. */
export const accountClosed = new Hook<Closure>();

export interface Closure {
  readonly user: User;
  readonly cause: 'BANNED' | 'DELETED';
}
