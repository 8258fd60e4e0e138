import { useServer } from '../../support/server';
import { attempt, PATIENT } from './support';

const server = useServer({ isDemo: true, env: PATIENT });

test('the demo lists an account in each role, and has a proposal to approve', async () => {
  const { demoAccounts } = await server.client().data('{ demoAccounts { username password } }');
  const members = {};
  let workspaceId;
  for (const { username: identifier, password } of demoAccounts.slice(0, 5)) {
    const { accessToken } = await server
      .client()
      .did('login', { identifier, password }, 'accessToken');
    const client = server.client(accessToken);
    for (const { id, myRole } of (await client.data('{ workspaces { nodes { id myRole } } }'))
      .workspaces.nodes) {
      members[myRole] = client;
      workspaceId = id;
    }
  }
  expect(Object.keys(members).sort()).toEqual(['ADMIN', 'EDITOR', 'OWNER', 'VIEWER']);

  const { proposals } = await members.ADMIN.data(
    `{ proposals(workspaceId: "${workspaceId}") { nodes { id before } } }`,
  );
  expect(proposals.nodes).toMatchObject([{ before: { title: 'Launch plan' } }]);
  expect(
    await attempt(members.ADMIN, 'approveProposal', { requestId: proposals.nodes[0].id }),
  ).toBe('COMPLETED');
});
