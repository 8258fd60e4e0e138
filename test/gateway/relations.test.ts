import { writeFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { readConfig } from '../../src/server/config';
import { useCli } from '../support/cli';
import { createTestDatabase, execute } from '../support/database';
import { eventually } from '../support/eventually';
import { TestGateway } from '../support/gateway';
import { TestServer } from '../support/server';
import { Service } from '../upstreams/support/service';

const POLICY = `
scopes:
  folder:
    links: { parent: folder }
    roles:
      VIEWER: { heldBy: [parent.VIEWER] }
      OWNER: []
  doc:
    links: { folder: folder }
    flags: [published, frozen]
    unless: [BLOCKED, frozen]
    roles:
      BLOCKED: []
      READER: { grants: [doc:read], heldBy: [folder.VIEWER, published], guests: true }
`;
const exposed = `type Query {
  read(docId: ID!): Boolean @docCapability(capability: "doc:read")
}`;
const sdl = `${exposed}
  extend type Query { rows(of: String!, ints: [Int!], texts: [ID!], id: ID, user: ID): [Row] }
  type Row { id: ID, target: ID, role: String }`;

// Folder 2 lies in folder 1, which Ada and Bob view. Documents 1 to 50 lie in folder 2.
const TABLES = {
  viewers: ['ada', 'bob'].map((actor) => ({ id: 1, actor, role: 'VIEWER' })),
  parents: [{ id: 2, target: 1 }],
  blocks: [7, 60].map((id) => ({ id, actor: 'bob', role: 'BLOCKED' })),
  places: Array.from({ length: 50 }, (_, index) => ({ id: index + 1, target: 2 })),
  published: [{ id: 60 }, { id: 61 }],
  frozen: [{ id: 61 }],
};
const COLUMNS = {
  viewers: 'id actor role',
  blocks: 'id actor role',
  parents: 'id target',
  places: 'id target',
};
let answers;
const resolvers = {
  Query: {
    read: () => true,
    // As many services do, it reads an ID as a number.
    rows: (_, { of, ints, texts, id, user }) =>
      of in answers
        ? answers[of]
        : TABLES[of].filter(
            (row) => (ints ?? texts ?? [id]).map(Number).includes(row.id) && row.actor === user,
          ),
  },
};

function byQuery(table, variable = '$ids: [Int!]!', argument = 'ints: $ids') {
  const [user, passed] = COLUMNS[table]?.includes('actor')
    ? ['$userId: ID!', 'user: $userId']
    : ['', ''];
  const query = `query (${variable} ${user}) { rows(of: "${table}" ${argument} ${passed}) { id target role } }`;
  return { upstream: 'docs', query, rows: 'rows' };
}
const bySql = (table) => ({ sql: `select * from ${table}` });
const factsBy = (source, changed = {}) => {
  const of = (table) => changed[table] ?? source(table);
  return {
    folder: { members: of('viewers'), links: { parent: of('parents') } },
    doc: {
      members: of('blocks'),
      links: { folder: of('places') },
      flags: { published: of('published'), frozen: of('frozen') },
    },
  };
};

const [service, usher, cli] = [new Service(), new TestGateway(), useCli()];
let database;
beforeAll(async () => {
  await service.start(sdl, resolvers);
  database = await createTestDatabase();
  for (const [table, rows] of Object.entries(TABLES)) {
    const columns = (COLUMNS[table] ?? 'id')
      .split(' ')
      .map((name) => `${name} ${/id|target/.test(name) ? 'int' : 'text'}`);
    await execute(
      database.url,
      `create table ${table} as select * from json_to_recordset('${JSON.stringify(rows)}') r(${columns})`,
    );
  }
});
beforeEach(() => {
  answers = {};
  usher.logs.length = 0;
});
afterEach(() => usher.stop());
afterAll(async () => {
  await service.stop();
  await database.drop();
});

function filesOf(facts, more = {}) {
  const upstreams = [
    {
      name: 'docs',
      url: service.url,
      schema: 'schema.graphql',
      forward: { request: ['x-session'] },
    },
  ];
  const config = {
    accounts: false,
    policy: 'policy.yml',
    upstreams,
    facts,
    factsDatabase: database.url,
  };
  return {
    'usher.yml': stringify({ ...config, ...more }),
    'policy.yml': POLICY,
    'schema.graphql': exposed,
  };
}
async function start(facts, more?) {
  await usher.start({ files: filesOf(facts, more) });
  service.reset();
}
function write(folder, files) {
  mkdirSync(join(cli.folder, folder), { recursive: true });
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(cli.folder, folder, name), text);
  return join(cli.folder, folder, 'usher.yml');
}

