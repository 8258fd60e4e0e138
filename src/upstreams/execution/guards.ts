import {
  getArgumentValues,
  GraphQLError,
  locatedError,
  responsePathAsArray,
  type FieldNode,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import type { MaybePromise } from '../../directives/options';
import type { FieldPlan, Guard, TypePlan } from '../../directives/plan';
import { denialError } from '../../directives/runtime/denial-error';
import type { FactStore } from '../../directives/runtime/fact-store';
import type { Judge } from '../../directives/runtime/judge';
import { after, isPromiseLike } from '../../directives/runtime/maybe-async';
import { guardsOfSentInputs } from '../../directives/runtime/sent-inputs';
import type { Facts } from '../../policy/facts';
import type { Denial, Verdict } from '../../policy/verdicts';
import type { Fields } from '../calls/result';
import type { PlannedField, PlannedObject } from '../plan/answer-plan';
import type { Variables } from '../plan/assumptions';
import type { OperationPlan, UpstreamRoot } from '../plan/operation-plan';
import type { Check } from '../plan/selections';

export type Path = GraphQLResolveInfo['path'];

/** The loads that are under way. Those that start together go in one batch. */
export type Loads = Set<PromiseLike<unknown>>;

/** A denial that was reached without the object. It is reported if its field is ever reached. */
export interface Refusal {
  readonly guard: Guard;
  readonly facts: Facts;
  readonly verdict: Denial;
}

/** What keeps a field from being sent: a guard, or arguments that no guard could read. */
export type Refusals = ReadonlyMap<Check, Refusal | GraphQLError>;

/** A field's own guards, as the client called it. */
interface Call {
  readonly guards: readonly Guard[];
  readonly args: Fields | undefined;
}

export interface Operation {
  readonly schema: GraphQLSchema;
  readonly plan: OperationPlan;
  readonly variables: Variables;
}

/** Puts a plan's guards to the engine, on one set of facts, as resolver wrappers would. */
export class Guards<Context> {
  private calls: Map<Check, Call | GraphQLError> | undefined;

  constructor(
    private readonly judge: Judge<Context>,
    private readonly store: FactStore<Context>,
    readonly operation: Operation,
  ) {}

  loadCaller(): MaybePromise<void> {
    return this.store.entryFor({ rule: { kind: 'authenticated' } }, undefined).pending;
  }

  /** Starts loading the facts about the arguments of nested fields. The caller has been loaded. */
  lookUpArguments({ key }: UpstreamRoot, checks: readonly Check[], loads: Loads): void {
    for (const check of checks) {
      const call = this.callOf(check, rootPath(key));
      if (call instanceof GraphQLError) continue;
      for (const guard of call.guards) {
        const { pending } = this.judge.entryFor(guard, this.store, undefined, call.args);
        if (pending) loads.add(pending);
      }
    }
  }

  /** Starts loading the facts about an object in the answer. */
  lookUpObject({ lookups }: PlannedObject, value: Fields, loads: Loads): void {
    for (const guard of lookups) {
      const { pending } = this.judge.entryFor(guard, this.store, value, undefined);
      if (pending) loads.add(pending);
    }
  }

  /** Decides a root field, and reports that. */
  rootDenial({ field, key }: UpstreamRoot): MaybePromise<GraphQLError | undefined> {
    if (!field.check) return undefined;
    const info = this.infoOf(field, rootPath(key));
    const call = this.callOf(field.check, info.path);
    if (call instanceof GraphQLError) return at(info, call);
    const { admission } = field.plan;
    const own = admission ? call.guards.slice(1) : call.guards;
    const guards = [...(admission ? [admission] : []), ...field.parent.guards, ...own];
    const denial = this.judge.firstDenial(guards, this.store, undefined, call.args, info, 'field');
    return after(denial, (found) => found && denialError(found, info, info.path));
  }

  /** The nested fields that must not be sent. Their facts have been loaded. */
  refusals(roots: readonly UpstreamRoot[]): Refusals {
    const refusals = new Map<Check, Refusal | GraphQLError>();
    for (const { key, checks } of roots) {
      for (const check of checks) {
        const found = check.isBeforeCall ? this.foresee(check, rootPath(key)) : undefined;
        if (typeof found === 'object') refusals.set(check, found);
      }
    }
    return refusals;
  }

  /** What a field's guards and its type's say without an object: `undecided` if that would matter. */
  foresee(check: Check, path: Path): Refusal | GraphQLError | 'undecided' | 'allowed' {
    const call = this.callOf(check, path);
    if (call instanceof GraphQLError) return call;
    const info = this.info(check.type, check.field, [check.node], path);
    return this.foreseeAll([...check.type.guards, ...call.guards], call.args, info);
  }

  foreseeAll(
    guards: readonly Guard[],
    args: Fields | undefined,
    info: GraphQLResolveInfo,
  ): Refusal | 'undecided' | 'allowed' {
    let outcome: 'undecided' | 'allowed' = 'allowed';
    for (const guard of guards) {
      const entry = this.judge.entryFor(guard, this.store, undefined, args);
      const verdict: Verdict | undefined = entry.pending
        ? undefined
        : this.judge.foresee(guard, entry, info);
      if (!verdict) outcome = 'undecided';
      else if (!verdict.allowed) return { guard, facts: entry.facts, verdict };
    }
    return outcome;
  }

  /** Decides the guards on an object's type, and reports that. `info` is its field's. */
  objectDenial(
    { type }: PlannedObject,
    value: Fields,
    info: GraphQLResolveInfo,
    path: Path,
  ): GraphQLError | undefined {
    const denial = this.judge.firstDenial(
      type.guards,
      this.store,
      value,
      undefined,
      info,
      'object',
    );
    return denial && denialError(loaded(denial), info, path);
  }

  /** The same for an item under `@omitDenied`, whose denial may need no error. */
  itemDenial({ type }: PlannedObject, value: Fields, info: GraphQLResolveInfo): Denial | undefined {
    const denial = this.judge.firstDenial(type.guards, this.store, value, undefined, info, 'item');
    return denial && loaded(denial);
  }

  /** Decides a nested field's own guards, and reports that. */
  fieldDenial(
    field: PlannedField,
    check: Check,
    parent: Fields,
    path: Path,
  ): GraphQLError | undefined {
    const info = this.infoOf(field, path);
    const call = this.callOf(check, path);
    if (call instanceof GraphQLError) return at(info, call);
    const denial = this.judge.firstDenial(
      call.guards,
      this.store,
      parent,
      call.args,
      info,
      'field',
    );
    return denial && denialError(loaded(denial), info, path);
  }

  /** Reports a refusal, now that its field has been reached. */
  refuse(refusal: Refusal | GraphQLError, info: GraphQLResolveInfo): GraphQLError {
    if (refusal instanceof GraphQLError) return at(info, refusal);
    const { guard, facts, verdict } = refusal;
    const denial = this.judge.announce(guard, facts, verdict, this.store, info, 'field');
    return denialError(denial ?? verdict, info, info.path);
  }

  infoOf({ parent, plan, nodes }: PlannedField, path: Path): GraphQLResolveInfo {
    return this.info(parent, plan, nodes, path);
  }

  private callOf(check: Check, path: Path): Call | GraphQLError {
    const known = (this.calls ??= new Map<Check, Call | GraphQLError>()).get(check);
    if (known) return known;
    let call: Call | GraphQLError;
    try {
      call = this.readCall(check, path);
    } catch (error) {
      // graphql-js finds some faults in arguments, such as a null for a default, only as it reads them.
      if (!(error instanceof GraphQLError)) throw error;
      call = error;
    }
    this.calls.set(check, call);
    return call;
  }

  private readCall({ type, field, node }: Check, path: Path): Call {
    const guards = field.admission ? [field.admission, ...field.guards] : field.guards;
    if (guards.length + field.inputGuards.size === 0) return { guards, args: undefined };
    const args = getArgumentValues(field.field, node, this.operation.variables);
    if (field.inputGuards.size === 0) return { guards, args };
    const sent = guardsOfSentInputs(field, args, this.info(type, field, [node], path));
    return { guards: [...guards, ...sent], args };
  }

  private info(
    { type }: TypePlan,
    { field }: FieldPlan,
    fieldNodes: readonly FieldNode[],
    path: Path,
  ): GraphQLResolveInfo {
    const { schema, plan, variables } = this.operation;
    return {
      fieldName: field.name,
      fieldNodes,
      returnType: field.type,
      parentType: type,
      path,
      schema,
      fragments: plan.fragments,
      rootValue: undefined,
      operation: plan.operation,
      variableValues: variables,
    };
  }
}

export function rootPath(key: string): Path {
  return { prev: undefined, key, typename: undefined };
}

function at({ fieldNodes, path }: GraphQLResolveInfo, error: Error): GraphQLError {
  return locatedError(error, fieldNodes, responsePathAsArray(path));
}

function loaded(denial: MaybePromise<Denial | undefined>): Denial {
  if (!denial || isPromiseLike(denial)) throw new Error("A guard's facts were not loaded first.");
  return denial;
}
