import { EventEmitter, on } from 'node:events';
import { mapAsyncIterator } from '@graphql-tools/utils';
import { GraphQLError } from 'graphql';
import { TestServer } from '../../support/server';
import { configOf } from './files';
import { Service } from './service';

const ADMIN = '@requires(capability: "user:manage")';

const SDL = `
  schema { query: Root, mutation: Changes, subscription: Events }
  type Root {
    motd: String! @public
    stats: Int ${ADMIN}
    pad: Note @authenticated
    note(id: ID!): Note @authenticated
    notes(projectId: ID!): [Note] @projectCapability
    everything: [Node] @authenticated
    search: [Hit] @authenticated
    memo(roomId: ID!): Memo @authenticated
    viewer(filter: Filter): User @public
    fail(code: String): String @public
    echo(json: Meta): Meta @public
    members(userId: ID!, ids: [ID!]!): [Membership]!
  }
  type Changes @authenticated {
    retitle(projectId: ID!, title: String!, badge: String ${ADMIN}): String
      @projectCapability(capability: "note:write")
    issuePayslip: Payslip
  }
  type Events {
    changed(projectId: ID!): Node @projectCapability
  }
  scalar Meta
  interface Node { id: ID! }
  interface Owned @owner(id: "parent.author.id") { author: User }
  union Hit = Note | Payslip | Diary | User
  type Note implements Node @projectCapability(capability: "note:read") {
    id: ID!
    projectId: ID!
    title(reveal: Boolean ${ADMIN}): String
    author: User
    meta: Meta
    peek(projectId: ID!): ID @projectCapability(id: "args.projectId")
    draft: String @owner(id: "parent.author.id")
    broken: String ${ADMIN}
    vital: String! ${ADMIN}
  }
  type Payslip implements Node ${ADMIN} { id: ID! }
  type Diary implements Node & Owned { id: ID!, author: User }
  type Memo @public { roomId: ID!, title: String, body: String @roomCapability }
  type User @public { id: ID! }
  input Filter { id: ID = "nobody" }
  type Membership { role: String, owner: Boolean }
`;

const refusal = (message, code) =>
  new GraphQLError(message, { extensions: { code, stacktrace: ['at secret.js'], table: 'notes' } });

/** Usher before a service in which `writer` belongs to the project A, and nobody to B. */
export function useGateway(upstream = {}) {
  const world = {
    usher: new TestServer(),
    service: new Service(),
    events: new EventEmitter(),
    roles: new Map(),
    writer: undefined,
    memoTitle: '',
    onRetitle: async () => {},
    note: (id, projectId, authorId = 'other') => ({
      __typename: 'Note',
      id,
      projectId,
      author: { id: authorId },
      draft: `draft of ${id}`,
    }),
  };
  const notes = () => [
    world.note('mine', 'A', world.writer.id),
    world.note('theirs', 'A'),
    world.note('foreign', 'B'),
  ];
  const nodes = () => [
    ...notes(),
    { __typename: 'Payslip', id: 'pay' },
    { __typename: 'Diary', id: 'my diary', author: { id: world.writer.id } },
    { __typename: 'Diary', id: 'their diary', author: { id: 'other' } },
  ];
  const resolvers = {
    Root: {
      motd: () => 'Hello',
      stats: () => 7,
      echo: (_, { json }) => json,
      pad: () => notes()[0],
      note: (_, { id }) =>
        id === 'locked'
          ? refusal('"Layoffs" is locked.', 'CONFLICT')
          : notes().find((n) => n.id === id),
      notes: (_, { projectId }) => notes().filter((note) => note.projectId === projectId),
      everything: nodes,
      search: () => [{ __typename: 'User', id: 'found' }, ...nodes()],
      memo: (_, { roomId }) => ({ roomId, title: world.memoTitle, body: 'The body' }),
      viewer: (_, { filter }) => filter,
      fail: (_, { code }) => refusal('It went wrong.\n    at secret.js:1', code),
      members: (_, { userId, ids }) =>
        ids.map((id) =>
          id === 'malformed' ? new Error('Bad id') : { role: world.roles.get(`${userId} ${id}`) },
        ),
    },
    Changes: {
      issuePayslip: () => ({ id: 'pay' }),
      retitle: (_, { title }) => world.onRetitle().then(() => title),
    },
    Events: {
      changed: {
        subscribe: () =>
          mapAsyncIterator(on(world.events, 'changed'), ([changed]) => ({ changed })),
      },
    },
    Note: {
      peek: (_, { projectId }) => projectId,
      title: ({ id }, { reveal }) => (reveal ? 'Revealed' : `Title of ${id}`),
      broken: () => refusal('The secret is 42.', 'CONFLICT'),
      vital: () => refusal('The secret is 42.', 'CONFLICT'),
    },
  };

  beforeAll(async () => {
    const { url } = await world.service.start(SDL, resolvers);
    const notes = {
      name: 'notes',
      url,
      schema: 'notes.graphql',
      memberships: { project: 'members' },
      rename: { User: 'Author', Filter: 'AuthorFilter', 'Query.viewer': 'author' },
      ...upstream,
    };
    await world.usher.start({ config: configOf({ upstreams: [notes] }, { 'notes.graphql': SDL }) });
    world.writer = await world.usher.account();
  });
  beforeEach(() => {
    world.service.reset();
    world.roles.set(`${world.writer.id} A`, 'WRITER');
    world.onRetitle = async () => {};
  });
  afterAll(async () => {
    await world.usher.stop();
    await world.service.stop();
  });
  return world;
}

/** Each error as its path and its code. */
export function codes({ errors = [] }) {
  return errors.map(({ path, extensions }) => `${path.join('.')} ${extensions.code}`).sort();
}
