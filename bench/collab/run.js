// Typing together: the time until a key reaches a peer, and what an hour of it leaves behind.
const { join } = require('node:path');
const { interleave, median, quantile } = require('../measure');
const { runSuite } = require('../support/suite');
const { formatTable } = require('../table');
const { typeAnHour } = require('./endurance');
const { prepareTyping } = require('./latency');
const { openRooms } = require('./rooms');

const ROOMS = 100;
const FEW_ROOMS = 10;
const ROUNDS = { rounds: 4, warmUpRounds: 1 };

function describe([name, samples]) {
  const latencies = samples.flatMap((sample) => sample.latencies);
  const medianOf = (figure) => median(samples.map((sample) => sample[figure]));
  return [
    name,
    ...[0.5, 0.99].map((share) => `${quantile(latencies, share).toFixed(1)} ms`),
    `${medianOf('cpuMs').toFixed(2)} ms`,
    medianOf('statements').toFixed(2),
  ];
}

async function measureLatency(stage) {
  const usher = await stage.startUsher(await stage.createDatabase('typing'));
  const plain = await stage.start([join(__dirname, 'plain-server.js')]);
  const rooms = await openRooms(usher, FEW_ROOMS + ROOMS);
  const rows = [];
  // No room is used twice, since a typist's place in the text is counted from its first key.
  for (const some of [rooms.splice(0, FEW_ROOMS), rooms]) {
    const contenders = {
      Usher: await prepareTyping(stage, usher, some),
      'y-websocket': await prepareTyping(stage, plain, some),
    };
    const samples = Object.entries(await interleave(contenders, ROUNDS));
    rows.push(...samples.map((entry) => [some.length, ...describe(entry)]));
  }
  const columns = ['Rooms', 'Server', 'p50', 'p99', 'CPU a key', 'Statements a key'];
  console.log(formatTable(columns, rows));
}

async function measureMemory(stage) {
  const database = await stage.createDatabase('hour');
  const usher = await stage.startUsher(database);
  const rows = await typeAnHour(stage, database, usher, await openRooms(usher, ROOMS));
  const columns = [
    'Minutes of typing',
    'Keys',
    'Resident',
    'Heap after a collection',
    'Stored updates',
  ];
  console.log(`\n${formatTable(columns, rows)}`);
}

void runSuite(measureLatency).then(() => runSuite(measureMemory));
