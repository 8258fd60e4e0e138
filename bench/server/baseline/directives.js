const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { getDirective, MapperKind, mapSchema } = require('@graphql-tools/utils');
const { defaultFieldResolver, GraphQLError } = require('graphql');
const { parse } = require('yaml');

const policy = parse(readFileSync(join(__dirname, '../../../schema/policy.yml'), 'utf8'));

function capabilitiesByRole(roles) {
  const held = (role) =>
    Array.isArray(role) ? role : [...held(roles[role.inherits]), ...(role.grants ?? [])];
  return new Map(Object.entries(roles).map(([name, role]) => [name, new Set(held(role))]));
}

const PLATFORM_ROLES = capabilitiesByRole(policy.platform.roles);
const ROOM_ROLES = capabilitiesByRole(policy.scopes.room.roles);
const HOST = new Set(policy.scopes.room.owner);

const refusal = (code) => new GraphQLError('Not allowed.', { extensions: { code } });

/** Each directive, as a wrapper around a resolver. */
const WRAPPERS = {
  requires:
    ({ capability }, resolve) =>
    (parent, args, context, info) => {
      if (!context.user) throw refusal('UNAUTHENTICATED');
      if (!PLATFORM_ROLES.get(context.user.role).has(capability)) throw refusal('FORBIDDEN');
      return resolve(parent, args, context, info);
    },

  roomCapability:
    ({ capability }, resolve) =>
    async (parent, args, context, info) => {
      const { user, loaders } = context;
      if (!user) throw refusal('UNAUTHENTICATED');
      const id = args.id ?? parent.id;
      const [room, seat] = await Promise.all([loaders.room.load(id), loaders.seat.load(id)]);
      const isHost = room?.hostId === user.id;
      const isAllowed = capability
        ? (isHost && HOST.has(capability)) || ROOM_ROLES.get(seat?.role)?.has(capability)
        : isHost || seat;
      if (!isAllowed) throw refusal('FORBIDDEN');
      return resolve(parent, args, context, info);
    },
};

/** Wraps each field in its own directive, or else in its type's. */
function applyDirectives(schema) {
  return mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (field, _, typeName) => {
      for (const [name, wrap] of Object.entries(WRAPPERS)) {
        const [directive] =
          getDirective(schema, field, name) ??
          getDirective(schema, schema.getType(typeName), name) ??
          [];
        if (directive) {
          return { ...field, resolve: wrap(directive, field.resolve ?? defaultFieldResolver) };
        }
      }
      return field;
    },
  });
}

module.exports = { applyDirectives };
