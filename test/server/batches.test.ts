import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import { BatchHttpLink } from '@apollo/client/link/batch-http';
import { useServer } from '../support/server';
import { sendBatch } from './support/transports';

const server = useServer({ env: { USHER_MAX_COST: '30000' } });
let ada;
beforeAll(async () => (ada = await server.account()));

const NAME = { query: '{ viewer { displayName } }' };
const rename = (name) => ({
  query: 'mutation ($name: String) { updateProfile(input: { displayName: $name }) { __typename } }',
  variables: { name },
});
const reasonOf = ({ errors }) => errors?.[0].extensions.reason;

test("Apollo Client's batch link gets each result, from one request", async () => {
  const send = jest.fn(fetch);
  const headers = { authorization: `Bearer ${ada.token}` };
  const link = new BatchHttpLink({ uri: `${server.url}/graphql`, headers, fetch: send });
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const [me, areas] = await Promise.all([
    client.query({ query: gql('{ viewer { id } }') }),
    client.query({ query: gql('{ enabledAreas }') }),
  ]);
  expect(me.data.viewer.id).toBe(ada.id);
  expect(areas.data.enabledAreas).toContain('rooms');
  expect(send).toHaveBeenCalledTimes(1);
});

test('a query sees the mutations before it, and none after it', async () => {
  const batch = [rename('A'), NAME, NAME, rename('B'), rename('C'), NAME, rename('D')];
  const { results } = await sendBatch(ada, batch);
  expect(results.flatMap(({ data }) => data.viewer?.displayName ?? [])).toEqual(['A', 'A', 'C']);
});

test('an operation that is refused leaves the others their results', async () => {
  const { status, headers, results } = await sendBatch(server.client(), [
    null,
    [NAME],
    {},
    { query: '{ __typename }', variables: [] },
    { query: '{' },
    { query: '{ nothing }' },
    { query: 'subscription { roomChanged(roomId: 1) { id } }' },
    NAME,
    { query: '{ __typename }' },
  ]);
  expect(results.slice(0, 7).map(reasonOf)).toEqual([
    ...Array(4).fill('MALFORMED_REQUEST'),
    'INVALID_SYNTAX',
    'INVALID_QUERY',
    'WEBSOCKET_REQUIRED',
  ]);
  expect(results[3].errors[0].message).toBe('"variables" must be an object.');
  expect(results[7].errors[0].extensions.code).toBe('UNAUTHENTICATED');
  expect(results[8]).toEqual({ data: { __typename: 'Query' } });
  expect([status, headers.get('cache-control')]).toEqual([200, 'no-store']);
});

test('a status that all operations share is that of the batch', async () => {
  const { status, headers, results } = await sendBatch(server.client(), [NAME, rename('E')]);
  expect([status, headers.get('www-authenticate'), results.length]).toEqual([401, 'Bearer', 2]);
});

test('a batch holds up to 20 operations', async () => {
  expect((await sendBatch(ada, Array(20).fill(NAME))).results).toHaveLength(20);
  const { status, results } = await sendBatch(ada, Array(21).fill(NAME));
  expect([status, reasonOf(results)]).toEqual([400, 'BATCH_TOO_LARGE']);
});

test('operations that cost too much together are refused before any has run', async () => {
  const costly = { query: '{ __schema { description } }' };
  expect((await sendBatch(ada, [rename('Before'), costly])).status).toBe(200);
  const { status, results } = await sendBatch(ada, [rename('After'), costly, costly]);
  expect([status, reasonOf(results)]).toEqual([400, 'BATCH_TOO_COSTLY']);
  expect(await ada.data(NAME.query)).toEqual({ viewer: { displayName: 'Before' } });
});
