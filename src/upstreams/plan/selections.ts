import type { FieldNode, GraphQLCompositeType } from 'graphql';
import type { FieldPlan, Guard, TypePlan } from '../../directives/plan';

// A client's selections, compiled: without what is skipped, with their guards, and with the text
// that asks the service for each.

/** The guards that a selected field meets on one type of object. */
export interface Check {
  /** Tells it from the other checks of its plan. */
  readonly id: number;
  readonly type: TypePlan;
  readonly field: FieldPlan;
  readonly node: FieldNode;
  /** Whether a refusal keeps the field from being sent. A verdict that can still change does not. */
  readonly isBeforeCall: boolean;
}

/** Part of the document for the service. */
export interface Text {
  readonly text: string;
  readonly variables: readonly string[];
}

export interface Field {
  readonly kind: 'field';
  readonly id: number;
  readonly key: string;
  readonly node: FieldNode;
  /** `alias: name(arguments)`. It has none if it is not this service's to answer. */
  readonly call: Text | undefined;
  /** By the name of each guarded type that it may stand on. */
  readonly checks: ReadonlyMap<string, Check>;
  readonly below: SelectionSet | undefined;
}

export interface Fragment {
  readonly kind: 'fragment';
  /** Whether the client named it. Every spread of it then shares `set`. */
  readonly isNamed: boolean;
  readonly directives: Text;
  readonly set: SelectionSet;
}

export interface SelectionSet {
  readonly type: GraphQLCompositeType;
  readonly selections: readonly (Field | Fragment)[];
  /** What Usher selects for itself: the object's type, and the ids that guards read. */
  readonly additions: readonly string[];
  /** For a named fragment: those on its definition. */
  readonly directives?: Text;
}

/** A field's own guards, including those on inputs that the client may not have sent. */
export function guardsOn({ guards, inputGuards }: FieldPlan): Guard[] {
  return [guards, ...inputGuards.values()].flat();
}

/** The fields below some others, at any depth, each once. */
export function fieldsBelow(fields: readonly Field[]): Field[] {
  const found: Field[] = [];
  // A Set's iterator also visits what is added meanwhile.
  const sets = new Set(fields.map(({ below }) => below));
  for (const set of sets) {
    for (const selection of set?.selections ?? []) {
      if (selection.kind === 'field') found.push(selection);
      sets.add(selection.kind === 'field' ? selection.below : selection.set);
    }
  }
  return found;
}
