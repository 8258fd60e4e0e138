import { destination, pino, type DestinationStream, type Logger } from 'pino';

export type { Logger };

/** JSON lines on standard error, which leaves standard output to a command's result. */
export function createLogger(level: string, stream: DestinationStream = destination(2)): Logger {
  return pino({ level, serializers: { err: describeError } }, stream);
}

/** Only these properties: a failed query's error also carries its parameters, such as hashes. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, cause } = error;
  const code = 'code' in error ? error.code : undefined;
  return { type: name, message, code, stack, cause: cause && describeError(cause) };
}
