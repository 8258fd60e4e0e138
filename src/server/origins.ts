import cors from '@fastify/cors';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Settings } from './settings';

const PREFLIGHT_SECONDS = 600;

/** Opens `/graphql` to the pages of the listed origins, and keeps all others off its sockets. */
export async function admitOrigins(app: FastifyInstance, settings: Settings): Promise<void> {
  // Browsers apply no CORS to a WebSocket. The socket plugin closes a refused connection only
  // if its own `onRequest` hook has run.
  app.addHook('preParsing', (request, reply, _, done) => {
    if (!request.ws || mayOpenSocket(request, settings)) return done();
    const message = "This page's origin may not open a socket. See USHER_CORS_ORIGINS.";
    const extensions = { code: 'FORBIDDEN', reason: 'ORIGIN_NOT_ALLOWED' };
    void reply.code(403).send({ errors: [{ message, extensions }] });
  });

  if (settings.corsOrigins.length === 0) return;
  const open = {
    origin: settings.corsOrigins,
    methods: ['GET', 'POST'],
    exposedHeaders: ['retry-after', 'www-authenticate'],
    maxAge: PREFLIGHT_SECONDS,
    strictPreflight: false,
  };
  await app.register(cors, {
    delegator: ({ routeOptions }, done) =>
      done(null, routeOptions.url === '/graphql' ? open : { origin: false }),
  });
}

function mayOpenSocket(request: FastifyRequest, { corsOrigins, publicUrl }: Settings): boolean {
  const { origin } = request.headers;
  if (origin === undefined || corsOrigins.includes('*') || corsOrigins.includes(origin))
    return true;
  if (publicUrl && origin === new URL(publicUrl).origin) return true;
  // Behind a proxy that ends TLS, the scheme is not known here.
  return URL.canParse(origin) && new URL(origin).host === request.host;
}
