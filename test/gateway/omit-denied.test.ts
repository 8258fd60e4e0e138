import { GraphQLError } from 'graphql';
import { createAuthorizer } from '../../src';
import { ADMIN, reasons, useGuarded } from './support/gateway';

const sdl = `
  type Query @public {
    notes(of: [ID]!): [Note!]! @omitDenied
    loose(of: [ID]!): [Note] @omitDenied
    grid(of: [ID]!): [[Note!]] @omitDenied
    search: [Hit!]! @omitDenied
    page(of: [ID]!): Page
  }
  type Mutation { touch(of: [ID]!): [Note!]! @authenticated @omitDenied }
  type Subscription { changed(of: [ID]!): [Note!]! @authenticated @omitDenied }
  union Hit = Note | Payslip | Tip
  type Page @public { total: Int, edges: [NoteEdge] @omitDenied, hits: [HitEdge!]! @omitDenied }
  type NoteEdge @public { cursor: ID, rank: Int!, node: Note }
  type HitEdge @public { cursor: ID, node: Hit! }
  type Note @projectCapability(capability: "note:read") {
    projectId: ID!
    flaky: String
    secret: String ${ADMIN}
    related: [Note!]! @omitDenied
  }
  type Payslip ${ADMIN} { id: ID }
  type Tip @public { id: ID }
`;
const note = (projectId) =>
  projectId === 'broken'
    ? new GraphQLError('The note of a stranger broke.', { extensions: { code: 'CONFLICT' } })
    : projectId && { __typename: 'Note', projectId };
const notes = (_, { of }) => of.map(note);
const hits = [{ __typename: 'Payslip' }, note('B'), note('A'), { __typename: 'Tip' }];
const resolvers = {
  Query: {
    notes,
    loose: notes,
    grid: (_, { of }) => [[note('B')], null, of.map(note)],
    search: () => hits,
    page: (_, { of }) => ({
      total: of.length,
      edges: of.map((id) => ({ cursor: id, node: note(id) })),
      hits: hits.map((node, cursor) => ({ cursor, node })),
    }),
  },
  Mutation: { touch: notes },
  Subscription: {
    changed: {
      async *subscribe(_, { of }) {
        yield { changed: of.map(note) };
      },
    },
  },
  NoteEdge: { rank: () => note('broken') },
  Note: {
    flaky: ({ projectId }) =>
      new GraphQLError(`${projectId} is flaky.`, { extensions: { code: 'CONFLICT' } }),
    related: () => ['B', 'B', 'A'].map(note),
  },
};
const A = { projectId: 'A' };
// The role 5 is malformed, so the facts about that project alone fail.
const PROJECTS = { A: 'READER', lost: 5 };

