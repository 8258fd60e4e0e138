import { Webhook } from 'standardwebhooks';
import { eventually, useServer } from '../../../support/server';
import { newTenant, sqlIn } from '../support';
import { answering, useReceiver } from './receiver';
import { changeRecord, newRule, setting, skipAhead, wire } from './support';

const receiver = useReceiver();
const server = useServer({
  env: { USHER_PRIVATE_WEBHOOKS: '127.0.0.1/32', USHER_WEBHOOK_TIMEOUT_SECONDS: '60' },
});

let tenantId, admin;
beforeAll(async () => ({ id: tenantId, ADMIN: admin } = await newTenant(server)));

async function hooked(answer?) {
  const endpoint = receiver.endpoint(answer);
  return { endpoint, ...(await wire(admin, endpoint.url)) };
}

const verifies = (secret, { body, headers }) => {
  try {
    return Boolean(new Webhook(secret).verify(body, headers));
  } catch {
    return false;
  }
};

const secondsAhead = ({ nextAttemptAt, attempts }) =>
  (Date.parse(nextAttemptAt) - Date.parse(attempts.at(-1).startedAt)) / 1000;

test('a write is delivered signed, with what other rules have set, and is logged', async () => {
  const { endpoint, secret, entityTypeId, ruleId, write, logs } = await hooked();
  await newRule(admin, entityTypeId, setting('tier', 'large'));
  const record = await write({ title: 'Zoë’s "deal" 🎉' });

  const delivery = await logs({ status: 'DELIVERED' });
  const [request] = endpoint.requests;
  expect(new Webhook(secret).verify(request.body, request.headers)).toMatchObject({
    type: 'record.created',
    timestamp: expect.stringMatching(/Z$/),
    data: {
      tenantId,
      rule: { id: ruleId },
      entityType: { id: entityTypeId },
      record: { id: record.id, data: { title: 'Zoë’s "deal" 🎉', tier: 'large' } },
    },
  });
  expect(delivery).toMatchObject({
    id: request.headers['webhook-id'],
    body: request.body,
    ruleId,
    recordId: record.id,
    failure: null,
    nextAttemptAt: null,
    attempts: [{ host: new URL(endpoint.url).host, responseStatus: 200, responseBody: 'thanks' }],
  });
});

test('a failed delivery backs off, and comes again with the same id and body', async () => {
  const { endpoint, write, logs } = await hooked(answering(502, {}, 'no\0pe'));
  await write();
  const { id } = await logs({ failure: 'BAD_STATUS' });
  await skipAhead(server, tenantId, id);
  const waiting = await logs({ status: 'PENDING', attemptCount: 2 });
  expect(secondsAhead(waiting)).toBeGreaterThanOrEqual(300);

  endpoint.answer = answering(204);
  await skipAhead(server, tenantId, id);
  const { attempts } = await logs({ status: 'DELIVERED', failure: null });
  expect(attempts.map((attempt) => attempt.responseStatus)).toEqual([502, 502, 204]);
  expect(attempts[0].responseBody).toBe('no\uFFFDpe');
  const sent = endpoint.requests.map(({ headers, body }) => headers['webhook-id'] + body);
  expect(new Set(sent).size).toBe(1);
});

test('a redirect is a failure, and its target hears nothing', async () => {
  const target = receiver.endpoint();
  const { write, logs } = await hooked(answering(307, { location: target.url }));
  await write();
  await logs({ status: 'PENDING', failure: 'BAD_STATUS' });
  expect(target.requests).toEqual([]);
});

test('Retry-After holds back all deliveries to that webhook', async () => {
  const { endpoint, write, log, logs } = await hooked(answering(429, { 'retry-after': '600' }));
  await Promise.all([write(), write()]);
  await logs({ nextAttemptAt: expect.any(String) });
  await write();
  await eventually(async () => {
    const due = (await log()).map(({ nextAttemptAt }) => Date.parse(nextAttemptAt) - Date.now());
    expect(Math.min(...due)).toBeGreaterThan(500_000);
  });
  expect(endpoint.requests).toHaveLength(1);
});

