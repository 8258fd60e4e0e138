import { WebSocket } from 'ws';
import { createFetcher } from '../../src/console/explorer/fetcher';
import { useDemoServer } from './demo-server';

// Node 20 has no WebSocket of its own.
globalThis.WebSocket = WebSocket;

const server = useDemoServer({ USHER_RATE_LIMITS: 'off' });
const TWO = 'query A { a: viewer { username } } query B { b: viewer { username } }';

let run;
beforeAll(async () => {
  run = createFetcher(await server.signIn('demo-stranger'));
});

describe("with the name from before an edit, the editor's only operation runs", () => {
  test.each(['{ viewer { username } }', 'query Later { viewer { username } }'])(
    '%s',
    async (query) => {
      expect(await run({ query, operationName: 'Earlier' })).toEqual({
        data: { viewer: { username: 'demo-stranger' } },
      });
    },
  );

  test('a subscription goes over the socket, and reaches its guard', async () => {
    const query = `subscription { chatMessageSent(roomId: "${crypto.randomUUID()}") { text } }`;
    const results = [];

    await new Promise((complete) =>
      run({ query, operationName: 'Earlier' }).subscribe({
        next: (result) => results.push(result),
        complete,
      }),
    );

    expect(results.at(-1)).toMatchObject({ errors: [{ extensions: { code: 'FORBIDDEN' } }] });
  });
});

test('of several operations, the named one runs, and none is guessed', async () => {
  expect(await run({ query: TWO, operationName: 'B' })).toEqual({
    data: { b: { username: 'demo-stranger' } },
  });
  expect(await run({ query: TWO, operationName: 'Earlier' })).toMatchObject({
    errors: [{ extensions: { code: 'OPERATION_RESOLUTION_FAILURE' } }],
  });
});

test('the server reports a syntax error', async () => {
  expect(await run({ query: '{ viewer' })).toMatchObject({
    errors: [{ extensions: { code: 'GRAPHQL_PARSE_FAILED' } }],
  });
});
