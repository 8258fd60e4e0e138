import { table } from '../../../database/table';
import type { RecordingStopReason } from '../generated';
import type { Shape } from '../whiteboard/entities';
import type { Splice } from '../../rooms';

/** It counts only while its account takes part, and each return to the room sets it anew. */
export interface Consent {
  readonly roomId: string;
  readonly userId: string;
}

export const Consents = table<Consent>('recording_consents', {
  roomId: { type: 'uuid', primary: true },
  userId: { type: 'uuid', primary: true },
});

export interface Recording {
  readonly id: string;
  readonly roomId: string;
  /** Counts from 1 in each room. */
  readonly number: number;
  readonly startedById: string;
  readonly startedAt: Date;
  readonly stoppedAt: Date | null;
  readonly stopReason: RecordingStopReason | null;
  readonly eventCount: number;
  /** Of the room's allowance. The next recording goes on with what this one leaves. */
  readonly bytesLeft: number;
}

export const Recordings = table<Recording>('recordings', {
  id: { type: 'uuid', primary: true },
  roomId: 'uuid',
  number: 'integer',
  startedById: 'uuid',
  startedAt: 'timestamptz',
  stoppedAt: { type: 'timestamptz', nullable: true },
  stopReason: { type: 'text', nullable: true },
  eventCount: 'integer',
  bytesLeft: 'integer',
});

/** The code as a running recording last saw it. The next edit is stored as its difference. */
export const RecordedCode = table<{ readonly recordingId: string; readonly text: string }>(
  'recorded_code',
  { recordingId: { type: 'uuid', primary: true }, text: 'text' },
);

export interface RecordedCodeEdit extends Splice {
  readonly type: 'RecordedCodeEdit';
}

export interface RecordedShapeChange {
  readonly type: 'RecordedShapeChange';
  readonly shapeId: string;
  readonly shape: Shape | null;
}

/** A message never changes and lasts as long as its room, so its text is not stored again. */
export interface RecordedMessage {
  readonly type: 'RecordedMessage';
  readonly messageId: string;
}

export type RecordedChange = RecordedCodeEdit | RecordedShapeChange | RecordedMessage;

/** Without its `change` column, which may be large, and is read only for a client that asks. */
export interface RecordingEvent {
  readonly recordingId: string;
  /** Counts from 1, without gaps. */
  readonly position: number;
  readonly elapsedSeconds: number;
  readonly isInitial: boolean;
  readonly authorId: string | null;
}

export const RecordingEvents = table<RecordingEvent>('recording_events', {
  recordingId: { type: 'uuid', primary: true },
  position: { type: 'integer', primary: true },
  elapsedSeconds: 'double precision',
  isInitial: 'boolean',
  authorId: { type: 'uuid', nullable: true },
});
