import { createHash } from 'node:crypto';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { getIntrospectionQuery, parse, print } from 'graphql';
import { readConfig } from '../../../src/server/config';
import { save } from '../../files/support';
import { eventually, TestServer, useServer } from '../../support/server';
import { openSocket, overEvents, sendBatch, TRANSPORTS } from '../support/transports';

const NAMES = 'fragment Names on Viewer { username ...Bio }';
const BIO = 'fragment Bio on Viewer { bio }';
const ME = 'query Me { viewer { id ...Names } }';
const ME_FILE = `# Who is signed in\r\n${ME}\r\n`;
const RENAME =
  'mutation Rename($name: String) { updateProfile(input: { displayName: $name }) { viewer { displayName } } }';
const MARKED = 'query Marked { viewer @connection(key: "me") { ... on Viewer { id } __typename } }';
const CHAT = 'subscription Chat($id: ID!) { chatMessageSent(roomId: $id) { text } }';

const server = useServer(() => ({
  config: readConfig(
    save({
      'usher.yml': 'trustedDocuments: operations',
      'operations/me.graphql': ME_FILE,
      'operations/shared/fragments.graphql': `${BIO}\n${NAMES}\nfragment Unused on Viewer { id }`,
      'operations/more.graphql': `${RENAME}\n${MARKED}\n${CHAT}`,
    }),
  ),
}));

// A second server on the same database takes any operation, and sets the scene.
const open = new TestServer();
let ada;
beforeAll(async () => {
  await open.start({ env: { DATABASE_URL: server.databaseUrl } });
  ada = await open.account();
});
afterAll(() => open.stop());

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const hashOf = (text) => ({ persistedQuery: { version: 1, sha256Hash: sha256(text) } });
const post = (extensions, query?) =>
  server.client(ada.token).send(query, undefined, { extensions });

/** Apollo Client, and how it sent each request. */
function apollo(options = {}) {
  const sent = [];
  const http = new HttpLink({
    uri: `${server.url}/graphql`,
    headers: { authorization: `Bearer ${ada.token}` },
    fetch(url, init) {
      sent.push(`${init.method} ${JSON.parse(init.body ?? '{}').query ? 'text' : 'hash'}`);
      return fetch(url, init);
    },
  });
  const link = new PersistedQueryLink({ sha256, ...options }).concat(http);
  return { sent, client: new ApolloClient({ link, cache: new InMemoryCache() }) };
}

describe('Apollo Client', () => {
  test.each([
    ['fragments in order of use', [ME, NAMES, BIO]],
    ['fragments by name', [ME, BIO, NAMES]],
    ['fragments first', [NAMES, BIO, ME]],
    ['directives of its own', [MARKED]],
  ])('needs only the hash of a query with %s', async (_, parts) => {
    const { client, sent } = apollo();
    const { data } = await client.query({ query: gql(parts.join('\n')) });
    expect(data.viewer).toMatchObject({ __typename: 'Viewer', id: ada.id });
    expect(sent).toEqual(['POST hash']);
  });

  test('sends the hash of a query by GET, and that of a mutation by POST', async () => {
    const { client, sent } = apollo({ useGETForHashedQueries: true });
    const me = await client.query({ query: gql(ME + NAMES + BIO) });
    const renamed = await client.mutate({ mutation: gql(RENAME), variables: { name: 'Ada' } });
    expect([me.data.viewer.id, renamed.data.updateProfile.viewer.displayName]).toEqual([
      ada.id,
      'Ada',
    ]);
    expect(sent).toEqual(['GET hash', 'POST hash']);
  });

  test('falls back to the text for an unknown hash, which is not registered', async () => {
    const { client, sent } = apollo();
    const options = { query: gql(BIO + ME + NAMES), fetchPolicy: 'network-only' };
    await client.query(options);
    expect((await client.query(options)).data.viewer.id).toBe(ada.id);
    expect(sent).toEqual(['POST hash', 'POST text', 'POST hash', 'POST text']);
  });

  test('is refused an operation that is not trusted', async () => {
    const { client } = apollo();
    await expect(client.query({ query: gql('query Me { viewer { email } }') })).rejects.toThrow(
      /trusted operations|400/,
    );
  });
});

test.each([
  ['the printed document', print(parse(ME + NAMES + BIO))],
  ["a file's own text", ME_FILE],
])('the hash of %s runs it, whatever text was sent with that hash before', async (_, text) => {
  expect((await post(hashOf(text), '{ viewer { email } }')).status).toBe(400);
  await post(hashOf(text), text);
  expect((await post(hashOf(text))).data).toEqual({
    viewer: { id: ada.id, username: ada.username, bio: null },
  });
});

test('a trusted operation still meets its guards', async () => {
  const { status } = await server
    .client()
    .send(undefined, undefined, { extensions: hashOf(ME_FILE) });
  expect(status).toBe(401);
});

test('an unknown hash is PersistedQueryNotFound, and is not to be cached', async () => {
  const { errors, headers, data } = await post(hashOf('else'));
  expect(errors).toEqual([
    {
      message: 'PersistedQueryNotFound',
      extensions: { code: 'PERSISTED_QUERY_NOT_FOUND', reason: 'UNKNOWN_HASH' },
    },
  ]);
  expect([headers.get('cache-control'), data]).toEqual(['no-store', undefined]);
});

