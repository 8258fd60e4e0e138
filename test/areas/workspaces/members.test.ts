import { outcome } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';
import {
  askRequest,
  askWorkspace,
  attempt,
  complete,
  newWorkspace,
  note,
  PATIENT,
  propose,
  readWorkspace,
  request,
  titlesIn,
  useWorkspaces,
} from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

const rolesIn = async (client, workspaceId) =>
  (await readWorkspace(client, workspaceId, 'members { nodes { role } }')).members.nodes.map(
    ({ role }) => role,
  );

test('an admin gives and changes only the roles below their own', async () => {
  const { workspaceId, owner, admin, editor, viewer, stranger } = await staffed();
  const change = (by, { id }, role) =>
    attempt(by, 'changeWorkspaceRole', { workspaceId, userId: id, role });
  expect(await change(owner, editor, 'ADMIN')).toBe('COMPLETED');

  expect([
    await change(admin, editor, 'VIEWER'),
    await change(admin, owner, 'VIEWER'),
    await change(admin, viewer, 'ADMIN'),
    await attempt(admin, 'addWorkspaceMember', { workspaceId, userId: stranger.id, role: 'ADMIN' }),
  ]).toEqual(Array(4).fill('REJECTED/MISSING_CAPABILITY'));
  expect(await change(admin, viewer, 'EDITOR')).toBe('COMPLETED');
  expect(await change(owner, admin, 'VIEWER')).toBe('COMPLETED');
  expect(await rolesIn(owner, workspaceId)).toEqual(['OWNER', 'VIEWER', 'ADMIN', 'EDITOR']);
});

test('ranks also hold on the fast path', async () => {
  const { workspaceId, owner, admin, viewer } = await staffed();
  const validationRules = { member: { update: false } };
  await complete(owner, 'setValidationRules', { workspaceId, validationRules });
  const input = { workspaceId, userId: viewer.id, role: 'ADMIN' };
  expect(await request(admin, 'changeWorkspaceRole', input)).toMatchObject({
    isFastPath: true,
    status: 'REJECTED',
    explanation: expect.stringContaining('member:any-rank'),
  });
});

test('the owner is not demoted or removed, does not leave, and gets no peer', async () => {
  const { workspaceId, owner, admin, stranger } = await staffed();
  const own = { workspaceId, userId: owner.id };
  expect([
    await attempt(owner, 'changeWorkspaceRole', { ...own, role: 'ADMIN' }),
    await attempt(owner, 'removeWorkspaceMember', own),
    await attempt(owner, 'leaveWorkspace', { workspaceId }),
  ]).toEqual(Array(3).fill('REJECTED/OWNER_IS_PERMANENT'));
  expect([
    await attempt(owner, 'changeWorkspaceRole', { workspaceId, userId: admin.id, role: 'OWNER' }),
    await attempt(owner, 'addWorkspaceMember', { workspaceId, userId: stranger.id, role: 'OWNER' }),
  ]).toEqual(Array(2).fill('BAD_USER_INPUT/ROLE_NOT_ASSIGNABLE'));
  expect(await rolesIn(owner, workspaceId)).toEqual(['OWNER', 'ADMIN', 'EDITOR', 'VIEWER']);
});

test('any other member leaves, learns that they have, and is a stranger then', async () => {
  const { workspaceId, owner, admin, editor, viewer } = await staffed();
  for (const member of [admin, editor, viewer]) {
    expect(await attempt(member, 'leaveWorkspace', { workspaceId })).toBe('COMPLETED');
    expect(await outcome(askWorkspace(member, workspaceId, 'id'))).toBe('FORBIDDEN/NOT_A_MEMBER');
  }
  expect(await rolesIn(owner, workspaceId)).toEqual(['OWNER']);
});

