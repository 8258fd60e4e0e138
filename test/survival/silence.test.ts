import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Client as Postgres } from 'pg';
import { askRoom, newRoom } from '../support/rooms';
import { eventually } from '../support/eventually';
import { followChat, say } from './support/chat';
import { readiness, TIMEOUT_MS, useDeployment } from './support/deployment';

jest.setTimeout(TIMEOUT_MS);

const deployment = useDeployment();
const pairs = [];
const relay = createServer({ allowHalfOpen: true }, (near) => {
  const { host, port } = new Postgres(deployment.databaseUrl);
  const far = connect(host.startsWith('/') ? { path: `${host}/.s.PGSQL.${port}` } : { host, port });
  for (const socket of [near, far]) socket.on('error', () => {});
  near.pipe(far).pipe(near);
  pairs.push({ near, far });
});
afterAll(() => relay.close());

/** As in a failover: the old connections never answer or close, and new ones work. */
function silence() {
  for (const { near, far } of pairs) {
    near.unpipe();
    far.unpipe().destroy();
  }
}

test('connections that fall silent are replaced, and their requests get 503', async () => {
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const { user, password, database } = new Postgres(deployment.databaseUrl);
  const login = [user, password ?? ''].map(encodeURIComponent).join(':');
  const usher = await deployment.serve({
    DATABASE_URL: `postgres://${login}@127.0.0.1:${relay.address().port}/${database}`,
  });
  const host = await usher.account();
  const { roomId } = await newRoom(host);
  const hear = await followChat(host, roomId);

  silence();
  try {
    let answer;
    void say(host, roomId, 'Unheard').then((result) => (answer = result));
    await eventually(() => expect(answer?.status).toBe(503), 40_000);

    await eventually(async () => expect(await readiness(usher)).toBe(200));
    expect((await askRoom(host, roomId, 'id')).status).toBe(200);
    await say(host, roomId, 'Back');
    expect(await hear()).toBe('Back');
    expect((await usher.stop()).code).toBe(0);
  } finally {
    for (const { near } of pairs) near.destroy();
  }
});
