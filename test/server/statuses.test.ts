import { staffedRoom } from '../support/rooms';
import { useServer } from '../support/server';

const server = useServer({ env: { USHER_RATE_LIMITS: 'on' } });
let room;
beforeAll(async () => (room = await staffedRoom(server)));

test.each([
  '{ viewer { id } }',
  '{ a: viewer { id } ...F } fragment F on Query { rooms { totalCount } }',
  '{ viewer { id } __typename @skip(if: true) }',
  'mutation { createRoom(input: { name: "A", mode: PEER }) { __typename } }',
])('signed out, %s is 401 with no data', async (query) => {
  const { status, headers, data, error } = await server.client().send(query);
  expect([status, data, error.code]).toEqual([401, undefined, 'UNAUTHENTICATED']);
  expect(headers.get('www-authenticate')).toBe('Bearer');
});

test('a stranger gets 403 with no data, and is told what is missing', async () => {
  const { status, data, error } = await room.stranger.mutate('lockEditor', { roomId: room.roomId });
  expect([status, data]).toEqual([403, undefined]);
  expect(error).toEqual({
    code: 'FORBIDDEN',
    reason: 'NOT_A_MEMBER',
    scope: 'room',
    capability: 'room:change-phase',
  });
});

test('one root field that passes makes it 200, whatever the token', async () => {
  const { status, data, error } = await server
    .client('junk')
    .send('{ demoAccounts { username } viewer { id } }');
  expect([status, data, error.reason]).toEqual([
    200,
    { demoAccounts: [], viewer: null },
    'TOKEN_INVALID',
  ]);
});

test('a denial below the root is 200', async () => {
  const { status, data, error } = await room.observer.send(
    `{ room(id: "${room.roomId}") { inviteCode } }`,
  );
  expect([status, data, error.code]).toEqual([200, { room: { inviteCode: null } }, 'FORBIDDEN']);
});

test("a resolver's own error is 200, and says where it stands", async () => {
  const { status, data, errors } = await room.host.send('{\n  rooms(first: 101) { totalCount } }');
  expect([status, data]).toEqual([200, { rooms: null }]);
  expect(errors).toMatchObject([
    { locations: [{ line: 2, column: 3 }], extensions: { reason: 'INVALID_PAGE_SIZE' } },
  ]);
});

test('wrong passwords are 200 until the rate limit makes them 429', async () => {
  const login = () => server.client().mutate('login', { identifier: 'nobody', password: 'wrong' });
  for (let i = 0; i < 10; i++) expect((await login()).status).toBe(200);
  const { status, data, headers } = await login();
  expect([status, data]).toEqual([429, undefined]);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
});
