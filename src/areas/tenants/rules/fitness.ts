import { UsherError } from '../../../errors/usher-error';
import { isFilterOutdated, readValue, type EntityType } from '../records';
import type { Assignment, Rule } from './entities';

/** Worked out when asked, so a rule works again as soon as its entity type fits it again. */
export function isOutdated(type: EntityType, { condition, assignment }: Rule): boolean {
  if (condition && isFilterOutdated(type, condition)) return true;
  return assignment !== null && !fits(type, assignment);
}

function fits({ fields }: EntityType, { key, value }: Assignment): boolean {
  const field = fields.find((candidate) => candidate.key === key);
  if (!field) return false;
  try {
    readValue(field, value);
    return true;
  } catch (error) {
    if (error instanceof UsherError) return false;
    throw error;
  }
}
