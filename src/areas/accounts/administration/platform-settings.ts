import { z } from 'zod';
import { isInTransaction } from '../../../database/transaction';
import { UsherError } from '../../../errors/usher-error';
import type { Context } from '../context';
import type { PlatformSettings, UpdatePlatformSettingsInput } from '../generated';
import { readInput } from '../../input';

// Not a row lock: a stream of writes that share one could keep a change waiting for ever.
const LOCK = `hashtext('usher platform settings')`;

/** Read for each use, so no replica is behind. A write holds them until it commits. */
export async function loadPlatformSettings({ db, services }: Context): Promise<PlatformSettings> {
  if (isInTransaction(db)) await db.query(`SELECT pg_advisory_xact_lock_shared(${LOCK})`);
  const [settings] = await db.query<[PlatformSettings]>(
    `SELECT is_registration_closed OR NOT $1 AS "isRegistrationClosed", room_quota AS "roomQuota"
     FROM platform_settings`,
    [services.settings.config.registration],
  );
  return settings;
}

const Changes = {
  isRegistrationClosed: z.boolean().optional(),
  roomQuota: z.number().min(0).nullish(),
};

export async function updatePlatformSettings(
  context: Context,
  input: UpdatePlatformSettingsInput,
): Promise<PlatformSettings> {
  const { db, services } = context;
  const { isRegistrationClosed, roomQuota } = readInput(Changes, input);
  if (isRegistrationClosed === false && !services.settings.config.registration) {
    const message = 'This server\'s usher.yml says "registration: false", so it stays closed.';
    throw new UsherError('CONFLICT', 'CLOSED_BY_OPERATOR', message, {
      field: 'isRegistrationClosed',
    });
  }
  await db.query(`SELECT pg_advisory_xact_lock(${LOCK})`);
  await db.query(
    `UPDATE platform_settings SET is_registration_closed = coalesce($1, is_registration_closed),
                                  room_quota = CASE WHEN $2 THEN $3 ELSE room_quota END`,
    [isRegistrationClosed, roomQuota !== undefined, roomQuota],
  );
  return loadPlatformSettings(context);
}
