import {
  assertCompositeType,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isObjectType,
  isUnionType,
  Kind,
  OperationTypeNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type InlineFragmentNode,
  type SelectionSetNode,
} from 'graphql';
import { objectTypesOf } from '../../directives/object-types';
import type { Guard, TypePlan } from '../../directives/plan';
import { ownName, type Upstream } from '../upstream';
import { ArgumentPrinter } from './argument-printer';
import type { Assumptions, Variables } from './assumptions';
import { withEdgeNodes } from './edge-nodes';
import { idSelectionsOf, type GatewaySchema } from './gateway-schema';
import { TYPE_ALIAS } from './reserved-aliases';
import {
  guardsOn,
  type Check,
  type Field,
  type Fragment,
  type SelectionSet,
  type Text,
} from './selections';

export interface Source {
  readonly gateway: GatewaySchema;
  readonly operation: OperationTypeNode;
  readonly fragments: Readonly<Record<string, FragmentDefinitionNode>>;
  readonly variables: Variables;
  readonly assumptions: Assumptions;
}

/** What a verdict rests on beside the field itself. A fragment is compiled once for each. */
interface Position {
  readonly isBeforeCall: boolean;
  readonly admitsAgents: boolean;
}

/** Compiles what one operation selects from one upstream, in time linear in its document. */
export class Compiler {
  /** How many fields and checks it has made. */
  size = 0;
  /** Whether it has met a guard that reads its id from the answer. */
  readsIds = false;
  /** The guards on the types that its fields can return. */
  readonly returnedGuards = new Set<Guard>();
  /** Whether it has met a field that is not this upstream's. */
  asksOthers = false;

  private readonly namedSets = new Map<string, SelectionSet>();
  private readonly typeChecks = new Map<string, Check>();

  constructor(
    private readonly source: Source,
    private readonly upstream: Upstream,
  ) {}

  rootField(node: FieldNode, root: GraphQLObjectType): Field {
    const { gateway, operation } = this.source;
    const admits = gateway.guardsOf(root).fields.get(node.name.value)?.admits ?? [];
    return this.field(node, root, {
      // Each event is decided on the facts of its own moment.
      isBeforeCall: operation !== OperationTypeNode.SUBSCRIPTION,
      admitsAgents: admits.includes('agent'),
    });
  }

  private field(node: FieldNode, parent: GraphQLCompositeType, position: Position): Field {
    const name = node.name.value;
    const common = {
      kind: 'field',
      id: this.size++,
      key: node.alias?.value ?? name,
      node,
    } as const;
    const definition = isUnionType(parent) ? undefined : parent.getFields()[name];
    if (!definition || this.belongsElsewhere(parent, name)) {
      this.asksOthers ||= name !== '__typename';
      return { ...common, call: undefined, checks: new Map(), below: undefined };
    }

    const checks = new Map<string, Check>();
    const parents = this.typesOf(parent);
    for (const type of parents) {
      const check = this.check(type, node, position);
      if (check) checks.set(type.type.name, check);
    }
    const own = this.upstream.ownNames.get(`${parent.name}.${name}`) ?? name;
    // An interface's defaults need not be those of the object's own field.
    const spellsDefaults = isObjectType(parent) && (this.isRoot(parent) || readsArguments(checks));
    const call = this.print(
      (printer) =>
        (common.key === own ? own : `${common.key}: ${own}`) +
        printer.arguments(node.arguments, spellsDefaults ? definition.args : []) +
        printer.directives(node.directives),
    );
    const type = getNamedType(definition.type);
    const below =
      node.selectionSet && isCompositeType(type)
        ? this.objectSet(
            withEdgeNodes(this.source.gateway, parents, name, node.selectionSet),
            type,
            position,
          )
        : undefined;
    return { ...common, call, checks, below };
  }

  private check(type: TypePlan, node: FieldNode, position: Position): Check | undefined {
    const field = type.fields.get(node.name.value);
    if (!field) return undefined;
    const make = (): Check => {
      return { id: this.size++, type, field, node, isBeforeCall: position.isBeforeCall };
    };
    if (field.admission || field.guards.length + field.inputGuards.size > 0) return make();
    if (type.guards.length === 0) return undefined;

    // All the fields that meet only their type's guards share one verdict.
    const key = keyOf(type.type.name, position);
    const shared = this.typeChecks.get(key) ?? make();
    this.typeChecks.set(key, shared);
    return shared;
  }

