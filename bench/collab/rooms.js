const { ask, register } = require('../support/client');

const PEOPLE_PER_ROOM = 3;
const CREATE = `mutation { createRoom(input: { name: "Pair", mode: PEER }) { room { id inviteCode } } }`;
const JOIN = `mutation ($input: JoinRoomInput!) { joinRoom(input: $input) { __typename } }`;
const TICKET = `mutation ($input: CreateCollabTicketInput!) { createCollabTicket(input: $input) { ticket } }`;

const socketUrl = ({ url }) => new URL('/collab', url).href.replace('http', 'ws');

/** Rooms with an interviewer, a candidate and an observer. Each has an account of their own. */
async function openRooms(usher, count) {
  const accounts = await register(usher, count * PEOPLE_PER_ROOM);
  const rooms = [];
  while (accounts.length > 0) {
    const [host, ...guests] = accounts.splice(0, PEOPLE_PER_ROOM);
    const { id, inviteCode } = (await ask(usher, { ...host, query: CREATE })).createRoom.room;
    const tickets = [];
    for (const person of [host, ...guests]) {
      await ask(usher, { ...person, query: JOIN, variables: { input: { inviteCode } } });
      const asked = { ...person, query: TICKET, variables: { input: { roomId: id } } };
      tickets.push((await ask(usher, asked)).createCollabTicket.ticket);
    }
    rooms.push({ id, tickets });
  }
  return rooms;
}

module.exports = { openRooms, socketUrl };
