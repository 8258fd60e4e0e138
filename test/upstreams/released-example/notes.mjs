// The notes service's schema and data. It holds no permission check: Usher decides.
import { EventEmitter, on } from 'node:events';
import { buildSchema } from 'graphql';

export const schema = buildSchema(`
  type Query {
    project(id: ID!): Project
    note(id: ID!): Note
    projectMemberships(userId: ID!, ids: [ID!]!): [Membership]!
  }
  type Mutation {
    createProject(name: String!): Project
    setMember(projectId: ID!, userId: ID!, role: ProjectRole): Boolean
    addNote(projectId: ID!, title: String!, draft: String): Note
  }
  type Subscription { noteAdded(projectId: ID!): Note }
  type Project { id: ID!, name: String!, notes: [Note] }
  type Note { id: ID!, projectId: ID!, authorId: ID!, title: String!, draft: String }
  enum ProjectRole { READER, WRITER }
  type Membership { role: ProjectRole, owner: Boolean! }
`);

const projects = new Map();
const notes = new Map();
const added = new EventEmitter().setMaxListeners(0);

export const rootValue = {
  project: ({ id }) => projects.get(id),
  note: ({ id }) => notes.get(id),

  projectMemberships: ({ userId, ids }) =>
    ids.map((id) => {
      const project = projects.get(id);
      return project && { role: project.roles.get(userId), owner: project.ownerId === userId };
    }),

  createProject({ name }, { userId }) {
    const id = `p${projects.size + 1}`;
    const roles = new Map([[userId, 'WRITER']]);
    projects.set(id, { id, name, ownerId: userId, roles, notes: [] });
    return projects.get(id);
  },

  setMember({ projectId, userId, role }) {
    projects.get(projectId).roles.set(userId, role);
    return true;
  },

  addNote(input, { userId }) {
    const note = { ...input, id: `n${notes.size + 1}`, authorId: userId };
    notes.set(note.id, note);
    projects.get(note.projectId).notes.push(note);
    added.emit(note.projectId, { noteAdded: note });
    return note;
  },

  noteAdded({ projectId }) {
    const events = on(added, projectId);
    const next = async () => {
      const { done, value } = await events.next();
      return { done, value: value?.[0] };
    };
    return { [Symbol.asyncIterator]: () => ({ next, return: () => events.return() }) };
  },
};
