import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { readKeys, retireKeys, rotateKeys } from '../../../src/areas/accounts/stored-keys';
import { proxyDatabase } from '../../server/support/database-proxy';
import { outcome } from '../../support/rooms';
import { eventually, PASSWORD, TestServer, useServer } from '../../support/server';
import { quietSubscription, refresh, VIEWER } from './support';

const INVALID = 'UNAUTHENTICATED/TOKEN_INVALID';

const server = useServer();
const replica = new TestServer();
let proxy, db, user, oldKey;

beforeAll(async () => {
  db = server.server.core.services.database.manager;
  proxy = await proxyDatabase(server.databaseUrl);
  await replica.start({ env: { DATABASE_URL: proxy.url, USHER_WORKER: 'off' } });
});
afterAll(async () => {
  await replica.stop();
  proxy.close();
});

beforeEach(async () => {
  await retireKeys(db, 'all');
  [oldKey] = await storedIds();
  await bothPublish([oldKey]);
  user = await server.account();
});

const storedIds = async () => (await readKeys(db)).map(({ id }) => id);
const jwks = async ({ url }) => (await fetch(`${url}/.well-known/jwks.json`)).json();
const keyOf = (token) => decodeProtectedHeader(token).kid;
const use = (token, at = replica) => outcome(at.client(token).send(VIEWER));

async function bothPublish(ids) {
  for (const each of [server, replica])
    await eventually(async () =>
      expect((await jwks(each)).keys.map(({ kid }) => kid)).toEqual(ids),
    );
}

async function signIn(at = replica) {
  const input = { identifier: user.username, password: PASSWORD };
  return (await at.client().did('login', input, 'accessToken')).accessToken;
}

test("after a rotation, replicas sign with the new key, and the old one's tokens hold", async () => {
  await rotateKeys(db, 0);
  const [, newKey] = await storedIds();
  await bothPublish([oldKey, newKey]);

  const tokens = [user.token, await signIn(server), await signIn(replica)];
  expect(tokens.map(keyOf)).toEqual([oldKey, newKey, newKey]);
  const published = await jwks(replica);
  for (const token of tokens) {
    expect([await use(token, server), await use(token)]).toEqual(['ok', 'ok']);
    expect((await jwtVerify(token, createLocalJWKSet(published))).payload.sub).toBe(user.id);
  }
  for (const key of published.keys) expect(key).not.toHaveProperty('d');
});

test('a new key is published before it signs, and takes over by itself', async () => {
  await rotateKeys(db, 3600);
  await bothPublish(await storedIds());
  expect(keyOf(await signIn())).toBe(oldKey);

  await rotateKeys(db, 1);
  const newest = (await storedIds()).at(-1);
  await eventually(async () => expect(keyOf(await signIn())).toBe(newest));
});

test('a key lapses once its last token must have expired', async () => {
  await rotateKeys(db, -900);
  await bothPublish(await storedIds());
  expect(await use(user.token)).toBe('ok');

  await rotateKeys(db, -1021);
  await bothPublish((await storedIds()).slice(2));
  expect(await use(user.token)).toBe(INVALID);
});

test("a replica that has not heard of a key yet accepts that key's tokens", async () => {
  const { notifications } = replica.server.core.services;
  const deafness = jest.spyOn(notifications, 'wake').mockImplementation(() => {});
  await rotateKeys(db, 0);
  await eventually(async () => expect((await jwks(server)).keys).toHaveLength(2));
  const token = await signIn(server);

  expect((await jwks(replica)).keys).toHaveLength(1);
  expect(await use(token)).toBe('ok');
  deafness.mockRestore();
});

test("retiring a key ends its tokens and their subscriptions, and not their owners' sessions", async () => {
  const chat = await quietSubscription(replica, replica.client(user.token));

  await retireKeys(db, [oldKey]);

  expect(await chat.next()).toMatchObject({ ended: true, error: { reason: 'TOKEN_INVALID' } });
  await bothPublish(await storedIds());
  expect([await use(user.token, server), await use(user.token)]).toEqual([INVALID, INVALID]);
  const { data } = await refresh(replica, user.refreshToken);
  expect(await use(data.refreshAccessToken.accessToken)).toBe('ok');
});

test('a retirement that a replica missed in an outage holds afterwards', async () => {
  expect(await use(user.token)).toBe('ok');
  proxy.cut();
  await retireKeys(db, [oldKey]);
  proxy.mend();

  await eventually(async () => expect(await use(user.token)).toBe(INVALID));
});

test('rotations at once leave one newest key', async () => {
  await Promise.all([rotateKeys(db, 60), rotateKeys(db, 60), rotateKeys(db, 60)]);

  const ends = (await readKeys(db)).map(({ signsUntil }) => signsUntil === null);
  expect(ends).toEqual([false, false, false, true]);
});
