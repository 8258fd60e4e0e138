import { collabUrl, ticketFor, turnedAway, useEditors } from '../../../support/collab';
import { outcome, readRoom, useRooms } from '../../../support/rooms';
import { eventually, PASSWORD, useServer } from '../../../support/server';

const server = useServer();
const replica = useServer(() => ({ env: { DATABASE_URL: server.databaseUrl } }));
const hurried = useServer(() => ({
  env: { DATABASE_URL: server.databaseUrl, USHER_ACCESS_TOKEN_SECONDS: '3' },
}));
const newRoom = useRooms(server);
const { connect, open } = useEditors();

const textOf = async (client, roomId) =>
  (await readRoom(client, roomId, 'code { text }')).code.text;
const INVALID = { closed: '4401 TICKET_INVALID', messages: 0 };

describe('a ticket', () => {
  test('is only for those who may view the code', async () => {
    const { roomId, stranger } = await newRoom();
    const asked = stranger.mutate('createCollabTicket', { roomId });
    expect(await outcome(asked)).toBe('FORBIDDEN/NOT_A_MEMBER');
  });

  test('opens its own room, and nothing else opens any', async () => {
    const [{ roomId, host }, other] = [await newRoom(), await newRoom()];
    const ticket = await ticketFor(host, roomId);

    for (const rest of [
      `${other.roomId}?ticket=${ticket}`,
      `no-room?ticket=${ticket}`,
      `${roomId}?ticket=${host.token}`,
      `${roomId}?ticket=${ticket}&ticket=${ticket}`,
      `${roomId}?ticket=%00`,
      roomId,
    ]) {
      expect(await turnedAway(`${collabUrl(server)}/${rest}`)).toEqual(INVALID);
    }
    const asBearer = server.client(ticket).send('{ viewer { id } }');
    expect(await outcome(asBearer)).toBe('UNAUTHENTICATED/TOKEN_INVALID');
  });

  test('holds no permission: after a kick it gets not one message', async () => {
    const { roomId, host, observer } = await newRoom();
    const ticket = await ticketFor(observer, roomId);
    await host.did('kickParticipant', { roomId, userId: observer.id });

    const result = await turnedAway(`${collabUrl(server)}/${roomId}?ticket=${ticket}`);

    expect(result).toEqual({ closed: '4403 NOT_A_MEMBER', messages: 0 });
  });

  test('ends with its access token, on an open socket too', async () => {
    const { roomId, observer } = await newRoom();
    const input = { identifier: observer.username, password: PASSWORD };
    const { accessToken } = await hurried.client().did('login', input, 'accessToken');
    const editor = await open(hurried.client(accessToken), roomId);

    expect(await editor.closed).toBe('4401 TOKEN_EXPIRED');
    expect(await connect(server, roomId, editor.ticket).opened).toBe('4401 TOKEN_EXPIRED');
  });

  test('reaches no log, no audit event and no table', async () => {
    const { roomId, observer } = await newRoom();
    const editor = await open(observer, roomId);
    editor.type('refused');
    await editor.closed;
    await fetch(`${server.url}/collab/${roomId}?ticket=${editor.ticket}`);
    const { ticket: unused } = await open(observer, roomId);

    const kept = JSON.stringify([
      server.logs,
      await server.events(),
      await server.sql('SELECT * FROM collab_tickets'),
    ]);
    expect(kept).toContain(roomId);
    for (const ticket of [editor.ticket, unused]) expect(kept).not.toContain(ticket);
  });
});

