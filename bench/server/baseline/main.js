// The server that one would write from the manuals: Apollo on Express, TypeORM and a directive.
const { ApolloServer } = require('@apollo/server');
const { ApolloServerPluginCacheControlDisabled } = require('@apollo/server/plugin/disabled');
const { expressMiddleware } = require('@as-integrations/express5');
const express = require('express');
const { importJWK, jwtVerify } = require('jose');
const { connect, createLoaders, Users } = require('./data');
const { schema } = require('./schema');

const { DATABASE_URL, HOST, PORT, PUBLIC_KEY } = process.env;

async function authenticate(db, key, authorization = '') {
  const token = authorization.replace(/^Bearer /, '');
  const options = { algorithms: ['ES256'], issuer: 'usher', audience: 'usher' };
  const { payload } = await jwtVerify(token, key, options).catch(() => ({}));
  if (!payload) return null;
  const [user] = await db.findBy(Users, { id: payload.sub });
  return user?.status === 'ACTIVE' && user.tokenVersion === payload.ver ? user : null;
}

async function main() {
  const db = await connect(DATABASE_URL);
  const key = await importJWK(JSON.parse(PUBLIC_KEY));
  // Usher turns this plugin off too. It slows every field.
  const apollo = new ApolloServer({ schema, plugins: [ApolloServerPluginCacheControlDisabled()] });
  await apollo.start();

  async function context({ req }) {
    const user = await authenticate(db, key, req.headers.authorization);
    return { db, user, loaders: createLoaders(db, user) };
  }
  const server = express()
    .disable('etag')
    .use('/graphql', express.json(), expressMiddleware(apollo, { context }))
    .listen(PORT, HOST, () => console.log(`http://${HOST}:${server.address().port}/graphql`));
  process.once('SIGTERM', () => process.exit());
}

void main();
