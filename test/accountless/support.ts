import { EventEmitter, on } from 'node:events';
import { Service } from '../upstreams/support/service';

export const SDL = `
type Query {
  motto: String @public
  "Who asks."
  me: String @authenticated
  secrets: [String!] @requires(capability: "secrets.read")
  diary(userId: ID!): String @owner(id: "args.userId")
}
type Mutation {
  signIn(password: String!): Boolean @public
  purge(reason: String): Boolean @requires(capability: "secrets.purge")
}
type Subscription {
  ticks: Int @authenticated
}
`;

export const POLICY = `
platform:
  roles:
    AUDITOR: [secrets.read]
    ADMIN: { inherits: AUDITOR, grants: [secrets.purge] }
`;

export const clock = new EventEmitter();

const resolvers = {
  Query: { motto: () => 'Hello', me: () => 'You', secrets: () => ['42'], diary: () => 'Dear' },
  Mutation: { signIn: () => true, purge: () => true },
  Subscription: { ticks: { subscribe: () => on(clock, 'tick'), resolve: ([tick]) => tick } },
};

/** A service for all tests of a file, and the files of a gateway in front of it. */
export function useService() {
  const service = new Service();
  beforeAll(() => service.start(SDL, resolvers));
  afterEach(() => service.reset());
  afterAll(() => service.stop());
  const files = (more = '') => ({
    'usher.yml': `accounts: false
policy: policy.yml
upstreams:
  - { name: vault, url: "${service.url}", schema: schema.graphql }
${more}`,
    'schema.graphql': SDL,
    'policy.yml': POLICY,
  });
  return { service, files };
}
