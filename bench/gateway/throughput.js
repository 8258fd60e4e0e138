// Requests a second, while all callers ask at once.
const { setTimeout: sleep } = require('node:timers/promises');
const { interleave, median, quantile, ratioOf } = require('../measure');
const { formatRatio, formatTable } = require('../table');
const { load, scriptOf } = require('./load');
const { profiled } = require('./profile');
const { WORKLOADS } = require('./workloads');

/** Longer than the audit trail's batches wait, so that the last one counts for its own server. */
const SETTLE_MS = 150;
/** A new process has all of its code still to optimize. */
const COLD_FACTOR = 2.5;

async function readCounters(contender, upstream) {
  return {
    calls: Number(await (await fetch(new URL('/calls', upstream.url))).text()),
    cpuMs: (await contender.usage()).cpuMs,
    upstreamCpuMs: (await upstream.usage()).cpuMs,
  };
}

async function takeTurn(contender, upstream, scripts, seconds) {
  const before = await readCounters(contender, upstream);
  const ownBefore = process.cpuUsage();
  const { latencies, ms } = await load(contender, scripts, { seconds });
  const { user, system } = process.cpuUsage(ownBefore);
  await sleep(SETTLE_MS);
  const after = await readCounters(contender, upstream);
  return {
    latencies,
    perSecond: (1000 * latencies.length) / ms,
    cpuMs: (after.cpuMs - before.cpuMs) / latencies.length,
    calls: (after.calls - before.calls) / latencies.length,
    upstreamBusy: (after.upstreamCpuMs - before.upstreamCpuMs) / ms,
    callersBusy: (user + system) / 1000 / ms,
  };
}

const each = (samples, figure) => samples.map((sample) => sample[figure]);

function describe(samples, baseline) {
  const rates = each(samples, 'perSecond');
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(rates, share).toFixed(0));
  const latencies = each(samples, 'latencies').flat();
  const percent = (figure) => `${(100 * median(each(samples, figure))).toFixed(0)}%`;
  return [
    `${middle} (${low}–${high})`,
    samples === baseline ? '' : formatRatio(ratioOf(rates, each(baseline, 'perSecond'))),
    `${median(latencies).toFixed(1)} ms`,
    `${quantile(latencies, 0.99).toFixed(1)} ms`,
    `${median(each(samples, 'cpuMs')).toFixed(3)} ms`,
    Math.max(...each(samples, 'calls')).toFixed(2),
    `${percent('upstreamBusy')}, ${percent('callersBusy')}`,
  ];
}

async function measureThroughput(bench, workload) {
  const { contenders, upstream, callers, options } = bench;
  const { title, operationOf } = WORKLOADS[workload];
  const scripts = callers.map(({ team, token }) => scriptOf(operationOf(team), () => token));
  for (const contender of contenders) {
    const seconds = options.warmUp * (contender.answered === 0 ? COLD_FACTOR : 1);
    await load(contender, scripts, { seconds });
  }

  const turns = contenders.map((contender) => [
    contender.title,
    () => takeTurn(contender, upstream, scripts, options.seconds),
  ]);
  const samples = await profiled(bench, workload, () =>
    interleave(Object.fromEntries(turns), { rounds: options.rounds }),
  );

  const first = contenders[0].title;
  const costs = ['CPU', 'Upstream calls', 'Busy: upstream, callers'];
  return formatTable(
    [title, 'Requests a second', `To ${first}`, 'p50', 'p99', ...costs],
    Object.entries(samples).map(([name, own]) => [name, ...describe(own, samples[first])]),
  );
}

module.exports = { measureThroughput };
