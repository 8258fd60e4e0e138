import type { ExecutionResult, GraphQLError, OperationDefinitionNode } from 'graphql';
import { isFields, type ReportedError, type Result } from '../calls/result';
import type { PlannedField } from '../plan/answer-plan';
import type { UpstreamRoot } from '../plan/operation-plan';
import { Completion } from './completion';
import { ErrorTree } from './error-tree';
import { codeAlone, isFault, ServiceError } from './errors';
import { rootPath, type Guards, type Loads, type Refusals } from './guards';
import type { Response } from './response';

export type Roots = readonly [UpstreamRoot, ...UpstreamRoot[]];

export interface Surroundings<Context> {
  readonly guards: Guards<Context>;
  readonly refusals: Refusals;
  readonly response: Response;
  /** Runs a query for root fields that are not this upstream's. */
  readonly query: (operation: OperationDefinitionNode) => Promise<ExecutionResult>;
  /** Receives the causes that clients are not told. */
  readonly report: (cause: Error) => void;
}

/** One answer of an upstream on its way into the response: load its facts, then check it. */
export class Answer<Context> {
  private readonly others = new Map<OperationDefinitionNode, ExecutionResult>();
  private hasMisfit = false;

  constructor(
    private readonly roots: Roots,
    private readonly result: Result,
    private readonly surroundings: Surroundings<Context>,
  ) {}

  /** Starts loading all that its objects' guards will need, at every depth together. */
  lookUp(loads: Loads): void {
    for (const { field, key, readsIds, asksOthers } of this.roots) {
      if (readsIds || asksOthers) this.visit(field, this.result.data?.[key], loads);
    }
  }

  /** Gives the root fields that have no answer, since a sibling's null took all the data along. */
  complete(): UpstreamRoot[] {
    const { roots, others } = this;
    const { guards, refusals, response } = this.surroundings;
    const { data, errors: reported } = this.result;
    const keys = roots.map(({ key }) => key);
    const tree = reported.length > 0 ? ErrorTree.of(reported, keys) : undefined;
    // With no path to tell which non-null field has taken the data along, each is asked alone.
    const isAnyOfSeveral = data === null && roots.length > 1 && !roots[0].upstream.isSole;
    if (isAnyOfSeveral && tree?.own.length) return [...roots];
    const [pathless] = tree?.own ?? [];
    const errors: GraphQLError[] = [];
    const answering = { guards, refusals, others, errors, onMisfit: this.onMisfit };
    const unanswered: UpstreamRoot[] = [];

    for (const root of roots) {
      const value = data ? data[root.key] : null;
      const here = tree?.at(root.key);
      const completion = new Completion(answering, root);
      if (here || value != null || (data && !pathless)) {
        response.set(root.key, completion.complete(value, here));
      } else if (!pathless) unanswered.push(root);
      else if (this.passesErrors) response.fail(root);
      else response.set(root.key, completion.blame(pathless));
    }
    if (tree) this.finishErrors(errors, tree.own);
    response.report(errors);
    if (!data && this.isWholeResponse) response.data = data;
    return response.data ? unanswered : [];
  }

  private visit(field: PlannedField, value: unknown, loads: Loads, shape = field.shape): void {
    if (shape.item) {
      if (Array.isArray(value))
        for (const item of value) this.visit(field, item, loads, shape.item);
      return;
    }
    const object = isFields(value) && field.objectFor(value);
    if (!object) return;
    this.surroundings.guards.lookUpObject(object, value, loads);
    if (object.others) this.askOthers(object.others, loads);
    for (const member of object.composites) this.visit(member, value[member.key], loads);
  }

  /** The query root is the same object wherever it turns up, so it is asked once. */
  private askOthers(operation: OperationDefinitionNode, loads: Loads): void {
    if (this.others.has(operation)) return;
    this.others.set(operation, {});
    loads.add(this.surroundings.query(operation).then((got) => this.others.set(operation, got)));
  }

  /** Adds those without a path, restores the service's order, and logs what is held back. */
  private finishErrors(errors: GraphQLError[], pathless: readonly ReportedError[]): void {
    const { errors: reported, data, status } = this.result;
    if (this.passesErrors && pathless.length > 0) {
      const refusal = data === undefined && status >= 400 ? status : undefined;
      const shown = this.isAllAllowed ? pathless : pathless.map(codeAlone);
      for (const error of shown) errors.push(new ServiceError(error, undefined, refusal));
    }
    const positions = new Map(reported.map((error, index) => [error, index]));
    const positionOf = (error: Error): number =>
      (error instanceof ServiceError ? positions.get(error.reported) : undefined) ??
      reported.length;
    errors.sort((a, b) => positionOf(a) - positionOf(b));

    const passed = new Set(errors.map(positionOf));
    const fault = reported.find((error, index) => !passed.has(index) && isFault(error));
    if (fault) this.surroundings.report(new Error(fault.message.slice(0, 1000)));
  }

  /** Whether nothing that the service has read can be something that the caller is denied. */
  private get isAllAllowed(): boolean {
    const { guards } = this.surroundings;
    return this.roots.every(({ key, field, checks, returnedGuards, readsIds }) => {
      const info = guards.infoOf(field, rootPath(key));
      return (
        !readsIds &&
        guards.foreseeAll(returnedGuards, undefined, info) === 'allowed' &&
        checks.every((check) => guards.foresee(check, info.path) === 'allowed')
      );
    });
  }

  private get passesErrors(): boolean {
    return this.roots[0].upstream.config.errors === 'pass';
  }

  private get isWholeResponse(): boolean {
    const { roots } = this.surroundings.guards.operation.plan;
    const asked = roots.filter(
      (root) => root.upstream ?? root.nodes[0]?.name.value !== '__typename',
    );
    return this.passesErrors && this.roots[0].upstream.isSole && this.roots.length === asked.length;
  }

  /** Once, or a long list would flood the log. */
  private readonly onMisfit = (cause: string): void => {
    if (!this.hasMisfit) this.surroundings.report(new Error(cause));
    this.hasMisfit = true;
  };
}
