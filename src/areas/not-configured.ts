import { UsherError } from '../errors/usher-error';

/** For an operation whose outside service has not been set up. */
export function notConfigured(what: string, variable: string): UsherError {
  const message = `${what} is not set up on this server. Its operator must set ${variable}.`;
  return new UsherError('SERVICE_UNAVAILABLE', 'NOT_CONFIGURED', message, { setting: variable });
}
