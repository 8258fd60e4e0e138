import { fork } from 'node:child_process';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { decodeProtectedHeader } from 'jose';
import { useService } from '../accountless/support';
import { useGateway } from '../support/gateway';
import { installPackagesOf } from '../support/install';

const API = 'https://vault.example.com/';
const clientSecret = randomUUID();

const newKey = (kid) => ({
  ...generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' }),
  kid,
});
const [oldKey, nextKey] = [newKey('old'), newKey('next')];

let provider;
let issuer: string;
beforeAll(async () => {
  installPackagesOf('test', 'identity', 'provider');
  provider = fork(join(__dirname, 'provider/main.mjs'), { execArgv: [], stdio: 'ignore' });
  [issuer] = await once(provider, 'message');
}, 300_000);
beforeEach(() => publish(oldKey));
afterEach(() => jest.restoreAllMocks());
afterAll(() => void provider.kill());

const { files } = useService();
const gateway = useGateway(() => ({
  files: files(`issuers: [{ issuer: "${issuer}", audience: "${API}", roles: scope }]`),
}));
const byClient = useGateway(() => ({
  files: files(`issuers: [{ issuer: "${issuer}", audience: reporter, audienceClaim: client_id }]`),
}));

async function publish(...keys) {
  provider.send({ keys, clientSecret });
  await once(provider, 'message');
}

async function grant({ client = 'reporter', resource = API, scope = 'AUDITOR' } = {}) {
  const response = await fetch(`${issuer}/token`, {
    method: 'POST',
    headers: { authorization: `Basic ${btoa(`${client}:${clientSecret}`)}` },
    body: new URLSearchParams({ grant_type: 'client_credentials', resource, scope }),
  });
  return (await response.json()).access_token;
}

async function outcomeOf(token, query = '{ secrets }', server = gateway) {
  return (await server.client(token).send(query)).error?.reason ?? 'ALLOWED';
}

test("a real provider's token counts for its audience, with the roles that it was granted", async () => {
  expect(await outcomeOf(await grant())).toBe('ALLOWED');
  expect(await outcomeOf(await grant(), 'mutation { purge }')).toBe('MISSING_CAPABILITY');
  expect(await outcomeOf(await grant({ scope: 'AUDITOR ADMIN' }), 'mutation { purge }')).toBe(
    'ALLOWED',
  );
  expect(await outcomeOf(await grant({ resource: 'https://else.example.com/' }))).toBe(
    'TOKEN_INVALID',
  );
});

test('audienceClaim tells its clients apart', async () => {
  expect(await outcomeOf(await grant(), '{ me }', byClient)).toBe('ALLOWED');
  expect(await outcomeOf(await grant({ client: 'stranger' }), '{ me }', byClient)).toBe(
    'TOKEN_INVALID',
  );
});

test('through a rotation both keys count, and the old one ends within a minute of its withdrawal', async () => {
  const before = await grant();
  expect(await outcomeOf(before)).toBe('ALLOWED');

  await publish(nextKey, oldKey);
  const after = await grant();
  expect([before, after].map((token) => decodeProtectedHeader(token).kid)).toEqual(['old', 'next']);
  expect([await outcomeOf(after), await outcomeOf(before)]).toEqual(['ALLOWED', 'ALLOWED']);

  await publish(nextKey);
  const now = Date.now;
  jest.spyOn(Date, 'now').mockImplementation(() => now() + 60_000);
  expect([await outcomeOf(before), await outcomeOf(after)]).toEqual(['TOKEN_INVALID', 'ALLOWED']);
});
