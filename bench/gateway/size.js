// The time for a large answer, against one a tenth its size. One request runs at a time.
const { interleave, median, ratioOf } = require('../measure');
const { formatBytes, formatRatio, formatTable } = require('../table');
const { load, scriptOf } = require('./load');
const { profiled } = require('./profile');
const { notes } = require('./workloads');

/** They make about 0.5 MB and 5 MB. */
const COUNTS = [1945, 19_200];

async function measureSize(bench) {
  const { callers, options } = bench;
  // Shield takes seconds for one large answer, far longer than a turn.
  const contenders = bench.contenders.filter(({ name }) => name !== 'shield');
  const [{ team, token }] = callers;
  const scripts = COUNTS.map((count) => scriptOf(notes(count)(team), () => token));

  // The mean, since the garbage of several small answers is collected during one of them.
  async function timeBoth(contender, seconds) {
    const times = [];
    for (const script of scripts) {
      const { latencies } = await load(contender, [script], { seconds: seconds / scripts.length });
      times.push(latencies.reduce((sum, ms) => sum + ms) / latencies.length);
    }
    return times;
  }

  for (const contender of contenders) await timeBoth(contender, options.seconds);
  const turns = contenders.map((one) => [one.title, () => timeBoth(one, options.seconds)]);
  const samples = await profiled(bench, 'size', () =>
    interleave(Object.fromEntries(turns), { rounds: options.rounds }),
  );

  const sizes = scripts.map((script) => formatBytes(script().answer.length));
  return formatTable(
    ['A large answer', ...sizes, 'Growth'],
    Object.entries(samples).map(([name, rounds]) => {
      const [small, large] = scripts.map((_, index) => rounds.map((times) => times[index]));
      const medians = [small, large].map((times) => `${median(times).toFixed(1)} ms`);
      return [name, ...medians, formatRatio(ratioOf(large, small))];
    }),
  );
}

module.exports = { measureSize };
