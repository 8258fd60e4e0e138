import { ErrorCode } from '@modelcontextprotocol/sdk/types.js';
import type { FastifyError, FastifyReply } from 'fastify';
import type { UsherError } from '../../errors/usher-error';

/** JSON-RPC leaves this code to the server. */
const REFUSED = -32000;

const STATUSES: Readonly<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  SERVICE_UNAVAILABLE: 503,
};

interface Refusal {
  readonly code?: number;
  readonly message: string;
  readonly data?: object;
}

/** Answers a request whose message was never read, in the shape of a JSON-RPC error. */
export function refuse(reply: FastifyReply, status: number, refusal: Refusal): FastifyReply {
  return reply
    .code(status)
    .send({ jsonrpc: '2.0', error: { code: REFUSED, ...refusal }, id: null });
}

/** For what Fastify refuses by itself, and for what was thrown. */
export function refuseFor(
  error: FastifyError,
  reply: FastifyReply,
  describe: (cause: unknown) => UsherError,
): FastifyReply {
  const { statusCode = 500 } = error;
  if (statusCode < 500) {
    const code = statusCode === 400 ? ErrorCode.ParseError : REFUSED;
    return refuse(reply, statusCode, { code, message: error.message });
  }

  const { code, message, extensions } = describe(error);
  if (code === 'UNAUTHENTICATED') {
    const hasToken = Boolean(reply.request.headers.authorization);
    reply.header('www-authenticate', hasToken ? 'Bearer error="invalid_token"' : 'Bearer');
  }
  return refuse(reply, STATUSES[code] ?? 500, { message, data: extensions });
}
