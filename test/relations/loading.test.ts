import { createAuthorizer } from '../../src';
import { Evaluator } from '../../src/policy/evaluator';
import { drive, driveWith, nestedFolders, range, READ } from './support/drive';

const UNAVAILABLE = { allowed: false, code: 'SERVICE_UNAVAILABLE', reason: 'FACTS_UNAVAILABLE' };

afterEach(() => jest.restoreAllMocks());

describe('an answer from "objects"', () => {
  test.each([
    [{}, 'to give a list of 1'],
    [[], 'to give a list of 1'],
    [['published'], 'to give null or { links, flags }, but got "published"'],
    [[Promise.resolve({})], 'to give null or { links, flags }, but got a promise'],
    [[new Map([['flags', ['locked']]])], 'to give null or { links, flags }, but got an object'],
    [[{ links: Promise.resolve({}) }], 'to give "links" as an object of ids by link'],
    [[{ folder: '3' }], 'gave the unknown key "folder"'],
    [[{ links: ['3'] }], 'to give "links" as an object of ids by link'],
    [[{ links: new Map([['folder', '3']]) }], 'to give "links" as an object of ids by link'],
    [[{ links: { foldr: '3' } }], 'gave the unknown link "foldr". Did you mean "folder"?'],
    [
      [{ links: { folder: { id: '3' } } }],
      'to give "links.folder" as an id, a list of ids or null',
    ],
    [[{ links: { folder: [''] } }], 'to give "links.folder" as an id'],
    [[{ flags: { locked: true } }], 'to give "flags" as a list of strings'],
    [[{ flags: ['lockd'] }], 'gave the unknown flag "lockd". Did you mean "locked"?'],
  ])('that is %j denies, and onError learns why', async (answer, message) => {
    const options = { objects: { doc: () => answer } };
    const { explain, onError } = drive({ 'doc 7': { role: 'AUTHOR' } }, options);
    expect(await explain('doc:read', 'doc 7')).toMatchObject(UNAVAILABLE);
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
      expect.stringContaining(`"objects.doc" ${message}`),
    ]);
  });

  test.each([3, 3n, [null, '3', '3']])('may name a target as %p', async (folder) => {
    const { held } = drive({ 'doc 7': { links: { folder } }, 'folder 3': { role: 'VIEWER' } });
    expect(await held('doc 7')).toEqual(['doc:read']);
  });
});

test.each([
  [Promise.resolve({ role: 'BLOCKED' }), 'but got a promise'],
  [new Map([['role', 'BLOCKED']]), 'but got an object'],
  [{ roles: ['BLOCKED'] }, 'but got an object with none of those'],
  [{ role: 'AUTHOR', withheld: Promise.resolve({}) }, '"withheld" as an object of reasons'],
])('the membership %p denies, and is not taken for no block', async (answer, message) => {
  const options = { memberships: { doc: () => [answer] } };
  const { explain, onError } = drive({ 'doc 7': { flags: ['published'] } }, options);
  expect(await explain('doc:read', 'doc 7')).toMatchObject(UNAVAILABLE);
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringContaining(message),
  ]);
});

test('a linked scope with no links or flags needs no "objects"', async () => {
  const policy = driveWith((scopes) => (scopes.team = { roles: { MEMBER: [] } }));
  const { can } = createAuthorizer({
    policy,
    actor: () => ({ id: 'ada' }),
    memberships: { folder: () => [null], team: () => [{ role: 'MEMBER' }] },
    objects: { folder: () => [{ links: { viewers: 'design' } }] },
  });
  expect(await can({}, 'folder:read', { scope: 'folder', id: '3' })).toBe(true);
});

describe('a fact that cannot be loaded', () => {
  const DATA = {
    'doc 7': { role: 'AUTHOR', links: { folder: '3' } },
    'doc 8': { role: 'AUTHOR', links: { folder: '4' } },
    'folder 3': {},
    'folder 4': {},
  };

  test.each([
    ['objects', new Error('down')],
    ['objects', 'down'],
    ['memberships', new Error('down')],
  ])('denies even an author: %s rejects with %p', async (option, cause) => {
    const world = drive(DATA, { [option]: { folder: () => Promise.reject(cause) } });
    expect(await world.explain('doc:read', 'doc 7')).toMatchObject(UNAVAILABLE);
    expect(world.onError.mock.calls.map(([{ message }]) => message)).toEqual(['down']);
    await expect(world.held('doc 7')).rejects.toThrow('could not be checked');
  });

  test.each(['objects', 'memberships'])('denies only what rests on it: %s', async (option) => {
    const folder = (ids) => ids.map((id) => (id === '3' ? new Error('down') : null));
    const { authorizer } = drive(DATA, { [option]: { folder } });
    expect(await canAll(authorizer, 'doc', ['7', '8'])).toEqual([false, true]);
  });
});

