import { outcome } from '../../support/rooms';
import { useServer } from '../../support/server';
import {
  askRequest,
  attempt,
  complete,
  note,
  PATIENT,
  phases,
  propose,
  request,
  titlesIn,
  useWorkspaces,
} from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

const approve = (client, { id }) => attempt(client, 'approveProposal', { requestId: id });
const decline = (client, { id }) => attempt(client, 'rejectProposal', { requestId: id });
const statusOf = async (client, { id }) => (await askRequest(client, id)).data.changeRequest.status;

async function list(client, field, workspaceId, selection = 'id') {
  const query = `query ($workspaceId: ID) {
    list: ${field}(workspaceId: $workspaceId, first: 100) { totalCount nodes { ${selection} } }
  }`;
  return (await client.data(query, { workspaceId })).list;
}

test('pending proposals are listed with what each would change, and change nothing', async () => {
  const { workspaceId, owner } = await staffed();
  const entityId = await complete(owner, 'createEntity', note(workspaceId, { content: 'Text' }));
  await propose(owner, 'createEntity', note(workspaceId, { title: 'New' }));
  await propose(owner, 'updateEntity', { entityId, title: 'Changed' });
  await propose(owner, 'deleteEntity', { entityId });

  const before = { type: 'note', title: 'Plan', content: 'Text', data: {} };
  expect((await list(owner, 'proposals', workspaceId, 'operation before after')).nodes).toEqual([
    { operation: 'DELETE', before, after: null },
    { operation: 'UPDATE', before, after: { ...before, title: 'Changed' } },
    { operation: 'CREATE', before: null, after: { ...before, title: 'New', content: '' } },
  ]);
  expect(await titlesIn(owner, workspaceId)).toEqual(['Plan']);
});

test('one that its user could not make is rejected at once, and shows nothing of its subject', async () => {
  const { workspaceId, owner, viewer } = await staffed();
  await complete(owner, 'createWorkspaceSetting', { workspaceId, key: 'token', value: 'hidden' });
  const proposal = await propose(viewer, 'updateWorkspaceSetting', {
    workspaceId,
    key: 'token',
    value: 1,
  });

  expect(phases(proposal)).toEqual(['requested', 'rejected']);
  expect(JSON.stringify(proposal)).not.toContain('hidden');
  expect(await approve(owner, proposal)).toBe('CONFLICT/ALREADY_DECIDED');
});

test('someone who may not make the change neither approves nor rejects it', async () => {
  const { workspaceId, owner, admin, editor, viewer, stranger } = await staffed();
  const entityId = await complete(editor, 'createEntity', note(workspaceId));
  const deletion = await propose(admin, 'deleteEntity', { entityId });
  const promotion = await propose(owner, 'changeWorkspaceRole', {
    workspaceId,
    userId: viewer.id,
    role: 'ADMIN',
  });

  for (const decide of [approve, decline]) {
    expect(await decide(editor, deletion)).toBe('FORBIDDEN/MISSING_CAPABILITY');
    expect(await decide(admin, promotion)).toBe('FORBIDDEN/MISSING_CAPABILITY');
    expect(await decide(stranger, deletion)).toBe('FORBIDDEN/NOT_A_MEMBER');
    expect(await decide(owner, { id: 'unknown' })).toBe('FORBIDDEN/NOT_A_MEMBER');
  }
  expect(await approve(owner, deletion)).toBe('COMPLETED');
  expect(await approve(owner, promotion)).toBe('COMPLETED');
});

test('the proposer is checked again at approval', async () => {
  const { workspaceId, owner, editor } = await staffed();
  const proposal = await propose(editor, 'createEntity', note(workspaceId));
  await complete(owner, 'changeWorkspaceRole', { workspaceId, userId: editor.id, role: 'VIEWER' });

  expect(await approve(owner, proposal)).toBe('REJECTED/MISSING_CAPABILITY');
  expect(await titlesIn(owner, workspaceId)).toEqual([]);
});

test('a subject that has changed or gone since is a conflict, which ends the proposal', async () => {
  const { workspaceId, owner } = await staffed();
  const entityId = await complete(owner, 'createEntity', note(workspaceId));
  const retitle = (title) => propose(owner, 'updateEntity', { entityId, title });
  const [first, second] = [await retitle('First'), await retitle('Second')];

  expect(await approve(owner, second)).toBe('COMPLETED');
  expect(await approve(owner, first)).toBe('CONFLICT/SUBJECT_CHANGED');
  expect(await statusOf(owner, first)).toBe('REJECTED');
  expect(await titlesIn(owner, workspaceId)).toEqual(['Second']);

  const third = await retitle('Third');
  await complete(owner, 'deleteEntity', { entityId });
  expect(await approve(owner, third)).toBe('CONFLICT/SUBJECT_CHANGED');
});

test('a proposal is decided once, and a plain request not at all', async () => {
  const { workspaceId, owner } = await staffed();
  for (const first of [approve, decline]) {
    const proposal = await propose(owner, 'createEntity', note(workspaceId));
    await first(owner, proposal);
    expect(await approve(owner, proposal)).toBe('CONFLICT/ALREADY_DECIDED');
    expect(await decline(owner, proposal)).toBe('CONFLICT/ALREADY_DECIDED');
  }
  expect(await titlesIn(owner, workspaceId)).toEqual(['Plan']);
  const plain = await request(owner, 'createEntity', note(workspaceId));
  expect(await approve(owner, plain)).toBe('CONFLICT/NOT_A_PROPOSAL');
});

