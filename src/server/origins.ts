import cors from '@fastify/cors';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { cannotBeForged, forwardsCookies } from './csrf';
import type { Settings } from './settings';

const PREFLIGHT_SECONDS = 600;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The methods with which the listed origins' pages may call a route besides `/graphql`. */
    readonly corsMethods?: string[];
  }
}

/**
 * Opens `/graphql` to the pages of the listed origins, and keeps all others off its sockets. Where
 * cookies count, it also keeps them from sending what needs no preflight.
 */
export async function admitOrigins(app: FastifyInstance, settings: Settings): Promise<void> {
  const hasCookies = forwardsCookies(settings);
  // The socket plugin closes a refused connection only if its own `onRequest` hook has run.
  app.addHook('preParsing', (request, reply, _, done) => {
    if (request.ws) {
      // Browsers apply no CORS to a WebSocket, but always name its origin.
      if (request.headers.origin === undefined || isAdmitted(request, settings)) return done();
      const message = "This page's origin may not open a socket. See USHER_CORS_ORIGINS.";
      return forbid(reply, 'ORIGIN_NOT_ALLOWED', message);
    }
    if (!hasCookies || !mayBeForged(request, settings)) return done();
    const message =
      'Another site could have forged this request. Send "Content-Type: application/json", ' +
      'or "Apollo-Require-Preflight: true".';
    forbid(reply, 'CSRF_PREVENTED', message);
  });

  if (settings.corsOrigins.length === 0) return;
  const forwarded = settings.config.upstreams.flatMap(({ forward }) => forward.response);
  const open = {
    origin: settings.corsOrigins,
    credentials: hasCookies,
    exposedHeaders: [...new Set(['retry-after', 'www-authenticate', ...forwarded])],
    maxAge: PREFLIGHT_SECONDS,
    strictPreflight: false,
  };
  await app.register(cors, {
    delegator({ routeOptions: { url, config } }, done) {
      const methods = url === '/graphql' ? ['GET', 'POST'] : config.corsMethods;
      done(null, methods ? { ...open, methods } : { origin: false });
    },
  });
}

function mayBeForged(request: FastifyRequest, settings: Settings): boolean {
  if (request.method !== 'GET' && request.method !== 'POST') return false;
  if (cannotBeForged(request.headers) || isAdmitted(request, settings)) return false;
  return request.routeOptions.url === '/graphql';
}

/** Whether the request names its origin, and that is listed or is this server's own. */
function isAdmitted(request: FastifyRequest, { corsOrigins, publicUrl }: Settings): boolean {
  const { origin } = request.headers;
  if (origin === undefined) return false;
  if (corsOrigins.includes('*') || corsOrigins.includes(origin)) return true;
  if (publicUrl && origin === new URL(publicUrl).origin) return true;
  // Behind a proxy that ends TLS, the scheme is not known here.
  return URL.canParse(origin) && new URL(origin).host === request.host;
}

function forbid(reply: FastifyReply, reason: string, message: string): void {
  void reply.code(403).send({ errors: [{ message, extensions: { code: 'FORBIDDEN', reason } }] });
}
