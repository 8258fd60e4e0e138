import dns from 'node:dns';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Stands in for a tenant's endpoints, on loopback. Each `endpoint()` is a path of its own. */
export function useReceiver() {
  const endpoints = new Map();
  const server = createServer(async (request, response) => {
    const endpoint = endpoints.get(request.url);
    const body = await text(request);
    endpoint.requests.push({ headers: request.headers, body, event: JSON.parse(body) });
    await endpoint.answer(response, endpoint.requests.at(-1));
  });
  const receiver = {
    connections: 0,
    endpoint(answer = answering(200, {}, 'thanks')) {
      const path = `/hooks/${endpoints.size}?key=value`;
      const url = `http://127.0.0.1:${server.address().port}${path}`;
      const endpoint = { url, answer, requests: [] };
      endpoints.set(path, endpoint);
      return endpoint;
    },
  };
  server.on('connection', () => receiver.connections++);
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void server.close().closeAllConnections());
  pinNamesToLoopback();
  return receiver;
}

/** Should the product ever leave a name to Node, that too can lead nowhere but to this server. */
function pinNamesToLoopback() {
  let lookup;
  beforeAll(() => {
    lookup = jest.spyOn(dns, 'lookup').mockImplementation((_name, ...rest) => {
      const answer = rest[0].all ? [[{ address: '127.0.0.1', family: 4 }]] : ['127.0.0.1', 4];
      process.nextTick(rest.at(-1), null, ...answer);
    });
  });
  afterAll(() => lookup.mockRestore());
}

export function answering(status: number, headers = {}, body = '') {
  return (response) => response.writeHead(status, headers).end(body);
}
