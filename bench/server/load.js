const { setTimeout: sleep } = require('node:timers/promises');
const autocannon = require('autocannon');
const { headersFor } = require('../support/client');

/** Longer than the audit trail's batches wait, so that the last one counts for its own server. */
const SETTLE_MS = 150;

/**
 * Sends a number of requests, over one connection for each operation. Each connection sends its
 * next request when it has the answer to the last.
 */
async function load(server, operations, requests) {
  const unassigned = [...operations];
  const latencies = [];
  const before = await server.usage();
  const start = performance.now();
  let end;

  const run = autocannon({
    url: server.url,
    method: 'POST',
    connections: operations.length,
    amount: requests,
    timeout: 60,
    // A run ends only with a sample.
    sampleInt: 50,
    setupClient(client) {
      const { token, ...body } = unassigned.pop();
      client.setHeadersAndBody(headersFor(token), JSON.stringify(body));
    },
    verifyBody: (body) => body.startsWith('{"data":') && !body.includes('"errors":'),
  });
  run.on('response', (_client, _status, _bytes, ms) => {
    latencies.push(ms);
    end = performance.now();
  });
  const { errors, non2xx, mismatches } = await run;
  if (errors + non2xx + mismatches > 0) {
    throw new Error(`${server.url} failed: ${JSON.stringify({ errors, non2xx, mismatches })}`);
  }

  await sleep(SETTLE_MS);
  const after = await server.usage();
  return {
    latencies,
    perSecond: (1000 * latencies.length) / (end - start),
    cpuMs: (after.cpuMs - before.cpuMs) / latencies.length,
    statements: (after.statements - before.statements) / latencies.length,
    peakResidentBytes: after.peakResidentBytes,
  };
}

module.exports = { load };
