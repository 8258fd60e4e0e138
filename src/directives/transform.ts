import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { defaultFieldResolver, type GraphQLFieldConfig, type GraphQLSchema } from 'graphql';
import { describeAccess } from './descriptions';
import type { FieldPlan, Plan, TypePlan } from './plan';
import { FieldGuard, type Runtime } from './runtime/field-guard';
import { withTrimmedRepresentations } from './runtime/representations';
import { screenFor } from './screens';

/** A copy of a schema, in which resolver wrappers enforce the plan. */
export function enforcePlan<Context>(
  schema: GraphQLSchema,
  plan: Plan,
  runtime: Runtime<Context>,
): GraphQLSchema {
  return mapFields(schema, plan, (config, type, field) => {
    const screen = screenFor(schema, plan, runtime, field);
    const guard = new FieldGuard(runtime, type, field, screen);
    const { resolve = defaultFieldResolver, subscribe = defaultFieldResolver } = config;

    if (type.type === schema.getMutationType()) return { resolve: guard.write(resolve) };
    if (type.type === schema.getSubscriptionType()) {
      return { resolve: guard.deliver(resolve), subscribe: guard.subscribe(subscribe) };
    }
    if (type.type === schema.getQueryType() && field.field.name === '_entities') {
      const trimming = withTrimmedRepresentations(schema, resolve);
      return { resolve: guard.read(trimming) ?? trimming };
    }
    return { resolve: guard.read(resolve) ?? config.resolve };
  });
}

/** A copy of a schema, in which each field's description ends with what it requires. */
export function describePlan(schema: GraphQLSchema, plan: Plan): GraphQLSchema {
  return mapFields(schema, plan, ({ description }, type, field) => ({
    description: [description, describeAccess(type, field)].filter(Boolean).join('\n\n'),
  }));
}

type FieldConfig = GraphQLFieldConfig<unknown, unknown>;

function mapFields<Context>(
  schema: GraphQLSchema,
  plan: Plan,
  change: (
    config: FieldConfig,
    type: TypePlan,
    field: FieldPlan,
  ) => Partial<GraphQLFieldConfig<unknown, Context>>,
): GraphQLSchema {
  const planned = new Map<string, readonly [TypePlan, FieldPlan]>();
  for (const type of plan.types) {
    for (const [name, field] of type.fields)
      planned.set(`${type.type.name}.${name}`, [type, field]);
  }
  return mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (config: FieldConfig, fieldName, typeName) => {
      const found = planned.get(`${typeName}.${fieldName}`);
      return found && { ...config, ...change(config, ...found) };
    },
  });
}
