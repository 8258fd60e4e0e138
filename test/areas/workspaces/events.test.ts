import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verdictOf } from '../../../src/audit/outcome';
import { countVerdicts } from '../../../src/audit/reading';
import { outcome } from '../../support/rooms';
import { useServer } from '../../support/server';
import {
  attempt,
  complete,
  note,
  PATIENT,
  phases,
  propose,
  request,
  useWorkspaces,
} from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

const ALLOWED = ['requested', 'approved', 'validated', 'completed'];
const FAST = ['validated', 'completed'];

const stored = async (subjectId) =>
  (await server.events('subject_id = $1', [subjectId])).map(({ type }) => type);

test('an allowed write is requested, approved, validated and completed, and nothing else', async () => {
  const { workspaceId, editor } = await staffed();
  const made = await request(editor, 'createEntity', note(workspaceId));
  await complete(editor, 'updateEntity', { entityId: made.subjectId, title: 'Other' });

  expect(phases(made)).toEqual(ALLOWED);
  expect(made.events.map(({ userId }) => userId)).toEqual(Array(4).fill(editor.id));
  expect(made.events[1].data.decisions).toMatchObject([
    { allowed: true, reason: 'ROLE', capability: 'entity:create', userId: editor.id },
  ]);
  expect(await stored(made.subjectId)).toEqual(
    ['create', 'update'].flatMap((verb) => ALLOWED.map((phase) => `entity.${verb}.${phase}`)),
  );
});

test('a denied write is requested and rejected, with the reason', async () => {
  const { workspaceId, viewer } = await staffed();
  const refusal = { code: 'FORBIDDEN', reason: 'MISSING_CAPABILITY' };
  expect(await request(viewer, 'createEntity', note(workspaceId))).toMatchObject({
    ...refusal,
    explanation: expect.stringContaining('"entity:create"'),
    events: [
      { type: 'entity.create.requested' },
      { type: 'entity.create.rejected', data: refusal },
    ],
  });
});

test("an approved proposal is requested anew, by its approver and without the AI's mark", async () => {
  const { workspaceId, editor, admin } = await staffed();
  const proposal = await propose(editor, 'createEntity', note(workspaceId));
  expect(phases(proposal)).toEqual(['requested', 'pending']);

  const approved = await request(admin, 'approveProposal', { requestId: proposal.id });

  expect(phases(approved)).toEqual(['requested', 'pending', ...ALLOWED]);
  const [first, , second, decision] = approved.events;
  expect(first).toMatchObject({ userId: editor.id, data: { source: 'AI_PROPOSAL' } });
  expect(second).toMatchObject({
    userId: admin.id,
    data: { source: 'USER', proposalId: first.data.requestId },
  });
  expect(decision.data.decisions.map(({ userId }) => userId)).toEqual([editor.id, admin.id]);
});

test('a proposal that is turned down ends in rejected, by whoever did so', async () => {
  const { workspaceId, editor, admin } = await staffed();
  const { id: requestId } = await propose(editor, 'createEntity', note(workspaceId));
  const rejected = await request(admin, 'rejectProposal', { requestId, note: 'We have one.' });

  expect(phases(rejected)).toEqual(['requested', 'pending', 'rejected']);
  expect(rejected).toMatchObject({ reason: 'DECLINED', explanation: 'We have one.' });
  expect(rejected.events[2].userId).toBe(admin.id);
});

test('on the fast path, validated carries the decision, and a denial is rejected', async () => {
  const { workspaceId, editor, viewer } = await staffed();
  const say = (client) => request(client, 'createConversationMessage', { workspaceId, text: 'Hi' });
  const [said, refused] = [await say(editor), await say(viewer)];

  expect(await stored(said.subjectId)).toEqual(
    FAST.map((phase) => `conversation_message.create.${phase}`),
  );
  expect(said.events[0].data.decisions).toMatchObject([
    { allowed: true, capability: 'conversation_message:create' },
  ]);
  expect(await stored(refused.subjectId)).toEqual(['conversation_message.create.rejected']);
});

test('either path has one event with the verdict APPROVED, in a field, a filter and a total', async () => {
  const { workspaceId, owner } = await staffed();
  const auditor = await server.account('ADMIN');
  const approvals = async (mutation, input) => {
    const selection = 'subjectId events { type verdict }';
    const { subjectId, events } = await request(owner, mutation, input, selection);
    const { auditEvents } = await auditor.data(
      `{ auditEvents(filter: { subjectId: "${subjectId}", verdict: APPROVED }) { nodes { type verdict } } }`,
    );
    expect(events.filter(({ verdict }) => verdict)).toEqual(auditEvents.nodes);
    return auditEvents.nodes;
  };

  expect(await approvals('createEntity', note(workspaceId))).toEqual([
    { type: 'entity.create.approved', verdict: 'APPROVED' },
  ]);
  expect(await approvals('createConversationMessage', { workspaceId, text: 'a' })).toEqual([
    { type: 'conversation_message.create.validated', verdict: 'APPROVED' },
  ]);

  const approved = (await server.events()).filter((event) => verdictOf(event) === 'APPROVED');
  const totals = await countVerdicts(server.server.core.services.database.manager, new Date(0));
  expect(totals.approved).toBe(approved.length);
});

