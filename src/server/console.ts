import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  // Monaco writes its theme and layout as inline styles, and takes no nonce.
  "style-src 'self' 'unsafe-inline'",
  // GraphiQL's stylesheet embeds its fonts and icons.
  "font-src 'self' data:",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

// Assets carry these too: a worker obeys the policy sent with its own script, not the page's.
const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cross-origin-opener-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

const NOT_BUILT = 'The console is not built. Run `npm run build`, then start the server again.\n';

/** Serves the built console in `folder`: its page at `/`, and its hashed files under `/assets/`. */
export async function serveConsole(
  app: FastifyInstance,
  folder: string,
  { hasAccounts = true } = {},
): Promise<void> {
  const page = join(folder, 'index.html');
  if (!existsSync(page)) {
    app.get('/', (_request, reply) => reply.code(503).send(NOT_BUILT));
    return;
  }

  await app.register(async (routes) => {
    routes.addHook('onRequest', async (_request, reply) => {
      reply.headers(SECURITY_HEADERS);
    });
    routes.get('/', async (_request, reply) => {
      reply.type('text/html; charset=utf-8').header('cache-control', 'no-store');
      const html = await readFile(page, 'utf8');
      return hasAccounts ? html : html.replace('id="console"', '$& data-accounts="false"');
    });
    await routes.register(fastifyStatic, {
      root: join(folder, 'assets'),
      prefix: '/assets/',
      index: false,
      preCompressed: true,
      immutable: true,
      maxAge: '1y',
      setHeaders: (response) => {
        response.setHeader('vary', 'accept-encoding');
      },
    });
  });
}
