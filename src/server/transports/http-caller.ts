import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Caller } from '../caller';

export function callerOf(
  { headers, ip }: FastifyRequest,
  reply: FastifyReply,
  transport: Caller['transport'] = 'http',
): Caller {
  return {
    authorization: headers.authorization,
    tenant: headers['x-tenant-id'],
    address: ip,
    headers,
    addResponseHeader(name, value) {
      // Fastify keeps each `set-cookie`, and replaces any other header.
      if (!reply.raw.headersSent) reply.header(name, value);
    },
    transport,
  };
}
