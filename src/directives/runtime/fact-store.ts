import { UsherError } from '../../errors/usher-error';
import { overrides } from '../../policy/decide';
import type { Actor, Facts } from '../../policy/facts';
import type { Scope } from '../../policy/policy';
import type { AuthorizerOptions, MaybePromise } from '../options';
import type { Guard, TypePlan } from '../plan';
import { asActor } from './answers';
import { FactLoaders } from './fact-loaders';
import { DEFAULT_ID, toId, type Id } from './ids';
import { after, isPromiseLike } from './maybe-async';

const SIGNED_OUT: Facts = { actor: null };

/** Facts that are loading, loaded or lost. Reading loaded ones takes no promise. */
export class Entry {
  pending: PromiseLike<void> | undefined = undefined;
  failure: UsherError | undefined = undefined;

  constructor(public facts: Facts) {}
}

/** The facts of one execution. They are dropped around each mutation field and each event. */
export class FactStore<Context> {
  private caller: Entry | undefined;
  private readonly entries = new Map<string, Entry>();
  private loaders: FactLoaders<Context> | undefined;
  private readonly admitted = new Map<unknown, TypePlan>();
  private readonly reported = new Set<unknown>();

  // The fields of one object run in a row, and all ask about the same room.
  private lastObject: unknown;
  private lastType: TypePlan | undefined;
  private lastScope: Scope | undefined;
  private lastVia: string | undefined;
  private lastId: Id;
  private lastEntry = new Entry(SIGNED_OUT);

  constructor(
    private readonly options: AuthorizerOptions<Context>,
    readonly context: Context,
  ) {}

  /** The facts that a guard needs about an id. If they are pending, await them and ask again. */
  entryFor({ rule, via }: Pick<Guard, 'rule' | 'via'>, id: Id): Entry {
    const caller = (this.caller ??= this.loadCaller());
    const { actor } = caller.facts;
    if (actor === null || id === undefined) return caller;

    if (rule.kind !== 'scope' || overrides(actor, rule.override)) {
      return id === DEFAULT_ID ? caller : new Entry({ actor, id });
    }
    if (id !== this.lastId || rule.scope !== this.lastScope || via !== this.lastVia) {
      this.lastEntry = this.scopeEntry(actor, rule.scope, via, id);
      this.lastScope = rule.scope;
      this.lastVia = via;
      this.lastId = id;
    }
    return this.lastEntry;
  }

  /** Remembers that an object has passed its type's guards, so that its fields need not ask. */
  admit(object: unknown, type: TypePlan): void {
    this.admitted.set(object, type);
    this.lastObject = object;
    this.lastType = type;
  }

  hasAdmitted(object: unknown, type: TypePlan): boolean {
    if (object !== this.lastObject) {
      this.lastObject = object;
      this.lastType = this.admitted.get(object);
    }
    return this.lastType === type;
  }

  /** Turns a failure into the error that its denials carry, and reports an unexpected one once. */
  failureOf(error: unknown): UsherError {
    if (error instanceof UsherError) return error;
    if (!this.reported.has(error)) {
      this.reported.add(error);
      const { onError = (cause) => console.error(cause) } = this.options;
      try {
        onError(error, this.context);
      } catch (hookError) {
        // Nobody awaits some loads, so a rejection here could end the process.
        console.error(error, hookError);
      }
    }
    return new UsherError(
      'SERVICE_UNAVAILABLE',
      'FACTS_UNAVAILABLE',
      'Your permissions could not be checked. Try again shortly.',
    );
  }

  private loadCaller(): Entry {
    return this.load(SIGNED_OUT, () =>
      after(this.options.actor(this.context), (actor) => ({ actor: asActor(actor, '"actor"') })),
    );
  }

  private scopeEntry(
    actor: Actor,
    scope: Scope,
    via: string | undefined,
    id: NonNullable<Id>,
  ): Entry {
    const key = id === DEFAULT_ID ? scope.name : `${scope.name} ${via ?? ''} ${id}`;
    let entry = this.entries.get(key);
    if (!entry) {
      const loaders = (this.loaders ??= new FactLoaders(this.options, actor, this.context));
      entry = this.load({ actor, id: toId(id) }, () => loaders.load(scope.name, via, id));
      this.entries.set(key, entry);
    }
    return entry;
  }

  private load(meanwhile: Facts, fetch: () => MaybePromise<Facts>): Entry {
    const entry = new Entry(meanwhile);
    const succeed = (facts: Facts): void => {
      entry.facts = facts;
      entry.pending = undefined;
    };
    const fail = (error: unknown): void => {
      entry.failure = this.failureOf(error);
      entry.pending = undefined;
    };
    try {
      const facts = fetch();
      if (isPromiseLike(facts)) entry.pending = facts.then(succeed, fail);
      else succeed(facts);
    } catch (error) {
      fail(error);
    }
    return entry;
  }
}