test('410 disables the webhook, and what it missed can be sent once it is enabled', async () => {
  const { endpoint, webhookId, write, logs } = await hooked(answering(410));
  await write();
  await logs({ status: 'FAILED', webhook: { isEnabled: false, disabledReason: 'GONE' } });
  const [event] = await server.events(`type = 'webhook.disableWebhook.approved'`);
  expect(event).toMatchObject({ subject_id: webhookId, scope_id: tenantId });

  await write();
  const { id: deliveryId } = await logs({ status: 'FAILED', failure: 'WEBHOOK_DISABLED' });
  const early = await admin.mutate('retryWebhookDelivery', { deliveryId });
  expect(early.error).toMatchObject({ code: 'CONFLICT', reason: 'WEBHOOK_DISABLED' });
  expect(endpoint.requests).toHaveLength(1);

  endpoint.answer = answering(200);
  await admin.did('updateWebhook', { webhookId, isEnabled: true });
  await admin.did('retryWebhookDelivery', { deliveryId });
  await logs({ id: deliveryId, status: 'DELIVERED', webhook: { disabledReason: null } });
});

test.each([
  ['has accepted nothing for days', 4, false, 'KEPT_FAILING'],
  ['has accepted another', 4, true, null],
  ['was retried by hand in a hurry', 0, false, null],
])(
  'the tenth failure ends a delivery to a webhook that %s',
  async (_, days, accepts, disabledReason) => {
    const { write, log, logs } = await hooked((response, { event }) =>
      response.writeHead(event.data.record.data.title ? 200 : 500).end(),
    );
    await write();
    const { id } = await logs({ failure: 'BAD_STATUS' });
    if (accepts) await write({ title: 'fine' }).then(() => logs({ status: 'DELIVERED' }));
    const age = `UPDATE webhook_deliveries
    SET attempt_count = 9, created_at = created_at - make_interval(days => $2) WHERE id = $1`;
    await sqlIn(server, tenantId, age, [id, days]);
    await skipAhead(server, tenantId, id);
    await eventually(async () =>
      expect((await log()).at(-1)).toMatchObject({
        status: 'FAILED',
        attemptCount: 10,
        webhook: { disabledReason },
      }),
    );
  },
);

test('a deleted webhook gets nothing more, and its deliveries stay in the log', async () => {
  const { endpoint, webhookId, ruleId, write, logs } = await hooked(answering(429));
  await write();
  const { id } = await logs({ attemptCount: 1 });
  const early = await admin.mutate('deleteWebhook', { webhookId });
  expect(early.error).toMatchObject({ code: 'CONFLICT', reason: 'WEBHOOK_IN_USE' });

  await admin.did('deleteRule', { ruleId });
  await admin.did('deleteWebhook', { webhookId });
  await skipAhead(server, tenantId, id);
  await logs({ status: 'FAILED', failure: 'WEBHOOK_DELETED', webhook: null });
  expect(endpoint.requests).toHaveLength(1);
});

test('after a rotation both secrets sign, until the overlap ends', async () => {
  const { endpoint, webhookId, secret: first, write, logs } = await hooked();
  const rotate = async (more) =>
    (await admin.did('rotateWebhookSecret', { webhookId, ...more }, 'secret')).secret;
  const signers = async (...secrets) => {
    await write();
    await logs({ status: 'DELIVERED' });
    return secrets.map((secret) => verifies(secret, endpoint.requests.at(-1)));
  };

  const second = await rotate({});
  expect(await signers(first, second)).toEqual([true, true]);
  await sqlIn(server, tenantId, 'UPDATE webhook_secrets SET previous_expires_at = now()');
  expect(await signers(first, second)).toEqual([false, true]);
  const third = await rotate({ overlapHours: 0 });
  expect(await signers(first, second, third)).toEqual([false, false, true]);
});

