import { setTimeout as sleep } from 'node:timers/promises';
import { Client as Postgres } from 'pg';
import { newRoom } from '../support/rooms';
import { eventually } from '../support/eventually';
import { say } from './support/chat';
import {
  blocksOne,
  complaintsOf,
  readiness,
  TIMEOUT_MS,
  useDeployment,
} from './support/deployment';
import { expectNothingLost, labelsOf, startLoad, startWriting } from './support/load';
import { bareSocket } from './support/socket';

jest.setTimeout(TIMEOUT_MS);

const deployment = useDeployment();

async function serveRoom() {
  const usher = await deployment.serve();
  const host = await usher.account();
  return { usher, host, roomId: (await newRoom(host)).roomId };
}

test('SIGTERM under load answers all that it has begun, and stores the audit row of each', async () => {
  const { usher, host, roomId } = await serveRoom();
  const writing = startWriting(host, [roomId]);
  const reading = startLoad(4, (label) => host.send(`query ${label} { viewer { id } }`));
  await Promise.all([writing.sees(200, 10), reading.sees(200, 40)]);

  const exit = await usher.stop();

  const [writes, reads] = await Promise.all([writing.stop(), reading.stop()]);
  expect([exit.code, complaintsOf(exit)]).toEqual([0, []]);
  await expectNothingLost(deployment.sql, writes);
  expect(await deployment.sql('SELECT FROM chat_messages')).toHaveLength(labelsOf(writes).length);
  const audited = await deployment.sql(
    `SELECT data->>'operationName' AS label FROM events WHERE type = 'platform.read.approved'`,
  );
  expect(audited.map(({ label }) => label).sort()).toEqual(labelsOf(reads).sort());
});

test('SIGTERM waits for audit rows that are slow to store', async () => {
  const usher = await deployment.serve();
  const user = await usher.account();
  const blocker = new Postgres(deployment.databaseUrl);
  await blocker.connect();
  await blocker.query('BEGIN; LOCK events IN SHARE MODE');
  // The first row's batch waits for the lock, and the second row for that batch.
  await user.data('query Slow { viewer { id } }');
  await blocksOne(blocker);
  await user.data('query Slow { viewer { id } }');

  const exited = usher.stop();
  await eventually(() => expect(readiness(usher)).rejects.toThrow());
  await Promise.race([exited, sleep(2000)]);
  await blocker.end();

  expect((await exited).code).toBe(0);
  const SLOW = `SELECT FROM events WHERE data->>'operationName' = 'Slow'`;
  expect(await deployment.sql(SLOW)).toHaveLength(2);
});

test('a write that is stuck and a socket that is deaf cannot keep the process alive', async () => {
  const { usher, host, roomId } = await serveRoom();
  const deaf = await bareSocket(host);
  deaf.pause();
  const blocker = new Postgres(deployment.databaseUrl);
  await blocker.connect();
  try {
    await blocker.query(`BEGIN; SELECT FROM rooms WHERE id = '${roomId}' FOR UPDATE`);
    const answer = say(host, roomId, 'Stuck').catch(() => 'none');
    await blocksOne(blocker);

    let exit;
    void usher.stop().then((result) => (exit = result));

    await eventually(() => expect(exit?.code).toBe(0), 40_000);
    expect(await answer).toBe('none');
  } finally {
    deaf.terminate();
    await blocker.end();
  }
  expect(await deployment.sql(`SELECT FROM chat_messages WHERE text = 'Stuck'`)).toEqual([]);
});
