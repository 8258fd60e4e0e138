import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../src/database/embedded';
import { SUPERUSER } from '../../src/database/embedded/cluster';
import { createOwner } from './database';

declare global {
  /** Jest shares globals, but not modules, between its setup and its teardown. */
  var stopTestPostgres: (() => Promise<void>) | undefined;
}

/** Gives the run one PostgreSQL server, on which each test file makes its own databases. */
export default async function startPostgres() {
  if (process.env.DATABASE_URL) {
    process.env.USHER_TEST_POSTGRES_URL = process.env.DATABASE_URL;
    // No server that a test starts may inherit the real database.
    delete process.env.DATABASE_URL;
  }
  const stopEmbedded = process.env.USHER_TEST_POSTGRES_URL ? undefined : await startEmbedded();
  const dropOwner = await createOwner(process.env.USHER_TEST_POSTGRES_URL);
  globalThis.stopTestPostgres = async () => {
    try {
      await dropOwner?.();
    } finally {
      await stopEmbedded?.();
    }
  };
}

async function startEmbedded() {
  const dataDir = await mkdtemp(join(tmpdir(), 'usher-test-'));
  const postgres = await startEmbeddedPostgres(dataDir);
  process.env.USHER_TEST_POSTGRES_URL = postgres.url.replace('//usher@', `//${SUPERUSER}@`);
  return async () => {
    delete process.env.USHER_TEST_POSTGRES_URL;
    await postgres.stop();
    await rm(dataDir, { recursive: true, force: true });
  };
}
