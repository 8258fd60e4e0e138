import type { JoinAnyRoomInput, JoinRoomInput } from './generated';
import { Hook } from '../hook';
import type { ChatMessage, Code, Room } from './entities';

export type JoinInput = Partial<JoinRoomInput & JoinAnyRoomInput>;

// Each runs while its room is locked.

/** The room, or one of its participants, has changed. */
export const roomChanged = new Hook<{ readonly before: Room; readonly after: Room }>();

/** An account is about to join or return, with what it sent. A later area may add to that input. */
export const participantJoining = new Hook<{
  readonly room: Room;
  readonly userId: string;
  readonly input: JoinInput;
}>();

/** The room is about to be deleted, and its rows can still be read. */
export const roomDeleting = new Hook<Room>();

export const codeEdited = new Hook<Code>();

export const messageSent = new Hook<ChatMessage>();
