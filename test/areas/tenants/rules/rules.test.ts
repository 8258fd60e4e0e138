import { useServer } from '../../../support/server';
import { newTenant, sqlIn, useTenants } from '../support';
import { useReceiver } from './receiver';
import {
  calling,
  changeRecord,
  FIELDS,
  LARGE,
  newRecord,
  newRule,
  newType,
  newWebhook,
  setting,
  wire,
} from './support';

const receiver = useReceiver();
const server = useServer({ env: { USHER_PRIVATE_WEBHOOKS: '127.0.0.1/32' } });
const { acme, globex } = useTenants(server);

const equals = (field, value) => ({ all: [{ field, operator: 'EQUALS', value }] });

/** An entity type whose large deals a rule marks. */
async function tiered(more = {}) {
  const entityTypeId = await newType(acme.ADMIN);
  const action = setting('tier', 'large');
  const ruleId = await newRule(acme.ADMIN, entityTypeId, action, { condition: LARGE, ...more });
  const query = `query ($ruleId: ID!) {
    rule(id: $ruleId) {
      name firesOn isEnabled isOutdated condition { all { field value } }
      action { ... on SetFieldAction { field value } ... on CallWebhookAction { webhook { id } } }
    }
  }`;
  return {
    entityTypeId,
    ruleId,
    write: (data) => newRecord(acme.INTEGRATION, entityTypeId, data),
    read: async () => (await acme.ADMIN.data(query, { ruleId })).rule,
    retype: (fields) => acme.ADMIN.did('updateEntityType', { entityTypeId, fields }),
  };
}

describe('on a write', () => {
  test('a rule sets its field where the condition holds, and that is on record', async () => {
    const { ruleId, write } = await tiered();
    expect((await write({ amount: 100 })).data).toEqual({ amount: 100, tier: 'large' });
    const small = await write({ amount: 99 });
    expect(small.data).toEqual({ amount: 99 });
    expect((await changeRecord(acme.EDITOR, small.id, { amount: 500 })).data.tier).toBe('large');

    const events = await server.events(`type LIKE 'rule.fireRule.%' AND subject_id = $1`, [ruleId]);
    expect(events).toMatchObject([
      { user_id: acme.INTEGRATION.id, scope_id: acme.id },
      { user_id: acme.EDITOR.id, data: { recordId: small.id } },
    ]);
  });

  test.each([
    [{ firesOn: ['CREATED'] }, ['large', undefined]],
    [{ firesOn: ['UPDATED'] }, [undefined, 'large']],
    [{ firesOn: [] }, [undefined, undefined]],
    [{ isEnabled: false }, [undefined, undefined]],
  ])('a rule with %j fires only as that says', async (more, tiers) => {
    const created = await (await tiered(more)).write({ amount: 100 });
    const updated = await changeRecord(acme.ADMIN, created.id, { amount: 200, tier: null });
    expect([created.data.tier, updated.data.tier]).toEqual(tiers);
  });

  test('rules that undo each other do not loop, or set each other off', async () => {
    const type = await newType(acme.ADMIN);
    for (const [from, to] of ['ab', 'ba', 'bc']) {
      await newRule(acme.ADMIN, type, setting('title', to), { condition: equals('title', from) });
    }
    expect((await newRecord(acme.ADMIN, type, { title: 'a' })).data).toEqual({ title: 'b' });
    // Two rules match here, and the younger has the last word.
    expect((await newRecord(acme.ADMIN, type, { title: 'b' })).data).toEqual({ title: 'c' });
  });

  test('a field that would not fit into the record is skipped, and the write stands', async () => {
    const entityTypeId = await newType(acme.ADMIN);
    const fields = [...FIELDS, { name: 'blob', type: 'JSON' }];
    await acme.ADMIN.did('updateEntityType', { entityTypeId, fields });
    const ruleId = await newRule(acme.ADMIN, entityTypeId, setting('title', 'x'.repeat(9000)));

    const { data } = await newRecord(acme.ADMIN, entityTypeId, { blob: 'x'.repeat(60_000) });
    expect(Object.keys(data)).toEqual(['blob']);
    const events = await server.events(`type LIKE 'rule.fireRule.%' AND subject_id = $1`, [ruleId]);
    expect(events).toMatchObject([
      { type: 'rule.fireRule.failed', data: { reason: 'RECORD_TOO_LARGE' } },
    ]);
  });
});

