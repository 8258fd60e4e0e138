import { useServer } from '../../support/server';
import { PATIENT } from './support';

const server = useServer({ env: PATIENT });

const CREATE = `mutation CreateWorkspace($name: String!) {
  createWorkspace(input: { name: $name }) { workspace { id myRole } }
}`;
const ADD = `mutation AddWorkspaceMember($workspaceId: ID!, $userId: ID!, $role: WorkspaceRole!) {
  addWorkspaceMember(input: { workspaceId: $workspaceId, userId: $userId, role: $role }) { request { id status } }
}`;
const ENTITY = `mutation CreateEntity($workspaceId: ID, $title: String!, $source: ChangeSource) {
  createEntity(input: { workspaceId: $workspaceId, type: "note", title: $title, source: $source }) {
    request { id status reason subjectId events { type } }
  }
}`;
const APPROVE = `mutation ApproveProposal($requestId: ID!) {
  approveProposal(input: { requestId: $requestId }) { request { id status } }
}`;
const REJECT = `mutation RejectProposal($requestId: ID!) {
  rejectProposal(input: { requestId: $requestId }) { request { id status } }
}`;
const LIST = `query WorkspaceEntities($id: ID!) {
  workspace(id: $id) { entities(first: 100) { nodes { id title } } }
}`;

test('the operations that clients send fill a workspace', async () => {
  const [ann, bob] = await Promise.all([server.account(), server.account()]);
  const { id: workspaceId, myRole } = (await ann.data(CREATE, { name: 'Lab' })).createWorkspace
    .workspace;
  expect(myRole).toBe('OWNER');
  const added = await ann.data(ADD, { workspaceId, userId: bob.id, role: 'EDITOR' });
  expect(added.addWorkspaceMember.request.status).toBe('COMPLETED');

  const create = async (variables) => (await bob.data(ENTITY, variables)).createEntity.request;
  const written = await create({ workspaceId, title: 'Written' });
  expect(written).toMatchObject({
    status: 'COMPLETED',
    reason: null,
    events: ['requested', 'approved', 'validated', 'completed'].map((phase) => ({
      type: `entity.create.${phase}`,
    })),
  });
  expect((await create({ title: 'Personal' })).status).toBe('COMPLETED');

  const good = await create({ workspaceId, title: 'Good', source: 'AI_PROPOSAL' });
  const bad = await create({ workspaceId, title: 'Bad', source: 'AI_PROPOSAL' });
  expect([good.status, bad.status]).toEqual(['PENDING_APPROVAL', 'PENDING_APPROVAL']);
  expect(await ann.data(APPROVE, { requestId: good.id })).toEqual({
    approveProposal: { request: { id: good.id, status: 'COMPLETED' } },
  });
  expect(await ann.data(REJECT, { requestId: bad.id })).toEqual({
    rejectProposal: { request: { id: bad.id, status: 'REJECTED' } },
  });

  expect((await bob.data(LIST, { id: workspaceId })).workspace.entities.nodes).toEqual([
    { id: good.subjectId, title: 'Good' },
    { id: written.subjectId, title: 'Written' },
  ]);
});
