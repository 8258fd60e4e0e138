import { toUuid } from '../../../../database/uuid';
import { UsherError } from '../../../../errors/usher-error';
import { callerId } from '../../../context';
import {
  addParticipant,
  assertMayHostAnother,
  changeRoom,
  openRoom,
  type Room,
} from '../../../rooms';
import type { Context } from '../../context';
import { changeRoomLanguage } from '../../exercises';
import { Matches, type Match } from '../entities';
import { loadMatchmaking } from '../loaders';
import type { MatchmakingMatch } from '../models';
import { changeEntry, dissolve, lockQueue } from './queue';

export async function acceptMatch(context: Context, matchId: string): Promise<void> {
  const match = await lockOwnMatch(context, matchId);
  if (match.roomId !== null) return;
  if (match.expiresAt <= new Date()) {
    throw new UsherError('CONFLICT', 'MATCH_EXPIRED', 'The time to accept this match has passed.');
  }
  if (match.hasOpponentAccepted) return seat(context, match);
  await changeEntry(context, callerId(context), { status: 'ACCEPTED' });
  await changeEntry(context, match.opponentId);
}

export async function declineMatch(context: Context, matchId: string): Promise<void> {
  const match = await lockOwnMatch(context, matchId);
  if (match.roomId !== null) {
    const message = 'Both have accepted this match. Leave its room instead.';
    throw new UsherError('CONFLICT', 'ALREADY_MATCHED', message);
  }
  await dissolve(context, match.id, ({ userId }) => userId === match.opponentId);
}

/** A match is only ever reached through the caller's own entry. */
async function lockOwnMatch(context: Context, matchId: string): Promise<MatchmakingMatch> {
  await lockQueue(context);
  const { match } = await loadMatchmaking(context.db, callerId(context));
  if (match && match.id === toUuid(matchId)) return match;
  throw new UsherError(
    'NOT_FOUND',
    'MATCH_NOT_FOUND',
    'You have no such match. It may have ended.',
  );
}

async function seat(context: Context, match: Match): Promise<void> {
  const { interviewerId, candidateId, language } = match;
  await assertMayHostAnother(context, interviewerId);
  const room = await openRoom(context, interviewerId, { name: 'Peer interview', mode: 'PEER' });
  await addParticipant(context, room, { userId: candidateId, role: 'CANDIDATE' });
  await changeRoom(context, room);
  if (language) await changeRoomLanguage(context, { roomId: room.id, language });

  await context.db.update(Matches, { id: match.id }, { roomId: room.id });
  for (const userId of [interviewerId, candidateId]) {
    await changeEntry(context, userId, { status: 'MATCHED', place: null });
  }
}

/** Its two are in no queue, so this needs no lock on it. */
export async function endMatchOf(context: Context, room: Room): Promise<void> {
  const match = await context.db.findOneBy(Matches, { roomId: room.id });
  if (match) await dissolve(context, match.id, () => false);
}
