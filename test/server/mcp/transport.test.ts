import { print } from 'graphql';
import { readConfig } from '../../../src/server/config';
import { READING_TOOLS } from '../../../src/areas/workspaces/mcp/reading-tools';
import { expire, newAgent, revoke } from '../../areas/workspaces/agent-tokens/support';
import { newWorkspace, note, PATIENT } from '../../areas/workspaces/support';
import { save } from '../../files/support';
import { outcome } from '../../support/rooms';
import { TestServer, useServer } from '../../support/server';
import { proxyDatabase } from '../support/database-proxy';
import { connect } from './support';

const server = useServer({
  env: {
    ...PATIENT,
    USHER_PUBLIC_URL: 'https://usher.example.com/app',
    USHER_MAX_BODY_BYTES: '5000',
  },
});

let user, agent;
beforeAll(async () => {
  user = await server.account();
  agent = await newAgent(server, user);
});

const PING = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'ping' });

async function send({ token = agent.token, headers = {}, url = server.url, ...init } = {}) {
  const response = await fetch(`${url}/mcp`, {
    method: 'POST',
    body: PING,
    ...init,
    headers: {
      accept: 'application/json, text/event-stream',
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    },
  });
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    ...(await response.json()),
  };
}

describe('who is let in', () => {
  test('an agent is answered without a session, and nothing is cached', async () => {
    const { status, result, headers } = await send();
    expect({ status, result }).toEqual({ status: 200, result: {} });
    expect(headers['cache-control']).toBe('no-store');
    expect(headers).not.toHaveProperty('mcp-session-id');
  });

  test.each([
    ['no token', () => null, 'Bearer'],
    ["a person's token", () => user.token, 'Bearer error="invalid_token"'],
    ['an unknown token', () => 'usher_agent_unknown', 'Bearer error="invalid_token"'],
    ['a malformed one', () => 'two words', 'Bearer error="invalid_token"'],
  ])('%s gets 401', async (_, token, challenge) => {
    expect(await send({ token: token() })).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': challenge },
      error: { data: { code: 'UNAUTHENTICATED', reason: 'AGENT_TOKEN_REQUIRED' } },
    });
  });

  test.each([
    ['REVOKED', (dying) => revoke(user, dying)],
    ['EXPIRED', (dying) => expire(server, dying)],
  ])('a connected client whose token is %s gets 401, which is on record', async (status, end) => {
    const dying = await newAgent(server, user);
    const { call } = await connect(server, dying);
    await end(dying);

    const reason = `TOKEN_${status}`;
    await expect(call('list_workspaces')).rejects.toMatchObject({
      code: 401,
      message: expect.stringContaining(reason),
    });
    expect(await server.events(`data->>'agentTokenId' = $1`, [dying.tokenId])).toContainEqual(
      expect.objectContaining({
        type: 'platform.connectMcp.rejected',
        user_id: user.id,
        data: expect.objectContaining({ reason }),
      }),
    );
  });

  test.each([
    ['https://usher.example.com', 200],
    ['http://localhost:6274', 200],
    ['http://[::1]:4000', 200],
    ['http://usher.example.com', 403],
    ['https://other.example.com', 403],
    ['http://localhost.example.com', 403],
    ['null', 403],
    ['', 403],
  ])('the Origin "%s" gets %i', async (origin, status) => {
    expect((await send({ headers: { origin } })).status).toBe(status);
  });
});

test.each([
  ['a GET', { method: 'GET', body: undefined }, 405, /Use POST/],
  ['a DELETE', { method: 'DELETE', body: undefined }, 405, /Use POST/],
  ['broken JSON', { body: '{' }, 400, /JSON/],
  ['an empty body', { body: '' }, 400, /empty/],
  ['null', { body: 'null' }, 400, /Invalid JSON-RPC/],
  ['a GraphQL request', { body: '{"query":"{ a }"}' }, 400, /Invalid JSON-RPC/],
  ['a batch', { body: `[${PING}]` }, 400, /not a batch/],
  ['too large a body', { body: JSON.stringify('x'.repeat(5000)) }, 413, /too large/],
  ['plain text', { headers: { 'content-type': 'text/plain' } }, 415, /Media Type/],
  ['a wrong Accept', { headers: { accept: 'text/html' } }, 406, /must accept/],
  ['an unknown version', { headers: { 'mcp-protocol-version': '1999' } }, 400, /protocol version/],
  ['an unknown method', { body: PING.replace('ping', 'pong') }, 200, /Method not found/],
])('%s gets a JSON-RPC error', async (_, init, status, message) => {
  expect(await send(init)).toMatchObject({
    status,
    jsonrpc: '2.0',
    error: { message: expect.stringMatching(message) },
  });
});

describe('another server on the same database', () => {
  const other = new TestServer();
  const start = (files = {}, env = {}) =>
    other.start({
      env: { ...PATIENT, DATABASE_URL: server.databaseUrl, ...env },
      config: readConfig(save({ 'usher.yml': '{}', ...files })),
    });
  afterEach(() => other.stop());

  test('can take every second request of a client', async () => {
    await start();
    const urls = [server.url, other.url];
    const inTurn = (_, init) => fetch(`${urls.reverse()[0]}/mcp`, init);
    const { call } = await connect(server, agent, { fetch: inTurn });

    const { requestId } = await call('propose_create_entity', note());
    expect((await call('check_proposal', { requestId })).status).toBe('PENDING_APPROVAL');
  });

  test('runs the tools with trusted documents on, but not their text from a client', async () => {
    await start({
      'usher.yml': 'trustedDocuments: operations',
      'operations/me.graphql': 'query Me { viewer { id } }',
    });
    const id = await newWorkspace(user);
    const { call } = await connect(other, agent);

    expect((await call('list_workspaces')).nodes).toMatchObject([{ id }]);
    expect((await call('propose_create_entity', note(id))).status).toBe('PENDING_APPROVAL');
    expect(await outcome(other.client(agent.token).send(print(READING_TOOLS[0].document)))).toBe(
      'BAD_REQUEST/OPERATION_NOT_TRUSTED',
    );
  });

  test('holds a tool to its limits', async () => {
    await start({}, { USHER_MAX_COST: '1100' });
    const { call, fail } = await connect(other, agent);
    await call('list_workspaces', { first: 1 });
    expect(await fail('list_workspaces', { first: 100 })).toMatch(/QUERY_TOO_COSTLY/);
  });

  test("masks a tool's failure", async () => {
    await start();
    const { fail } = await connect(other, agent);
    await server.sql('ALTER TABLE workspaces RENAME TO hidden');
    const text = await fail('list_workspaces').finally(() =>
      server.sql('ALTER TABLE hidden RENAME TO workspaces'),
    );
    expect(JSON.parse(text).code).toBe('INTERNAL_SERVER_ERROR');
    expect(text).not.toContain('relation');
  });

  test('answers 503, not 401, while it cannot reach the database', async () => {
    const proxy = await proxyDatabase(server.databaseUrl);
    await start({}, { DATABASE_URL: proxy.url, USHER_WORKER: 'off' });
    proxy.cut();
    const { status } = await send({ url: other.url });
    proxy.mend();
    await other.stop();
    proxy.close();
    expect(status).toBe(503);
  });

  test('has no /mcp without the workspaces area', async () => {
    await start({ 'usher.yml': 'areas: [rooms]' });
    expect((await send({ url: other.url })).status).toBe(404);
  });
});
