import { randomUUID } from 'node:crypto';
import { useServer } from '../../support/server';
import {
  attempt,
  complete,
  note,
  PATIENT,
  readWorkspace,
  request,
  titlesIn,
  useWorkspaces,
} from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

test('input that could never be applied names its field, and queues nothing', async () => {
  const { workspaceId, owner } = await staffed();
  const entityId = await complete(owner, 'createEntity', note(workspaceId));
  const entity = (rest) => ['createEntity', note(workspaceId, rest)];
  const rules = (validationRules) => ['setValidationRules', { workspaceId, validationRules }];
  const cases = [
    ['name', 'createWorkspace', { name: ' ' }],
    ['name', 'renameWorkspace', { workspaceId, name: 'x'.repeat(101) }],
    ['title', ...entity({ title: '' })],
    ['title', ...entity({ title: 'a\nb' })],
    ['type', ...entity({ type: 'x'.repeat(51) })],
    ['content', ...entity({ content: 'a\0b' })],
    ['content', ...entity({ content: 'x'.repeat(100_001) })],
    ['data', ...entity({ data: [1] })],
    ['data', ...entity({ data: { text: 'x'.repeat(65_536) } })],
    ['idempotencyKey', ...entity({ idempotencyKey: '' })],
    ['input', 'updateEntity', { entityId }],
    ['title', 'updateEntity', { entityId, title: null }],
    ['data', 'updateEntity', { entityId, data: null }],
    ['text', 'createConversationMessage', { workspaceId, text: ' \n' }],
    ['key', 'createWorkspaceSetting', { workspaceId, key: 'a b', value: 1 }],
    ['userId', 'addWorkspaceMember', { workspaceId, userId: 'nobody', role: 'VIEWER' }],
    ['userId', 'removeWorkspaceMember', { workspaceId, userId: randomUUID() }],
    ['validationRules', ...rules([])],
    ['validationRules', ...rules({ workspace: { update: false } })],
    ['validationRules.entity', ...rules({ entity: { read: false } })],
    ['validationRules.entity.create', ...rules({ entity: { create: 'no' } })],
    ['validationRules.entity.delete', ...rules({ entity: { delete: false } })],
  ];
  const count = () => server.sql('SELECT count(*) FROM change_requests');
  const before = await count();

  for (const [field, mutation, input] of cases) {
    const { error } = await owner.mutate(mutation, input);
    expect({ mutation, ...error }).toMatchObject({ mutation, code: 'BAD_USER_INPUT', field });
  }
  expect(await count()).toEqual(before);
});

test('a null, malformed or unknown id is refused like a foreign one', async () => {
  const { owner } = await staffed();
  const results = [await attempt(owner, 'createEntity', note(null))];
  for (const id of ['', "' OR 1=1 --", 'a\0', randomUUID()]) {
    results.push(
      await attempt(owner, 'createEntity', note(id)),
      await attempt(owner, 'deleteEntity', { entityId: id }),
      await attempt(owner, 'deleteConversationMessage', { messageId: id }),
    );
  }
  expect(new Set(results)).toEqual(new Set(['FORBIDDEN/NOT_A_MEMBER']));
});

test('text and JSON come back as they were sent, and an update keeps what it leaves out', async () => {
  const { workspaceId, owner } = await staffed();
  const data = { id: 'x', userId: 'x', list: [null, 1.5, '😀'], nested: { a: 1 } };
  const sent = { content: ` '); DROP TABLE entities; -- $1 :name \\ \n`, data };
  const entityId = await complete(owner, 'createEntity', note(workspaceId, sent));
  const { entity } = await request(
    owner,
    'updateEntity',
    { entityId, title: ' New ' },
    'entity { title content data }',
  );
  expect(entity).toEqual({ title: 'New', ...sent });

  await complete(owner, 'createWorkspaceSetting', { workspaceId, key: 'k', value: 'first' });
  for (const value of [false, 0, '', '"quoted"', [], [1, { a: null }], data]) {
    await complete(owner, 'updateWorkspaceSetting', { workspaceId, key: 'k', value });
    const { settings } = await readWorkspace(owner, workspaceId, 'settings { nodes { value } }');
    expect(settings.nodes).toEqual([{ value }]);
  }
});

describe('an idempotency key', () => {
  test('makes retries one request, also when they are simultaneous', async () => {
    const { workspaceId, editor } = await staffed();
    const input = note(workspaceId, { data: { b: 1, aa: 2 }, idempotencyKey: randomUUID() });
    const tries = await Promise.all([1, 2, 3].map(() => request(editor, 'createEntity', input)));

    expect(tries).toEqual(Array(3).fill({ ...tries[0], status: 'COMPLETED' }));
    expect(await titlesIn(editor, workspaceId)).toEqual(['Plan']);
  });

  test('gives the retry of a deletion its first answer', async () => {
    const { workspaceId, owner } = await staffed();
    const entityId = await complete(owner, 'createEntity', note(workspaceId));
    const input = { entityId, idempotencyKey: randomUUID() };
    const first = await request(owner, 'deleteEntity', input);

    expect(await request(owner, 'deleteEntity', input)).toEqual(first);
    expect(await attempt(owner, 'deleteEntity', { entityId })).toBe('REJECTED/SUBJECT_NOT_FOUND');
  });

  test('belongs to one caller and one request', async () => {
    const { workspaceId, owner, editor } = await staffed();
    const input = note(workspaceId, { idempotencyKey: randomUUID() });
    await complete(editor, 'createEntity', input);

    for (const other of [
      { title: 'Other' },
      { source: 'AI_PROPOSAL' },
      { workspaceId: undefined },
    ]) {
      expect(await attempt(editor, 'createEntity', { ...input, ...other })).toBe(
        'CONFLICT/IDEMPOTENCY_KEY_REUSED',
      );
    }
    await complete(owner, 'createEntity', input);
    expect(await titlesIn(owner, workspaceId)).toEqual(['Plan', 'Plan']);
  });
});
