import { once } from 'node:events';
import { createClient } from 'graphql-sse';
import { WebSocket } from 'ws';
import type { Client } from '../../support/client';

async function overSocket(client: Client, query: string, variables?) {
  const { data, errors } = await client.stream(query, variables).next();
  return { data, errors, error: errors?.[0]?.extensions };
}

function headersOf({ token, extras }: Client) {
  return { ...extras, ...(token && { authorization: `Bearer ${token}` }) };
}

/** graphql-sse's own client, as this caller. */
export function sseClient(client: Client, options = {}) {
  return createClient({
    url: `${client.url}/graphql`,
    headers: headersOf(client),
    retryAttempts: 0,
    ...options,
  });
}

export async function overEvents(client: Client, query: string, variables?, rest = {}) {
  for await (const { data, errors } of sseClient(client).iterate({ query, variables, ...rest })) {
    return { data, errors, error: errors?.[0]?.extensions };
  }
}

export async function sendBatch(client: Client, batch: unknown[]) {
  const response = await fetch(`${client.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headersOf(client) },
    body: JSON.stringify(batch),
  });
  return { status: response.status, headers: response.headers, results: await response.json() };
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
