import { askRoom, newRoom, outcome, readRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

const PAGE = 'totalCount pageInfo { hasNextPage endCursor }';

async function pagesOf(load) {
  const pages = [];
  for (let after = null, hasNextPage = true; hasNextPage;) {
    const { nodes, pageInfo } = await load(`first: 2, after: ${JSON.stringify(after)}`);
    pages.push(nodes.map(({ value }) => value));
    ({ endCursor: after, hasNextPage } = pageInfo);
  }
  return pages;
}

test('rooms made in the same instant page without gaps, and only the own ones count', async () => {
  await staffed();
  const host = await server.account();
  const ids = [];
  for (let n = 0; n < 4; n++) ids.push((await newRoom(host)).roomId);
  await server.sql('UPDATE rooms SET created_at = now() WHERE host_id = $1', [host.id]);
  const load = async (page) =>
    (await host.data(`{ rooms(${page}) { nodes { value: id } ${PAGE} } }`)).rooms;
  ids.sort().reverse();
  expect(await pagesOf(load)).toEqual([ids.slice(0, 2), ids.slice(2)]);
  expect(await load('first: 0')).toEqual({
    nodes: [],
    totalCount: 4,
    pageInfo: { hasNextPage: true, endCursor: null },
  });
});

test('participants page in the order of joining, and messages in either order', async () => {
  const { roomId, host } = await staffed();
  for (const text of 'abc') await host.did('sendChatMessage', { roomId, text });
  const list = (name, value, more = '') =>
    pagesOf(async (page) => {
      const room = await readRoom(
        host,
        roomId,
        `${name}(${page} ${more}) { nodes { value: ${value} } ${PAGE} }`,
      );
      expect(room[name].totalCount).toBe(3);
      return room[name];
    });
  expect(await list('participants', 'role')).toEqual([['INTERVIEWER', 'CANDIDATE'], ['OBSERVER']]);
  expect(await list('messages', 'text')).toEqual([['a', 'b'], ['c']]);
  expect(await list('messages', 'text', 'newestFirst: true')).toEqual([['c', 'b'], ['a']]);
});

test.each(['rooms', 'participants', 'messages'])(
  '%s refuses bad cursors and sizes',
  async (name) => {
    const { roomId, host } = await staffed();
    const ask = (page) => {
      const field = `${name}(${page}) { totalCount }`;
      return outcome(name === 'rooms' ? host.send(`{ ${field} }`) : askRoom(host, roomId, field));
    };
    const time = '2026-01-01T00:00:00.000Z';
    const wellEncoded = [
      ['another list', [time, roomId]],
      [name, [time, 'x']],
      [name, ['2026-02-30T00:00:00.000Z', roomId]],
      [name, ['0000-01-01T00:00:00.000Z', roomId]],
      [name, 2 ** 31],
      [name, 1.5],
      [name, null],
    ].map((content) => Buffer.from(JSON.stringify(content)).toString('base64url'));
    for (const after of ['', 'nonsense', '\0', ...wellEncoded]) {
      expect(await ask(`after: ${JSON.stringify(after)}`)).toBe('BAD_USER_INPUT/INVALID_CURSOR');
    }
    for (const first of [-1, 101])
      expect(await ask(`first: ${first}`)).toBe('BAD_USER_INPUT/INVALID_PAGE_SIZE');
  },
);
