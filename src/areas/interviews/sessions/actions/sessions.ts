import { randomUUID } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { announce } from '../../../../database/notifications';
import { topicOf } from '../../../context';
import type { Context } from '../../context';
import type { SessionStatus } from '../../generated';
import { elapsedSeconds, loadCode, type Room } from '../../../rooms';
import { loadExercise } from '../../exercises';
import { Sessions, type Session } from '../entities';
import { recordPreparations } from './happenings';
import { recordParticipants } from './participants';
import { addEvent, lockSessionOf, type NewEvent } from './timeline';

export async function recordRoomChange(
  { db }: Context,
  { before, after: room }: { readonly before: Room; readonly after: Room },
): Promise<void> {
  if (before.status === 'WAITING') {
    if (room.status === 'WARMUP') await startSession(db, room);
    return;
  }
  const session = await lockSessionOf(db, room.id);
  if (session?.status !== 'RUNNING') return;

  await recordParticipants(db, session);
  if (room.name !== session.name)
    await db.update(Sessions, { id: session.id }, { name: room.name });
  if (room.isEditorLocked !== before.isEditorLocked) {
    const kind = room.isEditorLocked ? 'EDITOR_LOCKED' : 'EDITOR_UNLOCKED';
    await addEvent(db, session, { kind });
  }

  const timer = timerOf(room);
  if (room.status !== before.status) {
    await addEvent(db, session, await phaseChange(db, room));
    if (room.status === 'FINISHED') await endSession(db, session, room, 'FINISHED');
  } else if (timer.isTimerRunning !== timerOf(before).isTimerRunning) {
    const kind = timer.isTimerRunning ? 'TIMER_RESUMED' : 'TIMER_PAUSED';
    await addEvent(db, session, { kind, ...timer });
  }
}

export async function interruptSession({ db }: Context, room: Room): Promise<void> {
  const session = await lockSessionOf(db, room.id);
  if (session?.status !== 'RUNNING') return;
  await addEvent(db, session, {
    kind: 'ROOM_DELETED',
    timerSeconds: elapsedSeconds(room),
    isTimerRunning: false,
    code: await readEditor(db, room),
  });
  await endSession(db, session, room, 'INTERRUPTED');
}

async function startSession(db: EntityManager, room: Room): Promise<void> {
  const session: Session = {
    id: randomUUID(),
    roomId: room.id,
    name: room.name,
    mode: room.mode,
    status: 'RUNNING',
    problem: null,
    startedAt: new Date(),
    endedAt: null,
    codingSeconds: null,
  };
  await db.insert(Sessions, session);
  await addEvent(db, session, await phaseChange(db, room));
  await recordParticipants(db, session);
  await recordPreparations(db, session);
}

async function endSession(
  db: EntityManager,
  { id }: Session,
  room: Room,
  status: SessionStatus,
): Promise<void> {
  const codingSeconds = Math.floor(elapsedSeconds(room));
  await db.update(Sessions, { id }, { status, endedAt: new Date(), codingSeconds });
  await announce(db, topicOf('session', id));
}

async function phaseChange(db: EntityManager, room: Room): Promise<NewEvent> {
  const code = await readEditor(db, room);
  return { kind: 'PHASE_CHANGED', phase: room.status, code, ...timerOf(room) };
}

function timerOf(room: Room): { timerSeconds: number; isTimerRunning: boolean } {
  return { timerSeconds: elapsedSeconds(room), isTimerRunning: room.timerStartedAt !== null };
}

async function readEditor(db: EntityManager, room: Room): Promise<NewEvent['code']> {
  const code = await loadCode(db, room.id);
  const { language } = await loadExercise(db, room.id);
  return code?.text ? { text: code.text, language } : undefined;
}
