import { useServer } from '../../support/server';
import { askProblem, newProblem } from './support';

const server = useServer();
let admin, user;
const ids = {};

const LIBRARY = [
  { title: '100% full', difficulty: 'EASY', tags: ['Counting'] },
  { title: '1000 seats', difficulty: 'HARD', tags: ['counting', 'graphs'] },
  { title: 'snake_case', difficulty: 'EASY', tags: ['strings'] },
  { title: 'snakeXcase', difficulty: 'MEDIUM', tags: [] },
  { title: `O'Neil's "row"`, difficulty: 'HARD', tags: [], description: 'Ärger in C:\\seats' },
];
const NEWEST_FIRST = LIBRARY.map(({ title }) => title).reverse();

beforeAll(async () => {
  [admin, user] = await Promise.all([server.account('ADMIN'), server.account()]);
  for (const problem of LIBRARY) ids[problem.title] = await newProblem(admin, problem);
});

function search(filters, client = user) {
  return client.send(
    `query ($search: String, $difficulty: Difficulty, $tag: String, $bookmarked: Boolean, $first: Int, $after: String) {
      problems(search: $search, difficulty: $difficulty, tag: $tag, bookmarked: $bookmarked, first: $first, after: $after) {
        totalCount nodes { title } pageInfo { hasNextPage endCursor }
      }
    }`,
    filters,
  );
}

async function titles(filters, client?) {
  const { nodes, totalCount } = (await search(filters, client)).data.problems;
  expect(totalCount).toBe(nodes.length);
  return nodes.map(({ title }) => title);
}

test.each([
  [{}, NEWEST_FIRST],
  [{ search: '  ', tag: null, bookmarked: null }, NEWEST_FIRST],
  [{ search: '%' }, ['100% full']],
  [{ search: '100%' }, ['100% full']],
  [{ search: 'e_c' }, ['snake_case']],
  [{ search: "'" }, [`O'Neil's "row"`]],
  [{ search: '"row"' }, [`O'Neil's "row"`]],
  [{ search: ':\\' }, [`O'Neil's "row"`]],
  [{ search: "x' OR '1'='1" }, []],
  [{ search: 'äRGER' }, [`O'Neil's "row"`]],
  [{ search: 'GRAPH seats' }, ['1000 seats']],
  [{ search: 'hidden-input' }, []],
  [{ difficulty: 'EASY' }, ['snake_case', '100% full']],
  [{ tag: ' COUNTING' }, ['1000 seats', '100% full']],
  [{ tag: 'count' }, []],
  [{ search: 'seats', difficulty: 'HARD', tag: 'graphs' }, ['1000 seats']],
])('%j finds %j', async (filters, expected) => {
  expect(await titles(filters)).toEqual(expected);
});

test.each([{ search: 'a\0' }, { search: 'a'.repeat(201) }, { tag: '' }])(
  'a bad filter is named (%#)',
  async (filters) => {
    const [field] = Object.keys(filters);
    expect((await search(filters)).error).toMatchObject({ code: 'BAD_USER_INPUT', field });
  },
);

test('pages cover the list once', async () => {
  const found = [];
  for (let page = { hasNextPage: true, endCursor: null }; page.hasNextPage;) {
    const { problems } = (await search({ first: 2, after: page.endCursor })).data;
    found.push(...problems.nodes.map(({ title }) => title));
    page = problems.pageInfo;
  }
  expect(found).toEqual(NEWEST_FIRST);
});

test('tags are listed with their counts, the most common first', async () => {
  expect((await user.data('{ problemTags(first: 2) { name problemCount } }')).problemTags).toEqual([
    { name: 'counting', problemCount: 2 },
    { name: 'graphs', problemCount: 1 },
  ]);
});

test("a bookmark is its owner's alone, and setting or removing it twice does no harm", async () => {
  const problemId = ids['snake_case'];
  const twice = async (name) => {
    await user.did(name, { problemId });
    return (await user.did(name, { problemId }, 'problem { isBookmarked }')).problem.isBookmarked;
  };

  expect(await twice('bookmarkProblem')).toBe(true);
  expect(await titles({ bookmarked: true })).toEqual(['snake_case']);
  expect(await titles({ bookmarked: false, search: 'snake' })).toEqual(['snakeXcase']);
  expect(await titles({ bookmarked: true }, admin)).toEqual([]);
  expect((await askProblem(admin, problemId, 'isBookmarked')).data.problem.isBookmarked).toBe(
    false,
  );

  expect(await twice('unbookmarkProblem')).toBe(false);
  expect(await titles({ bookmarked: true })).toEqual([]);
});

test('a page of problems takes as many statements as one problem', async () => {
  const { database } = server.server.core.services;
  async function statementsFor(first) {
    const spy = jest.spyOn(database.logger, 'logQuery');
    await admin.data(
      `{ problems(first: ${first}) { nodes { isBookmarked testCases { input } } } }`,
    );
    const statements = spy.mock.calls.filter(
      ([sql]) => /problem|test_cases/.test(sql) && !/events/.test(sql),
    );
    spy.mockRestore();
    return statements.length;
  }
  expect(await statementsFor(5)).toBe(await statementsFor(1));
});
