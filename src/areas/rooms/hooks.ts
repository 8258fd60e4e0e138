import { Hook } from '../hook';
import type { ChatMessage, Code, Room } from './entities';

// Each runs while its room is locked.

/** The room, or one of its participants, has changed. */
export const roomChanged = new Hook<{ readonly before: Room; readonly after: Room }>();

/** The room is about to be deleted, and its rows can still be read. */
export const roomDeleting = new Hook<Room>();

export const codeEdited = new Hook<Code>();

export const messageSent = new Hook<ChatMessage>();