/** For each id: true, or the reason why not. */
async function reads(client, ids) {
  const fields = ids.map((id, index) => `r${index}: read(docId: ${JSON.stringify(String(id))})`);
  const { data, errors } = await (await client).send(`{ ${fields.join(' ')} }`);
  const reasonOf = (key) => errors.find(({ path }) => path[0] === key).extensions.reason;
  return ids.map((_, index) => data?.[`r${index}`] ?? reasonOf(`r${index}`));
}
const [STRANGER, GUEST, FAILED] = ['NOT_A_MEMBER', 'NOT_SIGNED_IN', 'FACTS_UNAVAILABLE'];
const connections = () =>
  execute(
    database.url,
    `select pid from pg_stat_activity where application_name = 'usher facts' and datname = current_database()`,
  );

describe.each([
  ['queries for $ids', byQuery],
  ['queries for each $id', (table) => byQuery(table, '$id: ID!', 'id: $id')],
  ['statements', bySql],
])('links and flags from %s', (_, source) => {
  it('give and take away roles, for guests too', async () => {
    await start(factsBy(source));
    const ids = [1, 7, 60, 61, 99];
    expect(await reads(usher.as('ada'), ids)).toEqual([true, true, true, STRANGER, STRANGER]);
    expect(await reads(usher.as('bob'), ids)).toEqual([true, ...Array(4).fill(STRANGER)]);
    expect(await reads(usher.client(), ids)).toEqual([GUEST, GUEST, true, GUEST, GUEST]);
  });
});

it('makes as many calls for 50 documents as for one', async () => {
  await start(factsBy(byQuery));
  await reads(usher.as('ada'), [1]);
  const forOne = service.requests.length;
  service.reset();
  const ids = TABLES.places.map(({ id }) => id);
  expect(await reads(usher.as('ada'), ids)).toEqual(ids.map(() => true));
  expect([forOne, service.requests.length]).toEqual([9, 9]);
});

it('takes links and flags from claims', async () => {
  await start(factsBy(byQuery, { places: { claim: 'places' }, published: { claim: 'open' } }));
  const ada = usher.as('ada', { claims: { places: { 70: 2, 71: [9, 1] }, open: [72] } });
  expect(await reads(ada, [70, 71, 72, 1])).toEqual([true, true, true, STRANGER]);
  expect(await reads(usher.as('ada', { claims: { open: { 72: false } } }), [72])).toEqual([FAILED]);
});

it('does not take a row that says false for a flag', async () => {
  await start(factsBy(byQuery, { published: { claim: 'open' } }));
  const open = [true, false].map((published, index) => ({ id: 72 + index, published }));
  expect(await reads(usher.as('ada', { claims: { open } }), [72, 73])).toEqual([true, FAILED]);
  expect(JSON.stringify(usher.logs)).toMatch(/flags.published: Every row has the flag/);
});

