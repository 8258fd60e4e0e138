// Usher against a baseline server, over HTTP, on one database.
const { join } = require('node:path');
const { interleave, median, quantile, ratioOf } = require('../measure');
const { register } = require('../support/client');
const { HUNDRED_ROOMS, ONE_ROOM, seedRooms } = require('../support/rooms');
const { runSuite } = require('../support/suite');
const { formatRatio, formatTable } = require('../table');
const { checkAlike, checkAudited } = require('./check');
const { load } = require('./load');

/** Each has a connection, an account and rooms of its own. */
const CALLERS = 32;
const PARTICIPANT_ROWS = 100_000;
const ROUNDS = { rounds: 9, warmUpRounds: 3 };

const WORKLOADS = [
  {
    name: 'One room',
    requests: 64 * CALLERS,
    operationOf: ({ token, roomIds: [id] }) => ({ token, query: ONE_ROOM, variables: { id } }),
  },
  {
    name: '100 rooms with participants',
    requests: 3 * CALLERS,
    operationOf: ({ token }) => ({ token, query: HUNDRED_ROOMS }),
  },
];

async function startBaseline(stage, database, usher) {
  const { keys } = await (await fetch(new URL('/.well-known/jwks.json', usher.url))).json();
  return stage.start([join(__dirname, 'baseline', 'main.js')], {
    DATABASE_URL: database.url,
    PUBLIC_KEY: JSON.stringify(keys[0]),
  });
}

const each = (samples, figure) => samples.map((sample) => sample[figure]);

function describe(samples) {
  const latencies = each(samples, 'latencies').flat();
  return [
    median(each(samples, 'perSecond')).toFixed(0),
    `${median(latencies).toFixed(1)} ms`,
    `${quantile(latencies, 0.99).toFixed(1)} ms`,
    `${median(each(samples, 'cpuMs')).toFixed(2)} ms`,
    median(each(samples, 'statements')).toFixed(2),
    `${(samples.at(-1).peakResidentBytes / 1e6).toFixed(0)} MB`,
  ];
}

runSuite(async (stage) => {
  const database = await stage.createDatabase('server');
  const usher = await stage.startUsher(database);
  const baseline = await startBaseline(stage, database, usher);
  const callers = await seedRooms(database, await register(usher, CALLERS), PARTICIPANT_ROWS);
  await checkAlike({ usher, baseline }, callers);

  const figures = [];
  let sent = 0;
  for (const { name, requests, operationOf } of WORKLOADS) {
    const loadOn = (server) => () => load(server, callers.map(operationOf), requests);
    const samples = await interleave({ usher: loadOn(usher), baseline: loadOn(baseline) }, ROUNDS);
    sent += requests * (ROUNDS.rounds + ROUNDS.warmUpRounds);

    const ratio = ratioOf(each(samples.usher, 'perSecond'), each(samples.baseline, 'perSecond'));
    figures.push([name, 'Usher', formatRatio(ratio), ...describe(samples.usher)]);
    figures.push(['', 'Baseline', '', ...describe(samples.baseline)]);
  }
  await checkAudited(database, sent);

  const columns = ['Requests a second', 'p50', 'p99', 'CPU', 'Statements', 'Peak memory'];
  console.log(formatTable(['Workload', 'Server', 'To the baseline', ...columns], figures));
});
