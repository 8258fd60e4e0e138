import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { readRoom, staffedRoom } from '../support/rooms';
import { eventually } from '../support/eventually';
import { TIMEOUT_MS, useDeployment } from './support/deployment';
import { bareSocket } from './support/socket';

jest.setTimeout(TIMEOUT_MS);

const MB = 1024 * 1024;
const deployment = useDeployment();
let usher, room;
beforeAll(async () => {
  const probe = JSON.stringify(join(__dirname, 'support/report-memory.js'));
  usher = await deployment.serve({ NODE_OPTIONS: `--require ${probe}`, USHER_RATE_LIMITS: 'off' });
  room = await staffedRoom(usher);
});

let reports = 0;
async function heldMemory() {
  usher.signal('SIGUSR2');
  const [, bytes] = await usher.printed(new RegExp(`Memory report ${++reports}: (\\d+)\n`));
  return Number(bytes);
}

const edit = (label) =>
  room.host.did('editCode', { roomId: room.roomId, text: `${label}`.padEnd(MB / 4, '.') });

/** A socket that answers the server's pings unseen, so that only its backlog can have it cut. */
async function stubbornSocket() {
  const socket = await bareSocket(room.observer);
  const timer = setInterval(() => socket.pong(), 1000).unref();
  return socket.on('close', () => clearInterval(timer));
}

test('a subscriber that stops reading is owed only the latest code, and holds nobody up', async () => {
  const [SUBSCRIPTIONS, EDITS] = [10, 40];
  const query = `subscription { codeChanged(roomId: "${room.roomId}") { text } }`;
  const socket = await stubbornSocket();
  const latest = new Map();
  socket.on('message', (data) => {
    const { id, payload } = JSON.parse(`${data}`);
    latest.set(id, parseInt(payload.data.codeChanged.text));
  });
  for (let id = 0; id < SUBSCRIPTIONS; id++)
    await socket.post({ type: 'subscribe', id: `${id}`, payload: { query } });
  await eventually(async () => {
    await edit(0);
    expect(latest.size).toBe(SUBSCRIPTIONS);
  }, 30_000);
  const prompt = room.candidate.stream(query);
  async function memoryAfterEdits(first, last) {
    for (let label = first; label <= last; label++) await edit(label);
    while (parseInt((await prompt.next()).data.codeChanged.text) !== last);
    return heldMemory();
  }

  socket.pause();
  const early = await memoryAfterEdits(1, 10);
  const late = await memoryAfterEdits(11, EDITS);

  // Queued up, the events between the two would take 75 MB.
  expect(late - early).toBeLessThan(16 * MB);
  socket.resume();
  await eventually(() => expect([...latest.values()]).toEqual(Array(SUBSCRIPTIONS).fill(EDITS)));
  prompt.stop();
  socket.close();
});

/** Each asks for an answer of about so many bytes. */
const REQUESTS = [
  [
    'graphql-ws pings',
    MB / 2,
    (socket) => socket.post({ type: 'ping', payload: { echo: '.'.repeat(MB / 2) } }),
  ],
  [
    'ping frames',
    125 * 1000,
    (socket) => {
      const payload = Buffer.alloc(125);
      for (let i = 1; i < 1000; i++) socket.ping(payload);
      return new Promise((resolve) => socket.ping(payload, true, resolve));
    },
  ],
];

test.each(REQUESTS)('a socket that sends %s and reads no answer is cut', async (_, bytes, ask) => {
  const socket = await stubbornSocket();
  const before = await heldMemory();
  socket.pause();

  const isOpen = () => socket.readyState === socket.OPEN;
  for (let asked = 0; asked < 64 * MB && isOpen(); asked += bytes) {
    await ask(socket);
    await setImmediate();
  }

  expect(isOpen()).toBe(false);
  await eventually(async () => expect((await heldMemory()) - before).toBeLessThan(8 * MB));
  expect(await readRoom(room.observer, room.roomId, 'id')).toEqual({ id: room.roomId });
});
