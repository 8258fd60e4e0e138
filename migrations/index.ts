import { Foundation1797811200000 } from './1797811200000-foundation';
import { Queue1797811200500 } from './1797811200500-queue';
import { Accounts1797811201000 } from './1797811201000-accounts';
import { Rooms1797811202000 } from './1797811202000-rooms';
import { Identities1797811203000 } from './1797811203000-identities';

/** Every migration. One that has been released is never edited: add another. */
export const migrations = [
  Foundation1797811200000,
  Queue1797811200500,
  Accounts1797811201000,
  Rooms1797811202000,
  Identities1797811203000,
];
