import { addResolversToSchema } from '@graphql-tools/schema';
import { parse, type GraphQLSchema } from 'graphql';
import type { Area } from '../areas/area';
import type { Context } from '../areas/context';
import type { Authorizer } from '../directives/authorizer';
import { packagePath } from '../files/package-root';
import { buildSchemaFrom, readSdl } from '../files/sdl';
import { DateTime } from './date-time';
import { recordWrites } from './operations/writes';

/** The areas' SDL and resolvers, guarded, with each mutation in its transaction. */
export function buildServerSchema(
  areas: readonly Area[],
  authorizer: Authorizer<Context>,
): GraphQLSchema {
  const documents = ['base', ...areas.map(({ name }) => name)].map((name) =>
    readSdl(packagePath('schema', `${name}.graphql`)),
  );
  const schema = [{ DateTime }, ...areas.map(({ resolvers }) => resolvers)].reduce(
    (partial, resolvers) => addResolversToSchema({ schema: partial, resolvers }),
    buildSchemaFrom([parse(authorizer.typeDefs), ...documents]),
  );
  return recordWrites(authorizer.guard(schema));
}
