import { CompactSign, exportSPKI, importJWK } from 'jose';
import { readClaim } from '../../src/identity/claims';
import { Issuers } from '../../src/identity/issuers';
import { createKey, TestIssuer } from '../support/issuer';

const SECRET = 'a-shared-secret-of-at-least-32-bytes';
const LEGACY = { issuer: 'legacy', audience: 'notes-app', secret: SECRET, algorithms: ['HS256'] };

let provider: TestIssuer;
let failures: string[];
beforeEach(async () => {
  provider = await new TestIssuer().start();
  failures = [];
});
afterEach(() => {
  jest.restoreAllMocks();
  provider.stop();
});

/** The provider, found by discovery, and any others. */
const listing = (keys = {}, others = [], sharedSubjects = false) =>
  new Issuers(
    { issuers: [{ ...provider.config, jwksUrl: undefined, ...keys }, ...others], sharedSubjects },
    (error) => failures.push(String(error)),
  );
const withSecret = (secret = SECRET) => ({
  header: { alg: 'HS256' },
  privateKey: new TextEncoder().encode(secret),
});
const refusal = (reason, message = '') =>
  expect.objectContaining({ reason, message: expect.stringContaining(message) });

function skipAhead(ms) {
  const now = Date.now();
  jest.spyOn(Date, 'now').mockReturnValue(now + ms);
}

describe('discovery', () => {
  const sending = (changes) => (response) => {
    const { issuer, jwksUrl } = provider.config;
    response.end(JSON.stringify({ issuer, jwks_uri: jwksUrl, ...changes }));
  };

  test.each([
    ['is for another issuer', sending({ issuer: 'https://else/' }), '"https://else/"'],
    ['names no keys', sending({ jwks_uri: undefined }), 'jwks_uri'],
    ['names keys that are not on the web', sending({ jwks_uri: 'data:,{}' }), 'jwks_uri'],
    ['is huge', sending({ padding: 'x'.repeat(2 ** 21) }), 'larger than'],
    ['redirects', (response) => response.writeHead(302, { location: '/' }).end(), 'Redirects'],
    ['is a web page', (response) => response.end('<html>'), 'not JSON'],
    ['never ends', (response) => response.write('{'), 'timeout'],
  ])(
    'a document that %s is refused with its cause, and asked for again',
    async (_, answer, cause) => {
      const issuers = listing();
      const token = await provider.token();
      provider.describe = answer;
      expect(await issuers.verify(token)).toEqual(refusal('ISSUER_UNAVAILABLE'));
      expect(failures).toEqual([expect.stringContaining(cause)]);
      expect(provider.fetches).toBe(0);

      provider.describe = undefined;
      expect(await issuers.verify(token)).toHaveProperty('userId');
    },
  );

  test('a password in the URL of the keys is not repeated', async () => {
    const jwksUrl = provider.config.jwksUrl.replace('//', '//ada:hunter2@');
    await listing({ jwksUrl }).verify(await provider.token());
    expect(failures).toEqual([expect.not.stringContaining('hunter2')]);
  });
});

test('audienceClaim accepts a token without "aud", and refuses one of another client', async () => {
  const issuers = listing({ audienceClaim: 'client_id' });
  const verify = async (claims) => issuers.verify(await provider.token(claims));
  expect(await verify({ aud: undefined, client_id: 'notes-app' })).toHaveProperty('userId');
  expect(await verify({ client_id: 'else' })).toEqual(refusal('TOKEN_INVALID', '"client_id"'));
  expect(await verify({})).toEqual(refusal('TOKEN_INVALID', '"client_id"'));
});

test('a secret vouches only for its own issuer, and a public key is no secret', async () => {
  const issuers = listing({}, [{ ...LEGACY, subjectPrefix: 'legacy:' }]);
  const verify = async (claims, key) => issuers.verify(await provider.token(claims, key));
  const pem = await exportSPKI(await importJWK(provider.keys[0].jwk, 'ES256'));

  expect(await verify({ iss: 'legacy', sub: 'ada' }, withSecret())).toMatchObject({
    userId: 'legacy:ada',
  });
  expect([
    await verify({ iss: 'legacy' }, withSecret('another')),
    await verify({ iss: 'legacy' }, provider.keys[0]),
    await verify({ iss: 'legacy' }, { ...withSecret(), header: { alg: 'HS512' } }),
    await verify({}, withSecret()),
    await verify({}, withSecret(pem)),
  ]).toEqual(Array(5).fill(refusal('TOKEN_INVALID')));
});

