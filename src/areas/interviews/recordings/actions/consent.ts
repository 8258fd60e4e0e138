import type { EntityManager } from 'typeorm';
import { UsherError } from '../../../../errors/usher-error';
import { callerId } from '../../../context';
import type { Context } from '../../context';
import { changeRoom, loadActiveParticipants, lockRoom, type Room } from '../../../rooms';
import { Consents, type Consent } from '../entities';
import { hasConsented, isBeingRecorded } from '../loaders';
import { stopIfRunning } from './stopping';

// While a recording runs, every active participant has consented. The room's lock holds that
// against a join or a withdrawal that races the start.

export async function setConsent(
  context: Context,
  roomId: string,
  isGiven: boolean,
): Promise<Room> {
  const room = await lockRoom(context, roomId);
  const consent = { roomId: room.id, userId: callerId(context) };
  if ((await hasConsented(context.db, consent)) === isGiven) return room;

  await storeConsent(context.db, consent, isGiven);
  if (!isGiven) await stopIfRunning(context, room, 'CONSENT_WITHDRAWN');
  return changeRoom(context, room);
}

/** Only what is said with this join counts, not the consent of an earlier stay. */
export async function takeJoinersConsent(
  db: EntityManager,
  consent: Consent,
  isGiven: boolean,
): Promise<void> {
  if (!isGiven && (await isBeingRecorded(db, consent.roomId))) {
    const message = 'This room is being recorded. To join it, send "consentToRecording: true".';
    throw new UsherError('FORBIDDEN', 'RECORDING_CONSENT_REQUIRED', message);
  }
  await storeConsent(db, consent, isGiven);
}

export async function assertAllHaveConsented(db: EntityManager, roomId: string): Promise<void> {
  const participants = await loadActiveParticipants(db, roomId);
  const answers = await Promise.all(
    participants.map(({ userId }) => hasConsented(db, { roomId, userId })),
  );
  const missing = answers.filter((isGiven) => !isGiven).length;
  if (missing === 0) return;
  const message = `Recording needs every participant's consent, and lacks ${missing} of ${answers.length}.`;
  throw new UsherError('CONFLICT', 'CONSENT_MISSING', message, { missing });
}

async function storeConsent(db: EntityManager, consent: Consent, isGiven: boolean): Promise<void> {
  if (isGiven) await db.upsert(Consents, consent, ['roomId', 'userId']);
  else await db.delete(Consents, consent);
}
