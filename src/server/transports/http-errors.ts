import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import type { Logger } from '../logger';
import { describeFailure } from '../operations/errors';

/** For a URL that the router cannot decode, which no error handler sees. */
export function refuseUrl(_error: unknown, _request: unknown, reply: FastifyReply): void {
  const extensions = { code: 'BAD_REQUEST', reason: 'MALFORMED_REQUEST' };
  void reply.code(400).send({ errors: [{ message: 'The URL is malformed.', extensions }] });
}

/** Answers what Fastify refuses by itself in the shape of a GraphQL error. */
export function codeHttpErrors(app: FastifyInstance, maxBodyBytes: number, logger: Logger): void {
  const known: Readonly<Record<number, readonly [reason: string, message: string]>> = {
    413: ['BODY_TOO_LARGE', `The request's body is larger than ${maxBodyBytes} bytes.`],
    415: ['UNSUPPORTED_MEDIA_TYPE', 'Send the body as "Content-Type: application/json".'],
  };

  app.setErrorHandler((error: FastifyError, { headers }, reply) => {
    const status = error.statusCode ?? 500;
    if (status >= 500) {
      const { message, extensions } = describeFailure(error, logger);
      return reply.code(500).send({ errors: [{ message, extensions }] });
    }
    const [reason, usual] = known[status] ?? ['MALFORMED_REQUEST', error.message];
    const isUpload = status === 415 && /^multipart\//i.test(headers['content-type'] ?? '');
    const message = isUpload ? `This server takes no file uploads. ${usual}` : usual;
    return reply
      .code(status)
      .send({ errors: [{ message, extensions: { code: 'BAD_REQUEST', reason } }] });
  });

  app.setNotFoundHandler((_, reply) => {
    const extensions = { code: 'NOT_FOUND', reason: 'NO_SUCH_ROUTE' };
    return reply
      .code(404)
      .send({ errors: [{ message: 'GraphQL is served at /graphql.', extensions }] });
  });
}
