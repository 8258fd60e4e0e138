import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { blueprintOf } from '../support/blueprint';
import { configOf } from './support/files';
import { useGateway } from './support/gateway';

const world = useGateway();
const { usher, service } = world;
const sentToken = () => service.requests.at(-1).headers.authorization?.replace('Bearer ', '');

it('sends a short-lived token that verifies against the JWKS, for the upstream alone', async () => {
  const { writer } = world;
  await writer.data('{ motd }');
  const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', usher.url));
  const { payload } = await jwtVerify(sentToken(), keys, {
    issuer: 'usher',
    audience: 'upstream:notes',
  });
  expect(payload).toMatchObject({
    sub: writer.id,
    email: writer.email,
    username: writer.username,
    role: 'user',
  });
  expect(payload.capabilities).toContain('room:create');
  expect(payload.exp - payload.iat).toBe(60);
  expect((await usher.client(sentToken()).send('{ viewer { id } }')).status).toBe(401);
});

it('signs anew as soon as the account has changed, and not before', async () => {
  const account = await usher.account();
  await account.data('{ motd }');
  const first = sentToken();
  await account.data('{ motd }');
  expect(sentToken()).toBe(first);

  await usher.sql("UPDATE users SET role = 'ADMIN' WHERE id = $1", [account.id]);
  await account.data('{ motd }');
  expect(decodeJwt(sentToken())).toMatchObject({ sub: account.id, role: 'admin' });
});

it('publishes no private key', async () => {
  const { keys } = await (await fetch(`${usher.url}/.well-known/jwks.json`)).json();
  expect(keys.map((key) => Object.keys(key).sort())).toEqual([
    ['alg', 'crv', 'kid', 'kty', 'use', 'x', 'y'],
  ]);
});

it("passes on neither the client's token nor its headers", async () => {
  const { token } = world.writer;
  await fetch(`${usher.url}/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      authorization: `Bearer ${token}`,
      cookie: 'a=private',
      'x-user': 'private',
    },
    body: JSON.stringify({ query: '{ motd }' }),
  });
  expect(service.requests).toHaveLength(1);
  expect(JSON.stringify(service.requests)).not.toContain(token);
  expect(JSON.stringify(service.requests)).not.toContain('private');
});

it('sends no token for a caller who is signed out, or whose token is bad or stale', async () => {
  const stale = await usher.account();
  await usher.sql('UPDATE users SET token_version = token_version + 1 WHERE id = $1', [stale.id]);
  for (const client of [usher.client(), usher.client('nonsense'), stale]) {
    expect(await client.data('{ motd }')).toEqual({ motd: 'Hello' });
    expect(sentToken()).toBeUndefined();
  }
});

describe('userId: subject', () => {
  const issuer = 'https://id.example.com/';

  function ask(identity) {
    const upstream = {
      name: 'notes',
      url: service.url,
      schema: 'notes.graphql',
      memberships: { project: 'members' },
      userId: 'subject',
    };
    const config = configOf(
      { upstreams: [upstream], issuers: [{ issuer, audience: 'usher', jwksUrl: service.url }] },
      { 'notes.graphql': 'type Query { motd: String @public }' },
    );
    const { services } = usher.server.core;
    const { id } = world.writer;
    const context = {
      services,
      db: services.database.manager,
      credential: { userId: id, identity },
    };
    world.roles.set('ada A', 'READER');
    return blueprintOf(config).loaders.memberships.project(['A'], { id }, context);
  }

  it("asks for the caller's outside subject, and names it in the token", async () => {
    expect(await ask({ issuer, subject: 'ada' })).toEqual([{ role: 'READER', owner: false }]);
    expect(decodeJwt(sentToken())).toMatchObject({
      sub: world.writer.id,
      identity_issuer: issuer,
      identity_subject: 'ada',
    });
  });

  it('makes a stranger of a caller from another issuer, or from none', async () => {
    expect(await ask({ issuer: 'https://other.example.com/', subject: 'ada' })).toEqual([null]);
    expect(await ask(undefined)).toEqual([null]);
    expect(service.requests).toEqual([]);
  });
});
