import {
  getNamedType,
  isInterfaceType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type ExecutableDefinitionNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';

/** A root field or an alias may cost a statement of its own, however little it returns. */
const SEPARATE_FIELD_COST = 1000;
const WHOLE_SCHEMA_COST = 20_000;
/** A larger page is refused by its own field, with a clearer message. */
const LARGEST_COUNTED_PAGE = 1000;

type Field = GraphQLField<unknown, unknown>;
type Parent = GraphQLNamedType | null | undefined;

interface Size {
  readonly depth: number;
  /** Grows with the pages around it. */
  readonly perItem: number;
  /** Paid once, since the items of a page are loaded together. */
  readonly once: number;
}

const NOTHING: Size = { depth: 0, perItem: 0, once: 0 };

/**
 * Measures operations with their fragments spread out, in time linear in the document. It runs
 * before validation too, so it bears with unknown names and cycles.
 */
export class Measurer {
  private readonly fragments = new Map<string, FragmentDefinitionNode>();
  private readonly measured = new Map<string, Size>();

  constructor(
    private readonly schema: GraphQLSchema,
    document: DocumentNode,
    private readonly variables: Readonly<Record<string, unknown>> = {},
  ) {
    for (const node of document.definitions) {
      if (node.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(node.name.value, node);
    }
  }

  measure(definition: ExecutableDefinitionNode): { depth: number; cost: number } {
    const { depth, perItem, once } =
      definition.kind === Kind.OPERATION_DEFINITION
        ? this.selections(definition.selectionSet, this.schema.getRootType(definition.operation))
        : this.fragmentBody(definition);
    return { depth, cost: perItem + once };
  }

  private selections(selectionSet: SelectionSetNode | undefined, parent: Parent): Size {
    return (selectionSet?.selections ?? [])
      .map((selection) => this.selection(selection, parent))
      .reduce(
        (a, b) => ({
          depth: Math.max(a.depth, b.depth),
          perItem: a.perItem + b.perItem,
          once: a.once + b.once,
        }),
        NOTHING,
      );
  }

  private selection(node: SelectionNode, parent: Parent): Size {
    if (node.kind === Kind.FIELD) return this.field(node, parent);
    if (node.kind === Kind.FRAGMENT_SPREAD) return this.fragment(node.name.value);
    const type = node.typeCondition ? this.schema.getType(node.typeCondition.name.value) : parent;
    return this.selections(node.selectionSet, type);
  }

  private fragment(name: string): Size {
    const known = this.measured.get(name);
    const definition = this.fragments.get(name);
    if (known || !definition) return known ?? NOTHING;
    this.measured.set(name, NOTHING);
    const size = this.fragmentBody(definition);
    this.measured.set(name, size);
    return size;
  }

  private fragmentBody({ selectionSet, typeCondition }: FragmentDefinitionNode): Size {
    return this.selections(selectionSet, this.schema.getType(typeCondition.name.value));
  }

  private field(node: FieldNode, parent: Parent): Size {
    const name = node.name.value;
    const hasFields = isObjectType(parent) || isInterfaceType(parent);
    const field = hasFields ? parent.getFields()[name] : undefined;
    const inner = this.selections(node.selectionSet, getNamedType(field?.type));

    const { schema } = this;
    const isRoot =
      hasFields &&
      [schema.getQueryType(), schema.getMutationType()].some((root) => root === parent);
    const separately = isRoot || node.alias ? SEPARATE_FIELD_COST : 0;
    return {
      // Introspection unwraps each list and non-null with `ofType`, which cannot branch.
      depth: inner.depth + Number(name !== 'ofType' || field !== undefined),
      perItem: weightOf(field) + this.pageSize(node, field) * inner.perItem,
      once: inner.once + (name === '__schema' ? WHOLE_SCHEMA_COST : separately),
    };
  }

  private pageSize(node: FieldNode, field: Field | undefined): number {
    const sizes = (field?.args ?? [])
      .filter(({ name }) => name === 'first' || name === 'last')
      .map(({ name, defaultValue }) => {
        const written = node.arguments?.find((argument) => argument.name.value === name);
        return (written && valueFromASTUntyped(written.value, this.variables)) ?? defaultValue;
      })
      .filter((size) => typeof size === 'number');
    return Math.min(Math.max(1, ...sizes), LARGEST_COUNTED_PAGE);
  }
}

function weightOf(field: Field | undefined): number {
  const cost = field?.astNode?.directives?.find(({ name }) => name.value === 'cost');
  const weight = cost?.arguments?.[0]?.value;
  return weight?.kind === Kind.INT ? Number(weight.value) : 1;
}
