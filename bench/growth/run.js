// The same requests on a small database and on one with a hundred times the rows.
const assert = require('node:assert/strict');
const { interleave, median, ratioOf } = require('../measure');
const { ask, register, time } = require('../support/client');
const { HUNDRED_ROOMS, ONE_ROOM, ROOMS_PER_CALLER, seedRooms } = require('../support/rooms');
const { runSuite } = require('../support/suite');
const { formatRatio, formatTable } = require('../table');
const { seedEvents, seedRecords } = require('./data');

const SIZES = { small: 10_000, large: 1_000_000 };
const CALLERS = 10;
const PAGE = 20;
const ROUNDS = { rounds: 200, warmUpRounds: 100 };

const RECORDS = `query ($entityTypeId: ID!) {
  records(entityTypeId: $entityTypeId, first: ${PAGE}) { nodes { id data createdAt } }
}`;
const EVENTS = `query ($filter: AuditEventFilter) {
  auditEvents(filter: $filter, first: ${PAGE}) { nodes { id type userId subjectId timestamp } }
}`;

const inTurn = (items, turn) => items[turn % items.length];

/** Each gives the objects that it has read. `turn` counts up, so that callers and rooms vary. */
const WORKLOADS = [
  {
    name: 'One room',
    objects: 1,
    async read({ server, callers }, turn) {
      const { token, roomIds } = inTurn(callers, turn);
      const id = inTurn(roomIds, Math.floor(turn / CALLERS));
      return [(await ask(server, { token, query: ONE_ROOM, variables: { id } })).room];
    },
  },
  {
    name: '100 rooms with participants',
    objects: ROOMS_PER_CALLER,
    async read({ server, callers }, turn) {
      const { token } = inTurn(callers, turn);
      return (await ask(server, { token, query: HUNDRED_ROOMS })).rooms.nodes;
    },
  },
  {
    name: 'A page of records',
    objects: PAGE,
    async read({ server, admin: { token }, entityTypeId }) {
      const variables = { entityTypeId };
      return (await ask(server, { token, query: RECORDS, variables })).records.nodes;
    },
  },
  { name: 'A page of audit events', objects: PAGE, read: (site) => readEvents(site, {}) },
  {
    name: 'A page of refusals in the audit trail',
    objects: PAGE,
    read: (site) => readEvents(site, { verdict: 'REJECTED' }),
  },
];

async function readEvents({ server, admin: { token } }, filter) {
  return (await ask(server, { token, query: EVENTS, variables: { filter } })).auditEvents.nodes;
}

/** A server on a database with this many participants, records and audit events. */
async function prepareSite(stage, name, rows) {
  const database = await stage.createDatabase(name);
  const server = await stage.startUsher(database);
  const [admin, ...accounts] = await register(server, 1 + CALLERS);
  await database.sql(`UPDATE users SET role = 'ADMIN' WHERE id = $1`, [admin.id]);
  const entityTypeId = await seedRecords(database, server, admin, rows);
  const callers = await seedRooms(database, accounts, rows);
  await seedEvents(database, callers, rows);
  // Now, or else PostgreSQL would do both while the clock runs.
  await database.sql('VACUUM ANALYZE');
  await database.sql('CHECKPOINT');
  return { server, admin, callers, entityTypeId };
}

function timer(site, { read, objects }) {
  let turn = 0;
  return () => time(async () => assert.equal((await read(site, turn++)).length, objects));
}

runSuite(async (stage) => {
  const large = await prepareSite(stage, 'large', SIZES.large);
  const small = await prepareSite(stage, 'small', SIZES.small);

  const rows = [];
  for (const workload of WORKLOADS) {
    const timers = { small: timer(small, workload), large: timer(large, workload) };
    const samples = await interleave(timers, ROUNDS);
    const ratio = ratioOf(samples.large, samples.small);
    rows.push([
      workload.name,
      ...[samples.small, samples.large].map((times) => `${median(times).toFixed(1)} ms`),
      formatRatio(ratio),
    ]);
  }
  const sizes = Object.values(SIZES).map((size) => `p50 at ${size.toLocaleString('en')} rows`);
  console.log(formatTable(['Request', ...sizes, 'Growth'], rows));
});
