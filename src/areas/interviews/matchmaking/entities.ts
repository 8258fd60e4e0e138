import { table } from '../../../database/table';
import type { Difficulty } from '../../problems/generated';
import type { RoomRole } from '../../rooms/generated';
import type { Language, MatchmakingStatus } from '../generated';

export interface Entry {
  readonly userId: string;
  readonly status: MatchmakingStatus;
  readonly role: RoomRole | null;
  readonly difficulty: Difficulty | null;
  readonly language: Language | null;
  /** In the queue. It is kept while a match is open, for a return there. */
  readonly place: number | null;
  readonly enteredAt: Date | null;
  readonly matchId: string | null;
  readonly version: number;
}

export const Entries = table<Entry>('matchmaking_entries', {
  userId: { type: 'uuid', primary: true },
  status: 'text',
  role: { type: 'text', nullable: true },
  difficulty: { type: 'text', nullable: true },
  language: { type: 'text', nullable: true },
  place: { type: 'integer', nullable: true },
  enteredAt: { type: 'timestamptz', nullable: true },
  matchId: { type: 'uuid', nullable: true },
  version: 'integer',
});

export const IDLE = {
  status: 'IDLE',
  role: null,
  difficulty: null,
  language: null,
  place: null,
  enteredAt: null,
  matchId: null,
} as const satisfies Partial<Entry>;

export interface Match {
  readonly id: string;
  readonly interviewerId: string;
  readonly candidateId: string;
  readonly difficulty: Difficulty | null;
  readonly language: Language | null;
  readonly expiresAt: Date;
  readonly roomId: string | null;
}

export const Matches = table<Match>('matches', {
  id: { type: 'uuid', primary: true },
  interviewerId: 'uuid',
  candidateId: 'uuid',
  difficulty: { type: 'text', nullable: true },
  language: { type: 'text', nullable: true },
  expiresAt: 'timestamptz',
  roomId: { type: 'uuid', nullable: true },
});
