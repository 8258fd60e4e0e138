import { randomUUID } from 'node:crypto';
import { askRoom, outcome, readRoom, useRooms } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { BOX, copyShapeUpTo, draw, path, readBoard, SHAPE } from './support';

const server = useServer();
const staffed = useRooms(server);

async function drawInEveryWay(client, roomId, shapeId) {
  return [
    await outcome(client.mutate('addShape', { roomId, ...BOX })),
    await outcome(client.mutate('updateShape', { roomId, shapeId, color: '#ff0000' })),
    await outcome(client.mutate('removeShape', { roomId, shapeId })),
  ];
}

describe('who may', () => {
  test.each([
    ['host', 'ok', 'ok'],
    ['candidate', 'ok', 'ok'],
    ['observer', 'ok', 'FORBIDDEN/MISSING_CAPABILITY'],
    ['stranger', 'FORBIDDEN/NOT_A_MEMBER', 'FORBIDDEN/NOT_A_MEMBER'],
  ])('the %s views with %s, and draws with %s', async (who, views, draws) => {
    const { roomId, ...people } = await staffed();
    const { id } = await draw(people.host, roomId);
    expect(await outcome(askRoom(people[who], roomId, 'whiteboard { version }'))).toBe(views);
    expect(await drawInEveryWay(people[who], roomId, id)).toEqual([draws, draws, draws]);
  });

  test('a host who has left no longer sees the whiteboard', async () => {
    const { roomId, host } = await staffed();
    await host.did('leaveRoom', { roomId });
    const { data, error } = await askRoom(host, roomId, 'name whiteboard { version }');
    expect(data.room).toEqual({ name: 'Interview', whiteboard: null });
    expect(error).toMatchObject({ code: 'FORBIDDEN', capability: 'whiteboard:view' });
  });

  test("a finished room's whiteboard can be read, but not changed", async () => {
    const { roomId, host } = await staffed();
    const shape = await draw(host, roomId);
    await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
    expect(await drawInEveryWay(host, roomId, shape.id)).toEqual(
      Array(3).fill('FORBIDDEN/ROOM_FINISHED'),
    );
    expect((await readBoard(host, roomId)).shapes).toEqual([shape]);
  });

  test("another room's shape is as unknown as a removed one, or one that never was", async () => {
    const [own, other] = [await staffed(), await staffed()];
    const { roomId, host } = own;
    const foreign = await draw(host, other.roomId);
    const removed = await draw(host, roomId);
    await host.did('removeShape', { roomId, shapeId: removed.id });

    for (const shapeId of [foreign.id, removed.id, randomUUID(), 'x', '']) {
      for (const name of ['updateShape', 'removeShape']) {
        expect(await outcome(host.mutate(name, { roomId, shapeId, expectedVersion: 7 }))).toBe(
          'NOT_FOUND/SHAPE_NOT_FOUND',
        );
      }
    }
    expect(await readBoard(host, other.roomId)).toEqual({ version: 1, shapes: [foreign] });
  });
});

test('each kind of shape is read back as drawn, from the bottom to the top', async () => {
  const { roomId, candidate, observer } = await staffed();
  const figures = [
    { kind: 'RECTANGLE', points: path(2), fill: '#00ff00', text: `"; DROP TABLE <b>😀` },
    { kind: 'ELLIPSE', points: path(2), strokeWidth: 100 },
    { kind: 'LINE', points: path(2), color: '#123abc' },
    { kind: 'ARROW', points: path(2) },
    { kind: 'FREEHAND', points: path(500) },
    { kind: 'TEXT', points: [[-1_000_000, 0.25]], text: 'O(n)\nat worst', fontSize: 24 },
  ];
  expect(await readBoard(observer, roomId)).toEqual({ version: 0, shapes: [] });
  for (const figure of figures) await draw(candidate, roomId.toUpperCase(), figure);

  const defaults = { text: null, color: '#000000', fill: null, strokeWidth: 2, fontSize: 16 };
  expect(await readBoard(observer, roomId)).toMatchObject({
    version: 6,
    shapes: figures.map((figure) => ({ ...defaults, ...figure })),
  });
});

test('a change keeps what it leaves out, and the layer and author too', async () => {
  const { roomId, host, candidate } = await staffed();
  const shape = await draw(host, roomId, { text: 'Cache', fill: '#eeeeee', strokeWidth: 5 });
  const above = await draw(host, roomId);
  const changes = { fill: null, color: '#AABBCC', points: [[0.126, 1e-300], path(2)[1]] };

  const { shape: changed } = await candidate.did(
    'updateShape',
    { roomId, shapeId: shape.id.toUpperCase(), ...changes },
    `shape { ${SHAPE} author { id } }`,
  );

  const points = [[0.13, 0], path(2)[1]];
  const expected = { ...shape, fill: null, color: '#aabbcc', points, version: 3 };
  expect(changed).toEqual({ ...expected, author: { id: host.id } });
  expect((await readBoard(host, roomId)).shapes).toEqual([expected, above]);
});

