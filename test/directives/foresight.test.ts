import { buildSchema } from 'graphql';
import { createEngine } from '../../src/directives/authorizer';
import { toId } from '../../src/directives/runtime/ids';
import { ExactNumber } from '../../src/json';
import { DRIVE, READ } from '../relations/support/drive';

const SDL = `
  type Query { doc: Doc @public }
  type Doc @public {
    id: ID
    title: String ${READ}
    draft: String @docCapability(capability: "doc:edit")
    email: String @owner(id: "parent.id")
    hint: String @authenticated
  }`;

/** What a field's guard says before its object has been fetched. */
function foresee(field, actor) {
  const none = { doc: () => [], folder: () => [], team: () => [] };
  const options = { policy: DRIVE, actor, memberships: none, objects: none, onError: jest.fn() };
  const { authorizer, compile } = createEngine(options);
  const schema = buildSchema(authorizer.typeDefs + SDL);
  const { plan, runtime } = compile(schema);
  const [guard] = plan.of(schema.getType('Doc')).fields.get(field).guards;
  const entry = runtime.judge.entryFor(guard, runtime.executions.detached({}), undefined, {});
  return runtime.judge.foresee(guard, entry, {})?.reason;
}

const callers = {
  'a person': () => ({ id: 'ada' }),
  'a key': () => ({ id: 'key', kind: 'apiKey' }),
  'a guest': () => null,
  'a caller who fails to load': () => 'nobody',
};

test.each([
  ['hint', 'a person', 'SIGNED_IN'],
  ['hint', 'a guest', 'NOT_SIGNED_IN'],
  ['draft', 'a guest', 'NOT_SIGNED_IN'],
  ['email', 'a guest', 'NOT_SIGNED_IN'],
  ['email', 'a key', 'CALLER_NOT_ADMITTED'],
  ['title', 'a caller who fails to load', 'FACTS_UNAVAILABLE'],
])('the guard of %s is decided for %s without the object', (field, caller, reason) => {
  expect(foresee(field, callers[caller])).toBe(reason);
});

test.each([
  ['draft', 'a person'],
  ['email', 'a person'],
  ['title', 'a guest'],
])('the guard of %s waits for the object, for %s', (field, caller) => {
  expect(foresee(field, callers[caller])).toBeUndefined();
});

test("a service's long integer is an id, digit for digit, and a fraction is none", () => {
  expect(toId(new ExactNumber('9007199254740993'))).toBe('9007199254740993');
  expect(toId(new ExactNumber('9007199254740993.5'))).toBeUndefined();
});
