import { z } from 'zod';
import type { ValidationRules } from '../entities';
import type { Change } from './entities';

const DEFAULT_RULES: ValidationRules = { conversation_message: { create: false, update: false } };

function only<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(
    shape,
    `must be an object with no keys but ${Object.keys(shape).join(', ')}`,
  );
}

const choice = z.boolean('must be true or false').optional();

const operations = only({
  create: choice,
  update: choice,
  delete: z.literal(true, 'can only be true: a deletion always goes to the validator').optional(),
}).optional();

export const validationRules = only({
  entity: operations,
  settings: operations,
  member: operations,
  conversation_message: operations,
});

/** Whether a workspace's rules let a person's change skip the queue. */
export function allowsFastPath(rules: ValidationRules, change: Change): boolean {
  if (change.operation === 'DELETE') return false;
  const [subject, operation] = [change.subject.toLowerCase(), change.operation.toLowerCase()];
  return (rules[subject]?.[operation] ?? DEFAULT_RULES[subject]?.[operation]) === false;
}
