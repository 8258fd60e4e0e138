import { execute, parse } from 'graphql';
import { refusals } from './support/run';
import {
  ada,
  admin,
  ADMIN,
  MISSING,
  NOT_OWNER,
  serve,
  SIGNED_OUT,
  STRANGER,
} from './support/world';

function guarding(guard, options?) {
  const resolve = jest.fn(() => 1);
  const sdl = `type Query { it(roomId: ID, userId: ID): Int ${guard} }`;
  const world = serve(sdl, { Query: { it: resolve } }, options);
  async function outcome(user, args = 'roomId: "A"') {
    resolve.mockClear();
    const result = await world.ask(`{ it(${args}) }`, user);
    expect(resolve).toHaveBeenCalledTimes(result.errors ? 0 : 1);
    return refusals(result).it ?? result.data.it;
  }
  return { ...world, outcome };
}

describe('platform guards', () => {
  test.each([
    ['@public', null, 1],
    ['@authenticated', null, SIGNED_OUT],
    ['@authenticated', { id: 'new' }, 1],
    ['@authenticated', { id: 'new', kind: 'user' }, 1],
    [ADMIN, null, SIGNED_OUT],
    [ADMIN, ada, MISSING],
    [ADMIN, admin, 1],
    [ADMIN, { id: 'x', role: ['USER', 'ADMIN'] }, 1],
    [ADMIN, { id: 'x', role: null }, MISSING],
    [ADMIN, { id: 'x', role: 'constructor' }, MISSING],
    ['@requires(capability: "room:create")', admin, 1],
  ])('%s answers %j with %s', async (guard, user, expected) => {
    expect(await guarding(guard).outcome(user)).toBe(expected);
  });

  test('a denial names what was missing, who holds it, and where it was asked for', async () => {
    const { errors } = await guarding(ADMIN).ask('{\n  it }');
    expect(errors).toEqual([
      {
        message: 'You need the platform capability "user:manage", which is held by: ADMIN.',
        locations: [{ line: 2, column: 3 }],
        path: ['it'],
        extensions: {
          code: 'FORBIDDEN',
          reason: 'MISSING_CAPABILITY',
          scope: 'platform',
          capability: 'user:manage',
        },
      },
    ]);
  });

  test('a document parsed without locations is denied without them', async () => {
    const { schema } = guarding('@authenticated');
    const document = parse('{ it }', { noLocation: true });
    const { errors } = await execute({ schema, document, contextValue: {} });
    expect(errors.map((error) => error.toJSON())).toEqual([
      {
        message: 'Sign in to use this field.',
        path: ['it'],
        extensions: { code: 'UNAUTHENTICATED', reason: 'NOT_SIGNED_IN' },
      },
    ]);
  });

  test('neither an alias nor a fragment skips a guard', async () => {
    const result = await guarding(ADMIN).ask(
      '{ viewer: it ... { a: it } ...F } fragment F on Query { b: it }',
    );
    expect(refusals(result)).toEqual({ viewer: MISSING, a: MISSING, b: MISSING });
  });

  test('a renamed directive guards, and leaves its old name to others', async () => {
    const { ask } = serve(
      `directive @requires(fields: String) on FIELD_DEFINITION
       type Query { a: Int @needs(capability: "user:manage") @requires(fields: "b") b(roomId: ID): Int @inRoom }`,
      {},
      { directives: { requires: 'needs', roomCapability: 'inRoom' } },
    );
    expect(refusals(await ask('{ a b(roomId: "B") }'))).toEqual({ a: MISSING, b: STRANGER });
  });
});

