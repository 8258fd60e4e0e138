import { DataSource, EntitySchema } from 'typeorm';
import { createAuthorizer } from '../../src';
import { useDatabase } from './support/database';
import { driveOn, TABLES } from './support/drive';

const database = useDatabase();
const [ADA, BOB, ADMIN] = [{ id: '1' }, { id: '2' }, { id: '1', role: 'ADMIN' }];
const DOCS = { scope: 'doc', column: 'd.id' };
const { filter, typeOrmFilter } = driveOn(database);

const idsOf = async (text, values) => (await database.query(text, values)).map(({ id }) => id);

describe.each([
  ['few', 0],
  ['thousands of', 3000],
])('for callers who see %s documents', (_, more) => {
  beforeAll(() =>
    database.query(
      `${TABLES}; insert into docs select 100 + n, '3', true from generate_series(1, ${more}) n; analyze`,
    ),
  );

  const select = async (user, condition) => {
    const { text, values } = await filter(user, 'doc:read', { ...DOCS, firstParameter: 2 });
    return idsOf(`select id from docs d where id < $1 and (${condition(text)}) order by id`, [
      100,
      ...values,
    ]);
  };

  it.each([
    [ADA, [5, 8]],
    [BOB, [6, 7, 8]],
    [ADMIN, [5, 6, 8]],
    [{ id: '3', role: 'ADMIN', kind: 'apiKey' }, [7, 8]],
    [{ id: 'not a number' }, [7, 8]],
    [null, [7, 8]],
  ])('a filter selects what %j may read', async (user, ids) => {
    expect(await select(user, (text) => text)).toEqual(ids);
  });

  it('a filter combines with AND, OR and NOT, without brackets', async () => {
    expect(await select(ADA, (text) => `not ${text}`)).toEqual([6, 7]);
    expect(await select(ADA, (text) => `${text} or id = 6`)).toEqual([5, 6, 8]);
    expect(await select(ADA, (text) => `id > 5 and ${text}`)).toEqual([8]);
  });

  it("a platform role lets in no null, and no id too wide for the statements' columns", async () => {
    const { text, values } = await filter(ADMIN, 'doc:read', { ...DOCS, column: '"My Docs"."Id"' });
    const rows = '(values (6), (null), (2147483648)) "My Docs"("Id")';
    expect(await idsOf(`select ${text} as id from ${rows}`, values)).toEqual([true, false, false]);
  });

  it("a filter narrows TypeORM's query builder, beside another and the query's own parameters", async () => {
    const columns = {
      key: { name: 'id', type: Number, primary: true },
      published: { type: Boolean },
    };
    const Doc = new EntitySchema({ name: 'Doc', tableName: 'docs', columns });
    const source = await new DataSource({
      type: 'postgres',
      url: database.url,
      entities: [Doc],
    }).initialize();
    const keysFor = async (...users) => {
      const builder = source.createQueryBuilder(Doc, 'd').where('d.key < :text', { text: 100 });
      for (const user of users) {
        builder.andWhere(...(await typeOrmFilter(user, 'doc:read', { ...DOCS, column: 'd.key' })));
      }
      const [docs, count] = await builder.orderBy('d.key').take(10).getManyAndCount();
      expect(count).toBe(docs.length);
      return docs.map(({ key }) => key);
    };
    try {
      expect(await keysFor(ADA)).toEqual([5, 8]);
      expect(await keysFor(ADA, BOB)).toEqual([8]);
      expect(await keysFor(null)).toEqual([7, 8]);
    } finally {
      await source.destroy();
    }
  });

  it('a filter holds no facts: it sees a change made after it was written', async () => {
    const { text, values } = await filter(ADA, 'doc:read', DOCS);
    await database.query(`update folders set parent_id = '3' where id = '2'`);
    expect(await idsOf(`select id from docs d where id < 100 and ${text}`, values)).toEqual([8]);
  });
});

it('an `all` with two recursive parts is exact, and a cycle gives nothing by itself', async () => {
  // 3 needs 1 and 2, and 4 needs 3 and 1. 5 and 6 need each other, and 7 needs one of them.
  await database.query(`create table steps as select * from (values
    (1, null, null), (2, null, null), (3, 1, 2), (4, 3, 1), (5, 6, 4), (6, 5, 4), (7, 4, 5), (8, 4, 3)) v(id, a, b)`);
  const role = "D'ONE\\";
  const step = {
    links: { a: 'step', b: 'step' },
    roles: { [role]: { grants: ['open'], heldBy: [{ all: [`a.${role}`, `b.${role}`] }] } },
  };
  const statements = {
    members: `select id, 'ada' as actor, $$${role}$$ as role from steps where id < 3`,
    links: { a: 'select id, a as target from steps', b: 'select id, b as target from steps' },
  };
  const authorizer = createAuthorizer({
    policy: { scopes: { step } },
    actor: () => ({ id: 'ada' }),
    sql: { query: database.query, facts: { step: statements } },
  });
  const { text, values } = await authorizer.filter({}, 'open', { scope: 'step', column: 'id' });
  expect(await idsOf(`select id from steps where ${text} order by id`, values)).toEqual([
    1, 2, 3, 4, 8,
  ]);
});
