import { GraphQLError, getIntrospectionQuery, graphql } from 'graphql';
import { TestGateway } from '../support/gateway';
import { useServer } from '../support/server';
import { configOf } from '../upstreams/support/files';
import { Service } from '../upstreams/support/service';
import { ADMIN, answering, filesFor, POLICY, reasons, useGuarded } from './support/gateway';

describe('a sole upstream', () => {
  const sdl = `
    "A shop." schema { query: QueryRoot, mutation: Changes }
    "Caches." directive @cached(seconds: Int = 60) repeatable on QUERY
    scalar DateTime @specifiedBy(url: "https://example.com/time")
    scalar JSON
    interface Node { id: ID! }
    input Pick @oneOf { id: ID, name: String }
    enum Plan { FREE, OLD @deprecated(reason: "Gone.") }
    "Where it starts." type QueryRoot implements Node @authenticated {
      id: ID!
      "Who asks." viewer: User!
      user(by: Pick!, plan: Plan = FREE, old: Int @deprecated): User
    }
    type Changes { subscribe: Subscription! @authenticated }
    type Subscription @authenticated { plan: Plan, query: QueryRoot! }
    type Query @authenticated { text: String }
    type User implements Node @authenticated { id: ID!, at: DateTime, data: JSON, page: PageInfo, last: Query }
    type PageInfo @authenticated { hasNextPage: Boolean! }
  `;
  const user = { id: 'ada', last: { text: 'Hats' } };
  const { usher, service } = useGuarded({
    sdl,
    resolvers: {
      QueryRoot: { viewer: () => user, user: (_, { by }) => by },
      Changes: { subscribe: () => ({ plan: 'FREE', query: {} }) },
    },
  });

  it('shows the schema that the service itself shows', async () => {
    const source = getIntrospectionQuery({
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
      inputValueDeprecation: true,
      oneOf: true,
    });
    const sorted = ({ __schema: { types, directives, ...rest } }) => {
      const byName = (a, b) => a.name.localeCompare(b.name);
      return { ...rest, types: types.toSorted(byName), directives: directives.toSorted(byName) };
    };
    const own = JSON.parse(JSON.stringify(await graphql({ schema: service.schema, source })));
    expect(sorted(await usher.client().data(source))).toEqual(sorted(own.data));
    expect(service.requests).toEqual([]);
  });

  it("keeps everyday names, and those of Usher's own roots", async () => {
    const ada = await usher.as('ada');
    expect(
      await ada.data(
        'mutation { subscribe { plan query { __typename viewer { last { text } } } } }',
      ),
    ).toEqual({
      subscribe: { plan: 'FREE', query: { __typename: 'QueryRoot', viewer: { last: user.last } } },
    });
    expect(await ada.data('{ user(by: { id: "bob" }) { __isNode: __typename id } }')).toEqual({
      user: { __isNode: 'User', id: 'bob' },
    });
  });
});

