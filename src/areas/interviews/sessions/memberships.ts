import { batched } from '../../../database/batching';
import { isInTransaction } from '../../../database/transaction';
import { toUuid } from '../../../database/uuid';
import type { Actor, Membership } from '../../../policy/facts';
import type { Context } from '../context';
import type { RoomRole } from '../../rooms/generated';
import type { SessionStatus } from '../generated';

interface Standing {
  readonly role: RoomRole | null;
  readonly status: SessionStatus | null;
  /** The seats whose holder was not kicked. */
  readonly filledSeats: number;
  readonly answers: number;
  readonly hasAnswered: boolean;
}

const loadStanding = batched((db, keys: readonly (readonly [id: string, userId: string])[]) =>
  db.query<Standing[]>(
    `SELECT p.role, s.status, seats.*, answers.*
     FROM unnest($1::uuid[], $2::uuid[]) WITH ORDINALITY AS asked (id, user_id, ordinal)
     LEFT JOIN session_participants p
       ON p.session_id = asked.id AND p.user_id = asked.user_id AND p.state <> 'KICKED'
         AND p.deleted_at IS NULL
     LEFT JOIN sessions s ON s.id = p.session_id,
     LATERAL (
       SELECT count(*)::integer AS "filledSeats" FROM session_participants
       WHERE session_id = s.id AND role <> 'OBSERVER' AND state <> 'KICKED'
     ) AS seats,
     LATERAL (
       SELECT count(*)::integer AS answers, bool_or(author_id = p.user_id) IS TRUE AS "hasAnswered"
       FROM feedback WHERE session_id = s.id
     ) AS answers
     ORDER BY asked.ordinal`,
    [keys.map(([id]) => toUuid(id)), keys.map(([, userId]) => toUuid(userId))],
  ),
);

/** The facts behind `@sessionCapability`. A write holds its sessions until it commits. */
export async function sessionMemberships(
  ids: readonly string[],
  actor: Actor,
  { db }: Context,
): Promise<Membership[]> {
  if (isInTransaction(db)) {
    await db.query('SELECT FROM sessions WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE', [
      ids.map(toUuid),
    ]);
  }
  const standings = await Promise.all(ids.map((id) => loadStanding(db, [id, actor.id])));
  return standings.map((standing) => ({ role: standing.role, withheld: withheldFrom(standing) }));
}

function withheldFrom(standing: Standing): Membership['withheld'] {
  const closed = whyNoFeedback(standing);
  return {
    'feedback:give': closed ?? (standing.hasAnswered ? 'FEEDBACK_ALREADY_GIVEN' : undefined),
    'feedback:view': closed ?? (standing.answers < 2 ? 'AWAITING_FEEDBACK' : undefined),
  };
}

function whyNoFeedback({ status, filledSeats }: Standing): string | undefined {
  if (status !== 'FINISHED') return 'SESSION_NOT_FINISHED';
  return filledSeats < 2 ? 'NO_PEER' : undefined;
}
