import { once } from 'node:events';
import { WebSocket } from 'ws';

/** An acknowledged graphql-ws connection as its bare socket, for a client that behaves badly. */
export async function bareSocket({ url, token }) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const closed = new Promise((resolve) => socket.on('error', () => {}).on('close', resolve));
  const post = (message) => new Promise((resolve) => socket.send(JSON.stringify(message), resolve));
  await once(socket, 'open');
  void post({ type: 'connection_init', payload: { authorization: token && `Bearer ${token}` } });
  await once(socket, 'message');
  return Object.assign(socket, { post, closed });
}
