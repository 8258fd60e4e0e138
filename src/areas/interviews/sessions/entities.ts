import { table } from '../../../database/table';
import type { Language, SessionEventKind, SessionStatus } from '../generated';
import type { RoomMode, RoomRole, RoomStatus } from '../../rooms/generated';
import type { Participant } from '../../rooms';

export interface SessionProblem {
  readonly id: string;
  readonly title: string;
}

export interface Session {
  readonly id: string;
  readonly roomId: string;
  readonly name: string;
  readonly mode: RoomMode;
  readonly status: SessionStatus;
  readonly problem: SessionProblem | null;
  readonly startedAt: Date;
  readonly endedAt: Date | null;
  readonly codingSeconds: number | null;
}

export const Sessions = table<Session>('sessions', {
  id: { type: 'uuid', primary: true },
  roomId: 'uuid',
  name: 'text',
  mode: 'text',
  status: 'text',
  problem: { type: 'jsonb', nullable: true },
  startedAt: 'timestamptz',
  endedAt: { type: 'timestamptz', nullable: true },
  codingSeconds: { type: 'integer', nullable: true },
});

/** An item of one of a session's lists. Positions count from 1, and have no gaps. */
export interface Entry {
  readonly sessionId: string;
  readonly position: number;
}

export interface SessionParticipant extends Entry {
  readonly userId: string;
  readonly role: RoomRole;
  readonly state: Participant['state'];
}

export const SessionParticipants = table<SessionParticipant>('session_participants', {
  sessionId: { type: 'uuid', primary: true },
  position: 'integer',
  userId: { type: 'uuid', primary: true },
  role: 'text',
  state: 'text',
});

export interface SessionEvent extends Entry {
  readonly kind: SessionEventKind;
  readonly occurredAt: Date;
  readonly timerSeconds: number;
  /** Null unless the event sets the timer. Those that do give its reading at any moment. */
  readonly isTimerRunning: boolean | null;
  readonly userId: string | null;
  readonly phase: RoomStatus | null;
  readonly role: RoomRole | null;
  readonly problem: SessionProblem | null;
  readonly passed: number | null;
  readonly total: number | null;
  readonly snapshotPosition: number | null;
}

export const SessionEvents = table<SessionEvent>('session_events', {
  sessionId: { type: 'uuid', primary: true },
  position: { type: 'integer', primary: true },
  kind: 'text',
  occurredAt: 'timestamptz',
  timerSeconds: 'double precision',
  isTimerRunning: { type: 'boolean', nullable: true },
  userId: { type: 'uuid', nullable: true },
  phase: { type: 'text', nullable: true },
  role: { type: 'text', nullable: true },
  problem: { type: 'jsonb', nullable: true },
  passed: { type: 'integer', nullable: true },
  total: { type: 'integer', nullable: true },
  snapshotPosition: { type: 'integer', nullable: true },
});

export interface CodeSnapshot extends Entry {
  readonly text: string;
  readonly language: Language;
  readonly takenAt: Date;
}

export const CodeSnapshots = table<CodeSnapshot>('code_snapshots', {
  sessionId: { type: 'uuid', primary: true },
  position: { type: 'integer', primary: true },
  text: 'text',
  language: 'text',
  takenAt: 'timestamptz',
});

/** What was done in a waiting room, and will still hold when its session starts. */
interface Preparation {
  readonly roomId: string;
  readonly kind: 'PROBLEM_SELECTED' | 'RECORDING_STARTED';
  readonly userId: string;
}

export const Preparations = table<Preparation>('session_preparations', {
  roomId: { type: 'uuid', primary: true },
  kind: { type: 'text', primary: true },
  userId: 'uuid',
});
