import { createTestDatabase } from '../../support/database';
import { TestServer } from '../../support/server';
import { refresh, VIEWER } from './support';

const servers = [new TestServer(), new TestServer()];
let database;

beforeAll(async () => {
  database = await createTestDatabase();
  const options = { env: { DATABASE_URL: database.url }, isDemo: true };
  await Promise.all(servers.map((server) => server.start(options)));
});
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  await database.drop();
});

test('of two servers that start at once, one migrates and makes the key and the demo', async () => {
  expect(servers.filter(({ server }) => server.core.migrated.length > 0)).toHaveLength(1);
  expect(await servers[0].sql('SELECT FROM signing_keys')).toHaveLength(1);
  expect(await servers[0].sql(`SELECT FROM rooms WHERE name = 'Demo interview'`)).toHaveLength(1);
});

test("each accepts the other's tokens", async () => {
  for (const [issuer, other] of [servers, servers.toReversed()]) {
    const { id, token, refreshToken } = await issuer.account();

    expect(await other.client(token).data(VIEWER)).toEqual({ viewer: { id } });
    expect((await refresh(other, refreshToken)).errors).toBeUndefined();
  }
});
