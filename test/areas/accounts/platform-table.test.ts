import { decodeJwt } from 'jose';
import { Trail } from '../../../src/audit/trail';
import { newRoom, readRoom } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';
import { OF_USERS, PLATFORM_CAPABILITIES } from '../capability-tables';
import { newProblem, PROBLEM } from '../problems/support';

const server = useServer();

const TABLE = { USER: OF_USERS, ADMIN: PLATFORM_CAPABILITIES, SUPERADMIN: PLATFORM_CAPABILITIES };

let other, outcast, editor, sessionId;
beforeAll(async () => {
  [other, outcast, editor] = await Promise.all(
    ['USER', 'USER', 'ADMIN'].map((role) => server.account(role)),
  );
  const { roomId } = await newRoom(other, { mode: 'AI' });
  for (const phase of ['WARMUP', 'FINISHED']) await other.did('changeRoomPhase', { roomId, phase });
  sessionId = (await readRoom(other, roomId, 'session { id }')).session.id;
});

const ROOM = { name: 'Interview', mode: 'PEER' };
const roomOf = async (host) => (await host.did('createRoom', ROOM, 'room { id inviteCode }')).room;

/** An operation that the capability opens. */
const OPERATIONS = {
  'room:create': (caller) => caller.mutate('createRoom', ROOM),
  'room:join': async (caller) =>
    caller.mutate('joinRoom', { inviteCode: (await roomOf(other)).inviteCode }),
  'room:list': (caller) => caller.send('{ rooms { nodes { id } } }'),
  'room:delete-own': async (caller) =>
    caller.mutate('deleteRoom', { roomId: (await roomOf(caller.token ? caller : other)).id }),
  'room:delete-any': async (caller) =>
    caller.mutate('deleteRoom', { roomId: (await roomOf(other)).id }),
  'user:view-profile': (caller) => caller.send(`{ user(id: "${other.id}") { username } }`),
  'user:edit-self': (caller) => caller.mutate('updateProfile', { bio: 'Hello' }),
  'user:manage': (caller) => caller.mutate('changeUserRole', { userId: other.id, role: 'USER' }),
  'user:list': (caller) => caller.send('{ users { nodes { id } } }'),
  'user:ban': (caller) => caller.mutate('banUser', { userId: outcast.id }),
  'room:join-any': async (caller) =>
    caller.mutate('joinAnyRoom', { roomId: (await roomOf(other)).id }),
  'room:force-close': async (caller) =>
    caller.mutate('forceCloseRoom', { roomId: (await roomOf(other)).id }),
  'platform:view-analytics': (caller) => caller.send('{ platformOverview { since } }'),
  'platform:manage-settings': (caller) => caller.mutate('updatePlatformSettings', {}),
  'problem:view': (caller) => caller.send('{ problems { nodes { title } } }'),
  'problem:create': (caller) => caller.mutate('createProblem', PROBLEM),
  'problem:edit': async (caller) =>
    caller.mutate('updateProblem', { problemId: await newProblem(editor), title: 'Sum' }),
  'problem:delete': async (caller) =>
    caller.mutate('deleteProblem', { problemId: await newProblem(editor) }),
  'session:view-own': (caller) => caller.send('{ sessions { nodes { id } } }'),
  'session:view-any': (caller) => caller.send(`{ session(id: "${sessionId}") { name } }`),
  'report:view-own': (caller) => caller.send('{ reports { nodes { sessionId } } }'),
  'report:view-any': (caller) => caller.send(`{ report(sessionId: "${sessionId}") { runCount } }`),
  'report:export': (caller) =>
    caller.send(`{ exportReport(sessionId: "${sessionId}", format: CSV) { content } }`),
};

/** These override a guard, so without them the caller is a stranger to its scope. */
const OVERRIDES = ['room:delete-any', 'session:view-any', 'report:view-any'];

function can({ id }, capability) {
  const { services } = server.server.core;
  const credential = id ? { userId: id } : null;
  const context = { services, db: services.database.manager, credential, trail: new Trail('ask') };
  return services.authorizer.can(context, capability);
}

describe.each(Object.entries(TABLE))('%s', (role, held) => {
  let caller;
  beforeAll(async () => (caller = await server.account(role)));

  test.each(PLATFORM_CAPABILITIES.map((name) => [held.includes(name) ? 'holds' : 'lacks', name]))(
    '%s %s',
    async (verdict, capability) => {
      expect(await can(caller, capability)).toBe(verdict === 'holds');
      const { error } = await OPERATIONS[capability](caller);
      const cause = OVERRIDES.includes(capability) ? { reason: 'NOT_A_MEMBER' } : { capability };
      expect(error).toEqual(
        verdict === 'holds' ? undefined : expect.objectContaining({ code: 'FORBIDDEN', ...cause }),
      );
    },
  );

  test('is told just those by the viewer, the sign-in and the token', async () => {
    const { viewer } = await caller.data('{ viewer { capabilities } }');
    const { accessToken, user } = await caller.did(
      'login',
      { identifier: caller.email, password: PASSWORD },
      'accessToken user { capabilities }',
    );
    const claims = decodeJwt(accessToken);

    for (const { capabilities } of [viewer, user, claims]) {
      expect(capabilities.toSorted()).toEqual(held.toSorted());
    }
    expect(claims.role).toBe(role.toLowerCase());
  });
});

test('someone who is signed out holds nothing', async () => {
  const nobody = server.client();

  for (const capability of PLATFORM_CAPABILITIES) expect(await can(nobody, capability)).toBe(false);
  for (const operation of Object.values(OPERATIONS)) {
    expect(await operation(nobody)).toMatchObject({
      status: 401,
      error: { code: 'UNAUTHENTICATED' },
    });
  }
});

test('asking about a capability that the policy lacks is an error', async () => {
  await expect(can(other, 'room:fly')).rejects.toMatchObject({ code: 'RBAC_UNDEFINED_ACTION' });
});
