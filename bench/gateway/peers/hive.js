// Hive Gateway as a proxy. It checks the token and passes its claims on, but guards no object.
const { Agent } = require('node:http');
const { createGatewayRuntime } = require('@graphql-hive/gateway-runtime');
const { createRemoteJwksSigningKeyProvider, useJWT } = require('@graphql-mesh/plugin-jwt-auth');
const { listen } = require('../listen');
const { PUBLIC_SDL } = require('../upstream/schema');

const { AUDIENCE, ISSUER, JWKS_URL, UPSTREAM_URL } = process.env;
const agent = new Agent({ keepAlive: true });

listen(
  createGatewayRuntime({
    proxy: { endpoint: UPSTREAM_URL },
    // With the schema at hand, it never polls the upstream for it.
    schema: PUBLIC_SDL,
    customAgent: () => agent,
    graphiql: false,
    landingPage: false,
    plugins: () => [
      useJWT({
        signingKeyProviders: [createRemoteJwksSigningKeyProvider({ jwksUri: JWKS_URL })],
        tokenVerification: { issuer: ISSUER, audience: AUDIENCE, algorithms: ['RS256'] },
        reject: { missingToken: true, invalidToken: true },
      }),
    ],
  }),
);
