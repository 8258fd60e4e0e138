import { mkdtemp, readFile, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import { startEmbeddedPostgres } from '../../../src/database/embedded';
import { clusterIn, pidFileOf } from '../../../src/database/embedded/cluster';

/**
 * A PostgreSQL that a file may stop as it likes. Each start has a new socket. `url` leads there at
 * once, and `lateUrl` only after `letLateIn`, for a client that is to miss something.
 */
export function useOwnPostgres() {
  let folder, running;
  const urlThrough = (name) =>
    `postgresql://usher@${encodeURIComponent(join(folder, name))}:5432/usher?sslmode=disable`;
  async function link(name) {
    await rm(join(folder, name), { force: true });
    await symlink(new Client(running.url).host, join(folder, name));
  }

  const postgres = {
    get url() {
      return urlThrough('now');
    },
    get lateUrl() {
      return urlThrough('late');
    },
    async start() {
      running = await startEmbeddedPostgres(folder);
      await link('now');
    },
    letLateIn: () => link('late'),
    stop: () => running.stop(),
    /** PostgreSQL's immediate shutdown: it writes no checkpoint, and must recover from its log. */
    async crash() {
      process.kill(parseInt(await readFile(pidFileOf(clusterIn(folder)), 'utf8')), 'SIGQUIT');
      await running.stop();
    },
  };

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'usher-own-'));
    await postgres.start();
    await postgres.letLateIn();
  });
  afterAll(async () => {
    await postgres.stop();
    await rm(folder, { recursive: true, force: true });
  });
  return postgres;
}
