import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSchema, graphql } from 'graphql';

/** A GraphQL service on loopback, whose schema a test can swap. It stops after the file or block. */
export function useMockService(rootValue = {}) {
  const service = {
    url: '',
    schema: undefined,
    /** Gives `[status, body]` to answer in the schema's place. */
    intercept: undefined,
    requests: [],
    serve(sdl: string) {
      Object.assign(service, { schema: buildSchema(sdl), intercept: undefined, requests: [] });
    },
  };
  const server = createServer(async (request, response) => {
    const { query: source, variables: variableValues } = await json(request);
    const seen = { url: request.url, headers: request.headers, query: source };
    service.requests.push(seen);
    const [status, body] = service.intercept?.(seen) ?? [
      200,
      await graphql({ schema: service.schema, source, variableValues, rootValue }),
    ];
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    service.url = `http://127.0.0.1:${server.address().port}/graphql`;
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return service;
}

/** An address on loopback where nothing listens. */
export async function deadUrl() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/graphql`;
  await once(server.close(), 'close');
  return url;
}
