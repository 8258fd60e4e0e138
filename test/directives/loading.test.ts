import { refusals, run } from './support/run';
import { ada, admin, MISSING, serve, STRANGER, VIEW } from './support/world';

const sdl = `
  type Room @public {
    id: ID
    code: String ${VIEW}
    title: String @roomCapability(override: "user:manage")
    topic: String @authenticated
  }
  type Query { rooms: [Room] @public code(roomId: ID): String ${VIEW} motd: String @public }
  type Mutation {
    edit(roomId: ID): Int @roomCapability(capability: "code:edit")
    demote: Int @public
    leave(roomId: ID): Room @roomCapability
  }`;

function rooms(ids = ['A', 'B'], options?) {
  const resolvers = {
    Query: { rooms: () => ids.map((id) => ({ id, code: 'x' })), code: () => 'x' },
    Mutation: {
      demote: () => void (world.members.ada.A = { role: 'OBSERVER' }),
      leave: async () => (delete world.members.ada.A, { id: 'A' }),
    },
  };
  const world = serve(sdl, resolvers, options);
  return world;
}

describe('paying once', () => {
  test('two aliases get their own verdicts from one look-up', async () => {
    const { ask, batches } = rooms();
    const result = await ask('{ a: code(roomId: "A") b: code(roomId: "B") c: code(roomId: "A") }');
    expect(result.data).toEqual({ a: 'x', b: null, c: 'x' });
    expect(refusals(result)).toEqual({ b: STRANGER });
    expect(batches()).toEqual([['A', 'B']]);
  });

  test('100 rooms take one look-up, and one call for the actor', async () => {
    const ids = Array.from({ length: 100 }, (_, index) => `r${index}`);
    const actor = jest.fn(async ({ user }) => user);
    const { ask, batches } = rooms(ids, { actor });
    await ask('{ rooms { code title } }');
    expect(batches()).toEqual([ids]);
    expect(actor).toHaveBeenCalledTimes(1);
  });

  test('nothing is loaded when no guarded field is selected', async () => {
    const actor = jest.fn();
    const { ask, batches } = rooms(['A'], { actor });
    expect((await ask('{ motd rooms { id __typename } }')).data.rooms).toHaveLength(1);
    expect(actor).not.toHaveBeenCalled();
    expect(batches()).toEqual([]);
  });

  test('the same id in two scopes is two facts', async () => {
    const { ask, loadRooms } = serve(
      'type Query { r(roomId: ID): Int @roomCapability t(tenantId: ID): Int @tenantCapability }',
    );
    loadRooms.mockResolvedValue([null]);
    expect(refusals(await ask('{ t(tenantId: "T") r(roomId: "T") }'))).toEqual({ r: STRANGER });
  });

  test.each([
    ['{ rooms { code title topic } }', ada],
    ['{ rooms { code title topic } }', admin],
    ['{ rooms { topic } rooms { code title } }', ada],
    ['{ rooms { ... on Room { code } ...F ...F } } fragment F on Room { title topic }', ada],
  ])('the leaves of %s make no promise for %j', async (source, user) => {
    const { ask, schema } = rooms(['A', 'B'], { actor: async (context) => context.user });
    const madePromise = [];
    for (const field of Object.values(schema.getType('Room').getFields())) {
      const { resolve } = field;
      field.resolve = (...args) => {
        madePromise.push(false);
        const value = resolve(...args);
        madePromise[madePromise.length - 1] = value instanceof Promise;
        return value;
      };
    }
    await ask(source, user);
    expect(madePromise).toEqual(Array(6).fill(false));
  });

  test('an open field gets no wrapper', () => {
    expect(rooms().schema.getQueryType().getFields().motd.resolve).toBeUndefined();
  });
});

describe('no stale yes', () => {
  test('a reused context carries no fact into the next execution', async () => {
    const { schema, members } = rooms();
    const [context, variables] = [{ user: ada }, {}];
    const read = async () =>
      refusals(await run(schema, '{ code(roomId: "A") }', context, variables));
    expect(await read()).toEqual({});
    delete members.ada.A;
    expect(await read()).toEqual({ code: STRANGER });
    context.user = null;
    expect(await read()).toEqual({ code: 'UNAUTHENTICATED NOT_SIGNED_IN' });
  });

  test('simultaneous callers each get their own facts, loaded once', async () => {
    const { ask, batches } = rooms(['A']);
    const results = await Promise.all(
      [ada, admin, ada].map((user) => ask('{ rooms { code } }', user)),
    );
    expect(results.map(refusals)).toEqual([{}, { 'rooms.0.code': STRANGER }, {}]);
    expect(batches()).toHaveLength(3);
  });

  test('a mutation sees the change made by the one before it', async () => {
    const result = await rooms().ask(
      'mutation { a: edit(roomId: "A") demote b: edit(roomId: "A") }',
    );
    expect(refusals(result)).toEqual({ b: MISSING });
  });

  test("a mutation's payload sees that mutation's change", async () => {
    const result = await rooms().ask('mutation { leave(roomId: "A") { code } }');
    expect(refusals(result)).toEqual({ 'leave.code': STRANGER });
  });
});
