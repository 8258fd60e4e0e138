import { createHash, randomUUID } from 'node:crypto';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { Documents } from '../../src/server/operations/documents';
import { eventually, useServer } from '../support/server';
import { openSocket, overEvents, sendBatch } from './support/transports';

const server = useServer();

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const hashOf = (text) => ({ persistedQuery: { version: 1, sha256Hash: sha256(text) } });
const unseen = (query = '{ __typename }') => `${query} # ${randomUUID()}`;
const post = ({ query, extensions }) => server.client().send(query, undefined, { extensions });

async function get({ query = '', extensions }) {
  const search = new URLSearchParams({ query, extensions: JSON.stringify(extensions) });
  return (await fetch(`${server.url}/graphql?${search}`)).json();
}

async function overSocket({ query = '', extensions }) {
  const socket = await openSocket(server.client());
  socket.send({ id: '1', type: 'subscribe', payload: { query, extensions } });
  await eventually(() => expect(socket.received).not.toEqual([]));
  socket.close();
  const [{ type, payload }] = socket.received;
  return type === 'error' ? { errors: payload } : payload;
}

describe.each([
  ['by POST', post],
  ['by GET', get],
  ['in a batch', async (sent) => (await sendBatch(server.client(), [sent])).results[0]],
  ['on a socket', overSocket],
  [
    'for an event stream',
    ({ query, extensions }) => overEvents(server.client(), query, {}, { extensions }),
  ],
])('%s', (_, send) => {
  test('a hash is unknown until its text has come with it, and is then known to all', async () => {
    const query = unseen();
    const extensions = hashOf(query);
    expect((await send({ extensions })).errors).toMatchObject([
      { message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } },
    ]);
    for (const answer of [
      await send({ query, extensions }),
      await send({ extensions }),
      await post({ extensions }),
    ]) {
      expect(answer.data).toEqual({ __typename: 'Query' });
    }
  });

  test("a text is refused under another text's hash, which stays unknown", async () => {
    const extensions = hashOf(unseen());
    const { errors } = await send({ query: '{ enabledAreas }', extensions });
    expect(errors[0].extensions).toEqual({ code: 'BAD_REQUEST', reason: 'HASH_MISMATCH' });
    expect((await send({ extensions })).errors[0].message).toBe('PersistedQueryNotFound');
  });
});

test('Apollo Client sends a text once, and from then on its hash by GET', async () => {
  const methods = [];
  const http = new HttpLink({
    uri: `${server.url}/graphql`,
    fetch: (url, init) => (methods.push(init.method), fetch(url, init)),
  });
  const link = new PersistedQueryLink({ sha256, useGETForHashedQueries: true }).concat(http);
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const options = { query: gql('query Areas { enabledAreas }'), fetchPolicy: 'network-only' };
  await client.query(options);
  expect((await client.query(options)).data.enabledAreas).toContain('rooms');
  expect(methods).toEqual(['GET', 'POST', 'GET']);
});

test('a hash lends nobody the access of whoever sent its text', async () => {
  const query = unseen('{ viewer { id } }');
  const extensions = hashOf(query);
  expect((await (await server.account()).send(query, {}, { extensions })).status).toBe(200);
  expect((await post({ extensions })).status).toBe(401);
});

test('the texts that were used least recently are forgotten', async () => {
  const queries = Array.from({ length: 12 }, () => unseen().padEnd(1e6));
  for (const query of queries) await post({ query, extensions: hashOf(query) });
  expect((await post({ extensions: hashOf(queries[0]) })).error.reason).toBe('UNKNOWN_HASH');
  expect((await post({ extensions: hashOf(queries[11]) })).data).toBeDefined();
});

test('a text is parsed once, however it is named', () => {
  const documents = new Documents(undefined, 100);
  const query = unseen();
  const document = documents.read({ query, extensions: hashOf(query) });
  expect(documents.read({ query })).toBe(document);
  expect(documents.read({ extensions: hashOf(query) })).toBe(document);
});
