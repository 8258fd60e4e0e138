import { batched } from '../../database/batching';
import { isInTransaction } from '../../database/transaction';
import { toUuid } from '../../database/uuid';
import type { Actor, Membership } from '../../policy/facts';
import { scopeNamed } from '../../policy/policy';
import type { Context } from './context';
import type { RoomRole, RoomStatus } from './generated';

const LEFT_WHEN_FINISHED = ['code:view', 'whiteboard:view', 'recording:replay'];

interface Standing {
  readonly role: RoomRole | null;
  readonly isHost: boolean | null;
  readonly isMuted: boolean | null;
  readonly isEditorLocked: boolean | null;
  readonly status: RoomStatus | null;
}

interface Question {
  readonly userId: string;
  readonly roomIds: readonly string[];
}

/** `LIMIT` keeps the planner to the index. It would rather read all of a middling table. */
const loadStandings = batched(async (db, questions: readonly Question[]) => {
  const rows = await db.query<Standing[]>(
    `SELECT p.role, r.host_id = asked.user_id AS "isHost", p.is_muted AS "isMuted",
            r.is_editor_locked AS "isEditorLocked", r.status
     FROM unnest($1::uuid[], $2::uuid[]) WITH ORDINALITY AS asked (room_id, user_id, ordinal)
     LEFT JOIN LATERAL (SELECT * FROM rooms WHERE id = asked.room_id LIMIT 1) r ON true
     LEFT JOIN participants p
       ON p.room_id = asked.room_id AND p.user_id = asked.user_id AND p.state = 'ACTIVE'
     ORDER BY asked.ordinal`,
    [
      questions.flatMap(({ roomIds }) => roomIds.map(toUuid)),
      questions.flatMap(({ roomIds, userId }) => roomIds.map(() => toUuid(userId))),
    ],
  );
  let start = 0;
  return questions.map(({ roomIds }) => rows.slice(start, (start += roomIds.length)));
});

const lockRooms = batched(async (db, lists: readonly (readonly string[])[]) => {
  await db.query('SELECT FROM rooms WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE', [
    lists.flat().map(toUuid),
  ]);
  return lists.map(() => undefined);
});

/** The facts behind `@roomCapability`. A write holds its rooms until it commits. */
export async function roomMemberships(
  ids: readonly string[],
  actor: Actor,
  { db, services }: Context,
): Promise<Membership[]> {
  // A statement of its own: the next one then sees the kick that this one had to wait for.
  if (isInTransaction(db)) await lockRooms(db, ids);
  const { capabilities } = scopeNamed(services.policy, 'room');
  const standings = await loadStandings(db, { userId: actor.id, roomIds: ids });
  return standings.map((standing) => ({
    role: standing.role,
    owner: standing.isHost === true,
    withheld: withheldFrom(standing, capabilities.keys()),
  }));
}

function withheldFrom(standing: Standing, capabilities: Iterable<string>): Record<string, string> {
  const withheld: Record<string, string> = {};
  const withhold = (reason: string, ...names: string[]): void => {
    for (const name of names) withheld[name] = reason;
  };

  if (standing.isMuted) withhold('MUTED', 'media:audio');
  if (standing.isEditorLocked) {
    withhold('EDITOR_LOCKED', 'code:run', 'code:submit');
    if (standing.role === 'CANDIDATE') withhold('EDITOR_LOCKED', 'code:edit');
  }
  if (standing.status === 'FINISHED') {
    withhold('ROOM_FINISHED', ...[...capabilities].filter((c) => !LEFT_WHEN_FINISHED.includes(c)));
  }
  return withheld;
}
