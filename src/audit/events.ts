import type { EntityManager } from 'typeorm';
import { toUuid } from '../database/uuid';

/** One row of the append-only table `events`. */
export interface AuditEvent {
  /** `<subject>.<operation>.<phase>`, such as `room.kickParticipant.approved`. */
  readonly type: string;
  readonly userId: string | null;
  readonly subjectId: string | null;
  readonly scope: string;
  readonly scopeId: string | null;
  readonly data: Readonly<Record<string, unknown>>;
  readonly timestamp: Date;
}

const MAX_TEXT_LENGTH = 200;

export async function appendEvents(
  db: EntityManager,
  events: readonly AuditEvent[],
): Promise<void> {
  await db.query(
    `INSERT INTO events (type, user_id, subject_id, scope, scope_id, data, timestamp)
     SELECT * FROM json_to_recordset($1) AS event (
       type text, "userId" uuid, "subjectId" text, scope text, "scopeId" text, data jsonb,
       timestamp timestamptz
     )`,
    [
      JSON.stringify(events, (_, value: unknown) =>
        typeof value === 'string' ? tame(value) : value,
      ),
    ],
  );
}

/** Clients choose ids and names, and none may fail a batch, bloat it or split a history. */
export function tame(text: string): string {
  return toUuid(text) ?? text.slice(0, MAX_TEXT_LENGTH).toWellFormed().replaceAll('\0', '\uFFFD');
}
