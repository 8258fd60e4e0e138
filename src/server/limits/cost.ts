import {
  getNamedType,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  type DocumentNode,
  type ExecutableDefinitionNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql';

/** A root field or an alias may cost a statement of its own, however little it returns. */
const SEPARATE_FIELD_COST = 1000;
/** An alias can repeat a heavy value that is stored only once, such as a room's code. */
const ALIASED_WEIGHT_FACTOR = 20;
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
  /** The fields and fragments that a walk through it meets. */
  readonly steps: number;
}

const NOTHING: Size = { depth: 0, perItem: 0, once: 0, steps: 0 };

/**
 * Measures operations with their fragments spread out, in time linear in the document. It runs
 * before validation too, so it bears with unknown names. Cycles must have been ruled out.
 */
export class Measurer {
  private readonly fragments = new Map<string, FragmentDefinitionNode>();
  private readonly measured = new Map<string, Size>();

  constructor(
    private readonly schema: GraphQLSchema,
    document: DocumentNode,
    /** Without them, a page whose size is a variable counts as one item. */
    private readonly variables?: Readonly<Record<string, unknown>>,
  ) {
    for (const node of document.definitions) {
      if (node.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(node.name.value, node);
    }
  }

  measure(definition: ExecutableDefinitionNode): { depth: number; cost: number; steps: number } {
    const { depth, perItem, once, steps } =
      definition.kind === Kind.OPERATION_DEFINITION
        ? this.selections(definition.selectionSet, this.schema.getRootType(definition.operation))
        : this.fragmentBody(definition);
    return { depth, cost: perItem + once, steps };
  }

  private selections(selectionSet: SelectionSetNode | undefined, parent: Parent): Size {
    return (selectionSet?.selections ?? [])
      .map((selection) => this.selection(selection, parent))
      .reduce(
        (a, b) => ({
          depth: Math.max(a.depth, b.depth),
          perItem: a.perItem + b.perItem,
          once: a.once + b.once,
          steps: a.steps + b.steps + 1,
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
    const size = this.fragmentBody(definition);
    this.measured.set(name, size);
    return size;
  }

  private fragmentBody({ selectionSet, typeCondition }: FragmentDefinitionNode): Size {
    return this.selections(selectionSet, this.schema.getType(typeCondition.name.value));
  }

  private field(node: FieldNode, parent: Parent): Size {
    const name = node.name.value;
    const { schema } = this;
    const field = fieldOf(parent, name);
    const inner = this.selections(node.selectionSet, getNamedType(field?.type));

    const isRoot = [schema.getQueryType(), schema.getMutationType()].some(
      (root) => root && root === parent,
    );
    const weight = weightOf(field);
    const aliased = node.alias ? Math.max(SEPARATE_FIELD_COST, ALIASED_WEIGHT_FACTOR * weight) : 0;
    const separately = Math.max(isRoot ? SEPARATE_FIELD_COST : 0, aliased);
    const introspects = parent != null && isIntrospectionType(parent);
    // Introspection has no pages, and an alias in it can repeat all of its answer.
    const readsSchema = name === '__schema' || (introspects && node.alias !== undefined);
    return {
      // Introspection unwraps each list and non-null with `ofType`, which cannot branch.
      depth: inner.depth + Number(!introspects || name !== 'ofType'),
      perItem: weight + this.pageSize(node, field) * inner.perItem,
      once: inner.once + (readsSchema ? WHOLE_SCHEMA_COST : separately),
      steps: inner.steps,
    };
  }

  private pageSize(node: FieldNode, field: Field | undefined): number {
    const sizes = (field?.args ?? [])
      .filter(({ name }) => name === 'first' || name === 'last')
      .map(({ name, defaultValue }) => {
        const written = node.arguments?.find((argument) => argument.name.value === name);
        return (written && this.sizeOf(written.value)) ?? defaultValue;
      })
      .filter((size) => typeof size === 'number');
    return Math.min(Math.max(1, ...sizes), LARGEST_COUNTED_PAGE);
  }

  private sizeOf(value: ValueNode): number | undefined {
    if (value.kind === Kind.INT) return Number(value.value);
    if (value.kind !== Kind.VARIABLE) return undefined;
    const size = this.variables ? this.variables[value.name.value] : 1;
    return typeof size === 'number' ? size : undefined;
  }
}

function fieldOf(parent: Parent, name: string): Field | undefined {
  if (name === '__schema') return SchemaMetaFieldDef;
  if (name === '__type') return TypeMetaFieldDef;
  return isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[name] : undefined;
}

function weightOf(field: Field | undefined): number {
  const cost = field?.astNode?.directives?.find(({ name }) => name.value === 'cost');
  const weight = cost?.arguments?.[0]?.value;
  return weight?.kind === Kind.INT ? Number(weight.value) : 1;
}
