import { UsherError } from '../../errors/usher-error';
import type { Settings } from '../settings';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/**
 * Only a browser sends an `Origin`. It is not compared with `Host`: a page whose name has been
 * pointed at this server sends that name in both.
 */
export function assertOwnOrigin(settings: Settings, origin: string | undefined): void {
  if (origin === undefined) return;
  if (URL.canParse(origin) && LOOPBACK.test(new URL(origin).hostname)) return;
  if (settings.publicUrl && origin === new URL(settings.publicUrl).origin) return;
  const message = 'Web pages of other sites may not call this endpoint.';
  throw new UsherError('FORBIDDEN', 'ORIGIN_NOT_ALLOWED', message);
}
