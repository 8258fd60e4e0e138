import { DEFAULT_CONFIG } from '../../src/server/config';
import { createKey, TestIssuer } from '../support/issuer';
import { TestServer } from '../support/server';
import { atOnce, tally, VIEWER } from '../areas/accounts/support';

let issuer: TestIssuer;
let server: TestServer;
beforeEach(async () => {
  issuer = await new TestIssuer().start();
  server = await new TestServer().start({
    config: { ...DEFAULT_CONFIG, issuers: [issuer.config] },
  });
});
afterEach(async () => {
  jest.restoreAllMocks();
  issuer.stop();
  await server.stop();
});

const ask = async (key?, query = VIEWER) => server.client(await issuer.token({}, key)).send(query);
const statusOf = async (key?) => (await ask(key)).status;

test('keys are fetched once for many requests', async () => {
  expect(tally([...(await atOnce(20, () => ask())), await ask()])).toEqual({ OK: 21 });
  expect(issuer.fetches).toBe(1);
});

test('a new key works at once, even just after a fetch', async () => {
  expect(await statusOf()).toBe(200);
  for (const key of [await createKey('RS256'), await createKey('ES256', issuer.keys[0].header)]) {
    issuer.keys = [key];
    expect(await statusOf(key)).toBe(200);
  }
});

test('keys without ids can be rotated too', async () => {
  const [old, fresh, stray] = await atOnce(3, () => createKey('ES256', {}));
  issuer.keys = [old];
  expect(await statusOf(old)).toBe(200);
  issuer.keys = [old, fresh];
  expect([await statusOf(fresh), await statusOf(old), await statusOf(stray)]).toEqual([
    200, 200, 401,
  ]);
});

test('junk key ids cost the issuer one fetch a second at most', async () => {
  const junk = await atOnce(60, () => createKey());
  const started = performance.now();
  const answers = [];
  while (junk.length > 0)
    answers.push(...(await Promise.all(junk.splice(0, 20).map((key) => ask(key)))));
  expect(tally(answers)).toEqual({ TOKEN_INVALID: 60 });
  expect(issuer.fetches).toBeLessThanOrEqual(Math.ceil((performance.now() - started) / 1000) + 1);
});

test('a withdrawn key stops working within a minute', async () => {
  const [withdrawn] = issuer.keys;
  expect(await statusOf(withdrawn)).toBe(200);
  issuer.keys = [await createKey()];
  const now = Date.now;
  jest.spyOn(Date, 'now').mockImplementation(() => now() + 60_000);
  expect((await ask(withdrawn)).error.reason).toBe('TOKEN_INVALID');
});

test.each([
  ['hangs up', (response) => response.destroy()],
  ['never answers', () => {}],
  ['fails', (response) => response.writeHead(500).end()],
  ['sends a web page', (response) => response.end('<html>')],
  ['sends other JSON', (response) => response.end('{"keys":7}')],
  [
    'sends a broken key',
    (response) => response.end(JSON.stringify({ keys: [{ ...issuer.keys[0].jwk, x: '!' }] })),
  ],
])('an issuer that %s gives 503, blocks no public field, and can recover', async (_, answer) => {
  issuer.answer = answer;
  const [guarded, open] = await Promise.all([
    ask(),
    ask(undefined, '{ demoAccounts { username } }'),
  ]);
  expect(guarded).toMatchObject({
    status: 503,
    error: { code: 'SERVICE_UNAVAILABLE', reason: 'ISSUER_UNAVAILABLE' },
  });
  expect(open).toMatchObject({ status: 200, data: { demoAccounts: [] } });
  expect(server.logs).toContainEqual(expect.objectContaining({ issuer: issuer.config.issuer }));

  issuer.answer = undefined;
  expect(await statusOf()).toBe(200);
});

test('a failing issuer is not asked for each request, and its known keys still work', async () => {
  expect(await statusOf()).toBe(200);
  issuer.answer = (response) => response.writeHead(500).end();
  const stray = await createKey();
  expect(tally(await atOnce(20, () => ask(stray)))).toEqual({ ISSUER_UNAVAILABLE: 20 });
  expect(issuer.fetches).toBeLessThan(5);
  expect(await statusOf()).toBe(200);
});
