import { UsherError } from '../../src';
import { refusals } from './support/run';
import { serve, UNAVAILABLE } from './support/world';

const sdl = 'type Query { it(roomId: ID): Int @roomCapability motd: Int @public }';
const both = '{ a: it(roomId: "A") b: it(roomId: "B") }';
const cause = new Error('connection to 10.0.0.7 lost');
const throwing = (error) => () => {
  throw error;
};

afterEach(() => jest.restoreAllMocks());

test.each([
  ['throws', throwing(cause)],
  ['rejects', () => Promise.reject(cause)],
])(
  'a batch function that %s denies, is reported once, and tells the client nothing',
  async (_, room) => {
    const { ask, onError } = serve(sdl, {}, { memberships: { room } });
    const result = await ask(both);
    expect(refusals(result)).toEqual({ a: UNAVAILABLE, b: UNAVAILABLE });
    expect(JSON.stringify(result)).not.toContain('10.0.0.7');
    expect(onError.mock.calls).toEqual([
      [cause, expect.objectContaining({ user: expect.anything() })],
    ]);
  },
);

test('an Error among the answers denies that id alone', async () => {
  const { ask } = serve(sdl, {}, { memberships: { room: () => [{ role: 'OBSERVER' }, cause] } });
  expect(refusals(await ask(both))).toEqual({ b: UNAVAILABLE });
});

test('an expired token denies with its own reason, and does not block public fields', async () => {
  const actor = throwing(new UsherError('UNAUTHENTICATED', 'TOKEN_EXPIRED', 'Expired.'));
  const { ask, onError } = serve(sdl, { Query: { motd: () => 1 } }, { actor });
  const result = await ask('{ motd it(roomId: "A") }');
  expect(result.data).toEqual({ motd: 1, it: null });
  expect(refusals(result)).toEqual({ it: 'UNAUTHENTICATED TOKEN_EXPIRED' });
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  [undefined, [cause]],
  [throwing('hook'), [cause, 'hook']],
])('without a working onError, the cause goes to the console', async (onError, logged) => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const { ask } = serve(sdl, {}, { onError, memberships: { room: throwing(cause) } });
  expect(refusals(await ask(both))).toEqual({ a: UNAVAILABLE, b: UNAVAILABLE });
  expect(log.mock.calls).toEqual([logged]);
});

const answering = (answer) => ({ memberships: { room: (ids) => ids.map(() => answer) } });

test.each([
  [
    { memberships: { room: () => [null] } },
    'to give a list of 2, one answer for each id and in their order, but got a list of 1.',
  ],
  [{ memberships: { room: () => undefined } }, '"memberships.room" to give a list of 2'],
  [{ memberships: { room: (ids) => ids.reverse().map(() => null) } }, 'read only'],
  [answering('OBSERVER'), 'to give null or { role, owner, withheld }, but got "OBSERVER".'],
  [answering({ role: [1] }), '"role" as a string, a list of strings or null, but got a list of 1.'],
  [answering({ role: 'OBSERVER', owner: 'false' }), '"owner" as a boolean, but got "false".'],
  [answering({ role: 'OBSERVER', withheld: ['code:view'] }), '"withheld" as an object of reasons'],
  [answering({ role: 'OBSERVER', withheld: new Map() }), '"withheld" as an object of reasons'],
  [
    answering({ role: 'OBSERVER', withheld: { 'code:view': true } }),
    '"withheld" as an object of reasons',
  ],
  [
    { actor: () => ({ id: 7 }) },
    'Expected "actor" to give "id" as a string that is not empty, but got 7.',
  ],
  [{ actor: () => ({ id: 'ada', role: 1 }) }, '"actor" to give "role" as a string, a list'],
  [{ actor: () => ({ id: '' }) }, '"id" as a string that is not empty'],
  [
    { actor: () => ({ id: 'ada', kind: 'bot' }) },
    '"kind" as "user", "apiKey", or "agent", but got "bot".',
  ],
])('a malformed answer denies, and the report says why (%#)', async (options, message) => {
  const { ask, onError } = serve(sdl, {}, options);
  expect(refusals(await ask(both))).toEqual({ a: UNAVAILABLE, b: UNAVAILABLE });
  expect(onError.mock.calls[0][0].message).toContain(message);
});

test.each([
  [{ id: 7 }, '"id" as a string that is not empty, but got 7.'],
  [{ id: 'A', needs: 'code:view' }, '"needs" as a list of strings, but got "code:view".'],
  [{ id: 'A', grants: 'code:view' }, '"grants" as a list of strings, but got "code:view".'],
])('the malformed location %j denies, and the report says why', async (location, message) => {
  const { ask, onError } = serve(
    'type Query { it(noteId: ID): Int @roomCapability(via: "note") }',
    {},
    { locators: { note: () => [location] } },
  );
  expect(refusals(await ask('{ it(noteId: "n") }'))).toEqual({ it: UNAVAILABLE });
  expect(onError.mock.calls[0][0].message).toBe(`Expected "locators.note" to give ${message}`);
});

test('a decision that cannot be recorded denies', async () => {
  const it = jest.fn();
  const { ask, onError } = serve(sdl, { Query: { it } }, { onDecision: throwing(cause) });
  expect(refusals(await ask('{ it(roomId: "A") }'))).toEqual({ it: UNAVAILABLE });
  expect(it).not.toHaveBeenCalled();
  expect(onError.mock.calls[0][0]).toBe(cause);
});
