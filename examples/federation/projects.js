// The subgraph that owns Project.
const { startSubgraph } = require('./subgraph');

const projects = [
  { id: 'moon', name: 'Moon', budget: 500 },
  { id: 'mars', name: 'Mars', budget: 900 },
];

const typeDefs = /* GraphQL */ `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key"])

  type Query {
    project(id: ID!): Project @signedIn
    pinnedNotes: [Note] @signedIn
  }

  type Project @key(fields: "id") @projectCapability {
    id: ID!
    name: String
    budget: Int @projectCapability(capability: "budget:view")
  }

  # Only a reference. The subgraph that owns Note decides who gets more than its id.
  type Note @key(fields: "id", resolvable: false) @signedIn {
    id: ID!
  }
`;

const findProject = ({ id }) => projects.find((project) => project.id === id);

const resolvers = {
  Query: {
    project: (_, args) => findProject(args),
    pinnedNotes: () => [{ id: 'plan' }, { id: 'cargo' }],
  },
  Project: { __resolveReference: findProject },
};

const start = (port, gatewayUrl) => startSubgraph({ typeDefs, resolvers }, port, gatewayUrl);

module.exports = { start };

if (require.main === module) start(4001).then(({ url }) => console.log(`Projects: ${url}`));
