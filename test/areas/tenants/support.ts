import { enterTenant } from '../../../src/areas/tenants/wall';
import type { Client } from '../../support/client';
import type { TestServer } from '../../support/server';

export type Account = Awaited<ReturnType<TestServer['account']>>;

/** A tenant, and a signed-in client for each role in it. */
export interface Staff {
  id: string;
  /** The platform's, naming this tenant in `x-tenant-id`. */
  SUPERADMIN: Client & { id: string };
  ADMIN: Account;
  EDITOR: Account;
  ANALYST: Account;
  VIEWER: Account;
  /** An API key. */
  INTEGRATION: Client & { id: string };
}

export type Role = Exclude<keyof Staff, 'id'>;

/**
 * How one root field is tested. A feature's `cases/<feature>.ts` exports `cases: Cases`, and
 * root-fields.test.ts runs each of them as every role, as another tenant, and with no tenant.
 */
export interface Case {
  /** The roles that pass. Each of the others must get 403. */
  roles: Role[];
  /** A query, mutation or subscription with this one root field. */
  operation: string;
  /**
   * Makes what the operation needs in that tenant, afresh for each call, and gives the variables.
   * `caller` is who will send it.
   */
  variables?(tenant: Staff, server: TestServer, caller: Client): object | Promise<object>;
  /**
   * Needed for a read that takes no id, which another tenant passes too. Makes something in the
   * tenant, and gives a text, such as its id, that the tenant's own answer holds and the other's
   * must not. For a subscription it runs once that has started.
   */
  marker?(tenant: Staff, server: TestServer): string | Promise<string>;
  /** For an operation that would spoil the staff that the cases share. */
  needsOwnTenant?: boolean;
}

/** By the field's coordinate, such as `Mutation.createDashboard`. */
export type Cases = Record<string, Case>;

export const ADMINS: Role[] = ['SUPERADMIN', 'ADMIN'];
export const PEOPLE: Role[] = [...ADMINS, 'EDITOR', 'ANALYST', 'VIEWER'];
export const ROLES: Role[] = [...PEOPLE, 'INTEGRATION'];

/** A tenant with only its founder in it. */
export async function newTenant(server: TestServer, name = 'Acme') {
  const ADMIN = await server.account();
  const { tenant } = await ADMIN.did('createTenant', { name }, 'tenant { id }');
  return { id: tenant.id as string, ADMIN };
}

export async function invite(admin: Client, email: string, inviteAs = 'VIEWER') {
  const selection = 'invitationToken invitation { id }';
  const sent = await admin.did('inviteTenantMember', { email, inviteAs }, selection);
  return { token: sent.invitationToken, invitationId: sent.invitation.id };
}

/** A new account that has accepted an invitation. */
export async function newMember(server: TestServer, admin: Client, role = 'VIEWER') {
  const account = await server.account();
  const { token } = await invite(admin, account.email, role);
  await account.did('acceptTenantInvitation', { token });
  return account;
}

/** A client with a new API key. */
export async function newKey(server: TestServer, admin: Client, input = {}) {
  const selection = 'secret apiKey { id }';
  const { secret, apiKey } = await admin.did('createApiKey', { name: 'CI', ...input }, selection);
  return Object.assign(server.client(secret), { id: apiKey.id });
}

export async function staffedTenant(server: TestServer, name = 'Acme'): Promise<Staff> {
  const { id, ADMIN } = await newTenant(server, name);
  const [EDITOR, ANALYST, VIEWER] = await Promise.all(
    ['EDITOR', 'ANALYST', 'VIEWER'].map((role) => newMember(server, ADMIN, role)),
  );
  const root = await server.account('SUPERADMIN');
  const SUPERADMIN = Object.assign(server.client(root.token, { 'x-tenant-id': id }), {
    id: root.id,
  });
  const INTEGRATION = await newKey(server, ADMIN);
  return { id, SUPERADMIN, ADMIN, EDITOR, ANALYST, VIEWER, INTEGRATION };
}

/** Two staffed tenants and an account with none, for all tests of a file. They fill in `beforeAll`. */
export function useTenants(server: TestServer) {
  const world = { acme: {} as Staff, globex: {} as Staff, outsider: undefined as Account };
  beforeAll(async () => {
    Object.assign(world.acme, await staffedTenant(server, 'Acme'));
    Object.assign(world.globex, await staffedTenant(server, 'Globex'));
    world.outsider = await server.account();
  });
  return world;
}

/** `server.sql` sees no row of any tenant. This sees those of one. */
export function sqlIn(server: TestServer, tenantId: string, statement: string, values?: unknown[]) {
  return server.server.core.services.database.transaction(async (db) => {
    await enterTenant(db, tenantId);
    return db.query(statement, values);
  });
}

/** The text of a mutation that takes its one input as `$input`. */
export function mutation(name: string, selection = '__typename') {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
  return `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} } }`;
}
