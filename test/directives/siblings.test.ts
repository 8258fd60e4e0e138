import { makeExecutableSchema, mergeSchemas } from '@graphql-tools/schema';
import { refusals, run } from './support/run';
import { ada, authorize, MISSING, NOT_ADMITTED, serve, STRANGER, VIEW } from './support/world';

// Fields that ask the same about the same id share a verdict. None of them may get one that is not its own.

const KICK = '@roomCapability(capability: "participant:kick")';

test('fields that differ in capability, id, locator or argument each get their own verdict', async () => {
  const { ask } = serve(
    `type Room @public {
       id: ID
       nextId: ID
       first: Int ${VIEW}
       kick: Int ${KICK}
       owned: Int @roomCapability(capability: "code:view", owner: true)
       next: Int @roomCapability(capability: "code:view", id: "parent.nextId")
       located: Int @roomCapability(capability: "code:view", id: "parent.id", via: "note")
       both: Int ${VIEW} ${KICK}
       other(to: ID): Int @roomCapability(capability: "code:view", id: "args.to")
       sent(flag: Int ${KICK}): Int ${VIEW}
       last: Int ${VIEW}
     }
     type Query { room: Room @public }`,
    { Query: { room: () => ({ id: 'A', nextId: 'B' }) } },
    { locators: { note: (ids) => ids.map(() => ({ id: 'B' })) } },
  );
  const result = await ask(
    '{ room { first kick owned next located both a: other(to: "A") b: other(to: "B") sent(flag: 1) last } }',
  );
  expect(refusals(result)).toEqual({
    'room.kick': MISSING,
    'room.owned': 'FORBIDDEN NOT_OWNER',
    'room.next': STRANGER,
    'room.located': STRANGER,
    'room.both': MISSING,
    'room.b': STRANGER,
    'room.sent': MISSING,
  });
});

const sdl = `
  type Room @public { id: ID a: Int ${VIEW} b: Int ${VIEW} c: Int @authenticated d: Int @authenticated }
  type Query {
    rooms: [Room] @public
    admitting: Room @public @admits(kind: "agent")
    other: Room @public
  }
  type Mutation { stay: Room @public leave: Room @public }`;

test('each room of a list gets its own verdict, and each denied field its own error', async () => {
  const { ask } = serve(sdl, { Query: { rooms: () => ['A', 'B', 'A'].map((id) => ({ id })) } });
  expect(refusals(await ask('{ rooms { a b } }'))).toEqual({
    'rooms.1.a': STRANGER,
    'rooms.1.b': STRANGER,
  });
});

test('a shared verdict is reported for each field', async () => {
  const decisions = [];
  const { ask } = serve(
    sdl,
    { Query: { other: () => ({ id: 'A' }) } },
    { onDecision: (decision) => decisions.push(decision) },
  );
  await ask('{ other { a b } }');
  expect(decisions).toMatchObject([
    { guard: 'Room.a', scopeId: 'A', info: { fieldName: 'a' }, verdict: { allowed: true } },
    { guard: 'Room.b', scopeId: 'A', info: { fieldName: 'b' }, verdict: { allowed: true } },
  ]);
});

test('an agent does not carry a yes to the same object under another root field', async () => {
  const room = { id: 'A' };
  const { ask } = serve(sdl, { Query: { admitting: () => room, other: () => room } });
  const result = await ask('{ admitting { c d } other { c d } }', { ...ada, kind: 'agent' });
  expect(refusals(result)).toEqual({ 'other.c': NOT_ADMITTED, 'other.d': NOT_ADMITTED });
});

test('the same object is decided again after a mutation', async () => {
  const room = { id: 'A' };
  const { ask, members } = serve(sdl, {
    Mutation: { stay: () => room, leave: () => (delete members.ada.A, room) },
  });
  expect(refusals(await ask('mutation { stay { a b } leave { a b } }'))).toEqual({
    'leave.a': STRANGER,
    'leave.b': STRANGER,
  });
});

test('a resolver that is called with another parent is decided for that one', async () => {
  const { ask, schema } = serve(sdl, { Query: { other: () => ({ id: 'A' }) } });
  const { b } = schema.getType('Room').getFields();
  const guarded = b.resolve;
  b.resolve = (_, ...rest) => guarded({ id: 'B' }, ...rest);
  expect(refusals(await ask('{ other { a b } }'))).toEqual({ 'other.b': STRANGER });
});

test('a field is decided on the id that its object has by then', async () => {
  const { ask } = serve(sdl, {
    Query: { other: () => ({ id: 'A' }) },
    Room: { a: (room) => ((room.id = 'B'), 1) },
  });
  expect(refusals(await ask('{ other { a b } }'))).toEqual({ 'other.b': STRANGER });
});

test('fields that two guarded schemas give to one type do not mix up their verdicts', async () => {
  const { guard, typeDefs } = authorize().authorizer;
  const schemas = [`view: Int ${VIEW}`, `kick: Int ${KICK}`].map((field) =>
    guard(
      makeExecutableSchema({
        typeDefs: [
          typeDefs,
          `type Room @public { id: ID ${field} } type Query { room: Room @public }`,
        ],
        resolvers: { Query: { room: () => ({ id: 'A' }) } },
      }),
    ),
  );
  const result = await run(mergeSchemas({ schemas }), '{ room { view kick } }', { user: ada });
  expect(refusals(result)).toEqual({ 'room.kick': MISSING });
});
