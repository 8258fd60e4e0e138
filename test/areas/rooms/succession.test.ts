import { newRoom, outcome, readRoom, staffedRoom } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';
import { inStep } from '../accounts/support';

const server = useServer();

let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));

const CLOSINGS = [
  ['BANNED', ({ id }) => admin.mutate('banUser', { userId: id })],
  ['DELETED', (user) => user.mutate('deleteAccount', { password: PASSWORD })],
] as const;

async function stored(roomId) {
  const [room] = await server.sql(
    `SELECT host_id AS host, status, participant_count AS count, timer_started_at IS NOT NULL AS ticks
     FROM rooms WHERE id = $1`,
    [roomId],
  );
  return room;
}

describe.each(CLOSINGS)('an account that is %s', (cause, close) => {
  test('frees its seat, and its room passes to a seat holder, who is told', async () => {
    const { roomId, inviteCode, host, candidate, stranger } = await staffedRoom(server);
    const changes = candidate.stream(
      `subscription { roomChanged(roomId: "${roomId}") { host { id } } }`,
    );
    await server.listening(`room:${roomId}`, 2);

    expect(await outcome(close(host))).toBe('ok');

    expect(await changes.next()).toEqual({ data: { roomChanged: { host: { id: candidate.id } } } });
    expect(await readRoom(candidate, roomId, 'myRole inviteCode')).toEqual({
      myRole: 'CANDIDATE',
      inviteCode,
    });
    const { room } = await stranger.did('joinRoom', { inviteCode }, 'room { myRole }');
    expect(room.myRole).toBe('INTERVIEWER');
    expect(
      await server.events(`subject_id = $1 AND type = 'room.vacateRoom.approved'`, [roomId]),
    ).toMatchObject([
      {
        user_id: cause === 'BANNED' ? admin.id : host.id,
        data: { cause, userId: host.id, hostId: candidate.id },
      },
    ]);
  });

  test('finishes the rooms that nobody else is in, also one that it had left', async () => {
    const host = await server.account();
    const [coding, left] = [await newRoom(host, { mode: 'AI' }), await newRoom(host)];
    for (const phase of ['WARMUP', 'CODING']) {
      await host.did('changeRoomPhase', { roomId: coding.roomId, phase });
    }
    await host.did('leaveRoom', { roomId: left.roomId });

    expect(await outcome(close(host))).toBe('ok');

    for (const { roomId } of [coding, left]) {
      expect(await stored(roomId)).toEqual({
        host: host.id,
        status: 'FINISHED',
        count: 0,
        ticks: false,
      });
    }
  });

  test('leaves a finished room as it was', async () => {
    const { roomId, host } = await staffedRoom(server);
    await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });

    expect(await outcome(close(host))).toBe('ok');

    expect(await stored(roomId)).toMatchObject({ host: host.id, count: 3 });
  });
});

test('the interviewer comes before the candidate, and an earlier observer before a later', async () => {
  const { roomId, inviteCode, host, candidate, observer, stranger } = await staffedRoom(server);
  await stranger.did('joinRoom', { inviteCode });
  await admin.did('joinAnyRoom', { roomId });
  await host.did('assignParticipantRole', {
    roomId,
    userId: stranger.id,
    role: 'INTERVIEWER',
    swap: true,
  });

  for (const [banned, heir] of [
    [host, stranger],
    [stranger, candidate],
    [candidate, observer],
  ]) {
    await admin.did('banUser', { userId: banned.id });
    expect((await stored(roomId)).host).toBe(heir.id);
  }
});

test("a participant's ban frees their seat and changes no host", async () => {
  const { roomId, host, candidate } = await staffedRoom(server);

  await admin.did('banUser', { userId: candidate.id });

  expect(await stored(roomId)).toMatchObject({ host: host.id, status: 'WAITING', count: 2 });
});

test('a host and their heir who are closed at once leave the room to the one who stays', async () => {
  const { roomId, host, candidate, observer } = await staffedRoom(server);

  const outcomes = await inStep(server, [host, candidate], () => [
    outcome(admin.mutate('banUser', { userId: host.id })),
    outcome(candidate.mutate('deleteAccount', { password: PASSWORD })),
  ]);

  expect(outcomes).toEqual(['ok', 'ok']);
  expect(await stored(roomId)).toMatchObject({ host: observer.id, status: 'WAITING', count: 1 });
});
