import { proxyDatabase } from '../server/support/database-proxy';
import { askRoom, newRoom } from '../support/rooms';
import { eventually } from '../support/eventually';
import { followChat, say } from './support/chat';
import { readiness, TIMEOUT_MS, useDeployment } from './support/deployment';

jest.setTimeout(TIMEOUT_MS);

const deployment = useDeployment();
let proxy;
beforeAll(async () => (proxy = await proxyDatabase(deployment.databaseUrl)));
afterAll(() => {
  proxy.cut();
  proxy.close();
});

test('connections that fall silent are replaced, and their requests get 503', async () => {
  const usher = await deployment.serve({ DATABASE_URL: proxy.url });
  const host = await usher.account();
  const { roomId } = await newRoom(host);
  const hearOld = await followChat(host, roomId);

  proxy.silence();
  let answer;
  void say(host, roomId, 'Unheard').then((result) => (answer = result));
  await eventually(() => expect(answer?.status).toBe(503), 40_000);

  await eventually(async () => expect(await readiness(usher)).toBe(200));
  expect((await askRoom(host, roomId, 'id')).status).toBe(200);
  await say(host, roomId, 'Back');
  // It was either idle or in the middle of a read. What it must not do is stay silent.
  expect(['Back', 'DATABASE_UNAVAILABLE']).toContain(await hearOld());

  const hearNew = await followChat(host, roomId);
  await say(host, roomId, 'Again');
  expect(await hearNew()).toBe('Again');
  expect((await usher.stop()).code).toBe(0);
});
