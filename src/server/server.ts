import { fastify, type FastifyInstance } from 'fastify';
import { SetupError } from '../errors/setup-error';
import { packagePath } from '../files/package-root';
import { serveConsole } from './console';
import { openCore, type Core } from './core';
import { seedDemo } from './demo';
import { serveHealth } from './health';
import { serveJwks } from './jwks';
import type { Logger } from './logger';
import { serveMetrics } from './metrics-route';
import { admitOrigins } from './origins';
import type { Settings } from './settings';
import { serveGraphQL } from './transports/graphql-route';
import { codeHttpErrors, refuseUrl } from './transports/http-errors';
import { startWorker } from './worker';

const REQUEST_TIMEOUT_MS = 60_000;
const DRAIN_MS = 10_000;

export interface Server {
  readonly url: string;
  readonly core: Core;
  /** Finishes the running requests, stores the waiting audit events, and closes the database. */
  readonly stop: () => Promise<void>;
}

export async function startServer(settings: Settings, logger: Logger): Promise<Server> {
  const core = await openCore(settings, logger);
  const { cleanup } = core;
  return cleanup.guard(async () => {
    if (settings.isDemo) await seedDemo(core);
    if (settings.hasWorker) startWorker(core, settings, logger);

    // Fastify's own log is off: it would print URLs, and a GET carries its variables there.
    const app = fastify({
      bodyLimit: settings.maxBodyBytes,
      requestTimeout: REQUEST_TIMEOUT_MS,
      frameworkErrors: refuseUrl,
      trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    });
    cleanup.add(() => core.link.hurry(close(app)));
    app.removeContentTypeParser('text/plain');
    codeHttpErrors(app, settings.maxBodyBytes, logger);
    serveMetrics(app, core, settings.metricsToken);
    await admitOrigins(app, settings);
    await serveGraphQL(app, core, settings, logger);
    serveHealth(app, core.services);
    serveJwks(app, core.services);
    if (settings.hasConsole) await serveConsole(app, packagePath('dist', 'console'));

    return { url: await listen(app, settings), core, stop: () => cleanup.run() };
  });
}

async function listen(app: FastifyInstance, { host, port }: Settings): Promise<string> {
  await app.ready();
  try {
    return await app.listen({ host, port });
  } catch (cause) {
    const code = cause instanceof Error && 'code' in cause ? cause.code : cause;
    throw new SetupError(
      code === 'EADDRINUSE'
        ? `Port ${port} on ${host} is already in use. Stop what holds it, or set another PORT.`
        : `Cannot listen on ${host}, port ${port}: ${String(code)}. Check HOST and PORT.`,
      { cause },
    );
  }
}

async function close(app: FastifyInstance): Promise<void> {
  // A keep-alive connection that was busy when closing began would otherwise stay open.
  const sweep = setInterval(() => app.server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => {
    app.server.closeAllConnections();
    for (const socket of app.websocketServer.clients) socket.terminate();
  }, DRAIN_MS);
  try {
    await app.close();
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}
