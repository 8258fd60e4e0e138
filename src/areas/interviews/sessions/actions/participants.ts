import type { EntityManager } from 'typeorm';
import { announce } from '../../../../database/notifications';
import { topicOf } from '../../../context';
import type { SessionEventKind } from '../../generated';
import { SessionParticipants, type Session, type SessionParticipant } from '../entities';
import { participants } from '../loaders';
import { addEvent } from './timeline';

interface Change extends Pick<SessionParticipant, 'userId' | 'role' | 'state'> {
  /** Null for someone who is new to the session. */
  readonly formerState: SessionParticipant['state'] | null;
}

/**
 * Brings a session's participants up to date with its room's. A seat stays with who left it until
 * another takes it, so a candidate who goes just before the finish still gets their report.
 */
export async function recordParticipants(db: EntityManager, session: Session): Promise<void> {
  const sessionId = session.id;
  const changes = await findChanges(db, session);
  for (const change of changes) {
    const { userId, role, state } = change;
    const isPresent = state === 'ACTIVE';
    if (isPresent && role !== 'OBSERVER') {
      await db.update(SessionParticipants, { sessionId, role }, { role: 'OBSERVER' });
    }
    const standing = isPresent ? { state, role } : { state };
    if (change.formerState === null) {
      const position = (await participants.last(db, sessionId)) + 1;
      await db.insert(SessionParticipants, { sessionId, position, userId, ...standing });
    } else {
      await db.update(SessionParticipants, { sessionId, userId }, standing);
    }
    await addEvent(db, session, { kind: kindOf(change), userId, role: isPresent ? role : null });
  }
  if (changes.length > 0) await announce(db, topicOf('session', sessionId));
}

function findChanges(db: EntityManager, { id, roomId }: Session): Promise<Change[]> {
  return db.query<Change[]>(
    `SELECT current.user_id AS "userId", current.role, current.state, former.state AS "formerState"
     FROM participants current
     LEFT JOIN session_participants former
       ON former.session_id = $1 AND former.user_id = current.user_id
     WHERE current.room_id = $2 AND CASE current.state
       WHEN 'ACTIVE' THEN (former.state, former.role) IS DISTINCT FROM (current.state, current.role)
       ELSE former.state <> current.state
     END
     ORDER BY current.joined_at, current.user_id`,
    [id, roomId],
  );
}

function kindOf({ state, formerState }: Change): SessionEventKind {
  if (state === 'KICKED') return 'PARTICIPANT_KICKED';
  if (state === 'LEFT') return 'PARTICIPANT_LEFT';
  return formerState === 'ACTIVE' ? 'ROLE_CHANGED' : 'PARTICIPANT_JOINED';
}
