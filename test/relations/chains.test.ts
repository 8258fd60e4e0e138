import { drive, driveWith, nestedFolders, range, READ } from './support/drive';

const SHARED = {
  'doc 7': { links: { folder: '3' } },
  'folder 3': { links: { viewers: 'design' } },
  'team design': { role: 'MEMBER' },
};
const messageOn = async (data, capability, { user, policy } = {}) =>
  (await drive(data, { policy }).explain(capability, 'doc 7', user)).message;

const bannedFromFolders = driveWith(({ folder }) => {
  folder.roles.BANNED = [];
  folder.unless = ['BANNED'];
});

test('explain names the chain of roles', async () => {
  expect(await messageOn(SHARED, 'doc:read')).toBe(
    'You are READER of doc 7, as VIEWER of folder 3, as MEMBER of team design.',
  );
});

test('a chain ends in a flag or a platform role', async () => {
  expect(await messageOn({ 'doc 7': { flags: ['published'] } }, 'doc:read', { user: null })).toBe(
    'You are READER of doc 7, as doc 7 is published.',
  );
  expect(await messageOn({ 'doc 7': {} }, 'doc:read', { user: { id: 'b', role: 'ROOT' } })).toBe(
    'You are READER of doc 7, as ROOT of the platform.',
  );
});

test('each part of an "all" has its chain, and a role is traced once', async () => {
  const policy = driveWith(({ doc }) => doc.roles.APPROVER.heldBy[0].all.push('folder.VIEWER'));
  const data = {
    'doc 7': { role: 'REVIEWER', links: { folder: '3' } },
    'folder 3': { links: { parent: '2' } },
    'folder 2': { role: 'EDITOR' },
  };
  expect(await messageOn(data, 'doc:approve', { policy })).toMatch(
    'You are APPROVER of doc 7, as (REVIEWER of doc 7; and EDITOR of folder 3, as EDITOR of folder 2; and VIEWER of folder 3, as ',
  );
});

test('a chain through thousands of objects is cut short', async () => {
  const all = range(9_000).map((index) => `f${index}`);
  const data = { ...nestedFolders('f', all.length), 'doc 7': { links: { folder: all } } };
  expect(await messageOn(data, 'doc:read')).toMatch(/^You are READER .* folder f299, and so on\.$/);
});

test.each([
  [
    'doc:approve',
    { role: 'APPROVER', flags: ['locked'] },
    'APPROVER of doc 7 is taken away by an "unless": doc 7 is locked. You are not a member',
  ],
  [
    'doc:read',
    { role: 'BLOCKED', flags: ['published'] },
    'READER of doc 7 is taken away by an "unless": BLOCKED of doc 7. ',
  ],
  [
    'doc:delete',
    { role: 'BLOCKED', owner: true },
    'All in doc 7 is taken away by an "unless": BLOCKED of doc 7. ',
  ],
])('explain names the "unless" that stops %s for %j', async (capability, doc, expected) => {
  expect(await messageOn({ 'doc 7': doc }, capability)).toContain(expected);
});

test.each([
  ['doc:approve', { role: 'REVIEWER', flags: ['locked'] }, /^You need the doc capability/],
  ['doc:read', { role: 'READER', withheld: { 'doc:read': 'HELD' } }, /^"doc:read" is withheld/],
  ['doc:delete', { owner: true }, /^You are the owner/],
])('explain blames no "unless" for %s and %j', async (capability, doc, expected) => {
  expect(await messageOn({ 'doc 7': doc }, capability)).toMatch(expected);
});

test('explain names an "unless" behind a link, and a client learns of no other object', async () => {
  const data = { ...SHARED, 'folder 3': { ...SHARED['folder 3'], role: 'BANNED' } };
  const { explain, serve } = drive(data, { policy: bannedFromFolders });
  expect((await explain('doc:read', 'doc 7')).message).toContain(
    'VIEWER of folder 3 is taken away by an "unless": BANNED of folder 3.',
  );
  const ask = serve(`type Query { doc(docId: ID): Int ${READ} }`);
  const [banned, unknown] = await Promise.all([ask('{ doc(docId: 7) }'), ask('{ doc(docId: 8) }')]);
  expect(banned).toEqual(unknown);
  expect(JSON.stringify(banned.errors)).not.toMatch(/folder|team|design|BANNED/);
});
