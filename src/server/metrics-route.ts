import { createHash, timingSafeEqual } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { Registry } from 'prom-client';
import type { Runtime } from './application';
import type { Metrics } from './metrics';

const QUEUE_TIMEOUT_MS = 2000;

/** Counts the requests to all routes, and serves `/metrics` to whoever has its token. */
export function serveMetrics(
  app: FastifyInstance,
  metrics: Metrics | undefined,
  runtime: Runtime,
  token: string | undefined,
): void {
  if (!metrics || token === undefined) return;
  const expected = digest(token);

  app.addHook('onResponse', (request, reply, done) => {
    metrics.countRequest(request.routeOptions.url ?? 'unknown', reply.statusCode);
    done();
  });

  app.get('/metrics', async ({ headers }, reply) => {
    reply.header('cache-control', 'no-store');
    const [, sent = ''] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
    if (!timingSafeEqual(digest(sent), expected)) {
      const message = 'Send USHER_METRICS_TOKEN as "Authorization: Bearer <token>".';
      const extensions = { code: 'UNAUTHENTICATED', reason: 'TOKEN_INVALID' };
      reply.code(401).header('www-authenticate', 'Bearer');
      return { errors: [{ message, extensions }] };
    }

    // The other metrics matter most while the database is away.
    const queue = await Promise.race([
      runtime.measureQueue?.(),
      sleep(QUEUE_TIMEOUT_MS, undefined, { ref: false }),
    ]);
    reply.type(Registry.PROMETHEUS_CONTENT_TYPE);
    return metrics.report(queue ?? []);
  });
}

/** Digests are all as long, so comparing them does not even tell the token's length. */
function digest(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}