test("a workspace's rules choose the path, but never for a deletion or a proposal", async () => {
  const { workspaceId, owner } = await staffed();
  const paths = async () => {
    const entity = await request(owner, 'createEntity', note(workspaceId));
    const message = await request(owner, 'createConversationMessage', { workspaceId, text: 'a' });
    const [entityId, messageId] = [entity.subjectId, message.subjectId];
    return [
      entity,
      await request(owner, 'updateEntity', { entityId, title: 'b' }),
      message,
      await request(owner, 'updateConversationMessage', { messageId, text: 'b' }),
      await request(owner, 'deleteEntity', { entityId }),
      await request(owner, 'deleteConversationMessage', { messageId }),
      await propose(owner, 'createEntity', note(workspaceId)),
      await propose(owner, 'createConversationMessage', { workspaceId, text: 'a' }),
    ].map(phases);
  };
  const always = [ALLOWED, ALLOWED, ['requested', 'pending'], ['requested', 'pending']];
  expect(await paths()).toEqual([ALLOWED, ALLOWED, FAST, FAST, ...always]);

  const validationRules = { entity: { create: false }, conversation_message: { update: true } };
  await complete(owner, 'setValidationRules', { workspaceId, validationRules });
  expect(await paths()).toEqual([FAST, ALLOWED, FAST, ALLOWED, ...always]);
});

describe("a subject's permission history", () => {
  const ask = (client, variables) =>
    client.send(
      `query ($workspaceId: ID, $subjectId: ID!, $writesOnly: Boolean, $first: Int, $after: String) {
        permissionHistory(workspaceId: $workspaceId, subjectId: $subjectId, writesOnly: $writesOnly, first: $first, after: $after) {
          totalCount nodes { type userId } pageInfo { endCursor }
        }
      }`,
      variables,
    );
  const history = async (client, variables) =>
    (await ask(client, variables)).data.permissionHistory;

  test('holds each decision on it in order, as the SQL of the docs does', async () => {
    const { workspaceId, owner, admin, editor, viewer, stranger } = await staffed();
    await complete(owner, 'setValidationRules', {
      workspaceId,
      validationRules: { entity: { update: false } },
    });
    const entityId = await complete(editor, 'createEntity', note(workspaceId));
    for (const client of [editor, viewer, stranger]) {
      await attempt(client, 'updateEntity', { entityId, title: 'Other' });
    }
    await viewer.data(`{ entity(id: "${entityId}") { title } }`);
    await complete(admin, 'deleteEntity', { entityId });
    await server.events();

    const expected = [
      { type: 'entity.create.approved', userId: editor.id },
      { type: 'entity.update.validated', userId: editor.id },
      { type: 'entity.update.rejected', userId: viewer.id },
      { type: 'workspace.updateEntity.rejected', userId: stranger.id },
      { type: 'workspace.read.approved', userId: viewer.id },
      { type: 'entity.delete.approved', userId: admin.id },
    ];
    const subject = { workspaceId, subjectId: entityId.toUpperCase() };
    const page = await history(admin, { ...subject, first: 4 });
    const rest = await history(admin, { ...subject, after: page.pageInfo.endCursor });
    expect([...page.nodes, ...rest.nodes]).toEqual(expected);
    expect((await history(owner, { ...subject, writesOnly: true })).nodes).toEqual(
      expected.toSpliced(4, 1),
    );

    const docs = readFileSync(join(__dirname, '../../../docs/workspace-requests.md'), 'utf8');
    const rows = await server.sql(/```sql\n(.*?)```/s.exec(docs)[1], [entityId]);
    expect(rows.map(({ type, user_id }) => ({ type, userId: user_id }))).toEqual(expected);
  });

  test('shows only to those who manage its workspace, or own it', async () => {
    const { workspaceId, owner, editor } = await staffed();
    const { workspaceId: other } = await staffed();
    const shared = await complete(editor, 'createEntity', note(workspaceId));
    const personal = await complete(editor, 'createEntity', note());
    const count = async (client, variables) => (await history(client, variables)).totalCount;

    expect(await outcome(ask(editor, { workspaceId, subjectId: shared }))).toBe(
      'FORBIDDEN/MISSING_CAPABILITY',
    );
    expect(await count(editor, { subjectId: shared })).toBe(0);
    expect(await count(owner, { workspaceId: other, subjectId: shared })).toBe(0);
    expect(await count(owner, { subjectId: personal })).toBe(0);
    expect(await count(editor, { subjectId: personal })).toBe(1);
  });
});

test('retention can tell the rows of undecided requests', async () => {
  const { workspaceId, owner } = await staffed();
  const { id: requestId } = await propose(owner, 'createEntity', note(workspaceId));
  const spared = () =>
    server.events('scope_id = $1 AND sequence IN (TABLE events_of_undecided_requests)', [
      workspaceId,
    ]);

  expect((await spared()).map(({ type }) => type)).toEqual([
    'entity.create.requested',
    'request.createEntity.approved',
    'entity.create.pending',
  ]);
  await request(owner, 'rejectProposal', { requestId });
  expect(await spared()).toEqual([]);
});
