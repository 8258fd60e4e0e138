import { useServer } from '../../support/server';
import {
  complete,
  newWorkspace,
  note,
  PATIENT,
  propose,
  readWorkspace,
  useWorkspaces,
} from './support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

test('a search needs every word, takes none as a pattern, and stays in its workspace', async () => {
  const { workspaceId, owner } = await staffed();
  for (const input of [
    note(workspaceId, { title: 'Budget', content: 'Up 5% this Year' }),
    note(workspaceId, { title: 'Year plan', type: 'task' }),
    note(await newWorkspace(owner), { title: 'Foreign year' }),
    note(undefined, { title: 'Personal year' }),
  ]) {
    await complete(owner, 'createEntity', input);
  }
  const find = async (filter) => {
    const { entities } = await readWorkspace(
      owner,
      workspaceId,
      `entities(${filter}) { totalCount nodes { title } }`,
    );
    expect(entities.totalCount).toBe(entities.nodes.length);
    return entities.nodes.map(({ title }) => title);
  };

  expect(await find('search: "YEAR"')).toEqual(['Year plan', 'Budget']);
  expect(await find('search: " year  budget"')).toEqual(['Budget']);
  expect(await find('search: "%"')).toEqual(['Budget']);
  expect(await find('search: "foreign"')).toEqual([]);
  expect(await find('search: "", type: "task"')).toEqual(['Year plan']);
  expect(await owner.data('{ personalEntities(search: "year") { nodes { title } } }')).toEqual({
    personalEntities: { nodes: [{ title: 'Personal year' }] },
  });
});

test('a conversation pages in both directions', async () => {
  const { workspaceId, editor } = await staffed();
  for (const text of 'abcde')
    await complete(editor, 'createConversationMessage', { workspaceId, text });
  const read = async (newestFirst, after = null) => {
    const { page } = await readWorkspace(
      editor,
      workspaceId,
      `page: conversationMessages(first: 2, newestFirst: ${newestFirst}, after: ${JSON.stringify(after)}) {
        nodes { text } pageInfo { hasNextPage endCursor }
      }`,
    );
    const { hasNextPage, endCursor } = page.pageInfo;
    const texts = page.nodes.map(({ text }) => text).join('');
    return [texts, ...(hasNextPage ? await read(newestFirst, endCursor) : [])];
  };

  expect(await read(false)).toEqual(['ab', 'cd', 'e']);
  expect(await read(true)).toEqual(['ed', 'cb', 'a']);
});

async function statementsFor(client, query) {
  const spy = jest.spyOn(server.server.core.services.database.logger, 'logQuery');
  try {
    const data = await client.data(query);
    return { data, count: spy.mock.calls.filter(([sql]) => !sql.includes('INTO events')).length };
  } finally {
    spy.mockRestore();
  }
}

test('a page of workspaces takes as many statements as one', async () => {
  const owner = await server.account();
  for (let made = 0; made < 12; made++)
    await complete(owner, 'createEntity', note(await newWorkspace(owner)));
  const list = (first) =>
    statementsFor(
      owner,
      `{ workspaces(first: ${first}) { totalCount nodes {
        myRole entities { totalCount nodes { title } } members { nodes { role } }
        settings { nodes { key } } conversationMessages { nodes { text } }
      } } }`,
    );
  const [one, all] = [await list(1), await list(100)];

  expect(all.data.workspaces.totalCount).toBe(12);
  expect(all.data.workspaces.nodes).toEqual(Array(12).fill(one.data.workspaces.nodes[0]));
  expect(all.count).toBe(one.count);
});

test("a page of others' proposals takes as many statements as one", async () => {
  const { workspaceId, owner, editor } = await staffed();
  for (let made = 0; made < 12; made++) await propose(owner, 'createEntity', note(workspaceId));
  const list = (first) =>
    statementsFor(
      editor,
      `{ proposals(workspaceId: "${workspaceId}", first: ${first}) { nodes { after events { type } } } }`,
    );
  const [one, all] = [await list(1), await list(100)];

  expect(all.data.proposals.nodes).toHaveLength(12);
  expect(all.count).toBe(one.count);
});
