import { canPerform, isAtLeast } from '../../../src';
import { packagePath } from '../../../src/files/package-root';
import { readPolicyFile } from '../../../src/files/policy-file';
import { TENANT_POLICY } from '../../../src/policy/generated';
import { outcome } from '../../support/rooms';
import { useServer } from '../../support/server';
import { TRANSPORTS } from '../../server/support/transports';
import { PEOPLE, ROLES, useTenants } from './support';

const server = useServer();
const world = useTenants(server);
const { acme, globex } = world;

// SUPERADMIN, ADMIN, EDITOR, ANALYST, VIEWER, INTEGRATION
const TABLE = {
  'ui:access': 'xxxxx-',
  'dashboard:view': 'xxxxx-',
  'dashboard:view-private': 'xxxx--',
  'dashboard:create': 'xxx---',
  'dashboard:edit': 'xxx---',
  'webhook:manage': 'xxx---',
  'entity:view': 'xxxxxx',
  'record:view': 'xxxxxx',
  'record:create': 'xxx--x',
  'record:update': 'xxx--x',
  'rule:trigger': 'xxx--x',
  'api:use': 'xx---x',
  'entity:editSchema': 'xx----',
  'member:manage': 'xx----',
  'audit:view': 'xx----',
  'apiKey:manage': 'xx----',
  'rule:manage': 'xx----',
  'dashboard:delete': 'xx----',
  'record:delete': 'xx----',
  'dashboard:share-global': 'x-----',
};
const CAPABILITIES = Object.keys(TABLE);
const heldBy = (role) => CAPABILITIES.filter((name) => TABLE[name][ROLES.indexOf(role)] === 'x');

test.each(ROLES)('canPerform gives the column of %s', (role) => {
  expect(CAPABILITIES.filter((name) => canPerform(name, role))).toEqual(heldBy(role));
});

test.each(PEOPLE)('myCapabilities gives the column of %s', async (role) => {
  const { tenant } = await acme[role].data('{ tenant { myRole myCapabilities } }');
  expect([tenant.myRole, tenant.myCapabilities.sort()]).toEqual([role, heldBy(role).sort()]);
});

test('an unknown role holds nothing, and an undefined capability is an error', () => {
  for (const role of ['OWNER', 'admin', '', 'constructor', null, undefined]) {
    expect([canPerform('record:view', role), isAtLeast(role, 'INTEGRATION')]).toEqual([
      false,
      false,
    ]);
  }
  for (const capability of ['record:edit', 'room:create', 'constructor']) {
    expect(() => canPerform(capability, 'SUPERADMIN')).toThrow(
      expect.objectContaining({ code: 'RBAC_UNDEFINED_ACTION' }),
    );
  }
  expect(() => isAtLeast('ADMIN', 'OWNER')).toThrow('but got "OWNER"');
});

test('ranks fall from SUPERADMIN to INTEGRATION', () => {
  for (const [position, role] of ROLES.entries()) {
    expect(ROLES.filter((minimum) => isAtLeast(role, minimum))).toEqual(ROLES.slice(position));
  }
});

test("the library's copy of the tenant scope is that of schema/policy.yml", () => {
  const { scopes } = readPolicyFile(packagePath('schema', 'policy.yml'));
  expect(TENANT_POLICY.scopes.tenant).toEqual(scopes.tenant);
});

describe.each(TRANSPORTS)('x-tenant-id over %s', (_, send) => {
  const ask = (client, named?) =>
    send(server.client(client.token, named && { 'x-tenant-id': named }), '{ tenant { id } }');
  const MISMATCH = 'FORBIDDEN/TENANT_MISMATCH';

  test('a SUPERADMIN acts in whichever tenant they name, if it exists', async () => {
    for (const { id } of [acme, globex]) {
      expect((await ask(acme.SUPERADMIN, id.toUpperCase())).data).toEqual({ tenant: { id } });
    }
    for (const named of [undefined, crypto.randomUUID(), "'; RESET ALL; --"]) {
      expect(await outcome(ask(acme.SUPERADMIN, named))).toBe(MISMATCH);
    }
  });

  test("anyone else may name their own and no other, the platform's ADMIN included", async () => {
    expect(await outcome(ask(acme.VIEWER, acme.id.toUpperCase()))).toBe('ok');
    for (const named of [globex.id, 'nonsense']) {
      expect(await outcome(ask(acme.ADMIN, named))).toBe(MISMATCH);
    }
    expect(await outcome(ask(await server.account('ADMIN'), acme.id))).toBe(MISMATCH);
  });
});
