// The library in plain Apollo Server. After `npm run build`:
//
//   node examples/apollo-server/server.js
//   curl http://127.0.0.1:4001 -H 'authorization: Bearer ada' \
//     --json '{"query": "{ project(id: \"moon\") { name budget myCapabilities } }"}'
const { ApolloServer } = require('@apollo/server');
const { startStandaloneServer } = require('@apollo/server/standalone');
const { makeExecutableSchema } = require('@graphql-tools/schema');
const { createAuthorizer } = require('graphql-usher');

const users = [
  { id: 'ada', role: 'USER' },
  { id: 'bob', role: 'USER' },
  { id: 'eve', role: 'AUDITOR' },
];
const projects = [
  { id: 'moon', name: 'Moon', budget: 100, members: { ada: 'EDITOR', bob: 'VIEWER' } },
  { id: 'mars', name: 'Mars', budget: 900, members: { bob: 'EDITOR' } },
];
const findProject = (id) => projects.find((project) => project.id === id);

const authorizer = createAuthorizer({
  policy: {
    platform: { roles: { USER: [], AUDITOR: ['project:view-any'] } },
    scopes: {
      project: {
        roles: {
          VIEWER: ['project:view'],
          EDITOR: { inherits: 'VIEWER', grants: ['project:rename', 'budget:view'] },
        },
      },
    },
  },
  actor: (context) => context.user,
  memberships: {
    project: (ids, actor) =>
      ids.map((id) => ({ role: findProject(id)?.members[actor.id] ?? null })),
  },
});

const typeDefs = /* GraphQL */ `
  type Query {
    projects: [Project] @authenticated
    project(id: ID!): Project @projectCapability(id: "args.id", override: "project:view-any")
  }

  type Mutation {
    renameProject(projectId: ID!, name: String!): Project
      @projectCapability(capability: "project:rename")
  }

  type Project @projectCapability(capability: "project:view", override: "project:view-any") {
    id: ID!
    name: String!
    budget: Int @projectCapability(capability: "budget:view")
    myCapabilities: [String!]!
  }
`;

const resolvers = {
  Query: {
    projects: (_, __, { user }) => {
      const viewers = authorizer.rolesHolding('project', 'project:view');
      return projects.filter(({ members }) => viewers.includes(members[user.id]));
    },
    project: (_, { id }) => findProject(id),
  },
  Mutation: {
    renameProject: (_, { projectId, name }) => Object.assign(findProject(projectId), { name }),
  },
  Project: {
    myCapabilities: ({ id }, _, context, info) =>
      authorizer.capabilities(context, { scope: 'project', id, info }),
  },
};

async function start(port) {
  const schema = makeExecutableSchema({ typeDefs: [authorizer.typeDefs, typeDefs], resolvers });
  const server = new ApolloServer({ schema: authorizer.guard(schema) });
  const { url } = await startStandaloneServer(server, {
    listen: { host: '127.0.0.1', port },
    // The token is just the user's id. Verify a real one here.
    context: async ({ req }) => ({
      user: users.find(({ id }) => req.headers.authorization === `Bearer ${id}`),
    }),
  });
  return { url, stop: () => server.stop() };
}

module.exports = { start };

if (require.main === module) {
  start(Number(process.env.PORT ?? 4001)).then(({ url }) => console.log(`Listening on ${url}`));
}
