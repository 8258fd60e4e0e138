import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { parse } from 'yaml';
import { createAuthorizer } from '../../src';
import { POLICY, post, useGuarded } from './support/gateway';
import { omittingSdl, resolversWith, sdlWith, VALUES } from './support/notes';
import { randomOperations } from './support/random-operations';

const SEED = Number(process.env.GATEWAY_SEED ?? 1);
const COUNT = Number(process.env.GATEWAY_RUNS ?? 300);
const EVERYWHERE = { A: 'WRITER', B: 'WRITER', C: 'WRITER' };

const calls = [];
const resolvers = resolversWith((call) => calls.push(call));

/** With the operation in its message, so that a failure can be run again by hand. */
function about(operation, check) {
  try {
    check();
  } catch (error) {
    error.message += `\n\n${operation.query}\n${JSON.stringify(operation.variables)}`;
    throw error;
  }
}

/** Where the null that an error explains has ended up. */
function nullOf(data, { path }) {
  let value = data;
  for (const [index, key] of path.entries()) {
    if (value == null) return path.slice(0, index).join('.');
    value = value[key];
  }
  return path.join('.');
}

describe('when all is allowed, and no guard reads an object', () => {
  const { usher, service } = useGuarded({ sdl: sdlWith(() => ''), resolvers });

  it("the response is the service's own, to the byte", async () => {
    const token = await usher.token('ada', { roles: ['ADMIN'], claims: { projects: EVERYWHERE } });
    let withErrors = 0;
    for (const operation of randomOperations(service.schema, VALUES, SEED, COUNT)) {
      const body = JSON.stringify(operation);
      const direct = JSON.parse((await post(service.url, body)).text);
      service.reset();
      const { status, text } = await post(usher.url, body, { authorization: `Bearer ${token}` });
      const through = JSON.parse(text);
      about(operation, () => {
        expect(status).toBe(200);
        expect(JSON.stringify(through.data)).toBe(JSON.stringify(direct.data));
        expect(through.errors).toEqual(direct.errors);
        if (operation.query.startsWith('query')) expect(service.requests.length).toBeLessThan(2);
      });
      withErrors += Number(direct.errors !== undefined);
    }
    expect(withErrors).toBeGreaterThan(COUNT / 10);
  });
});

describe.each([
  ['with guards of every kind', sdlWith((guard) => guard), COUNT],
  ['with @omitDenied on every list', omittingSdl, COUNT / 2],
])('%s', (_, sdl, count) => {
  const { usher, service } = useGuarded({ sdl, resolvers });
  const authorizer = createAuthorizer({
    policy: parse(POLICY),
    actor: ({ caller }) => caller && { id: 'ada', role: caller.roles },
    memberships: {
      project: (ids, _, { caller }) =>
        ids.map((id) => ({ role: caller.claims.projects[id] ?? null })),
    },
    omitDenied: true,
    onWarning: () => {},
  });
  const library = authorizer.guard(
    makeExecutableSchema({
      typeDefs: [authorizer.typeDefs, sdl],
      resolvers: resolversWith(() => {}),
    }),
  );

  it.each([
    ['someone signed out', null, /./],
    ['a stranger', { roles: [], claims: { projects: {} } }, /./],
    [
      'a member of two projects',
      { roles: [], claims: { projects: { A: 'WRITER', B: 'READER' } } },
      /^(?!(project|peek) [AB]$|(addNote|purge) A$)/,
    ],
    [
      'an admin who reads one project',
      { roles: ['ADMIN'], claims: { projects: { B: 'READER' } } },
      /^(addNote|purge)|[AC]$/,
    ],
    ['an admin of everything', { roles: ['ADMIN'], claims: { projects: EVERYWHERE } }, /^$/],
  ])('%s gets what the library gives', async (_, caller, refusedCalls) => {
    const client = usher.client(caller ? await usher.token('ada', caller) : undefined);
    let compared = 0;
    for (const operation of randomOperations(service.schema, VALUES, SEED + 1, count)) {
      const { query: source, variables: variableValues } = operation;
      const run = graphql({ schema: library, source, variableValues, contextValue: { caller } });
      const expected = JSON.parse(JSON.stringify(await run));
      calls.length = 0;
      const { status, data, errors = [] } = await client.send(source, variableValues);

      about(operation, () => {
        expect(calls.filter((call) => refusedCalls.test(call))).toEqual([]);
        if (status !== 200) {
          // The server leaves the data out where every root field is refused.
          expect(Object.values(expected.data ?? {}).filter(Boolean)).toEqual([]);
          return expect(errors).toEqual(expect.arrayContaining(expected.errors));
        }
        expect(JSON.stringify(data)).toBe(JSON.stringify(expected.data));
        // Under a null, which errors were met first depends on the order of execution.
        const nulls = (all = []) => [...new Set(all.map((error) => nullOf(data, error)))].sort();
        expect(nulls(errors)).toEqual(nulls(expected.errors));
        for (const error of errors) {
          const isInPlace = nullOf(data, error) === error.path.join('.');
          if (!isInPlace || /^UPSTREAM/.test(error.extensions?.reason)) continue;
          expect(expected.errors).toContainEqual(error);
          compared++;
        }
      });
    }
    expect(compared).toBeGreaterThan(count / 10);
  });
});
