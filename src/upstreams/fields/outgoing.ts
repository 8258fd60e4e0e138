import {
  Kind,
  print,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type FieldNode,
  type GraphQLOutputType,
  type GraphQLSchema,
  type NameNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { objectTypesOf } from '../../directives/object-types';
import type { Guard, TypePlan } from '../../directives/plan';
import type { Upstream } from '../upstream';
import { idAlias, TYPE_ALIAS } from './reserved-aliases';

/** The guards of each object type, by its name. */
export type Guards = ReadonlyMap<string, TypePlan>;

/** A delegated operation as its upstream gets it: with the guards' ids, and in its own names. */
export function printForUpstream(
  document: DocumentNode,
  schema: GraphQLSchema,
  guards: Guards,
  { ownNames }: Upstream,
): string {
  const withOwnNames = visit(addIds(document, schema, guards), {
    NamedType: (node) => ({
      ...node,
      name: nameOf(ownNames.get(node.name.value) ?? node.name.value),
    }),
    OperationDefinition(node) {
      const root = schema.getRootType(node.operation)?.name;
      const selections = node.selectionSet.selections.map((field) => {
        if (field.kind !== Kind.FIELD) return field;
        const own = ownNames.get(`${root}.${field.name.value}`);
        return own === undefined ? field : { ...field, alias: field.name, name: nameOf(own) };
      });
      return { ...node, selectionSet: selecting(selections) };
    },
  });
  return print(withOwnNames);
}

function addIds(document: DocumentNode, schema: GraphQLSchema, guards: Guards): DocumentNode {
  const position = new TypeInfo(schema);
  const idsFor = (
    holder: GraphQLOutputType | null | undefined,
    guardsOf: (type: TypePlan) => readonly Guard[],
  ): SelectionNode[] =>
    (holder ? objectTypesOf(schema, holder) : []).flatMap(({ name }) => {
      const type = guards.get(name);
      return type ? selectIds(name, guardsOf(type)) : [];
    });

  return visit(
    document,
    visitWithTypeInfo(position, {
      SelectionSet: {
        leave({ selections }) {
          const ids = idsFor(position.getParentType(), (type) =>
            selections.flatMap((node) => guardsOn(type, node)),
          );
          return selecting([...selections, ...ids]);
        },
      },
      Field: {
        leave(node) {
          if (!node.selectionSet) return undefined;
          const typeName = { ...fieldOf('__typename'), alias: nameOf(TYPE_ALIAS) };
          const ids = idsFor(position.getType(), (type) => type.guards);
          return {
            ...node,
            selectionSet: selecting([...node.selectionSet.selections, typeName, ...ids]),
          };
        },
      },
    }),
  );
}

function guardsOn({ fields }: TypePlan, selection: SelectionNode): Guard[] {
  const field = selection.kind === Kind.FIELD ? fields.get(selection.name.value) : undefined;
  return field ? [field.guards, ...field.inputGuards.values()].flat() : [];
}

/** `... on Note { <alias>: project { id } }` for a guard that reads `parent.project.id`. */
function selectIds(typeName: string, guards: readonly Guard[]): SelectionNode[] {
  const paths = new Set(
    guards.flatMap(({ id }) => (id?.from === 'parent' ? id.keys.join('.') : [])),
  );
  if (paths.size === 0) return [];
  const fields = [...paths].map((path): FieldNode => {
    const [first = '', ...rest] = path.split('.');
    return { ...fieldOf(first, rest), alias: nameOf(idAlias(typeName, first)) };
  });
  const typeCondition = { kind: Kind.NAMED_TYPE, name: nameOf(typeName) } as const;
  return [{ kind: Kind.INLINE_FRAGMENT, typeCondition, selectionSet: selecting(fields) }];
}

function fieldOf(name: string, [next, ...rest]: readonly string[] = []): FieldNode {
  const selectionSet = next === undefined ? undefined : selecting([fieldOf(next, rest)]);
  return { kind: Kind.FIELD, name: nameOf(name), selectionSet };
}

function selecting(selections: readonly SelectionNode[]): SelectionSetNode {
  return { kind: Kind.SELECTION_SET, selections };
}

function nameOf(value: string): NameNode {
  return { kind: Kind.NAME, value };
}
