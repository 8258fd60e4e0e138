import { EventEmitter, on } from 'node:events';
import { parse, validate } from 'graphql';
import { compileQuery } from 'graphql-jit';
import { refusals } from '../directives/support/run';
import {
  ada,
  admin,
  ADMIN,
  MISSING,
  serve,
  SIGNED_OUT,
  STRANGER,
  VIEW,
} from '../directives/support/world';

const sdl = `
  interface Node { id: ID }
  type Payslip implements Node ${ADMIN} { id: ID }
  type Notice implements Node @public { id: ID }
  union Paper = Payslip | Notice
  type Room ${VIEW} { id: ID salary: Int ${ADMIN} }
  type Desk @public { notice: Notice }
  input Person { name: String badge: String ${ADMIN} }
  type Query @public { slip: Payslip node: Node papers: [Paper] rooms: [[Room]] strict: [Room!] desk: Desk }
  type Mutation {
    rename(badge: String ${ADMIN}, people: [Person!]): Int @authenticated
    edit(roomId: ID): Int @roomCapability(capability: "code:edit")
    demote: Int @public
  }
  type Subscription { chat(roomId: ID, after: ID): String @roomCapability }`;

const slip = { __typename: 'Payslip', id: 'p' };
const notice = { __typename: 'Notice', id: 'n' };
const [A, B] = ['A', 'B'].map((id) => ({ id, salary: 9 }));

function compile(source) {
  const bus = new EventEmitter();
  const write = jest.fn(() => 1);
  const { schema, members, batches } = serve(sdl, {
    Query: {
      slip: () => slip,
      node: async () => slip,
      papers: () => [slip, notice],
      rooms: () => [[B, Promise.resolve(A)], [A]],
      strict: () => [A, B],
      desk: () => ({ notice }),
    },
    Desk: { notice: () => notice },
    Mutation: {
      rename: write,
      edit: write,
      demote: () => void (members.ada.A = { role: 'OBSERVER' }),
    },
    Subscription: {
      chat: { subscribe: (_, { roomId }) => on(bus, roomId), resolve: ([text]) => text },
    },
  });
  const document = parse(source);
  expect(validate(schema, document)).toEqual([]);
  const compiled = compileQuery(schema, document);
  const ask = (user, variables = {}) => compiled.query(undefined, { user }, variables);
  const listen = (user, variables = {}) => compiled.subscribe(undefined, { user }, variables);
  return { compiled, ask, listen, write, bus, members, batches };
}

