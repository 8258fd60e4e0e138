import type { GraphQLResolveInfo } from 'graphql';
import type { Problem } from '../errors/problems';
import type { PolicyDefinition, ScopeName } from '../policy/definition';
import type { Actor, Location, Membership, ObjectFacts } from '../policy/facts';
import type { CallerOf, FlagName, LinkName } from '../policy/names';
import type { Verdict } from '../policy/verdicts';
import type { ScopeStatements, SqlOptions } from '../sql/options';
import type { FixedDirective } from './vocabulary';

export type MaybePromise<T> = T | PromiseLike<T>;

/** Answers for many ids at once, in their order. An `Error` among the answers denies that id. */
export type BatchFunction<Answer, Context, Caller = Actor> = (
  ids: readonly string[],
  actor: Caller,
  context: Context,
) => MaybePromise<readonly (Answer | Error | null | undefined)[]>;

/** The same for an object's links and flags, which do not depend on who asks. Null is no such object. */
export type ObjectsFunction<Context, Answer = ObjectFacts> = (
  ids: readonly string[],
  context: Context,
) => MaybePromise<readonly (Answer | Error | null | undefined)[]>;

/** One guard's verdict, with what it was about. */
export interface Decision {
  readonly verdict: Verdict;
  readonly actor: Actor | null;
  /**
   * When it was made: before a `field`'s resolver, on an `object` that a resolver returned, on
   * an `item` of a list with `@omitDenied`, in the `recheck` of a running subscription, or as the
   * answer to a `question` put to `can`.
   */
  readonly stage: 'field' | 'object' | 'item' | 'recheck' | 'question';
  /** Where the guard stands, such as `Room.code`. */
  readonly guard?: string;
  readonly scope?: string;
  readonly capability?: string;
  /** The value at the guard's id path. */
  readonly id?: string;
  /** The id of the room, tenant, …. It differs from `id` behind a locator. */
  readonly scopeId?: string;
  readonly info?: GraphQLResolveInfo;
}

/** A running subscription, and every object that its verdict rests on. */
export interface WatchedSubscription<Context> {
  readonly context: Context;
  readonly memberships: readonly { readonly scope: string; readonly id: string }[];
}

export interface Hooks<Context> {
  /** Receives each decision. If it throws, the field is denied. */
  readonly onDecision?: (decision: Decision, context: Context) => void;
  /** Receives the cause when facts cannot be loaded. Default: `console.error`. */
  readonly onError?: (error: unknown, context: Context) => void;
  /** Receives each warning of the start-up check. Default: `console.warn`. */
  readonly onWarning?: (warning: Problem) => void;
  /**
   * Called as a guarded subscription starts. Call `recheck` whenever the caller's access may have
   * changed, and a quiet subscription ends without waiting for an event. Returns how to stop.
   * When the verdict comes to rest on other objects, it is stopped and called again with those.
   */
  readonly watch?: (subscription: WatchedSubscription<Context>, recheck: () => void) => () => void;
}

type PerScope<P extends PolicyDefinition, Value> = { readonly [Scope in ScopeName<P>]?: Value };

export interface AuthorizerOptions<
  Context,
  P extends PolicyDefinition = PolicyDefinition,
> extends Hooks<Context> {
  readonly policy: P;
  /** Who is calling; null when signed out. Throw an `UsherError` to deny with your own reason. */
  readonly actor: (context: Context) => MaybePromise<Actor | null | undefined>;
  /** For each scope, the caller's standing in the objects with these ids. */
  readonly memberships?: NoInfer<PerScope<P, BatchFunction<Membership, Context>>>;
  /** For each scope with links or flags, those of the objects with these ids. */
  readonly objects?: NoInfer<{
    readonly [Scope in ScopeName<P>]?: ObjectsFunction<
      Context,
      ObjectFacts<LinkName<P, Scope>, FlagName<P, Scope>>
    >;
  }>;
  /** Facts from your own tables in PostgreSQL, in place of `memberships` and `objects`. */
  readonly sql?: SqlOptions<NoInfer<Context>, NoInfer<PerScope<P, ScopeStatements>>>;
  /** What `via:` can name: each turns children's ids into their scope's. A guest's actor is null. */
  readonly locators?: Readonly<
    Record<string, BatchFunction<Location, Context, NoInfer<CallerOf<P>>>>
  >;
  /** For each scope, the id to use where a field names none, such as the caller's tenant. */
  readonly defaults?: NoInfer<
    PerScope<P, (actor: Actor, context: Context) => MaybePromise<string | null | undefined>>
  >;
  /** Other names for directives, such as `{ requires: 'needs' }`. */
  readonly directives?: NoInfer<{
    readonly [Name in FixedDirective | `${ScopeName<P>}Capability`]?: string;
  }>;
  /** Whether `typeDefs` declares `@omitDenied`, and `guard` enforces it. */
  readonly omitDenied?: boolean;
  /** Whether each field's description gains a sentence on what it requires. */
  readonly describe?: boolean;
}
