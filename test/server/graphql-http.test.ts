import { auditServer } from 'graphql-http';
import { useServer } from '../support/server';

const server = useServer();
let results;

beforeAll(async () => {
  results = await auditServer({ url: `${server.url}/graphql` });
});

const missed = (audits) =>
  audits.filter(({ status }) => status !== 'ok').map(({ id, name }) => `${id} ${name}`);

test("every MUST of graphql-http's audit passes", () => {
  const musts = results.filter(({ name }) => name.startsWith('MUST'));

  expect(musts.length).toBeGreaterThan(10);
  expect(missed(musts)).toEqual([]);
});

test('it misses only what docs/server.md explains', () => {
  expect(missed(results)).toEqual([
    expect.stringMatching(/^572B SHOULD use 200 .* parsing failure/),
    expect.stringMatching(/^FDE2 SHOULD use 200 .* validation failure/),
    expect.stringMatching(/^7B9B SHOULD use .* 200 on variable coercion failure/),
  ]);
});
