import { configOf } from '../../upstreams/support/files';
import { useServer } from '../../support/server';
import { askPreview, preview } from './support';

describe('a preview', () => {
  const server = useServer({ env: { USHER_MAX_DEPTH: '5' } });
  const repeat = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join(' ');

  test.each([
    ['INVALID_SYNTAX', '{ viewer {'],
    ['INVALID_QUERY', '{ viewer { nmae } }'],
    ['INVALID_QUERY', '{ ...A } fragment A on Query { ...A }'],
    ['UNKNOWN_OPERATION', 'query A { __typename } query B { __typename }'],
    ['INVALID_VARIABLE', 'query ($id: ID!) { room(id: $id) { id } }'],
    ['QUERY_TOO_DEEP', '{ room(id: "1") { messages { edges { node { author { id } } } } } }'],
    ['QUERY_TOO_COSTLY', `{ ${repeat(300, (at) => `a${at}: viewer { id }`)} }`],
    ['TOO_MANY_TOKENS', `{ ${repeat(16_000, () => 'a')} }`],
  ])('names the problem %s as running does (%#)', async (reason, query) => {
    const client = server.client();
    const { errors } = await client.send(query);
    const { problems, fields } = await preview(client, query);

    expect(errors[0].extensions.reason).toBe(reason);
    expect(problems).toEqual(
      errors.map(({ message, extensions: { code, reason }, locations }) => ({
        code,
        reason,
        message,
        location: locations?.[0] ?? null,
      })),
    );
    expect(fields).toEqual([]);
  });

  test('names a fault that shows only as an argument is read', async () => {
    const query = 'query ($id: ID = "1") { room(id: $id) { id } }';
    const { problems } = await preview(server.client(), query, { id: null });
    expect(problems).toMatchObject([
      { code: 'BAD_USER_INPUT', message: expect.stringMatching('"id"') },
    ]);
  });

  test.each([[[]], ['{}'], [1]])('refuses %j as its variables', async (variables) => {
    const { error } = await askPreview(server.client(), '{ __typename }', variables);
    expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'variables' });
  });

  test('covers at most 1,000 fields, however short the text', async () => {
    const query = `{ ${repeat(60, (at) => `a${at}: demoAccounts { ...Names }`)} }
      fragment Names on DemoAccount { username }`;
    expect((await preview(server.client(), query)).fields).toHaveLength(120);

    const account = await server.account();
    const many = `{ ${repeat(170, (at) => `a${at}: user(id: "1") { ...All }`)} }
      fragment All on User { id username email role status banReason }`;
    expect((await askPreview(account, many)).error.reason).toBe('PREVIEW_TOO_LARGE');
  });

  test('cannot be multiplied by aliases, and nor can the matrix', async () => {
    for (const field of [
      'accessPreview(query: "{ __typename }") { __typename }',
      'accessMatrix { scope }',
    ]) {
      const { error } = await server.client().send(`{ ${repeat(3, (at) => `a${at}: ${field}`)} }`);
      expect(error.reason).toBe('QUERY_TOO_COSTLY');
    }
  });
});

describe('with introspection off', () => {
  const server = useServer({ env: { USHER_INTROSPECTION: 'off' } });

  test.each([
    'accessMatrix { scope }',
    'accessExplanation(scope: "room", row: "Query.rom", column: "OBSERVER") { verdict }',
    'accessPreview(query: "{ viewr { id } }") { problems { message } }',
  ])('%s is closed, even to a SUPERADMIN', async (field) => {
    const { data, error } = await (await server.account('SUPERADMIN')).send(`{ it: ${field} }`);
    expect(data).toEqual({ it: null });
    expect(error).toEqual({ code: 'FORBIDDEN', reason: 'INTROSPECTION_OFF' });
  });
});

describe('with trusted documents', () => {
  const TRUSTED =
    'query Preview($query: String!) { accessPreview(query: $query) { problems { message } } }';
  const server = useServer(() => ({
    config: configOf({ trustedDocuments: '.' }, { 'preview.graphql': TRUSTED }),
  }));

  test('a trusted preview is no way to have other text validated', async () => {
    const { data, error } = await server.client().send(TRUSTED, { query: '{ viewr { id } }' });
    expect(data).toEqual({ accessPreview: null });
    expect(error.reason).toBe('OPERATION_NOT_TRUSTED');
  });
});
