import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Client } from '../../support/client';

async function overSocket(client: Client, query: string, variables?) {
  const { data, errors } = await client.stream(query, variables).next();
  return { data, errors, error: errors?.[0]?.extensions };
}

/** For `describe.each`: each way to send an operation. Both give `{ data, errors, error }`. */
export const TRANSPORTS = [
  ['HTTP', (client: Client, query: string, variables?) => client.send(query, variables)],
  ['WebSocket', overSocket],
] as const;

/** An acknowledged graphql-ws connection, for messages that a client library would not send. */
export async function openSocket({ url, token }: Client) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const closed = once(socket, 'close').then(([code, reason]) => ({ code, reason: `${reason}` }));
  const send = (message) =>
    socket.send(typeof message === 'string' ? message : JSON.stringify(message));
  await once(socket, 'open');
  send({ type: 'connection_init', payload: { authorization: token && `Bearer ${token}` } });
  await once(socket, 'message');
  const received = [];
  socket.on('message', (data) => received.push(JSON.parse(`${data}`)));
  return { send, received, closed, close: () => socket.close() };
}