it('works with accounts, by the id of the account', async () => {
  const config = write('accounts', filesOf(factsBy(bySql), { accounts: true, areas: [] }));
  const server = new TestServer();
  await server.start({ config: readConfig(config) });
  try {
    const eve = await server.account();
    expect(await reads(eve, [1])).toEqual([STRANGER]);
    await execute(database.url, `insert into viewers values (2, '${eve.id}', 'VIEWER')`);
    expect(await reads(eve, [1, 61])).toEqual([true, STRANGER]);
    expect(await reads(server.client(), [1, 60])).toEqual([GUEST, true]);
  } finally {
    await server.stop();
  }
});

describe('a fact that an "unless" rests on', () => {
  it.each([[null], [[null]], [[{ id: null }]]])('is unavailable as the rows %j', async (rows) => {
    await start(factsBy(byQuery));
    answers = { published: rows };
    expect(await reads(usher.as('ada'), [1])).toEqual([true]);
    for (answers of [{ frozen: rows }, { blocks: rows }]) {
      expect(await reads(usher.as('ada'), [1])).toEqual([FAILED]);
    }
  });

  it('is unavailable without its claim, also to a guest', async () => {
    await start(factsBy(byQuery, { frozen: { claim: 'frozen' } }));
    expect(await reads(usher.as('ada', { claims: { frozen: [] } }), [60])).toEqual([true]);
    expect(await reads(usher.as('ada'), [60])).toEqual([FAILED]);
    expect(await reads(usher.client(), [60])).toEqual([FAILED]);
  });

  it.each([
    ['an Int', byQuery('blocks')],
    ['an ID among others', byQuery('blocks', '$ids: [ID!]!', 'texts: $ids')],
    ['an ID alone', byQuery('blocks', '$id: ID!', 'id: $id')],
    ['a parameter', bySql('blocks')],
    ['a key of a claim', { claim: 'blocks' }],
  ])('is not missed by another spelling of the id, as %s', async (_, blocks) => {
    await start(factsBy((claim) => ({ claim }), { blocks }));
    const ids = ['7', '007', '+7', '7.0', ' 7', '0x7', '8'];
    const claims = { published: ids, frozen: [], blocks: { 7: 'BLOCKED' } };
    expect(await reads(usher.as('bob', { claims }), ids)).toEqual([
      ...Array(6).fill(STRANGER),
      true,
    ]);
  });

  it('denies a caller whose id its column cannot hold', async () => {
    const blocks = { sql: `select 60 as id, 5 as actor, 'BLOCKED' as role` };
    await start(factsBy(bySql, { blocks }));
    expect(await reads(usher.as('6'), [60])).toEqual([true]);
    expect(await reads(usher.as('05'), [60])).toEqual([STRANGER]);
  });

  it('cannot be asked for as the caller, even behind a link', async () => {
    const asCaller = (table) =>
      factsBy(byQuery, { [table]: { ...byQuery(table), asCaller: true } });
    await expect(start(asCaller('frozen'))).rejects.toThrow(/flags.frozen.asCaller: An "unless"/);
    await start(asCaller('parents'));
    await usher.stop();

    const policy = POLICY.replace('[BLOCKED, frozen]', '[folder.VIEWER]');
    await expect(
      usher.start({ files: { ...filesOf(asCaller('parents')), 'policy.yml': policy } }),
    ).rejects.toThrow(/folder.links.parent.asCaller: An "unless"/);
  });
});

