import { rmSync, writeFileSync } from 'node:fs';
import { createClient } from 'graphql-ws';
import { request } from 'undici';
import { WebSocket } from 'ws';
import { whyDevelopmentIsOff, whyNotLocal } from '../../src/accountless/development';
import { ACCOUNTLESS_SETTINGS } from '../../src/accountless/settings';
import { readSettings } from '../../src/server/settings';
import { useGateway } from '../support/gateway';
import { useService } from './support';

const { files } = useService();
const gateway = useGateway(() => ({ files: files(), env: { USHER_TRUSTED_PROXIES: '127.0.0.1' } }));
const production = useGateway(() => ({ files: files(), env: { NODE_ENV: 'production' } }));

/** Each gives the first error of `{ me }`. `fetch` would not send another `Host`. */
const TRANSPORTS = {
  async HTTP({ url }, token, headers) {
    const { body } = await request(`${url}/graphql?query={me}`, {
      headers: { ...headers, authorization: `Bearer ${token}` },
    });
    return (await body.json()).errors?.[0];
  },
  async 'a WebSocket'({ url }, token, headers) {
    const client = createClient({
      url: `${url.replace('http', 'ws')}/graphql`,
      connectionParams: { authorization: `Bearer ${token}` },
      webSocketImpl: class extends WebSocket {
        constructor(address, protocol) {
          super(address, protocol, { headers });
        }
      },
    });
    const answer = client.iterate({ query: '{ me }' }).next();
    const errors = await answer.then(({ value }) => value.errors).catch((refusal) => refusal);
    await client.dispose();
    return errors?.[0];
  },
};

describe.each(Object.entries(TRANSPORTS))('over %s, a development token', (_, send) => {
  const refusal = (cause) => ({
    message: expect.stringContaining(cause),
    extensions: { code: 'UNAUTHENTICATED', reason: 'DEVELOPMENT_ONLY' },
  });

  test.each(['localhost:4000', '127.0.0.1', '[::1]:4000'])('counts at %s', async (host) => {
    expect(await send(gateway, await gateway.token('ada'), { host })).toBeUndefined();
  });

  test.each([
    [{ host: 'api.example.com' }, '"Host"'],
    [{ host: '127.0.0.1.example.com:4000' }, '"Host"'],
    [{ 'x-forwarded-for': '127.0.0.1' }, '"x-forwarded-for"'],
    [{ 'x-forwarded-proto': 'https' }, '"x-forwarded-proto"'],
    [{ forwarded: 'for=127.0.0.1' }, '"forwarded"'],
    [{ 'x-real-ip': '127.0.0.1' }, '"x-real-ip"'],
    [{ via: '1.1 proxy' }, '"via"'],
  ])('is refused with %j, and told why', async (headers, cause) => {
    expect(await send(gateway, await gateway.token('ada'), headers)).toMatchObject(refusal(cause));
  });

  test('is refused in production', async () => {
    expect(await send(production, await production.token('ada'), {})).toMatchObject(
      refusal('NODE_ENV'),
    );
  });
});

test.each(['0.0.0.0', '::', '192.0.2.7'])('development is off on HOST=%s', (HOST) => {
  const settings = readSettings({ HOST }, ACCOUNTLESS_SETTINGS, gateway.config);
  expect(whyDevelopmentIsOff(settings)).toMatch('HOST');
});

test('a peer on another machine is not local, whatever Host it names', () => {
  expect(whyNotLocal({ address: '192.0.2.7', headers: { host: 'localhost' } })).toMatch('address');
});

test('deleting or emptying the key voids its tokens at once, and a new key counts at once', async () => {
  const old = await gateway.as('ada');
  const refusal = { errors: [{ message: expect.stringContaining('Get a new one') }] };
  writeFileSync(gateway.config.developmentKey, '');
  expect(await old.send('{ me }')).toMatchObject(refusal);
  rmSync(gateway.config.developmentKey);
  expect(await old.send('{ me }')).toMatchObject(refusal);

  expect(await (await gateway.as('ada')).data('{ me }')).toEqual({ me: 'You' });
  expect(await old.send('{ me }')).toMatchObject(refusal);
});
