import { Hook } from '../hook';

/**
 * The problem with this id is about to be edited or deleted. It is not locked yet, because a
 * room's lock comes before its problem's.
 */
export const problemChanging = new Hook<string>();
