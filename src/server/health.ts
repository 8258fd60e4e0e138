import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import type { Runtime } from './application';

const READY_TIMEOUT_MS = 2000;

/** `/healthz` says that the process answers; `/readyz`, that its application can work. */
export function serveHealth(app: FastifyInstance, runtime: Runtime): void {
  app.get('/healthz', () => ({ status: 'ok' }));

  app.get('/readyz', async (_, reply) => {
    const isReady = await Promise.race([
      runtime.isReady(),
      sleep(READY_TIMEOUT_MS, false, { ref: false }),
    ]);
    return reply.code(isReady ? 200 : 503).send({ status: isReady ? 'ok' : 'unavailable' });
  });
}
