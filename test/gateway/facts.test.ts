import { GraphQLError, GraphQLScalarType } from 'graphql';
import { TestGateway } from '../support/gateway';
import { Service } from '../upstreams/support/service';
import { answering, filesFor, reasons } from './support/gateway';

const exposed = `
  type Query {
    board(projectId: ID!): Boolean @projectCapability(capability: "note:write")
    archive(projectId: ID!): Boolean @projectCapability(owner: true)
    move(items: [Item]): Boolean @authenticated
  }
  input Item { projectId: ID @projectCapability }
`;
const located = `${exposed} extend type Query { note(id: ID!): Boolean @projectCapability(via: "note", id: "args.id") }`;
const sdl = `${located}
  scalar Long scalar BigInt scalar UUID scalar Code
  extend type Query {
    members(user: String!, ints: [Int!], texts: [ID!], longs: [Long!], bigs: [BigInt!], uuids: [UUID!],
      codes: [Code!], first: Int, last: Int): Page
    member(user: String!, project: ID!): Member
    viewer: Viewer
    noteById(id: Int!): Placed
  }
  type Page { nodes: [Member], edges: [Edge], pageInfo: PageInfo! }
  type Edge { node: Member }
  type PageInfo { hasNextPage: Boolean!, hasPreviousPage: Boolean! }
  type Member { projectId: ID, role: String, isOwner: Boolean }
  type Viewer { memberships: [Member] }
  type Placed { id: Int, projectId: Int }
`;
const ROWS = [
  { user: 'ada', projectId: '7', role: 'READER' },
  { user: 'ada', projectId: '7', role: 'WRITER' },
  { user: 'ada', projectId: '8', role: 'READER', isOwner: true },
  { user: 'bob', projectId: '9', role: 'WRITER' },
];
const rowsOf = (user) => ROWS.filter((row) => row.user === user);
const resolvers = {
  Code: new GraphQLScalarType({
    name: 'Code',
    parseValue(value) {
      if (!/^\d$/.test(value)) throw new GraphQLError('No code.');
      return value;
    },
  }),
  Query: {
    board: () => true,
    archive: () => true,
    note: () => true,
    members(_, { user, first, last }) {
      const nodes = rowsOf(user).slice(0, first ?? last);
      const more = nodes.length < rowsOf(user).length;
      const pageInfo = { hasNextPage: more && !last, hasPreviousPage: more && !first };
      return { nodes, edges: nodes.map((node) => ({ node })), pageInfo };
    },
    member: (_, { user, project }) =>
      project === 'bad'
        ? new GraphQLError('The table is locked.')
        : rowsOf(user).findLast(({ projectId }) => Number(projectId) === Number(project)),
    viewer: (_, __, { headers }) => ({ memberships: rowsOf(headers['x-session']) }),
    noteById: (_, { id }) => ({ 1: { id, projectId: 7 }, 2: { id, projectId: 9 }, 3: { id } })[id],
  },
};

const service = new Service();
const usher = new TestGateway();
beforeAll(() => service.start(sdl, resolvers));
afterEach(async () => {
  await usher.stop();
  service.reset();
  usher.logs.length = 0;
});
afterAll(() => service.stop());

async function start(members, { locators = undefined, upstream = {} } = {}) {
  const source = (given) => (given.claim ? given : { upstream: 'notes', ...given });
  const config = {
    facts: { project: { members: source(members) } },
    locators: locators && { note: source(locators) },
  };
  await usher.start({
    files: filesFor(service.url, { sdl: locators ? located : exposed, upstream, config }),
  });
  service.reset();
  return usher.as('ada');
}

/** For each id: true, or the reason why not. */
async function boards(client, ids, field = 'board(projectId') {
  const fields = ids.map((id, index) => `b${index}: ${field}: ${JSON.stringify(id)})`);
  const { data, errors } = await client.send(`{ ${fields.join(' ')} }`);
  const reasonOf = (key) => errors.find(({ path }) => path[0] === key).extensions.reason;
  return ids.map((_, index) => data?.[`b${index}`] ?? reasonOf(`b${index}`));
}
const asked = () => service.requests.filter((request) => !service.operations.includes(request));

const COLUMNS = 'id: projectId role owner: isOwner';
const batch = (argument, type, more = '') => ({
  query: `query ($userId: String!, $ids: [${type}!]!) {
    members(user: $userId, ${argument}: $ids${more}) { nodes { ${COLUMNS} } } }`,
  rows: 'members.nodes',
});
const EACH = {
  query: `query ($userId: String!, $id: ID!) { ...Row }
    fragment Row on Query { member(user: $userId, project: $id) { ${COLUMNS} } }`,
  rows: 'member',
};
const [WRITER, READER, STRANGER, FAILED] = [
  true,
  'MISSING_CAPABILITY',
  'NOT_A_MEMBER',
  'FACTS_UNAVAILABLE',
];

