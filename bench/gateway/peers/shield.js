// graphql-shield on a wrapped schema, served by Yoga. It guards what Usher guards.
const { buildHTTPExecutor } = require('@graphql-tools/executor-http');
const { wrapSchema } = require('@graphql-tools/wrap');
const DataLoader = require('dataloader');
const { buildSchema, GraphQLError, parse } = require('graphql');
const { applyMiddleware } = require('graphql-middleware');
const { rule, shield } = require('graphql-shield');
const { createYoga } = require('graphql-yoga');
const { createRemoteJWKSet, jwtVerify } = require('jose');
const { listen } = require('../listen');
const { PUBLIC_SDL } = require('../upstream/schema');

const { AUDIENCE, ISSUER, JWKS_URL, UPSTREAM_URL } = process.env;

const MEMBERS = parse(`query ($userId: ID!, $ids: [ID!]!) {
  members(user: $userId, projects: $ids) { projectId role }
}`);

const executor = buildHTTPExecutor({ endpoint: UPSTREAM_URL });
const keys = createRemoteJWKSet(new URL(JWKS_URL));

const refusal = (code) => new GraphQLError('Not allowed.', { extensions: { code } });

async function verify(request) {
  const token = request.headers.get('authorization')?.replace('Bearer ', '');
  try {
    const expected = { issuer: ISSUER, audience: AUDIENCE, algorithms: ['RS256'] };
    return (await jwtVerify(token, keys, expected)).payload.sub;
  } catch {
    throw refusal('UNAUTHENTICATED');
  }
}

async function loadRoles(userId, ids) {
  const { data } = await executor({ document: MEMBERS, variables: { userId, ids } });
  const roles = new Map(data.members.map(({ projectId, role }) => [projectId, role]));
  return ids.map((id) => roles.get(id));
}

// The id is the cache's key, because the "strict" cache hashes the whole object for each field.
const readerOf = (name, idOf) =>
  rule(name, { cache: idOf })(
    async (parent, args, { roles }) => (await roles.load(idOf(parent, args))) === 'READER',
  );

// Each workload selects these ids. Shield would need a fragment to fetch one that a client omits.
const permissions = shield(
  {
    Query: { project: readerOf('argument', (_, { id }) => id) },
    Project: readerOf('project', ({ id }) => id),
    Note: readerOf('note', ({ projectId }) => projectId),
  },
  { fallbackError: refusal('FORBIDDEN') },
);

// With `batch`, the root fields of an operation share one call.
const wrapped = wrapSchema({ schema: buildSchema(PUBLIC_SDL), executor, batch: true });

listen(
  createYoga({
    schema: applyMiddleware(wrapped, permissions),
    async context({ request }) {
      const userId = await verify(request);
      return { roles: new DataLoader((ids) => loadRoles(userId, ids)) };
    },
    graphiql: false,
    landingPage: false,
  }),
);
