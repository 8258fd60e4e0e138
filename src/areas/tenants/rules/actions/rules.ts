import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { UsherError } from '../../../../errors/usher-error';
import type { Context } from '../../context';
import type {
  CreateRuleInput,
  RecordFilterInput,
  RuleActionInput,
  RuleEvent,
  UpdateRuleInput,
} from '../../generated';
import { badInput, line, readInput } from '../../../input';
import { fileAbout } from '../../filing';
import {
  fieldNamed,
  holdEntityType,
  justDeleted,
  readFilter,
  readValue,
  type EntityType,
} from '../../records';
import { Rules, type Rule, type RuleAction } from '../entities';
import { loadRule, loadWebhook } from '../loaders';
import { lockRules } from './changes';

/** Each costs a write of a record one statement. */
const MAX_RULES_OF_TYPE = 25;
const MAX_VALUE_BYTES = 16 * 1024;

const FIELDS = {
  name: line(100),
  firesOn: z.array(z.custom<RuleEvent>()).transform((events) => [...new Set(events)]),
  isEnabled: z.boolean(),
};

export async function createRule(context: Context, input: CreateRuleInput): Promise<Rule> {
  const { db } = context;
  const given = readInput(FIELDS, input);
  const tenantId = await lockRules(context);
  const type = await holdEntityType(db, tenantId, input.entityTypeId);
  if ((await db.countBy(Rules, { tenantId, entityTypeId: type.id })) >= MAX_RULES_OF_TYPE) {
    const message = `An entity type has at most ${MAX_RULES_OF_TYPE} rules. Delete one first.`;
    throw new UsherError('CONFLICT', 'TOO_MANY_RULES', message);
  }

  const now = new Date();
  const rule: Rule = {
    ...given,
    ...readCondition(type, input.condition),
    ...(await readAction(context, type, input.action)),
    id: randomUUID(),
    tenantId,
    entityTypeId: type.id,
    createdAt: now,
    updatedAt: now,
  };
  await db.insert(Rules, rule);
  fileAbout(context.trail, tenantId, 'rule', rule.id);
  return rule;
}

/** Only what is given is checked, so that an outdated rule can be renamed or disabled. */
export async function updateRule(context: Context, input: UpdateRuleInput): Promise<Rule> {
  const { condition, action } = input;
  const given = readInput(z.object(FIELDS).partial().shape, input);
  if (action === null) throw badInput('action', 'must not be null');
  const rule = await holdRule(context, input.ruleId);
  const type = await holdEntityType(context.db, rule.tenantId, rule.entityTypeId);

  const changes = {
    ...given,
    ...(condition !== undefined && readCondition(type, condition)),
    ...(action && (await readAction(context, type, action))),
    updatedAt: new Date(),
  };
  await context.db.update(Rules, { tenantId: rule.tenantId, id: rule.id }, changes);
  return { ...rule, ...changes };
}

export async function deleteRule(context: Context, ruleId: string): Promise<string> {
  const { tenantId, id } = await holdRule(context, ruleId);
  await context.db.delete(Rules, { tenantId, id });
  return id;
}

async function holdRule(context: Context, id: string): Promise<Rule> {
  const tenantId = await lockRules(context);
  const rule = await loadRule(context.db, tenantId, id);
  if (!rule) throw justDeleted('rule');
  fileAbout(context.trail, tenantId, 'rule', rule.id);
  return rule;
}

function readCondition(
  type: EntityType,
  input: RecordFilterInput | null | undefined,
): Pick<Rule, 'condition'> {
  return { condition: input ? readFilter(type, input, 'condition') : null };
}

async function readAction(
  { db }: Context,
  type: EntityType,
  { callWebhook, setField }: RuleActionInput,
): Promise<RuleAction> {
  if (callWebhook && !setField) {
    const webhook = await loadWebhook(db, type.tenantId, callWebhook.webhookId);
    if (!webhook) throw justDeleted('webhook');
    return { webhookId: webhook.id, assignment: null };
  }
  if (setField && !callWebhook) {
    const field = fieldNamed(type.fields, setField.field);
    const value = readValue(field, setField.value);
    if (Buffer.byteLength(JSON.stringify(value)) > MAX_VALUE_BYTES) {
      throw badInput(field.name, 'must be at most 16 KB for a rule to set it');
    }
    return { webhookId: null, assignment: { key: field.key, value } };
  }
  throw badInput('action', 'must have exactly one of "callWebhook" and "setField"');
}