/** Asks in one breath, so that the questions share their batches. */
function canAll({ can }, scope, ids) {
  const context = { user: { id: 'ada' } };
  return Promise.all(ids.map((id) => can(context, `${scope}:read`, { scope, id })));
}

describe('the limits', () => {
  test('100 links in a row are followed, and 101 are not, alone or beside others', async () => {
    const { authorizer, explain } = drive(nestedFolders('f', 102));
    expect(await explain('folder:read', 'folder f1')).toMatchObject({ allowed: true });
    expect(await explain('folder:read', 'folder f0')).toMatchObject({
      ...UNAVAILABLE,
      message: expect.stringContaining('more than 100 links'),
    });
    expect(await canAll(authorizer, 'folder', ['f50', 'f0', 'f1'])).toEqual([true, false, true]);
  });

  test('each decision may rest on 10,000 objects, whatever its batch loads', async () => {
    const sharedWith = (name, count) => ({
      role: 'VIEWER',
      links: { viewers: range(count).map((index) => name + index) },
    });
    const { authorizer, explain } = drive({
      'folder a': sharedWith('a', 9_999),
      'folder b': sharedWith('b', 9_999),
      'folder c': sharedWith('a', 10_000),
    });
    expect(await canAll(authorizer, 'folder', ['a', 'b', 'c'])).toEqual([true, true, false]);
    expect((await explain('folder:read', 'folder c')).message).toContain('10000 objects');
  });
});

describe('the cost', () => {
  async function callsToList(docs, folders) {
    const data = { 'folder root': { links: { viewers: 't' } }, 'team t': { role: 'MEMBER' } };
    for (const id of range(folders)) data[`folder ${id}`] = { links: { parent: 'root' } };
    for (const id of range(docs)) data[`doc ${id}`] = { links: { folder: id % folders } };
    const { serve, calls } = drive(data);
    const ask = serve(`type Query { docs: [Doc] @authenticated } type Doc ${READ} { id: ID }`, {
      Query: { docs: () => range(docs).map((id) => ({ id })) },
    });
    expect((await ask('{ docs { id } }')).data.docs.filter(Boolean)).toHaveLength(docs);
    return calls.map(({ option, scope }) => `${option}.${scope}`);
  }

  test('100 docs in 10 folders take the calls that one takes', async () => {
    const one = await callsToList(1, 1);
    expect(one).toHaveLength(8);
    expect(await callsToList(100, 10)).toEqual(one);
  });

  /** 20 layers of 5 teams, each with all of the next layer as subteams: 5^19 paths. */
  const diamond = (index) => range(index < 95 ? 5 : 0).map((at) => index - (index % 5) + 5 + at);
  const ring = (index) => [(index + 1) % 100, (index + 99) % 100, 0];

  test.each([
    ['a wide diamond', diamond, 'MEMBER'],
    ['a wide diamond', diamond, null],
    ['long cycles', ring, 'MEMBER'],
    ['long cycles', ring, null],
  ])('of %s goes by objects, with the role %s at the far end', async (_, subteamsOf, role) => {
    const teams = range(100).map((id) => [`team ${id}`, { links: { subteams: subteamsOf(id) } }]);
    teams[subteamsOf === ring ? 50 : 99][1].role = role;
    const attempts = jest.spyOn(Evaluator.prototype, 'attempt');
    const { roles, calls } = drive(Object.fromEntries(teams));

    expect(await roles('team 0')).toEqual(role ? [role] : []);
    const loaded = calls.filter(({ option }) => option === 'objects').flatMap(({ ids }) => ids);
    expect(loaded).toEqual([...new Set(loaded)]);
    expect(attempts.mock.calls.length).toBeGreaterThanOrEqual(loaded.length);
    expect(attempts.mock.calls.length).toBeLessThanOrEqual(4 * loaded.length);
  });

  test('a link that no term names is not followed', async () => {
    const policy = driveWith(({ doc }) => (doc.links.copyOf = 'doc'));
    const { held, calls } = drive({ 'doc 7': { links: { copyOf: '6' } } }, { policy });
    await held('doc 7');
    expect(calls.flatMap(({ ids }) => ids)).toEqual(['7', '7']);
  });

  test('a policy with no links loads memberships alone, and derives nothing', async () => {
    const settled = jest.spyOn(Evaluator.prototype, 'settled');
    const policy = { scopes: { room: { roles: { HOST: ['edit'] } } } };
    const { held, calls } = drive({ 'room A': { role: 'HOST' } }, { policy });
    expect(await held('room A')).toEqual(['edit']);
    expect(calls).toEqual([{ option: 'memberships', scope: 'room', ids: ['A'] }]);
    expect(settled).not.toHaveBeenCalled();
  });
});