test('of concurrent approvals exactly one applies', async () => {
  const { workspaceId, owner, admin, editor } = await staffed();
  for (let round = 0; round < 5; round++) {
    const proposal = await propose(editor, 'createEntity', note(workspaceId));
    const results = await Promise.all(
      [owner, admin, editor, owner].map((by) => approve(by, proposal)),
    );
    expect(results.sort()).toEqual(['COMPLETED', ...Array(3).fill('CONFLICT/ALREADY_DECIDED')]);
    const { changeRequest } = (await askRequest(owner, proposal.id)).data;
    expect(phases(changeRequest).filter((phase) => phase === 'validated')).toHaveLength(1);
  }
  expect(await titlesIn(owner, workspaceId)).toHaveLength(5);
});

test("a personal proposal is its owner's alone to see and approve", async () => {
  const { owner, viewer } = await staffed();
  const proposal = await propose(viewer, 'createEntity', note());

  expect((await list(viewer, 'proposals')).nodes).toEqual([{ id: proposal.id }]);
  expect((await list(owner, 'proposals')).nodes).toEqual([]);
  expect(await outcome(askRequest(owner, proposal.id))).toBe('FORBIDDEN/NOT_A_MEMBER');
  expect(await approve(owner, proposal)).toBe('FORBIDDEN/NOT_A_MEMBER');
  expect(await approve(viewer, proposal)).toBe('COMPLETED');
});

test('a request shows to its maker, its possible approvers and the managers, alone and in lists', async () => {
  const { workspaceId, ...people } = await staffed();
  const { owner, admin, editor, viewer } = people;
  const entityId = await complete(owner, 'createEntity', note(workspaceId));
  const said = (by) => complete(by, 'createConversationMessage', { workspaceId, text: 'a' });
  const reword = async (by) =>
    propose(admin, 'updateConversationMessage', { messageId: await said(by), text: 'b' });
  const cases = [
    [await request(owner, 'updateEntity', { entityId, title: 'b' }), []],
    [await request(viewer, 'updateEntity', { entityId, title: 'b' }), ['viewer']],
    [await propose(viewer, 'updateEntity', { entityId, title: 'b' }), ['viewer']],
    [await propose(admin, 'updateEntity', { entityId, title: 'b' }), ['editor']],
    [await propose(admin, 'deleteEntity', { entityId }), []],
    [await reword(editor), ['editor']],
    [await reword(owner), []],
    [await propose(owner, 'removeWorkspaceMember', { workspaceId, userId: viewer.id }), []],
  ];

  for (const role of ['owner', 'admin', 'editor', 'viewer']) {
    const { nodes, totalCount } = await list(people[role], 'changeRequests', workspaceId);
    expect(totalCount).toBe(nodes.length);
    for (const [index, [{ id }, others]] of cases.entries()) {
      const shows = ['owner', 'admin', ...others].includes(role);
      const alone = (await outcome(askRequest(people[role], id))) === 'ok';
      const listed = nodes.some((node) => node.id === id);
      expect({ role, index, alone, listed }).toEqual({ role, index, alone: shows, listed: shows });
    }
  }
  const foreign = people.stranger.send(
    `{ proposals(workspaceId: "${workspaceId}") { totalCount } }`,
  );
  expect(await outcome(foreign)).toBe('FORBIDDEN/NOT_A_MEMBER');
});

test('a subscriber hears of the proposals that they may see, until they are removed', async () => {
  const { workspaceId, owner, editor } = await staffed();
  const entityId = await complete(owner, 'createEntity', note(workspaceId));
  await propose(owner, 'createEntity', note(workspaceId));
  const feed = editor.stream(
    `subscription { proposalUpdated(workspaceId: "${workspaceId}") { id status } }`,
  );
  await server.listening(`proposals:${workspaceId}`);
  const next = async () => (await feed.next()).data.proposalUpdated;

  await propose(owner, 'deleteEntity', { entityId });
  const { id } = await propose(owner, 'updateEntity', { entityId, title: 'b' });
  expect(await next()).toEqual({ id, status: 'PENDING_APPROVAL' });
  await decline(owner, { id });
  expect(await next()).toEqual({ id, status: 'REJECTED' });

  await complete(owner, 'removeWorkspaceMember', { workspaceId, userId: editor.id });
  expect(await feed.next()).toMatchObject({ ended: true, error: { reason: 'NOT_A_MEMBER' } });
});

test("a request's subscription starts with its state, and ends with its outcome", async () => {
  const { workspaceId, owner, editor, viewer } = await staffed();
  const { id } = await propose(editor, 'createEntity', note(workspaceId));
  const follow = (client) =>
    client.stream(`subscription { update: changeRequestUpdated(id: "${id}") { status } }`);
  const feed = follow(editor);
  expect(await feed.next()).toEqual({ data: { update: { status: 'PENDING_APPROVAL' } } });
  expect((await follow(viewer).next()).errors[0].extensions.code).toBe('FORBIDDEN');

  await decline(owner, { id });
  for (const stream of [feed, follow(editor)]) {
    expect(await stream.next()).toEqual({ data: { update: { status: 'REJECTED' } } });
    expect(await stream.next()).toEqual({ ended: true });
  }
  await server.listening(`request:${id}`, 0);
});
