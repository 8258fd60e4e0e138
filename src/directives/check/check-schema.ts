import { isIntrospectionType, isObjectType, type GraphQLSchema } from 'graphql';
import type { Problem } from '../../errors/problems';
import { Plan } from '../plan';
import { checkRequiredIds } from './federation';
import { checkDirectiveArguments } from './input-guards';
import { Inspection, type Setup } from './inspection';
import { checkNulledSiblings } from './nulled-siblings';
import { checkOmissions } from './omissions';
import { planType } from './plan-type';
import { checkUnguardedRoutes } from './unguarded-routes';
import { checkUnvalidatedDirectives } from './unvalidated';

export interface CheckedSchema {
  /** Fit for use only if no problem is an error. */
  readonly plan: Plan;
  readonly problems: readonly Problem[];
}

/** The start-up check: reads every guard of a schema, and finds all that is wrong with them. */
export function checkSchema(schema: GraphQLSchema, setup: Setup): CheckedSchema {
  const inspection = new Inspection(schema, setup);
  const plan = new Plan(
    Object.values(schema.getTypeMap())
      .filter(isObjectType)
      .filter((type) => !isIntrospectionType(type))
      .map((type) => planType(inspection, type)),
  );
  checkUnvalidatedDirectives(inspection);
  checkDirectiveArguments(inspection);
  checkUnguardedRoutes(inspection, plan);
  checkOmissions(inspection, plan);
  checkNulledSiblings(inspection, plan);
  checkRequiredIds(inspection, plan);
  return { plan, problems: inspection.problems };
}
