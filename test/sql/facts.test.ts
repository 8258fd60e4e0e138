import { Statement } from '../../src/sql/statement';
import { statementRows } from '../../src/sql/statement-rows';
import { useDatabase } from './support/database';
import { driveOn, facts, TABLES, TEAM } from './support/drive';

const database = useDatabase();
beforeEach(() => database.query(TABLES));

const [ADA, BOB, ADMIN] = [{ id: '1' }, { id: '2' }, { id: '1', role: 'ADMIN' }];
const DOCS = ['5', '6', '7', '8'];
const withFolderLink = (folder) => ({ doc: { ...facts.doc, links: { folder } } });

async function statementsDuring(work) {
  database.statements.length = 0;
  await work();
  return database.statements;
}

it('reads enums, domains, null targets and ids of several widths', async () => {
  const { canAll, errors } = driveOn(database);
  expect(await canAll(ADA, 'doc:read', DOCS)).toEqual([true, false, false, true]);
  expect(await canAll(BOB, 'doc:read', DOCS)).toEqual([false, true, true, true]);
  expect(await canAll(null, 'doc:read', DOCS)).toEqual([false, false, true, true]);
  expect(errors).toEqual([]);
});

it("gives a flat scope's roles and owners", async () => {
  const { capabilities } = driveOn(database);
  const held = (user) => capabilities(user, { scope: 'team', id: TEAM });
  expect(await Promise.all([ADA, BOB, { id: '3' }].map(held))).toEqual([
    ['team:read'],
    ['team:delete'],
    [],
  ]);
});

describe('the number of statements', () => {
  it('is one, for one document or a thousand in folders fifty deep', async () => {
    await database.query(`
      insert into folders select n, case n when 100 then 1 else n - 1 end from generate_series(100, 149) n;
      insert into docs select n, 100 + n % 50 from generate_series(1000, 1999) n`);
    const { canAll } = driveOn(database);
    await canAll(ADA, 'doc:read', ['5']);
    for (const length of [1, 1000]) {
      const ids = Array.from({ length }, (_, index) => String(1000 + index));
      const ask = async () => expect(await canAll(ADA, 'doc:read', ids)).not.toContain(false);
      expect(await statementsDuring(ask)).toHaveLength(1);
    }
  });

  it('is one for a cycle, and for diamonds with 3^30 paths', async () => {
    await database.query(`
      create table parents as select (n / 3)::text || '-' || n % 3 as id, (n / 3 + 1) % 30 || '-' || m as target
      from generate_series(0, 89) n, generate_series(0, 2) m;
      insert into shares values ('29-2', '${TEAM}')`);
    const links = { ...facts.folder.links, parent: 'table parents' };
    const { canAll } = driveOn(database, { folder: { links } });
    expect(await canAll(BOB, 'folder:read', ['0-0'])).toEqual([false]);
    const ask = async () => expect(await canAll(ADA, 'folder:read', ['0-0'])).toEqual([true]);
    expect(await statementsDuring(ask)).toHaveLength(1);
  });
});

describe('past the limits', () => {
  it('a chain that is too deep denies alone', async () => {
    await database.query(`
      insert into folders select n, case n when 100 then 1 else n - 1 end from generate_series(100, 300) n`);
    const { canAll } = driveOn(database);
    expect(await canAll(ADA, 'folder:read', ['150', '300'])).toEqual([true, false]);
  });

  it('an object with too many links denies alone, and they are not all read', async () => {
    await database.query(`
      insert into shares select '2', gen_random_uuid() from generate_series(1, 40000);
      create index on shares (folder_id)`);
    let rows = 0;
    const query = async (text, values) => {
      const found = await database.query(text, values);
      rows += found.length;
      return found;
    };
    const { canAll } = driveOn({ query });
    expect(await canAll(ADA, 'folder:read', ['1', '2'])).toEqual([true, false]);
    expect(rows).toBeLessThan(21_000);
  });
});

