import { useServer } from '../../../support/server';
import { useInterviews } from './support';

const server = useServer();
const interview = useInterviews(server);

const newestFirst = [];
let room;

beforeAll(async () => {
  for (let count = 0; count < 5; count++) {
    room = await interview();
    await room.do('editCode', { text: `code ${count}` });
    await room.choose();
    newestFirst.unshift((await room.enter('WARMUP', 'FINISHED')).sessionId);
  }
}, 60_000);

async function walk(readPage) {
  const nodes = [];
  for (let page; !page || page.pageInfo.hasNextPage; nodes.push(...page.nodes)) {
    const after = JSON.stringify(page?.pageInfo.endCursor ?? null);
    page = await readPage(`(first: 2, after: ${after})`, 'pageInfo { hasNextPage endCursor }');
  }
  return nodes;
}

test.each([
  ['sessions', 'candidate', 'id'],
  ['reports', 'candidate', 'sessionId'],
  ['allSessions', 'admin', 'id'],
  ['allReports', 'admin', 'sessionId'],
])('the pages of %s give each item once, newest first', async (field, caller, id) => {
  const nodes = await walk(
    async (args, info) =>
      (await room[caller].data(`{ ${field}${args} { ${info} nodes { ${id} } } }`))[field],
  );
  expect(nodes.map((node) => node[id])).toEqual(newestFirst);
});

test('the pages of a timeline give each event once, oldest first', async () => {
  const nodes = await walk(
    async (args, info) =>
      (await room.session(`timeline${args} { ${info} nodes { position } }`)).timeline,
  );
  expect(nodes.map(({ position }) => position)).toEqual([1, 2, 3, 4, 5, 6]);
});

test('a page of sessions with all that hangs on them takes as many statements as one', async () => {
  const { database, auditLog } = server.server.core.services;
  async function read(first) {
    await auditLog.flush();
    const spy = jest.spyOn(database.logger, 'logQuery');
    const { sessions } = await room.candidate.data(`{ sessions(first: ${first}) { nodes {
      myRole myCapabilities myFeedback { comment }
      participants { totalCount nodes { role } }
      timeline(first: 10) { totalCount nodes { kind } }
      snapshots(first: 1) { nodes { text } }
      report { scores { overall } problems { passed } }
    } } }`);
    const statements = spy.mock.calls.filter(([sql]) => !/INTO "?events/.test(sql)).length;
    spy.mockRestore();
    return { statements, texts: sessions.nodes.map(({ snapshots }) => snapshots.nodes[0].text) };
  }

  const [one, five] = [await read(1), await read(5)];
  expect(five.texts).toEqual(['code 4', 'code 3', 'code 2', 'code 1', 'code 0']);
  expect(one.statements).toBeGreaterThan(5);
  expect(five.statements).toBe(one.statements);
});
