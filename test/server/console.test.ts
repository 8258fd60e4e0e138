import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import Fastify from 'fastify';
import { serveConsole } from '../../src/server/console';

const PAGE = '<!doctype html><title>Usher</title>';
const SCRIPT = 'console.log("hello");';

let folder;
let app;

async function serve(consoleFolder = folder) {
  app = Fastify();
  await serveConsole(app, consoleFolder);
  app.get('/healthz', () => 'ok');
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  return (path, headers = {}) => fetch(origin + path, { headers });
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'usher-console-'));
  await mkdir(join(folder, 'assets'));
  await writeFile(join(folder, 'index.html'), PAGE);
  await writeFile(join(folder, 'assets/main-1234.js'), SCRIPT);
  await writeFile(join(folder, 'assets/main-1234.js.gz'), gzipSync(SCRIPT));
  await writeFile(join(folder, 'assets/main-1234.js.br'), brotliCompressSync(SCRIPT));
});
afterEach(() => app.close());
afterAll(() => rm(folder, { recursive: true }));

test('the page is served at / and never cached', async () => {
  const get = await serve();
  const response = await get('/');

  expect(await response.text()).toBe(PAGE);
  expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(response.headers.get('cache-control')).toBe('no-store');
});

test.each([
  ['br, gzip', 'br'],
  ['gzip', 'gzip'],
  ['identity', null],
])('a client that accepts %s gets an asset in that form, to keep', async (accepted, encoding) => {
  const get = await serve();
  const response = await get('/assets/main-1234.js', { 'accept-encoding': accepted });

  expect(await response.text()).toBe(SCRIPT);
  expect(response.headers.get('content-encoding')).toBe(encoding);
  expect(response.headers.get('content-type')).toContain('javascript');
  expect(response.headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
  expect(response.headers.get('vary')).toMatch(/accept-encoding/i);
});

test.each(['/', '/assets/main-1234.js'])(
  '%s forbids inline scripts, framing and other origins',
  async (path) => {
    const get = await serve();
    const policy = (await get(path)).headers.get('content-security-policy').split('; ');
    const sources = new Set(policy.flatMap((directive) => directive.split(' ').slice(1)));

    expect(policy).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
    );
    expect(sources).toEqual(new Set(["'none'", "'self'", "'unsafe-inline'", 'data:']));
  },
);

test("the console's policy stays off the server's other routes", async () => {
  const get = await serve();

  expect((await get('/healthz')).headers.has('content-security-policy')).toBe(false);
});

test('an unknown asset is a 404 that is not cached', async () => {
  const get = await serve();
  const response = await get('/assets/main-0000.js');

  expect(response.status).toBe(404);
  expect(response.headers.has('cache-control')).toBe(false);
});

test('without a build the server starts, and / says how to make one', async () => {
  const get = await serve(join(folder, 'missing'));
  const response = await get('/');

  expect(response.status).toBe(503);
  expect(response.headers.get('content-type')).toContain('text/plain');
  expect(await response.text()).toContain('npm run build');
  expect((await get('/healthz')).status).toBe(200);
});
