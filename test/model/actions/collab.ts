import { Editor } from '../../support/collab';
import { eventually } from '../../support/eventually';
import { refuseIf } from '../rules/refusal';
import type { Actions, Step, World } from '../world';
import { byParticipant, isOpen } from './rooms';

const CODES = { 4401: 'UNAUTHENTICATED', 4403: 'FORBIDDEN' };

/** A socket's closing, in the shape of a GraphQL answer. */
function answerOf(closed?: string) {
  if (closed === undefined || closed === 'open') return { data: {} };
  const [code, reason] = closed.split(' ');
  return { error: { code: CODES[code] ?? code, reason } };
}

function drop(world: World, socket) {
  socket.editor.close();
  world.sockets.delete(socket);
}

/** After every step, each socket has either the room's text, or has been closed for its reason. */
export async function settleSockets(world: World) {
  for (const socket of world.sockets) {
    const { room, person, editor } = socket;
    try {
      room.need(person, 'code:view');
    } catch (refusal) {
      const { code, reason } = answerOf(await editor.closed).error;
      expect(`${code}/${reason}`).toBe(refusal.message);
      drop(world, socket);
      continue;
    }
    await editor.shows(room.text);
    expect(editor.provider.wsconnected).toBe(true);
  }
}

const createCollabTicket = byParticipant((room, person, world) => ({
  selection: 'ticket',
  predict: () => room.need(person, 'code:view'),
  learn: ({ ticket }) => void world.tickets.push({ room, person, secret: ticket }),
}));

function openSocket(world: World): Step {
  const ticket = world.prefer(
    world.tickets.filter(({ room }) => isOpen(room)).slice(-3),
    world.tickets,
  );
  const { person, secret } = ticket;
  const room = world.prefer([ticket.room], world.rooms);
  return {
    caller: person,
    input: { roomId: room.id, ticket: world.tickets.indexOf(ticket) },
    async perform() {
      const socket = { room, person, ticket, editor: new Editor(world.server, room.id, secret) };
      world.sockets.add(socket);
      const answer = answerOf(await socket.editor.opened);
      if (answer.error) drop(world, socket);
      return answer;
    },
    predict() {
      refuseIf(
        ticket.isVoid || room.isGone || room !== ticket.room,
        'UNAUTHENTICATED/TICKET_INVALID',
      );
      room.need(person, 'code:view');
    },
  };
}

function typeOnSocket(world: World): Step {
  const sockets = [...world.sockets];
  const socket = world.prefer(
    sockets.filter(({ room }) => isOpen(room)),
    sockets,
  );
  const { room, person, ticket, editor } = socket;
  const [key, isOutside] = [world.newName(), world.chance(5)];
  return {
    caller: person,
    input: { roomId: room.id, key, isOutside },
    async perform() {
      editor.doc.getText(isOutside ? 'notes' : 'code').insert(0, key);
      let closed;
      void editor.closed.then((how) => (closed = how));
      await eventually(async () => {
        const [{ text }] = await world.server.sql('SELECT text FROM room_code WHERE room_id = $1', [
          room.id,
        ]);
        expect(closed !== undefined || text.startsWith(key)).toBe(true);
      });
      if (closed) drop(world, socket);
      return answerOf(closed);
    },
    predict() {
      const { isVoid } = ticket;
      ticket.isVoid = true;
      refuseIf(isOutside, 'FORBIDDEN/OUTSIDE_CODE');
      room.edit(person, key + room.text);
      ticket.isVoid = isVoid;
    },
  };
}

export const COLLAB_ACTIONS: Actions = {
  createCollabTicket: [7, createCollabTicket],
  openSocket: [6, openSocket],
  typeOnSocket: [9, typeOnSocket],
};
