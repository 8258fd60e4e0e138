import { Hook } from '../../hook';
import type { WhiteboardChange } from './entities';

/** Runs while the room is locked. */
export const whiteboardChanged = new Hook<WhiteboardChange>();
