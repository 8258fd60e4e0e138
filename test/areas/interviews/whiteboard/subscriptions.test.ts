import { useRooms } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { copyShapeUpTo, draw } from './support';

const server = useServer();
const replica = useServer(() => ({ env: { DATABASE_URL: server.databaseUrl } }));
const staffed = useRooms(server);

function watch(client, roomId, afterVersion?) {
  const stream = client.stream(
    `subscription ($roomId: ID!, $afterVersion: Int) {
      whiteboardChanged(roomId: $roomId, afterVersion: $afterVersion) {
        version shapeId shape { text } author { id }
      }
    }`,
    { roomId, afterVersion },
  );
  async function take(count) {
    const changes = [];
    while (changes.length < count) changes.push((await stream.next()).data.whiteboardChanged);
    return changes;
  }
  return { ...stream, take };
}

test('a subscriber on another server gets each change in order, removals included', async () => {
  const { roomId, host, candidate, observer } = await staffed();
  await draw(host, roomId, { text: 'Before' });
  const stream = watch(replica.client(observer.token), roomId.toUpperCase());
  await replica.listening(`whiteboard:${roomId}`);

  const { id: shapeId } = await draw(host, roomId, { text: 'One' });
  await candidate.did('updateShape', { roomId, shapeId, text: 'Two' });
  await host.did('removeShape', { roomId, shapeId });

  expect(await stream.take(3)).toEqual([
    { version: 2, shapeId, shape: { text: 'One' }, author: { id: host.id } },
    { version: 3, shapeId, shape: { text: 'Two' }, author: { id: candidate.id } },
    { version: 4, shapeId, shape: null, author: { id: host.id } },
  ]);
  await stream.stop();
  await replica.listening(`whiteboard:${roomId}`, 0);
});

test('changes made at once on two servers arrive without a gap', async () => {
  const { roomId, host, candidate, observer } = await staffed();
  const stream = watch(observer, roomId, 0);
  const artists = [host, replica.client(candidate.token)];

  const shapes = await Promise.all(
    Array.from({ length: 20 }, (_, n) => draw(artists[n % 2], roomId)),
  );

  shapes.sort((a, b) => a.version - b.version);
  expect(await stream.take(20)).toMatchObject(
    shapes.map(({ id }, n) => ({ version: n + 1, shapeId: id })),
  );
});

test('a client that comes back with its version gets what it missed', async () => {
  const { roomId, host, observer } = await staffed();
  const { id: shapeId, version } = await draw(host, roomId);
  await host.did('updateShape', { roomId, shapeId, text: 'Missed' });
  await host.did('removeShape', { roomId, shapeId });

  expect(await watch(observer, roomId, version).take(2)).toMatchObject([
    { version: 2, shape: { text: 'Missed' } },
    { version: 3, shape: null },
  ]);
});

test('replaced changes go after 1,000 versions, and a late client still catches up', async () => {
  const { roomId, host, observer } = await staffed();
  const [removed, changed] = [await draw(host, roomId), await draw(host, roomId)];
  await host.did('removeShape', { roomId, shapeId: removed.id });
  await host.did('updateShape', { roomId, shapeId: changed.id, text: 'Old' });
  await host.did('updateShape', { roomId, shapeId: changed.id, text: 'Kept' });
  await copyShapeUpTo(server, roomId, 1003);
  await host.did('updateShape', { roomId, shapeId: changed.id, text: 'New' });

  const changes = await watch(observer, roomId, 1).take(1001);

  expect(changes.slice(0, 2)).toMatchObject([
    { version: 3, shapeId: removed.id, shape: null },
    { version: 5, shape: { text: 'Kept' } },
  ]);
  expect(changes.at(-1)).toMatchObject({ version: 1004, shape: { text: 'New' } });
}, 60_000);

test.each([-1, 1])('version %i, which the whiteboard has never had, is refused', async (after) => {
  const { roomId, observer } = await staffed();
  const { errors } = await watch(observer, roomId, after).next();
  expect(errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', field: 'afterVersion' });
});

test('a stranger is refused, and a kick ends a subscription on another server', async () => {
  const { roomId, host, observer, stranger } = await staffed();
  const refused = { ended: true, error: { code: 'FORBIDDEN', reason: 'NOT_A_MEMBER' } };
  expect(await watch(stranger, roomId, 0).next()).toMatchObject(refused);

  const stream = watch(replica.client(observer.token), roomId);
  await replica.listening(`whiteboard:${roomId}`);
  await host.did('kickParticipant', { roomId, userId: observer.id });
  await draw(host, roomId);
  expect(await stream.next()).toMatchObject(refused);
});
