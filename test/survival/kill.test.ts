import { Client as Postgres } from 'pg';
import { newRoom } from '../support/rooms';
import { eventually } from '../support/eventually';
import { say } from './support/chat';
import { blocksOne, TIMEOUT_MS, useDeployment } from './support/deployment';
import { expectNothingLost, startWriting } from './support/load';

jest.setTimeout(TIMEOUT_MS);

const deployment = useDeployment();
const LEFT_BEHIND = `SELECT FROM pg_stat_activity
  WHERE datname = current_database() AND application_name LIKE 'usher%'`;
let usher, token, roomIds;

beforeAll(async () => {
  usher = await deployment.serve();
  const host = await usher.account();
  token = host.token;
  roomIds = [];
  while (roomIds.length < 3) roomIds.push((await newRoom(host)).roomId);
});

/** PostgreSQL may still be committing what the dead process last sent. */
const settled = () => eventually(async () => expect(await deployment.sql(LEFT_BEHIND)).toEqual([]));

test('kill -9 under a write load loses no acknowledged write, and each has its audit row', async () => {
  const load = startWriting(usher.client(token), roomIds);
  await load.sees(200, 150);

  await usher.stop('SIGKILL');

  const answers = await load.stop();
  await settled();
  await expectNothingLost(deployment.sql, answers);
});

test('the next process carries on, and a write that dies before its audit row leaves nothing', async () => {
  usher = await deployment.serve();
  const host = usher.client(token);
  const [roomId] = roomIds;
  await host.did('sendChatMessage', { roomId, text: 'Back' });
  const blocker = new Postgres(deployment.databaseUrl);
  await blocker.connect();
  await blocker.query('BEGIN; LOCK events IN SHARE MODE');
  const answer = say(host, roomId, 'Half done').catch(() => 'none');
  await blocksOne(blocker);

  await usher.stop('SIGKILL');
  await blocker.end();

  await settled();
  expect(await answer).toBe('none');
  expect(await deployment.sql(`SELECT FROM chat_messages WHERE text = 'Half done'`)).toEqual([]);
});
