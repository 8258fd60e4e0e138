import { appendEvents } from '../../../../audit/events';
import { UsherError } from '../../../../errors/usher-error';
import type { Context } from '../../context';
import type { TriggerRuleInput } from '../../generated';
import { badInput } from '../../../input';
import { fileAbout } from '../../filing';
import {
  holdEntityType,
  holdRecord,
  justDeleted,
  recordMatches,
  recordWritten,
  setFieldQuietly,
  type StoredRecord,
} from '../../records';
import { enterDecidedTenant } from '../../standing';
import type { Rule } from '../entities';
import { isOutdated } from '../fitness';
import { findRulesOf, loadRule } from '../loaders';
import { startDelivery, type Occasion } from './deliveries';

const EVENTS = { created: 'CREATED', updated: 'UPDATED' } as const;

interface Fired {
  readonly record: StoredRecord;
  readonly deliveryId?: string;
}

/**
 * Every condition is tested on the record as the client wrote it, and what a rule sets runs no
 * hook. So no rule sets off another, and each fires once at most.
 */
export const fireOnWrite = recordWritten.on(
  async (context: Context, { change, record, entityType }) => {
    let occasion: Occasion = { type: `record.${change}`, record, entityType };
    const due: Rule[] = [];
    for (const rule of await findRulesOf(context.db, entityType)) {
      const isAwake = rule.isEnabled && rule.firesOn.includes(EVENTS[change]);
      if (isAwake && !isOutdated(entityType, rule) && (await matches(context, rule, occasion))) {
        due.push(rule);
      }
    }

    // Fields come first, so that receivers get the record as it is stored.
    due.sort((a, b) => Number(a.webhookId !== null) - Number(b.webhookId !== null));
    for (const rule of due) {
      occasion = { ...occasion, record: await fireOnRecord(context, rule, occasion) };
    }
  },
);

export async function triggerRule(
  context: Context,
  input: TriggerRuleInput,
): Promise<Fired & { readonly hasFired: boolean }> {
  const { db } = context;
  const tenantId = await enterDecidedTenant(context);
  const rule = await loadRule(db, tenantId, input.ruleId);
  if (!rule) throw justDeleted('rule');
  fileAbout(context.trail, tenantId, 'rule', rule.id);

  const record = await holdRecord(db, tenantId, input.recordId);
  if (record.entityTypeId !== rule.entityTypeId) {
    throw badInput('recordId', "must name a record of the rule's entity type");
  }
  if (!rule.isEnabled) throw new UsherError('CONFLICT', 'RULE_DISABLED', 'This rule is disabled.');
  const entityType = await holdEntityType(db, tenantId, rule.entityTypeId);
  if (isOutdated(entityType, rule)) {
    const message = 'This rule no longer fits its entity type. Update its condition or action.';
    throw new UsherError('CONFLICT', 'RULE_OUTDATED', message);
  }

  const occasion: Occasion = { type: 'rule.triggered', record, entityType };
  if (!(await matches(context, rule, occasion))) return { hasFired: false, record };
  return { hasFired: true, ...(await fire(context, rule, occasion)) };
}

async function matches({ db }: Context, { condition }: Rule, occasion: Occasion): Promise<boolean> {
  return !condition || recordMatches(db, occasion.entityType, occasion.record, condition);
}

/** With an audit event of its own. A value that the record has no room for spoils no write. */
async function fireOnRecord(
  context: Context,
  rule: Rule,
  occasion: Occasion,
): Promise<StoredRecord> {
  const trail = context.trail.branch('fireRule', { recordId: occasion.record.id });
  fileAbout(trail, rule.tenantId, 'rule', rule.id);
  try {
    const { record, deliveryId } = await fire(context, rule, occasion);
    await appendEvents(context.db, [trail.toEvent('approved', { deliveryId })]);
    return record;
  } catch (error) {
    if (!(error instanceof UsherError) || error.extensions.code !== 'BAD_USER_INPUT') throw error;
    const { code, reason } = error.extensions;
    await appendEvents(context.db, [trail.toEvent('failed', { code, reason })]);
    return occasion.record;
  }
}

async function fire(context: Context, rule: Rule, occasion: Occasion): Promise<Fired> {
  const { entityType, record } = occasion;
  if (rule.assignment) {
    return { record: await setFieldQuietly(context, entityType, record.id, rule.assignment) };
  }
  return { record, deliveryId: (await startDelivery(context, rule, occasion)).id };
}
