import { newAgent } from '../../areas/workspaces/agent-tokens/support';
import { complete, note, PATIENT, titlesIn, useWorkspaces } from '../../areas/workspaces/support';
import { useServer } from '../../support/server';
import { connect } from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

const assistantOf = async (user) => connect(server, await newAgent(server, user));
const titles = ({ nodes }) => nodes.map(({ title }) => title);

test("the SDK's client proposes, a person approves, and the entity exists", async () => {
  const { workspaceId, editor, admin } = await staffed();
  const { call } = await assistantOf(editor);

  const { nodes } = await call('list_workspaces', { first: 1 });
  expect(nodes).toMatchObject([{ id: workspaceId, myRole: 'EDITOR' }]);
  expect(nodes[0].myCapabilities).toContain('entity:create');

  const values = { type: 'task', title: 'Ship', content: 'On Friday', data: { tags: ['soon'] } };
  const proposal = await call('propose_create_entity', { workspaceId, ...values });
  const { requestId, subjectId } = proposal;
  expect(proposal).toMatchObject({ status: 'PENDING_APPROVAL', operation: 'CREATE', workspaceId });
  expect(await call('check_proposal', { requestId })).toEqual(proposal);
  expect(await titlesIn(admin, workspaceId)).toEqual([]);

  await complete(admin, 'approveProposal', { requestId });

  expect(await titlesIn(admin, workspaceId)).toEqual(['Ship']);
  expect((await call('check_proposal', { requestId })).status).toBe('COMPLETED');
  expect(await call('read_entity', { entityId: subjectId })).toMatchObject(values);
});

test('a personal entity is created, changed and deleted, each time with approval', async () => {
  const user = await server.account();
  const { call, fail } = await assistantOf(user);
  const approve = ({ requestId }) => complete(user, 'approveProposal', { requestId });

  const entityId = await approve(
    await call('propose_create_entity', note(undefined, { content: 'Kept' })),
  );
  const change = await call('propose_update_entity', { entityId, title: 'Better' });
  expect(titles(await call('search_personal_entities'))).toEqual(['Plan']);
  await approve(change);
  expect(await call('read_entity', { entityId })).toMatchObject({
    workspaceId: null,
    title: 'Better',
    content: 'Kept',
  });

  await approve(await call('propose_delete_entity', { entityId }));
  expect(JSON.parse(await fail('read_entity', { entityId })).code).toBe('NOT_FOUND');
});

test('checking on a proposal that was turned down gives the note of who did', async () => {
  const { workspaceId, editor, owner } = await staffed();
  const { call } = await assistantOf(editor);
  const { requestId } = await call('propose_create_entity', note(workspaceId));
  await owner.did('rejectProposal', { requestId, note: 'We have one.' });

  expect(await call('check_proposal', { requestId })).toMatchObject({
    status: 'REJECTED',
    reason: 'DECLINED',
    explanation: 'We have one.',
  });
});

test('an entity that is only proposed is not found, and its proposer is no stranger to it', async () => {
  const { workspaceId, editor, owner, stranger } = await staffed();
  const [member, outsider] = [await assistantOf(editor), await assistantOf(stranger)];
  const { requestId, subjectId: entityId } = await member.call(
    'propose_create_entity',
    note(workspaceId),
  );
  const reasons = async ({ fail }) => [
    JSON.parse(await fail('read_entity', { entityId })).reason,
    JSON.parse(await fail('propose_update_entity', { entityId, title: 'Better' })).reason,
  ];

  expect(await reasons(member)).toEqual(['SUBJECT_NOT_FOUND', 'SUBJECT_NOT_FOUND']);
  expect(await reasons(outsider)).toEqual(['NOT_A_MEMBER', 'NOT_A_MEMBER']);
  await owner.did('rejectProposal', { requestId });
  expect(await reasons(member)).toEqual(['SUBJECT_NOT_FOUND', 'SUBJECT_NOT_FOUND']);
});

test('a search filters by words and type, and pages', async () => {
  const { workspaceId, owner, viewer } = await staffed();
  for (const rest of [
    { title: 'Budget', content: 'For the LAUNCH' },
    { title: 'Launch', type: 'task' },
    { title: 'Menu' },
  ]) {
    await complete(owner, 'createEntity', note(workspaceId, rest));
  }
  const { call } = await assistantOf(viewer);
  const search = (input) => call('search_entities', { workspaceId, ...input });

  expect(titles(await search({ search: 'launch' }))).toEqual(['Launch', 'Budget']);
  expect(titles(await search({ search: 'launch', type: 'note' }))).toEqual(['Budget']);
  const { pageInfo } = await search({ first: 2 });
  expect(titles(await search({ after: pageInfo.endCursor }))).toEqual(['Budget']);
});

