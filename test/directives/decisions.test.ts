import { UsherError } from '../../src';
import { ada, admin, ADMIN, serve, VIEW } from './support/world';

function recording() {
  const decisions = [];
  const world = serve(
    `type Room @roomCapability { id: ID code: String ${VIEW} }
     type Query {
       room: Room @authenticated
       stats: Int ${ADMIN}
       board(boardId: ID): Int @tenantCapability(via: "board", override: "user:manage")
     }`,
    { Query: { room: () => ({ id: 'A' }) } },
    {
      locators: { board: (ids) => ids.map((id) => (id === 'b1' ? { id: 'T' } : null)) },
      onDecision: (decision) => decisions.push(decision),
    },
  );
  return { ...world, decisions };
}

test("each guard is reported once, and a type's guard not again for each field", async () => {
  const { ask, decisions } = recording();
  await ask('{ room { id code } }');
  expect(decisions).toMatchObject([
    { stage: 'field', guard: 'Query.room', actor: ada, verdict: { reason: 'SIGNED_IN' } },
    { stage: 'object', guard: 'Room', scope: 'room', scopeId: 'A', verdict: { reason: 'MEMBER' } },
    {
      stage: 'field',
      guard: 'Room.code',
      capability: 'code:view',
      id: 'A',
      verdict: { reason: 'ROLE' },
    },
  ]);
});

test.each([
  [
    ada,
    { scope: 'platform', capability: 'user:manage', verdict: { reason: 'MISSING_CAPABILITY' } },
  ],
  [{ id: 'k', kind: 'apiKey' }, { verdict: { reason: 'CALLER_NOT_ADMITTED' } }],
])('the denial of %j is reported', async (user, decision) => {
  const { ask, decisions } = recording();
  await ask('{ stats }', user);
  expect(decisions).toMatchObject([{ guard: 'Query.stats', ...decision }]);
});

test.each([
  [ada, 'b1', 'T', 'MEMBER'],
  [ada, 'b2', undefined, 'NOT_A_MEMBER'],
  [admin, 'b1', undefined, 'OVERRIDE'],
])("a child's id is never reported as its scope's (%j, %s)", async (user, id, scopeId, reason) => {
  const { ask, decisions } = recording();
  await ask(`{ board(boardId: "${id}") }`, user);
  expect(decisions).toMatchObject([{ id, scopeId, verdict: { reason } }]);
});

const expired = new UsherError('UNAUTHENTICATED', 'TOKEN_EXPIRED', 'Expired.');

test.each([
  ['NOT_SIGNED_IN', () => null],
  ['TOKEN_EXPIRED', () => Promise.reject(expired)],
])('a denial for %s names what was asked for', async (reason, actor) => {
  const decisions = [];
  const { ask } = serve(
    `type Query {
       code(roomId: ID): Int ${VIEW}
       board(boardId: ID): Int @tenantCapability(via: "board")
     }`,
    {},
    { actor, locators: { board: jest.fn() }, onDecision: (decision) => decisions.push(decision) },
  );
  await ask('{ code(roomId: "A") board(boardId: "b1") }');
  expect(decisions).toMatchObject([
    { actor: null, scope: 'room', id: 'A', scopeId: 'A', verdict: { reason } },
    { actor: null, scope: 'tenant', id: 'b1', scopeId: undefined, verdict: { reason } },
  ]);
});

test('can is reported, and explain is not', async () => {
  const { authorizer, decisions } = recording();
  await authorizer.explain({ user: ada }, 'room:create');
  await authorizer.can({ user: ada }, 'board:view', { scope: 'tenant', id: 'b1', via: 'board' });
  expect(decisions).toMatchObject([{ stage: 'question', id: 'b1', scopeId: 'T' }]);
});
