import { EventEmitter, on } from 'node:events';
import { setImmediate as settle } from 'node:timers/promises';
import { refusals } from '../directives/support/run';
import { STRANGER, UNAVAILABLE } from '../directives/support/world';
import { drive, READ } from './support/drive';

const SDL = `
  type Query { ok: Int @public }
  type Mutation { read(docId: ID): Int ${READ}, change: Int @public }
  type Subscription { edits(docId: ID): Int ${READ} }`;

/** Ada reads doc 7 as one of the designers, and would in the folder `other` as one of sales. */
function office(options = {}, change = undefined) {
  const data = {
    'doc 7': { links: { folder: 'plans' } },
    'folder plans': { links: { viewers: 'design' } },
    'folder other': { links: { viewers: 'sales' } },
    'team design': { role: 'MEMBER' },
    'team sales': { role: 'MEMBER' },
  };
  const bus = new EventEmitter();
  const ask = drive(data, options).serve(SDL, {
    Mutation: { read: () => 1, change: () => void change(data) },
    Subscription: { edits: { subscribe: () => on(bus, 'edit'), resolve: ([edit]) => edit } },
  });
  return { data, ask, bus, subscribe: () => ask('subscription { edits(docId: 7) }') };
}

describe.each([
  ['leaving a team', (data) => delete data['team design'].role],
  ['moving a folder', (data) => (data['folder plans'].links = { parent: 'elsewhere' })],
  ['a block', (data) => (data['doc 7'].role = 'BLOCKED')],
])('%s holds', (_, change) => {
  test('from the next mutation field', async () => {
    const source = 'mutation { before: read(docId: 7) change after: read(docId: 7) }';
    expect(refusals(await office({}, change).ask(source))).toEqual({ after: STRANGER });
  });

  test('from the next event', async () => {
    const { data, bus, subscribe } = office();
    const stream = await subscribe();
    bus.emit('edit', 1);
    expect(await stream.next()).toEqual({ data: { edits: 1 } });
    change(data);
    bus.emit('edit', 2);
    expect(refusals(await stream.next())).toEqual({ edits: STRANGER });
    expect(await stream.next()).toBeUndefined();
  });
});

describe('watch', () => {
  async function watched() {
    const changes = new EventEmitter();
    const watch = jest.fn(({ memberships }, recheck) => {
      const topics = memberships.map(({ scope, id }) => `${scope} ${id}`);
      for (const topic of topics) changes.on(topic, recheck);
      return () => topics.forEach((topic) => changes.off(topic, recheck));
    });
    const world = office({ watch });
    const stream = await world.subscribe();
    await settle();
    const move = () => (world.data['doc 7'].links.folder = 'other');
    return { ...world, stream, watch, changes, move, topics: () => changes.eventNames().sort() };
  }
  const AFTER_THE_MOVE = ['doc 7', 'folder other', 'team sales'];

  test('is told every object that the verdict rests on, once while they stay the same', async () => {
    const { topics, changes, bus, stream, watch } = await watched();
    expect(topics()).toEqual(['doc 7', 'folder plans', 'team design']);
    changes.emit('team design');
    bus.emit('edit', 1);
    await stream.next();
    await settle();
    expect(watch).toHaveBeenCalledTimes(1);
  });

  test('follows a move that a recheck finds, so a quiet subscription still ends', async () => {
    const { data, topics, changes, stream, move } = await watched();
    move();
    changes.emit('doc 7');
    await settle();
    expect(topics()).toEqual(AFTER_THE_MOVE);

    delete data['team sales'].role;
    changes.emit('team sales');
    expect(refusals(await stream.next())).toEqual({ edits: STRANGER });
    expect(topics()).toEqual([]);
  });

  test('follows a move that an event finds', async () => {
    const { topics, bus, stream, move } = await watched();
    move();
    bus.emit('edit', 1);
    expect(await stream.next()).toEqual({ data: { edits: 1 } });
    expect(topics()).toEqual(AFTER_THE_MOVE);
  });

  test('catches a removal that came before the new watch began', async () => {
    const { data, changes, stream, watch, move } = await watched();
    watch.mockImplementationOnce(() => {
      delete data['team sales'].role;
      return () => undefined;
    });
    move();
    changes.emit('doc 7');
    expect(refusals(await stream.next())).toEqual({ edits: STRANGER });
  });

  test('does not begin anew for a subscription that closed during a recheck', async () => {
    const { topics, changes, stream, move } = await watched();
    move();
    changes.emit('doc 7');
    await stream.close();
    await settle();
    expect(topics()).toEqual([]);
  });

  test('that cannot begin anew ends the subscription', async () => {
    const { topics, changes, bus, stream, watch, move } = await watched();
    watch.mockImplementationOnce(() => {
      throw new Error('broken');
    });
    move();
    changes.emit('doc 7');
    expect(refusals(await stream.next())).toEqual({ edits: UNAVAILABLE });
    expect([topics(), bus.listenerCount('edit')]).toEqual([[], 0]);
  });
});
