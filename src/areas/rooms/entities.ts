import { table } from '../../database/table';
import type { RoomMode, RoomRole, RoomStatus } from './generated';

export interface Room {
  readonly id: string;
  readonly name: string;
  readonly mode: RoomMode;
  readonly status: RoomStatus;
  readonly hostId: string;
  readonly inviteCode: string;
  readonly maxParticipants: number | null;
  /** The active ones. A trigger keeps it. */
  readonly participantCount: number;
  readonly isEditorLocked: boolean;
  /** CODING time up to `timerStartedAt`, or all of it while the timer stands still. */
  readonly timerSeconds: number;
  readonly timerStartedAt: Date | null;
  /** Grows with each change to the room or its participants. */
  readonly version: number;
  readonly createdAt: Date;
}

export const Rooms = table<Room>('rooms', {
  id: { type: 'uuid', primary: true },
  name: 'text',
  mode: 'text',
  status: 'text',
  hostId: 'uuid',
  inviteCode: 'text',
  maxParticipants: { type: 'integer', nullable: true },
  participantCount: 'integer',
  isEditorLocked: 'boolean',
  timerSeconds: 'double precision',
  timerStartedAt: { type: 'timestamptz', nullable: true },
  version: 'integer',
  createdAt: 'timestamptz',
});

/** Kept after someone goes, because their seat, a mute and a kick all matter if they return. */
export interface Participant {
  readonly roomId: string;
  /** Lets a constraint keep interviewers out of AI rooms. */
  readonly roomMode: RoomMode;
  readonly userId: string;
  readonly role: RoomRole;
  readonly state: 'ACTIVE' | 'LEFT' | 'KICKED';
  readonly isMuted: boolean;
  readonly joinedAt: Date;
}

export const Participants = table<Participant>('participants', {
  roomId: { type: 'uuid', primary: true },
  roomMode: 'text',
  userId: { type: 'uuid', primary: true },
  role: 'text',
  state: 'text',
  isMuted: 'boolean',
  joinedAt: 'timestamptz',
});

export interface Code {
  readonly roomId: string;
  readonly text: string;
  readonly version: number;
}

export const RoomCode = table<Code>('room_code', {
  roomId: { type: 'uuid', primary: true },
  text: 'text',
  version: 'integer',
});

export interface ChatMessage {
  readonly id: string;
  readonly roomId: string;
  readonly position: number;
  /** Null for the interviewer of an AI room. */
  readonly authorId: string | null;
  readonly text: string;
  readonly sentAt: Date;
}

export const ChatMessages = table<ChatMessage>('chat_messages', {
  id: { type: 'uuid', primary: true },
  roomId: 'uuid',
  position: 'integer',
  authorId: { type: 'uuid', nullable: true },
  text: 'text',
  sentAt: 'timestamptz',
});
