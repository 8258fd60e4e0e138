import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { subscribe } from '../../src/console/api/subscribe';
import { EXAMPLES } from '../../src/console/explorer/examples';
import { useDemoServer } from './demo-server';

// Node 20 has no WebSocket of its own.
globalThis.WebSocket = WebSocket;

const server = useDemoServer({ USHER_ACCESS_TOKEN_SECONDS: '4', USHER_RATE_LIMITS: 'off' });

async function inDemoRoom(exampleName) {
  const session = await server.signIn('demo-interviewer');
  const { data } = await session.send({ query: '{ rooms { nodes { id } } }' });
  const { query } = EXAMPLES.find(({ name }) => name === exampleName);
  return { query, variables: { roomId: data.rooms.nodes[0].id } };
}

test('a subscription goes on after its token expires', async () => {
  const [watch, send] = [await inDemoRoom('WatchChat'), await inDemoRoom('SendChat')];
  const session = await server.signIn('demo-observer');
  const firstTokens = session.tokens;
  const listener = { next: jest.fn(), complete: jest.fn() };
  const stop = subscribe(session, watch, listener);
  const isRunning = () => listener.complete.mock.calls.length === 0;

  while (isRunning() && session.tokens === firstTokens) await sleep(50);
  while (isRunning() && listener.next.mock.calls.length === 0) {
    await session.send(send);
    await sleep(50);
  }
  stop();

  expect(listener.next).toHaveBeenNthCalledWith(1, {
    data: { chatMessageSent: { id: expect.any(String), text: 'Hello!' } },
  });
  expect(listener.complete).not.toHaveBeenCalled();
});

test('a refused subscription ends with the refusal as its result', async () => {
  const watch = await inDemoRoom('WatchChat');
  const session = await server.signIn('demo-stranger');
  const results = [];

  await new Promise((complete) =>
    subscribe(session, watch, { next: (result) => results.push(result), complete }),
  );

  expect(results).toMatchObject([{ errors: [{ extensions: { code: 'FORBIDDEN' } }] }]);
});
