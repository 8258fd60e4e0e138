import type { WebSocket } from 'ws';

const KEEP_ALIVE_MS = 15_000;
const MAX_UNREAD_BYTES = 16 * 1024 * 1024;

/** Resolves once the data has left, so a slow reader holds its own streams back. */
export function send(socket: WebSocket, data: string | Uint8Array): Promise<void> {
  if (socket.bufferedAmount > MAX_UNREAD_BYTES) socket.terminate();
  return new Promise((resolve) => socket.send(data, () => resolve()));
}

/** Pings a socket, and ends it once it does not answer. */
export function keepAlive(socket: WebSocket): void {
  let hasAnswered = true;
  const timer = setInterval(() => {
    if (!hasAnswered) return socket.terminate();
    hasAnswered = false;
    socket.ping();
  }, KEEP_ALIVE_MS);
  socket.on('pong', () => (hasAnswered = true));
  socket.once('close', () => clearInterval(timer));
}
