import { Trail } from '../../../audit/trail';
import { UsherError } from '../../../errors/usher-error';
import type { Context, Services } from '../context';
import { internalCaller } from '../../operator';
import type { MediaSource } from '../generated';

/** What the guard on `createMediaToken` asks for. */
const TO_LISTEN = 'chat:send';

const TO_PUBLISH: readonly (readonly [MediaSource, ...capabilities: string[]])[] = [
  ['MICROPHONE', 'media:audio'],
  ['CAMERA', 'media:video'],
  ['SCREEN_SHARE', 'media:screenshare'],
  // Both, or a shared tab would be a way round a mute.
  ['SCREEN_SHARE_AUDIO', 'media:screenshare', 'media:audio'],
];

export function sourcesFor(held: readonly string[]): MediaSource[] {
  return TO_PUBLISH.filter(([, ...needed]) => needed.every((name) => held.includes(name))).map(
    ([source]) => source,
  );
}

/** What an account may publish to a call right now, or null if it may not even listen. */
export async function presentSources(
  services: Services,
  roomId: string,
  userId: string,
): Promise<MediaSource[] | null> {
  // Not `actAsOperator`: a look that changes nothing needs no lock and no audit event.
  const context: Context = {
    services,
    db: services.database.manager,
    credential: { userId },
    address: 'operator',
    caller: internalCaller('operator'),
    trail: new Trail('checkCall'),
  };
  try {
    const held = await services.authorizer.capabilities(context, { scope: 'room', id: roomId });
    return held.includes(TO_LISTEN) ? sourcesFor(held) : null;
  } catch (error) {
    if (isRefusedAccount(error)) return null;
    throw error;
  }
}

function isRefusedAccount(error: unknown): boolean {
  return error instanceof UsherError && ['UNAUTHENTICATED', 'FORBIDDEN'].includes(error.code);
}
