import { once } from 'node:events';
import { decodeJwt } from 'jose';
import { readConfig } from '../../src/server/config';
import { saveConfig } from '../upstreams/support/files';
import { answering, post, useGuarded } from './support/gateway';

const sdl = `
  type Query { motd: String @public, board(projectId: ID!): String @projectCapability }
  type Mutation { signIn: Boolean @public }
  type Subscription { news: String @public }
`;
const hidden =
  'extend type Query { members(user: ID!): [Member] } type Member { id: ID, role: ID }';
const COOKIES = ['session=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'theme=dark'];
const resolvers = {
  Query: {
    members(_, __, { response }) {
      response.setHeader('set-cookie', 'facts=1');
      return [{ id: 'A', role: 'READER' }];
    },
  },
  Subscription: { news: { async *subscribe() {} } },
  Mutation: {
    signIn(_, __, { response }) {
      response.setHeader('set-cookie', COOKIES).setHeader('x-cost', '3').setHeader('x-host', 'db1');
      return true;
    },
  },
};
const query = 'query ($userId: ID!) { members(user: $userId) { id role } }';
const config = { facts: { project: { members: { upstream: 'notes', query, rows: 'members' } } } };
const guarded = (upstream, env?) =>
  useGuarded({ sdl: sdl + hidden, exposed: sdl, resolvers, upstream, config, env });
const SENT = { 'accept-language': 'de', cookie: 'a=1', 'x-admin-secret': 'mine', 'x-other': 'x' };
const SIGN_IN = JSON.stringify({ query: 'mutation { signIn }' });

describe('without forward', () => {
  const { usher, service } = guarded({});

  it('no header passes in either direction', async () => {
    const { headers } = await post(usher.url, SIGN_IN, SENT);
    expect(headers.getSetCookie()).toEqual([]);
    expect(Object.keys(service.requests[0].headers).filter((name) => name in SENT)).toEqual([]);
  });
});

describe('with headers and forward', () => {
  const { usher, service } = guarded(
    {
      headers: { 'X-Admin-Secret': '${SECRET}' },
      forward: {
        request: ['Accept-Language', 'cookie', 'x-admin-secret'],
        response: ['Set-Cookie', 'x-cost'],
      },
    },
    { SECRET: 'swordfish\n' },
  );
  const FIXED = { 'accept-language': 'de', cookie: 'a=1', 'x-admin-secret': 'swordfish' };

  it('the named ones pass, each cookie on its own line, and a client sets none of the fixed', async () => {
    const { headers } = await post(usher.url, SIGN_IN, SENT);
    expect(headers.getSetCookie()).toEqual(COOKIES);
    expect([headers.get('x-cost'), headers.get('x-host')]).toEqual(['3', null]);
    expect(service.requests[0].headers).toMatchObject(FIXED);
    expect(service.requests[0].headers).not.toHaveProperty('x-other');
  });

  it("a query for facts has the fixed ones and Usher's token, and passes none on", async () => {
    const client = usher.client(await usher.token('ada'), SENT);
    const { headers } = await client.send('{ board(projectId: "A") }');
    const [facts, data] = service.requests.map((request) => request.headers);
    expect(facts).toMatchObject({ 'x-admin-secret': 'swordfish' });
    expect([facts.cookie, facts['accept-language'], data.cookie]).toEqual([
      undefined,
      undefined,
      'a=1',
    ]);
    expect(decodeJwt(facts.authorization.slice(7))).toMatchObject({ iss: 'usher', sub: 'ada' });
    expect(headers.getSetCookie()).toEqual([]);
  });

  it("a subscription's socket has the fixed ones", async () => {
    const opened = once(service.sockets, 'connection');
    usher.client(undefined, SENT).stream('subscription { news }');
    const [, { headers }] = await opened;
    expect(headers['x-admin-secret']).toBe('swordfish');
  });
});

describe('with authorization forwarded', () => {
  const { usher, service } = guarded({ forward: { request: ['authorization'] } });

  it("the client's token replaces Usher's, except in a query for facts", async () => {
    const token = await usher.token('ada');
    await usher.client(token).data('{ board(projectId: "A") }');
    await usher.client().data('{ motd }');
    const [facts, ...others] = service.requests.map(({ headers }) => headers.authorization);
    expect(decodeJwt(facts.slice(7)).aud).toBe('upstream:notes');
    expect(others).toEqual([`Bearer ${token}`, undefined]);
  });
});

describe('with credentials and limits forwarded, and errors masked', () => {
  const { usher, service } = guarded({
    errors: 'mask',
    forward: { request: ['authorization', 'cookie'], response: ['retry-after', 'cache-control'] },
  });

  it("a client's token and cookie that the service quotes do not reach the log", async () => {
    const headers = { authorization: 'Bearer of-a-client', cookie: 'a=1; id=a-long-session-id' };
    service.interfere = answering({ errors: [{ message: 'Bad of-a-client, a-long-session-id' }] });
    await post(usher.url, SIGN_IN, headers);
    expect(usher.logs[0].err.message).toBe('Bad [redacted], [redacted]');
  });

  it("a forwarded header stands in place of Usher's", async () => {
    service.interfere = (response) =>
      response.setHeader('cache-control', 'private').end('{"data":{"signIn":true}}');
    expect((await post(usher.url, SIGN_IN)).headers.get('cache-control')).toBe('private');
  });

  it.each([
    ['€', undefined],
    ['abc\n', 'Bearer abc'],
  ])("a socket's token %j goes on as %s", async (token, forwarded) => {
    const opened = once(service.sockets, 'connection');
    usher.client(token).stream('subscription { news }');
    expect((await opened)[1].headers.authorization).toBe(forwarded);
  });
});

describe('with a fixed authorization', () => {
  const { usher, service } = guarded({
    headers: { authorization: 'Bearer of-the-service' },
    forward: { request: ['authorization'] },
  });

  it("it replaces both Usher's token and the client's", async () => {
    await (await usher.as('ada')).data('{ board(projectId: "A") }');
    expect(service.requests.map(({ headers }) => headers.authorization)).toEqual(
      Array(2).fill('Bearer of-the-service'),
    );
  });
});

it.each([
  ['forward: { request: [content-length] }', /:5: .*Usher sets "content-length" itself/],
  ['forward: { response: ["x-*"] }', /:5: .*whole name/],
  ['forward: { requests: [cookie] }', /:5: .*Did you mean "request"/],
  ['headers: { "a b": c }', /:5: .*whole name/],
  ['headers: { a: "1", A: "2" }', /:5: .*given twice/],
  ['headers: { x-key: 12345678 }', /:5: .*in quotes\.$/],
  ['headers: { x-key: "one\\ntwo" }', /:5: .*one line of ASCII characters\.$/],
  ['errors: hide', /:5: .*"pass" or "mask"/],
])('%s is refused with its line', (line, message) => {
  const yaml = `upstreams:\n  - name: a\n    url: http://127.0.0.1:5001/\n    schema: a.graphql\n    ${line}`;
  expect(() => readConfig(saveConfig(yaml, { 'a.graphql': sdl }))).toThrow(message);
});
