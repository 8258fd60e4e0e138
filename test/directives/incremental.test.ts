import { EventEmitter, once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parse, validate } from 'graphql';
import { assemble, DIRECTIVES, executors } from './support/incremental';
import { refusals } from './support/run';
import { ada, ADMIN, MISSING, serve, STRANGER, VIEW } from './support/world';

const sdl = `${DIRECTIVES}
  type Room ${VIEW} { id: ID code: String notes: String ${ADMIN} key: String! ${ADMIN} }
  union Place = Room
  type Lobby @public {
    room(id: ID): Room
    code(roomId: ID): String ${VIEW}
    later: Lobby
    rooms: [Room]
    strict: [Room!]
    places: [Place]
    visible: [Room!]! @omitDenied
    secrets: [String] ${ADMIN}
  }
  type Query { lobby: Lobby @public users: String ${ADMIN} }
  type Mutation { enter: Lobby @authenticated leave(roomId: ID, how: String): Boolean ${VIEW} }`;

const room = (id) => ({ __typename: 'Room', id, code: `code of ${id}`, notes: '!', key: '!' });
const A = { id: 'A', code: 'code of A' };

const SOURCES = [
  ['an array', (ids) => ids.map(room)],
  ['an array of promises', (ids) => ids.map((id) => nextTurn(room(id)))],
  [
    'an async iterable',
    async function* (ids) {
      for (const id of ids) yield await nextTurn(room(id));
    },
  ],
];

describe.each(executors)('under %s', (_, execute) => {
  function setUp(list?) {
    const secret = jest.fn(() => ['!']);
    const events = new EventEmitter();
    const left = once(events, 'left');
    const rooms = () => list(left);
    const lobby = { rooms, strict: rooms, places: rooms, visible: rooms, secrets: secret };
    const leave = (_, { how }) => {
      delete world.members.ada.A;
      void nextTurn().then(() => events.emit('left'));
      if (how === 'throws') throw new Error('Half done.');
      return how === 'rejects' ? Promise.reject(new Error('Half done.')) : true;
    };
    const world = serve(
      sdl,
      {
        Query: { lobby: () => lobby, users: secret },
        Mutation: { enter: () => lobby, leave },
        Lobby: {
          later: () => left,
          room: (_, { id }) => room(id),
          code: (_, { roomId }) => room(roomId).code,
        },
      },
      { omitDenied: true },
    );
    const start = (source) => {
      const document = parse(source);
      expect(validate(world.schema, document)).toEqual([]);
      return execute({ schema: world.schema, document, contextValue: { user: ada } });
    };
    return { ...world, secret, start, ask: async (source) => assemble(await start(source)) };
  }

  test('a deferred field meets its guard, and its resolver does not run', async () => {
    const { ask, secret } = setUp();
    const result = await ask(`{
      ... @defer { users }
      lobby { ... @defer { a: code(roomId: "A") b: code(roomId: "B") } }
    }`);
    expect(result.data).toEqual({ users: null, lobby: { a: A.code, b: null } });
    expect(refusals(result)).toEqual({ users: MISSING, 'lobby.b': STRANGER });
    expect(secret).not.toHaveBeenCalled();
  });

  test("a deferred object meets its type's guard, and so do the fragments within it", async () => {
    const result = await setUp().ask(`{ lobby { ... @defer {
      a: room(id: "A") { id ... @defer { code notes } }
      b: room(id: "B") { __typename ... @defer { code } }
    } } }`);
    expect(result.data.lobby).toEqual({ a: { ...A, notes: null }, b: null });
    expect(refusals(result)).toEqual({ 'lobby.a.notes': MISSING, 'lobby.b': STRANGER });
  });

  test('a denied non-null field takes its whole fragment along', async () => {
    const result = await setUp().ask('{ lobby { room(id: "A") { id ... @defer { code key } } } }');
    expect(result.data.lobby.room).toEqual({ id: 'A' });
    expect(refusals(result)).toEqual({ 'lobby.room.key': MISSING });
  });

  test('a denied list streams nothing', async () => {
    const { ask, secret } = setUp();
    const result = await ask('{ lobby { secrets @stream ... @defer { __typename } } }');
    expect(result.data.lobby.secrets).toBeNull();
    expect(refusals(result)).toEqual({ 'lobby.secrets': MISSING });
    expect(secret).not.toHaveBeenCalled();
  });

  describe.each(SOURCES)('streamed from %s', (_, listOf) => {
    const ask = (field) => setUp(() => listOf(['A', 'B', 'A'])).ask(`{ lobby { ${field} } }`);

    test.each([
      ['rooms', '@stream { id code }'],
      ['rooms', '@stream(initialCount: 1) { id ... @defer { code } }'],
      ['places', '@stream { ... on Room { id code } }'],
    ])('a denied item of %s %s is null', async (name, rest) => {
      const result = await ask(`${name} ${rest}`);
      expect(result.data.lobby[name]).toEqual([A, null, A]);
      expect(refusals(result)).toEqual({ [`lobby.${name}.1`]: STRANGER });
    });

    test('a denied non-null item is an error, and is not sent', async () => {
      const result = await ask('strict @stream(initialCount: 1) { id code }');
      expect(refusals(result)).toEqual({ 'lobby.strict.1': STRANGER });
      expect(result.wire).not.toContain('code of B');
    });

    test('@omitDenied leaves no gap and no error', async () => {
      const result = await ask('visible @stream(initialCount: 1) { id code }');
      expect(result.data.lobby.visible).toEqual([A, A]);
      expect(result.errors).toEqual([]);
    });
  });

  describe.each(['returns', 'throws', 'rejects'])('after a later mutation that %s', (how) => {
    const andLeave = (selection) =>
      `mutation { enter { before: code(roomId: "A") ${selection} } leave(roomId: "A", how: "${how}") }`;
    const late = async function* (left) {
      await left;
      yield room('A');
    };

    test('a streamed item is decided on fresh facts', async () => {
      const { data } = await setUp(late).ask(
        andLeave('rooms @stream { __typename } visible @stream { __typename }'),
      );
      expect(data.enter).toEqual({ before: A.code, rooms: [null], visible: [] });
    });

    test('so is an item that was a promise', async () => {
      const { ask } = setUp((left) => [left.then(() => room('A'))]);
      const { data } = await ask(andLeave('rooms @stream { __typename }'));
      expect(data.enter).toEqual({ before: A.code, rooms: [null] });
    });

    test('so is a deferred field', async () => {
      const result = await setUp().ask(andLeave('... @defer { later { code(roomId: "A") } }'));
      expect(result.data.enter).toEqual({ before: A.code, later: { code: null } });
      expect(refusals(result)).toMatchObject({ 'enter.later.code': STRANGER });
    });
  });

  test.each(['rooms', 'visible'])(
    'a client that leaves closes the source of %s, while that is quiet',
    async (name) => {
      const close = jest.fn(async () => ({ done: true }));
      const quiet = { next: () => new Promise(() => undefined), return: close };
      const { start } = setUp(() => ({ [Symbol.asyncIterator]: () => quiet }));
      const { subsequentResults } = await start(`{ lobby { ${name} @stream { id } } }`);
      subsequentResults.next().catch(() => undefined);
      await nextTurn();
      void subsequentResults.return();
      await nextTurn();
      expect(close).toHaveBeenCalled();
    },
  );
});
