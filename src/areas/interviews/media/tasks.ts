import { LessThan, type EntityManager } from 'typeorm';
import { enqueue, type Task } from '../../../database/queue/task';
import type { Services } from '../context';
import { Calls } from './entities';
import { LiveKitRoom } from './livekit';
import { reconcile } from './reconcile';

/** LiveKit gives a connected client new tokens of ten minutes, and allows a minute of leeway. */
const RENEWED_TOKEN_MS = 11 * 60_000;
const GIVE_UP_AFTER_MS = 24 * 60 * 60_000;

interface Check {
  readonly roomId: string;
}

/**
 * Brings a call in line with its room, and comes back for as long as a token may open that call:
 * one from before a kick or a mute still connects, with the grants that it had.
 */
export const checkCall: Task<Services, Check> = {
  name: 'check-call',
  lane: 'network',
  // The next check is the retry. Its pace does not slow down, however long LiveKit has failed.
  attempts: 1,
  async run(services, { roomId }) {
    const db = services.database.manager;
    const now = Date.now();
    await forgetCall(db, roomId, now - GIVE_UP_AFTER_MS);
    if (!(await db.existsBy(Calls, { roomId }))) return;

    const room = await LiveKitRoom.open(services.settings, roomId);
    const isInUse = await reconcile(services, room);
    await (isInUse ? keepCall(db, roomId) : forgetCall(db, roomId, now));
    await checkCallLater(services, { roomId });
  },
  giveUp: checkCallLater,
};

/** Has a room's call checked at once, if it has one. A burst of changes makes one job. */
export async function checkCallNow(db: EntityManager, roomId: string): Promise<void> {
  if (await db.existsBy(Calls, { roomId })) {
    await enqueue(db, checkCall, { roomId }, { key: `call:${roomId}:now` });
  }
}

/** Under a key of its own, or it would put off a check that is due at once. */
function checkCallLater({ database, settings }: Services, check: Check): Promise<void> {
  const runAt = new Date(Date.now() + settings.callCheckSeconds * 1000);
  return enqueue(database.manager, checkCall, check, { key: `call:${check.roomId}:later`, runAt });
}

/** Notes that someone has just been given a token, by Usher or by LiveKit. */
export async function keepCall(db: EntityManager, roomId: string): Promise<void> {
  const tokensExpireAt = new Date(Date.now() + RENEWED_TOKEN_MS);
  await db.upsert(Calls, { roomId, tokensExpireAt }, ['roomId']);
}

async function forgetCall(db: EntityManager, roomId: string, expiredBy: number): Promise<void> {
  await db.delete(Calls, { roomId, tokensExpireAt: LessThan(new Date(expiredBy)) });
}