describe('scope guards', () => {
  const edit = '@roomCapability(capability: "code:edit")';
  const kick = '@roomCapability(capability: "participant:kick")';
  const host = '@roomCapability(owner: true)';
  const hostWhoEdits = '@roomCapability(owner: true, capability: "code:edit")';
  const locked = { 'code:edit': 'EDITOR_LOCKED' };

  test.each([
    [edit, { role: 'CANDIDATE' }, 1],
    [edit, { role: ['OBSERVER', 'CANDIDATE'] }, 1],
    [edit, { role: 'OBSERVER' }, MISSING],
    [edit, { role: 'OBSERVER', owner: true }, MISSING],
    [edit, null, STRANGER],
    [edit, { role: 'CANDIDATE', withheld: locked }, 'FORBIDDEN EDITOR_LOCKED'],
    [edit, { role: 'OBSERVER', withheld: locked }, MISSING],
    [edit, { role: 'CANDIDATE', withheld: { 'code:edit': undefined } }, 1],
    [kick, { role: 'OBSERVER', owner: true, withheld: locked }, 1],
    [kick, { role: 'CANDIDATE' }, MISSING],
    [host, { role: null, owner: true }, 1],
    [host, { role: 'CANDIDATE', owner: false }, NOT_OWNER],
    [host, null, STRANGER],
    [hostWhoEdits, { role: 'CANDIDATE', owner: true }, 1],
    [hostWhoEdits, { role: 'CANDIDATE' }, NOT_OWNER],
    [hostWhoEdits, { role: 'OBSERVER', owner: true }, MISSING],
    ['@roomCapability', { role: 'OBSERVER' }, 1],
    ['@roomCapability', { role: null, owner: true }, 1],
    ['@roomCapability', { role: null }, STRANGER],
    ['@roomCapability', { role: [] }, STRANGER],
    ['@roomCapability', { role: 'EDITOR' }, STRANGER],
    ['@roomCapability(owner: false)', { role: 'OBSERVER' }, 1],
  ])('%s answers %j with %s', async (guard, membership, expected) => {
    const { members, outcome } = guarding(guard);
    members.ada.A = membership;
    expect(await outcome(ada)).toBe(expected);
  });

  test('a denial names the scope and the capability', async () => {
    const { errors } = await guarding(kick).ask('{ it(roomId: "A") }');
    expect(errors[0].extensions).toMatchObject({ scope: 'room', capability: 'participant:kick' });
    expect(errors[0].message).toContain('held by: the owner');
  });

  test('nothing is loaded for a caller who is signed out', async () => {
    const { outcome, batches } = guarding(edit);
    expect(await outcome(null)).toBe(SIGNED_OUT);
    expect(batches()).toEqual([]);
  });

  test('a platform admin is a stranger to a room unless the guard has an override', async () => {
    expect(await guarding(edit).outcome(admin)).toBe(STRANGER);
  });

  test('an override passes by itself, without a look-up, and leaves members as they were', async () => {
    const { outcome, batches } = guarding('@roomCapability(override: "session:view-any")');
    expect(await outcome(admin)).toBe(1);
    expect(batches()).toEqual([]);
    expect(await outcome(ada)).toBe(1);
    expect(await outcome(ada, 'roomId: "B"')).toBe(STRANGER);
  });
});

describe('@owner', () => {
  test.each([
    ['', ada, '"ada"', 1],
    ['', ada, '"bob"', NOT_OWNER],
    ['', ada, 'null', NOT_OWNER],
    ['', null, 'null', SIGNED_OUT],
    ['', admin, '"ada"', NOT_OWNER],
    ['override: "user:manage"', admin, '"ada"', 1],
    ['override: "user:manage"', ada, '"bob"', NOT_OWNER],
  ])('with (%s), %j asking about %s gets %s', async (override, user, id, expected) => {
    const { outcome } = guarding(`@owner(id: "args.userId" ${override})`);
    expect(await outcome(user, `userId: ${id}`)).toBe(expected);
  });

  test.each([[['ada', 'bob', 'cy']], [['bob', 'cy', 'ada']]])(
    "one item's verdict is not reused for the rest of %j",
    async (ids) => {
      const { ask } = serve(
        `type Query { people: [Person] @public }
       type Person @public { id: ID email: String @owner(id: "parent.id") }`,
        { Query: { people: () => ids.map((id) => ({ id, email: `${id}@example.com` })) } },
      );
      const { data } = await ask('{ people { email } }');
      expect(data.people).toEqual(
        ids.map((id) => ({ email: id === 'ada' ? 'ada@example.com' : null })),
      );
    },
  );
});
