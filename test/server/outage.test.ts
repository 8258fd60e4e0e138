import { createTestDatabase } from '../support/database';
import { staffedRoom } from '../support/rooms';
import { eventually, PASSWORD, TestServer } from '../support/server';
import { proxyDatabase } from './support/database-proxy';

const server = new TestServer();
let database, proxy;
beforeAll(async () => {
  database = await createTestDatabase();
  proxy = await proxyDatabase(database.url);
  await server.start({ env: { DATABASE_URL: proxy.url, USHER_RATE_LIMITS: 'on' } });
});
afterAll(async () => {
  await server.stop();
  proxy.close();
  await database.drop();
});

const statusOf = async (path) => (await fetch(server.url + path)).status;

test('without its database the server answers 503, stays alive, and recovers', async () => {
  const { roomId, host } = await staffedRoom(server);
  const CHAT = `subscription { chatMessageSent(roomId: "${roomId}") { text } }`;
  const chat = host.stream(CHAT);
  await server.listening(`chat:${roomId}`);
  await host.data('{ viewer { id } }');
  expect(await statusOf('/readyz')).toBe(200);

  proxy.cut();
  for (const { status, data, error } of [
    await host.send('query During { viewer { id } }'),
    await host.mutate('lockEditor', { roomId }),
    await host.mutate('login', { identifier: host.username, password: PASSWORD }),
  ]) {
    expect([status, data, error.code]).toEqual([503, undefined, 'SERVICE_UNAVAILABLE']);
  }
  expect((await host.stream(CHAT).next()).error.code).toBe('SERVICE_UNAVAILABLE');
  expect([await statusOf('/healthz'), await statusOf('/readyz')]).toEqual([200, 503]);

  proxy.mend();
  await eventually(async () => expect(await statusOf('/readyz')).toBe(200));
  await host.did('sendChatMessage', { roomId, text: 'Back' });
  expect(await chat.next()).toEqual({ data: { chatMessageSent: { text: 'Back' } } });
  expect(await server.events(`data->>'operationName' = 'During'`)).toMatchObject([
    { type: 'platform.read.rejected' },
  ]);
});
