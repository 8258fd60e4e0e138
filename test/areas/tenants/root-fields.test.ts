import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildModel, sourcesOfBlueprint } from '../../../src/analysis/model';
import { tenants } from '../../../src/areas/tenants';
import { blueprintOf } from '../../support/blueprint';
import { eventually, useServer } from '../../support/server';
import { ROLES, sqlIn, staffedTenant, useTenants, type Cases } from './support';

const server = useServer();
const world = useTenants(server);

/** They are for callers who have no tenant yet. */
const EXEMPT = ['Mutation.createTenant', 'Mutation.acceptTenantInvitation'];

const CASES: Cases = Object.assign(
  {},
  ...readdirSync(join(__dirname, 'cases')).map(
    (file) => jest.requireActual(`./cases/${file}`).cases,
  ),
);

const { fields } = buildModel(sourcesOfBlueprint(blueprintOf()));

const tenantGuardsOf = (coordinate: string) =>
  fields.get(coordinate)?.call.checks.filter(({ rule }) => rule.scope?.name === 'tenant') ?? [];

const takesId = (coordinate: string) =>
  tenantGuardsOf(coordinate).some(({ id }) => id.from !== 'default');

test("each root field in the area's SDL, or with a tenant guard, has its cases", () => {
  const files = tenants.features.map(({ name }) => `${name}.graphql`);
  const ofArea = [...fields].filter(([coordinate, { isRoot, type }]) => {
    const { astNode } = type.getFields()[coordinate.split('.')[1]];
    const isOwn = files.includes(basename(astNode.loc.source.name));
    return isRoot && (isOwn || tenantGuardsOf(coordinate).length > 0);
  });
  expect([...Object.keys(CASES), ...EXEMPT].sort()).toEqual(ofArea.map(([name]) => name).sort());
});

const startedStreams = async () => (await server.events(`type LIKE '%.subscribe.approved'`)).length;

/** A subscription that has started, with its `next` result, or the error that refused it. */
async function subscribe(client, operation, variables) {
  const before = await startedStreams();
  const stream = client.stream(operation, variables);
  const next = stream.next();
  let ending;
  next.then((result) => (ending = result));
  await eventually(async () => expect(ending ?? (await startedStreams()) > before).toBeTruthy());
  return { next, stop: stream.stop, error: ending?.error ?? ending?.errors?.[0].extensions };
}

/** All that a tenant has stored, but for what its queue jobs and keys change meanwhile. */
async function contentsOf({ id }) {
  const tables = await server.sql(
    `SELECT tablename FROM pg_tables WHERE rowsecurity AND schemaname = 'public'
       AND tablename NOT LIKE '%deliver%'`,
  );
  const selects = tables.map(
    ({ tablename }) => `SELECT to_jsonb(t) - 'last_used_at' AS row FROM ${tablename} t`,
  );
  return sqlIn(server, id, `${selects.join(' UNION ALL ')} ORDER BY 1`);
}

describe.each(Object.entries(CASES))('%s', (coordinate, { roles, operation, ...field }) => {
  const isStream = coordinate.startsWith('Subscription.');
  const isWrite = coordinate.startsWith('Mutation.');
  const lowest = ROLES.findLast((role) => roles.includes(role));
  const ownTenant = () => (field.needsOwnTenant ? staffedTenant(server) : world.acme);

  async function send(caller, variables) {
    if (!isStream) return caller.send(operation, variables);
    const { stop, error } = await subscribe(caller, operation, variables);
    stop();
    return { error, status: error?.code === 'FORBIDDEN' ? 403 : 200 };
  }

  async function expectRefusals(tenant, callers, reasons) {
    const variables = await field.variables?.(tenant, server, callers[0]);
    const before = isWrite && (await contentsOf(tenant));
    for (const caller of callers) {
      const { status, data, error } = await send(caller, variables);
      expect({ status, data, code: error?.code }).toEqual({ status: 403, code: 'FORBIDDEN' });
      expect(reasons).toContain(error.reason);
    }
    if (isWrite) expect(await contentsOf(tenant)).toEqual(before);
  }

  test(`${roles.join(', ')} pass`, async () => {
    const tenant = await ownTenant();
    for (const role of roles) {
      const variables = await field.variables?.(tenant, server, tenant[role]);
      const { status, error } = await send(tenant[role], variables);
      expect({ role, status, error }).toEqual({ role, status: 200 });
    }
  });

  test('each other role gets 403, as does an account with no tenant', async () => {
    const tenant = await ownTenant();
    const others = ROLES.filter((role) => !roles.includes(role)).map((role) => tenant[role]);
    if (others.length > 0) {
      await expectRefusals(tenant, others, ['MISSING_CAPABILITY', 'CALLER_NOT_ADMITTED']);
    }
    await expectRefusals(tenant, [world.outsider], ['TENANT_MISMATCH']);
  });

  test('the right roles of another tenant get 403 when they name this one or its ids', async () => {
    const tenant = await ownTenant();
    const naming = roles
      .filter((role) => role !== 'SUPERADMIN')
      .map((role) => server.client(world.globex[role].token, { 'x-tenant-id': tenant.id }));
    const plain = takesId(coordinate) ? roles.map((role) => world.globex[role]) : [];
    await expectRefusals(tenant, [...naming, ...plain], ['TENANT_MISMATCH']);
  });

  if (takesId(coordinate)) return;

  test("the right role of another tenant sees and changes none of this one's data", async () => {
    const { acme, globex } = world;
    const variables = await field.variables?.(acme, server, globex[lowest]);
    const [ours, theirs] = [acme[lowest], globex[lowest]];

    if (isStream) {
      const own = await subscribe(ours, operation, variables);
      const other = await subscribe(theirs, operation, variables);
      const marker = await field.marker(acme, server);
      expect(JSON.stringify(await own.next)).toContain(marker);
      // Events keep their order, so one of this tenant would have come first.
      const theirMarker = await field.marker(globex, server);
      expect(JSON.stringify(await other.next)).toContain(theirMarker);
      expect(JSON.stringify(await other.next)).not.toContain(marker);
      for (const { stop } of [own, other]) stop();
      return;
    }

    const marker = isWrite && !field.marker ? acme.id : await field.marker(acme, server);
    const before = await contentsOf(acme);
    expect(JSON.stringify(await theirs.data(operation, variables))).not.toContain(marker);
    expect(await contentsOf(acme)).toEqual(before);
    if (!isWrite) expect(JSON.stringify(await ours.data(operation, variables))).toContain(marker);
  });
});
