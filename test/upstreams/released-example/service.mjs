// Serves the notes over HTTP and graphql-ws, to callers that Usher vouches for.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { graphql } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { WebSocketServer } from 'ws';
import { rootValue, schema } from './notes.mjs';

const { NOTES_PORT = '5001', USHER_URL = 'http://127.0.0.1:4000' } = process.env;
const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', USHER_URL));

/** The context for a request, or null unless Usher signed its token for this service. */
async function authenticate(authorization) {
  try {
    const { payload } = await jwtVerify(authorization.replace('Bearer ', ''), keys, {
      issuer: 'usher',
      audience: 'upstream:notes',
      algorithms: ['ES256'],
    });
    return { userId: payload.sub };
  } catch {
    return null;
  }
}

const server = createServer(async (request, response) => {
  const reply = (status, body) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

  const contextValue = await authenticate(request.headers.authorization);
  if (!contextValue) return reply(401, { errors: [{ message: 'Call me through Usher.' }] });
  try {
    const { query: source, variables: variableValues } = await json(request);
    reply(200, await graphql({ schema, rootValue, contextValue, source, variableValues }));
  } catch {
    reply(400, { errors: [{ message: 'Expected JSON with a "query".' }] });
  }
});

useServer(
  {
    schema,
    roots: { subscription: rootValue },
    onConnect: async ({ connectionParams }) =>
      Boolean(await authenticate(connectionParams?.authorization)),
  },
  new WebSocketServer({ server }),
);

server.listen(Number(NOTES_PORT), '127.0.0.1', () => {
  console.log(`Notes are at http://127.0.0.1:${server.address().port}/graphql`);
});