describe.each([
  ['$ids', batch('ints', 'Int')],
  ['$id', EACH],
  [
    'neither, through edges',
    {
      query: `query ($userId: String!) { all: members(user: $userId) { edges { node { ${COLUMNS} } } } }`,
      rows: 'all.edges.node',
    },
  ],
])('a query with %s', (_, members) => {
  it('gives roles and owners for a batch in one request, from fields that clients cannot see', async () => {
    const ada = await start(members);
    expect(await boards(ada, ['7', '8', '9', '007', 'x'])).toEqual([
      WRITER,
      READER,
      STRANGER,
      STRANGER,
      STRANGER,
    ]);
    expect(asked()).toHaveLength(1);
    expect(await boards(ada, ['7', '8'], 'archive(projectId')).toEqual(['NOT_OWNER', true]);
    expect(usher.logs.filter(({ level }) => level > 30)).toEqual([]);
  });

  it.each([
    [
      'an error beside its rows',
      { data: { members: { nodes: [] } }, errors: [{ message: 'Oops.' }] },
    ],
    ['no GraphQL', 'Oops.'],
  ])('denies on %s, and logs the line of the source', async (_, body) => {
    const ada = await start(members);
    service.interfere = answering(body);
    expect(await ada.send('{ board(projectId: "7") }')).toMatchObject({
      status: 503,
      error: { reason: FAILED },
    });
    expect(usher.logs.find(({ err }) => err).err.message).toMatch(
      /usher.yml:1: facts.project.members: /,
    );
  });
});

const UUID = '0a1b2c3d-0000-4000-8000-000000000000';

it.each([
  ['ints', 'Int', ['7', '-7', '07', '7.0', ' 7', '2147483648'], '[7,-7]'],
  ['texts', 'ID', ['7', 'a"b', 'a\0b'], '["7","a\\"b"]'],
  ['longs', 'Long', ['7', '809191427645181212', '9223372036854775808'], '[7,809191427645181212]'],
  ['bigs', 'BigInt', ['7', '809191427645181212', '+7'], '["7","809191427645181212"]'],
  ['uuids', 'UUID', [UUID, UUID.replaceAll('-', '')], `["${UUID}"]`],
])(
  '%s are sent as %s, and one that cannot be is denied alone',
  async (argument, type, ids, sent) => {
    const outcomes = await boards(await start(batch(argument, type)), ids);
    expect(outcomes).toEqual(ids.map((id) => (id === '7' ? WRITER : STRANGER)));
    expect(asked().map(({ body }) => /"ids":(.*)}}/.exec(body)[1])).toEqual([sent]);
  },
);

it.each([
  ["a scalar of the service's own refuses", batch('codes', 'Code')],
  ['fails under $id', EACH],
])('an id that %s is denied alone', async (_, members) => {
  expect(await boards(await start(members), ['7', 'bad'])).toEqual([WRITER, FAILED]);
});

it.each(['first', 'last'])('a list that was cut short by %s denies', async (end) => {
  expect(await boards(await start(batch('ints', 'Int', `, ${end}: 2`)), ['7'])).toEqual([FAILED]);
  expect(usher.logs.find(({ err }) => err).err.message).toMatch(/cut short/);
});

it('it is asked about more also where the service does not describe itself', async () => {
  service.interfere = answering({ errors: [{ message: 'Introspection is off.' }] });
  expect(await boards(await start(batch('ints', 'Int', ', first: 2')), ['7'])).toEqual([FAILED]);
  expect(usher.logs[0].msg).toMatch(/warning INVALID_FACTS: .*did not describe itself/);
});

it('a row of the wrong shape denies its id, and names the column', async () => {
  const ada = await start(batch('ints', 'Int'));
  service.interfere = (response, query) => {
    service.interfere = undefined;
    const nodes = [
      { id: 7, role: 'WRITER' },
      { id: 8, role: 2 },
    ];
    answering({ data: { members: { nodes } }, query })(response);
  };
  expect(await boards(ada, ['7', '8'])).toEqual([WRITER, FAILED]);
  expect(usher.logs.find(({ err }) => err).err.message).toMatch(/"role" to be text .* got 2/);
});

it("asCaller sends the client's credentials in place of $userId", async () => {
  await start(
    {
      query: `{ viewer { memberships { ${COLUMNS} } } }`,
      rows: 'viewer.memberships',
      asCaller: true,
    },
    { upstream: { forward: { request: ['x-session'] } } },
  );
  const bob = usher.client(await usher.token('bob'), { 'x-session': 'bob' });
  expect(await boards(bob, ['7', '9'])).toEqual([STRANGER, WRITER]);
  service.reset();
  expect([await boards(await usher.as('bob'), ['9']), asked()]).toEqual([[STRANGER], []]);
});

