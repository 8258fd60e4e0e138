import { createAuthorizer } from '../../src';
import { modelOf } from '../relations/support/model';
import { IDS, randomWorlds, SCOPES, USERS } from '../relations/support/random-worlds';
import { useDatabase } from './support/database';

const SEED = Number(process.env.RELATIONS_SEED ?? 1);
const COUNT = Number(process.env.RELATIONS_RUNS ?? 12);
const database = useDatabase();

const SPELLINGS = {
  uuid: (id) => `abcdef00-0000-4000-8000-${id.padStart(12, '0')}`,
  integer: (id) => id,
  bigint: (id) => `900719925474099${id}`,
  'text collate "C"': (id) => `it's "${id}", {\\}`,
};
const TYPES = Object.keys(SPELLINGS);
const LAYOUTS = [
  ...TYPES.map((type) => ({ team: type, folder: type, doc: type, actor: type })),
  { team: 'uuid', folder: 'integer', doc: 'text collate "C"', actor: 'bigint' },
];

/** Puts a world into tables, and gives the statements that read it. */
async function store({ policy, objects }, layout) {
  const literal = (kind, id) => `'${SPELLINGS[layout[kind]](id).replaceAll("'", "''")}'`;
  const script = ['drop schema if exists world cascade', 'create schema world'];
  const table = (name, columns, rows) => {
    script.push(`create unlogged table world.${name} (${columns})`);
    if (rows.length > 0)
      script.push(`insert into world.${name} values ${rows.map((row) => `(${row})`)}`);
    script.push(`analyze world.${name}`);
    return `select * from world.${name}`;
  };
  const facts = {};
  for (const scope of SCOPES) {
    const { links = {}, flags = [] } = policy.scopes[scope];
    const id = `id ${layout[scope]}`;
    const rowsOf = (rest) =>
      IDS.flatMap((one) => rest(objects[scope][one]).map((row) => [literal(scope, one), ...row]));
    const members = rowsOf((object) =>
      Object.entries<{ role; owner }>(object.members).flatMap(([actor, { role, owner }]) => [
        ...role.map((name) => [literal('actor', actor), `'${name}'`, 'null']),
        [literal('actor', actor), 'null', owner],
      ]),
    );
    table(scope, id, [...rowsOf(() => [[]]), ['null']]);
    facts[scope] = {
      members: table(
        `${scope}_members`,
        `${id}, actor ${layout.actor}, role text, owner boolean`,
        members,
      ),
      links: {},
      flags: {},
    };
    for (const [name, to] of Object.entries<string>(links)) {
      const rows = rowsOf((object) => [
        ...object.links[name].map((one) => [literal(to, one)]),
        ['null'],
      ]);
      rows.push(['null', literal(to, IDS[0])]);
      facts[scope].links[name] = table(`${scope}_${name}`, `${id}, target ${layout[to]}`, rows);
    }
    for (const name of flags) {
      const rows = rowsOf((object) => (object.flags.includes(name) ? [[]] : []));
      facts[scope].flags[name] = table(`${scope}_${name}`, id, [...rows, ['null']]);
    }
  }
  await database.query(script.join(';'));
  return facts;
}

/**
 * A filter goes other ways for a caller who sees many objects, and again once it has run for a time.
 * `seesMany` is that time, and has it take one object for many.
 */
function run(text, values, seesMany) {
  const changed = text
    .replace(/offset [1-9]\d*/g, 'offset 0')
    .replace(/'\d+ ms'/g, `'${seesMany}'`);
  return database.query(seesMany ? changed : text, values);
}

function capabilitiesIn({ roles, owner }) {
  return new Set([...Object.values<{ grants }>(roles).flatMap(({ grants }) => grants), ...owner]);
}

it.each(LAYOUTS.map((layout, index) => [layout, SEED + index] as const))(
  'with the ids %j, `filter` and `can` allow just what the model does',
  async (layout, seed) => {
    const seen = { allowed: 0, denied: 0 };
    for (const world of randomWorlds(seed, COUNT, { mayLackObjects: false })) {
      const facts = await store(world, layout);
      const authorizer = createAuthorizer({
        policy: world.policy,
        actor: ({ user }) => user,
        sql: { query: (text, values, { seesMany }) => run(text, values, seesMany), facts },
      });

      for (const caller of USERS) {
        const model = modelOf(world.policy, world.objects, caller);
        const user = caller && { ...caller, id: SPELLINGS[layout.actor](caller.id) };
        for (const scope of SCOPES) {
          const spell = SPELLINGS[layout[scope]];
          for (const capability of capabilitiesIn(world.policy.scopes[scope])) {
            const filtered = async (seesMany) => {
              const context = { user, seesMany };
              const { text, values } = await authorizer.filter(context, capability, {
                scope,
                column: 'id',
              });
              const select = `select ${text} as holds from world.${scope} order by id nulls last`;
              return (await run(select, values, seesMany)).map(({ holds }) => holds);
            };
            const context = { user };
            const [few, early, late, ...can] = await Promise.all([
              filtered(undefined),
              filtered('1 hour'),
              filtered('-1 hour'),
              ...[...IDS.map(spell), null].map((id) =>
                authorizer.can(context, capability, { scope, id }),
              ),
            ]);
            const expected = [
              ...IDS.map((id) => model.capabilitiesOn(scope, id).includes(capability)),
              false,
            ];
            const about = { scope, capability, caller, ...world };
            expect({ about, can, few, early, late }).toEqual({
              about,
              can: expected,
              few: expected,
              early: expected,
              late: expected,
            });
            for (const holds of expected) seen[holds ? 'allowed' : 'denied']++;
          }
        }
      }
    }
    expect(Math.min(seen.allowed, seen.denied)).toBeGreaterThan(COUNT * 5);
  },
);
