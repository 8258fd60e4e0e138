import { Client } from 'pg';
import { newRoom, outcome, readRoom, useRooms } from '../../support/rooms';
import { eventually, useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

async function tally(responses) {
  const counts = {};
  for (const result of await Promise.all(responses.map(outcome)))
    counts[result] = (counts[result] ?? 0) + 1;
  return counts;
}

/** Starts each request while a table's row is held, waits until it blocks, and then lets go. */
async function queuedBehind(lock, roomId, requests) {
  const holder = new Client(server.databaseUrl);
  await holder.connect();
  const started = [];
  try {
    await holder.query('BEGIN');
    await holder.query(lock, [roomId]);
    for (const request of requests) {
      started.push(outcome(request()));
      await eventually(async () => {
        const waiting = await server.sql(
          `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
        );
        expect(waiting).toHaveLength(started.length);
      });
    }
  } finally {
    await holder.end();
  }
  return Promise.all(started);
}

describe('20 concurrent joins', () => {
  let crowd;
  beforeAll(async () => (crowd = await Promise.all(times(20, () => server.account()))), 60_000);

  test('for one seat have exactly one winner', async () => {
    const { inviteCode } = await newRoom((await staffed()).host);
    const joins = crowd.map((who) => who.mutate('joinRoom', { inviteCode, role: 'CANDIDATE' }));
    expect(await tally(joins)).toEqual({ ok: 1, 'CONFLICT/ROLE_TAKEN': 19 });
  });

  test('fill a room up to maxParticipants', async () => {
    const { host } = await staffed();
    const { roomId, inviteCode } = await newRoom(host, { maxParticipants: 4 });
    const joins = crowd.map((who) => who.mutate('joinRoom', { inviteCode }));
    expect(await tally(joins)).toEqual({ ok: 3, 'CONFLICT/ROOM_FULL': 17 });
    const { participants } = await readRoom(host, roomId, 'participants { nodes { role } }');
    expect(participants.nodes.map(({ role }) => role).sort()).toEqual([
      'CANDIDATE',
      'INTERVIEWER',
      'OBSERVER',
      'OBSERVER',
    ]);
  });
});

test('an edit that arrives while a kick is being written is refused', async () => {
  const { roomId, host, candidate } = await staffed();
  const results = await queuedBehind(
    'SELECT FROM participants WHERE room_id = $1 FOR UPDATE',
    roomId,
    [
      () => host.mutate('kickParticipant', { roomId, userId: candidate.id }),
      () => candidate.mutate('editCode', { roomId, text: 'late' }),
    ],
  );
  expect(results).toEqual(['ok', 'FORBIDDEN/NOT_A_MEMBER']);
  expect(await readRoom(host, roomId, 'code { version }')).toEqual({ code: { version: 0 } });
});

test('a kick waits for an edit that has been allowed', async () => {
  const { roomId, host, candidate } = await staffed();
  const results = await queuedBehind(
    'SELECT FROM room_code WHERE room_id = $1 FOR UPDATE',
    roomId,
    [
      () => candidate.mutate('editCode', { roomId, text: 'in time' }),
      () => host.mutate('kickParticipant', { roomId, userId: candidate.id }),
    ],
  );
  expect(results).toEqual(['ok', 'ok']);
});

test('no edit commits after the kick that it races', async () => {
  for (let round = 0; round < 5; round++) {
    const { roomId, host, candidate } = await staffed();
    const edit = () => candidate.mutate('editCode', { roomId, text: 'x' });
    const edits = times(4, edit);
    const kick = host.did(
      'kickParticipant',
      { roomId, userId: candidate.id },
      'room { code { version } }',
    );
    const { ok = 0 } = await tally([...edits, ...times(4, edit)]);
    expect((await kick).room.code.version).toBe(ok);
  }
});

test('of concurrent edits from one version, one wins', async () => {
  const { roomId, host } = await staffed();
  const edits = times(8, (n) =>
    host.mutate('editCode', { roomId, text: `${n}`, expectedVersion: 0 }),
  );
  expect(await tally(edits)).toEqual({ ok: 1, 'CONFLICT/VERSION_MISMATCH': 7 });
});

test('a mutation sees the role change made by the one before it', async () => {
  const { roomId, host } = await staffed();
  const edit = `editCode(input: { roomId: "${roomId}", text: "x" }) { code { version } }`;
  const become = (role) =>
    `assignParticipantRole(input: { roomId: "${roomId}", userId: "${host.id}", role: ${role} }) { room { myRole } }`;
  const { data, error } = await host.send(
    `mutation { a: ${edit} b: ${become('OBSERVER')} c: ${edit} d: ${become('INTERVIEWER')} e: ${edit} }`,
  );
  expect(data).toEqual({
    a: { code: { version: 1 } },
    b: { room: { myRole: 'OBSERVER' } },
    c: null,
    d: { room: { myRole: 'INTERVIEWER' } },
    e: { code: { version: 2 } },
  });
  expect(error).toMatchObject({ reason: 'MISSING_CAPABILITY', capability: 'code:edit' });
});

describe('with a pool of 2', () => {
  const small = useServer({ env: { USHER_POOL_SIZE: '2' } });
  const staffedOnSmall = useRooms(small);

  test('10 allowed and 10 denied edits at once all finish', async () => {
    const { roomId, candidate, observer } = await staffedOnSmall();
    const edits = times(20, (n) =>
      (n % 2 ? candidate : observer).mutate('editCode', { roomId, text: 'x' }, 'code { version }'),
    );
    expect(await tally(edits)).toEqual({ ok: 10, 'FORBIDDEN/MISSING_CAPABILITY': 10 });
  });
});