it.each([
  [{ headers: { authorization: 'Bearer a' }, forward: { request: ['cookie'] } }, /alike for every/],
  [{ headers: { 'x-session': 'a' }, forward: { request: ['x-session'] } }, /alike for every/],
  [{ forward: { request: ['accept-language'] } }, /no client's credentials/],
])('asCaller is refused beside %j', async (upstream, message) => {
  const query = `{ viewer { memberships { ${COLUMNS} } } }`;
  await expect(
    start({ query, rows: 'viewer.memberships', asCaller: true }, { upstream }),
  ).rejects.toThrow(message);
});

it("many inputs' ids share a batch, which is split, and whose failure is logged once", async () => {
  const ada = await start(EACH);
  const items = Array.from({ length: 600 }, (_, index) => ({ projectId: index + 100 }));
  const ask = () => ada.send('query ($items: [Item]) { move(items: $items) }', { items });
  expect(reasons(await ask())).toEqual([`move ${STRANGER}`]);
  expect(asked().map(({ variables }) => Object.keys(variables).length - 1)).toEqual([
    250, 250, 100,
  ]);

  service.interfere = answering({ errors: [{ message: 'Too large.' }] });
  expect(reasons(await ask())).toEqual([`move ${FAILED}`]);
  expect(usher.logs.filter(({ err }) => err)).toHaveLength(1);
});

it('a locator finds the projects of a batch of notes in one request', async () => {
  const locators = {
    query: 'query ($id: Int!) { noteById(id: $id) { id target: projectId } }',
    rows: 'noteById',
  };
  const ada = await start(batch('ints', 'Int'), { locators });
  expect(await boards(ada, ['1', '2', '3', '4', '01'], 'note(id')).toEqual([
    true,
    ...Array(4).fill(STRANGER),
  ]);
  expect(asked().map(({ variables }) => variables)).toEqual([
    { id0: 1, id1: 2, id2: 3, id3: 4 },
    { userId: 'ada', ids: [7, 9] },
  ]);
});

it.each([
  [
    {
      'a.b': [
        { id: 7, role: 'WRITER' },
        { id: '8', role: 'READER' },
      ],
    },
    [WRITER, READER],
  ],
  [{ a: { b: { 7: ['READER', 'WRITER'], 8: 'UNKNOWN' } } }, [WRITER, STRANGER]],
  [{}, [STRANGER, STRANGER]],
  [{ 'a.b': ['7'] }, [FAILED, FAILED]],
])('the claims %j give %j, and no request', async (claims, expected) => {
  await start({ claim: 'a.b' });
  const result = await boards(await usher.as('ada', { claims }), ['7', '8']);
  expect([result, asked()]).toEqual([expected, []]);
});

it('a signed-out caller costs no request', async () => {
  await start(EACH);
  expect(reasons(await usher.client().send('{ board(projectId: "7") }'))).toEqual([
    'board NOT_SIGNED_IN',
  ]);
  expect(service.requests).toEqual([]);
});

describe('start-up names the line of', () => {
  const QUERY =
    'query ($userId: String!) {\n          members(user: $userId) {\n            nodes { id: projectId role } } }';
  const yaml = () => `accounts: false
policy: policy.yml
upstreams: [{ name: notes, url: "${service.url}", schema: schema.graphql }]
facts:
  project:
    members:
      upstream: notes
      rows: members.nodes
      query: |
        ${QUERY}
`;

  it.each([
    [
      'a field that the service lacks',
      'projectId',
      'project',
      /:12: .*Cannot query field "project".*Did you mean "projectId"/,
    ],
    [
      'a variable of the wrong type',
      'String!',
      'Int!',
      /:10: .*type "Int!" used in position expecting type "String!"/,
    ],
    ['a syntax error', 'role }', 'role ( }', /:12: .*Syntax Error/],
    ['a missing column', 'id: projectId', 'projectId', /:12: .*no column "id".*alias/],
    [
      'a wrong path',
      'members.nodes',
      'members.edges',
      /:8: .*no object called "edges". Expected nodes/,
    ],
    [
      "a query for everyone's roles",
      /\(\$userId: String!\)|\$userId/g,
      (text) => (text[0] === '(' ? '' : '"ada"'),
      /:9: .*Without \$userId/,
    ],
    [
      'a variable that is not used',
      'user: $userId',
      'user: "ada"',
      /:10: .*\$userId is declared, but not used/,
    ],
    ['an unknown variable', /userId/g, 'userID', /:10: .*Did you mean "userId"/],
    ['a mutation', 'query (', 'mutation (', /:9: .*Expected one query/],
    ['an unknown upstream', 'upstream: notes', 'upstream: note', /:7: .*Did you mean "notes"/],
    ['an unknown scope', '  project:', '  projects:', /:5: .*Did you mean "project"/],
    ['a missing key', '      rows: members.nodes\n', '', /:6: .*members.rows: This key is missing/],
    ['a claim beside a query', 'upstream: notes', 'claim: orgs', /:8: .*A claim needs no query/],
    [
      'asCaller without credentials',
      'upstream: notes',
      'upstream: notes\n      asCaller: true',
      /:8: .*forward.request/,
    ],
  ])('%s', async (_, written, wrong, message) => {
    const files = {
      ...filesFor('', { sdl: exposed }),
      'usher.yml': yaml().replace(written, wrong),
    };
    await expect(usher.start({ files })).rejects.toThrow(message);
  });
});
