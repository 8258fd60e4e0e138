// Composes the two subgraphs, and serves them as one. It knows nothing of Usher.
const { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } = require('@apollo/gateway');
const { ApolloServer } = require('@apollo/server');
const { startStandaloneServer } = require('@apollo/server/standalone');

const {
  PORT = 4003,
  PROJECTS_URL = 'http://127.0.0.1:4001',
  NOTES_URL = 'http://127.0.0.1:4002',
} = process.env;

const gateway = new ApolloGateway({
  supergraphSdl: new IntrospectAndCompose({
    subgraphs: [
      { name: 'projects', url: PROJECTS_URL },
      { name: 'notes', url: NOTES_URL },
    ],
  }),
  // Each subgraph decides for itself, so each needs the caller's token.
  buildService: ({ url }) =>
    new RemoteGraphQLDataSource({
      url,
      willSendRequest({ request, context: { authorization } }) {
        if (authorization) request.http.headers.set('authorization', authorization);
      },
    }),
});

startStandaloneServer(new ApolloServer({ gateway, includeStacktraceInErrorResponses: false }), {
  listen: { host: '127.0.0.1', port: Number(PORT) },
  context: async ({ req }) => ({ authorization: req.headers.authorization }),
}).then(({ url }) => console.log(`Router: ${url}`));