test("a subject cannot pass for another issuer's, unless subjects are shared", async () => {
  const legacy = [{ ...LEGACY, subjectPrefix: 'legacy:' }];
  const token = await provider.token({ sub: 'legacy:ada' });
  expect(await listing({}, legacy).verify(token)).toEqual(refusal('TOKEN_INVALID', '"sub"'));
  expect(await listing({}, legacy, true).verify(token)).toMatchObject({ userId: 'legacy:ada' });
});

test.each([
  ['a list', { realm: { roles: ['A', 'B c'] } }, ['A', 'B c']],
  ['text with spaces', { realm: { roles: ' A  B ' } }, ['A', 'B']],
  ['a whole name, before its path', { 'realm.roles': ['A'], realm: { roles: ['B'] } }, ['A']],
  ['nowhere, if the claim is absent', { realm: 'roles' }, []],
])('roles come from %s', async (_, claims, roles) => {
  const token = await provider.token(claims);
  expect(await listing({ roles: 'realm.roles' }).verify(token)).toMatchObject({ roles });
});

test('roles of another shape refuse the token, and name the claim', async () => {
  const token = await provider.token({ groups: { ADMIN: false } });
  expect(await listing({ roles: 'groups' }).verify(token)).toEqual(
    refusal('TOKEN_INVALID', '"groups"'),
  );
});

test('a wide number in a claim keeps its digits', async () => {
  const payload = `{"iss":"legacy","aud":"notes-app","sub":"ada","exp":4e9,"org":{"id":809191427645181212}}`;
  const { header, privateKey } = withSecret();
  const token = await new CompactSign(new TextEncoder().encode(payload))
    .setProtectedHeader(header)
    .sign(privateKey);
  const { claims } = await listing({}, [LEGACY]).verify(token);
  expect(String(readClaim(claims, 'org.id'))).toBe('809191427645181212');
  expect([readClaim(claims, 'org.id.text'), readClaim(claims, 'constructor')]).toEqual([
    undefined,
    undefined,
  ]);
});

describe('a token that has passed', () => {
  let issuers: Issuers;
  let token: string;
  let verified;
  beforeEach(async () => {
    issuers = listing();
    token = await provider.token({ exp: Math.floor(Date.now() / 1000) + 100 });
    verified = await issuers.verify(token);
  });

  test('is answered at once, also after its keys were fetched again unchanged', async () => {
    expect(issuers.verify(token)).toBe(verified);
    skipAhead(60_000);
    await issuers.verify(await provider.token());
    expect(provider.fetches).toBe(2);
    expect(issuers.verify(token)).toBe(verified);
  });

  test('ends when it expires, while its keys are still in force', async () => {
    skipAhead(60_000);
    await issuers.verify(token);
    skipAhead(41_000);
    expect(await issuers.verify(token)).toEqual(refusal('TOKEN_EXPIRED'));
  });

  test("ends within a minute of its key's withdrawal", async () => {
    provider.keys = [await createKey()];
    skipAhead(60_000);
    expect(await issuers.verify(token)).toEqual(refusal('TOKEN_INVALID'));
  });

  test('ends as soon as another token brings news of the withdrawal', async () => {
    provider.keys = [await createKey()];
    await issuers.verify(await provider.token());
    expect(await issuers.verify(token)).toEqual(refusal('TOKEN_INVALID'));
  });

  test('outlasts its provider by a minute at most', async () => {
    provider.answer = (response) => response.writeHead(500).end();
    expect(issuers.verify(token)).toBe(verified);
    skipAhead(60_000);
    expect(await issuers.verify(token)).toEqual(refusal('ISSUER_UNAVAILABLE'));
  });
});
