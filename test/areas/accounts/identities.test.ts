import { randomUUID } from 'node:crypto';
import { UnsecuredJWT, decodeJwt } from 'jose';
import { createAccount, prepareAccount, verifyToken } from '../../../src/areas/accounts';
import { DEFAULT_CONFIG } from '../../../src/server/config';
import { actAsOperator } from '../../../src/areas/operator';
import { TRANSPORTS } from '../../server/support/transports';
import { createKey, TestIssuer } from '../../support/issuer';
import { PASSWORD, TestServer, useServer } from '../../support/server';
import { atOnce, giveRole, login, quietSubscription, VIEWER } from './support';

const [issuer, other] = [new TestIssuer(), new TestIssuer()];
beforeAll(() => Promise.all([issuer.start(), other.start()]));
afterAll(() => [issuer, other].forEach((each) => each.stop()));
const config = (more = {}) => ({
  ...DEFAULT_CONFIG,
  issuers: [issuer.config, other.config],
  ...more,
});
const server = useServer(() => ({ config: config() }));

const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;
async function viewerOf(claims?, from = issuer, at = server) {
  const client = at.client(await from.token(claims));
  return (await client.data('{ viewer { id username displayName email role } }')).viewer;
}

describe('first sight', () => {
  test('creates a USER from the profile, whatever role the token claims', async () => {
    const profile = {
      preferred_username: 'ada',
      name: 'Ada L.',
      email: 'Ada@Example.com',
      email_verified: true,
    };
    expect(await viewerOf({ ...profile, role: 'ADMIN', roles: ['ADMIN'] })).toEqual({
      id: expect.any(String),
      username: 'ada',
      displayName: 'Ada L.',
      email: 'ada@example.com',
      role: 'USER',
    });
  });

  test('happens once and is recorded once, though requests race on two servers', async () => {
    const replica = await new TestServer().start({
      config: config(),
      env: { DATABASE_URL: server.databaseUrl },
    });
    const sub = randomUUID();
    const viewers = await atOnce(30, (n) =>
      viewerOf({ sub }, issuer, n % 2 ? server : replica),
    ).finally(() => replica.stop());
    expect(new Set(viewers.map(({ id }) => id)).size).toBe(1);
    expect(await server.events(`data->>'subject' = $1`, [sub])).toMatchObject([
      {
        type: 'user.linkIdentity.approved',
        user_id: viewers[0].id,
        data: { issuer: issuer.config.issuer },
      },
    ]);
  });

  test("never opens the account that has the token's email address, username or id", async () => {
    const { id, email, username } = await server.account();
    const viewer = await viewerOf({
      sub: id,
      email,
      email_verified: true,
      preferred_username: username,
    });
    expect(viewer.id).not.toBe(id);
    expect(viewer).toMatchObject({
      email: null,
      username: expect.stringMatching(`^${username}-\\w{8}$`),
    });
  });

  test('gives a contested address and username to one subject, and an account to each', async () => {
    const claims = { email: 'bo@example.com', email_verified: true, preferred_username: 'bo' };
    const viewers = await atOnce(8, () => viewerOf(claims));
    expect(new Set(viewers.map(({ username }) => username)).size).toBe(8);
    expect(viewers.filter(({ email }) => email)).toHaveLength(1);
  });

  test.each([undefined, false, 'false', 'true'])(
    'drops the address when email_verified is %j',
    async (email_verified) => {
      expect((await viewerOf({ email: 'cy@example.com', email_verified })).email).toBeNull();
    },
  );

  test.each(['di@example.com,', 'a\0b', 'x'.repeat(300), 7, { a: 1 }])(
    'ignores the unusable profile value %#',
    async (value) => {
      const viewer = await viewerOf({
        preferred_username: value,
        email: value,
        email_verified: true,
        name: [value],
      });
      expect(viewer).toMatchObject({
        username: expect.stringMatching(/^user-\w{8}$/),
        email: null,
        displayName: null,
      });
    },
  );
});

test('an account belongs to one subject of one issuer, to the letter', async () => {
  const viewers = [
    await viewerOf({ sub: 'e|1' }),
    await viewerOf({ sub: 'E|1' }),
    await viewerOf({ sub: 'e|1' }, other),
  ];
  expect(new Set(viewers.map(({ id }) => id)).size).toBe(3);
  expect(await viewerOf({ sub: 'e|1', preferred_username: 'renamed' })).toEqual(viewers[0]);
});

test('the credential carries the issuer and the subject', async () => {
  const { identity } = await verifyToken(
    server.server.core.services,
    await issuer.token({ sub: 'fay' }),
  );
  expect(identity).toEqual({ issuer: issuer.config.issuer, subject: 'fay' });
});

