import { getRootTypes } from '@graphql-tools/utils';
import type { GraphQLField, GraphQLObjectType } from 'graphql';
import { objectTypesOf } from '../object-types';
import type { Plan } from '../plan';
import type { Inspection } from './inspection';

interface Route {
  readonly steps: readonly string[];
  readonly lastField?: GraphQLField<unknown, unknown>;
}

/** Reports each route that reaches a `@guardedByParent` type without passing a guard. */
export function checkUnguardedRoutes(inspection: Inspection, plan: Plan): void {
  const { schema, setup } = inspection;
  const open = new Map<GraphQLObjectType, Route>();

  function reach(type: GraphQLObjectType, route: Route): void {
    const { guards, guardedByParent } = plan.of(type);
    if (guards.length > 0) return;
    if (guardedByParent) {
      inspection.error(
        route.lastField?.astNode ?? type.astNode,
        'UNGUARDED_ROUTE',
        `${type.name} is @${setup.vocabulary.nameOf('guardedByParent')}, but ` +
          `${route.steps.join(' → ') || 'any operation'} reaches it without passing a guard. ` +
          'Guard that route, or give the type a rule of its own.',
      );
    } else if (!open.has(type)) {
      open.set(type, route);
    }
  }

  for (const root of getRootTypes(schema)) reach(root, { steps: [] });
  // A Map's iterator also visits what is added meanwhile, so each route is a shortest one.
  for (const [type, { steps }] of open) {
    for (const { field, guards } of plan.of(type).fields.values()) {
      if (guards.length > 0) continue;
      const route = { steps: [...steps, `${type.name}.${field.name}`], lastField: field };
      for (const next of objectTypesOf(schema, field.type)) reach(next, route);
    }
  }
}
