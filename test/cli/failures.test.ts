import { once } from 'node:events';
import { createServer } from 'node:net';
import { useCli } from '../support/cli';
import { createTestDatabase } from '../support/database';

const cli = useCli();

async function holdPort() {
  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  return { port: holder.address().port, release: () => once(holder.close(), 'close') };
}

/** The lines with which `usher serve` gives up. */
async function complaints(env, args = []) {
  const { code, stdout, stderr } = await cli.run(['serve', ...args], { env });
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).not.toContain('hunter2');
  return stderr.trimEnd().split('\n');
}

test('a busy port gives one line', async () => {
  const [database, { port, release }] = await Promise.all([createTestDatabase(), holdPort()]);
  try {
    expect(await complaints({ DATABASE_URL: database.url, PORT: String(port) })).toEqual([
      expect.stringContaining(`Port ${port} on 127.0.0.1 is already in use`),
    ]);
  } finally {
    await Promise.all([release(), database.drop()]);
  }
});

test('a database that refuses the connection gives one line', async () => {
  const { port, release } = await holdPort();
  await release();

  expect(
    await complaints({ DATABASE_URL: `postgres://usher:hunter2@127.0.0.1:${port}/usher` }),
  ).toEqual([expect.stringMatching(/ECONNREFUSED.*DATABASE_URL/)]);
});

test('a database that does not exist gives one line', async () => {
  const database = await createTestDatabase();
  await database.drop();

  expect(await complaints({ DATABASE_URL: database.url })).toEqual([
    expect.stringMatching(/usher_test_\w+" does not exist.*DATABASE_URL/),
  ]);
});

test('a malformed DATABASE_URL gives one line', async () => {
  expect(
    await complaints({ DATABASE_URL: 'postgres://usher:hunter2@127.0.0.1:port/usher' }),
  ).toEqual([expect.stringMatching(/Invalid URL.*DATABASE_URL/)]);
});

test('each wrong setting gets a line of its own', async () => {
  const env = { PORT: 'eighty', DATABASE_URL: 'hunter2', USHER_RATE_LIMITS: 'maybe' };

  expect(await complaints(env)).toEqual([
    'PORT must be a whole number from 0 to 65535.',
    expect.stringMatching(/^DATABASE_URL must look like/),
    'USHER_RATE_LIMITS must be "on" or "off".',
  ]);
});

test('the demo refuses to listen beyond loopback', async () => {
  expect(await complaints({ HOST: '0.0.0.0' }, ['--demo'])).toEqual([
    expect.stringContaining('loopback only'),
  ]);
});
