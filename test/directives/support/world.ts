import { makeExecutableSchema } from '@graphql-tools/schema';
import { createAuthorizer } from '../../../src';
import { run } from './run';

export const policy = {
  platform: {
    roles: {
      USER: ['room:create'],
      SUPPORT: ['session:view-any'],
      ADMIN: { inherits: ['USER', 'SUPPORT'], grants: ['user:manage'] },
    },
  },
  scopes: {
    room: {
      roles: { OBSERVER: ['code:view'], CANDIDATE: ['code:view', 'code:edit'] },
      owner: ['participant:kick'],
    },
    tenant: { roles: { VIEWER: ['board:view'], EDITOR: ['board:view', 'board:private'] } },
  },
};

export const ADMIN = '@requires(capability: "user:manage")';
export const VIEW = '@roomCapability(capability: "code:view")';

export const SIGNED_OUT = 'UNAUTHENTICATED NOT_SIGNED_IN';
export const MISSING = 'FORBIDDEN MISSING_CAPABILITY';
export const STRANGER = 'FORBIDDEN NOT_A_MEMBER';
export const NOT_OWNER = 'FORBIDDEN NOT_OWNER';
export const NOT_ADMITTED = 'FORBIDDEN CALLER_NOT_ADMITTED';
export const UNAVAILABLE = 'SERVICE_UNAVAILABLE FACTS_UNAVAILABLE';

/** Ada is the candidate in room A, a stranger to room B, and a viewer in tenant T. */
export const ada = { id: 'ada', role: 'USER' };
export const admin = { id: 'root', role: 'ADMIN' };

/** An authorizer over memberships that a test can change, by user and then by id. */
export function authorize(options = {}) {
  const members = { ada: { A: { role: 'CANDIDATE' }, T: { role: 'VIEWER' } } };
  const lookUp = async (ids, actor) => ids.map((id) => members[actor.id]?.[id]);
  const loadRooms = jest.fn(lookUp);
  const onError = jest.fn();
  const authorizer = createAuthorizer({
    policy,
    actor: (context) => context.user,
    memberships: { room: loadRooms, tenant: lookUp },
    onError,
    onWarning: () => undefined,
    ...options,
  });
  /** The ids in each call of the room's batch function. */
  const batches = () => loadRooms.mock.calls.map(([ids]) => ids);
  return { authorizer, members, loadRooms, batches, onError };
}

/** A guarded schema, and `ask`, which runs an operation as Ada unless told otherwise. */
export function serve(sdl, resolvers = {}, options = {}) {
  const world = authorize(options);
  const { guard, typeDefs } = world.authorizer;
  const schema = guard(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }));
  const ask = (source, user = ada, variables?) => run(schema, source, { user }, variables);
  return { ...world, schema, ask };
}