test("the operator's changes of role hold for the same token", async () => {
  const client = server.client(await issuer.token());
  const { id } = (await client.data(VIEWER)).viewer;
  for (const role of ['ADMIN', 'USER']) {
    await giveRole(server, id, role);
    expect(await client.data('{ viewer { role } }')).toEqual({ viewer: { role } });
  }
});

test('such an account has no password, and cannot get one', async () => {
  const client = server.client(await issuer.token({ preferred_username: 'gus' }));
  const change = await client.mutate('changePassword', {
    currentPassword: 'x',
    newPassword: PASSWORD,
  });
  expect(change.error.reason).toBe('WRONG_PASSWORD');
  expect((await login(server, 'gus')).error.reason).toBe('INVALID_CREDENTIALS');
});

describe.each(TRANSPORTS)('over %s', (_, send) => {
  test.each([
    ['several audiences', () => ({ aud: ['else', 'notes-app'] })],
    ['a clock that is a little ahead', () => ({ nbf: inSeconds(5) })],
  ])('a token with %s passes', async (_, claims) => {
    const { data } = await send(server.client(await issuer.token(claims())), VIEWER);
    expect(data.viewer.id).toEqual(expect.any(String));
  });

  test.each([
    ['another audience', () => issuer.token({ aud: 'else' }), 'TOKEN_INVALID'],
    ['no audience', () => issuer.token({ aud: undefined }), 'TOKEN_INVALID'],
    ['an unknown issuer', () => issuer.token({ iss: 'else' }), 'TOKEN_INVALID'],
    [
      "Usher's own issuer",
      () => issuer.token({ iss: 'usher', aud: 'usher', ver: 0 }),
      'TOKEN_INVALID',
    ],
    ["another issuer's key", () => issuer.token({}, other.keys[0]), 'TOKEN_INVALID'],
    ['no expiry', () => issuer.token({ exp: undefined }), 'TOKEN_INVALID'],
    ['an expiry just past', () => issuer.token({ exp: inSeconds(-1) }), 'TOKEN_EXPIRED'],
    ['an expiry long past', () => issuer.token({ exp: inSeconds(-999) }), 'TOKEN_EXPIRED'],
    ['a start in the future', () => issuer.token({ nbf: inSeconds(300) }), 'TOKEN_INVALID'],
    ['no subject', () => issuer.token({ sub: undefined }), 'TOKEN_INVALID'],
    ['an empty subject', () => issuer.token({ sub: '' }), 'TOKEN_INVALID'],
    ['a NUL in its subject', () => issuer.token({ sub: 'a\0' }), 'TOKEN_INVALID'],
    [
      'no signature',
      async () => new UnsecuredJWT(decodeJwt(await issuer.token())).encode(),
      'TOKEN_INVALID',
    ],
    [
      'a shared secret',
      () => issuer.token({}, { header: { alg: 'HS256' }, privateKey: new Uint8Array(32) }),
      'TOKEN_INVALID',
    ],
    [
      'a published key of an algorithm that is not allowed',
      async () => {
        issuer.keys.push(await createKey('ES384'));
        return issuer.token({}, issuer.keys.at(-1));
      },
      'TOKEN_INVALID',
    ],
  ])('a token with %s is refused, and creates nothing', async (_, token, reason) => {
    const before = await server.sql('SELECT count(*) FROM users');
    const { error } = await send(server.client(await token()), VIEWER);
    expect(error).toMatchObject({ code: 'UNAUTHENTICATED', reason });
    expect(await server.sql('SELECT count(*) FROM users')).toEqual(before);
  });
});

test('a refusal names the claim that is wrong', async () => {
  const { errors } = await server.client(await issuer.token({ aud: 'else' })).send(VIEWER);
  expect(errors[0].message).toMatch('"aud"');
});

test('a subscription ends when its token expires', async () => {
  const chat = await quietSubscription(
    server,
    server.client(await issuer.token({ exp: inSeconds(4) })),
  );
  expect(await chat.next()).toMatchObject({ ended: true, error: { reason: 'TOKEN_EXPIRED' } });
});

describe('with registration turned off', () => {
  const closed = useServer(() => ({ config: config({ registration: false }) }));
  const input = { email: 'hal@example.com', username: 'hal', password: PASSWORD };

  test('register is refused, and the operator still creates accounts', async () => {
    const { error } = await closed.client().mutate('register', input);
    expect(error).toMatchObject({ code: 'FORBIDDEN', reason: 'REGISTRATION_CLOSED' });

    const account = await prepareAccount(input);
    const deed = { operation: 'createAccount', details: { source: 'test' } };
    await actAsOperator(closed.server.core.services, deed, (context) =>
      createAccount(context, account),
    );
    expect((await login(closed, 'hal')).data.login.accessToken).toEqual(expect.any(String));
  });

  test('an outside identity still gets its account', async () => {
    expect((await viewerOf({}, issuer, closed)).role).toBe('USER');
  });
});
