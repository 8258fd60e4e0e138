import type { GraphQLFieldResolver, GraphQLSchema, SelectionSetNode } from 'graphql';
import { entitiesOf } from '../entities';
import { readKeys } from './ids';
import { fieldsIn } from './selections';

type Resolver = GraphQLFieldResolver<unknown, unknown, Record<string, unknown>>;

/**
 * Cuts each representation down to what a router would send: one key, and the required fields.
 * A reference resolver often echoes or merges it, so any other property, such as a `roomId`, would
 * let the client choose the id that a guard reads.
 */
export function withTrimmedRepresentations(schema: GraphQLSchema, resolve: Resolver): Resolver {
  const entities = entitiesOf(schema);

  function trim(representation: unknown): unknown {
    const entity = entities.get(String(readKeys(representation, ['__typename'])));
    const key = entity?.keys.find((candidate) =>
      fieldsIn([candidate], {}).every(
        ({ name }) => readKeys(representation, [name.value]) !== undefined,
      ),
    );
    return pick(representation, [key, ...(entity?.required ?? [])]);
  }

  return (parent, args, context, info) => {
    const representations = [args.representations].flat().map(trim);
    return resolve(parent, { ...args, representations }, context, info);
  };
}

function pick(value: unknown, selectionSets: readonly (SelectionSetNode | undefined)[]): unknown {
  if (Array.isArray(value)) return value.map((item) => pick(item, selectionSets));
  if (typeof value !== 'object' || value === null) return value;

  const fields = fieldsIn(selectionSets, {});
  const entries = Object.entries(value).flatMap(([key, inner]: [string, unknown]) => {
    const selected = fields.filter(({ name }) => name.value === key);
    if (selected.length === 0 && key !== '__typename') return [];
    const below = selected.flatMap(({ selectionSet }) => selectionSet ?? []);
    return [[key, below.length > 0 ? pick(inner, below) : inner] as const];
  });
  return Object.fromEntries(entries);
}
