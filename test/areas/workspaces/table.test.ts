import { outcome } from '../../support/rooms';
import { useServer } from '../../support/server';
import {
  askWorkspace,
  attempt,
  complete,
  note,
  PATIENT,
  readWorkspace,
  useWorkspaces,
} from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);
let extra;
beforeAll(async () => (extra = await server.account()));

const TABLE = {
  entity: { owner: 'CRUD', admin: 'CRUD', editor: 'CRU', viewer: 'R' },
  settings: { owner: 'CRUD', admin: 'CRU', editor: '', viewer: '' },
  member: { owner: 'CRUD', admin: 'CRU', editor: '', viewer: '' },
  conversation_message: { owner: 'CRUD', admin: 'CRUD', editor: 'CR', viewer: 'R' },
};
const OPERATIONS = { C: 'create', R: 'read', U: 'update', D: 'delete' };

/** For each resource: its writes, its list, and what that list shows of the row after each. */
const RESOURCES = {
  entity: {
    C: (workspaceId) => ['createEntity', note(workspaceId, { title: 'old' })],
    U: (_, entityId) => ['updateEntity', { entityId, title: 'new' }],
    D: (_, entityId) => ['deleteEntity', { entityId }],
    R: 'list: entities { nodes { value: title } }',
    values: ['old', 'new'],
  },
  settings: {
    C: (workspaceId) => ['createWorkspaceSetting', { workspaceId, key: 'theme', value: 'old' }],
    U: (workspaceId) => ['updateWorkspaceSetting', { workspaceId, key: 'theme', value: 'new' }],
    D: (workspaceId) => ['deleteWorkspaceSetting', { workspaceId, key: 'theme' }],
    R: 'list: settings { nodes { value } }',
    values: ['old', 'new'],
  },
  member: {
    C: (workspaceId) => ['addWorkspaceMember', { workspaceId, userId: extra.id, role: 'VIEWER' }],
    U: (workspaceId) => ['changeWorkspaceRole', { workspaceId, userId: extra.id, role: 'EDITOR' }],
    D: (workspaceId) => ['removeWorkspaceMember', { workspaceId, userId: extra.id }],
    R: 'list: members { nodes { value: role } }',
    values: ['VIEWER', 'EDITOR'],
  },
  conversation_message: {
    C: (workspaceId) => ['createConversationMessage', { workspaceId, text: 'old' }],
    U: (_, messageId) => ['updateConversationMessage', { messageId, text: 'new' }],
    D: (_, messageId) => ['deleteConversationMessage', { messageId }],
    R: 'list: conversationMessages { nodes { value: text } }',
    values: ['old', 'new'],
  },
};

const cells = Object.entries(TABLE).flatMap(([resource, row]) =>
  Object.entries({ ...row, stranger: '' }).map(([role, held]) => [resource, role, held]),
);

test.each(cells)('on %s, the %s may do just "%s"', async (resource, role, held) => {
  const { workspaceId, ...people } = await staffed();
  const { R, values, ...writes } = RESOURCES[resource];
  const refusal = (kind) =>
    role === 'stranger' ? 'FORBIDDEN/NOT_A_MEMBER' : `${kind}/MISSING_CAPABILITY`;
  const listed = async () => {
    const { list } = await readWorkspace(people.owner, workspaceId, R);
    return list.nodes.slice(resource === 'member' ? 4 : 0).map(({ value }) => value);
  };
  const write = async (letter, id, after) => {
    const before = await listed();
    const isHeld = held.includes(letter);
    const result = await attempt(people[role], ...writes[letter](workspaceId, id));
    expect([letter, result]).toEqual([letter, isHeld ? 'COMPLETED' : refusal('REJECTED')]);
    expect(await listed()).toEqual(isHeld ? after : before);
  };

  // The owner's own row, so that nobody else passes as its author.
  const id = await complete(people.owner, ...writes.C(workspaceId));
  expect(await outcome(askWorkspace(people[role], workspaceId, R))).toBe(
    held.includes('R') ? 'ok' : refusal('FORBIDDEN'),
  );
  await write('U', id, [values[1]]);
  await write('D', id, []);
  if (!held.includes('D')) await complete(people.owner, ...writes.D(workspaceId, id));
  await write('C', id, [values[0]]);
});

