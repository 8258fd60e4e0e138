import type { EntityManager } from 'typeorm';
import { batchedByKey } from '../../database/batching';
import { columnsOf } from '../../database/table';
import { toUuid } from '../../database/uuid';
import { Users, type User } from './entities';
import { fold } from './fields';

export const loadUser = batchedByKey(Users, 'id');

/** Finds an account by its email address or username. */
export function findUser(db: EntityManager, identifier: string): Promise<User | null> {
  const key = fold(identifier);
  return db.findOneBy(Users, key.includes('@') ? { email: key } : { usernameKey: key });
}

/** Loads an account, and keeps others from changing it until the transaction ends. */
export async function lockUser(db: EntityManager, id: string): Promise<User | null> {
  const [user] = await db.query<User[]>(
    `SELECT ${columnsOf(Users)} FROM users WHERE id = $1 FOR NO KEY UPDATE`,
    [toUuid(id)],
  );
  return user ?? null;
}