test.each([
  undefined,
  'abc',
  { version: 2, sha256Hash: sha256(ME_FILE) },
  { version: 1, sha256Hash: {} },
  { version: 1, sha256Hash: 'zz' },
  { version: 1, sha256Hash: 'z'.repeat(64) },
  { version: 1, sha256Hash: sha256(ME_FILE).slice(1) },
])('the persistedQuery %j is malformed', async (persistedQuery) => {
  expect(await post({ persistedQuery })).toMatchObject({
    status: 400,
    error: { reason: 'MALFORMED_REQUEST' },
  });
});

describe.each([undefined, '{ __typename }'])(
  'without trusted documents, and the text %s',
  (query) => {
    const send = (extensions) => open.client().send(query, undefined, { extensions });

    test.each([1, false, {}, { version: 1, sha256Hash: 'zz' }])(
      'the persistedQuery %j is malformed',
      async (persistedQuery) => {
        expect(await send({ persistedQuery })).toMatchObject({
          status: 400,
          error: { code: 'BAD_REQUEST', reason: 'MALFORMED_REQUEST' },
        });
      },
    );
  },
);

test('a malformed hash is refused beside an operation name too', async () => {
  const body = { operationName: 'Me', extensions: { persistedQuery: 1 } };
  for (const usher of [server, open]) {
    expect(await usher.client().send(undefined, undefined, body)).toMatchObject({
      status: 400,
      error: { reason: 'MALFORMED_REQUEST' },
    });
  }
});

test("a mutation's hash does not run by GET", async () => {
  const search = new URLSearchParams({ extensions: JSON.stringify(hashOf(print(parse(RENAME)))) });
  expect((await fetch(`${server.url}/graphql?${search}`)).status).toBe(405);
});

test('each operation of a batch must be trusted, by its text or its hash', async () => {
  const { results } = await sendBatch(server.client(ada.token), [
    { extensions: hashOf(ME_FILE) },
    { query: '{ viewer { email } }', extensions: hashOf('{ viewer { email } }') },
    { extensions: hashOf('{ viewer { email } }') },
  ]);
  expect(results).toMatchObject([
    { data: { viewer: { id: ada.id } } },
    { errors: [{ extensions: { reason: 'OPERATION_NOT_TRUSTED' } }] },
    { errors: [{ extensions: { reason: 'UNKNOWN_HASH' } }] },
  ]);
});

describe.each([...TRANSPORTS, ['server-sent events', overEvents]])(
  'text over %s',
  (transport, send) => {
    test('runs in any layout and order, and with __typename', async () => {
      const text = `${BIO} # hello\nquery Me{viewer{__typename,id,...Names}} ${NAMES}`;
      expect((await send(server.client(ada.token), text)).data.viewer.id).toBe(ada.id);
    });

    test.each([
      ['introspection', getIntrospectionQuery()],
      ['only __typename', '{ __typename }'],
      ['another field', ME.replace('id', 'id email') + NAMES + BIO],
      ['another name', ME.replace('Me', 'You') + NAMES + BIO],
      ['a changed fragment', ME + NAMES + BIO.replace('bio', 'bio: email')],
      ['a fragment twice', ME + NAMES + BIO + BIO.replace('bio', 'email')],
      ['an alias of __typename', ME.replace('id', 'id kind: __typename') + NAMES + BIO],
      ['an alias called __typename', ME.replace('id', 'id __typename: email') + NAMES + BIO],
      ['a second operation', `${ME + NAMES + BIO} query More { viewer { email } }`],
      ['a misspelt field', '{ viewr { id } }'],
    ])('with %s is refused', async (_, text) => {
      const { status, data, errors } = await send(server.client(ada.token), text);
      expect(errors.map(({ extensions }) => extensions)).toEqual([
        { code: 'BAD_REQUEST', reason: 'OPERATION_NOT_TRUSTED' },
      ]);
      expect([status, data]).toEqual([transport === 'HTTP' ? 400 : undefined, undefined]);
    });
  },
);

test('a socket subscribes by hash, and is told of an unknown one', async () => {
  const { room } = await ada.did('createRoom', { name: 'Hashes', mode: 'PEER' }, 'room { id }');
  const socket = await openSocket(server.client(ada.token));
  const subscribe = (id, text) =>
    socket.send({
      id,
      type: 'subscribe',
      payload: { query: '', variables: { id: room.id }, extensions: hashOf(text) },
    });
  subscribe('unknown', 'else');
  subscribe('known', print(parse(CHAT)));
  await server.listening(`chat:${room.id}`);
  await ada.did('sendChatMessage', { roomId: room.id, text: 'Hello' });
  await eventually(() =>
    expect(socket.received).toMatchObject([
      { id: 'unknown', type: 'error', payload: [{ message: 'PersistedQueryNotFound' }] },
      { id: 'known', payload: { data: { chatMessageSent: { text: 'Hello' } } } },
    ]),
  );
  socket.close();
});