  /** A field's selections, and what is needed to decide the guards on its object's type. */
  private objectSet(
    node: SelectionSetNode,
    type: GraphQLCompositeType,
    position: Position,
  ): SelectionSet {
    const set = this.set(node, type, position);
    const objects = this.typesOf(type);
    for (const { guards } of objects) for (const guard of guards) this.returnedGuards.add(guard);
    const additions = [
      ...(isAbstractType(type) ? [`${TYPE_ALIAS}: __typename`] : []),
      ...objects.flatMap((object) => this.idsOf(object, object.guards, type)),
      ...set.additions,
    ];
    return { ...set, additions };
  }

  private set(node: SelectionSetNode, type: GraphQLCompositeType, above: Position): SelectionSet {
    const { assumptions, variables } = this.source;
    const position = this.positionIn(type, above);
    const selections = node.selections
      .filter((selection) => assumptions.includes(selection, variables))
      .map((selection) =>
        selection.kind === Kind.FIELD
          ? this.field(selection, type, position)
          : this.fragment(selection, type, position),
      );
    const additions = selections
      .flatMap((selection) => (selection.kind === 'field' ? [...selection.checks.values()] : []))
      .flatMap(({ type: object, field }) => this.idsOf(object, guardsOn(field), type));
    return { type, selections, additions };
  }

  private fragment(
    node: FragmentSpreadNode | InlineFragmentNode,
    parent: GraphQLCompositeType,
    position: Position,
  ): Fragment {
    const { gateway, fragments } = this.source;
    const compile = (body: InlineFragmentNode | FragmentDefinitionNode): SelectionSet => {
      const type = body.typeCondition && gateway.schema.getType(body.typeCondition.name.value);
      return this.set(body.selectionSet, assertCompositeType(type ?? parent), position);
    };
    const directives = this.print((printer) => printer.directives(node.directives));
    if (node.kind === Kind.INLINE_FRAGMENT) {
      return { kind: 'fragment', isNamed: false, directives, set: compile(node) };
    }

    const definition = fragments[node.name.value];
    if (!definition) throw new Error(`The fragment "${node.name.value}" was not validated.`);
    const key = keyOf(node.name.value, position);
    const set = this.namedSets.get(key) ?? {
      ...compile(definition),
      directives: this.print((printer) => printer.directives(definition.directives)),
    };
    this.namedSets.set(key, set);
    return { kind: 'fragment', isNamed: true, directives, set };
  }

  /** The query root under a payload is read after the write. A write is decided first, anywhere. */
  private positionIn(type: GraphQLCompositeType, above: Position): Position {
    const { gateway, operation } = this.source;
    if (type === gateway.schema.getMutationType()) return { ...above, isBeforeCall: true };
    const followsWrite =
      operation === OperationTypeNode.MUTATION && type === gateway.schema.getQueryType();
    return followsWrite ? { ...above, isBeforeCall: false } : above;
  }

  private idsOf({ type }: TypePlan, guards: readonly Guard[], on: GraphQLCompositeType): string[] {
    const ids = idSelectionsOf(guards);
    this.readsIds ||= ids.length > 0;
    if (type === on || ids.length === 0) return ids;
    return [`... on ${ownName(this.upstream, type.name)} { ${ids.join(' ')} }`];
  }

  /** A field that returns the query root leads to Usher's own fields and other upstreams' too. */
  private belongsElsewhere(parent: GraphQLCompositeType, name: string): boolean {
    const { rootFields, origins } = this.upstream;
    return !(this.isRoot(parent)
      ? rootFields.has(`${parent.name}.${name}`)
      : origins.has(parent.name));
  }

  private isRoot(type: GraphQLCompositeType): boolean {
    const { schema } = this.source.gateway;
    return Object.values(OperationTypeNode).some((kind) => schema.getRootType(kind) === type);
  }

  private typesOf(type: GraphQLCompositeType): TypePlan[] {
    const { gateway } = this.source;
    return objectTypesOf(gateway.schema, type).map((object) => gateway.guardsOf(object));
  }

  private print(write: (printer: ArgumentPrinter) => string): Text {
    const { assumptions, variables } = this.source;
    const printer = new ArgumentPrinter((name) => assumptions.isSet(name, variables));
    return { text: write(printer), variables: printer.variables };
  }
}

function keyOf(name: string, { isBeforeCall, admitsAgents }: Position): string {
  return `${name} ${isBeforeCall} ${admitsAgents}`;
}

function readsArguments(checks: ReadonlyMap<string, Check>): boolean {
  return [...checks.values()].some(
    ({ field }) => field.inputGuards.size > 0 || field.guards.some(({ id }) => id?.from === 'args'),
  );
}