describe('the database of facts', () => {
  it('is read in a read-only transaction with a time limit, whatever the URL says', async () => {
    await execute(
      database.url,
      `create function thaw() returns int language sql as 'delete from frozen returning id'`,
    );
    const published = { sql: `select 80 as id where current_setting('statement_timeout') = '5s'` };
    const options = encodeURIComponent(
      '-c default_transaction_read_only=off -c statement_timeout=0',
    );
    const factsDatabase = `${database.url}${database.url.includes('?') ? '&' : '?'}options=${options}`;
    const parents = { sql: 'select 2 as id, thaw() as target' };
    await start(factsBy(bySql, { published, parents }), { factsDatabase });

    expect(await reads(usher.as('ada'), [80, 1])).toEqual([true, FAILED]);
    expect(JSON.stringify(usher.logs)).toMatch(
      /usher.yml:\d+: facts.folder.links.parent.*read-only/,
    );
    expect(await execute(database.url, 'select * from frozen')).toEqual([{ id: 61 }]);
  });

  it('is connected to again after a loss, and left on shutdown', async () => {
    await start(factsBy(bySql));
    for (const { pid } of await connections()) {
      await execute(database.url, `select pg_terminate_backend(${pid}, 5000)`);
    }
    await eventually(async () => expect(await reads(usher.as('ada'), [1])).toEqual([true]));
    expect(await connections()).not.toEqual([]);
    await usher.stop();
    await eventually(async () => expect(await connections()).toEqual([]));
  });

  it('may be away at start-up, and then denies', async () => {
    const factsDatabase = `postgres://usher:hunter2secret@/none?host=${cli.folder}`;
    await start(factsBy(bySql), { factsDatabase });
    expect(await reads(usher.as('ada'), [1])).toEqual([FAILED]);
    expect(JSON.stringify(usher.logs)).toContain('FACTS_DATABASE_UNREACHABLE');
    expect(JSON.stringify(usher.logs)).not.toContain('hunter2secret');
  });
});

describe('a mistake', () => {
  const { folder, doc } = factsBy(bySql);
  it.each([
    [
      { folder, doc: { ...doc, links: {} } },
      /doc.links.folder: The policy's link "folder" has no source/,
    ],
    [{ doc }, /facts.folder.links.parent: The policy's link "parent" has no source/],
    [
      { folder, doc: { ...doc, flags: { ...doc.flags, frozn: bySql('frozen') } } },
      /flags.frozn: The policy's doc has no flag "frozn". Did you mean "frozen"/,
    ],
    [
      factsBy(bySql, { places: bySql('frozen') }),
      /links.folder.sql: The statement has no column "target"/,
    ],
    [factsBy(bySql, { frozen: bySql('gone') }), /flags.frozen.sql: relation "gone" does not exist/],
    [factsBy(bySql, { frozen: byQuery('blocks') }), /frozen.query: A link or a flag is the same/],
    [factsBy(bySql, { frozen: { sql: 'select 1', claim: 'c' } }), /A claim needs no statement/],
  ])('stops start-up, with its place: %#', async (facts, message) => {
    await expect(start(facts)).rejects.toThrow(new RegExp(`usher.yml:\\d+: .*${message.source}`));
  });

  it('is a statement without a database', async () => {
    await expect(start(factsBy(bySql), { factsDatabase: undefined })).rejects.toThrow(
      /members.sql: A statement needs a database/,
    );
  });

  it('in a statement is found by usher check', async () => {
    const files = filesOf(factsBy(bySql, { places: { sql: 'select id from places' } }));
    const line = files['usher.yml'].split('\n').findIndex((text) => text.includes('select id')) + 1;
    const { code, stdout } = await cli.run(['check', '--config', write('check', files)]);
    expect(stdout).toMatch(
      new RegExp(`usher.yml:${line}: error INVALID_FACTS: .*no column "target"`),
    );
    expect(code).toBe(1);
  });
});

it('usher diff counts a changed source as widening, but not a query laid out anew', async () => {
  const frozen = byQuery('frozen');
  const old = write('old', filesOf(factsBy(byQuery)));
  const diffTo = (source) =>
    cli.run(['diff', old, write('new', filesOf(factsBy(byQuery, { frozen: source })))]);

  expect((await diffTo({ ...frozen, query: frozen.query.replaceAll(' ', '\n') })).code).toBe(0);
  const { code, stdout } = await diffTo(bySql('frozen'));
  expect([code, stdout.match(/facts\.\S+/g)]).toEqual([1, ['facts.doc.flags.frozen']]);
});
