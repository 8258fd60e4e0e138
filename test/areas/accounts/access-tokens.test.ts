import { decodeJwt, decodeProtectedHeader, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { PASSWORD, useServer } from '../../support/server';
import { quietSubscription, VIEWER } from './support';

const server = useServer();
let user;
beforeAll(async () => (user = await server.account()));

const signHere = (audience, seconds) =>
  server.server.core.services.signingKeys.sign(decodeJwt(user.token), audience, seconds);

test('a token names its account, and lives 900 seconds', () => {
  const claims = decodeJwt(user.token);

  expect(claims).toMatchObject({
    sub: user.id,
    email: user.email,
    username: user.username,
    role: 'user',
  });
  expect(claims.exp - claims.iat).toBe(900);
  expect(Math.abs(claims.iat - Date.now() / 1000)).toBeLessThan(60);
});

test.each([
  ['that is malformed', () => 'not.a.token'],
  ['of two words', () => 'two words'],
  ['that is meant for refreshing', () => user.refreshToken],
  ['without a signature', () => new UnsecuredJWT(decodeJwt(user.token)).encode()],
  ['for another audience', () => signHere('elsewhere', 900)],
  [
    'with changed claims',
    () => {
      const claims = JSON.stringify({ ...decodeJwt(user.token), role: 'admin' });
      return user.token.split('.').with(1, Buffer.from(claims).toString('base64url')).join('.');
    },
  ],
  [
    'from another key',
    async () =>
      new SignJWT(decodeJwt(user.token))
        .setProtectedHeader(decodeProtectedHeader(user.token))
        .sign((await generateKeyPair('ES256')).privateKey),
  ],
])('a token %s is refused over HTTP and WebSocket', async (_, makeToken) => {
  const client = server.client(await makeToken());
  const error = { code: 'UNAUTHENTICATED', reason: 'TOKEN_INVALID' };

  expect(await client.send(VIEWER)).toMatchObject({ status: 401, data: undefined, error });
  const { errors } = await client.stream(VIEWER).next();
  expect(errors[0].extensions).toMatchObject(error);
});

test('an expired token is refused, but does not block public fields', async () => {
  const client = server.client(await signHere('usher', -1));
  const error = { code: 'UNAUTHENTICATED', reason: 'TOKEN_EXPIRED' };

  expect(await client.send(VIEWER)).toMatchObject({ status: 401, error });
  expect(await client.send('{ demoAccounts { username } viewer { id } }')).toMatchObject({
    status: 200,
    data: { demoAccounts: [], viewer: null },
    error,
  });
  const credentials = { identifier: user.email, password: PASSWORD };
  expect(await client.did('login', credentials, 'user { id }')).toEqual({ user: { id: user.id } });
  const { refreshToken } = user;
  expect(await client.did('refreshAccessToken', { refreshToken }, 'expiresIn')).toEqual({
    expiresIn: 900,
  });
});

describe('with short-lived tokens', () => {
  const hasty = useServer({ env: { USHER_ACCESS_TOKEN_SECONDS: '4' } });

  test('a quiet subscription ends when its token expires', async () => {
    const caller = await hasty.account();
    const chat = await quietSubscription(hasty, caller);

    expect(await chat.next()).toMatchObject({
      ended: true,
      error: { code: 'UNAUTHENTICATED', reason: 'TOKEN_EXPIRED' },
    });
    expect(Date.now()).toBeGreaterThanOrEqual(decodeJwt(caller.token).exp * 1000);
    await hasty.listening(`chat:${chat.roomId}`, 0);
  });
});
