import { Logger, runMigrations, type SharedOptions } from 'graphile-worker';
import { Pool } from 'pg';
import type { Link } from '../link';

export function createQueuePool(link: Link, max: number, onError: (error: unknown) => void): Pool {
  return new Pool({ ...link.configFor('usher queue'), max })
    .on('error', onError)
    .on('connect', (client) => client.on('error', onError));
}

/** Passes on graphile-worker's errors. Its other messages are about single jobs. */
export function queueLogger(onError: (error: unknown) => void): SharedOptions['logger'] {
  return new Logger(() => (level, message) => {
    if (String(level) === 'error') onError(message);
  });
}

/** Installs or upgrades graphile-worker's own schema, one replica at a time. */
export async function migrateQueue(link: Link, onError: (error: unknown) => void): Promise<void> {
  const pgPool = createQueuePool(link, 2, onError);
  const lock = await pgPool.connect();
  try {
    await lock.query(`SELECT pg_advisory_lock(hashtext('usher queue migrations'))`);
    await runMigrations({ pgPool, logger: queueLogger(onError) });
  } finally {
    lock.release();
    await pgPool.end();
  }
}
