import { useServer } from '../../support/server';

const server = useServer();

const CREATE = `mutation CreateRoom($name: String!, $mode: RoomMode!) {
  createRoom(input: { name: $name, mode: $mode }) { room { id inviteCode myRole myCapabilities } }
}`;
const JOIN = `mutation JoinRoom($inviteCode: String!, $role: RoomRole) {
  joinRoom(input: { inviteCode: $inviteCode, role: $role }) { room { id myRole } }
}`;
const ROOM = `query Room($id: ID!) {
  room(id: $id) { id status host { id } myRole myCapabilities participants(first: 100) { nodes { role user { id } } } }
}`;
const MINE = `query MyRooms($first: Int = 100, $after: String) {
  rooms(first: $first, after: $after) { nodes { id name myRole } pageInfo { hasNextPage endCursor } }
}`;
const EDIT = `mutation EditCode($roomId: ID!, $text: String!) {
  editCode(input: { roomId: $roomId, text: $text }) { code { text version } }
}`;
const PHASE = `mutation ChangeRoomPhase($roomId: ID!, $phase: RoomStatus!) {
  changeRoomPhase(input: { roomId: $roomId, phase: $phase }) { room { status } }
}`;
const ASSIGN = `mutation AssignParticipantRole($roomId: ID!, $userId: ID!, $role: RoomRole!) {
  assignParticipantRole(input: { roomId: $roomId, userId: $userId, role: $role }) { room { id } }
}`;
const LEAVE = `mutation LeaveRoom($roomId: ID!) { leaveRoom(input: { roomId: $roomId }) { roomId } }`;
const KICK = `mutation KickParticipant($roomId: ID!, $userId: ID!) {
  kickParticipant(input: { roomId: $roomId, userId: $userId }) { room { id } }
}`;
const TRANSFER = `mutation TransferRoomOwnership($roomId: ID!, $userId: ID!) {
  transferRoomOwnership(input: { roomId: $roomId, userId: $userId }) { room { host { id } } }
}`;
const SEND = `mutation SendChatMessage($roomId: ID!, $text: String!) {
  sendChatMessage(input: { roomId: $roomId, text: $text }) { message { id text } }
}`;
const SENT = `subscription ChatMessageSent($roomId: ID!) { chatMessageSent(roomId: $roomId) { id text } }`;

test('the operations that clients send carry an interview from start to end', async () => {
  const [ann, bob, cy] = await Promise.all([server.account(), server.account(), server.account()]);
  const created = (await ann.data(CREATE, { name: 'Graphs', mode: 'PEER' })).createRoom.room;
  const { id: roomId, inviteCode } = created;
  expect(created.myRole).toBe('INTERVIEWER');
  const room = { id: roomId };

  expect((await bob.data(JOIN, { inviteCode })).joinRoom.room.myRole).toBe('CANDIDATE');
  await cy.data(JOIN, { inviteCode, role: 'OBSERVER' });
  expect((await ann.data(ROOM, room)).room).toEqual({
    id: roomId,
    status: 'WAITING',
    host: { id: ann.id },
    myRole: 'INTERVIEWER',
    myCapabilities: created.myCapabilities,
    participants: {
      nodes: [
        { role: 'INTERVIEWER', user: { id: ann.id } },
        { role: 'CANDIDATE', user: { id: bob.id } },
        { role: 'OBSERVER', user: { id: cy.id } },
      ],
    },
  });
  expect((await bob.data(MINE)).rooms).toEqual({
    nodes: [{ id: roomId, name: 'Graphs', myRole: 'CANDIDATE' }],
    pageInfo: { hasNextPage: false, endCursor: expect.any(String) },
  });
  expect(await ann.data(PHASE, { roomId, phase: 'WARMUP' })).toEqual({
    changeRoomPhase: { room: { status: 'WARMUP' } },
  });
  expect((await bob.data(EDIT, { roomId, text: 'x' })).editCode.code).toEqual({
    text: 'x',
    version: 1,
  });

  const chat = cy.stream(SENT, { roomId });
  await server.listening(`chat:${roomId}`);
  const { message } = (await bob.data(SEND, { roomId, text: 'Done' })).sendChatMessage;
  expect(await chat.next()).toEqual({
    data: { chatMessageSent: { id: message.id, text: 'Done' } },
  });

  expect(await ann.data(ASSIGN, { roomId, userId: bob.id, role: 'OBSERVER' })).toEqual({
    assignParticipantRole: { room },
  });
  expect(await ann.data(KICK, { roomId, userId: cy.id })).toEqual({ kickParticipant: { room } });
  expect(await ann.data(TRANSFER, { roomId, userId: bob.id })).toEqual({
    transferRoomOwnership: { room: { host: { id: bob.id } } },
  });
  expect(await ann.data(LEAVE, { roomId })).toEqual({ leaveRoom: { roomId } });
  expect((await ann.data(MINE)).rooms.nodes).toEqual([]);
});
