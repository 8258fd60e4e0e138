const { makeExecutableSchema } = require('@graphql-tools/schema');
const { resolvers, typeDefsFor } = require('../rooms');

module.exports = () => ({
  schema: makeExecutableSchema({ typeDefs: typeDefsFor('nothing'), resolvers }),
  contextFor: (user) => ({ user }),
});
