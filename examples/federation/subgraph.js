// What the two subgraphs share: the accounts, the policy, and how each is served.
const { ApolloServer } = require('@apollo/server');
const { ApolloServerPluginInlineTraceDisabled } = require('@apollo/server/plugin/disabled');
const { startStandaloneServer } = require('@apollo/server/standalone');
const { buildSubgraphSchema } = require('@apollo/subgraph');
const { parse } = require('graphql');
const { createAuthorizer } = require('graphql-usher');
const { createRemoteJWKSet, jwtVerify } = require('jose');

const users = [
  { id: 'ada', role: 'USER', projects: new Map([['moon', 'MANAGER']]) },
  { id: 'bob', role: 'ADMIN', projects: new Map([['mars', 'VIEWER']]) },
];

const authorizer = createAuthorizer({
  policy: {
    platform: { roles: { USER: [], ADMIN: ['note:count'] } },
    scopes: {
      project: {
        roles: { VIEWER: ['note:view'], MANAGER: { inherits: 'VIEWER', grants: ['budget:view'] } },
      },
    },
  },
  // Federation has a @requires and an @authenticated of its own.
  directives: { requires: 'needs', authenticated: 'signedIn' },
  actor: (context) => context.user,
  memberships: {
    project: (ids, _, { user }) => ids.map((id) => ({ role: user.projects.get(id) ?? null })),
  },
});

/** Behind Usher's gateway, verifies its token. Without one, a token is just the user's id. */
function identifierFor(gatewayUrl) {
  if (!gatewayUrl) return (token) => token;
  const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', gatewayUrl));
  return (token) =>
    jwtVerify(token, keys, { issuer: 'usher', audience: 'upstream:router' }).then(
      ({ payload }) => payload.sub,
      () => undefined,
    );
}

async function startSubgraph({ typeDefs, resolvers }, port, gatewayUrl = process.env.GATEWAY_URL) {
  const schema = buildSubgraphSchema([
    { typeDefs: parse(authorizer.typeDefs + typeDefs), resolvers },
  ]);
  const server = new ApolloServer({
    schema: authorizer.guard(schema),
    plugins: [ApolloServerPluginInlineTraceDisabled()],
  });
  const identify = identifierFor(gatewayUrl);
  const { url } = await startStandaloneServer(server, {
    listen: { host: '127.0.0.1', port },
    async context({ req }) {
      const id = await identify(req.headers.authorization?.replace('Bearer ', ''));
      return { user: users.find((user) => user.id === id) };
    },
  });
  return { url, stop: () => server.stop() };
}

module.exports = { startSubgraph };
