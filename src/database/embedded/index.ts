import { mkdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import { SetupError } from '../../errors/setup-error';
import { clusterIn, isCluster } from './cluster';
import { tryLockFolder } from './folder-lock';
import { poll } from './poll';
import { findRunningServer, startServer, type EmbeddedPostgres } from './server';

export type { EmbeddedPostgres };

/**
 * Starts PostgreSQL on the cluster in `<dataDir>/postgres`, which is created on first use.
 * When a live process already runs that cluster, joins its server, and `stop` leaves it running.
 */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  if (process.platform !== 'linux' && process.platform !== 'darwin') {
    throw new SetupError(
      `There is no embedded PostgreSQL for ${process.platform}. Set DATABASE_URL to a PostgreSQL server.`,
    );
  }
  const folder = resolve(dataDir);
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return await poll(
      () => startOrJoin(folder),
      'another process holds the folder, but its server does not answer',
    );
  } catch (cause) {
    if (cause instanceof SetupError) throw cause;
    throw new SetupError(
      `Cannot start the embedded PostgreSQL in ${folder}: ${firstLine(cause)}. ` +
        'To use another folder or server, set USHER_DATA_DIR or DATABASE_URL.',
      { cause },
    );
  }
}

/** @throws SetupError unless an earlier start has made the cluster. */
export function requireCluster(dataDir: string): void {
  if (isCluster(clusterIn(dataDir))) return;
  throw new SetupError(
    `There is no database in ${resolve(dataDir)}. Set the server's DATABASE_URL or USHER_DATA_DIR.`,
  );
}

async function startOrJoin(dataDir: string): Promise<EmbeddedPostgres | undefined> {
  // No child inherits this lock, so it is held exactly as long as the server's owner lives.
  const ownership = await tryLockFolder(dataDir);
  if (!ownership) {
    const url = await findRunningServer(clusterIn(dataDir));
    return url === undefined ? undefined : { url, stop: () => Promise.resolve() };
  }
  try {
    const server = await startServer(dataDir);
    const released = server.ended.then(() => ownership.close());
    return { url: server.url, stop: () => server.stop().then(() => released) };
  } catch (error) {
    await ownership.close();
    throw error;
  }
}

function firstLine(error: unknown): string {
  return String(error)
    .replace(/^\w*Error: /, '')
    .replace(/\.?(\n.*)?$/s, '');
}