describe('when its entity type changes', () => {
  const [title, amount, tier] = FIELDS;

  test('a rule follows renamed fields', async () => {
    const { write, read, retype } = await tiered();
    await retype([
      { ...amount, name: 'sum', renamedFrom: 'amount' },
      { ...tier, name: 'size', renamedFrom: 'tier' },
    ]);
    expect((await write({ sum: 100 })).data).toEqual({ sum: 100, size: 'large' });
    expect(await read()).toMatchObject({
      isOutdated: false,
      condition: { all: [{ field: 'sum' }] },
      action: { field: 'size', value: 'large' },
    });
  });

  test.each([
    ['its condition loses its field', [title, tier], {}],
    ['its condition has another type', [{ ...amount, type: 'TEXT' }, tier], { amount: '500' }],
    ['its action loses its field', [amount], { amount: 500 }],
    ['its action loses its option', [amount, { ...tier, options: ['small'] }], { amount: 500 }],
  ])('a rule rests while %s, and writes go on', async (_, fields, data) => {
    const { ruleId, write, read, retype } = await tiered();
    await retype(fields);
    const record = await write(data);
    expect(record.data).toEqual(data);
    expect(await read()).toMatchObject({ isOutdated: true, action: { field: 'tier' } });
    const { error } = await acme.ADMIN.mutate('triggerRule', { ruleId, recordId: record.id });
    expect(error).toMatchObject({ code: 'CONFLICT', reason: 'RULE_OUTDATED' });
    await acme.ADMIN.did('updateRule', { ruleId, name: 'Resting' });

    await retype(FIELDS);
    expect((await write({ amount: 500 })).data.tier).toBe('large');
  });

  test('its rules go with it', async () => {
    const { entityTypeId, ruleId } = await tiered();
    await acme.ADMIN.did('deleteEntityType', { entityTypeId });
    expect(await sqlIn(server, acme.id, 'SELECT FROM rules WHERE id = $1', [ruleId])).toEqual([]);
  });
});

describe('by hand', () => {
  const trigger = (ruleId, { id: recordId }) =>
    acme.INTEGRATION.mutate(
      'triggerRule',
      { ruleId, recordId },
      'hasFired deliveryId record { data }',
    );

  test('a rule fires on a record that meets its condition, and on no other', async () => {
    const { ruleId, write } = await tiered({ firesOn: [] });
    const [large, small] = [await write({ amount: 100 }), await write({ amount: 1 })];
    expect((await trigger(ruleId, large)).data.triggerRule).toEqual({
      hasFired: true,
      deliveryId: null,
      record: { data: { amount: 100, tier: 'large' } },
    });
    expect((await trigger(ruleId, small)).data.triggerRule).toMatchObject({
      hasFired: false,
      record: { data: { amount: 1 } },
    });
  });

  test('a rule calls its webhook', async () => {
    const endpoint = receiver.endpoint();
    const { ruleId, write, logs } = await wire(acme.ADMIN, endpoint.url);
    const { deliveryId } = (await trigger(ruleId, await write())).data.triggerRule;
    await logs({ id: deliveryId, status: 'DELIVERED' });
    expect(endpoint.requests.map(({ event }) => event.type)).toEqual([
      'record.created',
      'rule.triggered',
    ]);
  });

  test('a disabled rule, or a record of another type, is refused', async () => {
    const [on, off] = [await tiered(), await tiered({ isEnabled: false })];
    const record = await off.write({ amount: 100 });
    expect((await trigger(off.ruleId, record)).error.reason).toBe('RULE_DISABLED');
    const { error } = await trigger(on.ruleId, record);
    expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'recordId' });
  });
});

