import { Not, type EntityManager } from 'typeorm';
import { UsherError } from '../../errors/usher-error';
import { loadPlatformSettings } from '../accounts';
import type { Context } from './context';
import { Rooms } from './entities';

export function countHostedRooms(db: EntityManager, hostId: string): Promise<number> {
  return db.countBy(Rooms, { hostId, status: Not('FINISHED') });
}

/** Refuses one more room to an account that hosts as many unfinished ones as the platform allows. */
export async function assertMayHostAnother(context: Context, hostId: string): Promise<void> {
  const { db } = context;
  const { roomQuota } = await loadPlatformSettings(context);
  if (roomQuota == null) return;

  // Not the account's row: a transfer holds its room already, and accounts are locked before rooms.
  await db.query(`SELECT pg_advisory_xact_lock(hashtext('usher room quota'), hashtext($1))`, [
    hostId,
  ]);
  if ((await countHostedRooms(db, hostId)) < roomQuota) return;
  const message = `The limit of unfinished rooms that one account may host is ${roomQuota}. Finish or delete one first.`;
  throw new UsherError('CONFLICT', 'ROOM_QUOTA_REACHED', message, { roomQuota });
}
