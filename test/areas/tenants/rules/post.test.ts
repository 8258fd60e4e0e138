import { post } from '../../../../src/areas/tenants/rules/delivery/post';
import { eventually } from '../../../support/server';
import { answering, useReceiver } from './receiver';

// Every URL and every resolved address here is this file's own server, whatever the guard does.

const receiver = useReceiver();
const LOOPBACK = [{ address: '127.0.0.1', family: 4 }];
const MAPPED = [{ address: '::ffff:127.0.0.1', family: 6 }];

function send({ url }, limits = {}, host = 'localhost') {
  return post(
    new URL(url.replace('127.0.0.1', host)),
    { headers: {}, body: '{}' },
    {
      allowedRanges: ['127.0.0.1/32'],
      timeoutMs: 20_000,
      signal: new AbortController().signal,
      resolve: async () => LOOPBACK,
      ...limits,
    },
  );
}

test.each([
  ['a name that resolves to loopback', 'localhost', LOOPBACK],
  ['a name that resolves to mapped loopback', 'localhost', MAPPED],
  ['a literal address', '127.0.0.1', LOOPBACK],
  ['a mapped literal address', '[::ffff:127.0.0.1]', LOOPBACK],
  ['an address written as one number', '2130706433', LOOPBACK],
])('%s is refused before any connection', async (_, host, addresses) => {
  const before = receiver.connections;
  const limits = { allowedRanges: [], resolve: async () => addresses };
  expect(await send(receiver.endpoint(), limits, host)).toEqual({ failure: 'ADDRESS_REFUSED' });
  expect(receiver.connections).toBe(before);
});

test('a name is resolved once for each connection, so it cannot change after its check', async () => {
  const endpoint = receiver.endpoint();
  const resolve = jest.fn(async () => LOOPBACK);
  expect(await send(endpoint, { resolve })).toEqual({ status: 200, body: 'thanks' });
  expect(await send(endpoint, { resolve, allowedRanges: [] })).toEqual({
    failure: 'ADDRESS_REFUSED',
  });
  expect(resolve.mock.calls).toEqual([['localhost'], ['localhost']]);
  expect(endpoint.requests).toHaveLength(1);
});

test.each([301, 302, 303, 307, 308])('a redirect with %i is not followed', async (status) => {
  const inside = receiver.endpoint();
  const before = receiver.connections;
  const answer = await send(receiver.endpoint(answering(status, { location: inside.url })));
  expect(answer).toMatchObject({ status });
  expect(receiver.connections).toBe(before + 1);
  expect(inside.requests).toEqual([]);
});

test('only the start of an endless response is read', async () => {
  let isClosed = false;
  const endpoint = receiver.endpoint((response) => {
    response.on('close', () => (isClosed = true)).write('x'.repeat(100_000));
  });
  expect(await send(endpoint)).toEqual({ status: 200, body: 'x'.repeat(1024) });
  await eventually(() => expect(isClosed).toBe(true));
});

test('a response that breaks off keeps its status', async () => {
  const endpoint = receiver.endpoint((response) =>
    response.write('o', () => response.socket.end()),
  );
  expect(await send(endpoint)).toMatchObject({ status: 200 });
});

test('a silent receiver and a silent resolver both time out', async () => {
  const silent = receiver.endpoint(() => {});
  const resolve = () => new Promise(() => {});
  expect(await send(silent, { timeoutMs: 100 })).toEqual({ failure: 'TIMED_OUT' });
  expect(await send(silent, { timeoutMs: 100, resolve })).toEqual({ failure: 'TIMED_OUT' });
});

test('an unknown name is unreachable, and only the code of the error is kept', async () => {
  const resolve = () => Promise.reject(Object.assign(new Error('inside'), { code: 'ENOTFOUND' }));
  expect(await send(receiver.endpoint(), { resolve })).toEqual({
    failure: 'UNREACHABLE',
    code: 'ENOTFOUND',
  });
});

test("a worker that stops is not the receiver's failure", async () => {
  const worker = new AbortController();
  const endpoint = receiver.endpoint(() => worker.abort(new Error('stopping')));
  await expect(send(endpoint, { signal: worker.signal })).rejects.toThrow('stopping');
});
