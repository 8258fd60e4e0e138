import { useServer } from '../support/server';
import { TRANSPORTS } from './support/transports';

const server = useServer();
const closed = useServer({ env: { USHER_INTROSPECTION: 'off' } });
const ROOM = 'query ($id: ID!) { room(id: $id) { id } }';

describe.each(TRANSPORTS)('over %s', (transport, send) => {
  test.each([
    ['{ viewer {', {}, 'INVALID_SYNTAX', /Expected Name/],
    ['{ \0 }', {}, 'INVALID_SYNTAX', /U\+0000/],
    ['{ nothing }', {}, 'INVALID_QUERY', /"nothing"/],
    ['type A { a: Int }', {}, 'INVALID_QUERY', /not executable/],
    ['{ ...A } fragment A on Query { ...A }', {}, 'INVALID_QUERY', /within itself/],
    ['query A { __typename } query B { __typename }', {}, 'UNKNOWN_OPERATION', /operationName/],
    [ROOM, {}, 'INVALID_VARIABLE', /\$id/],
    [ROOM, { id: { a: 1 } }, 'INVALID_VARIABLE', /\$id/],
    [
      'subscription ($a: Boolean!) { roomChanged(roomId: 1) @skip(if: $a) { id } }',
      { a: true },
      'INVALID_QUERY',
      /@skip/,
    ],
  ])('%j with %j is refused before it runs', async (query, variables, reason, message) => {
    const { status, data, errors } = await send(server.client(), query, variables);
    expect(errors[0]).toMatchObject({
      message: expect.stringMatching(message),
      extensions: { reason },
    });
    expect([status, data]).toEqual([transport === 'HTTP' ? 400 : undefined, undefined]);
  });

  test('a null that only execution finds is still bad input', async () => {
    const query = 'query ($a: Boolean = true) { __typename @skip(if: $a) }';
    expect((await send(server.client(), query, { a: null })).error.code).toBe('BAD_USER_INPUT');
  });

  test('an error gives its line and column, for ten places at most', async () => {
    const { errors } = await send(server.client(), `{\n room(${'id: 1 '.repeat(50)}) { id } }`);
    expect(errors[0].locations).toHaveLength(10);
    expect(errors[0].locations[0]).toEqual({ line: 2, column: 7 });
  });

  test.each([
    ['{ viewr { id } }', {}, '"viewer"'],
    [
      'mutation ($i: CreateRoomInput!) { createRoom(input: $i) { __typename } }',
      { i: { name: 'A', mode: 'PEEK' } },
      'PEER',
    ],
  ])('%s gets a suggestion only while introspection is on', async (query, variables, name) => {
    expect((await send(server.client(), query, variables)).errors[0].message).toContain(name);
    expect((await send(closed.client(), query, variables)).errors[0].message).not.toContain(name);
  });

  test('introspection can be turned off', async () => {
    const { data, errors } = await send(closed.client(), '{ __type(name: "Room") { name } }');
    expect([data, errors[0].message]).toEqual([undefined, expect.stringMatching('introspection')]);
  });
});

test('a subscription whose only field is skipped is refused', async () => {
  const query = 'subscription { roomChanged(roomId: 1) @skip(if: true) { id } }';
  expect((await server.client().stream(query).next()).error.reason).toBe('INVALID_QUERY');
});
