import { Trail } from '../../../audit/trail';
import type { Services } from '../context';
import { roomSubject } from '../../rooms';
import type { Connected, LiveKitRoom, Permission } from './livekit';
import { presentSources } from './sources';

/** Gives all who are connected what they may have now. Says whether anyone was connected. */
export async function reconcile(services: Services, room: LiveKitRoom): Promise<boolean> {
  const connected = await room.list();
  const results = await Promise.allSettled(connected.map((one) => align(services, room, one)));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
  return connected.length > 0;
}

/** It reads the facts again after each update, so a job that was overtaken undoes its own work. */
async function align(
  services: Services,
  room: LiveKitRoom,
  { identity, userId, permission }: Connected,
): Promise<void> {
  const record = (operation: string, details?: Record<string, unknown>): void => {
    const trail = new Trail(operation, { source: 'media', userId });
    trail.about(roomSubject(room.id));
    services.auditLog.add(trail.toEvent('approved', details));
  };

  for (let given = permission; ;) {
    const sources = await presentSources(services, room.id, userId);
    if (sources === null) {
      await room.remove(identity);
      return record('removeFromCall');
    }
    // A second connection only publishes, and a correction must not let it listen.
    const due = { ...room.permissionFor(sources), canSubscribe: identity === userId };
    if (given && fingerprint(given) === fingerprint(due)) return;
    await room.update(identity, due);
    record('updateInCall', { sources });
    given = due;
  }
}

function fingerprint(permission: Permission): string {
  const { canSubscribe, canPublish, canPublishData, canUpdateMetadata } = permission;
  const sources = permission.canPublishSources.toSorted();
  return JSON.stringify([canSubscribe, canPublish, canPublishData, canUpdateMetadata, sources]);
}
