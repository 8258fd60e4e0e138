import type { ExecutionResult, OperationDefinitionNode } from 'graphql';
import type { FactStore } from '../../directives/runtime/fact-store';
import type { Runtime } from '../../directives/runtime/field-guard';
import type { UsherError } from '../../errors/usher-error';
import type { Forwarding } from '../callers';
import type { Fields, Request, Result } from '../calls/result';
import { CallError, type Call } from '../calls/service';
import type { Variables } from '../plan/assumptions';
import type { UpstreamRoot } from '../plan/operation-plan';
import type { Check } from '../plan/selections';
import { Answer, type Roots } from './answer';
import { unavailable } from './errors';
import { Guards, type Loads, type Operation, type Refusals } from './guards';
import type { Host } from './host';
import type { Response } from './response';

/** One run of a plan. */
export interface Run<Context> extends Operation {
  readonly runtime: Runtime<Context>;
  readonly host: Host<Context>;
  /** The variables as upstreams get them. */
  readonly outgoing: Variables;
  /** Runs another query, with the same variables and the same caller. */
  readonly query: (operation: OperationDefinitionNode) => Promise<ExecutionResult>;
}

/** The steps between one upstream and one caller: decide, send what is allowed, check the answer. */
export class Exchange<Context extends Forwarding> {
  guards: Guards<Context>;
  private refusals: Refusals = new Map();
  private hasNewFacts = false;

  constructor(
    private readonly run: Run<Context>,
    private readonly store: FactStore<Context>,
  ) {
    this.guards = new Guards(run.runtime.judge, store, run);
  }

  /** Gives the root fields that may be sent. Their facts and those below them load in one batch. */
  async decide(roots: readonly UpstreamRoot[], response: Response): Promise<UpstreamRoot[]> {
    await this.guards.loadCaller();
    const [denials] = await Promise.all([
      Promise.all(roots.map(async (root) => this.guards.rootDenial(root))),
      this.decideNested(roots),
    ]);
    return roots.filter((root, index) => {
      const denial = denials[index];
      if (denial) response.fail(root, denial);
      return !denial;
    });
  }

  /** Finds the nested fields that must not be sent. The caller has been loaded. */
  async decideNested(roots: readonly UpstreamRoot[]): Promise<void> {
    const loads = this.lookUpArguments(roots, ({ isBeforeCall }) => isBeforeCall);
    if (loads.size > 0) await Promise.all(loads);
    this.refusals = this.guards.refusals(roots);
  }

  /** Without a result, each of the fields has failed. */
  async send(roots: Roots, response: Response, isMutation = false): Promise<Result | undefined> {
    try {
      return await roots[0].upstream.service.send(this.request(roots), this.call(isMutation));
    } catch (cause) {
      const error = cause instanceof CallError ? this.report(cause, roots[0]) : cause;
      for (const root of roots) response.fail(root, error);
      return undefined;
    }
  }

  listen(root: UpstreamRoot): Promise<AsyncIterable<Result | CallError>> {
    return root.upstream.service.listen(this.request([root]), this.call(false));
  }

  /** Drops all facts, after a write and for each event. */
  renew(store: FactStore<Context>): void {
    this.guards = new Guards(this.run.runtime.judge, store, this.run);
    this.hasNewFacts = true;
  }

  /** Puts an answer into the response. Gives the root fields that it left unanswered. */
  async check(roots: Roots, result: Result, response: Response): Promise<UpstreamRoot[]> {
    const { guards, refusals, hasNewFacts } = this;
    const report = (cause: Error): unknown => this.report(cause, roots[0]);
    const { query } = this.run;
    const answer = new Answer(roots, result, { guards, refusals, response, query, report });

    if (hasNewFacts) await guards.loadCaller();
    const loads: Loads = hasNewFacts ? this.lookUpArguments(roots, () => true) : new Set();
    answer.lookUp(loads);
    if (loads.size > 0) await Promise.all(loads);
    return answer.complete();
  }

  /** Logs why a call failed, and gives what the client is told. */
  report(cause: Error, { upstream }: UpstreamRoot): UsherError {
    this.run.host.onError(cause, upstream);
    return unavailable();
  }

  private lookUpArguments(roots: readonly UpstreamRoot[], isDue: (check: Check) => boolean): Loads {
    const loads: Loads = new Set();
    for (const root of roots) this.guards.lookUpArguments(root, root.checks.filter(isDue), loads);
    return loads;
  }

  private request(roots: Roots): Request {
    const { plan, outgoing } = this.run;
    const { text: query, variables: names } = plan.documentFor(roots, this.refusals);
    const variables: Fields = {};
    for (const name of names) variables[name] = outgoing[name];
    return { query, variables, operationName: plan.operation.name?.value };
  }

  private call(isMutation: boolean): Call {
    const { context, actor } = this.store;
    const sign: Call['sign'] = (audience) => this.run.host.sign(context, audience, actor);
    return { sign, client: context.caller, isMutation };
  }
}
