import type { RoomStateFragment } from '../../generated';
import { ROLES } from '../names';

const LOCKABLE = ['code:edit', 'code:run', 'code:submit'];

/** Words for a capability that `myCapabilities` lacks. It decides nothing. */
export function whyMissing(room: RoomStateFragment, capability: string): string {
  const lack = `you lack the room capability “${capability}”.`;
  if (room.status === 'FINISHED') return `The room is finished, so ${lack}`;
  if (!room.myRole) return `You have left the room, so ${lack}`;
  if (room.isEditorLocked && LOCKABLE.includes(capability))
    return `The editor is locked, and ${lack}`;
  return `As ${ROLES[room.myRole].toLowerCase()}, ${lack}`;
}
