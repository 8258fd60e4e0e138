import { outcome, useRooms } from '../../../support/rooms';
import { TestServer, useServer } from '../../../support/server';
import { atOnce, tally } from '../../accounts/support';
import { SECRET, useLiveKit, verify } from './livekit';
import { ALL, SILENT } from './support';

const liveKit = useLiveKit();
// Without a worker, nothing corrects a token that grants too much.
const server = useServer(() => ({
  env: { ...liveKit.env, USHER_RATE_LIMITS: 'on', USHER_WORKER: 'off' },
}));
const newRoom = useRooms(server);

const ask = (caller, roomId) =>
  caller.mutate('createMediaToken', { roomId }, 'url token expiresIn sources');

/** What a new token lets its holder publish on LiveKit, which the payload must tell truly. */
async function publishable(caller, roomId) {
  const { token, sources } = (await ask(caller, roomId)).data.createMediaToken;
  await liveKit.connect(token);
  expect(liveKit.sourcesOf(roomId, caller)).toEqual(sources.toSorted());
  return sources.toSorted();
}

test('a token opens one room for one account for a minute, and grants nothing else', async () => {
  const { roomId, candidate } = await newRoom();

  const payload = (await ask(candidate, roomId.toUpperCase())).data.createMediaToken;

  const { exp, nbf, ...claims } = await verify(payload.token);
  expect(claims).toEqual({
    iss: 'test-key',
    sub: candidate.id,
    name: candidate.username,
    video: {
      roomJoin: true,
      room: roomId,
      canSubscribe: true,
      canPublish: true,
      canPublishSources: ['microphone', 'camera', 'screen_share', 'screen_share_audio'],
      canPublishData: false,
      canUpdateOwnMetadata: false,
    },
  });
  expect([59, 60]).toContain(exp - nbf);
  expect(payload.expiresIn).toBe(60);
  expect(payload.url).toBe(liveKit.env.USHER_LIVEKIT_URL.replace('http:', 'ws:'));
  const records = JSON.stringify([server.logs, await server.events()]);
  for (const secret of [payload.token, SECRET]) expect(records).not.toContain(secret);
});

test('both seats may publish audio, video and a screen, and an observer only listens', async () => {
  const { roomId, host, candidate, observer } = await newRoom();

  expect(await publishable(host, roomId)).toEqual(ALL);
  expect(await publishable(candidate, roomId)).toEqual(ALL);
  expect(await publishable(observer, roomId)).toEqual([]);
});

test('a host who observes only listens', async () => {
  const { roomId, host } = await newRoom();
  await host.did('assignParticipantRole', { roomId, userId: host.id, role: 'OBSERVER' });

  expect(await publishable(host, roomId)).toEqual([]);
});

test("a mute withholds the microphone, and a shared screen's sound", async () => {
  const { roomId, host, candidate } = await newRoom();
  await host.did('muteParticipant', { roomId, userId: candidate.id });

  expect(await publishable(candidate, roomId)).toEqual(SILENT);
});

test('a mute earlier in the same request already counts', async () => {
  const { roomId, host } = await newRoom();

  const { before, after } = await host.data(`mutation {
    before: createMediaToken(input: { roomId: "${roomId}" }) { sources }
    muteParticipant(input: { roomId: "${roomId}", userId: "${host.id}" }) { __typename }
    after: createMediaToken(input: { roomId: "${roomId}" }) { sources }
  }`);

  expect(before.sources).toContain('MICROPHONE');
  expect(after.sources).toEqual(SILENT);
});

test('whoever is not taking part gets no token', async () => {
  const { roomId, host, candidate, observer, stranger } = await newRoom();
  await host.did('kickParticipant', { roomId, userId: candidate.id });
  await observer.did('leaveRoom', { roomId });
  await host.did('leaveRoom', { roomId });

  for (const caller of [candidate, observer, stranger, await server.account('ADMIN')]) {
    expect(await outcome(ask(caller, roomId))).toBe('FORBIDDEN/NOT_A_MEMBER');
  }
  expect(await outcome(ask(host, roomId))).toBe('FORBIDDEN/MISSING_CAPABILITY');
  expect(await outcome(ask(host, 'no id'))).toBe('FORBIDDEN/NOT_A_MEMBER');
  expect((await ask(server.client(), roomId)).status).toBe(401);
});

test('a finished room gives no token', async () => {
  const { roomId, host, observer } = await newRoom();
  await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });

  expect(await outcome(ask(host, roomId))).toBe('FORBIDDEN/ROOM_FINISHED');
  expect(await outcome(ask(observer, roomId))).toBe('FORBIDDEN/ROOM_FINISHED');
});

test('an account gets 30 tokens a minute', async () => {
  const { roomId, inviteCode, host } = await newRoom();
  const eager = await server.account();
  await eager.did('joinRoom', { inviteCode });

  expect(tally(await atOnce(32, () => ask(eager, roomId)))).toEqual({
    OK: 30,
    TOO_MANY_ATTEMPTS: 2,
  });
  expect(await outcome(ask(host, roomId))).toBe('ok');
});

test.each(['USHER_LIVEKIT_URL', 'USHER_LIVEKIT_API_KEY', 'USHER_LIVEKIT_API_SECRET'])(
  'without %s, the answer names it',
  async (setting) => {
    const { roomId, host } = await newRoom();
    const env = { ...liveKit.env, [setting]: '', USHER_WORKER: 'off' };
    const unset = await new TestServer().start({
      env: { ...env, DATABASE_URL: server.databaseUrl },
    });

    const { error } = await ask(unset.client(host.token), roomId).finally(() => unset.stop());

    expect(error).toEqual({ code: 'SERVICE_UNAVAILABLE', reason: 'NOT_CONFIGURED', setting });
  },
);
