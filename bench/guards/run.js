// What guards cost in process: Usher and its peers, each against the unguarded schema.
const { fork } = require('node:child_process');
const { join } = require('node:path');
const { interleave, median, ratioOf } = require('../measure');
const { formatRatio, formatTable } = require('../table');
const { checkAnswers } = require('./check');
const { workloads } = require('./workloads');

/** The JIT does not settle the same way twice, so each contender gets several processes. */
const GENERATIONS = 9;
const ROUNDS = { rounds: 10, warmUpRounds: 2 };

/** What wrapping and loading cost before any decision. It refuses nobody, so it is no peer. */
const FLOOR = { floor: 'Wrappers that check nothing' };
const USHER = { usher: 'Usher', 'usher-audited': 'Usher, with the audit trail' };
const PEERS = {
  pothos: 'Pothos scope-auth',
  textbook: 'Directive with a DataLoader',
  shield: 'graphql-shield',
  authz: 'graphql-authz',
};

/** graphql-authz refuses a whole request, so it cannot answer with some rooms denied. */
const peersFor = (workload) =>
  Object.keys(PEERS).filter((peer) => peer !== 'authz' || workload !== 'denials');

const contendersFor = (workload) => [
  'unguarded',
  ...Object.keys({ ...FLOOR, ...USHER }),
  ...peersFor(workload),
];

function replyOf(worker, contender) {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`The contender "${contender}" failed.`));
    worker.once('exit', fail).once('message', (reply) => {
      worker.off('exit', fail);
      resolve(reply);
    });
  });
}

async function sampleGeneration(workload) {
  const workers = contendersFor(workload).map((contender) => [
    contender,
    fork(join(__dirname, 'worker.js'), [contender, workload]),
  ]);
  const samplers = workers.map(([contender, worker]) => [
    contender,
    () => {
      worker.send('sample');
      return replyOf(worker, contender);
    },
  ]);
  try {
    await Promise.all(workers.map(([contender, worker]) => replyOf(worker, contender)));
    return await interleave(Object.fromEntries(samplers), ROUNDS);
  } finally {
    for (const [, worker] of workers) worker.kill();
  }
}

async function sample(workload) {
  const samples = {};
  for (let generation = 0; generation < GENERATIONS; generation++) {
    for (const [contender, times] of Object.entries(await sampleGeneration(workload))) {
      (samples[contender] ??= []).push(...times);
    }
  }
  return samples;
}

function costTable(results) {
  const row = (title, cell) => [title, ...results.map(({ samples }) => cell(samples))];
  return formatTable(
    ['', ...results.map(({ workload }) => workloads[workload].title)],
    [
      row('Unguarded', ({ unguarded }) => `${(median(unguarded) * 1000).toFixed(1)} µs`),
      ...Object.entries({ ...FLOOR, ...USHER, ...PEERS }).map(([contender, title]) =>
        row(title, ({ [contender]: times, unguarded }) =>
          times ? formatRatio(ratioOf(times, unguarded)) : 'refuses the whole request',
        ),
      ),
    ],
  );
}

function peerTable(results) {
  const rows = results.map(({ workload, samples }) => {
    const [fastest] = peersFor(workload).sort((a, b) => median(samples[a]) - median(samples[b]));
    const ratio = ratioOf(samples.usher, samples[fastest]);
    return [workloads[workload].title, PEERS[fastest], formatRatio(ratio)];
  });
  return formatTable(['Workload', 'Fastest peer', "Usher's time, to that peer's"], rows);
}

async function main() {
  for (const [name, workload] of Object.entries(workloads)) {
    for (const contender of contendersFor(name)) await checkAnswers(contender, workload);
  }
  const results = [];
  for (const [workload, { title }] of Object.entries(workloads)) {
    console.error(`${title}...`);
    results.push({ workload, samples: await sample(workload) });
  }
  console.log(`${costTable(results)}\n\n${peerTable(results)}`);
}

void main();
