import { askRoom, outcome, readRoom, useRooms } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { draw } from '../whiteboard/support';
import { askRecording, readEvents, readState, record, replay, stopReasons } from './support';

const server = useServer();
const staffed = useRooms(server);

/** Edits, draws and chats, all at once. */
async function work({ roomId, host, candidate, observer }, mark) {
  const [kept, removed] = [await draw(host, roomId), await draw(candidate, roomId)];
  await Promise.all([
    ...['😀', '😁 "\\u0000" é', '', '🨀\r\n'].map((text, n) =>
      [host, candidate][n % 2].did('editCode', { roomId, text: `// ${mark}\n${text}\nend` }),
    ),
    candidate.did('updateShape', { roomId, shapeId: kept.id, text: mark }),
    host.did('removeShape', { roomId, shapeId: removed.id }),
    ...[host, observer].map((who) => who.did('sendChatMessage', { roomId, text: mark })),
  ]);
}

test("a replay leads from the room's state at the start to its final state", async () => {
  const room = await staffed();
  const { roomId, host, observer } = room;
  await work(room, 'before');
  const atStart = await readState(observer, roomId);
  const id = await record(room);
  await host.did('removeShape', { roomId, shapeId: atStart.shapes[0].id });
  await work(room, 'during');
  await work(room, 'later');
  await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });

  const events = await readEvents(observer, roomId, id, 7);

  const initial = events.filter(({ isInitial }) => isInitial);
  expect(events.slice(0, 4)).toEqual(initial);
  expect(initial).toMatchObject(Array(4).fill({ elapsedSeconds: 0, author: null }));
  expect(replay(initial)).toEqual(atStart);
  expect(replay(events)).toEqual(await readState(observer, roomId));
  expect(events.map(({ position }) => position)).toEqual(
    Array.from({ length: 25 }, (_, n) => n + 1),
  );
});

test('each event says who made it, and how long after the start', async () => {
  const room = await staffed();
  const { roomId, host, candidate, observer } = room;
  const id = await record(room);
  await candidate.did('editCode', { roomId, text: 'one' });
  await server.sql(
    `UPDATE recordings SET started_at = started_at - '1 hour'::interval WHERE id = $1`,
    [id],
  );
  await draw(host, roomId);
  await observer.did('sendChatMessage', { roomId, text: 'three' });
  const { recording } = await host.did(
    'stopRecording',
    { roomId },
    'recording { startedAt stoppedAt events { totalCount } }',
  );

  const [, ...events] = await readEvents(host, roomId, id);

  expect(recording.events.totalCount).toBe(4);
  expect(events.map(({ author }) => author.id)).toEqual([candidate.id, host.id, observer.id]);
  const length = (Date.parse(recording.stoppedAt) - Date.parse(recording.startedAt)) / 1000;
  const [first, ...later] = events.map(({ elapsedSeconds }) => elapsedSeconds);
  const times = [0, first, 3600, ...later, length];
  expect(times).toEqual(times.toSorted((a, b) => a - b));
});

test('what follows a stop, fails, or happens in another room is not recorded', async () => {
  const [room, other] = [await staffed(), await staffed()];
  const { roomId, host, observer } = room;
  const first = await record(room);
  await work(room, 'recorded');
  await work(other, 'elsewhere');
  await host.mutate('editCode', { roomId, text: 'stale', expectedVersion: 0 });
  const atStop = await readState(host, roomId);
  await observer.did('withdrawRecordingConsent', { roomId });
  await work(room, 'private');
  const second = await record(room);
  await host.did('editCode', { roomId, text: '// private\nand more\nend' });

  expect(replay(await readEvents(host, roomId, first))).toEqual(atStop);
  expect(replay(await readEvents(host, roomId, second))).toEqual(await readState(host, roomId));

  const page = async (args) => {
    const selection = `recordings(${args}) { totalCount nodes { id } pageInfo { endCursor } }`;
    return (await readRoom(host, roomId, selection)).recordings;
  };
  const newest = await page('first: 1');
  expect(newest).toMatchObject({ totalCount: 2, nodes: [{ id: second }] });
  expect((await page(`after: "${newest.pageInfo.endCursor}"`)).nodes).toEqual([{ id: first }]);
});