describe.each([
  ['a lock', 'lockEditor', () => ({}), 'EDITOR_LOCKED'],
  [
    'a new role',
    'assignParticipantRole',
    ({ id }) => ({ userId: id, role: 'OBSERVER' }),
    'MISSING_CAPABILITY',
  ],
  ["the room's end", 'changeRoomPhase', () => ({ phase: 'FINISHED' }), 'ROOM_FINISHED'],
])('after %s on another replica', (_, mutation, inputFor, reason) => {
  test('the next key is refused, reaches nobody, and voids its ticket', async () => {
    const { roomId, host, candidate, observer } = await newRoom();
    await host.did('changeRoomPhase', { roomId, phase: 'WARMUP' });
    const [typist, watcher] = [
      await open(candidate, roomId, replica),
      await open(observer, roomId),
    ];
    typist.type('before');
    await watcher.shows('before');

    await host.did(mutation, { roomId, ...inputFor(candidate) });
    typist.type(' after');

    expect(await typist.closed).toBe(`4403 ${reason}`);
    expect(await connect(server, roomId, typist.ticket, typist.doc).opened).toBe(INVALID.closed);
    const fresh = await open(candidate, roomId);
    expect([await textOf(host, roomId), watcher.text, fresh.text]).toEqual(Array(3).fill('before'));
    const events = await replica.events(`type LIKE '%.editCode.%' AND scope_id = $1`, [roomId]);
    expect(events.map(({ type, user_id }) => [type, user_id])).toEqual([
      ['room.editCode.approved', candidate.id],
      ['room.editCode.rejected', candidate.id],
    ]);
  });
});

test('an observer cannot delete either, and types once they are given a seat', async () => {
  const { roomId, host, observer } = await newRoom();
  await host.did('editCode', { roomId, text: 'keep' });
  const [first, second] = [await open(observer, roomId), await open(observer, roomId)];

  first.code.delete(0, 4);
  expect(await first.closed).toBe('4403 MISSING_CAPABILITY');
  await host.did('assignParticipantRole', {
    roomId,
    userId: observer.id,
    role: 'CANDIDATE',
    swap: true,
  });
  second.type('!');

  await eventually(async () => expect(await textOf(host, roomId)).toBe('keep!'));
});

test('what was typed before a lock, and sent with a later sync, is refused', async () => {
  const { roomId, host, candidate } = await newRoom();
  const editor = await open(candidate, roomId);
  editor.provider.disconnect();
  editor.type('late');
  await host.did('lockEditor', { roomId });

  const again = connect(server, roomId, editor.ticket, editor.doc);

  expect(await again.closed).toBe('4403 EDITOR_LOCKED');
  expect(await textOf(host, roomId)).toBe('');
});

test.each([
  [
    'a kick',
    '4403 NOT_A_MEMBER',
    ({ host, roomId }, { id }) => host.did('kickParticipant', { roomId, userId: id }),
  ],
  ['leaving', '4403 NOT_A_MEMBER', ({ roomId }, person) => person.did('leaveRoom', { roomId })],
  [
    'a ban',
    '4401 ACCOUNT_BANNED',
    async (_, { id }) =>
      (await server.account('ADMIN')).did('banUser', { userId: id, reason: 'Spam' }),
  ],
])(
  '%s closes a quiet socket on another replica, which gets no later key',
  async (_, closed, act) => {
    const [{ roomId, inviteCode, host }, observer] = [await newRoom(), await server.account()];
    await observer.did('joinRoom', { inviteCode });
    const [watcher, typist] = [await open(observer, roomId, replica), await open(host, roomId)];

    await act({ host, roomId }, observer);
    typist.type('secret');

    expect(await watcher.closed).toBe(closed);
    await eventually(async () => expect(await textOf(host, roomId)).toBe('secret'));
    expect(watcher.text).toBe('');
  },
);

test('a socket that has missed the news of a kick still gets no later key', async () => {
  const { roomId, host, observer } = await newRoom();
  const watcher = await open(observer, roomId);

  await server.sql(`UPDATE participants SET state = 'KICKED' WHERE room_id = $1 AND user_id = $2`, [
    roomId,
    observer.id,
  ]);
  await host.did('editCode', { roomId, text: 'secret' });

  expect([await watcher.closed, watcher.text]).toEqual(['4403 NOT_A_MEMBER', '']);
});

test('no key commits after the lock that it races with', async () => {
  const { roomId, host, candidate } = await newRoom();
  const typist = await open(candidate, roomId, replica);
  const typing = setInterval(() => typist.type('x'), 2);
  try {
    await eventually(async () => expect(await textOf(host, roomId)).not.toBe(''));
    const { room } = await host.did('lockEditor', { roomId }, 'room { code { text } }');

    expect(await typist.closed).toBe('4403 EDITOR_LOCKED');
    expect(await textOf(host, roomId)).toBe(room.code.text);
  } finally {
    clearInterval(typing);
  }
});
