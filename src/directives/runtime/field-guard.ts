import { isAsyncIterable } from '@graphql-tools/utils';
import { getArgumentValues, type GraphQLFieldResolver, type GraphQLResolveInfo } from 'graphql';
import type { Denial } from '../../policy/verdicts';
import type { Decision, Hooks, MaybePromise } from '../options';
import type { FieldPlan, Guard, TypePlan } from '../plan';
import { denialError } from './denial-error';
import type { Executions } from './executions';
import type { FactStore } from './fact-store';
import { Delivery, GuardedStream } from './guarded-stream';
import { scopeIdOf, type Judge, type SoleGuard } from './judge';
import { after, isPromiseLike } from './maybe-async';
import type { Screen } from './screen';
import { isOnlyRootField } from './selections';
import { guardsOfSentInputs } from './sent-inputs';
import { Watcher } from './watcher';

type Args = Record<string, unknown>;
type Resolver<Context> = GraphQLFieldResolver<unknown, Context, Args>;

export interface Runtime<Context> {
  readonly judge: Judge<Context>;
  readonly executions: Executions<Context>;
  readonly hooks: Hooks<Context>;
}

/** Wraps the resolvers of one field. What can be worked out at start-up is worked out here. */
export class FieldGuard<Context> {
  private readonly allGuards: readonly Guard[];
  private readonly hasInputGuards: boolean;
  /** Whether a screen may have decided some of its guards already. */
  private readonly isScreenable: boolean;
  private readonly sole: SoleGuard | undefined;

  constructor(
    private readonly runtime: Runtime<Context>,
    private readonly type: TypePlan,
    private readonly plan: FieldPlan,
    private readonly screen: Screen<Context> | undefined,
  ) {
    this.allGuards = [...(plan.admission ? [plan.admission] : []), ...type.guards, ...plan.guards];
    this.hasInputGuards = plan.inputGuards.size > 0;
    this.isScreenable = type.guards.length > 0 && plan.admission === undefined;
    const [guard, ...others] = plan.guards;
    if (guard && others.length === 0 && this.isPlain) {
      this.sole = { guard, demand: runtime.judge.demands.of(guard) };
    }
  }

  private get isOpen(): boolean {
    return this.allGuards.length === 0 && !this.hasInputGuards;
  }

  /** Whether its guards are the same for every caller and every query. */
  private get isPlain(): boolean {
    return this.plan.admission === undefined && !this.hasInputGuards;
  }

  read(resolve: Resolver<Context>): Resolver<Context> | undefined {
    if (this.isOpen && !this.screen) return undefined;
    const { executions } = this.runtime;
    const { screen } = this;
    const checked: Resolver<Context> = (parent, args, context, info) => {
      const store = executions.storeOf(context, info);
      const denial = this.check(store, parent, args, info, 'field');
      const result = unlessDenied(denial, resolve, parent, args, context, info);
      return screen ? screen.pass(result, store, info) : result;
    };
    return screen || !this.isPlain ? checked : this.withShortcut(resolve, checked);
  }

  /**
   * Most fields of a large response are leaves whose guards have just passed for the same object.
   * This finds that out in so little code that the JIT folds it into the executor.
   */
  private withShortcut(resolve: Resolver<Context>, checked: Resolver<Context>): Resolver<Context> {
    const { executions, hooks } = this.runtime;
    const { type, isScreenable, sole } = this;
    // A guard of its own is reported for each field, so with a hook it takes the long way.
    if (this.plan.guards.length > 0 && (!sole || hooks.onDecision)) return checked;

    return (parent, args, context, info) => {
      const store = executions.storeOf(context, info);
      const hasPassed =
        (!isScreenable || store.hasAdmitted(parent, type)) &&
        (!sole || store.precedents.hasPassed(sole.demand, parent));
      return hasPassed
        ? resolve(parent, args, context, info)
        : checked(parent, args, context, info);
    };
  }

  /** A mutation may change any fact, so none is carried into it or out of it. */
  write(resolve: Resolver<Context>): Resolver<Context> {
    const { executions } = this.runtime;
    return (parent, args, context, info) => {
      const denial = this.check(executions.renew(context, info), parent, args, info, 'field');
      const succeed = (value: unknown): unknown =>
        this.screened(value, executions.renew(context, info), info);
      // It may have written before it failed, and deferred fields are still to come.
      const fail = (error: unknown): never => {
        executions.renew(context, info);
        throw error;
      };
      try {
        const result = unlessDenied(denial, resolve, parent, args, context, info);
        return isPromiseLike(result) ? result.then(succeed, fail) : succeed(result);
      } catch (error) {
        return fail(error);
      }
    };
  }

