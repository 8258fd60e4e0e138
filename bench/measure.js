/**
 * Takes one sample of each contender in each round, so that whatever else the machine does falls
 * on all alike. The order rotates, so that none is always first.
 *
 * @param contenders by name, a function that takes one sample and resolves to it.
 * @returns by name, the samples in the order of the rounds, without those of the warm-up.
 */
async function interleave(contenders, { rounds, warmUpRounds = 0 }) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUpRounds + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const sample = await contenders[name]();
      if (round >= warmUpRounds) samples[name].push(sample);
    }
  }
  return samples;
}

/** The value below which this share of the values lies: 0.5 for the median, 0.99 for p99. */
function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

const median = (values) => quantile(values, 0.5);

/** Divides each sample by the baseline's of the same round. Gives the median and the quartiles. */
function ratioOf(samples, baseline) {
  const ratios = samples.map((sample, round) => sample / baseline[round]);
  return { median: median(ratios), low: quantile(ratios, 0.25), high: quantile(ratios, 0.75) };
}

module.exports = { interleave, median, quantile, ratioOf };
