import { refusals } from '../directives/support/run';
import { MISSING, NOT_OWNER, STRANGER } from '../directives/support/world';
import { ada, drive, driveWith } from './support/drive';

const inFolder = (doc = {}) => ({ links: { folder: '3' }, ...doc });

describe('heldBy', () => {
  test('a role on the same object gives it', async () => {
    expect(await drive({ 'doc 7': { role: 'AUTHOR' } }).roles('doc 7')).toEqual([
      'AUTHOR',
      'READER',
    ]);
  });

  test('a role on any linked object gives it, at any remove', async () => {
    const { held } = drive({
      'doc 7': inFolder(),
      'folder 3': { links: { viewers: ['sales', 'staff'] } },
      'team sales': {},
      'team staff': { links: { subteams: 'design' } },
      'team design': { role: 'MEMBER' },
    });
    expect(await held('doc 7')).toEqual(['doc:read']);
    expect(await held('doc 7', { id: 'bob' })).toEqual([]);
  });

  test('a linked role counts through a role that inherits it', async () => {
    const { roles } = drive({ 'doc 7': inFolder(), 'folder 3': { role: 'EDITOR' } });
    expect(await roles('doc 7')).toEqual(['READER']);
  });

  test('a flag gives it to everyone', async () => {
    const { held } = drive({ 'doc 7': { flags: ['published'] }, 'doc 8': {} });
    expect([await held('doc 7'), await held('doc 8')]).toEqual([['doc:read'], []]);
  });

  test.each([
    [{ role: 'ADMIN' }, ['READER']],
    [{ role: ['USER', 'ROOT'] }, ['READER']],
    [{ role: 'USER' }, []],
    [{ role: 'ADMIN', kind: 'apiKey' }, []],
    [{ role: 'ADMIN', kind: 'agent' }, []],
  ])('a platform role or its heir gives it to people alone: %j', async (actor, expected) => {
    expect(await drive({ 'doc 7': {} }).roles('doc 7', { id: 'bob', ...actor })).toEqual(expected);
  });

  test.each([
    ['REVIEWER', 'EDITOR', true],
    ['REVIEWER', 'VIEWER', false],
    [null, 'EDITOR', false],
  ])('"all" needs every term: %s here and %s of the folder', async (here, there, expected) => {
    const { held } = drive({ 'doc 7': inFolder({ role: here }), 'folder 3': { role: there } });
    expect((await held('doc 7')).includes('doc:approve')).toBe(expected);
  });

  test('a cycle grants nothing by itself, and passes on what enters it', async () => {
    const data = {
      'team a': { links: { subteams: ['a', 'b'] } },
      'team b': { links: { subteams: 'a' } },
    };
    const { roles } = drive(data);
    expect(await roles('team a')).toEqual([]);
    data['team b'].role = 'MEMBER';
    expect(await roles('team a')).toEqual(['MEMBER']);
  });

  test('nobody has a role on an object that does not exist, whatever a membership says', async () => {
    const stale = (ids) => ids.map(() => ({ role: 'EDITOR', owner: true }));
    const { held } = drive({ 'doc 7': inFolder() }, { memberships: { folder: stale, doc: stale } });
    expect(await held('doc 7')).toEqual(['doc:delete']);
    expect(await held('doc 8', { id: 'bob', role: 'ADMIN' })).toEqual([]);
  });

  test('"withheld" takes away what a link gives', async () => {
    const { explain } = drive({
      'doc 7': inFolder({ withheld: { 'doc:read': 'ON_HOLD' } }),
      'folder 3': { role: 'VIEWER' },
    });
    expect(await explain('doc:read', 'doc 7')).toMatchObject({ allowed: false, reason: 'ON_HOLD' });
  });
});

describe('unless', () => {
  test("a role's takes away that role alone, even from a member", async () => {
    const { roles } = drive({ 'doc 7': { role: ['APPROVER', 'REVIEWER'], flags: ['locked'] } });
    expect(await roles('doc 7')).toEqual(['REVIEWER']);
  });

  test('a role that is taken away gives nothing that it inherits, and its heir stays', async () => {
    const data = { 'folder 3': { role: 'EDITOR', flags: ['shut'] } };
    const shutting = (role) =>
      driveWith(({ folder }) => {
        folder.flags.push('shut');
        folder.roles[role].unless = ['shut'];
      });
    expect(await drive(data, { policy: shutting('EDITOR') }).roles('folder 3')).toEqual([]);
    const { roles, held } = drive(data, { policy: shutting('VIEWER') });
    expect([await roles('folder 3'), await held('folder 3')]).toEqual([['EDITOR'], []]);
  });

  test("a scope's takes away every other role, and the owner's capabilities", async () => {
    const doc = { role: ['AUTHOR', 'BLOCKED'], owner: true, flags: ['published'] };
    const { roles, held } = drive({ 'doc 7': doc });
    const admin = { ...ada, role: 'ADMIN' };
    expect([await roles('doc 7', admin), await held('doc 7', admin)]).toEqual([['BLOCKED'], []]);
  });

  test("a scope's takes away a locator's grant", async () => {
    const data = { 'doc 7': {} };
    const locators = { page: (ids) => ids.map(() => ({ id: '7', grants: ['doc:edit'] })) };
    const { can } = drive(data, { locators }).authorizer;
    const target = { scope: 'doc', via: 'page', id: '1' };
    expect(await can({ user: ada }, 'doc:edit', target)).toBe(true);
    data['doc 7'].role = 'BLOCKED';
    expect(await can({ user: ada }, 'doc:edit', target)).toBe(false);
  });

  test('a role that only bars makes nobody a member, and a blocked owner is a stranger', async () => {
    const ask = drive({
      'doc 1': { role: 'REVIEWER' },
      'doc 2': { role: 'BLOCKED', owner: true },
    }).serve(`type Query {
      member(docId: ID): Int @docCapability
      owner(docId: ID): Int @docCapability(owner: true)
      edit(docId: ID): Int @docCapability(capability: "doc:edit")
    }`);
    const on = (id) => ask(`{ member(docId: ${id}) owner(docId: ${id}) edit(docId: ${id}) }`);
    expect(refusals(await on(1))).toEqual({ owner: NOT_OWNER, edit: MISSING });
    expect(refusals(await on(2))).toEqual({ member: STRANGER, owner: STRANGER, edit: STRANGER });
  });
});

describe('rolesHolding', () => {
  const holding = (policy, ...question) =>
    drive({}, { policy }).authorizer.rolesHolding(...question);

  test.each(['doc:read', 'doc:delete'])('points to "filter" for %s, which can be taken', (name) => {
    expect(() => holding(undefined, 'doc', name)).toThrow(/"unless" can take .* Use "filter"/);
  });

  test('also where the "unless" stands behind a link', () => {
    const policy = driveWith(({ team }) => (team.roles.MEMBER.unless = ['platform.ROOT']));
    expect(() => holding(policy, 'folder', 'folder:read')).toThrow('Use "filter"');
  });

  test('otherwise gives the roles that suffice on the object itself', () => {
    expect(holding(undefined, 'folder', 'folder:read')).toEqual(['VIEWER', 'EDITOR']);
  });

  test("takes no role for the platform's role of the same name", () => {
    const policy = driveWith(({ doc }) => {
      delete doc.unless;
      doc.roles.ADMIN = [];
    });
    expect(holding(policy, 'doc', 'doc:read')).toEqual(['AUTHOR', 'READER']);
  });
});
