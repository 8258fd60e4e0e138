import type { FastifyReply } from 'fastify';
import type { ExecutionResult, GraphQLError } from 'graphql';

const JSON_TYPES = [
  'application/json',
  'application/graphql-response+json',
  'application/*',
  '*/*',
];

/** Whether an `Accept` header lists one of these media types, and not to rule it out. */
export function accepts(accept: string | undefined, ...types: string[]): boolean {
  return (accept ?? '')
    .toLowerCase()
    .split(',')
    .some((entry) => {
      const [type = '', ...parameters] = entry.split(';').map((part) => part.trim());
      return types.includes(type) && !parameters.some((each) => /^q=0(\.0*)?$/.test(each));
    });
}

export function acceptsJson(accept: string | undefined): boolean {
  return accepts(accept, ...JSON_TYPES);
}

/** The headers that go with a status, for the results that have it. A forwarded one stands. */
export function headersFor(
  status: number,
  results: readonly ExecutionResult[],
  reply?: FastifyReply,
): [string, string][] {
  const headers: [string, string][] = [['cache-control', 'no-store']];
  if (status === 401) headers.push(['www-authenticate', 'Bearer']);
  if (status === 429) {
    const errors = results.flatMap((result) => result.errors ?? []);
    const waits = errors.map(({ extensions }) => extensions.retryAfter).filter(Number.isFinite);
    const longest = waits.reduce((most: number, wait) => Math.max(most, Number(wait)), 0);
    if (waits.length > 0) headers.push(['retry-after', String(Math.ceil(longest))]);
  }
  return headers.filter(([name]) => !reply?.hasHeader(name));
}

/** The status for a request whose document could not be read. */
export function statusOf({ extensions }: GraphQLError): number {
  // Some clients send the text only after a 200, which is also what Apollo Server answers.
  return extensions.code === 'PERSISTED_QUERY_NOT_FOUND' ? 200 : 400;
}

/** Refuses a request as a whole. */
export function refuse(reply: FastifyReply, status: number, error: GraphQLError): FastifyReply {
  return reply
    .code(status)
    .header('cache-control', 'no-store')
    .send({ errors: [error.toJSON()] });
}
