import type { IncomingHttpHeaders } from 'node:http';
import { CheckError } from '../errors/problems';
import type { Settings } from './settings';

/** Apollo's clients send these for the purpose. */
const PREFLIGHT_HEADERS = ['apollo-require-preflight', 'x-apollo-operation-name'];

/**
 * Whether a browser's cookies reach an upstream, where they count without a page having asked.
 *
 * @throws CheckError if every origin may call too.
 */
export function forwardsCookies({ config, corsOrigins }: Settings): boolean {
  const at = config.upstreams.findIndex(({ forward }) => forward.request.includes('cookie'));
  if (at < 0) return false;
  if (!corsOrigins.includes('*')) return true;
  const message =
    'Forwarding "cookie" while USHER_CORS_ORIGINS is * would let any site act as its visitors. ' +
    "List your pages' origins there.";
  const place = config.placeOf(['upstreams', at, 'forward', 'request']);
  throw new CheckError([{ severity: 'error', code: 'INVALID_CONFIG', message, place }]);
}

/** Whether a browser sends these headers only for this server's own pages, or after a preflight. */
export function cannotBeForged(headers: IncomingHttpHeaders): boolean {
  return (
    /^application\/json\s*(;|$)/i.test(headers['content-type'] ?? '') ||
    // A browser repeats Basic credentials by itself, but never a bearer token.
    /^Bearer /i.test(headers.authorization ?? '') ||
    PREFLIGHT_HEADERS.some((name) => headers[name]) ||
    // An EventSource can set no header. A link or an image has another destination.
    (headers['sec-fetch-site'] === 'same-origin' && headers['sec-fetch-dest'] === 'empty')
  );
}