test('no log line, job, delivery or audit row holds a secret', async () => {
  const { webhookId, secret, write, logs } = await hooked(answering(429));
  const rotated = await admin.did('rotateWebhookSecret', { webhookId }, 'secret');
  await write();
  const { id } = await logs({ attemptCount: 1 });

  const jobs = JSON.stringify(
    await server.sql('SELECT payload FROM graphile_worker._private_jobs'),
  );
  expect(jobs).toContain(id);
  const deliveries = await sqlIn(server, tenantId, 'SELECT * FROM webhook_deliveries');
  const everything = JSON.stringify([server.logs, jobs, deliveries, await server.events()]);
  for (const each of [secret, rotated.secret]) expect(everything).not.toContain(each.slice(6));
});

test('a receiver that answers each delivery with a write is cut off', async () => {
  // The first round stands for 27, so that a busy machine gets through the rest within a minute.
  const copy = `INSERT INTO webhook_deliveries
    SELECT gen_random_uuid(), tenant_id, webhook_id, rule_id, record_id, body, 'DELIVERED', NULL, 1,
      '[]', NULL, created_at
    FROM webhook_deliveries, generate_series(1, 26) WHERE id = $1`;
  let amount = 0;
  const { endpoint, write, logs } = await hooked(async (response, { event, headers }) => {
    if (amount === 0) await sqlIn(server, tenantId, copy, [headers['webhook-id']]);
    response.end();
    await changeRecord(admin, event.data.record.id, { amount: ++amount });
  });
  await write();
  await logs({ status: 'FAILED', failure: 'LOOP_SUSPECTED' });
  expect(endpoint.requests).toHaveLength(4);
});

test('old entries leave the log, but not while they are pending', async () => {
  const [done, waiting] = [await hooked(), await hooked(answering(429))];
  await Promise.all([done.write(), waiting.write()]);
  const ids = [await done.logs({ status: 'DELIVERED' }), await waiting.logs({ attemptCount: 1 })];
  const age = `UPDATE webhook_deliveries SET created_at = now() - interval '31 days' WHERE id = ANY($1)`;
  await sqlIn(server, tenantId, age, [ids.map(({ id }) => id)]);

  await done.write();
  await done.logs({ status: 'DELIVERED' });
  expect((await done.log()).map(({ id }) => id)).not.toContain(ids[0].id);
  expect(await waiting.log()).toHaveLength(1);
});

test('the log is filtered, counted and paged, newest first', async () => {
  const { webhookId, write, log } = await hooked();
  for (const amount of [1, 2, 3]) await write({ amount });
  const page = async (variables) => {
    const query = `query ($webhookId: ID, $status: DeliveryStatus, $after: String) {
      webhookDeliveries(webhookId: $webhookId, status: $status, first: 2, after: $after) {
        totalCount nodes { id } pageInfo { endCursor }
      }
    }`;
    return (await admin.data(query, { webhookId, ...variables })).webhookDeliveries;
  };
  await eventually(async () => expect((await page({ status: 'DELIVERED' })).totalCount).toBe(3));

  const first = await page({});
  const second = await page({ after: first.pageInfo.endCursor });
  const all = await log();
  expect([...first.nodes, ...second.nodes]).toEqual(all.map(({ id }) => ({ id })));
  expect(all.map(({ body }) => JSON.parse(body).data.record.data.amount)).toEqual([3, 2, 1]);
  expect((await page({ status: 'FAILED' })).totalCount).toBe(0);
  expect((await page({ webhookId: 'malformed' })).totalCount).toBe(0);
});

test("a stuck receiver with a backlog holds one worker, and no other tenant's", async () => {
  const held = [];
  const stuck = receiver.endpoint((response) => held.push(response));
  const hog = await wire((await newTenant(server)).ADMIN, stuck.url);
  for (let count = 0; count < 8; count++) await hog.write();
  await eventually(() => expect(held).toHaveLength(1));

  const { write, logs } = await hooked();
  await write();
  await logs({ status: 'DELIVERED' });
  expect(held).toHaveLength(1);

  stuck.answer = answering(200);
  held[0].end();
  await hog.logs({ status: 'DELIVERED' });
});
