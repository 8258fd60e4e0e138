import {
  isInterfaceType,
  isObjectType,
  parse,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { directivesOn, type SchemaElement } from './applied-directives';

/** What Federation's router may put into a representation of one type. */
export interface Entity {
  /** It sends the fields of one of these. */
  readonly keys: readonly SelectionSetNode[];
  /** What the type's fields ask of other subgraphs. */
  readonly required: readonly SelectionSetNode[];
}

/** The arguments of `@link`, as Federation has validated them. */
interface Link {
  readonly url?: string;
  readonly as?: string;
  readonly import?: readonly (string | { readonly name: string; readonly as?: string })[];
}

/** The types of a subgraph, by name. Any other schema has none. */
export function entitiesOf(schema: GraphQLSchema): ReadonlyMap<string, Entity> {
  const entities = new Map<string, Entity>();
  if (!schema.getQueryType()?.getFields()._entities) return entities;

  const [key, requires] = [localNames(schema, 'key'), localNames(schema, 'requires')];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    const objects = isObjectType(type) ? [type] : schema.getPossibleTypes(type);
    const fields = objects.flatMap((object) => Object.values(object.getFields()));
    entities.set(type.name, {
      keys: fieldSetsOn(type, key),
      required: fields.flatMap((field) => fieldSetsOn(field, requires)),
    });
  }
  return entities;
}

/** A subgraph may import one of Federation's directives, rename it, or use it with a prefix. */
function localNames(schema: GraphQLSchema, standard: string): string[] {
  const links: Link[] = argumentsOn(schema, ['link']);
  const link = links.find(({ url }) => url?.includes('/federation/'));
  if (!link) return [standard];
  const imported = (link.import ?? [])
    .map((entry) => (typeof entry === 'string' ? { name: entry } : entry))
    .filter(({ name }) => name === `@${standard}`)
    .map(({ name, as = name }) => as.slice(1));
  return [...imported, `${link.as ?? 'federation'}__${standard}`];
}

function fieldSetsOn(element: SchemaElement, names: readonly string[]): SelectionSetNode[] {
  return argumentsOn(element, names)
    .map(({ fields }) => fields)
    .filter((fields) => typeof fields === 'string')
    .map((fields) => {
      // Text in braces parses as one operation, or not at all.
      const operation = parse(`{${fields}\n}`).definitions[0] as OperationDefinitionNode;
      return operation.selectionSet;
    });
}

function argumentsOn(element: SchemaElement, names: readonly string[]): Record<string, unknown>[] {
  return directivesOn(element)
    .filter(({ name }) => names.includes(name.value))
    .map(({ args }) => Object.fromEntries(args.map(({ name, value }) => [name, value])));
}
