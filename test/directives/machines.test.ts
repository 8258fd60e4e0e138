import { mergeSchemas } from '@graphql-tools/schema';
import { refusals, run } from './support/run';
import { ADMIN, NOT_ADMITTED, serve, SIGNED_OUT, STRANGER } from './support/world';

const BOTH = '@admits(kind: "agent") @admits(kind: "apiKey")';
const { ask } = serve(
  `interface Node { id: ID }
   type Profile implements Node @public { id: ID signedIn: Int @authenticated forAgents: Profile }
   type Query implements Node {
     id: ID @public
     open: Profile @public
     closed(roomId: ID): Int @roomCapability
     forKeys(roomId: ID): Int @roomCapability @admits(kind: "apiKey")
     forAgents: Profile @authenticated @admits(kind: "agent")
     signedIn: Int @authenticated ${BOTH}
     own(id: ID): Int @owner(id: "args.id", override: "user:manage") ${BOTH}
     manage: Int ${ADMIN} ${BOTH}
     overridden(roomId: ID): Int @roomCapability(override: "user:manage") ${BOTH}
   }
   type Mutation { create(roomId: ID @roomCapability): Int @authenticated @admits(kind: "agent") }
   type Subscription { ticks: Int @authenticated }`,
  { Query: { open: () => ({}), forAgents: () => ({}) } },
);
const machine = (kind) => ({ id: 'ada', role: 'ADMIN', kind });

test.each([
  ['{ open { id } }', undefined, undefined],
  ['{ closed(roomId: "A") }', NOT_ADMITTED, NOT_ADMITTED],
  ['{ forKeys(roomId: "A") }', undefined, NOT_ADMITTED],
  ['{ forKeys(roomId: "B") }', STRANGER, NOT_ADMITTED],
  ['{ signedIn }', NOT_ADMITTED, undefined],
  ['{ own(id: "ada") }', NOT_ADMITTED, undefined],
  ['{ own(id: "bob") }', NOT_ADMITTED, 'FORBIDDEN NOT_OWNER'],
  ['{ manage }', NOT_ADMITTED, NOT_ADMITTED],
  ['{ overridden(roomId: "B") }', STRANGER, STRANGER],
  ['{ forAgents { signedIn } }', NOT_ADMITTED, undefined],
  ['{ ...F } fragment F on Query { me: forAgents { signedIn } }', NOT_ADMITTED, undefined],
  ['{ open { signedIn } }', NOT_ADMITTED, NOT_ADMITTED],
  ['{ forAgents: open { signedIn } }', NOT_ADMITTED, NOT_ADMITTED],
  [
    '{ ... on Node { ... on Profile { x: forAgents { id } } } x: open { signedIn } }',
    NOT_ADMITTED,
    NOT_ADMITTED,
  ],
  ['mutation { create }', NOT_ADMITTED, undefined],
  ['mutation { create(roomId: "B") }', NOT_ADMITTED, STRANGER],
  ['subscription { ticks }', NOT_ADMITTED, NOT_ADMITTED],
])('%s refuses an API key with %s and an agent with %s', async (source, key, agent) => {
  expect(Object.values(refusals(await ask(source, machine('apiKey'))))[0]).toBe(key);
  expect(Object.values(refusals(await ask(source, machine('agent'))))[0]).toBe(agent);
});

test("one root field's admission does not reach its sibling", async () => {
  const result = await ask('{ forAgents { signedIn } open { signedIn } }', machine('agent'));
  expect(refusals(result)).toEqual({ 'open.signedIn': NOT_ADMITTED });
});

test('a root field that is merged in afterwards admits no agent', async () => {
  const schema = mergeSchemas({
    schemas: [serve('type Query { ok: Int @public } type Me @authenticated { id: ID }').schema],
    typeDefs: 'type Mutation { me: Me }',
    resolvers: { Mutation: { me: () => ({}) } },
  });
  const result = await run(schema, 'mutation { me { id } }', { user: machine('agent') });
  expect(refusals(result)).toEqual({ 'me.id': NOT_ADMITTED });
});

test('@admits changes nothing for people', async () => {
  expect(refusals(await ask('{ forKeys(roomId: "A") }'))).toEqual({});
  expect(refusals(await ask('{ forKeys(roomId: "A") }', null))).toEqual({ forKeys: SIGNED_OUT });
});