test("myCapabilities is the table's column, and what concerns the workspace itself", async () => {
  const { workspaceId, ...people } = await staffed();
  const managing = ['workspace:update', 'request:read'];
  const further = {
    owner: [...managing, 'workspace:delete', 'validation_rules:update', 'member:any-rank'],
    admin: managing,
    editor: [],
    viewer: [],
  };
  for (const [role, others] of Object.entries(further)) {
    const column = Object.entries(TABLE).flatMap(([resource, row]) =>
      [...row[role]].map((letter) => `${resource}:${OPERATIONS[letter]}`),
    );
    const mine = await readWorkspace(people[role], workspaceId, 'myRole myCapabilities');
    expect(mine.myRole).toBe(role.toUpperCase());
    expect(mine.myCapabilities.sort()).toEqual([...column, ...others].sort());
  }
});

test('an editor rewords their own message, but not once they are a viewer, and never deletes it', async () => {
  const { workspaceId, owner, editor } = await staffed();
  const messageId = await complete(editor, 'createConversationMessage', { workspaceId, text: 'a' });
  const reword = () => attempt(editor, 'updateConversationMessage', { messageId, text: 'b' });

  expect(await reword()).toBe('COMPLETED');
  expect(await attempt(editor, 'deleteConversationMessage', { messageId })).toBe(
    'REJECTED/MISSING_CAPABILITY',
  );
  await complete(owner, 'changeWorkspaceRole', { workspaceId, userId: editor.id, role: 'VIEWER' });
  expect(await reword()).toBe('REJECTED/MISSING_CAPABILITY');
});

test('an editor does not delete even an entity that they created', async () => {
  const { workspaceId, editor } = await staffed();
  const entityId = await complete(editor, 'createEntity', note(workspaceId));
  expect(await attempt(editor, 'deleteEntity', { entityId })).toBe('REJECTED/MISSING_CAPABILITY');
});

test('only the owner sets the rules and deletes the workspace, and an admin may rename it', async () => {
  const { workspaceId, ...people } = await staffed();
  const results = {};
  for (const role of ['viewer', 'editor', 'admin', 'owner']) {
    results[role] = [
      await attempt(people[role], 'renameWorkspace', { workspaceId, name: role }),
      await attempt(people[role], 'setValidationRules', { workspaceId, validationRules: {} }),
      (await readWorkspace(people.owner, workspaceId, 'name')).name,
      await attempt(people[role], 'deleteWorkspace', { workspaceId }),
    ];
  }
  const [yes, no] = ['COMPLETED', 'REJECTED/MISSING_CAPABILITY'];
  expect(results).toEqual({
    viewer: [no, no, 'Research', no],
    editor: [no, no, 'Research', no],
    admin: [yes, no, 'admin', no],
    owner: [yes, yes, 'owner', yes],
  });
  expect(await outcome(askWorkspace(people.owner, workspaceId, 'id'))).toBe(
    'FORBIDDEN/NOT_A_MEMBER',
  );
});

test("a personal entity is its owner's alone, also before the platform's highest role", async () => {
  const { viewer: mine, owner } = await staffed();
  const entityId = await complete(mine, 'createEntity', note());
  const READ = `{ entity(id: "${entityId}") { title workspace { id } } }`;
  const LIST = '{ personalEntities { totalCount nodes { id } } }';

  for (const other of [owner, await server.account('SUPERADMIN')]) {
    expect([
      await outcome(other.send(READ)),
      await outcome(askWorkspace(other, mine.id, 'id')),
      await attempt(other, 'updateEntity', { entityId, title: 'Theirs' }),
      await attempt(other, 'deleteEntity', { entityId }),
      await attempt(other, 'createEntity', note(mine.id)),
    ]).toEqual(Array(5).fill('FORBIDDEN/NOT_A_MEMBER'));
    expect(await other.data(LIST)).toEqual({ personalEntities: { totalCount: 0, nodes: [] } });
  }

  await complete(mine, 'updateEntity', { entityId, title: 'Mine' });
  expect(await mine.data(READ)).toEqual({ entity: { title: 'Mine', workspace: null } });
  expect((await mine.data(LIST)).personalEntities.nodes).toEqual([{ id: entityId }]);
  await complete(mine, 'deleteEntity', { entityId });
  expect(await mine.data(READ)).toEqual({ entity: null });
});
