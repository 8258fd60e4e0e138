import { PASSWORD } from '../../../support/server';
import { ALL, SILENT, useCalls } from './support';

const { liveKit, server, newRoom, newCall, connect, settled, nextCheck, comesToHave, jobsOf } =
  useCalls();

test('a kick removes that participant alone, revokes their tokens, and is on record', async () => {
  const { roomId, host, candidate, observer } = await newCall();
  const before = Date.now() / 1000;

  await host.did('kickParticipant', { roomId, userId: candidate.id });

  await settled(roomId);
  expect([...liveKit.room(roomId).keys()].sort()).toEqual([host.id, observer.id].sort());
  const [{ revokeTokenTs }] = liveKit.requestsFor(roomId, 'RemoveParticipant');
  expect(Number(revokeTokenTs)).toBeGreaterThanOrEqual(before);
  expect(Number(revokeTokenTs)).toBeLessThanOrEqual(Date.now() / 1000 + 1);
  expect(
    await server.events(`type = 'room.removeFromCall.approved' AND scope_id = $1`, [roomId]),
  ).toMatchObject([{ data: { userId: candidate.id } }]);
});

test('a host who leaves is removed, and may come back', async () => {
  const { roomId, inviteCode, host } = await newCall();

  await host.did('leaveRoom', { roomId });
  await comesToHave(roomId, host, null);

  await host.did('joinRoom', { inviteCode });
  await connect(roomId, host);
  await nextCheck(roomId);
  expect(liveKit.sourcesOf(roomId, host)).toEqual(ALL);
});

test('a mute takes the sound away, and its end gives it back', async () => {
  const { roomId, host, candidate } = await newCall();

  await host.did('muteParticipant', { roomId, userId: candidate.id });
  await comesToHave(roomId, candidate, SILENT);

  await host.did('unmuteParticipant', { roomId, userId: candidate.id });
  await comesToHave(roomId, candidate, ALL);
});

test('a swap of roles changes both participants', async () => {
  const { roomId, host, candidate, observer } = await newCall();

  const swap = { roomId, userId: observer.id, role: 'CANDIDATE', swap: true };
  await host.did('assignParticipantRole', swap);

  await comesToHave(roomId, observer, ALL);
  await comesToHave(roomId, candidate, []);
});

test.each([
  ['changeRoomPhase', { phase: 'FINISHED' }],
  ['deleteRoom', {}],
])('%s %j empties the call, also of someone who connects again', async (mutation, input) => {
  const { roomId, host, token } = await newCall();

  await host.did(mutation, { roomId, ...input });
  await settled(roomId);
  expect(liveKit.room(roomId).size).toBe(0);

  await liveKit.connect(token);
  await nextCheck(roomId);
  expect(liveKit.room(roomId).size).toBe(0);
});

test.each([
  ['banned', async ({ id }) => (await server.account('ADMIN')).did('banUser', { userId: id })],
  ['deleted', (guest) => guest.did('deleteAccount', { password: PASSWORD })],
])('a %s account is removed each time it connects, and the others stay', async (_, close) => {
  const { roomId, inviteCode, host } = await newCall();
  const guest = await server.account();
  await guest.did('joinRoom', { inviteCode });
  const token = await connect(roomId, guest);
  await settled(roomId);

  await close(guest);

  await comesToHave(roomId, guest, null);
  await liveKit.connect(token);
  await nextCheck(roomId);
  expect(liveKit.sourcesOf(roomId, guest)).toBeNull();
  expect(liveKit.sourcesOf(roomId, host)).toEqual(ALL);
});

test.each([
  ['kickParticipant', null],
  ['muteParticipant', SILENT],
])('a token from before %s loses its grants at the next check', async (mutation, sources) => {
  const { roomId, host, candidate } = await newRoom();
  const { token } = await candidate.did('createMediaToken', { roomId }, 'token');
  await host.did(mutation, { roomId, userId: candidate.id });
  await settled(roomId);

  for (let time = 0; time < 2; time++) {
    await liveKit.connect(token);
    await nextCheck(roomId);
    expect(liveKit.sourcesOf(roomId, candidate)).toEqual(sources);
  }
});

test('a change that does not bear on the call updates nobody', async () => {
  const { roomId, host } = await newCall();

  await host.did('lockEditor', { roomId });

  await nextCheck(roomId);
  const methods = liveKit.requestsFor(roomId).map(({ method }) => method);
  expect(new Set(methods)).toEqual(new Set(['ListParticipants']));
});

test('a room that never gave out a token costs no job and no request', async () => {
  const { roomId, host, candidate } = await newRoom();

  await host.did('kickParticipant', { roomId, userId: candidate.id });

  expect(await jobsOf(roomId)).toEqual([]);
  expect(liveKit.requestsFor(roomId)).toEqual([]);
});

test("the operator's own recorder is left alone", async () => {
  const { roomId } = await newCall();
  liveKit.room(roomId).set('EG_recorder', { can_subscribe: true });

  await nextCheck(roomId);

  expect(liveKit.room(roomId).has('EG_recorder')).toBe(true);
});
