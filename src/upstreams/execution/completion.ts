import {
  GraphQLError,
  locatedError,
  responsePathAsArray,
  type ExecutionResult,
  type OperationDefinitionNode,
} from 'graphql';
import { isOmissible } from '../../directives/omission';
import { denialError } from '../../directives/runtime/denial-error';
import { isFields, type Fields, type ReportedError } from '../calls/result';
import type { OtherField, PlannedField, PlannedObject } from '../plan/answer-plan';
import type { UpstreamRoot } from '../plan/operation-plan';
import type { Shape } from '../plan/shapes';
import { Disclosure, type Place } from './disclosure';
import type { ErrorTree } from './error-tree';
import { ServiceError, unavailable } from './errors';
import { rootPath, type Guards, type Path, type Refusals } from './guards';
import { denialOfItem } from './item-denial';

/** A null in a non-null place, on its way up to the nearest nullable one. */
export const FAILED = Symbol('failed');

export interface Answering<Context> {
  readonly guards: Guards<Context>;
  readonly refusals: Refusals;
  /** The results of the queries for what the upstream was not asked. */
  readonly others: ReadonlyMap<OperationDefinitionNode, ExecutionResult>;
  readonly errors: GraphQLError[];
  readonly onMisfit: (cause: string) => void;
}

/**
 * Builds a root field's value from an upstream's answer, as graphql-js would from resolvers. Only
 * what the client selected is copied, and only after its guards have passed. It never waits.
 */
export class Completion<Context> {
  constructor(
    private readonly answering: Answering<Context>,
    private readonly root: UpstreamRoot,
  ) {}

  /** The root field's own guards have passed before the call. */
  complete(value: unknown, reported: ErrorTree | undefined): unknown {
    const { field, key } = this.root;
    return this.value(field, field.shape, value, rootPath(key), rootPath(key), reported);
  }

  /** For `errors: mask`, an error without a path stands in the place of each null root field. */
  blame(error: ReportedError): unknown {
    const { field, key } = this.root;
    const place = { field, shape: field.shape, path: rootPath(key) };
    return this.fail(field.shape, this.disclosure.mask({ ...error, path: undefined }, place));
  }

  private value(
    field: PlannedField,
    shape: Shape,
    value: unknown,
    fieldPath: Path,
    path: Path,
    reported: ErrorTree | undefined,
  ): unknown {
    if (value == null && reported) {
      this.report(this.disclose(reported.all, { field, shape, path }));
      return this.fail(shape);
    }
    if (value === null && !shape.isNonNull) return null;
    if (value == null) return this.misfit({ field, shape, path });

    let completed: unknown;
    if (shape.accept) completed = shape.accept(value);
    else if (shape.item) completed = this.list(field, shape.item, value, fieldPath, path, reported);
    else completed = this.object(field, value, fieldPath, path, reported);

    if (completed === undefined) return this.misfit({ field, shape, path });
    if (completed === FAILED) return this.fail(shape);
    if (reported && this.passesErrors) this.passBeside(reported, { field, shape, path });
    return completed;
  }

  private list(
    field: PlannedField,
    shape: Shape,
    items: unknown,
    fieldPath: Path,
    prev: Path,
    reported: ErrorTree | undefined,
  ): unknown {
    if (!Array.isArray(items)) return undefined;
    if (field.plan.omits && !shape.item) {
      return this.listWithoutDenied(field, shape, items, fieldPath, prev, reported);
    }
    const completed: unknown[] = [];
    for (let key = 0; key < items.length; key++) {
      const path = { prev, key, typename: undefined };
      const item = this.value(field, shape, items[key], fieldPath, path, reported?.at(key));
      if (item === FAILED) return FAILED;
      completed.push(item);
    }
    return completed;
  }

  /** A list with `@omitDenied`. The errors inside a dropped item are never reached. */
  private listWithoutDenied(
    field: PlannedField,
    shape: Shape,
    items: readonly unknown[],
    fieldPath: Path,
    prev: Path,
    reported: ErrorTree | undefined,
  ): unknown {
    const { guards, errors } = this.answering;
    const info = guards.infoOf(field, fieldPath);
    const depth = responsePathAsArray(prev).length;
    const completed: unknown[] = [];
    for (const [index, value] of items.entries()) {
      const here = reported?.at(index);
      const denial = denialOfItem(value, field, guards, info, here);
      if (typeof denial === 'object' && isOmissible(denial)) continue;

      const path = { prev, key: completed.length, typename: undefined };
      const earlier = errors.length;
      let item: unknown;
      if (!denial) item = this.value(field, shape, value, fieldPath, path, here);
      else if (denial !== 'undecided') item = this.fail(shape, denialError(denial, info, path));
      // An edge without a usable node fails as a whole: by the service's error, or as a misfit.
      else item = this.value(field, shape, here ? null : undefined, fieldPath, path, here);

      for (let at = earlier; index !== path.key && at < errors.length; at++) {
        const error = errors[at];
        if (error instanceof ServiceError) errors[at] = error.renumbered(depth, path.key);
      }
      if (item === FAILED) return FAILED;
      completed.push(item);
    }
    return completed;
  }

