import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { networkOf } from '../../src/server/addresses';
import { useServer } from '../support/server';

const WRONG = 'mutation { login(input: { identifier: "ada", password: "wrong" }) { __typename } }';
const limited = (env = {}) => useServer({ env: { USHER_RATE_LIMITS: 'on', ...env } });

const guess = async (server, forwarded: string) =>
  (await server.client(undefined, { 'x-forwarded-for': forwarded }).send(WRONG)).status;

async function useUpGuesses(server, forwarded: string) {
  for (let count = 0; count < 10; count++) expect(await guess(server, forwarded)).toBe(200);
}

describe.each([
  ['by default', {}],
  ['from a peer that is no listed proxy', { USHER_TRUSTED_PROXIES: '192.0.2.0/24' }],
])('%s', (_, env) => {
  const server = limited(env);

  test('X-Forwarded-For buys no new guesses', async () => {
    await useUpGuesses(server, '203.0.113.1');

    expect(await guess(server, '203.0.113.2')).toBe(429);
  });
});

describe('behind listed proxies', () => {
  const server = limited({ USHER_TRUSTED_PROXIES: '127.0.0.1, 192.0.2.0/24, 2001:db8:f::/48' });
  beforeAll(() => useUpGuesses(server, '203.0.113.1'));

  test.each([
    ['203.0.113.1', 429],
    ['203.0.113.2', 200],
    ['203.0.113.1, 192.0.2.7', 429],
    ['198.51.100.9, 203.0.113.1', 429],
    ['203.0.113.1:50123', 429],
  ])('the last address that is no proxy counts: %s gets %i', async (forwarded, status) => {
    expect(await guess(server, forwarded)).toBe(status);
  });

  test('a socket counts under the same address', async () => {
    const client = createClient({
      url: `${server.url}/graphql`,
      webSocketImpl: class extends WebSocket {
        constructor(url, protocol) {
          super(url, protocol, { headers: { 'x-forwarded-for': '203.0.113.1' } });
        }
      },
    });

    await expect(client.iterate({ query: WRONG }).next()).rejects.toMatchObject([
      { extensions: { code: 'RATE_LIMITED' } },
    ]);
    await client.dispose();
  });
});

test.each([
  ['::ffff:203.0.113.1', '203.0.113.1'],
  ['2001:db8:1:2:3:4:5:6', '2001:db8:1:2::/64'],
  ['[2001:DB8:1:2::9]:443', '2001:db8:1:2::/64'],
  ['fe80::1%eth0', 'fe80::/64'],
  ['no address', 'unknown'],
  [undefined, 'unknown'],
])('%s counts as %s', (address, network) => {
  expect(networkOf(address)).toBe(network);
});
