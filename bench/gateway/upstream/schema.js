// The service behind every contender. Each team has ten projects, and one member of its own name.
const { buildSchema } = require('graphql');

const PROJECTS_PER_TEAM = 10;

/** What clients see. */
const PUBLIC_SDL = `
  type Query {
    project(id: ID!): Project
    notes(team: ID!, first: Int!): [Note]
  }

  type Project {
    id: ID!
    name: String!
    description: String!
    isArchived: Boolean!
  }

  type Note {
    id: ID!
    projectId: ID!
    title: String!
    body: String!
    author: String!
    status: String!
    position: Int!
    score: Float!
    isPinned: Boolean!
    createdAt: String!
  }
`;

const schema = buildSchema(`${PUBLIC_SDL}
  extend type Query {
    members(user: ID!, projects: [ID!]!): [Member!]!
  }

  type Member {
    projectId: ID!
    role: String!
  }
`);

const projectIdOf = (team, number) => `${team}-p${number % PROJECTS_PER_TEAM}`;

/** The id of a user or a project starts with its team. */
const teamOf = (id) => id.split('-')[0];

const rootValue = {
  project: ({ id }) => ({
    id,
    name: `Project ${id}`,
    description: 'What the team has planned for the coming quarter',
    isArchived: false,
  }),

  notes: ({ team, first }) =>
    Array.from({ length: first }, (_, position) => ({
      id: `${team}-n${position}`,
      projectId: projectIdOf(team, position),
      title: `Note ${position}`,
      body: 'Ask the others before the launch, and write down what they say.',
      author: team,
      status: position % 3 === 0 ? 'DRAFT' : 'PUBLISHED',
      position,
      score: (position % 20) / 4,
      isPinned: position % 7 === 0,
      createdAt: new Date(Date.UTC(2025, 0, 1, 0, position)).toISOString(),
    })),

  members: ({ user, projects }) =>
    projects
      .filter((projectId) => teamOf(projectId) === teamOf(user))
      .map((projectId) => ({ projectId, role: 'READER' })),
};

module.exports = { PUBLIC_SDL, projectIdOf, rootValue, schema };
