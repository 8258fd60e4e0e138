import { connect } from 'node:net';
import type { Problem } from '../../errors/problems';
import type { Upstream } from '../upstream';

const TIMEOUT_MS = 2000;

/** A warning unless the upstream accepts a connection. It sends no request. */
export function checkReachable({ config, place }: Upstream): Promise<Problem | undefined> {
  const { hostname, port, protocol } = new URL(config.url);
  const host = hostname.replace(/^\[|\]$/g, '');
  return new Promise((resolve) => {
    const socket = connect({ host, port: Number(port) || (protocol === 'https:' ? 443 : 80) });
    const end = (cause?: string): void => {
      socket.destroy();
      const message =
        `The upstream "${config.name}" cannot be reached (${cause}). Start it, or correct its ` +
        '"url". Until then, its fields are unavailable.';
      resolve(
        cause ? { severity: 'warning', code: 'UPSTREAM_UNREACHABLE', message, place } : undefined,
      );
    };
    socket.setTimeout(TIMEOUT_MS, () => end('no answer'));
    socket.on('error', ({ code }: NodeJS.ErrnoException) => end(code ?? 'failed'));
    socket.on('connect', () => end());
  });
}
