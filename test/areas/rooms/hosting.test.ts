import { randomUUID } from 'node:crypto';
import { askRoom, outcome, readRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

async function roles(who, roomId) {
  const { participants } = await readRoom(who, roomId, 'participants { nodes { role } }');
  return participants.nodes.map(({ role }) => role);
}

test('a kick is for good, also for someone who has left, and never hits the host', async () => {
  const { roomId, inviteCode, host, candidate, observer } = await staffed();
  await observer.did('leaveRoom', { roomId });
  for (const who of [candidate, observer]) {
    await host.did('kickParticipant', { roomId, userId: who.id });
    expect(await outcome(askRoom(who, roomId, 'id'))).toBe('FORBIDDEN/NOT_A_MEMBER');
    expect(await outcome(who.mutate('joinRoom', { inviteCode }))).toBe('FORBIDDEN/KICKED');
  }
  const self = { roomId, userId: host.id.toUpperCase() };
  expect(await outcome(host.mutate('kickParticipant', self))).toBe(
    'FORBIDDEN/HOST_CANNOT_BE_KICKED',
  );
  expect(await roles(host, roomId)).toEqual(['INTERVIEWER']);
});

test('a taken seat is given only by a swap, which may include the host', async () => {
  const { roomId, host, observer } = await staffed();
  const assign = ({ id }, role, swap?) =>
    outcome(host.mutate('assignParticipantRole', { roomId, userId: id, role, swap }));
  expect(await assign(host, 'CANDIDATE')).toBe('CONFLICT/ROLE_TAKEN');
  expect(await assign(host, 'CANDIDATE', true)).toBe('ok');
  expect(await roles(host, roomId)).toEqual(['CANDIDATE', 'INTERVIEWER', 'OBSERVER']);
  expect(await assign(observer, 'INTERVIEWER', true)).toBe('ok');
  expect(await roles(host, roomId)).toEqual(['CANDIDATE', 'OBSERVER', 'INTERVIEWER']);
  await observer.did('leaveRoom', { roomId });
  expect(await assign(observer, 'OBSERVER')).toBe('NOT_FOUND/NOT_A_PARTICIPANT');
});

test('only the host transfers, only to an active participant, and no role changes', async () => {
  const { roomId, host, candidate, observer, stranger } = await staffed();
  const transfer = (from, to) =>
    outcome(from.mutate('transferRoomOwnership', { roomId, userId: to.id }));
  await observer.did('leaveRoom', { roomId });
  expect(await transfer(candidate, candidate)).toBe('FORBIDDEN/NOT_OWNER');
  expect(await transfer(host, observer)).toBe('NOT_FOUND/NOT_A_PARTICIPANT');
  expect(await transfer(host, stranger)).toBe('NOT_FOUND/NOT_A_PARTICIPANT');
  expect(await transfer(host, candidate)).toBe('ok');
  expect(await transfer(host, host)).toBe('FORBIDDEN/NOT_OWNER');
  expect(await roles(host, roomId)).toEqual(['INTERVIEWER', 'CANDIDATE']);
});

test('a host who left still hosts, and finds the room in their list', async () => {
  const { roomId, host } = await staffed();
  await host.did('leaveRoom', { roomId });
  expect(
    (await host.data('{ rooms(first: 1) { nodes { id myRole host { id } } } }')).rooms.nodes,
  ).toEqual([{ id: roomId, myRole: null, host: { id: host.id } }]);
});

test('the host or an admin deletes a room with all that is in it, and nobody else', async () => {
  const admin = await server.account('ADMIN');
  for (const byAdmin of [false, true]) {
    const { roomId, host, candidate, stranger } = await staffed();
    await host.did('sendChatMessage', { roomId, text: 'Bye' });
    await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
    expect(await outcome(candidate.mutate('deleteRoom', { roomId }))).toBe('FORBIDDEN/NOT_OWNER');
    expect(await outcome(stranger.mutate('deleteRoom', { roomId }))).toBe('FORBIDDEN/NOT_A_MEMBER');
    expect(await (byAdmin ? admin : host).did('deleteRoom', { roomId }, 'roomId')).toEqual({
      roomId,
    });
    expect(await outcome(askRoom(host, roomId, 'id'))).toBe('FORBIDDEN/NOT_A_MEMBER');
    for (const table of ['participants', 'room_code', 'chat_messages']) {
      expect(await server.sql(`SELECT FROM ${table} WHERE room_id = $1`, [roomId])).toEqual([]);
    }
  }
  expect(await outcome(admin.mutate('deleteRoom', { roomId: 'x' }))).toBe(
    'NOT_FOUND/ROOM_NOT_FOUND',
  );
});

test('a foreign, an unknown and a malformed room give the same answer', async () => {
  const { roomId: foreign, stranger } = await staffed();
  for (const ask of [
    (roomId) => askRoom(stranger, roomId, '__typename'),
    (roomId) => stranger.mutate('editCode', { roomId, text: '' }),
    (roomId) => stranger.mutate('leaveRoom', { roomId }),
  ]) {
    const { errors, error } = await ask(foreign);
    expect(error).toMatchObject({ code: 'FORBIDDEN', reason: 'NOT_A_MEMBER', scope: 'room' });
    for (const id of [randomUUID(), 'x', '', `${foreign}\0`, `{${foreign}}`]) {
      expect(await ask(id)).toMatchObject({ status: 403, data: undefined, errors });
    }
  }
});
