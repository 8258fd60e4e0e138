import { eventually } from '../support/server';
import { codes, useGateway } from './support/gateway';

const world = useGateway({ timeoutMs: 1000 });
const { service, events } = world;
const subscription = (project) =>
  `subscription { news: changed(projectId: "${project}") { id ... on Note { draft } } }`;
const listeners = (count) => eventually(() => expect(events.listenerCount('changed')).toBe(count));

async function subscribe() {
  const stream = world.writer.stream(subscription('A'));
  await listeners(1);
  return stream;
}

/** Turns the service's next event into an error. */
function failDeeply(socket) {
  const send = socket.send.bind(socket);
  const message = '['.repeat(20_000) + ']'.repeat(20_000);
  socket.send = (text) => {
    const { id } = JSON.parse(text);
    send(id ? `{"id":"${id}","type":"error","payload":[{"message":${message}}]}` : text);
  };
  events.emit('changed', world.note('1', 'A'));
}

afterEach(async () => {
  await listeners(0);
  await eventually(() => expect(service.sockets.clients.size).toBe(0));
});

it("decides each event's objects and fields, and closes upstream when the client stops", async () => {
  const stream = await subscribe();
  events.emit('changed', world.note('1', 'A', world.writer.id));
  events.emit('changed', world.note('2', 'A'));
  events.emit('changed', world.note('3', 'B'));
  expect(await stream.next()).toEqual({ data: { news: { id: '1', draft: 'draft of 1' } } });
  expect((await stream.next()).data).toEqual({ news: { id: '2', draft: null } });
  expect(codes(await stream.next())).toEqual(['news FORBIDDEN']);
  await stream.stop();
});

it('delivers an event with a key called then', async () => {
  const stream = world.writer.stream('subscription { changed(projectId: "A") { then: id } }');
  await listeners(1);
  events.emit('changed', world.note('1', 'A'));
  expect(await stream.next()).toEqual({ data: { changed: { then: '1' } } });
  await stream.stop();
});

it("closes upstream when the client's socket goes", async () => {
  const client = world.usher.client(world.writer.token);
  client.stream(subscription('A'));
  await listeners(1);
  await client.close();
  await listeners(0);
});

it('refuses a stranger without opening a socket', async () => {
  const opened = jest.fn();
  service.sockets.once('connection', opened);
  expect(await world.writer.stream(subscription('B')).next()).toMatchObject({
    ended: true,
    error: { code: 'FORBIDDEN' },
  });
  expect(opened).not.toHaveBeenCalled();
});

it('ends at the first event after the membership is gone', async () => {
  const stream = await subscribe();
  world.roles.clear();
  events.emit('changed', world.note('1', 'A'));
  expect(await stream.next()).toMatchObject({ ended: true, error: { code: 'FORBIDDEN' } });
});

it.each([
  ['dies', (socket) => socket.terminate()],
  ['sends nonsense', (socket) => socket.send('nonsense')],
  ['fails with a deeply nested message', failDeeply],
  ['stops answering', (socket) => (socket.send = () => {})],
])('ends with a coded error when the upstream %s', async (_, spoil) => {
  const stream = await subscribe();
  service.sockets.clients.forEach(spoil);
  expect(await stream.next()).toMatchObject({
    ended: true,
    error: { code: 'SERVICE_UNAVAILABLE', reason: 'UPSTREAM_UNAVAILABLE' },
  });
});
