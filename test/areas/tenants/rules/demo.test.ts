import { DEFAULT_CONFIG } from '../../../../src/server/config';
import { useServer } from '../../../support/server';
import { newRecord } from './support';

// The demo is seeded first, which takes a busy machine a while.
jest.setTimeout(120_000);

const server = useServer({
  isDemo: true,
  config: { ...DEFAULT_CONFIG, areas: ['tenants'] },
});

test('a demo tenant has a rule that marks large deals, and no webhook', async () => {
  const { accessToken } = await server
    .client()
    .did('login', { identifier: 'demo-acme-admin', password: 'usher-demo' }, 'accessToken');
  const admin = server.client(accessToken);
  const { rules, webhooks } = await admin.data(
    '{ rules { nodes { entityType { id } } } webhooks { totalCount } }',
  );
  expect(webhooks.totalCount).toBe(0);

  const deal = { customer: 'Initech', amount: 25_000, stage: 'Lead' };
  const { data } = await newRecord(admin, rules.nodes[0].entityType.id, deal);
  expect(data).toEqual({ ...deal, isPriority: true });
});