  /** Decides each event of a subscription on fresh facts. A denial is the stream's last result. */
  deliver(resolve: Resolver<Context>): Resolver<Context> {
    return (event, args, context, eventInfo) => {
      const delivery = event instanceof Delivery ? event : undefined;
      const payload = delivery ? delivery.payload : event;
      const info = { ...eventInfo, rootValue: payload };
      const store = this.runtime.executions.renew(context, info);
      return after(
        delivery?.denial ?? this.check(store, payload, args, info, 'field'),
        (denial) => {
          if (denial) {
            delivery?.stream.end();
            throw denialError(denial, info, info.path);
          }
          delivery?.stream.watcher?.follow(this.membershipsBehind(store, args, info));
          return this.screened(resolve(payload, args, context, info), store, info);
        },
      );
    };
  }

  subscribe(subscribe: Resolver<Context>): Resolver<Context> {
    if (this.isOpen) return subscribe;
    const { executions, hooks } = this.runtime;
    return async (parent, given, context, info) => {
      const args = this.startingArguments(given, info);
      const store = executions.renew(context, info);
      const denial = this.check(store, parent, args, info, 'field');
      const events = await unlessDenied(denial, subscribe, parent, args, context, info);
      if (!isAsyncIterable(events)) return events;

      const stream = new GuardedStream(events[Symbol.asyncIterator]());
      const { watch } = hooks;
      if (watch) {
        stream.watcher = new Watcher({
          watch: (memberships, recheck) => watch({ context, memberships }, recheck),
          check: async () => {
            const fresh = executions.detached(context);
            const lost = await this.check(fresh, parent, args, info, 'recheck');
            return lost ?? this.membershipsBehind(fresh, args, info);
          },
          end: (lost) => stream.end(lost),
          failureOf: (error) => store.failureOf(error),
        });
        stream.watcher.start(this.membershipsBehind(store, args, info));
      }
      return stream;
    };
  }

  /**
   * graphql-jit starts a subscription with the variables in place of the arguments. A client could
   * then listen to one room, and have each event checked against another.
   */
  private startingArguments(given: Args, { fieldNodes, variableValues }: GraphQLResolveInfo): Args {
    const [node] = fieldNodes;
    return node && given === variableValues
      ? getArgumentValues(this.plan.field, node, variableValues)
      : given;
  }

  private check(
    store: FactStore<Context>,
    parent: unknown,
    args: Args,
    info: GraphQLResolveInfo,
    stage: Decision['stage'],
  ): MaybePromise<Denial | undefined> {
    const { judge } = this.runtime;
    if (this.sole && (!this.isScreenable || store.hasAdmitted(parent, this.type))) {
      return judge.soleDenial(this.sole, store, parent, args, info, stage);
    }
    const guards = this.guardsFor(store, parent, args, info);
    const isAlone = !this.hasInputGuards && isOnlyRootField(info);
    return judge.firstDenial(guards, store, parent, args, info, stage, isAlone);
  }

  private guardsFor(
    store: FactStore<Context>,
    parent: unknown,
    args: Args,
    info: GraphQLResolveInfo,
  ): readonly Guard[] {
    const { plan } = this;
    // An object that came by a route without a screen meets its type's guards here.
    const isScreened = this.isScreenable && store.hasAdmitted(parent, this.type);
    const guards = isScreened ? plan.guards : this.allGuards;
    return this.hasInputGuards ? [...guards, ...guardsOfSentInputs(plan, args, info)] : guards;
  }

  private screened(value: unknown, store: FactStore<Context>, info: GraphQLResolveInfo): unknown {
    return this.screen ? this.screen.pass(value, store, info) : value;
  }

  private membershipsBehind(
    store: FactStore<Context>,
    args: Args,
    info: GraphQLResolveInfo,
  ): { scope: string; id: string }[] {
    return this.guardsFor(store, undefined, args, info).flatMap((guard) => {
      const { facts } = this.runtime.judge.entryFor(guard, store, undefined, args);
      const reached = facts.relations?.reached;
      if (reached) return [...reached].map(({ scope, id }) => ({ scope: scope.name, id }));
      const id = scopeIdOf(guard, facts);
      return guard.rule.kind === 'scope' && id ? [{ scope: guard.rule.scope.name, id }] : [];
    });
  }
}

function unlessDenied<Context>(
  denial: MaybePromise<Denial | undefined>,
  resolve: Resolver<Context>,
  parent: unknown,
  args: Args,
  context: Context,
  info: GraphQLResolveInfo,
): unknown {
  if (denial === undefined) return resolve(parent, args, context, info);
  if (!isPromiseLike(denial)) throw denialError(denial, info, info.path);
  return onceDecided(denial, resolve, parent, args, context, info);
}

function onceDecided<Context>(
  denial: PromiseLike<Denial | undefined>,
  resolve: Resolver<Context>,
  ...call: Parameters<Resolver<Context>>
): unknown {
  return denial.then((found) => unlessDenied(found, resolve, ...call));
}
