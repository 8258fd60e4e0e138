import { WebSocket } from 'ws';
import { ApiError } from '../../../../src/console/api/http';
import { SharedText } from '../../../../src/console/rooms/code/shared-text';
import { collabUrl } from '../../../support/collab';
import { readRoom, useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';

const server = useServer();
const newRoom = useRooms(server);
const sockets = [];
const closers = [];

beforeAll(() => {
  globalThis.WebSocket = class extends WebSocket {
    constructor(...given) {
      super(...given);
      sockets.push(this);
    }
  };
});
afterEach(() => closers.splice(0).forEach((close) => close()));

/** The console's text, with the ticket's end as the test says. */
async function open(client, roomId, endOf = (expiresAt) => expiresAt) {
  const tickets = [];
  const code = new SharedText({
    url: collabUrl(server),
    roomId,
    async createTicket() {
      const { data, errors } = await client.mutate(
        'createCollabTicket',
        { roomId },
        'ticket expiresAt',
      );
      if (errors) throw new ApiError(errors[0]);
      const { ticket, expiresAt } = data.createCollabTicket;
      tickets.push(ticket);
      return { ticket, expiresAt: endOf(expiresAt) };
    },
  });
  closers.push(code.open());
  await eventually(() => expect(code.state.text).toBeDefined());
  return Object.assign(code, { tickets });
}

const stored = async (client, roomId) =>
  (await readRoom(client, roomId, 'code { text }')).code.text;
const shows = (code, state) => eventually(() => expect(code.state).toMatchObject(state));

test('an edit counts as saved only once it is stored', async () => {
  const { roomId, host, candidate } = await newRoom();
  const [code, other] = [await open(candidate, roomId), await open(host, roomId)];

  code.type('typed');

  expect(code.state.isSaved).toBe(false);
  expect([await code.saved(), await stored(host, roomId)]).toEqual([true, 'typed']);
  await shows(other, { text: 'typed', others: [candidate.username] });
});

test('a refused edit is shown for copying, and is not sent again once it would be allowed', async () => {
  const { roomId, host, candidate } = await newRoom();
  await host.did('editCode', { roomId, text: 'start' });
  const code = await open(candidate, roomId);
  await host.did('lockEditor', { roomId });

  code.type('start, refused');

  expect(await code.saved()).toBe(false);
  const refused = { text: 'start, refused', because: 'The editor was locked.' };
  expect(code.state).toMatchObject({ text: 'start', refused });
  await host.did('unlockEditor', { roomId });
  code.type('start, allowed');
  expect([await code.saved(), await stored(host, roomId)]).toEqual([true, 'start, allowed']);
});

test('an edit whose echo was lost is stored once, with what was typed since, under a new ticket', async () => {
  const { roomId, host, candidate } = await newRoom();
  const code = await open(candidate, roomId, () => new Date(0).toISOString());
  const socket = sockets.at(-1);
  socket.pause();
  code.type('one');
  await eventually(async () => expect(await stored(host, roomId)).toBe('one'));

  socket.onmessage = null;
  socket.terminate();
  await shows(code, { isSaved: false, problem: expect.stringContaining('lost its connection') });
  code.type('one two');

  await shows(code, { isSaved: true, problem: undefined });
  expect([await stored(host, roomId), code.tickets.length]).toEqual(['one two', 2]);
});

test("another's edit waits for the end of an input method's word", async () => {
  const { roomId, host, candidate } = await newRoom();
  await host.did('editCode', { roomId, text: '\n' });
  const code = await open(candidate, roomId);
  code.setComposing(true);

  await host.did('editCode', { roomId, text: 'theirs\n' });
  code.type('\nに');
  await eventually(async () => expect(await stored(host, roomId)).toBe('theirs\nに'));
  expect(code.state.text).toBe('\nに');

  code.setComposing(false);
  await shows(code, { text: 'theirs\nに', isSaved: true });
});

test('after a kick it stops, and says why', async () => {
  const { roomId, host, observer } = await newRoom();
  const code = await open(observer, roomId);

  await host.did('kickParticipant', { roomId, userId: observer.id });

  await shows(code, { problem: expect.stringContaining('room') });
  expect(code.state.refused).toBeUndefined();
});