describe('changing a rule', () => {
  test('what is left out stays, and a null condition stands for every record', async () => {
    const { ruleId, read } = await tiered();
    const before = await read();
    await acme.ADMIN.did('updateRule', { ruleId, name: 'Tiers' });
    expect(await read()).toEqual({ ...before, name: 'Tiers' });

    const { webhookId } = await newWebhook(acme.ADMIN, receiver.endpoint().url);
    await acme.ADMIN.did('updateRule', { ruleId, condition: null, action: calling(webhookId) });
    expect(await read()).toMatchObject({ condition: null, action: { webhook: { id: webhookId } } });
  });

  test.each([
    [{ action: {} }, 'action'],
    [{ action: setting('tenantId', 'x') }, 'tenantId'],
    [{ action: setting('colour', 'x') }, 'colour'],
    [{ action: setting('amount', 'many') }, 'amount'],
    [{ action: setting('tier', 'huge') }, 'tier'],
    [{ condition: {} }, 'condition'],
    [{ condition: equals("x' OR true --", 1) }, "x' OR true --"],
    [{ name: ' ' }, 'name'],
  ])('%j is bad input, and nothing is written', async (bad, field) => {
    const { entityTypeId, ruleId, read } = await tiered();
    const before = await read();
    const good = { entityTypeId, name: 'Bad', action: setting('title', 'x') };
    for (const { error } of [
      await acme.ADMIN.mutate('createRule', { ...good, ...bad }),
      await acme.ADMIN.mutate('updateRule', { ruleId, name: 'Bad', ...bad }),
    ]) {
      expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
    }
    expect(await read()).toEqual(before);
  });

  test('an entity type has at most 25', async () => {
    const input = { entityTypeId: await newType(acme.ADMIN), name: 'x', action: setting('title') };
    for (let count = 0; count < 25; count++) await acme.ADMIN.did('createRule', input);
    expect((await acme.ADMIN.mutate('createRule', input)).error.reason).toBe('TOO_MANY_RULES');
  });
});

describe('across tenants', () => {
  test.each(['ADMIN', 'SUPERADMIN'])('%s cannot mix in a foreign id', async (role) => {
    const { entityTypeId, ruleId, write } = await tiered();
    const foreign = await wire(globex.ADMIN, receiver.endpoint().url);
    const action = calling(foreign.webhookId);
    for (const [name, input] of [
      ['createRule', { entityTypeId, name: 'x', action }],
      ['createRule', { entityTypeId: foreign.entityTypeId, name: 'x', action: setting('title') }],
      ['updateRule', { ruleId, action }],
      ['triggerRule', { ruleId, recordId: (await foreign.write()).id }],
      ['triggerRule', { ruleId: foreign.ruleId, recordId: (await write({})).id }],
    ]) {
      const { status, error } = await acme[role].mutate(name, input);
      expect([name, status, error.reason]).toEqual([name, 403, 'TENANT_MISMATCH']);
    }
  });

  test('the database itself refuses a foreign webhook or entity type', async () => {
    const { ruleId } = await tiered();
    const foreign = await wire(globex.ADMIN, receiver.endpoint().url);
    for (const [change, id] of [
      ['assignment = NULL, webhook_id = $2', foreign.webhookId],
      ['entity_type_id = $2', foreign.entityTypeId],
    ]) {
      const update = sqlIn(server, acme.id, `UPDATE rules SET ${change} WHERE id = $1`, [
        ruleId,
        id,
      ]);
      await expect(update).rejects.toThrow(/foreign key/);
    }
  });

  test("the log shows nothing of a foreign webhook's deliveries", async () => {
    const { webhookId, write } = await wire(globex.ADMIN, receiver.endpoint().url);
    await write();
    const query =
      'query ($webhookId: ID) { webhookDeliveries(webhookId: $webhookId) { totalCount } }';
    const count = async ({ ADMIN }) => (await ADMIN.data(query, { webhookId })).webhookDeliveries;
    expect([await count(globex), await count(acme)]).toEqual([
      { totalCount: 1 },
      { totalCount: 0 },
    ]);
  });

  test('rules, webhooks, secrets and deliveries go with their tenant', async () => {
    const { id, ADMIN } = await newTenant(server);
    await (await wire(ADMIN, receiver.endpoint().url)).write();
    await sqlIn(server, id, 'DELETE FROM tenants');
    for (const table of ['rules', 'webhooks', 'webhook_secrets', 'webhook_deliveries']) {
      expect(await sqlIn(server, id, `SELECT FROM ${table}`)).toEqual([]);
    }
  });
});
