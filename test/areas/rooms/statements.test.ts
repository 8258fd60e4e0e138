import { newRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

/** The response, and the statements behind it. Audit rows are written later, in batches. */
async function watched(client, query) {
  const { database, auditLog } = server.server.core.services;
  await auditLog.flush();
  const spy = jest.spyOn(database.logger, 'logQuery');
  try {
    const response = await client.send(query);
    const statements = spy.mock.calls
      .map(([sql]) => sql)
      .filter((sql) => !/INTO "?events/.test(sql));
    return { ...response, statements };
  } finally {
    spy.mockRestore();
  }
}

test('100 rooms with guarded fields, hosts and participants take as many statements as 1', async () => {
  const { host, candidate } = await staffed();
  await Promise.all(
    Array.from({ length: 100 }, async () => {
      const { roomId, inviteCode } = await newRoom(host);
      await candidate.did('joinRoom', { inviteCode });
      await candidate.did('sendChatMessage', { roomId, text: 'Hello' });
    }),
  );
  const list = (first) =>
    watched(
      host,
      `{ rooms(first: ${first}) { nodes {
        inviteCode myRole myCapabilities code { version } host { id username }
        participants { totalCount nodes { role user { id username } } }
        messages(first: 5) { totalCount nodes { text } }
      } } }`,
    );

  const [one, hundred] = [await list(1), await list(100)];

  expect(hundred.errors).toBeUndefined();
  expect(hundred.data.rooms.nodes.map((room) => room.participants.nodes.length)).toEqual(
    Array(100).fill(2),
  );
  expect(one.statements.length).toBeGreaterThan(3);
  expect(hundred.statements).toHaveLength(one.statements.length);
}, 60_000);

test('aliased rooms get their own verdicts from one membership query', async () => {
  const { roomId: own, host, candidate } = await staffed();
  const { roomId: foreign } = await newRoom(host);
  const { data, errors, statements } = await watched(
    candidate,
    `{ a: room(id: "${own}") { myRole code { text } } b: room(id: "${foreign}") { id } c: room(id: "x") { id } }`,
  );
  expect(data).toEqual({ a: { myRole: 'CANDIDATE', code: { text: '' } }, b: null, c: null });
  expect(errors.map(({ extensions }) => extensions.reason)).toEqual([
    'NOT_A_MEMBER',
    'NOT_A_MEMBER',
  ]);
  expect(statements.filter((sql) => sql.includes('JOIN participants'))).toHaveLength(1);
});