test('adding a member twice, or changing someone who is none, is rejected', async () => {
  const { workspaceId, owner, viewer, stranger } = await staffed();
  const as = ({ id }) => ({
    workspaceId: workspaceId.toUpperCase(),
    userId: id.toUpperCase(),
    role: 'EDITOR',
  });
  expect(await attempt(owner, 'addWorkspaceMember', as(viewer))).toBe('REJECTED/SUBJECT_EXISTS');
  expect(await attempt(owner, 'changeWorkspaceRole', as(stranger))).toBe(
    'REJECTED/SUBJECT_NOT_FOUND',
  );
});

test('a deleted workspace takes its content along, and rejects its proposals', async () => {
  const { workspaceId, owner, editor } = await staffed();
  await complete(editor, 'createEntity', note(workspaceId, { title: 'Confidential' }));
  const { id } = await propose(
    editor,
    'createEntity',
    note(workspaceId, { title: 'Confidential' }),
  );
  await complete(owner, 'deleteWorkspace', { workspaceId });

  expect((await askRequest(editor, id)).data.changeRequest).toMatchObject({
    status: 'REJECTED',
    reason: 'WORKSPACE_DELETED',
  });
  for (const table of ['entities', 'change_requests', 'events']) {
    expect(await server.sql(`SELECT FROM ${table} t WHERE t::text LIKE '%Confidential%'`)).toEqual(
      [],
    );
  }
});

describe('a closed account', () => {
  const close = (client) => outcome(client.mutate('deleteAccount', { password: PASSWORD }));

  test('leaves its workspaces, and takes along what was only its own', async () => {
    const { workspaceId, owner } = await staffed();
    const leaver = await server.account();
    await complete(owner, 'addWorkspaceMember', { workspaceId, userId: leaver.id, role: 'EDITOR' });
    await complete(leaver, 'createEntity', note(workspaceId, { title: 'Shared' }));
    const proposal = await propose(leaver, 'createEntity', note(workspaceId));
    await complete(leaver, 'createEntity', note(undefined, { title: 'Private' }));
    await propose(leaver, 'createEntity', note(undefined, { title: 'Private' }));
    await complete(leaver, 'createEntity', note(await newWorkspace(leaver, 'Private')));

    expect(await close(leaver)).toBe('ok');

    expect(await rolesIn(owner, workspaceId)).toHaveLength(4);
    expect(await titlesIn(owner, workspaceId)).toEqual(['Shared']);
    expect((await askRequest(owner, proposal.id)).data.changeRequest.reason).toBe(
      'ACCOUNT_DELETED',
    );
    for (const table of ['workspaces', 'entities', 'change_requests']) {
      expect(await server.sql(`SELECT FROM ${table} t WHERE t::text LIKE '%Private%'`)).toEqual([]);
    }
    const recorded = await server.events(`type LIKE '%.vacateWorkspace.approved'`);
    expect(recorded.map(({ type }) => type.split('.')[0]).sort()).toEqual(['member', 'workspace']);
  });

  test('cannot be one that owns a workspace with other members', async () => {
    const { editor } = await staffed();
    const owner = await server.account();
    const member = { workspaceId: await newWorkspace(owner), userId: editor.id };
    await complete(owner, 'addWorkspaceMember', { ...member, role: 'EDITOR' });

    expect(await close(owner)).toBe('CONFLICT/OWNS_SHARED_WORKSPACE');
    await complete(owner, 'removeWorkspaceMember', member);
    expect(await close(owner)).toBe('ok');
  });

  test('stays the owner while it is banned, and the others work on', async () => {
    const { admin } = await staffed();
    const [owner, operator] = await Promise.all([server.account(), server.account('ADMIN')]);
    const workspaceId = await newWorkspace(owner);
    await complete(owner, 'addWorkspaceMember', { workspaceId, userId: admin.id, role: 'ADMIN' });
    const { id: requestId } = await propose(owner, 'createEntity', note(workspaceId));

    await operator.did('banUser', { userId: owner.id });

    expect(await rolesIn(admin, workspaceId)).toEqual(['OWNER', 'ADMIN']);
    expect(await attempt(admin, 'createEntity', note(workspaceId))).toBe('COMPLETED');
    expect(await attempt(admin, 'approveProposal', { requestId })).toBe('REJECTED/ACCOUNT_BANNED');
  });
});
