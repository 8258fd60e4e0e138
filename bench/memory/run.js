// The server's memory, while no two requests have the same query text.
const assert = require('node:assert/strict');
const { ask, register } = require('../support/client');
const { seedRooms } = require('../support/rooms');
const { runSuite } = require('../support/suite');
const { formatBytes, formatTable } = require('../table');

const REQUESTS = 100_000;
const READINGS = 5;
const CALLERS = 16;
const PARTICIPANT_ROWS = 10_000;

/** The name, the alias and the literal all differ, in case something is kept by one of them. */
async function askAnew(server, { token, roomIds }, number) {
  const id = roomIds[number % roomIds.length];
  const query = `query Room${number} {
    room${number}: room(id: "${id}") { id name inviteCode host { username } }
  }`;
  const data = await ask(server, { token, query });
  assert.equal(data[`room${number}`].id, id);
}

runSuite(async (stage) => {
  const database = await stage.createDatabase('memory');
  const server = await stage.startUsher(database);
  const callers = await seedRooms(database, await register(server, CALLERS), PARTICIPANT_ROWS);

  const readings = [];
  let sent = 0;
  for (let step = 0; step <= READINGS; step++) {
    const until = (step * REQUESTS) / READINGS;
    await Promise.all(
      callers.map(async (caller) => {
        while (sent < until) await askAnew(server, caller, sent++);
      }),
    );
    const { residentBytes, peakResidentBytes } = await server.usage();
    const { heapBytes } = await server.usage({ collectGarbage: true });
    readings.push({ sent, residentBytes, peakResidentBytes, heapBytes });
  }

  console.log(
    formatTable(
      ['Requests', 'Resident', 'Heap after a collection'],
      readings.map(({ sent, residentBytes, heapBytes }) => [
        sent.toLocaleString('en'),
        formatBytes(residentBytes),
        formatBytes(heapBytes),
      ]),
    ),
  );

  console.log(`\nHighest resident size: ${formatBytes(readings.at(-1).peakResidentBytes)}`);
});
