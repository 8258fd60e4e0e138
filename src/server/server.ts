import { fastify, type FastifyInstance } from 'fastify';
import { SetupError } from '../errors/setup-error';
import type { Runtime } from './application';
import { serveHealth } from './health';
import { serveJwks } from './jwks';
import type { Logger } from './logger';
import type * as Mcp from './mcp/route';
import { serveMetrics } from './metrics-route';
import { Operations, type Served } from './operations/operations';
import { admitOrigins } from './origins';
import type { Settings } from './settings';
import { serveGraphQL } from './transports/graphql-route';
import { codeHttpErrors, refuseUrl } from './transports/http-errors';
import { checkUpstreams, closeUpstreams, type Upstreams } from './upstream-checks';

const REQUEST_TIMEOUT_MS = 60_000;
const DRAIN_MS = 10_000;

export interface Server {
  readonly url: string;
  /** Finishes the running requests, and closes the application. */
  readonly stop: () => Promise<void>;
}

/** Serves a gateway. It closes the runtime when it stops, and when it cannot start. */
export async function startServer(
  gateway: Served & { readonly blueprint: Upstreams },
  runtime: Runtime,
  settings: Settings,
  logger: Logger,
): Promise<Server> {
  // Fastify's own log is off: it would print URLs, and a GET carries its variables there.
  const app = fastify({
    bodyLimit: settings.maxBodyBytes,
    requestTimeout: REQUEST_TIMEOUT_MS,
    frameworkErrors: refuseUrl,
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
  });
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> =>
    (stopping ??= runtime.close(close(app).finally(() => closeUpstreams(gateway.blueprint))));

  try {
    await checkUpstreams(gateway.blueprint, logger);
    app.removeContentTypeParser('text/plain');
    codeHttpErrors(app, settings.maxBodyBytes, logger);
    serveMetrics(app, gateway.metrics, runtime, settings.metricsToken);
    await admitOrigins(app, settings);
    const operations = new Operations(gateway, runtime, settings, logger);
    await serveGraphQL(app, gateway.schema, operations, settings, logger);
    if (runtime.mcp) loadMcp().serveMcp(app, operations, runtime.mcp, settings);
    await runtime.serveRoutes?.(app);
    serveHealth(app, runtime);
    serveJwks(app, runtime);
    if (settings.hasConsole) await runtime.serveConsole(app);
    return { url: await listen(app, settings), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Its SDK is large, and many servers have no tools. */
function loadMcp(): typeof Mcp {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./mcp/route') as typeof Mcp;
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
