// The subgraph that owns Note.
const { startSubgraph } = require('./subgraph');

const notes = [
  { id: 'plan', projectId: 'moon', body: 'Land in May.' },
  { id: 'cargo', projectId: 'mars', body: 'Bring potatoes.' },
];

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
    project: Project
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
  Note: {
    __resolveReference: ({ id }) => notes.find((note) => note.id === id),
    project: ({ projectId }) => ({ id: projectId }),
  },
  Project: {
    heading: ({ name }) => `Notes on ${name}`,
    notes: ({ id }) => notes.filter((note) => note.projectId === id),
  },
};

const start = (port, gatewayUrl) => startSubgraph({ typeDefs, resolvers }, port, gatewayUrl);

module.exports = { start };

if (require.main === module) start(4002).then(({ url }) => console.log(`Notes: ${url}`));