  private object(
    field: PlannedField,
    value: unknown,
    fieldPath: Path,
    path: Path,
    reported: ErrorTree | undefined,
  ): unknown {
    if (!isFields(value)) return undefined;
    const object = field.objectFor(value);
    if (!object) return undefined;

    const { guards, errors } = this.answering;
    // The items of a list with `@omitDenied` have been decided already.
    if (object.type.guards.length > 0 && !field.plan.omits) {
      const denial = guards.objectDenial(object, value, guards.infoOf(field, fieldPath), path);
      if (denial) return (errors.push(denial), FAILED);
    }
    const completed: Fields = {};
    for (const member of object.fields) {
      const result =
        member.kind === 'fetched'
          ? this.field(member, value, path, reported?.at(member.key))
          : this.other(member, object, path);
      if (result === FAILED) return FAILED;
      completed[member.key] = result;
    }
    return completed;
  }

  private field(
    field: PlannedField,
    parent: Fields,
    prev: Path,
    reported: ErrorTree | undefined,
  ): unknown {
    const { guards, refusals } = this.answering;
    const { key, shape, check } = field;
    const value = parent[key];
    const refusal = refusals.size > 0 && check ? refusals.get(check) : undefined;
    // Most fields of a large answer are leaves with no guard of their own, and need no path.
    if (shape.accept && !field.isGuarded && !refusal && !reported && value != null) {
      const accepted = shape.accept(value);
      if (accepted !== undefined) return accepted;
    }

    const path = { prev, key, typename: field.parent.type.name };
    const denial =
      (check && field.isGuarded ? guards.fieldDenial(field, check, parent, path) : undefined) ??
      // A write may have changed the verdict, but the field was not sent.
      (refusal && guards.refuse(refusal, guards.infoOf(field, path)));
    return denial
      ? this.fail(shape, denial)
      : this.value(field, shape, value, path, path, reported);
  }

  private other({ kind, key }: OtherField, object: PlannedObject, path: Path): unknown {
    if (kind === 'typename') return object.type.type.name;
    const { data, errors = [] } = (object.others && this.answering.others.get(object.others)) ?? {};
    const own = errors.filter((error) => !data || error.path?.[0] === key);
    this.report(own.map((error) => movedUnder(path, error)));
    return data ? data[key] : FAILED;
  }

  /** Some services report an error, and still give a value in its place. */
  private passBeside({ own, all }: ErrorTree, place: Place): void {
    const { accept, item } = place.shape;
    const passed = item
      ? this.disclosure.pass(own, place)
      : (accept ? all : own).map((error) => new ServiceError(error, place.field.nodes));
    this.report(passed);
  }

  private disclose(errors: readonly ReportedError[], place: Place): GraphQLError[] {
    if (this.passesErrors) return this.disclosure.pass(errors, place);
    return errors.slice(0, 1).map((error) => this.disclosure.mask(error, place));
  }

  private misfit({ field, shape, path }: Place): unknown {
    const name = `${field.parent.type.name}.${field.plan.field.name}`;
    this.answering.onMisfit(`Its value for ${name} is no ${String(shape.type)}.`);
    return this.fail(shape, locatedError(unavailable(), field.nodes, responsePathAsArray(path)));
  }

  private report(errors: readonly GraphQLError[]): void {
    for (const error of errors) this.answering.errors.push(error);
  }

  private fail({ isNonNull }: Shape, error?: GraphQLError): unknown {
    if (error) this.answering.errors.push(error);
    return isNonNull ? FAILED : null;
  }

  private get passesErrors(): boolean {
    return this.root.upstream.config.errors === 'pass';
  }

  private get disclosure(): Disclosure<Context> {
    return new Disclosure(this.answering.guards, this.root.answers);
  }
}

function movedUnder(parent: Path, error: GraphQLError): GraphQLError {
  const path = [...responsePathAsArray(parent), ...(error.path ?? [])];
  const { message, nodes, originalError, extensions } = error;
  return error instanceof ServiceError
    ? new ServiceError({ ...error.reported, path }, nodes)
    : new GraphQLError(message, { nodes, path, originalError, extensions });
}
