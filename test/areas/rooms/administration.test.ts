import { randomUUID } from 'node:crypto';
import { askRoom, newRoom, outcome, readRoom, useRooms } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));

describe('joinAnyRoom', () => {
  const join = (roomId) => outcome(admin.mutate('joinAnyRoom', { roomId }));

  test("admits as an observer though a seat is free, and gives only an observer's rights", async () => {
    const { roomId } = await newRoom((await staffed()).host);
    expect(await outcome(askRoom(admin, roomId, 'id'))).toBe('FORBIDDEN/NOT_A_MEMBER');

    const { room } = await admin.did('joinAnyRoom', { roomId }, 'room { myRole myCapabilities }');

    expect(room.myRole).toBe('OBSERVER');
    expect(room.myCapabilities.toSorted()).toEqual([
      'chat:send',
      'code:view',
      'recording:replay',
      'whiteboard:view',
    ]);
  });

  test('needs consent for a room that is being recorded', async () => {
    const { host } = await staffed();
    const { roomId } = await newRoom(host);
    await host.did('consentToRecording', { roomId });
    await host.did('startRecording', { roomId });

    expect(await join(roomId)).toBe('FORBIDDEN/RECORDING_CONSENT_REQUIRED');
    expect(await outcome(admin.mutate('joinAnyRoom', { roomId, consentToRecording: true }))).toBe(
      'ok',
    );
  });

  test('is refused after a kick, and by a full, finished or unknown room', async () => {
    const { roomId, host } = await staffed();
    const [full, finished] = [await newRoom(host, { maxParticipants: 1 }), await newRoom(host)];
    await host.did('changeRoomPhase', { roomId: finished.roomId, phase: 'FINISHED' });
    await join(roomId);
    await host.did('kickParticipant', { roomId, userId: admin.id });

    expect(await join(roomId)).toBe('FORBIDDEN/KICKED');
    expect(await join(full.roomId)).toBe('CONFLICT/ROOM_FULL');
    expect(await join(finished.roomId)).toBe('FORBIDDEN/ROOM_FINISHED');
    for (const id of [randomUUID(), 'x']) expect(await join(id)).toBe('NOT_FOUND/ROOM_NOT_FOUND');
  });
});

test('forceCloseRoom finishes a room and stops its timer, without letting the admin in', async () => {
  const { roomId, host, candidate } = await staffed();
  for (const phase of ['WARMUP', 'CODING']) await host.did('changeRoomPhase', { roomId, phase });
  const close = () => admin.did('forceCloseRoom', { roomId }, 'room { status host { id } }');
  const closed = { room: { status: 'FINISHED', host: { id: host.id } } };

  expect([await close(), await close()]).toEqual([closed, closed]);

  expect(await readRoom(host, roomId, 'timer { isRunning }')).toEqual({
    timer: { isRunning: false },
  });
  expect(await outcome(candidate.mutate('editCode', { roomId, text: '' }))).toBe(
    'FORBIDDEN/ROOM_FINISHED',
  );
  expect(await outcome(askRoom(admin, roomId, 'id'))).toBe('FORBIDDEN/NOT_A_MEMBER');
  expect(
    await server.events(`type = 'room.forceCloseRoom.approved' AND scope_id = $1`, [roomId]),
  ).toHaveLength(2);
});

describe('allRooms', () => {
  const ALL = `query ($filter: RoomFilter, $first: Int, $after: String) {
    allRooms(filter: $filter, first: $first, after: $after) {
      totalCount nodes { name } pageInfo { endCursor }
    }
  }`;
  const names = ({ allRooms }) => allRooms.nodes.map(({ name }) => name);

  let host;
  beforeAll(async () => {
    host = await server.account();
    await newRoom(host, { name: '100% Élan' });
    await newRoom(host, { name: "Ada's_room", mode: 'AI' });
    await admin.did('forceCloseRoom', { roomId: (await newRoom(host, { name: 'Over' })).roomId });
  });

  test.each([
    [{}, ['Over', "Ada's_room", '100% Élan']],
    [{ search: '%' }, ['100% Élan']],
    [{ search: 'élan' }, ['100% Élan']],
    [{ search: "'s_" }, ["Ada's_room"]],
    [{ mode: 'AI' }, ["Ada's_room"]],
    [{ status: 'FINISHED' }, ['Over']],
    [{ hostId: 'nobody' }, []],
  ])("of one host's rooms, the filter %j finds %j", async (filter, expected) => {
    const data = await admin.data(ALL, { filter: { hostId: host.id, ...filter } });

    expect(names(data)).toEqual(expected);
    expect(data.allRooms.totalCount).toBe(expected.length);
  });

  test('goes on from a cursor', async () => {
    const { pageInfo } = (await admin.data(ALL, { first: 2 })).allRooms;

    expect(names(await admin.data(ALL, { first: 1, after: pageInfo.endCursor }))).toEqual([
      '100% Élan',
    ]);
  });

  test('is refused to a USER', async () => {
    expect((await host.send(ALL)).error.capability).toBe('platform:view-analytics');
  });
});

describe('the overview', () => {
  const fresh = useServer();
  const OVERVIEW = `query ($since: DateTime) { platformOverview(since: $since) {
    accounts { active banned deleted recent }
    rooms { waiting underWay finished recent participants }
    verdicts { approved rejected failed }
  } }`;

  test('counts accounts, rooms and verdicts', async () => {
    const [root, host, banned, gone] = await Promise.all(
      ['ADMIN', 'USER', 'USER', 'USER'].map((role) => fresh.account(role)),
    );
    await Promise.all([newRoom(host), newRoom(host), newRoom(banned)]);
    const { roomId } = await newRoom(host, { mode: 'AI' });
    await host.did('changeRoomPhase', { roomId, phase: 'WARMUP' });
    await root.did('banUser', { userId: banned.id });
    await gone.did('deleteAccount', { password: PASSWORD });
    await host.mutate('banUser', { userId: root.id });
    await host.mutate('pauseTimer', { roomId });

    expect((await root.data(OVERVIEW)).platformOverview).toEqual({
      accounts: { active: 2, banned: 1, deleted: 1, recent: 4 },
      rooms: { waiting: 2, underWay: 1, finished: 1, recent: 4, participants: 3 },
      verdicts: { approved: 12, rejected: 1, failed: 1 },
    });
    expect(
      (await root.data(OVERVIEW, { since: '2999-01-01T00:00:00Z' })).platformOverview,
    ).toMatchObject({
      accounts: { active: 2, recent: 0 },
      rooms: { waiting: 2, recent: 0 },
      verdicts: { approved: 0, rejected: 0, failed: 0 },
    });
  });
});
