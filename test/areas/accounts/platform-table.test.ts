import { decodeJwt } from 'jose';
import { Trail } from '../../../src/audit/trail';
import { PASSWORD, useServer } from '../../support/server';

const server = useServer();

const OF_USERS = [
  'room:create',
  'room:join',
  'room:list',
  'room:delete-own',
  'problem:view',
  'user:view-profile',
  'user:edit-self',
  'session:view-own',
  'report:view-own',
];
const ALL = [
  ...OF_USERS,
  'room:delete-any',
  'room:join-any',
  'room:force-close',
  'problem:create',
  'problem:edit',
  'problem:delete',
  'user:list',
  'user:manage',
  'user:ban',
  'session:view-any',
  'report:view-any',
  'report:export',
  'platform:view-analytics',
  'platform:manage-settings',
];
const TABLE = { USER: OF_USERS, ADMIN: ALL, SUPERADMIN: ALL };

let other;
beforeAll(async () => (other = await server.account()));

const ROOM = { name: 'Interview', mode: 'PEER' };
const roomOf = async (host) => (await host.did('createRoom', ROOM, 'room { id inviteCode }')).room;

/** An operation that the capability opens. The rest are put to the decision function. */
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
  'user:manage': (caller) => caller.send(`{ user(id: "${other.id}") { email } }`),
  'user:list': (caller) => caller.send('{ users { nodes { id } } }'),
  'user:ban': (caller) => caller.mutate('unbanUser', { userId: other.id }),
  'room:join-any': async (caller) =>
    caller.mutate('joinAnyRoom', { roomId: (await roomOf(other)).id }),
  'room:force-close': async (caller) =>
    caller.mutate('forceCloseRoom', { roomId: (await roomOf(other)).id }),
  'platform:view-analytics': (caller) => caller.send('{ platformOverview { since } }'),
  'platform:manage-settings': (caller) => caller.mutate('updatePlatformSettings', {}),
};

function can({ id }, capability) {
  const { services } = server.server.core;
  const credential = id ? { userId: id } : null;
  const context = { services, db: services.database.manager, credential, trail: new Trail('ask') };
  return services.authorizer.can(context, capability);
}

describe.each(Object.entries(TABLE))('%s', (role, held) => {
  let caller;
  beforeAll(async () => (caller = await server.account(role)));

  test.each(ALL.map((name) => [held.includes(name) ? 'holds' : 'lacks', name]))(
    '%s %s',
    async (verdict, capability) => {
      expect(await can(caller, capability)).toBe(verdict === 'holds');
      if (capability in OPERATIONS) {
        const { error } = await OPERATIONS[capability](caller);
        expect(error?.code).toBe(verdict === 'holds' ? undefined : 'FORBIDDEN');
      }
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

  for (const capability of ALL) expect(await can(nobody, capability)).toBe(false);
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
