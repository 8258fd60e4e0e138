import type { FastifyInstance } from 'fastify';
import type { Services } from '../areas/context';

/** The public key with which an upstream verifies the tokens that Usher sends it. */
export function serveJwks(app: FastifyInstance, { signingKeys }: Services): void {
  app.get('/.well-known/jwks.json', (_, reply) =>
    reply.header('cache-control', 'public, max-age=300').send(signingKeys.publicKeys),
  );
}
