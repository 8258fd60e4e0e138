// What the option `sql` and `filter` refuse before any row is read. test/sql has the rest.
import { createAuthorizer } from '../../src';

const policy = {
  scopes: {
    team: { roles: { MEMBER: ['team:read'] } },
    doc: {
      links: { teams: 'team' },
      flags: ['published'],
      roles: { READER: { grants: ['doc:read'], heldBy: ['teams.MEMBER', 'published'] } },
    },
  },
};
const team = { members: 'select * from team_members' };
const doc = { links: { teams: 'select * from shares' }, flags: { published: 'select * from p' } };
const DOCS = { scope: 'doc', column: 'd.id' };

/** A database whose tables are empty, and whose ids are all integers. */
async function query(text) {
  if (text.includes('json_object_keys')) {
    return ['id', 'actor', 'role', 'target'].map((name) => ({ name }));
  }
  return text.includes('pg_typeof') ? [{ id: 'integer', actor: 'integer', target: 'integer' }] : [];
}

const create = (facts, others = {}) =>
  createAuthorizer({ policy, actor: () => ({ id: '7' }), sql: { query, facts }, ...others });

it.each([
  [{ dok: doc }, 'Unknown key: "sql.facts.dok". Did you mean "doc"?'],
  [{ team: { member: 'select' } }, 'Unknown key: "sql.facts.team.member". Did you mean "members"?'],
  [
    { team: { ...team, links: { up: 'select' } } },
    '"sql.facts.team.links.up". The policy has none.',
  ],
  [{ doc: { ...doc, flags: { ...doc.flags, x: 'select' } } }, 'Expected one of: published.'],
  [{ doc: { flags: doc.flags } }, 'Expected "sql.facts.doc.links.teams" to be a statement'],
  [{ doc: { links: doc.links } }, 'Expected "sql.facts.doc.flags.published" to be a statement'],
  [{ team: { members: ' ' } }, 'Expected "sql.facts.team.members" to be a statement, but got " ".'],
  [{ team: {} }, 'Expected a statement at "sql.facts.team.members"'],
  [{ team: 'select' }, 'Expected "sql.facts.team" to be an object, but got "select".'],
  [undefined, 'Expected "sql.facts" to be an object, but got undefined.'],
])('names the mistake in the facts %j', (facts, message) => {
  expect(() => create(facts)).toThrow(message);
});

it('needs a function that runs statements', () => {
  expect(() => create({}, { sql: { facts: {} } })).toThrow('Expected "sql.query" to be a function');
});

it.each(['memberships', 'objects'])('refuses a scope that is in "%s" too', (option) => {
  expect(() => create({ team, doc }, { [option]: { doc: () => [] } })).toThrow(
    `The scope "doc" is in both "sql.facts" and "${option}".`,
  );
});

it('fails an object from code whose link does not fit the column that it leads to, and no other', async () => {
  const onError = jest.fn();
  const objects = {
    1: { links: { teams: ['7'] }, flags: ['published'] },
    2: { links: { teams: ['007'] }, flags: ['published'] },
    3: null,
  };
  // The closure of team 7 is one row with no fact.
  const rows = (text) =>
    text.includes('usher_reached') ? [{ scope: 0, id: '7', fact: null }] : query(text);
  const { can } = create(undefined, {
    sql: { query: rows, facts: { team } },
    objects: { doc: (ids) => ids.map((id) => objects[id]) },
    onError,
  });
  const context = {};
  const answers = Object.keys(objects).map((id) => can(context, 'doc:read', { scope: 'doc', id }));
  expect(await Promise.all(answers)).toEqual([true, false, false]);
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
    'Expected "objects.doc" to give "links.teams" as PostgreSQL spells the type integer, but got "007".',
  ]);
});

it('does not ask again for an object that came with the one that links to it', async () => {
  const closure = jest.fn(() => [
    { scope: 0, id: '1', fact: 0, value: '7' },
    { scope: 1, id: '7', fact: 2, value: 'MEMBER' },
  ]);
  const rows = (text) => (text.includes('usher_reached') ? closure() : query(text));
  const { can } = create(undefined, { sql: { query: rows, facts: { team, doc } } });
  expect(await can({}, 'doc:read', { scope: 'doc', id: '1' })).toBe(true);
  expect(closure).toHaveBeenCalledTimes(1);
});

describe('filter', () => {
  const { filter, typeOrmFilter } = create({ team, doc });

  it('numbers its parameter from `firstParameter`', async () => {
    const parameters = async (more) =>
      new Set((await filter({}, 'doc:read', { ...DOCS, ...more })).text.match(/\$\d+/g));
    expect(await parameters({})).toEqual(new Set(['$1']));
    expect(await parameters({ firstParameter: 12 })).toEqual(new Set(['$12']));
  });

  it("gives each of TypeORM's a parameter of its own", async () => {
    const [, first] = await typeOrmFilter({}, 'doc:read', DOCS);
    const [, second] = await typeOrmFilter({}, 'doc:read', DOCS);
    expect(Object.values({ ...first, ...second })).toEqual(['7', '7']);
  });

  it.each([
    [{ column: 'd.id or true' }, 'Expected the "column" to be a name such as d.id'],
    [{ column: '"a" or "b"' }, 'Expected the "column" to be a name such as d.id'],
    [{ column: 'd.id\n' }, 'Expected the "column" to be a name such as d.id'],
    [{ column: undefined }, 'but got undefined'],
    [{ firstParameter: 0 }, 'Expected "firstParameter" to be a whole number from 1 up, but got 0.'],
    [{ firstParameter: 1.5 }, 'a whole number from 1 up, but got 1.5.'],
    [{ firstParameter: '2' }, 'Expected "firstParameter" to be a number'],
    [{ scope: 'platform' }, 'Unknown scope of a filter: "platform".'],
    [{ scope: 'team' }, 'The policy defines no team capability "doc:read".'],
    [{ colum: 'id' }, 'Did you mean "column"?'],
  ])('refuses %j', async (change, message) => {
    await expect(filter({}, 'doc:read', { ...DOCS, ...change })).rejects.toThrow(message);
  });

  it('names the scope whose facts are not in SQL', async () => {
    const mixed = create({ doc }, { memberships: { team: () => [] } });
    await expect(mixed.filter({}, 'doc:read', DOCS)).rejects.toThrow(
      'A filter for "doc:read" needs the facts of the scope "team", and they are not in "sql.facts".',
    );
    const without = create(undefined, { sql: undefined });
    await expect(without.filter({}, 'doc:read', DOCS)).rejects.toThrow('the scope "doc"');
  });

  it('fails when the caller cannot be told, and does not take them for a guest', async () => {
    const actor = () => Promise.reject(new Error('The sessions are down.'));
    const broken = create({ team, doc }, { actor, onError: () => undefined });
    await expect(broken.filter({}, 'doc:read', DOCS)).rejects.toThrow('could not be checked');
  });
});
