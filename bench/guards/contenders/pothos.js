const { default: SchemaBuilder } = require('@pothos/core');
const { default: ScopeAuthPlugin } = require('@pothos/plugin-scope-auth');
const { ENTRY, FIELDS, FORBIDDEN, contextWithLoader, holds, resolvers } = require('../rooms');

const mayEnter = (id, { memberships }) =>
  memberships.load(id).then((membership) => holds(membership, ENTRY));

/** A type's scope that always passes, and loads the membership so that fields need not wait. */
const preload = ({ id }, { memberships, loaded }) =>
  memberships.load(id).then((membership) => {
    loaded.set(id, membership);
    return true;
  });

module.exports = (guarded) => {
  const builder = new SchemaBuilder({
    plugins: [ScopeAuthPlugin],
    scopeAuth: {
      authScopes: () => ({}),
      // Once for each object, not for each of its fields.
      runScopesOnType: true,
      unauthorizedError: () => FORBIDDEN,
    },
  });
  const at = (place, authScopes) => (place === guarded ? { authScopes } : {});

  const Room = builder.objectRef('Room').implement({
    ...at('type', (room, context) => mayEnter(room.id, context)),
    ...at('field', preload),
    fields: (t) => ({
      id: t.exposeID('id', { nullable: false }),
      ...Object.fromEntries(
        FIELDS.map(({ name, capability }) => [
          name,
          t.exposeString(
            name,
            at('field', (room, _, { loaded }) => holds(loaded.get(room.id), capability)),
          ),
        ]),
      ),
    }),
  });
  builder.queryType({
    fields: (t) => ({
      room: t.field({
        type: Room,
        args: { id: t.arg.id({ required: true }) },
        ...at('root', (_, { id }, context) => mayEnter(id, context)),
        resolve: resolvers.Query.room,
      }),
      rooms: t.field({
        type: [Room],
        nullable: { list: true, items: true },
        resolve: resolvers.Query.rooms,
      }),
    }),
  });
  return {
    schema: builder.toSchema(),
    contextFor:
      guarded === 'field'
        ? (user) => ({ ...contextWithLoader(user), loaded: new Map() })
        : contextWithLoader,
  };
};
