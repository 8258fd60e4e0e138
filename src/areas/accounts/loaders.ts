import type { EntityManager } from 'typeorm';
import { batchedByKey } from '../../database/batching';
import { Users, type User } from './entities';
import { fold } from './fields';

export const loadUser = batchedByKey(Users, 'id');

/** Finds an account by its email address or username. */
export function findUser(db: EntityManager, identifier: string): Promise<User | null> {
  const key = fold(identifier);
  return db.findOneBy(Users, key.includes('@') ? { email: key } : { usernameKey: key });
}

/** Loads an account, and keeps others from changing it until the transaction ends. */
export const lockUser = batchedByKey(Users, 'id', 'ORDER BY id FOR NO KEY UPDATE');
