import dns from 'node:dns/promises';
import { useServer } from '../../../support/server';
import { newTenant, sqlIn } from '../support';
import { useReceiver } from './receiver';
import { newWebhook, wire } from './support';

// This server has the default settings. Every URL that it could call is this file's own receiver.

const receiver = useReceiver();
const server = useServer();

let tenantId, admin;
beforeAll(async () => ({ id: tenantId, ADMIN: admin } = await newTenant(server)));

const lookup = jest.spyOn(dns, 'lookup').mockResolvedValue([{ address: '127.0.0.1', family: 4 }]);
afterAll(() => lookup.mockRestore());

const byName = ({ url }) => url.replace('127.0.0.1', 'localhost');

test('a name that leads to loopback is refused when the delivery connects', async () => {
  const { write, logs } = await wire(admin, byName(receiver.endpoint()));
  await write();
  await logs({ failure: 'ADDRESS_REFUSED' });
  expect(lookup).toHaveBeenCalledWith('localhost', { all: true });
  expect(receiver.connections).toBe(0);
});

test('a literal address from when the operator allowed it is refused too', async () => {
  const endpoint = receiver.endpoint();
  const { webhookId, write, logs } = await wire(admin, byName(endpoint));
  const restore = 'UPDATE webhooks SET url = $1 WHERE id = $2';
  await sqlIn(server, tenantId, restore, [endpoint.url, webhookId]);
  await write();
  await logs({ failure: 'ADDRESS_REFUSED' });
  expect(receiver.connections).toBe(0);
});

test.each([
  ['has no scheme', (url) => url.replace('http://', ''), 'INVALID_INPUT'],
  ['has another scheme', (url) => url.replace('http', 'ftp'), 'INVALID_INPUT'],
  ['has a password', (url) => url.replace('//', '//user:word@'), 'INVALID_INPUT'],
  ['has a line break', (url) => `${url}\r\nhost: x`, 'INVALID_INPUT'],
  ['is too long', (url) => url + 'x'.repeat(2000), 'INVALID_INPUT'],
  ['spells out loopback', (url) => url.replace('localhost', '127.0.0.1'), 'ADDRESS_REFUSED'],
])('a URL that %s is refused, and nothing changes', async (_, spoil, reason) => {
  const good = byName(receiver.endpoint());
  const { webhookId } = await newWebhook(admin, good);
  const url = spoil(good);
  const refusal = { code: 'BAD_USER_INPUT', reason, field: 'url' };
  expect((await admin.mutate('createWebhook', { name: 'x', url })).error).toMatchObject(refusal);
  expect((await admin.mutate('updateWebhook', { webhookId, url })).error).toMatchObject(refusal);
  const { webhooks } = await admin.data('{ webhooks(first: 1) { nodes { id url } } }');
  expect(webhooks.nodes).toEqual([{ id: webhookId, url: good }]);
});

test('an update changes only what it names', async () => {
  const url = byName(receiver.endpoint());
  const { webhookId } = await newWebhook(admin, url);
  const update = async (changes) => {
    const selection = 'webhook { name url disabledReason }';
    return (await admin.did('updateWebhook', { webhookId, ...changes }, selection)).webhook;
  };
  await update({ isEnabled: false });
  expect(await update({ name: 'ERP' })).toEqual({ name: 'ERP', url, disabledReason: 'BY_MEMBER' });
  expect(await update({})).toMatchObject({ name: 'ERP' });
  const emptied = await admin.mutate('updateWebhook', { webhookId, name: null });
  expect(emptied.error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'name' });
});

test('simultaneous requests cannot give a tenant more than 50 webhooks', async () => {
  const { ADMIN } = await newTenant(server);
  const input = { name: 'x', url: byName(receiver.endpoint()) };
  const results = await Promise.all(
    Array.from({ length: 52 }, () => ADMIN.mutate('createWebhook', input)),
  );
  expect(results.flatMap(({ error }) => error?.reason ?? [])).toEqual([
    'TOO_MANY_WEBHOOKS',
    'TOO_MANY_WEBHOOKS',
  ]);
});
