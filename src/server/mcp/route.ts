import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js';
import { ErrorCode } from '@modelcontextprotocol/sdk/types.js';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Operations } from '../operations/operations';
import type { Settings } from '../settings';
import { callerOf } from '../transports/http-caller';
import { assertOwnOrigin } from './origin';
import { refuse, refuseFor } from './refusals';
import type { McpEndpoint } from './tool';
import { toolServers } from './tool-server';

/** All that the SDK's transport reads. */
const PROTOCOL_HEADERS = ['accept', 'content-type', 'mcp-protocol-version'];

/** Serves `/mcp` over streamable HTTP. */
export function serveMcp(
  app: FastifyInstance,
  operations: Operations,
  endpoint: McpEndpoint,
  settings: Settings,
): void {
  const serverFor = toolServers(operations, endpoint);

  app.route({
    method: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'],
    url: '/mcp',
    errorHandler: (error, _, reply) => void refuseFor(error, reply, operations.describe),
    // Before the body is read.
    async onRequest(request, reply) {
      reply.header('cache-control', 'no-store');
      assertOwnOrigin(settings, request.headers.origin);
      await endpoint.admit(callerOf(request, reply));
      if (request.method === 'POST') return;
      const message = 'Use POST. This server has no stream to open and no session to end.';
      return refuse(reply.header('allow', 'POST'), 405, { message });
    },
    async handler(request, reply) {
      // The limits apply to one operation, and a batch would multiply them.
      if (Array.isArray(request.body)) {
        const message = 'Send one message in each request, not a batch.';
        return refuse(reply, 400, { code: ErrorCode.InvalidRequest, message });
      }
      const response = await exchange(serverFor(callerOf(request, reply)), request);
      reply.code(response.status).headers(Object.fromEntries(response.headers));
      return reply.send(response.body ? await response.text() : undefined);
    },
  });
}

async function exchange(server: McpServer, request: FastifyRequest): Promise<Response> {
  const headers = new Headers();
  for (const name of PROTOCOL_HEADERS) {
    const value = request.headers[name];
    if (typeof value === 'string') headers.set(name, value);
  }
  const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
  await server.connect(transport);
  try {
    // The transport needs a URL, and nothing depends on it.
    const sent = new Request('http://localhost/mcp', { method: 'POST', headers });
    return await transport.handleRequest(sent, { parsedBody: request.body });
  } finally {
    await server.close();
  }
}