test('of simultaneous changes to one version, one is stored and the others are told', async () => {
  const { roomId, host, candidate } = await staffed();
  const { id: shapeId, version: expectedVersion } = await draw(host, roomId);
  const seen = { roomId, shapeId, expectedVersion };
  await draw(host, roomId);

  const texts = ['a', 'b', 'c', 'd'];
  const results = await Promise.all(
    texts.map((text, n) => [host, candidate][n % 2].mutate('updateShape', { ...seen, text })),
  );

  const conflict = { code: 'CONFLICT', reason: 'VERSION_MISMATCH', currentVersion: 3 };
  expect(results.flatMap(({ error }) => error ?? [])).toMatchObject(Array(3).fill(conflict));
  expect((await host.mutate('removeShape', seen)).error).toMatchObject(conflict);
  const { shapes } = await readBoard(host, roomId);
  expect(shapes[0].text).toBe(texts[results.findIndex(({ error }) => !error)]);
  expect(await host.did('removeShape', { ...seen, expectedVersion: 3 }, 'shapeId version')).toEqual(
    { shapeId, version: 4 },
  );
});

test('a shape that breaks a rule is refused by the name of its field, and changes nothing', async () => {
  const { roomId, host } = await staffed();
  const shape = await draw(host, roomId);
  const faults = [
    ['points', { points: [] }],
    ['points', { points: path(3) }],
    ['points.1', { points: [path(1)[0], [1, 2, 3]] }],
    ['points.0.1', { points: [[0, 1_000_001], path(1)[0]] }],
    ['text', { text: 'x'.repeat(1001) }],
    ['text', { text: 'a\0b' }],
    ['text', { text: '\ud83d' }],
    ['color', { color: 'url(javascript:alert(1))' }],
    ['fill', { fill: '#fff' }],
    ['strokeWidth', { strokeWidth: 0 }],
    ['fontSize', { fontSize: 401 }],
  ];
  const attempts = [
    ...faults.map(([field, fault]) => ['addShape', field, { ...BOX, ...fault }]),
    ['addShape', 'points', { kind: 'FREEHAND', points: path(501) }],
    ['addShape', 'text', { kind: 'TEXT', points: path(1) }],
    ['addShape', 'fill', { kind: 'LINE', points: path(2), fill: '#ffffff' }],
    ...[...faults, ['points', { points: null }], ['color', { color: null }]].map(
      ([field, fault]) => ['updateShape', field, { shapeId: shape.id, ...fault }],
    ),
  ];
  for (const [name, field, input] of attempts) {
    const { error } = await host.mutate(name, { roomId, ...input });
    expect({ name, ...error }).toMatchObject({ name, code: 'BAD_USER_INPUT', field });
  }
  expect(await readBoard(host, roomId)).toEqual({ version: 1, shapes: [shape] });
});

test('a whiteboard takes 1,000 shapes also in a race, and a removal makes room', async () => {
  const { roomId, host, candidate } = await staffed();
  const { id: shapeId } = await draw(host, roomId);
  await copyShapeUpTo(server, roomId, 999);

  const outcomes = await Promise.all(
    [host, candidate].map((who) => outcome(who.mutate('addShape', { roomId, ...BOX }))),
  );

  expect(outcomes.sort()).toEqual(['CONFLICT/WHITEBOARD_FULL', 'ok']);
  await host.did('removeShape', { roomId, shapeId });
  expect(await draw(host, roomId)).toMatchObject({ layer: 1002 });
});

test('pages of shapes do not shift when an earlier shape is changed or removed', async () => {
  const { roomId, host } = await staffed();
  const ids = [];
  for (let n = 0; n < 4; n++) ids.push((await draw(host, roomId)).id);
  const page = async (args) => {
    const selection = `shapes(${args}) { totalCount nodes { id } pageInfo { endCursor hasNextPage } }`;
    return (await readRoom(host, roomId, `whiteboard { ${selection} }`)).whiteboard.shapes;
  };

  const { pageInfo } = await page('first: 2');
  await host.did('updateShape', { roomId, shapeId: ids[0], text: 'Changed' });
  await host.did('removeShape', { roomId, shapeId: ids[1] });

  expect(await page(`first: 2, after: "${pageInfo.endCursor}"`)).toMatchObject({
    totalCount: 3,
    nodes: [{ id: ids[2] }, { id: ids[3] }],
    pageInfo: { hasNextPage: false },
  });
});
