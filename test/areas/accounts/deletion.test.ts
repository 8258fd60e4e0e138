import { randomUUID } from 'node:crypto';
import { DEFAULT_CONFIG } from '../../../src/server/config';
import { TestIssuer } from '../../support/issuer';
import { outcome, readRoom, staffedRoom } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';
import { login, quietSubscription, refresh, VIEWER } from './support';

const issuer = new TestIssuer();
beforeAll(() => issuer.start());
afterAll(() => issuer.stop());
const server = useServer(() => ({
  config: { ...DEFAULT_CONFIG, issuers: [issuer.config] },
  env: { USHER_RATE_LIMITS: 'on' },
}));

const DELETED = { code: 'UNAUTHENTICATED', reason: 'ACCOUNT_DELETED' };

test('without the right password nothing is deleted, and guesses are limited', async () => {
  const user = await server.account();
  const attempt = (password?) => outcome(user.mutate('deleteAccount', { password }));

  expect(await attempt()).toBe('BAD_USER_INPUT/PASSWORD_REQUIRED');
  for (let guess = 0; guess < 10; guess++) {
    expect(await attempt('a wrong guess')).toBe('BAD_USER_INPUT/WRONG_PASSWORD');
  }
  expect(await attempt(PASSWORD)).toBe('RATE_LIMITED/TOO_MANY_ATTEMPTS');
  expect(await user.data(VIEWER)).toEqual({ viewer: { id: user.id } });
});

test("a deleted account's tokens, password and subscriptions die", async () => {
  const user = await server.account();
  const chat = await quietSubscription(server, user);

  expect(await user.did('deleteAccount', { password: PASSWORD }, 'userId')).toEqual({
    userId: user.id,
  });

  expect(await chat.next()).toMatchObject({ ended: true, error: DELETED });
  expect(await user.send(VIEWER)).toMatchObject({ status: 401, error: DELETED });
  expect((await refresh(server, user.refreshToken)).error.reason).toBe('REFRESH_TOKEN_INVALID');
  for (const name of [user.email, user.username, '[deleted]']) {
    expect((await login(server, name)).error.reason).toBe('INVALID_CREDENTIALS');
  }
});

test('its row is emptied, and its name and address are free for a new account', async () => {
  const user = await server.account('ADMIN');
  const { id, email, username } = user;
  await user.did('updateProfile', { displayName: 'Ada', bio: 'Counts things' });

  await user.did('deleteAccount', { password: PASSWORD });

  expect(await server.sql('SELECT * FROM users WHERE id = $1', [id])).toMatchObject([
    {
      email: null,
      username: '[deleted]',
      username_key: null,
      display_name: null,
      bio: null,
      role: 'USER',
    },
  ]);
  expect(await server.sql('SELECT FROM passwords WHERE user_id = $1', [id])).toEqual([]);
  const again = await server
    .client()
    .did('register', { email, username, password: PASSWORD }, 'user { id }');
  expect(again.user.id).not.toBe(id);
});

test("others' history still resolves", async () => {
  const { roomId, host, candidate } = await staffedRoom(server);
  await candidate.did('sendChatMessage', { roomId, text: 'Goodbye' });

  await candidate.did('deleteAccount', { password: PASSWORD });

  const { messages } = await readRoom(
    host,
    roomId,
    'messages { nodes { text author { id username isDeleted } } }',
  );
  expect(messages.nodes).toEqual([
    { text: 'Goodbye', author: { id: candidate.id, username: '[deleted]', isDeleted: true } },
  ]);
});

test('an outside identity needs no password, and only a later token starts it a new account', async () => {
  const sub = randomUUID();
  const issued = async (iat?) => server.client(await issuer.token({ sub, iat }));
  const now = () => Math.floor(Date.now() / 1000);
  const before = await issued(now());
  const { viewer } = await before.data(VIEWER);

  await before.did('deleteAccount', {});

  expect((await before.send(VIEWER)).error).toMatchObject(DELETED);
  expect((await (await issued()).send(VIEWER)).error).toMatchObject(DELETED);
  const later = await issued(now() + 1);
  expect((await later.data(VIEWER)).viewer.id).not.toBe(viewer.id);
  expect((await before.send(VIEWER)).error).toMatchObject(DELETED);
});
