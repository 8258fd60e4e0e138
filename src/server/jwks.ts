import type { FastifyInstance } from 'fastify';
import type { Runtime } from './application';

export const JWKS_CACHE_SECONDS = 60;

/** The public keys with which an upstream verifies the tokens that Usher sends it. */
export function serveJwks(app: FastifyInstance, runtime: Runtime): void {
  app.get('/.well-known/jwks.json', (_, reply) =>
    reply
      .header('cache-control', `public, max-age=${JWKS_CACHE_SECONDS}`)
      .send(runtime.publicKeys()),
  );
}