describe('an id that does not fit', () => {
  it.each(['007', '+7', ' 7', '7.0', '0x7', '-0', '2147483648', '7\0', "7'", 'seven'])(
    '%j denies alone, even a platform role',
    async (id) => {
      const { canAll, errors } = driveOn(database);
      expect(await canAll(ADMIN, 'doc:read', [id, '7', '6'])).toEqual([false, false, true]);
      expect(errors).toEqual([]);
    },
  );

  it('denies alone in a flat scope, and in a column of text', async () => {
    const { canAll, errors } = driveOn(database);
    const teams = [TEAM, TEAM.toUpperCase(), TEAM.replaceAll('-', ''), 'x'];
    expect(await canAll(ADA, 'team:read', teams)).toEqual([true, false, false, false]);
    expect(await canAll(ADA, 'folder:read', ['1', '1\0', '\ud800'])).toEqual([true, false, false]);
    expect(errors).toEqual([]);
  });

  it.each(['ada', '0b2', '99999999999999999999'])(
    'as the caller %j has no memberships',
    async (id) => {
      const { canAll, errors } = driveOn(database);
      expect(await canAll({ id }, 'doc:read', ['5', '8'])).toEqual([false, true]);
      expect(await canAll({ id }, 'team:read', [TEAM])).toEqual([false]);
      expect(errors).toEqual([]);
    },
  );

  it.each([
    ['user_id', '01'],
    ['user_id', ' +1'],
    ['user_id', '0x1'],
    ['-user_id', '-0_1'],
    [`uuid '${TEAM}'`, TEAM.toUpperCase()],
    [`uuid '${TEAM}'`, `{${TEAM.replaceAll('-', '')}}`],
  ])('sheds no block on %s, as the caller %j', async (actor, id) => {
    const members = `select doc_id as id, ${actor} as actor, role from doc_members`;
    const { canAll, filter, errors } = driveOn(database, { doc: { ...facts.doc, members } });
    const named = 'sql.facts.doc.members: An "unless" rests on it';
    expect(await canAll({ id, role: 'ADMIN' }, 'doc:read', ['7'])).toEqual([false]);
    await expect(filter({ id }, 'doc:read', { scope: 'doc', column: 'id' })).rejects.toThrow(named);
    // No block rests on a folder's facts.
    expect(await canAll({ id }, 'folder:read', ['1'])).toEqual([false]);
    expect(errors).toEqual([expect.stringContaining(named)]);
  });
});

it('sends ids as parameters only', async () => {
  const { canAll, filter } = driveOn(database);
  const user = { id: '31337' };
  const sent = await statementsDuring(async () => {
    await canAll(user, 'doc:read', ['27182']);
    await canAll(user, 'team:read', [TEAM]);
    const { text, values } = await filter(user, 'doc:read', { scope: 'doc', column: 'id' });
    await database.query(`select from docs where ${text}`, values);
  });
  expect(sent.map(({ text }) => text).join()).not.toMatch(/31337|27182|abcdef/);
  expect(sent.flatMap(({ values }) => values).flat()).toEqual(
    expect.arrayContaining(['31337', '27182', TEAM]),
  );
});

describe('scopes from code', () => {
  it('can lie behind scopes from SQL', async () => {
    const memberships = {
      team: (ids) => ids.map((id) => (id === TEAM ? { role: 'MEMBER' } : null)),
    };
    const { canAll } = driveOn(database, { team: undefined }, { memberships });
    expect(await canAll({ id: '9' }, 'doc:read', ['5', '6'])).toEqual([true, false]);
  });

  it('can lie between them', async () => {
    const objects = {
      folder: (ids) => ids.map((id) => ({ links: { viewers: id === '3' ? TEAM : null } })),
    };
    const { canAll } = driveOn(database, { folder: undefined }, { objects });
    expect(await canAll(ADA, 'doc:read', ['5', '6'])).toEqual([false, true]);
  });
});

