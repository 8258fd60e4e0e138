import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import type { Services } from '../areas/context';

const READY_TIMEOUT_MS = 2000;

/** `/healthz` says that the process answers; `/readyz`, that it can reach its database. */
export function serveHealth(app: FastifyInstance, { database, notifications }: Services): void {
  app.get('/healthz', () => ({ status: 'ok' }));

  app.get('/readyz', async (_, reply) => {
    const answers = await Promise.race([
      database.query('SELECT 1').then(
        () => true,
        () => false,
      ),
      sleep(READY_TIMEOUT_MS, false, { ref: false }),
    ]);
    const isReady = answers && notifications.isConnected;
    return reply.code(isReady ? 200 : 503).send({ status: isReady ? 'ok' : 'unavailable' });
  });
}
