import { EventEmitter, on } from 'node:events';
import { setImmediate as settle } from 'node:timers/promises';
import { execute, parse } from 'graphql';
import { UsherError } from '../../src';
import { refusals, unexpected } from './support/run';
import { ada, serve, STRANGER, VIEW } from './support/world';

const sdl = `
  type Query { ok: Int @public }
  type Room ${VIEW} { id: ID }
  type Subscription {
    chat(roomId: ID): String @authenticated @roomCapability
    rooms: Room @public
  }`;
const chatIn = (room) => `subscription { chat(roomId: "${room}") }`;

function chatting(options = {}, source?) {
  const bus = new EventEmitter();
  const field = { subscribe: source ?? (() => on(bus, 'event')), resolve: ([event]) => event };
  return {
    ...serve(sdl, { Subscription: { chat: field, rooms: field } }, options),
    publish: (event) => bus.emit('event', event),
    listeners: () => bus.listenerCount('event'),
  };
}

function watching(options = {}) {
  const stop = jest.fn();
  const watch = jest.fn(() => stop);
  const recheck = () => watch.mock.calls[0][1]();
  return { ...chatting({ watch, ...options }), watch, stop, recheck };
}

test('a stranger is refused at once, and no listener is registered', async () => {
  const { ask, listeners } = chatting();
  expect(refusals(await ask(chatIn('B')))).toEqual({ chat: STRANGER });
  expect(listeners()).toBe(0);
});

test('after a kick, the next event is not delivered and the stream ends', async () => {
  const { ask, publish, members, listeners } = chatting();
  const stream = await ask(chatIn('A'));
  publish('hello');
  expect(await stream.next()).toEqual({ data: { chat: 'hello' } });

  delete members.ada.A;
  publish('secret');
  const last = await stream.next();
  expect(last.data).toEqual({ chat: null });
  expect(refusals(last)).toEqual({ chat: STRANGER });
  expect(await stream.next()).toBeUndefined();
  expect(listeners()).toBe(0);
});

test("an open subscription decides each event's object on fresh facts, and keeps running", async () => {
  const { ask, publish, members } = chatting();
  const stream = await ask('subscription { rooms { id } }');
  for (const [membership, refusal] of [
    [{ role: 'OBSERVER' }],
    [null, STRANGER],
    [{ role: 'OBSERVER' }],
  ]) {
    members.ada.A = membership;
    publish({ id: 'A' });
    expect(refusals(await stream.next()).rooms).toBe(refusal);
  }
  await stream.close();
});

test('a subscription that is executed like a query is still guarded', async () => {
  const args = { document: parse(chatIn('B')), rootValue: ['secret'], contextValue: { user: ada } };
  expect(refusals(await execute({ schema: chatting().schema, ...args }))).toEqual({
    chat: STRANGER,
  });
});

describe('the source', () => {
  test('ends the stream when it ends', async () => {
    const stream = await chatting({}, async function* () {
      yield ['only'];
    }).ask(chatIn('A'));
    expect(await stream.next()).toEqual({ data: { chat: 'only' } });
    expect(await stream.next()).toBeUndefined();
  });

  test('passes its failure on, and the watch stops', async () => {
    const stop = jest.fn();
    const source = () => ({
      [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Error('lost')) }),
    });
    const stream = await chatting({ watch: () => stop }, source).ask(chatIn('A'));
    await expect(stream.next()).rejects.toThrow(unexpected('lost'));
    expect(stop).toHaveBeenCalledTimes(1);
  });

  test('may refuse by returning an error', async () => {
    const result = await chatting({}, () => new Error('full')).ask(chatIn('A'));
    expect(refusals(result)).toEqual({ chat: unexpected('full') });
  });
});

describe('watch', () => {
  test('learns which memberships a subscription rests on, and stops once when it closes', async () => {
    const { ask, watch, stop, listeners } = watching();
    const stream = await ask(chatIn('A'));
    expect(watch.mock.calls[0][0]).toEqual({
      context: expect.objectContaining({ user: ada }),
      memberships: [{ scope: 'room', id: 'A' }],
    });
    const waiting = stream.next();
    await stream.close();
    await stream.close();
    expect(await waiting).toBeUndefined();
    expect(stop).toHaveBeenCalledTimes(1);
    expect(listeners()).toBe(0);
  });

  test('ends a quiet subscription after a kick, and only then', async () => {
    const { ask, recheck, members, listeners, batches } = watching();
    const stream = await ask(chatIn('A'));
    const waiting = stream.next();
    recheck();
    await settle();
    expect(listeners()).toBe(1);

    delete members.ada.A;
    recheck();
    expect(refusals(await waiting)).toEqual({ chat: STRANGER });
    expect(await stream.next()).toBeUndefined();
    expect(listeners()).toBe(0);

    const loads = batches().length;
    recheck();
    await settle();
    expect(batches()).toHaveLength(loads);
  });

  test('ends a quiet subscription whose token has expired', async () => {
    const actor = jest.fn(() => ada);
    const { ask, recheck } = watching({ actor });
    const stream = await ask(chatIn('A'));
    actor.mockRejectedValue(new UsherError('UNAUTHENTICATED', 'TOKEN_EXPIRED', 'Expired.'));
    recheck();
    await settle();
    expect(refusals(await stream.next())).toEqual({ chat: 'UNAUTHENTICATED TOKEN_EXPIRED' });
    expect(await stream.next()).toBeUndefined();
  });

  test('catches a kick between the first check and the start of the watch', async () => {
    const { ask, loadRooms } = watching();
    loadRooms.mockResolvedValue([null]).mockResolvedValueOnce([{ role: 'OBSERVER' }]);
    const stream = await ask(chatIn('A'));
    expect(refusals(await stream.next())).toEqual({ chat: STRANGER });
  });

  const fail = () => {
    throw new Error('broken');
  };

  test('that cannot start refuses the subscription, and leaves no listener', async () => {
    const { ask, listeners } = chatting({ watch: fail });
    expect(refusals(await ask(chatIn('A')))).toEqual({ chat: unexpected('broken') });
    expect(listeners()).toBe(0);
  });

  test('that cannot stop still lets the source close', async () => {
    const { ask, listeners } = chatting({ watch: () => fail });
    await (await ask(chatIn('A'))).close();
    expect(listeners()).toBe(0);
  });
});