describe('a statement', () => {
  it.each([
    'select id, folder_id as target from docs;',
    'select id, folder_id as target from docs -- the home; not a shortcut',
    "select id, folder_id as target from docs ; /* it's done; */ ; -- really\n",
    "select id, folder_id as target from docs where folder_id not in ('; --', $$; --$$, E'\\'; --')",
    'with d as (select * from docs) select id, folder_id as target, 1 as extra from d order by id',
  ])('may be written %j', async (text) => {
    const { canAll, errors } = driveOn(database, withFolderLink(text));
    expect([await canAll(ADA, 'doc:read', ['5']), errors]).toEqual([[true], []]);
  });

  it.each([
    [
      'select id, folder_id from docs',
      'The statement has no column "target". Its columns are: "id", "folder_id".',
    ],
    ['select id, nope as target from docs', 'column "nope" does not exist'],
    ['selec id from docs', 'syntax error at or near'],
    ['select id, folder_id as target from docs; select 1', 'syntax error at or near ";"'],
    ['select id, folder_id as target from docs where id = $1', 'there is no parameter $1'],
    [
      'select id::numeric, folder_id as target from docs',
      'Expected "id" to be a uuid, an integer, a bigint or text, but it is of the type numeric.',
    ],
    [
      'select id::text, folder_id as target from docs',
      '"id" is of the type text, but the same ids are of the type smallint in sql.facts.doc.members.',
    ],
  ])('that reads %j denies, and is named', async (text, message) => {
    const { canAll, filter, errors } = driveOn(database, withFolderLink(text));
    const named = `sql.facts.doc.links.folder: ${message}`;
    expect(await canAll(ADA, 'doc:read', ['8'])).toEqual([false]);
    expect(errors).toEqual([expect.stringContaining(named)]);
    await expect(filter(ADA, 'doc:read', { scope: 'doc', column: 'id' })).rejects.toThrow(named);
  });

  it.each([
    ['role, 1 as owner', 'Expected "owner" to be a boolean, but it is of the type integer.'],
    ['array[role] as role', 'Expected one "role" in each row, but it is of the type text[].'],
  ])('of members with the columns %j is named', async (columns, message) => {
    const members = `select team_id as id, user_id as actor, ${columns} from team_members`;
    const { canAll, errors } = driveOn(database, { team: { members } });
    expect(await canAll(ADA, 'team:read', [TEAM])).toEqual([false]);
    expect(errors).toEqual([`sql.facts.team.members: ${message}`]);
  });

  it.each([
    ['id, published', 'published'],
    ['*', 'published'],
    ['id, not published as "a ""draft"""', 'a "draft"'],
  ])('of a flag with the columns %j does not flag every row', async (columns, name) => {
    const flags = { published: `select ${columns} from docs` };
    const { canAll, errors } = driveOn(database, { doc: { ...facts.doc, flags } });
    expect(await canAll(null, 'doc:read', ['5'])).toEqual([false]);
    expect(errors).toEqual([
      expect.stringContaining(`published: Every row has the flag, whatever its boolean "${name}"`),
    ]);
  });

  it('of a flag may have further columns that are not boolean', async () => {
    const flags = { published: 'select id, folder_id as target from docs where published' };
    const { canAll } = driveOn(database, { doc: { ...facts.doc, flags } });
    expect(await canAll(null, 'doc:read', ['5', '7'])).toEqual([false, true]);
  });

  it('is named once its table has gone, and works once it is back', async () => {
    const { canAll, errors } = driveOn(database);
    const ask = async () => (await canAll(ADA, 'doc:read', ['5']))[0];
    expect(await ask()).toBe(true);
    await database.query('alter table shares rename to gone');
    expect([await ask(), await ask()]).toEqual([false, false]);
    expect(errors[1]).toBe('sql.facts.folder.links.viewers: relation "shares" does not exist');
    await database.query('alter table gone rename to shares');
    expect(await ask()).toBe(true);
  });

  it('is named if `query` gives a result in place of its rows', async () => {
    const { canAll, errors } = driveOn({ query: async () => ({ rows: [] }) });
    await canAll(ADA, 'team:read', [TEAM]);
    expect(errors).toEqual([
      'sql.facts.team.members: Expected "query" to give a list of rows, but got an object.',
    ]);
  });

  it('gives its own rows for each id, and null for one that does not fit', async () => {
    const link = new Statement('link', 'here', facts.doc.links.folder);
    expect(await statementRows(link, database.query, ['5', '05', '8'])).toEqual([
      [{ id: '5', target: '2' }],
      null,
      [],
    ]);
  });
});
