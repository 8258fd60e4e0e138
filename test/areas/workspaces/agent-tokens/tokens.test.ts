import { outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { askRequest, note, PATIENT, request, useWorkspaces } from '../support';
import { expire, newAgent, revoke } from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

const DAY = 24 * 60 * 60 * 1000;
const inDays = (days) => new Date(Date.now() + days * DAY).toISOString();
const use = (agent) => outcome(agent.send('{ workspaces { totalCount } }'));

async function list(user, page = {}) {
  const { agentTokens } = await user.data(
    `query ($first: Int, $after: String) { agentTokens(first: $first, after: $after) {
      nodes { id name status lastCharacters expiresAt revokedAt lastUsedAt }
      pageInfo { endCursor hasNextPage }
      totalCount
    } }`,
    page,
  );
  return agentTokens;
}

test('a token is shown once, stored hashed, lives 30 days and is listed with its last use', async () => {
  const user = await server.account();
  const { createAgentToken } = await user.data(
    'mutation CreateAgentToken($name: String!) { createAgentToken(input: { name: $name }) { secret } }',
    { name: ' Editor ' },
  );
  const { secret } = createAgentToken;
  expect(secret).toMatch(/^usher_agent_[\w-]{43}$/);

  const [token] = (await list(user)).nodes;
  expect(token).toMatchObject({
    name: 'Editor',
    status: 'ACTIVE',
    lastCharacters: secret.slice(-4),
    lastUsedAt: null,
  });
  expect((Date.parse(token.expiresAt) - Date.now()) / DAY).toBeCloseTo(30, 1);

  expect(await use(server.client(secret))).toBe('ok');
  expect((await list(user)).nodes[0].lastUsedAt).not.toBeNull();
  const stored = [await server.sql('TABLE agent_tokens'), await server.events(), server.logs];
  expect(JSON.stringify(stored)).not.toContain(secret.slice(-43));
});

test('an altered token is unknown', async () => {
  const { token } = await newAgent(server, (await staffed()).owner);
  for (const secret of ['usher_agent_', token.slice(0, -1), `${token}x`]) {
    expect(await use(server.client(secret))).toBe('UNAUTHENTICATED/TOKEN_INVALID');
  }
});

test('nobody else sees or revokes a token, not even an administrator', async () => {
  const [{ owner }, other] = [await staffed(), await server.account('SUPERADMIN')];
  const agent = await newAgent(server, owner);

  expect(await list(other)).toMatchObject({ nodes: [], totalCount: 0 });
  for (const agentTokenId of [agent.tokenId, 'nonsense', '']) {
    expect(await outcome(other.mutate('revokeAgentToken', { agentTokenId }))).toBe(
      'NOT_FOUND/AGENT_TOKEN_NOT_FOUND',
    );
  }
  expect(await use(agent)).toBe('ok');
});

test('revoking stops one token, may be repeated, and leaves its proposals to a person', async () => {
  const { workspaceId, editor } = await staffed();
  const [agent, other] = [await newAgent(server, editor), await newAgent(server, editor)];
  const { id } = await request(agent, 'createEntity', note(workspaceId));

  const revokeIt = (agentTokenId) =>
    editor.did('revokeAgentToken', { agentTokenId }, 'agentToken { status revokedAt }');
  const first = await revokeIt(agent.tokenId.toUpperCase());
  expect(first.agentToken.status).toBe('REVOKED');
  expect(await revokeIt(agent.tokenId)).toEqual(first);

  expect([await use(agent), await use(other)]).toEqual(['UNAUTHENTICATED/TOKEN_REVOKED', 'ok']);
  expect((await askRequest(editor, id)).data.changeRequest.status).toBe('PENDING_APPROVAL');
});

test('a user has at most 50 active tokens, and pages through them all', async () => {
  const user = await server.account();
  const create = () => outcome(user.mutate('createAgentToken', { name: 'Many' }));
  const [revoked, expired] = [await newAgent(server, user), await newAgent(server, user)];

  const outcomes = await Promise.all(Array.from({ length: 50 }, create));
  expect(outcomes.filter((result) => result !== 'ok')).toEqual(
    Array(2).fill('CONFLICT/TOO_MANY_AGENT_TOKENS'),
  );
  await revoke(user, revoked);
  await expire(server, expired);
  expect([await create(), await create()]).toEqual(['ok', 'ok']);

  const page = await list(user, { first: 30 });
  const rest = await list(user, { first: 30, after: page.pageInfo.endCursor });
  expect(new Set([...page.nodes, ...rest.nodes].map(({ id }) => id)).size).toBe(52);
  expect(rest).toMatchObject({ totalCount: 52, pageInfo: { hasNextPage: false } });
  expect(rest.nodes.slice(-2).map(({ status }) => status)).toEqual(['EXPIRED', 'REVOKED']);
});

test.each([
  ['a blank name', { name: ' ' }, '"name" must not be empty.'],
  ['a long name', { name: 'x'.repeat(101) }, '"name" must be at most 100 characters long.'],
  ['a past expiry', { expiresAt: inDays(-1) }, '"expiresAt" must be in the future.'],
  ['a far expiry', { expiresAt: inDays(367) }, '"expiresAt" must be at most 366 days from now.'],
  ['no expiry at all', { expiresAt: null }, '"expiresAt" must not be null.'],
])('%s is refused', async (_, input, message) => {
  const { owner } = await staffed();
  const { errors } = await owner.mutate('createAgentToken', { name: 'Assistant', ...input });
  expect(errors).toMatchObject([{ message, extensions: { code: 'BAD_USER_INPUT' } }]);
});

test('issuing and revoking are on record under the token', async () => {
  const { owner } = await staffed();
  const agent = await newAgent(server, owner);
  await revoke(owner, agent);

  expect(await server.events('subject_id = $1', [agent.tokenId])).toMatchObject([
    { type: 'agentToken.createAgentToken.approved', user_id: owner.id },
    { type: 'agentToken.revokeAgentToken.approved', user_id: owner.id },
  ]);
  expect(await server.events(`data->>'agentTokenId' = $1`, [agent.tokenId])).toEqual([]);
});

test("each of an agent's events names its user and its token, and none of the user's own does", async () => {
  const { workspaceId } = await staffed();
  const user = await server.account();
  const agent = await newAgent(server, user);
  const [{ sequence }] = (await server.events()).slice(-1);
  const since = async () =>
    (await server.events('user_id = $1 AND sequence > $2', [user.id, sequence])).map(
      ({ type, data }) => [type, data.agentTokenId],
    );

  await use(agent);
  await agent.send('{ viewer { id } }');
  await server.events();
  await agent.mutate('createEntity', note(workspaceId));
  await request(agent, 'createEntity', note());
  await expire(server, agent);
  await use(agent);
  await use(user);

  expect(await since()).toEqual([
    ['platform.read.approved', agent.tokenId],
    ['platform.read.rejected', agent.tokenId],
    ['workspace.createEntity.rejected', agent.tokenId],
    ['entity.create.requested', agent.tokenId],
    ['request.createEntity.approved', agent.tokenId],
    ['entity.create.pending', agent.tokenId],
    ['platform.read.rejected', agent.tokenId],
    ['platform.read.approved', undefined],
  ]);
});
