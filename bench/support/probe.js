// Loaded into each server that is measured. It answers a message with the process's counters.
const { Client } = require('pg');

let statements = 0;
const { query } = Client.prototype;
Client.prototype.query = function (...args) {
  statements++;
  return query.apply(this, args);
};

process.on('message', ({ collectGarbage }) => {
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
