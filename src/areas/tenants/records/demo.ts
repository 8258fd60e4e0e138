import { createHash } from 'node:crypto';
import type { Act } from '../../area';
import type { Context } from '../context';
import type { EntityFieldInput } from '../generated';
import { actInDemoTenant, DEMO_TENANTS, demoMember } from '../demo';
import { decidedTenant } from '../standing';
import { createEntityType } from './actions/entity-types';
import { createRecord } from './actions/records';
import { EntityTypes, type EntityType } from './entities';

const DEALS_PER_TENANT = 120;
const DAY_MS = 86_400_000;

const STAGES = ['Lead', 'Proposal', 'Won', 'Lost'];
const REGIONS = ['Europe', 'Americas', 'Asia', 'Africa'];
const PLACES = ['Harbour', 'Summit', 'Meadow', 'Canyon', 'Lakeside', 'Orchard', 'Granite'];
const TRADES = ['Freight', 'Foods', 'Clinics', 'Textiles', 'Energy'];

const DEAL: readonly EntityFieldInput[] = [
  { name: 'customer', type: 'TEXT', isRequired: true },
  { name: 'amount', type: 'NUMBER', isRequired: true },
  { name: 'stage', type: 'SELECT', isRequired: true, options: STAGES },
  { name: 'region', type: 'SELECT', isRequired: false, options: REGIONS },
  { name: 'openedOn', type: 'DATE', isRequired: false },
  { name: 'isPriority', type: 'BOOLEAN', isRequired: false },
  { name: 'terms', type: 'JSON', isRequired: false },
];

export async function seedRecords(act: Act<Context>): Promise<void> {
  for (const tenant of DEMO_TENANTS) {
    const type = { name: 'Deal', description: 'A sale, from lead to close.', fields: DEAL };
    const { id } = await actInDemoTenant(
      act,
      demoMember(tenant, 'ADMIN'),
      'createEntityType',
      (context) => createEntityType(context, type),
    );
    // One event for all, so that they do not crowd everything else out of the demo's audit trail.
    await actInDemoTenant(act, demoMember(tenant, 'EDITOR'), 'createRecord', async (context) => {
      for (let index = 0; index < DEALS_PER_TENANT; index++) {
        await createRecord(context, { entityTypeId: id, data: inventDeal(`${tenant} ${index}`) });
      }
    });
  }
}

/** The demo's "Deal", in the tenant that a later seed acts in. */
export function findDemoType(context: Context): Promise<EntityType> {
  return context.db.findOneByOrFail(EntityTypes, {
    tenantId: decidedTenant(context),
    name: 'Deal',
  });
}

/** The same deal for the same seed. Recent months have more of them, and big ones are rare. */
function inventDeal(seed: string): object {
  const dice = createHash('sha256').update(seed).digest();
  let thrown = 0;
  const chance = (): number => dice.readUInt8(thrown++) / 256;
  const pick = (list: readonly string[], skew = 1): string | undefined =>
    list[Math.floor(chance() ** skew * list.length)];
  const daysAgo = Math.floor(chance() ** 1.3 * 330);
  return {
    customer: `${pick(PLACES)} ${pick(TRADES)}`,
    amount: 1500 + 250 * Math.floor(chance() ** 2 * 160),
    stage: pick(daysAgo < 75 ? STAGES : ['Won', 'Lost', 'Proposal'], 1.8),
    region: pick(REGIONS, 1.5),
    openedOn: new Date(Date.now() - daysAgo * DAY_MS).toISOString().slice(0, 10),
    isPriority: chance() < 0.2,
    terms: { months: chance() < 0.7 ? 12 : 24, billing: pick(['monthly', 'yearly']) },
  };
}
