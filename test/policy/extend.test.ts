import { createAuthorizer } from '../../src';
import { extendPolicy } from '../../src/policy/extend';

const builtIn = {
  platform: {
    roles: { USER: ['room:create'], ADMIN: { inherits: 'USER', grants: ['user:ban'], rank: 1 } },
  },
  scopes: { room: { roles: { CANDIDATE: ['code:edit'], OBSERVER: [] }, owner: ['room:kick'] } },
};

const extend = (addition) => extendPolicy(builtIn, addition, () => ({ file: 'own.yml', line: 1 }));

function holders(addition, scope, capability) {
  const { rolesHolding } = createAuthorizer({ policy: extend(addition), actor: () => null });
  return rolesHolding(scope, capability);
}

test('an empty addition changes nothing', () => {
  expect(holders(null, 'platform', 'user:ban')).toEqual(['ADMIN']);
  expect(holders(null, 'room', 'code:edit')).toEqual(['CANDIDATE']);
  expect(extend(null).scopes.room.owner).toEqual(['room:kick']);
});

test('a new platform capability reaches the roles that inherit it', () => {
  const addition = { platform: { roles: { USER: ['note:read'] } } };
  expect(holders(addition, 'platform', 'note:read')).toEqual(['USER', 'ADMIN']);
});

test('a built-in role may repeat what it inherits, and its rank', () => {
  const ADMIN = { inherits: 'USER', rank: 1, grants: ['note:purge'] };
  expect(holders({ platform: { roles: { ADMIN } } }, 'platform', 'note:purge')).toEqual(['ADMIN']);
});

test('a built-in scope gains capabilities for its roles and its owner', () => {
  const addition = {
    scopes: { room: { roles: { OBSERVER: ['pad:view'] }, owner: ['pad:clear'] } },
  };
  expect(holders(addition, 'room', 'pad:view')).toEqual(['OBSERVER']);
  expect(extend(addition).scopes.room.owner).toEqual(['room:kick', 'pad:clear']);
});

test('a new scope may reuse the name of a built-in capability, which is then its own', () => {
  const addition = { scopes: { project: { roles: { MEMBER: ['user:ban'] } } } };
  expect(holders(addition, 'project', 'user:ban')).toEqual(['MEMBER']);
  expect(holders(addition, 'platform', 'user:ban')).toEqual(['ADMIN']);
});

test.each([
  [{ platform: { roles: { USER: ['user:ban'] } } }, '"user:ban" is a built-in capability'],
  [{ scopes: { room: { roles: { OBSERVER: ['code:edit'] } } } }, '"code:edit" is a built-in'],
  [{ scopes: { room: { owner: ['code:edit'] } } }, 'scopes.room.owner: "code:edit" is a built-in'],
  [
    { scopes: { room: { roles: { OBSERVER: { inherits: 'CANDIDATE' } } } } },
    'keeps its "inherits"',
  ],
  [{ platform: { roles: { USER: { rank: 5 } } } }, 'keeps its "inherits" and "rank"'],
  [{ platform: { roles: { GUEST: ['note:read'] } } }, 'Add to USER or ADMIN'],
  [{ platform: { owner: ['note:read'] } }, 'Unknown key "owner"'],
  [{ scopes: { project: { roles: { A: { inherits: 'A' } } } } }, 'cycle: A → A'],
  [{ scope: {} }, 'Did you mean "scopes"?'],
])('%j is refused', (addition, message) => {
  expect(() => extend(addition)).toThrow(message);
  expect(() => extend(addition)).toThrow(/^own\.yml:1: error INVALID_POLICY/);
});
