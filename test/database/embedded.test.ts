import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from 'typeorm';
import { startEmbeddedPostgres } from '../../src/database/embedded';
import { SetupError } from '../../src/errors/setup-error';
import { createTestDatabase } from '../support/database';
import {
  afterTest,
  asRoot,
  install,
  newFolder,
  nextMessage,
  NOBODY,
  query,
  recall,
  remember,
  spawnHost,
  startHost,
  withoutNamespaces,
} from './embedded-support';

const modeOf = (path: string) => fs.statSync(path).mode & 0o777;
const pidFile = (dataDir: string) => join(dataDir, 'postgres', 'postmaster.pid');
const serverPid = (dataDir: string) => parseInt(fs.readFileSync(pidFile(dataDir), 'utf8'));
const socketFolder = (url: string) => decodeURIComponent(new URL(url).hostname);

async function until(condition: () => boolean) {
  while (!condition()) await sleep(10);
}

async function start(dataDir: string) {
  const postgres = await startEmbeddedPostgres(dataDir);
  afterTest(postgres.stop);
  return postgres;
}

describe('a cluster in a long path with spaces and quotes', () => {
  let dataDir: string;
  beforeAll(async () => {
    dataDir = join(newFolder(), `it's "my" $data, é`, 'long'.repeat(40));
    const postgres = await startEmbeddedPostgres(dataDir);
    await remember(postgres.url);
    await postgres.stop();
  });

  test('is private, durable, closed to TCP, and folds case beyond ASCII', async () => {
    const { url } = await start(dataDir);
    const [facts] = await query(
      url,
      `SELECT current_database() AS name, lower('ÉΩЖ'), 'Ärger' ILIKE 'ä%' AS matches,
              current_setting('fsync') AS fsync, current_setting('listen_addresses') AS tcp`,
    );
    expect(facts).toEqual({ name: 'usher', lower: 'éωж', matches: true, fsync: 'on', tcp: '' });
    expect([modeOf(dataDir), modeOf(socketFolder(url))]).toEqual([0o700, 0o700]);
  });

  test('has a URL that TypeORM accepts', async () => {
    const { url } = await start(dataDir);
    const source = await new DataSource({ type: 'postgres', url }).initialize();
    afterTest(() => source.destroy());
    expect(await source.query('SELECT note FROM notes')).toEqual([{ note: 'kept' }]);
  });

  test('is shared with a second process, which cannot stop it', async () => {
    const owner = await startHost([dataDir]);
    const guest = await start(dataDir);
    await guest.stop();
    expect(guest.url).toBe(owner.url);
    expect(await recall(owner.url)).toBe('kept');
  });

  test("outlasts a Ctrl-C to Node's process group", async () => {
    const { child, url } = await startHost([dataDir]);
    process.kill(-child.pid!, 'SIGINT');
    expect(await nextMessage(child)).toBe('interrupted');
    expect(await recall(url)).toBe('kept');
  });

  test('leaves no server and no socket when Node is killed', async () => {
    const { child, url } = await startHost([dataDir]);
    child.kill('SIGKILL');
    await until(() => !fs.existsSync(pidFile(dataDir)) && !fs.existsSync(socketFolder(url)));
    await expect(recall(url)).rejects.toThrow('ENOENT');
  });

  test.each([[['Node']], [['postgres']], [['postgres', 'Node']]])(
    'starts with its data straight after kill -9 of %j',
    async (victims) => {
      const { child, url } = await startHost([dataDir]);
      await query(url, 'CREATE TABLE latest AS SELECT 1 AS one');
      const exited = once(child, 'exit');
      if (victims.includes('postgres')) process.kill(serverPid(dataDir), 'SIGKILL');
      if (victims.includes('Node') && child.kill('SIGKILL')) await exited;
      const next = await start(dataDir);
      expect(await query(next.url, 'SELECT one FROM latest')).toEqual([{ one: 1 }]);
      await query(next.url, 'DROP TABLE latest');
    },
  );

  test('waits for an earlier server that is slow to shut down', async () => {
    const { child } = await startHost([dataDir]);
    const earlier = serverPid(dataDir);
    process.kill(earlier, 'SIGSTOP');
    child.kill('SIGKILL');
    await once(child, 'exit');
    const starting = start(dataDir);
    await sleep(300);
    const pidMeanwhile = serverPid(dataDir);
    process.kill(earlier, 'SIGCONT');
    expect(await recall((await starting).url)).toBe('kept');
    expect(pidMeanwhile).toBe(earlier);
  });

  test('ignores a stale pid file whose pid now belongs to another process', async () => {
    const bystander = await startHost([newFolder()]);
    fs.writeFileSync(pidFile(dataDir), `${bystander.child.pid}\n`);
    expect(await recall((await start(dataDir)).url)).toBe('kept');
    expect(await bystander.stop()).toEqual([0, null]);
  });

  test("reports PostgreSQL's own complaint in one line, and starts once it is mended", async () => {
    const settings = join(dataDir, 'postgres', 'postgresql.auto.conf');
    fs.writeFileSync(settings, 'max_connections = many\n');
    await expect(start(dataDir)).rejects.toThrow(/^Cannot start .*auto\.conf" contains errors.*$/);
    fs.writeFileSync(settings, '');
    expect(await recall((await start(dataDir)).url)).toBe('kept');
  });
});

describe('a first start', () => {
  test('by several processes at once makes one server', async () => {
    const dataDir = join(newFolder(), 'data');
    const hosts = await Promise.all([1, 2, 3].map(() => startHost([dataDir])));
    await remember(hosts[0]!.url);
    expect(await Promise.all(hosts.map(({ url }) => recall(url)))).toEqual(Array(3).fill('kept'));
  });

  test('that was killed during initdb is made again', async () => {
    const dataDir = newFolder();
    const { child } = spawnHost([dataDir]);
    await until(() => fs.existsSync(join(dataDir, 'postgres.new', 'global', 'pg_control')));
    child.kill('SIGKILL');
    expect(await query((await start(dataDir)).url, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
    expect(fs.readdirSync(dataDir)).toEqual(['postgres']);
  });

  test("refuses to replace someone's files", async () => {
    const file = join(newFolder(), 'postgres', 'thesis.txt');
    fs.mkdirSync(dirname(file));
    fs.writeFileSync(file, 'mine');
    await expect(start(join(file, '../..'))).rejects.toThrow('not a PostgreSQL cluster');
    await expect(start(file)).rejects.toThrow(SetupError);
    expect(fs.readFileSync(file, 'utf8')).toBe('mine');
  });

  test('on Windows asks for DATABASE_URL', async () => {
    const { platform } = process;
    Object.defineProperty(process, 'platform', { value: 'win32' });
    const starting = startEmbeddedPostgres(newFolder());
    Object.defineProperty(process, 'platform', { value: platform });
    await expect(starting).rejects.toThrow(/win32.*Set DATABASE_URL/);
  });
});

asRoot('accounts', () => {
  test('an ordinary user runs it from a read-only install, and root can take a turn', async () => {
    const home = newFolder();
    fs.chownSync(home, NOBODY, NOBODY);
    const dataDir = join(home, 'data');
    const user = await startHost([dataDir, String(NOBODY)], { program: install() });
    await remember(user.url);
    await user.stop();
    expect(await recall((await start(dataDir)).url)).toBe('kept');
    expect(fs.statSync(pidFile(dataDir)).uid).toBe(NOBODY);
  });

  test('root without user namespaces runs it inside a closed folder, which stays closed', async () => {
    const path = [withoutNamespaces()];
    const [fresh, existing] = [newFolder(), newFolder()];
    await (await start(existing)).stop();
    for (const dataDir of [fresh, existing]) {
      const host = await startHost([dataDir], { path });
      await remember(host.url);
      expect(fs.statSync(pidFile(dataDir)).uid).toBe(NOBODY);
      await host.stop();
      expect(await recall((await start(dataDir)).url)).toBe('kept');
      expect([modeOf(dataDir), fs.statSync(dataDir).uid]).toEqual([0o700, 0]);
    }
  });
});

test('each test database is separate, and can be dropped', async () => {
  const [first, second] = await Promise.all([createTestDatabase(), createTestDatabase()]);
  afterTest(first.drop, second.drop);
  await remember(first.url);
  await expect(recall(second.url)).rejects.toThrow('relation "notes" does not exist');
  await first.drop();
  await expect(recall(first.url)).rejects.toThrow(/database .* does not exist/);
});
