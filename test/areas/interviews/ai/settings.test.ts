import { askModel } from '../../../../src/areas/interviews/ai/tasks';
import { newRoom, outcome, readRoom } from '../../../support/rooms';
import { TestServer } from '../../../support/server';
import { askAnswer, chat, hint, settled, useModel } from './model';

jest.setTimeout(60_000);

const model = useModel();
const servers = [];
afterEach(async () => {
  for (const server of servers.splice(0)) await server.stop();
});

async function start(env) {
  servers.unshift(new TestServer());
  return servers[0].start({ env: { ...model.env, ...env } });
}

async function aiRoom(server) {
  const user = await server.account();
  return { user, ...(await newRoom(user, { mode: 'AI' })) };
}

test.each(['USHER_AI_URL', 'USHER_AI_MODEL'])(
  'without %s, requests name it and chat goes on',
  async (setting) => {
    const { user, roomId } = await aiRoom(await start({ [setting]: '' }));
    const peerRoom = await newRoom(user);
    for (const name of ['requestHint', 'requestReview']) {
      const { error } = await user.mutate(name, { roomId: peerRoom.roomId });
      expect(error).toEqual({ code: 'SERVICE_UNAVAILABLE', reason: 'NOT_CONFIGURED', setting });
    }
    expect(await chat(user, roomId, 'Hello')).toMatchObject({
      text: null,
      failure: { reason: 'NOT_CONFIGURED', message: expect.stringContaining(setting) },
    });
    expect(await readRoom(user, roomId, 'messages { nodes { text } }')).toEqual({
      messages: { nodes: [{ text: 'Hello' }] },
    });
    expect(model.requests).toEqual([]);
  },
);

test("an account's allowance covers all its rooms, nobody else's, and never stops its chat", async () => {
  const server = await start({ USHER_RATE_LIMITS: 'on', USHER_AI_REQUESTS_PER_HOUR: '2' });
  const [{ user, roomId }, other] = [await aiRoom(server), await aiRoom(server)];
  const peerRoom = await newRoom(user);
  expect(await outcome(user.mutate('requestReview', { roomId: peerRoom.roomId }))).toBe(
    'CONFLICT/NO_CODE',
  );
  await hint(user, peerRoom.roomId);
  expect((await chat(user, roomId, 'One')).status).toBe('DONE');

  const { error } = await user.mutate('requestHint', { roomId });
  expect(error).toMatchObject({ code: 'RATE_LIMITED', retryAfter: expect.any(Number) });
  expect((await chat(user, roomId, 'Two')).failure.reason).toBe('RATE_LIMITED');
  expect((await hint(other.user, other.roomId)).status).toBe('DONE');
  expect(model.requests).toHaveLength(3);
});

test('an answer that stalls half-way times out', async () => {
  const { user, roomId } = await aiRoom(await start({ USHER_AI_TIMEOUT_SECONDS: '1' }));
  model.script = [(response) => response.write('{"choices":')];
  expect((await hint(user, roomId)).failure.reason).toBe('MODEL_TIMED_OUT');
});

test('the key is optional, and the URL may be the whole endpoint with a query', async () => {
  const USHER_AI_URL = `${model.env.USHER_AI_URL}/chat/completions/?api-version=1`;
  const { user, roomId } = await aiRoom(await start({ USHER_AI_URL, USHER_AI_KEY: '' }));
  await hint(user, roomId);
  expect(model.requests[0].path).toBe('/v1/chat/completions?api-version=1');
  expect(model.requests[0].headers).not.toHaveProperty('authorization');
});

test('a stopping worker leaves its answer pending, and one that gives up fails it', async () => {
  const server = await start({ USHER_WORKER: 'off' });
  const { user, roomId } = await aiRoom(server);
  const { hint } = await user.did('requestHint', { roomId }, 'hint { id }');
  const { services } = server.server.core;
  const job = { answerId: hint.id, scene: '', tries: 0 };

  const stopping = new AbortController();
  model.script = [() => stopping.abort()];
  await expect(
    askModel.run(services, job, { number: 1, signal: stopping.signal }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect((await askAnswer(user, hint.id)).data.aiAnswer.status).toBe('PENDING');

  await askModel.giveUp(services, job, new Error('The worker died.'));
  expect((await settled(user, hint.id)).failure.reason).toBe('INTERRUPTED');
});