describe('under graphql-jit', () => {
  test("a type's guard holds by itself, behind an interface and in a union", async () => {
    const { ask } = compile('{ slip { id } node { __typename id } papers { __typename } }');
    const result = await ask(ada);
    expect(result.data).toEqual({
      slip: null,
      node: null,
      papers: [null, { __typename: 'Notice' }],
    });
    expect(refusals(result)).toEqual({ slip: MISSING, node: MISSING, 'papers.0': MISSING });
    expect(await ask(admin)).toEqual({
      data: {
        slip: { id: 'p' },
        node: slip,
        papers: [{ __typename: 'Payslip' }, { __typename: 'Notice' }],
      },
    });
  });

  test.each(['slip', 'node'])(
    "an alias that spells another field's path does not unscreen %s",
    async (field) => {
      const result = await compile(
        `{ notice_desk: ${field} { __typename } desk { notice { id } } }`,
      ).ask(ada);
      expect(result.data).toEqual({ notice_desk: null, desk: { notice: { id: 'n' } } });
      expect(refusals(result)).toEqual({ notice_desk: MISSING });
    },
  );

  test('lists lose only what is denied, after one look-up', async () => {
    const { ask, batches } = compile('{ rooms { id salary } strict { id } }');
    const result = await ask(ada);
    const shown = { id: 'A', salary: null };
    expect(result.data).toEqual({ rooms: [[null, shown], [shown]], strict: null });
    expect(refusals(result)).toEqual({
      'rooms.0.0': STRANGER,
      'rooms.0.1.salary': MISSING,
      'rooms.1.0.salary': MISSING,
      'strict.1': STRANGER,
    });
    expect(batches()).toEqual([['B', 'A']]);
  });

  test('one compiled query gives simultaneous callers their own verdicts', async () => {
    const { ask, members } = compile('{ rooms { id } }');
    members.root = { B: { role: 'OBSERVER' } };
    const results = await Promise.all([ada, admin, null, ada].map((user) => ask(user)));
    expect(results.map(({ data }) => data.rooms[0].map((room) => room?.id))).toEqual([
      [undefined, 'A'],
      ['B', undefined],
      [undefined, undefined],
      [undefined, 'A'],
    ]);
  });

  test('a compiled query remembers nothing, even for the same context and variables', async () => {
    const { compiled, members } = compile('{ rooms { id } }');
    const call = [undefined, { user: ada }, {}];
    expect((await compiled.query(...call)).data.rooms[1]).toEqual([{ id: 'A' }]);
    delete members.ada.A;
    expect((await compiled.query(...call)).data.rooms[1]).toEqual([null]);
  });

  test.each([
    ['{ rename(badge: "gold") }', {}],
    ['($b: String) { rename(badge: $b) }', { b: null }],
    ['($b: String) { rename(people: [{ name: "a" }, { badge: $b }]) }', { b: 'gold' }],
    ['($p: [Person!]) { rename(people: $p) }', { p: [{ name: 'a' }, { badge: 'gold' }] }],
  ])('the guarded value in mutation %s is written only by an admin', async (source, variables) => {
    const { ask, write } = compile(`mutation ${source}`);
    expect(refusals(await ask(ada, variables))).toEqual({ rename: MISSING });
    expect(write).not.toHaveBeenCalled();
    expect(await ask(admin, variables)).toEqual({ data: { rename: 1 } });
  });

  test("an argument's guard does not apply to an unset variable", async () => {
    const { ask } = compile('mutation ($b: String) { rename(badge: $b) }');
    expect(await ask(ada)).toEqual({ data: { rename: 1 } });
    expect(refusals(await ask(null))).toEqual({ rename: SIGNED_OUT });
  });

  test('each mutation is decided after the one before it', async () => {
    const { ask, write } = compile(
      'mutation { a: edit(roomId: "B") b: edit(roomId: "A") demote c: edit(roomId: "A") }',
    );
    const result = await ask(ada);
    expect(result.data).toEqual({ a: null, b: 1, demote: null, c: null });
    expect(refusals(result)).toEqual({ a: STRANGER, c: MISSING });
    expect(write).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['{ chat(roomId: "A") }', {}],
    ['($room: ID) { chat(roomId: $room) }', { room: 'A' }],
  ])('subscription %s delivers to a member until a kick', async (source, variables) => {
    const { listen, bus, members } = compile(`subscription ${source}`);
    expect(refusals(await listen(admin, variables))).toEqual({ chat: STRANGER });
    expect(bus.listenerCount('A')).toBe(0);

    const stream = await listen(ada, variables);
    bus.emit('A', 'hello');
    expect((await stream.next()).value).toEqual({ data: { chat: 'hello' } });
    delete members.ada.A;
    bus.emit('A', 'secret');
    const { value } = await stream.next();
    expect(value.data).toEqual({ chat: null });
    expect(refusals(value)).toEqual({ chat: STRANGER });
    expect((await stream.next()).done).toBe(true);
    expect(bus.listenerCount('A')).toBe(0);
  });

  test('a subscription listens to the room that its events are checked against', async () => {
    const { listen, bus, members } = compile(
      'subscription ($roomId: ID) { chat(roomId: "A", after: $roomId) }',
    );
    members.ada.B = { role: 'OBSERVER' };
    const stream = await listen(ada, { roomId: 'B' });
    expect([bus.listenerCount('A'), bus.listenerCount('B')]).toEqual([1, 0]);
    await stream.return();
  });
});