describe('an upstream that shares the roots', () => {
  const sdl = `
    schema { query: Root, mutation: Changes }
    interface Node { id: ID! }
    type Root implements Node {
      id: ID! @public
      node: Node @public
      _entities: [Node]
      viewer: String! @public
      steady: String! @public
      broken: String! @public
      payroll: Int ${ADMIN.replace('audit', 'user:manage')}
    }
    type Changes { touch: Payload @public }
    type Payload @public { query: Root }
  `;
  const service = new Service();
  beforeAll(() =>
    service.start(sdl, {
      Root: {
        id: () => 'root',
        node: () => ({ __typename: 'Root' }),
        viewer: () => 'Theirs',
        steady: () => 'Steady',
        broken: () => new GraphQLError('No.', { extensions: { code: 'CONFLICT' } }),
        payroll: () => 7,
      },
      Changes: { touch: () => ({ query: {} }) },
    }),
  );
  beforeEach(() => service.reset());
  afterAll(() => service.stop());
  const upstream = () => ({ name: 'hr', url: service.url, schema: 'hr.graphql' });
  const server = useServer(() => ({
    config: configOf(
      { upstreams: [{ ...upstream(), rename: { 'Query.viewer': 'employee' } }] },
      { 'hr.graphql': sdl },
    ),
  }));

  it("leads back to all root fields, Usher's too, each behind its guard", async () => {
    const ada = await server.account();
    const operation = 'mutation { touch { query { employee viewer { id } payroll __typename } } }';
    const result = await ada.send(operation);
    expect(result.data.touch.query).toEqual({
      employee: 'Theirs',
      viewer: { id: ada.id },
      payroll: null,
      __typename: 'Query',
    });
    expect(reasons(await server.client().send(operation))).toEqual([
      'touch.query.payroll NOT_SIGNED_IN',
      'touch.query.viewer NOT_SIGNED_IN',
    ]);
  });

  it('does so through an interface', async () => {
    expect(
      await server
        .client()
        .data('{ node { __typename id ... on Query { steady demoAccounts { username } } } }'),
    ).toEqual({ node: { __typename: 'Query', id: 'root', steady: 'Steady', demoAccounts: [] } });
  });

  it('spares the siblings of a non-null root field that fails', async () => {
    const result = await server.client().send('{ steady broken employee }');
    expect(result.data).toEqual({ steady: 'Steady', broken: null, employee: 'Theirs' });
    expect(result.errors).toMatchObject([{ message: 'No.', path: ['broken'] }]);
  });

  it('spares them also where the error has no path', async () => {
    service.interfere = (response, query) =>
      answering(
        query.includes('broken')
          ? { data: null, errors: [{ message: 'No.' }] }
          : { data: { steady: 'Steady' } },
      )(response);
    const result = await server.client().send('{ steady broken }');
    expect([result.data, reasons(result)]).toEqual([
      { steady: 'Steady', broken: null },
      ['broken UPSTREAM_FAILED'],
    ]);
  });

  it("leaves out Federation's _entities where that has no rule, which without accounts is an error", async () => {
    expect(server.server.core.schema.getQueryType().getFields()).not.toHaveProperty('_entities');
    const files = filesFor(service.url, { sdl: 'type Query { a: Int @public, _service: String }' });
    await expect(new TestGateway().start({ files })).rejects.toThrow(
      /FIELD_WITHOUT_RULE: Query._service/,
    );
  });

  it("runs Usher's mutations and the service's in the order written", async () => {
    const ada = await server.account();
    const name = (to) => `updateProfile(input: { displayName: "${to}" }) { __typename }`;
    const touch = 'touch { query { viewer { displayName } } }';
    const data = await ada.data(
      `mutation { a: ${name('One')} b: ${touch} c: ${name('Two')} d: ${touch} }`,
    );
    expect([data.b, data.d].map(({ query }) => query.viewer.displayName)).toEqual(['One', 'Two']);
  });

  it('answers beside another upstream, with one request for each', async () => {
    const other = await new Service().start('type Query { motd: String }', {
      Query: { motd: () => 'Hi' },
    });
    const upstreams = [upstream(), { name: 'news', url: other.url, schema: 'news.graphql' }];
    const usher = await new TestGateway().start({
      files: {
        'usher.yml': JSON.stringify({ accounts: false, policy: 'policy.yml', upstreams }),
        'policy.yml': POLICY.replace('audit', 'user:manage'),
        'hr.graphql': sdl.replace('_entities: [Node]', ''),
        'news.graphql': 'type Query { motd: String @public }',
      },
    });
    try {
      expect(await usher.client().data('{ steady motd viewer again: motd }')).toEqual({
        steady: 'Steady',
        motd: 'Hi',
        viewer: 'Theirs',
        again: 'Hi',
      });
      expect([service.requests.length, other.requests.length]).toEqual([1, 1]);
      expect(await usher.client().data('mutation { touch { query { motd steady } } }')).toEqual({
        touch: { query: { motd: 'Hi', steady: 'Steady' } },
      });
    } finally {
      await usher.stop();
      await other.stop();
    }
  });
});
