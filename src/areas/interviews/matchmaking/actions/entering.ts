import { UsherError } from '../../../../errors/usher-error';
import type { Closure } from '../../../accounts';
import { callerId } from '../../../context';
import { badInput } from '../../../input';
import { assertMayHostAnother, vacateRooms } from '../../../rooms';
import type { Context } from '../../context';
import type { EnterMatchmakingInput } from '../../generated';
import { Entries, IDLE, type Entry } from '../entities';
import { loadMatchmaking, nextPlace } from '../loaders';
import { changeEntry, dissolve, lockQueue, search } from './queue';

export async function enterMatchmaking(
  context: Context,
  { role = null, difficulty = null, language = null }: EnterMatchmakingInput,
): Promise<void> {
  const { db } = context;
  const userId = callerId(context);
  if (role === 'OBSERVER') throw badInput('role', 'must be INTERVIEWER or CANDIDATE');

  await lockQueue(context);
  const before = await loadMatchmaking(db, userId);
  if (before.match?.roomId === null) {
    const message = 'You have an open match. Accept or decline it first.';
    throw new UsherError('CONFLICT', 'MATCH_OPEN', message);
  }
  if (role !== 'CANDIDATE') await assertMayHostAnother(context, userId);

  const isSearching = before.status === 'SEARCHING';
  const entry: Entry = {
    userId,
    status: 'SEARCHING',
    role,
    difficulty,
    language,
    place: isSearching ? before.place : await nextPlace(db),
    enteredAt: isSearching ? before.enteredAt : new Date(),
    matchId: null,
    version: before.version + 1,
  };
  await db.upsert(Entries, entry, ['userId']);
  await search(context, entry);
}

export async function leaveQueue(context: Context, userId: string): Promise<void> {
  await lockQueue(context);
  const { status, match } = await loadMatchmaking(context.db, userId);
  if (match?.roomId === null) await dissolve(context, match.id, (entry) => entry.userId !== userId);
  else if (status !== 'IDLE') await changeEntry(context, userId, IDLE);
}

export async function removeClosedAccount(context: Context, closure: Closure): Promise<void> {
  await leaveQueue(context, closure.user.id);
  // Its peer may have accepted, and so seated it, since its rooms were vacated.
  await vacateRooms(context, closure);
}
