const { makeExecutableSchema } = require('@graphql-tools/schema');
const { createAuthorizer } = require('../../../dist/src');
const { ROLES, findMemberships, resolvers, typeDefsFor } = require('../rooms');

module.exports = (guarded, hooks) => {
  const authorizer = createAuthorizer({
    policy: { scopes: { room: { roles: ROLES } } },
    actor: (context) => context.user,
    memberships: { room: findMemberships },
    ...hooks,
  });
  const id = guarded === 'root' ? 'args.id' : 'parent.id';
  const directive = (capability) => `@roomCapability(capability: "${capability}", id: "${id}")`;
  const typeDefs = [authorizer.typeDefs, typeDefsFor(guarded, directive, '@public')];
  return {
    schema: authorizer.guard(makeExecutableSchema({ typeDefs, resolvers })),
    contextFor: (user) => ({ user }),
  };
};
