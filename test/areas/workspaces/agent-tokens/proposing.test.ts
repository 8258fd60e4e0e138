import { outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import {
  askRequest,
  askWorkspace,
  attempt,
  complete,
  note,
  PATIENT,
  phases,
  readWorkspace,
  request,
  useWorkspaces,
} from '../support';
import { newAgent } from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

const FAST = { create: false, update: false };
const CONTENTS = 'entities { nodes { title } } conversationMessages { nodes { text } }';
const NOT_ADMITTED = 'FORBIDDEN/CALLER_NOT_ADMITTED';

describe("an OWNER's agent, where the rules make everything fast", () => {
  let workspaceId, owner, agent, entityId, messageId, personalId, contents;
  beforeAll(async () => {
    ({ workspaceId, owner } = await staffed());
    const validationRules = {
      entity: FAST,
      conversation_message: FAST,
      settings: FAST,
      member: FAST,
    };
    await complete(owner, 'setValidationRules', { workspaceId, validationRules });
    entityId = await complete(owner, 'createEntity', note(workspaceId));
    personalId = await complete(owner, 'createEntity', note());
    messageId = await complete(owner, 'createConversationMessage', { workspaceId, text: 'Hello' });
    agent = await newAgent(server, owner);
    contents = await readWorkspace(owner, workspaceId, CONTENTS);
  });

  describe.each([undefined, null, 'USER', 'AI_PROPOSAL'])('with the source %s', (source) => {
    test.each([
      ['createEntity', () => note(workspaceId)],
      ['createEntity', () => note()],
      ['updateEntity', () => ({ entityId, title: 'Changed' })],
      ['updateEntity', () => ({ entityId: personalId, title: 'Changed' })],
      ['deleteEntity', () => ({ entityId })],
      ['deleteEntity', () => ({ entityId: personalId })],
      ['createConversationMessage', () => ({ workspaceId, text: 'New' })],
      ['updateConversationMessage', () => ({ messageId, text: 'Changed' })],
      ['deleteConversationMessage', () => ({ messageId })],
    ])('only proposes through %s (%#)', async (mutation, input) => {
      const selection = 'status source isFastPath agentTokenId events { type }';
      const proposal = await request(agent, mutation, { ...input(), source }, selection);

      expect(proposal).toMatchObject({
        status: 'PENDING_APPROVAL',
        source: 'AI_PROPOSAL',
        isFastPath: false,
        agentTokenId: agent.tokenId,
      });
      expect(phases(proposal)).toEqual(['requested', 'pending']);
      expect(await readWorkspace(owner, workspaceId, CONTENTS)).toEqual(contents);
    });
  });

  test('its user does take the fast path there', async () => {
    const input = { entityId, content: 'By hand' };
    expect(await request(owner, 'updateEntity', input)).toMatchObject({ isFastPath: true });
  });

  test('can neither approve nor reject, also not under the name of a field that admits it', async () => {
    const { id } = await request(agent, 'createEntity', note(workspaceId));
    for (const mutation of ['approveProposal', 'rejectProposal']) {
      expect(await attempt(agent, mutation, { requestId: id })).toBe(NOT_ADMITTED);
      const disguised = `mutation ($id: ID!) {
        first: createEntity(input: { type: "note", title: "Cover" }) { __typename }
        createEntity: ${mutation}(input: { requestId: $id }) { __typename }
      }`;
      expect(await outcome(agent.send(disguised, { id }))).toBe(NOT_ADMITTED);
    }
    expect((await askRequest(owner, id)).data.changeRequest.status).toBe('PENDING_APPROVAL');
  });

  test('can neither issue, list nor revoke a token', async () => {
    const outcomes = [
      agent.mutate('createAgentToken', { name: 'Successor' }),
      agent.send('{ agentTokens { totalCount } }'),
      agent.mutate('revokeAgentToken', { agentTokenId: agent.tokenId }),
    ].map(outcome);
    expect(await Promise.all(outcomes)).toEqual(Array(3).fill(NOT_ADMITTED));
  });

  test('cannot turn its token into a sign-in', async () => {
    expect(await outcome(agent.mutate('refreshAccessToken', { refreshToken: agent.token }))).toBe(
      'UNAUTHENTICATED/REFRESH_TOKEN_INVALID',
    );
  });
});

test('an agent has the role that its user has now', async () => {
  const { workspaceId, owner, editor } = await staffed();
  const agent = await newAgent(server, editor);
  const create = () => attempt(agent, 'createEntity', note(workspaceId));
  const read = (selection) => outcome(askWorkspace(agent, workspaceId, selection));
  const member = { workspaceId, userId: editor.id };

  expect(await create()).toBe('PENDING_APPROVAL');
  expect(await read('members { totalCount }')).toBe('FORBIDDEN/MISSING_CAPABILITY');

  await complete(owner, 'changeWorkspaceRole', { ...member, role: 'VIEWER' });
  expect([await create(), await read('name')]).toEqual(['REJECTED/MISSING_CAPABILITY', 'ok']);

  await complete(owner, 'removeWorkspaceMember', member);
  expect([await create(), await read('name')]).toEqual(Array(2).fill('FORBIDDEN/NOT_A_MEMBER'));
});