describe.each(['pass', 'mask'])('with errors: %s', (errors) => {
  const { service, usher, member } = useGuarded({ sdl, resolvers, upstream: { errors } });
  const ask = async (query) => (await member(PROJECTS)).send(query);

  it('drops denied items from plain, nested and mixed lists, in one request', async () => {
    const result = await ask(`{
      notes(of: ["B", "A", "B"]) { projectId }
      grid(of: ["A", "B"]) { projectId }
      search { __typename }
    }`);
    expect([result.status, result.errors]).toEqual([200, undefined]);
    expect(result.data).toEqual({
      notes: [A],
      grid: [[], null, [A]],
      search: [{ __typename: 'Note' }, { __typename: 'Tip' }],
    });
    expect(service.requests).toHaveLength(1);
  });

  it('gives a signed-out caller what is open', async () => {
    const query = '{ notes(of: ["A"]) { projectId } search { __typename } }';
    expect(await usher.client().data(query)).toEqual({
      notes: [],
      search: [{ __typename: 'Tip' }],
    });
  });

  it("drops an item's errors with it, and renumbers the others at each depth", async () => {
    const result = await ask('{ notes(of: ["B", "A"]) { flaky secret related { flaky } } }');
    expect(result.data.notes).toEqual([{ flaky: null, secret: null, related: [{ flaky: null }] }]);
    expect(result.errors.map(({ path }) => path.join('.')).sort()).toEqual([
      'notes.0.flaky',
      'notes.0.related.0.flaky',
      'notes.0.secret',
    ]);
    expect(JSON.stringify(result)).not.toContain('B is flaky');
  });

  it('keeps an error for an item that cannot be decided', async () => {
    const result = await ask('{ loose(of: ["B", "lost", null, "broken", "A"]) { projectId } }');
    expect(result.data.loose).toEqual([null, null, null, A]);
    expect(reasons(result)).toEqual(['loose.0 FACTS_UNAVAILABLE', 'loose.2 UPSTREAM_REFUSED']);
    expect(JSON.stringify(result)).not.toContain('stranger');
  });

  it.each([
    ['cursor', [{ cursor: 'A' }, { cursor: null }]],
    ['node: cursor', [{ node: 'A' }, { node: null }]],
    ['node { projectId }', [{ node: A }, { node: null }]],
    ['node @skip(if: true) { projectId }', [{}, {}]],
  ])('drops an edge with its node, for the selection %s', async (selection, edges) => {
    const result = await ask(`{ page(of: ["B", "A", null]) { total edges { ${selection} } } }`);
    expect([result.data, result.errors]).toEqual([{ page: { total: 3, edges } }, undefined]);
  });

  it('decides the node of a union by its type', async () => {
    const { data } = await ask('{ page(of: []) { hits { cursor } } }');
    expect(data.page.hits).toEqual([{ cursor: '2' }, { cursor: '3' }]);
  });

  it('shows no cursor of an edge whose node cannot be decided', async () => {
    const result = await ask('{ page(of: ["B", "broken", "lost"]) { edges { cursor } } }');
    expect(result.data.page.edges).toEqual([null, null]);
    expect(result.errors.map(({ path }) => path.join('.'))).toEqual([
      'page.edges.0',
      'page.edges.1',
    ]);
    expect(JSON.stringify(result)).not.toMatch(/stranger|_usher_/);
  });

  it('does not quote the error of an edge that failed as a whole', async () => {
    const result = await ask('{ page(of: ["B"]) { edges { rank } } }');
    expect([result.data.page.edges, result.errors.length]).toEqual([[null], 1]);
    expect(JSON.stringify(result)).not.toContain('stranger');
  });

  it('counts what it dropped in the log, and rejects nothing', async () => {
    await ask('{ notes(of: ["B", "A", "C"]) { projectId } }');
    expect((await ask('mutation { touch(of: ["B", "A"]) { projectId } }')).data).toEqual({
      touch: [A],
    });
    const type = expect.stringMatching(/approved$/);
    expect(usher.logs.filter((line) => 'omitted' in line)).toMatchObject([
      { type, allowed: 1, denied: 0, omitted: 2 },
      { type, denied: 0, omitted: 1 },
    ]);
  });

  it("filters a subscription's events", async () => {
    const client = await member(PROJECTS);
    const events = await client.stream('subscription { changed(of: ["B", "A"]) { projectId } }');
    expect(await events.next()).toMatchObject({ data: { changed: [A] } });
    expect(usher.logs).toContainEqual(expect.objectContaining({ omitted: 1 }));
  });
});

describe('a file that declares an @omitDenied', () => {
  const types = `type Query @public { notes(of: [ID]!): [Note] @omitDenied }
    type Note @projectCapability { projectId: ID! }`;

  describe.each([
    ["the service's own", 'directive @omitDenied on FIELD_DEFINITION', [null, A]],
    [
      "a copy of Usher's",
      createAuthorizer({ policy: {}, actor() {}, omitDenied: true }).typeDefs,
      [A],
    ],
  ])('as %s', (_, declarations, expected) => {
    const exposed = declarations + '\n' + types;
    const { member } = useGuarded({ sdl: types, exposed, resolvers: { Query: { notes } } });

    it('has it mean that', async () => {
      const { data } = await (
        await member(PROJECTS)
      ).send('{ notes(of: ["B", "A"]) { projectId } }');
      expect(data.notes).toEqual(expected);
    });
  });
});