test('a retry with the same idempotency key makes no second proposal', async () => {
  const { workspaceId, editor } = await staffed();
  const { call } = await assistantOf(editor);
  const propose = () => call('propose_create_entity', note(workspaceId, { idempotencyKey: 'one' }));
  expect(await propose()).toEqual(await propose());
});

test("a guard's denial and the validator's are tool errors with their reason", async () => {
  const { workspaceId, owner, editor, stranger } = await staffed();
  const entityId = await complete(owner, 'createEntity', note(workspaceId));

  const member = await assistantOf(editor);
  const rejection = JSON.parse(await member.fail('propose_delete_entity', { entityId }));
  expect(rejection).toMatchObject({
    code: 'FORBIDDEN',
    reason: 'MISSING_CAPABILITY',
    message: expect.stringContaining('entity:delete'),
  });

  const outsider = await assistantOf(stranger);
  for (const [tool, input] of Object.entries({
    search_entities: { workspaceId },
    read_entity: { entityId },
    propose_create_entity: note(workspaceId),
    propose_update_entity: { entityId, title: 'Mine' },
    propose_delete_entity: { entityId },
    check_proposal: { requestId: rejection.requestId },
  })) {
    const denial = JSON.parse(await outsider.fail(tool, input));
    expect({ tool, ...denial }).toMatchObject({ tool, code: 'FORBIDDEN', reason: 'NOT_A_MEMBER' });
  }
});

const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });

test.each([
  ['a missing argument', 'propose_create_entity', { type: 'note' }, /title/],
  ['a wrong type', 'read_entity', { entityId: 7 }, /expected string.*entityId/],
  [
    'a misspelt argument',
    'propose_create_entity',
    { ...note(), workspace_id: 'x' },
    /workspace_id/,
  ],
  ['a blank title', 'propose_create_entity', { ...note(), title: ' ' }, /title.*must not be empty/],
  ['a NUL', 'propose_create_entity', { ...note(), content: '\0' }, /content.*NUL/],
  ['deep data', 'propose_create_entity', { ...note(), data: nested(500) }, /deep/],
  ['too large a page', 'list_workspaces', { first: 101 }, /100.*first/],
  ['a wrong cursor', 'list_workspaces', { after: 'x' }, /INVALID_CURSOR/],
  ['a malformed id', 'check_proposal', { requestId: "'" }, /NOT_A_MEMBER/],
  ['an unknown tool', 'approve_proposal', {}, /approve_proposal not found/],
])('%s is a tool error that names the cause', async (_, tool, input, cause) => {
  const { fail } = await assistantOf((await staffed()).owner);
  expect(await fail(tool, input)).toMatch(cause);
  expect(server.logs.filter(({ err }) => err)).toEqual([]);
});

test('the tools are these, and say whether they only read', async () => {
  const { tools } = await assistantOf((await staffed()).owner);

  expect(
    Object.fromEntries(tools.map((tool) => [tool.name, tool.annotations.readOnlyHint])),
  ).toEqual({
    list_workspaces: true,
    search_entities: true,
    search_personal_entities: true,
    read_entity: true,
    propose_create_entity: false,
    propose_update_entity: false,
    propose_delete_entity: false,
    check_proposal: true,
  });
  const undescribed = tools
    .flatMap(({ inputSchema }) => Object.entries(inputSchema.properties))
    .filter(([, { description }]) => !description);
  expect(undescribed).toEqual([]);
});

test("a call is on record like any operation, under the agent's token", async () => {
  const { workspaceId, viewer } = await staffed();
  const agent = await newAgent(server, viewer);
  await (await connect(server, agent)).call('search_entities', { workspaceId });

  expect(await server.events(`data->>'agentTokenId' = $1`, [agent.tokenId])).toMatchObject([
    {
      type: 'workspace.read.approved',
      user_id: viewer.id,
      scope_id: workspaceId,
      data: { operationName: 'McpSearchEntities' },
    },
  ]);
});
