import { askRoom, newRoom, outcome, readRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer({ env: { USHER_RATE_LIMITS: 'on' } });
const staffed = useRooms(server);

const join = async (who, inviteCode, role?) =>
  (await who.did('joinRoom', { inviteCode, role }, 'room { myRole }')).room.myRole;
const tryJoin = (who, inviteCode, role?) => outcome(who.mutate('joinRoom', { inviteCode, role }));
const PREVIEW = `query ($inviteCode: String!) {
  roomPreview(inviteCode: $inviteCode) { name host { id } participantCount freeSeats }
}`;

test('a joiner gets the role asked for, else the first that is free', async () => {
  const { roomId, inviteCode, host, candidate, observer, stranger } = await staffed();
  expect(await tryJoin(stranger, inviteCode, 'CANDIDATE')).toBe('CONFLICT/ROLE_TAKEN');
  for (const who of [host, candidate, observer]) await who.did('leaveRoom', { roomId });
  expect(await join(stranger, inviteCode, 'OBSERVER')).toBe('OBSERVER');
  expect(await join(observer, inviteCode)).toBe('INTERVIEWER');
  expect(await join(host, inviteCode)).toBe('CANDIDATE');
  expect(await join(candidate, inviteCode)).toBe('OBSERVER');
});

test('an AI room seats its host as candidate, and has no interviewer', async () => {
  const { host, stranger } = await staffed();
  const { roomId, inviteCode } = await newRoom(host, { mode: 'AI' });
  expect(await readRoom(host, roomId, 'myRole')).toEqual({ myRole: 'CANDIDATE' });
  expect(await tryJoin(stranger, inviteCode, 'INTERVIEWER')).toBe('BAD_USER_INPUT/NO_SUCH_SEAT');
  expect(await join(stranger, inviteCode)).toBe('OBSERVER');
  const promotion = { roomId, userId: stranger.id, role: 'INTERVIEWER' };
  expect(await outcome(host.mutate('assignParticipantRole', promotion))).toBe(
    'BAD_USER_INPUT/NO_SUCH_SEAT',
  );
  expect(await outcome(host.mutate('changeRoomPhase', { roomId, phase: 'WARMUP' }))).toBe('ok');
});

test('a code has no look-alikes, and may be typed in any case with spaces or dashes', async () => {
  const { inviteCode, stranger } = await staffed();
  expect(inviteCode).toMatch(/^[2-9A-HJKMNP-Z]{6}$/);
  const typed = ` ${inviteCode.slice(0, 3).toLowerCase()} - ${inviteCode.slice(3)}\n`;
  expect(await join(stranger, typed)).toBe('OBSERVER');
});

test('joining twice changes nothing', async () => {
  const { roomId, inviteCode, candidate } = await staffed();
  const stored = () => server.sql('SELECT * FROM rooms WHERE id = $1', [roomId]);
  const before = await stored();
  expect(await join(candidate, inviteCode, 'OBSERVER')).toBe('CANDIDATE');
  expect(await stored()).toEqual(before);
});

test('after the start newcomers observe, and who returns gets their seat if it is free', async () => {
  const { roomId, inviteCode, host, candidate, stranger } = await staffed();
  await host.did('changeRoomPhase', { roomId, phase: 'WARMUP' });
  await candidate.did('leaveRoom', { roomId });
  expect(await join(stranger, inviteCode, 'CANDIDATE')).toBe('OBSERVER');
  expect(await join(candidate, inviteCode)).toBe('CANDIDATE');
  await candidate.did('leaveRoom', { roomId });
  await host.did('assignParticipantRole', { roomId, userId: stranger.id, role: 'CANDIDATE' });
  expect(await join(candidate, inviteCode)).toBe('OBSERVER');
});

test('who left loses access at once, and returns still muted', async () => {
  const { roomId, inviteCode, host, candidate } = await staffed();
  const capabilities = async () =>
    (await readRoom(candidate, roomId, 'myCapabilities')).myCapabilities;
  await host.did('muteParticipant', { roomId, userId: candidate.id });
  await candidate.did('leaveRoom', { roomId });
  expect(await outcome(askRoom(candidate, roomId, 'id'))).toBe('FORBIDDEN/NOT_A_MEMBER');
  await join(candidate, inviteCode);
  expect(await capabilities()).not.toContain('media:audio');
  await host.did('unmuteParticipant', { roomId, userId: candidate.id });
  expect(await capabilities()).toContain('media:audio');
});

test('maxParticipants bounds those taking part, until the host lifts it', async () => {
  const { roomId, inviteCode, host, observer, stranger } = await staffed();
  const limit = (maxParticipants) =>
    outcome(host.mutate('updateRoomSettings', { roomId, maxParticipants }));
  expect(await limit(2)).toBe('CONFLICT/TOO_MANY_PARTICIPANTS');
  expect(await limit(3)).toBe('ok');
  await host.did('updateRoomSettings', { roomId, name: 'Renamed' });
  expect(await tryJoin(stranger, inviteCode)).toBe('CONFLICT/ROOM_FULL');
  await observer.did('leaveRoom', { roomId });
  expect(await tryJoin(stranger, inviteCode)).toBe('ok');
  expect(await tryJoin(observer, inviteCode)).toBe('CONFLICT/ROOM_FULL');
  expect(await limit(null)).toBe('ok');
  expect(await tryJoin(observer, inviteCode)).toBe('ok');
});

test('a rotated code stops working, and the new one previews the room', async () => {
  const { host, stranger } = await staffed();
  const { roomId, inviteCode } = await newRoom(host);
  const { room } = await host.did('rotateInviteCode', { roomId }, 'room { inviteCode }');
  expect(await tryJoin(stranger, inviteCode)).toBe('NOT_FOUND/INVALID_INVITE_CODE');
  expect((await stranger.data(PREVIEW, room)).roomPreview).toEqual({
    name: 'Interview',
    host: { id: host.id },
    participantCount: 1,
    freeSeats: ['CANDIDATE'],
  });
});

test('ten wrong codes, by preview or join, stop an account; right ones do not count', async () => {
  const { inviteCode, stranger } = await staffed();
  const guesser = await server.account();
  for (let round = 0; round < 12; round++) await guesser.data(PREVIEW, { inviteCode });
  for (let round = 0; round < 5; round++) {
    expect(await tryJoin(guesser, '000000')).toBe('NOT_FOUND/INVALID_INVITE_CODE');
    expect(await outcome(guesser.send(PREVIEW, { inviteCode: '000000' }))).toBe(
      'NOT_FOUND/INVALID_INVITE_CODE',
    );
  }
  expect(await guesser.mutate('joinRoom', { inviteCode })).toMatchObject({
    error: { code: 'RATE_LIMITED', retryAfter: expect.any(Number) },
  });
  expect(await tryJoin(stranger, inviteCode)).toBe('ok');
});

test('aliases give no more guesses', async () => {
  const guesser = await server.account();
  const fields = Array.from(
    { length: 15 },
    (_, n) => `a${n}: roomPreview(inviteCode: "0${n}") { name }`,
  );
  const { errors } = await guesser.send(`{ ${fields.join(' ')} }`);
  expect(errors.filter(({ extensions }) => extensions.code === 'NOT_FOUND')).toHaveLength(10);
  expect(errors.filter(({ extensions }) => extensions.code === 'RATE_LIMITED')).toHaveLength(5);
});

test('a burst of right codes is not mistaken for guessing', async () => {
  const { inviteCode, stranger } = await staffed();
  const fields = Array.from(
    { length: 15 },
    (_, n) => `a${n}: roomPreview(inviteCode: "${inviteCode}") { name }`,
  );
  const previews = await stranger.data(`{ ${fields.join(' ')} }`);
  expect(Object.values(previews)).toEqual(Array(15).fill({ name: 'Interview' }));
});

test('who was kicked cannot watch the room through its preview', async () => {
  const [host, guest] = [await server.account(), await server.account()];
  const { room } = await host.did(
    'createRoom',
    { name: 'Interview', mode: 'PEER' },
    'room { id inviteCode }',
  );
  await guest.did('joinRoom', { inviteCode: room.inviteCode });
  await host.did('kickParticipant', { roomId: room.id, userId: guest.id });
  expect((await guest.send(PREVIEW, room)).error.reason).toBe('KICKED');
});
