import { generateKeyPairSync } from 'node:crypto';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { eventually } from '../support/eventually';
import { TestGateway, useGateway } from '../support/gateway';
import { TestIssuer } from '../support/issuer';
import { clock, useService } from './support';

const JWT_SECRET = 'a-shared-secret-of-at-least-32-bytes';
const METRICS_TOKEN = 'a-token-for-the-metrics';

const { service, files } = useService();
const provider = new TestIssuer();
beforeAll(() => provider.start());
afterAll(() => provider.stop());
afterEach(() => jest.restoreAllMocks());

const gateway = useGateway(() => ({
  files: files(`issuers:
  - { issuer: "${provider.config.issuer}", audience: notes-app, roles: realm_access.roles }
  - { issuer: legacy, audience: notes-app, secret: "\${JWT_SECRET}", subjectPrefix: "legacy:" }`),
  env: { JWT_SECRET, USHER_METRICS_TOKEN: METRICS_TOKEN },
}));

const as = async (claims, key?) => gateway.client(await provider.token(claims, key));
const asLegacy = (claims) =>
  as(
    { iss: 'legacy', ...claims },
    { header: { alg: 'HS256' }, privateKey: Buffer.from(JWT_SECRET) },
  );
const jwksOf = ({ url }) => new URL('/.well-known/jwks.json', url);

test("platform roles come from the claim that the token's own issuer names", async () => {
  const claims = { realm_access: { roles: ['offline_access', 'AUDITOR'] } };
  const auditor = await as(claims);
  expect(await auditor.data('{ secrets }')).toEqual({ secrets: ['42'] });
  expect((await auditor.send('mutation { purge }')).status).toBe(403);
  expect((await (await as({})).send('{ secrets }')).status).toBe(403);
  expect((await (await asLegacy(claims)).send('{ secrets }')).status).toBe(403);
});

test("the caller's id is the subject, after its issuer's prefix", async () => {
  const reads = async (client, id) => (await client.send(`{ diary(userId: "${id}") }`)).status;
  const [ada, oldAda] = [await as({ sub: 'ada' }), await asLegacy({ sub: 'ada' })];
  expect([await reads(ada, 'ada'), await reads(ada, 'legacy:ada')]).toEqual([200, 403]);
  expect([await reads(oldAda, 'ada'), await reads(oldAda, 'legacy:ada')]).toEqual([403, 200]);
  expect(await reads(await as({ sub: 'legacy:ada' }), 'legacy:ada')).toBe(401);
});

test('a bad token is refused by guards, and reaches a public field as no token', async () => {
  const { data, error } = await gateway.client('junk').send('{ motto me }');
  expect([data, error.reason]).toEqual([{ motto: 'Hello', me: null }, 'TOKEN_INVALID']);
  expect(service.requests[0].headers).not.toHaveProperty('authorization');
});

test('the service gets a token that the published key verifies, and no caller gets in with it', async () => {
  await (await as({ sub: 'ada', realm_access: { roles: 'other AUDITOR' } })).data('{ me }');
  const token = service.requests[0].headers.authorization.replace('Bearer ', '');
  const { payload } = await jwtVerify(token, createRemoteJWKSet(jwksOf(gateway)));
  expect(payload).toMatchObject({
    iss: 'usher',
    aud: 'upstream:vault',
    sub: 'ada',
    roles: ['AUDITOR'],
    capabilities: ['secrets.read'],
    identity_issuer: provider.config.issuer,
  });
  expect((await gateway.client(token).send('{ me }')).status).toBe(401);
});

test('replicas publish the same key if they share it, in any of its forms', async () => {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const pem = privateKey.export({ format: 'pem', type: 'pkcs8' }).toString();
  const jwk = privateKey.export({ format: 'jwk' });
  const published = [];
  for (const USHER_SIGNING_KEY of [pem, pem.replaceAll('\n', '\\n'), JSON.stringify(jwk)]) {
    const replica = await new TestGateway().start({ files: files(), env: { USHER_SIGNING_KEY } });
    published.push(await (await fetch(jwksOf(replica))).json());
    await replica.stop();
  }
  const key = { ...jwk, d: undefined, kid: published[0].keys[0].kid, alg: 'ES256', use: 'sig' };
  expect(published).toEqual(Array(3).fill({ keys: [key] }));
});

test.each([
  ['no key', '{"d": hunter2'],
  [
    'a key on another curve',
    JSON.stringify(generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' })),
  ],
])('a signing key that is %s stops start-up, and is not repeated', async (_, USHER_SIGNING_KEY) => {
  const starting = new TestGateway().start({ files: files(), env: { USHER_SIGNING_KEY } });
  await expect(starting).rejects.toThrow(/^USHER_SIGNING_KEY must be an ES256 private key[^"]*$/);
});

test('a quiet subscription ends when its token expires', async () => {
  const client = await as({ exp: Math.floor(Date.now() / 1000) + 2 });
  expect(await client.stream('subscription { ticks }').next()).toMatchObject({
    ended: true,
    error: { reason: 'TOKEN_EXPIRED' },
  });
});

test('no event goes out on a token that has expired', async () => {
  await eventually(() => expect(clock.listenerCount('tick')).toBe(0));
  const ticks = (await as({})).stream('subscription { ticks }');
  await eventually(() => expect(clock.listenerCount('tick')).toBe(1));
  clock.emit('tick', 1);
  expect(await ticks.next()).toEqual({ data: { ticks: 1 } });

  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 601_000);
  clock.emit('tick', 2);
  expect(await ticks.next()).toMatchObject({ ended: true, error: { reason: 'TOKEN_EXPIRED' } });
});

test('the schema has no field and no sentence of Usher', async () => {
  const query = '{ __type(name: "Query") { fields { name description } } }';
  expect((await gateway.client().data(query)).__type.fields).toEqual([
    { name: 'motto', description: null },
    { name: 'me', description: 'Who asks.' },
    { name: 'secrets', description: null },
    { name: 'diary', description: null },
  ]);
});

test.each(['/healthz', '/readyz', '/metrics'])('%s answers', async (path) => {
  const headers = { authorization: `Bearer ${METRICS_TOKEN}` };
  expect((await fetch(gateway.url + path, { headers })).status).toBe(200);
});
