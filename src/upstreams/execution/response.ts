import { locatedError, type ExecutionResult, type GraphQLError } from 'graphql';
import type { Fields } from '../calls/result';
import type { OperationPlan, UpstreamRoot } from '../plan/operation-plan';
import { FAILED } from './completion';

/** An operation's result, as its root fields are answered in any order. */
export class Response {
  readonly errors: GraphQLError[] = [];
  /** Null once a non-null root field has failed; undefined if the service refused the request. */
  data: Fields | null | undefined = {};

  constructor({ roots }: OperationPlan) {
    for (const { key } of roots) this.set(key, null);
  }

  set(key: string, value: unknown): void {
    if (value === FAILED) this.data = null;
    else if (this.data) this.data[key] = value;
  }

  /** Leaves a root field null. */
  fail({ field, key }: UpstreamRoot, error?: unknown): void {
    if (error !== undefined) this.errors.push(locatedError(error, field.nodes, [key]));
    this.set(key, field.shape.isNonNull ? FAILED : null);
  }

  /** One by one, since there can be more than a call takes arguments. */
  report(errors: readonly GraphQLError[]): void {
    for (const error of errors) this.errors.push(error);
  }

  add({ data, errors = [] }: ExecutionResult): void {
    this.report(errors);
    if (!data) this.data &&= null;
    for (const [key, value] of Object.entries(data ?? {})) this.set(key, value);
  }

  get result(): ExecutionResult {
    const { data, errors } = this;
    if (errors.length === 0) return { data };
    return data === undefined ? { errors } : { errors, data };
  }
}
