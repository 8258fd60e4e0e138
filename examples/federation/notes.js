// The library in an Apollo Federation subgraph. After `npm run build`:
//
//   node examples/federation/subgraph.js
//   curl http://127.0.0.1:4002 -H 'authorization: Bearer ada' \
//     --json '{"query": "{ _entities(representations: [{ __typename: \"Note\", id: \"plan\" }]) { ... on Note { body } } }"}'
const { ApolloServer } = require('@apollo/server');
const { ApolloServerPluginInlineTraceDisabled } = require('@apollo/server/plugin/disabled');
const { startStandaloneServer } = require('@apollo/server/standalone');
const { buildSubgraphSchema } = require('@apollo/subgraph');
const { parse } = require('graphql');
const { createAuthorizer } = require('graphql-usher');

const users = [
  { id: 'ada', role: 'USER', projects: new Map([['moon', 'VIEWER']]) },
  { id: 'bob', role: 'ADMIN', projects: new Map([['mars', 'VIEWER']]) },
];
const notes = [
  { id: 'plan', projectId: 'moon', body: 'Land in May.' },
  { id: 'cargo', projectId: 'mars', body: 'Bring potatoes.' },
];

const authorizer = createAuthorizer({
  policy: {
    platform: { roles: { USER: [], ADMIN: ['note:count'] } },
    scopes: { project: { roles: { VIEWER: ['note:view'] } } },
  },
  // Federation has a @requires and an @authenticated of its own.
  directives: { requires: 'needs', authenticated: 'signedIn' },
  actor: (context) => context.user,
  memberships: {
    project: (ids, _, { user }) => ids.map((id) => ({ role: user.projects.get(id) ?? null })),
  },
});

const typeDefs = /* GraphQL */ `
  extend schema
    @link(
      url: "https://specs.apollo.dev/federation/v2.9"
      import: ["@key", "@external", "@requires"]
    )

  type Query {
    noteCount: Int @needs(capability: "note:count")
  }

  # The router reaches an entity without any root field of ours, so the guard stands on the type.
  type Note @key(fields: "id") @projectCapability(capability: "note:view") {
    id: ID!
    projectId: ID!
    body: String!
  }

  # Another subgraph owns Project. This one adds its notes and a heading.
  type Project @key(fields: "id") @signedIn {
    id: ID!
    name: String @external
    heading: String @requires(fields: "name")
    notes: [Note!] @projectCapability(capability: "note:view")
  }
`;

const resolvers = {
  Query: { noteCount: () => notes.length },
  Note: { __resolveReference: ({ id }) => notes.find((note) => note.id === id) },
  Project: {
    heading: ({ name }) => `Notes on ${name}`,
    notes: ({ id }) => notes.filter((note) => note.projectId === id),
  },
};

async function start(port) {
  const schema = buildSubgraphSchema({
    typeDefs: parse(authorizer.typeDefs + typeDefs),
    resolvers,
  });
  const server = new ApolloServer({
    schema: authorizer.guard(schema),
    plugins: [ApolloServerPluginInlineTraceDisabled()],
  });
  const { url } = await startStandaloneServer(server, {
    listen: { host: '127.0.0.1', port },
    // The token is just the user's id. Have the router pass on a real one, and verify it here.
    context: async ({ req }) => ({
      user: users.find(({ id }) => req.headers.authorization === `Bearer ${id}`),
    }),
  });
  return { url, stop: () => server.stop() };
}

module.exports = { start };

if (require.main === module) {
  start(Number(process.env.PORT ?? 4002)).then(({ url }) => console.log(`Listening on ${url}`));
}
