// The memory of Usher without accounts, while no two requests share an operation, a token or a user.
const { formatBytes, formatTable } = require('../table');
const { checkAudited } = require('./check');
const { load, scriptOf } = require('./load');
const { WORKLOADS } = require('./workloads');

const READINGS = 5;

async function measureMemory({ start, issuer, callers, options }) {
  // A process of its own, so that no other workload has filled its caches or grown its heap.
  const usher = await start('usher');
  // ES256, because RS256 takes many times as long to sign.
  const scripts = callers.map(({ team }) =>
    scriptOf(WORKLOADS.once.operationOf(team), (mark) =>
      issuer.tokenFor(`${team}-${mark}`, 'ES256'),
    ),
  );

  const rows = [];
  for (let step = 0; step <= READINGS; step++) {
    const requests = Math.round((step * options.operations) / READINGS) - usher.answered;
    await load(usher, scripts, { requests });
    const { residentBytes } = await usher.usage();
    const { heapBytes } = await usher.usage({ collectGarbage: true });
    rows.push([
      usher.answered.toLocaleString('en'),
      ...[residentBytes, heapBytes].map(formatBytes),
    ]);
  }
  await checkAudited(usher);
  return formatTable(['Operations and tokens', 'Resident', 'Heap after a collection'], rows);
}

module.exports = { measureMemory };
