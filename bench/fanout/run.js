// What one chat message costs, as the room's subscribers grow.
const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { interleave, median } = require('../measure');
const { ask, register, time } = require('../support/client');
const { runSuite } = require('../support/suite');
const { formatBytes, formatTable } = require('../table');
const { gatherAudience } = require('./audience');

const SIZES = [10, 100, 1000];
const ROUNDS = { rounds: 21, warmUpRounds: 5 };
/** Lets any statement that follows the last delivery count for its own message. */
const SETTLE_MS = 150;

const CREATE_ROOM = `mutation { createRoom(input: { name: "Lecture", mode: PEER }) { room { id } } }`;
const SEND = `mutation ($input: SendChatMessageInput!) {
  sendChatMessage(input: $input) { message { id } }
}`;

/** Fills a room with subscribers. Gives a function that sends them a message, and measures it. */
async function prepareRoom(stage, database, server, { token }, size) {
  const roomId = (await ask(server, { token, query: CREATE_ROOM })).createRoom.room.id;
  const audience = await gatherAudience(stage, database, server, { roomId, size });
  let sent = 0;

  return async () => {
    const text = `Message ${++sent}`;
    const before = await server.usage();
    const ms = await time(async () => {
      const [heard] = await Promise.all([
        audience.nextMessages(),
        ask(server, { token, query: SEND, variables: { input: { roomId, text } } }),
      ]);
      assert.deepEqual(heard, Array(size).fill(text));
    });
    await sleep(SETTLE_MS);
    return { ms, statements: (await server.usage()).statements - before.statements };
  };
}

runSuite(async (stage) => {
  const database = await stage.createDatabase('fanout');
  // A worker's polling would count for whichever message takes longest.
  const server = await stage.startUsher(database, { USHER_WORKER: 'off' });
  const [host] = await register(server, 1);
  const rooms = {};
  for (const size of SIZES) rooms[size] = await prepareRoom(stage, database, server, host, size);

  const samples = await interleave(rooms, ROUNDS);
  const medianOf = (size, figure) => median(samples[size].map((sample) => sample[figure]));
  console.log(
    formatTable(
      ['Subscribers', 'SQL statements a message', 'Until the last has it'],
      SIZES.map((size) => [
        size.toLocaleString('en'),
        medianOf(size, 'statements'),
        `${medianOf(size, 'ms').toFixed(1)} ms`,
      ]),
    ),
  );
  const { peakResidentBytes } = await server.usage();
  console.log(`\nHighest resident size, with every socket open: ${formatBytes(peakResidentBytes)}`);
});
