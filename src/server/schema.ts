import { addResolversToSchema } from '@graphql-tools/schema';
import { parse, type GraphQLSchema } from 'graphql';
import type { Context } from '../areas/context';
import type { Authorizer } from '../directives/authorizer';
import { buildSchemaFrom } from '../files/sdl';
import type { Blueprint } from './blueprint';
import { DateTime } from './date-time';
import { recordWrites } from './operations/writes';

/** The areas' SDL and resolvers, guarded, with each mutation in its transaction. */
export function buildServerSchema(
  { areas, documents }: Blueprint,
  authorizer: Authorizer<Context>,
): GraphQLSchema {
  const schema = [{ DateTime }, ...areas.map(({ resolvers }) => resolvers)].reduce(
    (partial, resolvers) => addResolversToSchema({ schema: partial, resolvers }),
    buildSchemaFrom([parse(authorizer.typeDefs), ...documents]),
  );
  return recordWrites(authorizer.guard(schema));
}
