import { buildSchema, getOperationAST, parse } from 'graphql';
import { Plan } from '../../src/directives/plan';
import { GatewaySchema } from '../../src/upstreams/plan/gateway-schema';
import { PlanCache } from '../../src/upstreams/plan/plan-cache';
import { useGuarded } from './support/gateway';

describe('the cache of plans', () => {
  const gateway = new GatewaySchema(buildSchema('type Query { a: Int }'), new Plan([]), []);
  const planner = (cache, text) => {
    const document = parse(text);
    return (variables = {}) => cache.planFor(document, getOperationAST(document), variables);
  };

  it('plans an operation once for each way in which variables settle its conditions', () => {
    const plan = planner(
      new PlanCache(gateway),
      'query ($x: Boolean!, $y: ID) { a @skip(if: $x) }',
    );
    const first = plan({ x: true, y: 1 });
    expect(plan({ x: false })).not.toBe(first);
    expect(plan({ x: true, y: 2 })).toBe(first);
  });

  it.each([
    ['many operations', 1000, '{ a }'],
    ['a few large ones', 10, `{ a } #${' '.repeat(50_000)}`],
  ])('forgets the oldest after %s', (_, count, text) => {
    const cache = new PlanCache(gateway);
    const plan = planner(cache, '{ a }');
    const first = plan();
    for (let made = 0; made < count; made++) planner(cache, text)();
    expect(plan()).not.toBe(first);
  });
});

describe('a wide interface', () => {
  const types = Array.from({ length: 100 }, (_, index) => `T${index}`);
  const { usher, service } = useGuarded({
    sdl: `type Query { node: Node @public } interface Node { id: ID, next: Node }
      ${types.map((name, index) => `type ${name} implements Node ${index ? '@public' : '@authenticated'} { id: ID, next: Node }`).join(' ')}`,
    resolvers: { Query: { node: () => ({ __typename: 'T1', next: { __typename: 'T0' } }) } },
  });

  it('nested deeply, with one of its types refused, makes a document that grows only by level', async () => {
    const { data } = await usher
      .client()
      .send(`{ node ${'{ next '.repeat(12)}{ id }${' }'.repeat(12)} }`);
    expect(data).toEqual({ node: { next: null } });
    expect(service.requests[0].query.length).toBeLessThan(13 * 100 * 40);
  });
});
