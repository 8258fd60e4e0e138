import { IsNull, LessThanOrEqual, Not, type EntityManager } from 'typeorm';
import {
  CodeSnapshots,
  SessionEvents,
  Sessions,
  type CodeSnapshot,
  type Entry,
  type Session,
  type SessionEvent,
} from '../entities';
import { timeline } from '../loaders';

// Every write to a session first locks its row, after its room's.

export function lockSessionOf(db: EntityManager, roomId: string): Promise<Session | null> {
  return db.findOne(Sessions, { where: { roomId }, lock: { mode: 'for_no_key_update' } });
}

type Code = Pick<CodeSnapshot, 'text' | 'language'>;

export type NewEvent = Pick<SessionEvent, 'kind'> &
  Partial<Omit<SessionEvent, keyof Entry | 'snapshotPosition'>> & { readonly code?: Code };

export async function addEvent(
  db: EntityManager,
  session: Session,
  { code, occurredAt = new Date(), ...event }: NewEvent,
): Promise<void> {
  await db.insert(SessionEvents, {
    ...event,
    sessionId: session.id,
    position: (await timeline.last(db, session.id)) + 1,
    occurredAt,
    timerSeconds: event.timerSeconds ?? (await readTimerAt(db, session, occurredAt)),
    snapshotPosition: code ? await takeSnapshot(db, session, code, occurredAt) : null,
  });
}

/** What the room's timer showed at a moment, whatever has become of it since. */
export async function readTimerAt(
  db: EntityManager,
  { id: sessionId }: Session,
  moment: Date,
): Promise<number> {
  const set = await db.findOne(SessionEvents, {
    where: { sessionId, isTimerRunning: Not(IsNull()), occurredAt: LessThanOrEqual(moment) },
    order: { position: 'DESC' },
  });
  if (!set) return 0;
  const running = set.isTimerRunning ? moment.getTime() - set.occurredAt.getTime() : 0;
  return set.timerSeconds + running / 1000;
}

/** Gives the snapshot's position. Code that has not changed is not stored again. */
async function takeSnapshot(
  db: EntityManager,
  { id: sessionId }: Session,
  { text, language }: Code,
  takenAt: Date,
): Promise<number> {
  const last = await db.findOne(CodeSnapshots, {
    where: { sessionId },
    order: { position: 'DESC' },
  });
  if (last?.text === text && last.language === language) return last.position;
  const position = (last?.position ?? 0) + 1;
  await db.insert(CodeSnapshots, { sessionId, position, text, language, takenAt });
  return position;
}
