import type { Act } from '../../area';
import { actInDemoTenant, DEMO_TENANTS, demoMember } from '../demo';
import { findDemoType } from '../records';
import { createRule } from './actions/rules';
import type { Context } from '../context';

export async function seedRules(act: Act<Context>): Promise<void> {
  for (const tenant of DEMO_TENANTS) {
    await actInDemoTenant(act, demoMember(tenant, 'ADMIN'), 'createRule', async (context) =>
      createRule(context, {
        entityTypeId: (await findDemoType(context)).id,
        name: 'Large deals come first',
        firesOn: ['CREATED', 'UPDATED'],
        condition: { all: [{ field: 'amount', operator: 'AT_LEAST', value: 25_000 }] },
        action: { setField: { field: 'isPriority', value: true } },
        isEnabled: true,
      }),
    );
  }
}
