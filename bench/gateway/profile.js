const { mkdirSync } = require('node:fs');
const { join } = require('node:path');

/** Does some work. With a folder, each Usher leaves a CPU profile of just that time there. */
async function profiled({ contenders, options: { profile: folder } }, workload, work) {
  if (folder === undefined) return work();
  mkdirSync(folder, { recursive: true });
  const ushers = contenders.filter(({ isUsher }) => isUsher);
  for (const { usage } of ushers) await usage({ startProfile: true });
  const result = await work();
  for (const { name, usage } of ushers) {
    const file = join(folder, `${name}-${workload}.cpuprofile`);
    await usage({ writeProfileTo: file });
    console.error(`Wrote ${file}`);
  }
  return result;
}

module.exports = { profiled };
