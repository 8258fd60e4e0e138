import type { Upstream } from '../upstreams/upstream';
import { SourceMistake } from './facts-query';

/** Headers that are often forwarded, and say nothing about who is calling. */
const IMPERSONAL = /^(accept|origin$|referer$|trace|user-agent$)|request-id$/;

/**
 * The forwarded headers by which an upstream can tell who is calling.
 *
 * @throws SourceMistake if it would take every caller for the same.
 */
export function forwardedCredentials({ config, service }: Upstream): string[] {
  const credentials = config.forward.request.filter((name) => !IMPERSONAL.test(name));
  if (credentials.length === 0) {
    const advice = 'Name them in its "forward.request", such as authorization or cookie.';
    throw new SourceMistake('asCaller', `The upstream gets no client's credentials. ${advice}`);
  }
  const fixed = ['authorization', 'cookie', ...credentials].find((name) => name in service.headers);
  if (fixed === undefined) return credentials;
  throw new SourceMistake(
    'asCaller',
    `The upstream's "headers" or "url" set "${fixed}", so it would answer alike for every caller. ` +
      'Remove that, or filter the query by $userId.',
  );
}
