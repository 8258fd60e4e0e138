import type { Feature } from '../../area';
import { locatorOf } from '../locators';
import { fireOnWrite } from './actions/firing';
import { deliverWebhook } from './delivery/task';
import { seedRules } from './demo';
import { Deliveries, Rules, Webhooks } from './entities';
import { loadDelivery, loadRule, loadWebhook } from './loaders';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const rules: Feature<Context> = {
  name: 'rules',
  resolvers,
  entities: [Rules, Webhooks, Deliveries],
  tasks: [deliverWebhook],
  reactions: [fireOnWrite],
  locators: {
    rule: locatorOf(loadRule),
    webhook: locatorOf(loadWebhook),
    delivery: locatorOf(loadDelivery),
  },
  seed: seedRules,
};
