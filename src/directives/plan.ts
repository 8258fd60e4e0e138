import type { GraphQLField, GraphQLObjectType } from 'graphql';
import type { Place } from '../errors/problems';
import type { MachineKind } from '../policy/facts';
import type { Rule } from '../policy/rules';

/** Where a guard finds its id. */
export interface IdPath {
  /** `input` is the value that the guard stands on; `default` is the one that its scope supplies. */
  readonly from: 'args' | 'parent' | 'input' | 'default';
  readonly keys: readonly string[];
  /** For `input`: the value that the client sent. */
  readonly value?: unknown;
}

/** One guard directive, checked against the schema and the policy. */
export interface Guard {
  readonly rule: Rule;
  /** Where it stands: `Room`, `Room.code`, `Mutation.rename(badge:)` or `RenameInput.badge`. */
  readonly coordinate: string;
  readonly id?: IdPath;
  readonly via?: string;
  readonly place?: Place;
}

export interface FieldPlan {
  readonly field: GraphQLField<unknown, unknown>;
  /** Its own guards and those of the same field on its interfaces. */
  readonly guards: readonly Guard[];
  /** Guards that apply only when the client sends a value, by argument name or `Input.field`. */
  readonly inputGuards: ReadonlyMap<string, readonly Guard[]>;
  /** The kinds of machine caller that it admits. */
  readonly admits: readonly MachineKind[];
  /** On a root field that is not public: keeps out the machine callers that it does not admit. */
  readonly admission?: Guard;
  /** With `@omitDenied`: whether its items are dropped for their own sake, or also for their node's. */
  readonly omits?: 'items' | 'edges';
}

export interface TypePlan {
  readonly type: GraphQLObjectType;
  /** Its own guards and those of its interfaces. */
  readonly guards: readonly Guard[];
  readonly guardedByParent: boolean;
  readonly fields: ReadonlyMap<string, FieldPlan>;
}

/** Every guard of a schema, by the object type that it applies to. */
export class Plan {
  private readonly byName: ReadonlyMap<string, TypePlan>;

  constructor(readonly types: readonly TypePlan[]) {
    this.byName = new Map(types.map((plan) => [plan.type.name, plan]));
  }

  /** A type that the plan does not know, such as one merged in later, has no guards. */
  of(type: GraphQLObjectType): TypePlan {
    const plan = this.byName.get(type.name);
    return plan ?? { type, guards: [], guardedByParent: false, fields: new Map() };
  }
}
