import { MapperKind, mapSchema } from '@graphql-tools/utils';
import type { GraphQLFieldConfig, GraphQLSchema } from 'graphql';
import type { Plan } from '../directives/plan';
import type { Fields } from './calls/result';
import { Delegation, type Host } from './fields/delegation';
import { claimsOf } from './sdl/names';
import type { Upstream } from './upstream';

type Field<Context> = GraphQLFieldConfig<Fields, Context, Fields>;

/** A copy of the gateway's schema, in which the upstreams' fields resolve. Guard it afterwards. */
export function attachUpstreams<Context extends object>(
  schema: GraphQLSchema,
  upstreams: readonly Upstream[],
  plan: Plan,
  host: Host<Context>,
): GraphQLSchema {
  const guards = new Map(plan.types.map((type) => [type.type.name, type]));
  const owners = new Map(
    upstreams.flatMap((upstream) => {
      const delegation = new Delegation(upstream, guards, host);
      return [...claimsOf(upstream.document).keys()].map((claim) => [claim, delegation] as const);
    }),
  );

  return mapSchema(schema, {
    [MapperKind.OBJECT_FIELD](field: Field<Context>, name, typeName): Field<Context> {
      const ofType = owners.get(typeName);
      if (ofType)
        return { ...field, resolve: (parent, _, __, info) => ofType.nested(parent, info) };

      const ofRoot = owners.get(`${typeName}.${name}`);
      if (!ofRoot) return field;
      const marked = { ...field, extensions: { ...field.extensions, isUpstream: true } };
      return typeName === 'Subscription'
        ? {
            ...marked,
            subscribe: (_, args, context, info) => ofRoot.events(args, context, info),
            resolve: (event) => event.value,
          }
        : { ...marked, resolve: (_, args, context, info) => ofRoot.root(args, context, info) };
    },
  });
}

export function isUpstreamField({ extensions }: Pick<Field<never>, 'extensions'>): boolean {
  return extensions?.isUpstream === true;
}
