import { DEMO_MEMBERS } from '../../../../src/areas/tenants/demo';
import { useServer } from '../../../support/server';
import { newRecord } from './support';

const server = useServer({ isDemo: true });

test('a demo tenant has a rule that marks large deals, and no webhook', async () => {
  const [{ username: identifier, password }] = DEMO_MEMBERS;
  const { accessToken } = await server
    .client()
    .did('login', { identifier, password }, 'accessToken');
  const admin = server.client(accessToken);
  const { rules, webhooks } = await admin.data(
    '{ rules { nodes { entityType { id } } } webhooks { totalCount } }',
  );
  expect(webhooks.totalCount).toBe(0);

  const deal = { customer: 'Initech', amount: 25_000, stage: 'Lead' };
  const { data } = await newRecord(admin, rules.nodes[0].entityType.id, deal);
  expect(data).toEqual({ ...deal, isPriority: true });
});
