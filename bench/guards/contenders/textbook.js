// The directive that tutorials teach: wrap each guarded field, and ask a DataLoader in it.
const { makeExecutableSchema } = require('@graphql-tools/schema');
const { getDirective, MapperKind, mapSchema } = require('@graphql-tools/utils');
const { defaultFieldResolver } = require('graphql');
const { FORBIDDEN, contextWithLoader, holds, resolvers, typeDefsFor } = require('../rooms');

function wrap(resolve, capability) {
  return (parent, args, context, info) =>
    context.memberships.load(args.id ?? parent.id).then((membership) => {
      return holds(membership, capability) ? resolve(parent, args, context, info) : FORBIDDEN;
    });
}

module.exports = (guarded) => {
  const typeDefs = [
    'directive @needs(capability: String!) on OBJECT | FIELD_DEFINITION',
    typeDefsFor(guarded, (capability) => `@needs(capability: "${capability}")`),
  ];
  const plain = makeExecutableSchema({ typeDefs, resolvers });
  const needsOf = (node) => getDirective(plain, node, 'needs')?.[0];
  const schema = mapSchema(plain, {
    [MapperKind.OBJECT_FIELD](field, _, typeName) {
      const needs = needsOf(field) ?? needsOf(plain.getType(typeName));
      const { resolve = defaultFieldResolver } = field;
      return needs ? { ...field, resolve: wrap(resolve, needs.capability) } : field;
    },
  });
  return { schema, contextFor: contextWithLoader };
};
