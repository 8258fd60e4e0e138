// Loaded into each server that is measured. It answers a message with the process's counters.
const { writeFileSync } = require('node:fs');
const { Session } = require('node:inspector/promises');
const { Client } = require('pg');

let statements = 0;
const { query } = Client.prototype;
Client.prototype.query = function (...args) {
  statements++;
  return query.apply(this, args);
};

const inspector = new Session();

async function startProfiler() {
  inspector.connect();
  await inspector.post('Profiler.enable');
  await inspector.post('Profiler.start');
}

async function stopProfiler(file) {
  const { profile } = await inspector.post('Profiler.stop');
  inspector.disconnect();
  writeFileSync(file, JSON.stringify(profile));
}

process.on('message', async ({ collectGarbage, startProfile, writeProfileTo }) => {
  if (startProfile) await startProfiler();
  if (writeProfileTo) await stopProfiler(writeProfileTo);
  if (collectGarbage) globalThis.gc();
  const { user, system } = process.cpuUsage();
  process.send({
    statements,
    cpuMs: (user + system) / 1000,
    heapBytes: process.memoryUsage().heapUsed,
    residentBytes: process.memoryUsage.rss(),
    peakResidentBytes: process.resourceUsage().maxRSS * 1024,
  });
});

// A server ends with its suite, even if that is killed.
process.once('disconnect', () => process.kill(process.pid));
process.channel?.unref();
