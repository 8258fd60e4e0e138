// The memory of Usher without accounts, while no two requests share an operation, a token or a user.
const { formatBytes, formatTable } = require('../table');
const { checkAudited } = require('./check');
const { load, scriptOf } = require('./load');
const { profiled } = require('./profile');
const { WORKLOADS } = require('./workloads');

const READINGS = 5;

async function takeReadings(usher, scripts, operations) {
  const rows = [];
  for (let step = 0; step <= READINGS; step++) {
    const requests = Math.round((step * operations) / READINGS) - usher.answered;
    const { ms } = await load(usher, scripts, { requests });
    const { residentBytes } = await usher.usage();
    const { heapBytes } = await usher.usage({ collectGarbage: true });
    rows.push([
      usher.answered.toLocaleString('en'),
      formatBytes(residentBytes),
      formatBytes(heapBytes),
      requests > 0 ? ((1000 * requests) / ms).toFixed(0) : '',
    ]);
  }
  return rows;
}

async function measureMemory({ start, issuer, callers, options }) {
  // A process of its own, so that no other workload has filled its caches or grown its heap.
  const usher = await start('usher');
  // ES256, because RS256 takes many times as long to sign.
  const scripts = callers.map(({ team }) =>
    scriptOf(WORKLOADS.once.operationOf(team), (mark) =>
      issuer.tokenFor(`${team}-${mark}`, 'ES256'),
    ),
  );

  const rows = await profiled({ contenders: [usher], options }, 'memory', () =>
    takeReadings(usher, scripts, options.operations),
  );
  await checkAudited(usher);
  const columns = ['Resident', 'Heap after a collection', 'Requests a second'];
  return formatTable(['Operations and tokens', ...columns], rows);
}

module.exports = { measureMemory };
