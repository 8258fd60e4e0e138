import { GraphQLError } from 'graphql';
import { ADMIN } from './gateway';

/** A service with every kind of type, null and error. `onObject` wraps the guards that read its ids. */
export const sdlWith = (onObject: (guard: string) => string) => `
  schema { query: Root, mutation: Changes }
  interface Node { id: ID! }
  interface Titled { title(loud: Boolean): String }
  union Hit = Note | Project | Payslip | Root
  enum Mood { GLAD, SAD }
  scalar JSON

  type Root implements Node {
    id: ID! @public
    root: Root! @public
    node(key: ID!): Node @authenticated
    search: [Hit] @authenticated
    titled: [Titled!] @authenticated
    project(projectId: ID = "A"): Project @projectCapability
    notes: [Note] @public
    allNotes: [Note!]! @authenticated
    grid: [[Note]] @authenticated
    salary: Int ${ADMIN}
    broken: String @public
    page: Page @public
  }
  type Changes {
    addNote(projectId: ID!): Payload @projectCapability(capability: "note:write")
    ping: String! @authenticated
    admin: Admin @authenticated
    refuse: Payload @authenticated
  }
  type Admin @authenticated {
    purge(projectId: ID!): Boolean @projectCapability(capability: "note:write")
    reset: Boolean! ${ADMIN}
    status: String
  }
  type Payload @authenticated { note: Note, query: Root }
  type Project implements Node & Titled @authenticated ${onObject('@projectCapability')} {
    id: ID!
    title(loud: Boolean): String!
    notes: [Note!]
    budget: Float ${ADMIN}
  }
  type Note implements Node & Titled @authenticated
    ${onObject('@projectCapability(capability: "note:read")')} {
    id: ID!
    projectId: ID!
    project: Project!
    title(loud: Boolean ${ADMIN}): String
    mood: Mood
    meta: JSON
    draft: String ${onObject('@owner(id: "parent.author.id", override: "audit")')}
    edits: Int! ${onObject('@projectCapability(capability: "note:write")')}
    peek(projectId: ID!): ID @projectCapability(id: "args.projectId")
    author: User
    next: Node
    flaky: String
    brittle: String!
  }
  type Payslip implements Node & Titled ${ADMIN} { id: ID!, title(loud: Boolean): String }
  type Page @public { total: Int, edges: [HitEdge!] }
  type HitEdge @public { cursor: ID!, node: Hit }
  type User @public { id: ID!, name: String }
`;

/** No item fails as a whole here: the service would take along the ids that decide whether it goes. */
export const omittingSdl = sdlWith((guard) => guard)
  .replace(/\]+!?/g, '$& @omitDenied')
  .replace('brittle: String!', 'brittle: String');

export const VALUES = {
  key: ['n1', 'n2', 'n3', 'A', 'B', 'pay', 'root', 'none'],
  projectId: ['A', 'B', 'C'],
  loud: [true, false, null],
};

const failure = (message, extensions) => new GraphQLError(message, { extensions });
const root = { __typename: 'Root', id: 'root' };
const payslip = { __typename: 'Payslip', id: 'pay' };
const projects = ['A', 'B', 'C'].map((id) => ({ __typename: 'Project', id, budget: 1.5 }));
const notes = [
  { id: 'n1', projectId: 'A', author: { id: 'ada', name: 'Ada' }, mood: 'GLAD', meta: { a: [1] } },
  { id: 'n2', projectId: 'B', author: { id: 'bob', name: null }, mood: null, meta: 'text' },
  { id: 'n3', projectId: 'C', author: null, mood: 'SAD', meta: null },
].map((note) => ({ __typename: 'Note', edits: 2, draft: `Draft of ${note.id}`, ...note }));
const everything = [root, payslip, ...projects, ...notes];
const find = (key) => everything.find(({ id }) => id === key);

/** `onCall` hears of each resolver whose guard needs no object. */
export function resolversWith(onCall: (call: string) => void) {
  const heard = (name, value) => (_, args, __, info) => {
    const path = [];
    for (let step = info.path; step; step = step.prev) path.unshift(step.typename);
    const isAfterWrite = info.operation.operation === 'mutation' && path.includes('Root');
    if (!isAfterWrite) onCall(`${name} ${args.projectId ?? ''}`.trim());
    return value(args);
  };
  const title = ({ id }, { loud }) => (loud ? `TITLE OF ${id}` : `Title of ${id}`);
  return {
    Root: {
      id: () => 'root',
      root: () => root,
      node: (_, { key }) => find(key),
      search: () => [...everything, null],
      titled: () => [notes[0], projects[0], notes[1], payslip],
      project: heard('project', ({ projectId }) => find(projectId)),
      notes: () => [...notes, null],
      allNotes: () => notes.slice(0, 2),
      grid: () => [[notes[0]], null, [], notes],
      page: () => ({
        total: everything.length,
        edges: [...everything, null].map((node, cursor) => ({ cursor, node })),
      }),
      salary: heard('salary', () => 7),
      broken: () => failure('Slow down.', { code: 'THROTTLED', retryAfter: 3 }),
    },
    Changes: {
      addNote: heard('addNote', ({ projectId }) => ({
        note: notes.find((note) => note.projectId === projectId),
        query: root,
      })),
      ping: () => 'pong',
      admin: () => ({ status: 'ok' }),
      refuse: () => failure('No such address.', { code: 'BAD_USER_INPUT', field: 'email' }),
    },
    Admin: { purge: heard('purge', () => true), reset: heard('reset', () => true) },
    Project: {
      title,
      notes: ({ id }) => notes.filter(({ projectId }) => projectId === id),
      budget: heard('budget', () => 1.5),
    },
    Note: {
      title,
      project: ({ projectId }) => find(projectId),
      peek: heard('peek', ({ projectId }) => projectId),
      next: ({ id }) => find({ n1: 'n2', n2: 'pay', n3: 'B' }[id]),
      flaky: ({ id }) => (id === 'n1' ? 'Fine' : failure(`${id} is flaky.`)),
      brittle: ({ id }) => (id === 'n2' ? failure('n2 broke.', { code: 'CONFLICT' }) : 'Whole'),
    },
    Payslip: { title: heard('payslipTitle', () => 'Pay') },
  };
}
