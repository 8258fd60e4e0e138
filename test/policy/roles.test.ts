import { createAuthorizer } from '../../src';
import { compilePolicy } from '../../src/policy/compile';

const shared = ['read', 'comment'];
const policy = {
  platform: { roles: { USER: ['read'], BANNED: null } },
  scopes: {
    team: {
      roles: {
        LEAD: { inherits: ['WRITER', 'BILLING'] },
        WRITER: { inherits: 'READER', grants: ['write'], rank: 2 },
        BILLING: { inherits: 'READER', grants: ['pay'], rank: 5 },
        READER: [shared, 'list'],
      },
      owner: ['delete'],
    },
    empty: null,
  },
};
const { rolesHolding } = createAuthorizer({ policy, actor: () => null });

test.each([
  ['comment', ['LEAD', 'WRITER', 'BILLING', 'READER']],
  ['write', ['LEAD', 'WRITER']],
  ['pay', ['LEAD', 'BILLING']],
  ['delete', []],
])('%s is held by %j, through inheritance and never through rank', (capability, roles) => {
  expect(rolesHolding('team', capability)).toEqual(roles);
});

test('the same name in two scopes is two capabilities', () => {
  expect(rolesHolding('platform', 'read')).toEqual(['USER']);
  expect(() => rolesHolding('platform', 'write')).toThrow('no platform capability "write"');
});

test('a role without a rank takes the highest that it inherits, or 0', () => {
  const { ranks } = compilePolicy(policy).scopes.get('team');
  expect(Object.fromEntries(ranks)).toEqual({ LEAD: 5, WRITER: 2, BILLING: 5, READER: 0 });
});

test('a scope can name the reason with which it refuses strangers, but only as a code', async () => {
  const refusing = (stranger) =>
    createAuthorizer({
      policy: { scopes: { team: { roles: { READER: ['read'] }, stranger } } },
      actor: () => ({ id: 'me' }),
      memberships: { team: (ids) => ids.map(() => null) },
    });
  expect(
    await refusing('WRONG_TEAM').explain({}, 'read', { scope: 'team', id: 't' }),
  ).toMatchObject({
    code: 'FORBIDDEN',
    reason: 'WRONG_TEAM',
  });
  expect(() => refusing('go away')).toThrow('scopes.team.stranger: Expected a reason such as');
});
