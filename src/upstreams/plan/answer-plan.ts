import {
  getNamedType,
  isObjectType,
  Kind,
  OperationTypeNode,
  type FieldNode,
  type GraphQLObjectType,
  type OperationDefinitionNode,
} from 'graphql';
import { objectTypesOf } from '../../directives/object-types';
import type { FieldPlan, Guard, TypePlan } from '../../directives/plan';
import type { Fields } from '../calls/result';
import type { Upstream } from '../upstream';
import type { GatewaySchema } from './gateway-schema';
import { nodeAlias, TYPE_ALIAS } from './reserved-aliases';
import { guardsOn, type Check, type Field, type SelectionSet } from './selections';
import { shapeOf, type Shape } from './shapes';

/** What the client selected from an object of one type, merged by response key. */
export interface PlannedObject {
  readonly type: TypePlan;
  readonly fields: readonly (PlannedField | OtherField)[];
  /** Those of the fields that hold objects. */
  readonly composites: readonly PlannedField[];
  /** On an edge under `@omitDenied`: its node, as Usher selected it. It is not among `fields`. */
  readonly node: PlannedField | undefined;
  /** The guards here whose facts can be loaded once the object's ids are known. */
  readonly lookups: readonly Guard[];
  /** On the query root: a query for the fields that are not this upstream's. */
  readonly others: OperationDefinitionNode | undefined;
}

/** A field that is not in the answer: `__typename`, or one of `others`. */
export interface OtherField {
  readonly kind: 'typename' | 'other';
  readonly key: string;
}

/** One key of the answer. */
export class PlannedField {
  readonly kind = 'fetched';
  readonly key: string;
  readonly nodes: readonly [FieldNode, ...FieldNode[]];
  readonly shape: Shape;
  readonly check: Check | undefined;
  /** Whether it has guards beyond its type's. */
  readonly isGuarded: boolean;
  readonly isComposite: boolean;

  private readonly objectType: GraphQLObjectType | undefined;
  private readonly objects = new Map<unknown, PlannedObject | undefined>();

  constructor(
    private readonly answers: AnswerPlan,
    readonly parent: TypePlan,
    readonly plan: FieldPlan,
    readonly sources: readonly [Field, ...Field[]],
  ) {
    const [first, ...rest] = sources;
    const { type } = parent.type.getFields()[plan.field.name] ?? plan.field;
    const named = getNamedType(type);
    this.key = first.key;
    this.nodes = [first.node, ...rest.map(({ node }) => node)];
    this.shape = shapeOf(type);
    this.check = first.checks.get(parent.type.name);
    this.isGuarded = !!plan.admission || plan.guards.length + plan.inputGuards.size > 0;
    this.isComposite = first.below !== undefined;
    this.objectType = isObjectType(named) ? named : undefined;
  }

  /** Undefined if the object names no type that this field can return. */
  objectFor(value: Fields): PlannedObject | undefined {
    const name = this.objectType ? '' : value[TYPE_ALIAS];
    const known = this.objects.get(name);
    if (known) return known;

    const type = this.objectType ?? this.answers.typeNamed(name, this);
    const object = type && this.answers.object(this.sources, type);
    if (object) this.objects.set(name, object);
    return object;
  }
}

/**
 * How to check one upstream's answers to one operation. It grows as types turn up in them: planned
 * in advance, each level of interfaces would multiply the one above.
 */
export class AnswerPlan {
  /** How many fields it has planned so far. */
  size = 0;

  private readonly objects = new Map<string, PlannedObject>();

  constructor(
    private readonly gateway: GatewaySchema,
    private readonly upstream: Upstream,
    private readonly operation: OperationDefinitionNode,
  ) {}

  field(type: GraphQLObjectType, sources: readonly [Field, ...Field[]]): PlannedField | OtherField {
    this.size++;
    const [{ key, node, call }] = sources;
    const parent = this.gateway.guardsOf(type);
    const plan = parent.fields.get(node.name.value);
    if (call && plan) return new PlannedField(this, parent, plan, sources);
    return { kind: node.name.value === '__typename' ? 'typename' : 'other', key };
  }

  object(sources: readonly Field[], type: GraphQLObjectType): PlannedObject {
    const key = `${type.name} ${sources.map(({ id }) => id).join()}`;
    const object = this.objects.get(key) ?? this.planObject(sources, type);
    this.objects.set(key, object);
    return object;
  }

  /** Every kind of object that a field might have returned. */
  possibleObjects({ shape, sources }: PlannedField): PlannedObject[] {
    return objectTypesOf(this.gateway.schema, shape.type).map((type) => this.object(sources, type));
  }

  typeNamed(ownName: unknown, { shape }: PlannedField): GraphQLObjectType | undefined {
    if (typeof ownName !== 'string') return undefined;
    const name = this.upstream.exposedNames.get(ownName) ?? ownName;
    return objectTypesOf(this.gateway.schema, shape.type).find((type) => type.name === name);
  }

  private planObject(sources: readonly Field[], type: GraphQLObjectType): PlannedObject {
    const groups = this.collect(sources, type);
    const fields = [...groups.values()].map((group) => this.field(type, group));
    const plan = this.gateway.guardsOf(type);
    const fetched = fields.filter((field) => field.kind === 'fetched');
    const guards = fetched.flatMap((field) => guardsOn(field.plan));
    const lookups = [...new Set([...plan.guards, ...guards])].filter(isLookup);
    const others = fields
      .flatMap(({ kind, key }) => (kind === 'other' && groups.get(key)) || [])
      .map(({ node }) => node);
    const composites = fetched.filter(({ isComposite }) => isComposite);
    const node = composites.find(({ key }) => key === nodeAlias(type.name));
    const shown = fields.filter((field) => field !== node);
    return { type: plan, fields: shown, composites, node, lookups, others: this.queryFor(others) };
  }

  private queryFor(selections: readonly FieldNode[]): OperationDefinitionNode | undefined {
    if (selections.length === 0) return undefined;
    const selectionSet = { kind: Kind.SELECTION_SET, selections } as const;
    return { ...this.operation, operation: OperationTypeNode.QUERY, directives: [], selectionSet };
  }

  private collect(
    sources: readonly Field[],
    type: GraphQLObjectType,
  ): Map<string, [Field, ...Field[]]> {
    const groups = new Map<string, [Field, ...Field[]]>();
    const visited = new Set<SelectionSet>();
    const visit = (set: SelectionSet): void => {
      if (visited.has(set) || !this.gateway.covers(set.type.name, type)) return;
      visited.add(set);
      for (const selection of set.selections) {
        if (selection.kind === 'fragment') visit(selection.set);
        else if (!groups.get(selection.key)?.push(selection))
          groups.set(selection.key, [selection]);
      }
    };
    for (const { below } of sources) if (below) visit(below);
    return groups;
  }
}

/** Whether a guard needs facts about an id that only the answer holds. */
function isLookup({ rule, id }: Guard): boolean {
  return rule.kind === 'scope' && id?.from === 'parent';
}