describe('who may replay', () => {
  test('every participant, and a host who has left, but no stranger or kicked one', async () => {
    const room = await staffed();
    const { roomId, host, candidate, observer, stranger } = room;
    const id = await record(room);
    await work(room, 'recorded');
    const events = await readEvents(observer, roomId, id);
    await host.did('kickParticipant', { roomId, userId: observer.id });
    await host.did('leaveRoom', { roomId });

    for (const who of [host, candidate]) expect(await readEvents(who, roomId, id)).toEqual(events);
    for (const who of [observer, stranger]) {
      expect((await askRecording(who, roomId, id, 'id')).error).toMatchObject({
        reason: 'NOT_A_MEMBER',
        capability: 'recording:replay',
      });
      expect(await outcome(askRoom(who, roomId, 'recordings { totalCount }'))).toBe(
        'FORBIDDEN/NOT_A_MEMBER',
      );
    }
  });

  test("another room's recording is as unknown as one that never was", async () => {
    const [own, other] = [await staffed(), await staffed()];
    const foreign = await record(other);
    await own.stranger.did('joinRoom', { inviteCode: own.inviteCode });
    for (const id of [foreign, own.roomId, 'x']) {
      const { data, errors } = await askRecording(own.stranger, own.roomId, id, 'id');
      expect({ data, errors }).toEqual({ data: { recording: null } });
    }
  });
});

describe('storage', () => {
  test('a keystroke in 256 KB of code is stored as that keystroke', async () => {
    const room = await staffed();
    const { roomId, candidate } = room;
    const half = 'let x = 1;\n'.repeat(11_900);
    await candidate.did('editCode', { roomId, text: half + half });
    const id = await record(room);
    for (const typed of ['y', 'y', 'z'])
      await candidate.did('editCode', { roomId, text: half + typed + half });

    const [, ...edits] = await readEvents(candidate, roomId, id);

    expect(edits.map(({ change }) => change)).toMatchObject([
      { offset: half.length, deleteCount: 0, insert: 'y' },
      { offset: half.length, deleteCount: 1, insert: 'z' },
    ]);
  });

  test("a change past the room's allowance goes ahead, and stops the recording", async () => {
    const room = await staffed();
    const { roomId, host, candidate } = room;
    const id = await record(room);
    await server.sql('UPDATE recordings SET bytes_left = 3000 WHERE id = $1', [id]);
    await candidate.did('editCode', { roomId, text: 'a'.repeat(2000) });
    const stream = host.stream(
      `subscription { roomChanged(roomId: "${roomId}") { isBeingRecorded } }`,
    );
    await server.listening(`room:${roomId}`, 2);

    await candidate.did('editCode', { roomId, text: 'b'.repeat(2000) });

    expect((await stream.next()).data.roomChanged.isBeingRecorded).toBe(false);
    expect((await readState(host, roomId)).code).toBe('b'.repeat(2000));
    expect(replay(await readEvents(host, roomId, id)).code).toBe('a'.repeat(2000));
    expect(await outcome(host.mutate('startRecording', { roomId }))).toBe('CONFLICT/STORAGE_FULL');
    expect(await stopReasons(host, roomId)).toEqual(['STORAGE_FULL']);
  });
});

test('ten rooms with whiteboards, consents and replays take as many statements as one', async () => {
  await Promise.all(
    Array.from({ length: 10 }, async () => {
      const room = await staffed();
      await draw(room.host, room.roomId);
      await room.host.did('sendChatMessage', { roomId: room.roomId, text: 'Hello' });
      await record(room);
    }),
  );
  const { host } = await staffed();
  const logQuery = jest.spyOn(server.server.core.services.database.logger, 'logQuery');
  async function countStatements(first) {
    logQuery.mockClear();
    await host.data(`{ rooms(first: ${first}) { nodes {
      isBeingRecorded participants { nodes { hasConsentedToRecording } }
      whiteboard { shapes { totalCount nodes { id } } }
      recordings(first: 1) { nodes { events(first: 5) { nodes { change { ... on RecordedMessage { text sentAt } } } } } }
    } } }`);
    return logQuery.mock.calls.filter(([sql]) => /record|whiteboard|chat_messages/.test(sql))
      .length;
  }

  // The newest room is empty, and the ten before it are recorded.
  const one = await countStatements(2);
  expect(one).toBeGreaterThan(5);
  expect(await countStatements(11)).toBe(one);
  logQuery.mockRestore();
}, 60_000);
