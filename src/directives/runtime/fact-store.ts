import { UsherError } from '../../errors/usher-error';
import { isOpenToGuests, overrides } from '../../policy/decide';
import type { Actor, Facts } from '../../policy/facts';
import type { Scope } from '../../policy/policy';
import type { AuthorizerOptions } from '../options';
import type { Guard, TypePlan } from '../plan';
import { asActor } from './answers';
import { Entry } from './entry';
import { FactLoaders } from './fact-loaders';
import { DEFAULT_ID, toId, type Id } from './ids';
import { after, isPromiseLike } from './maybe-async';
import { Precedents } from './precedents';

export type { Entry };

const SIGNED_OUT: Facts = { actor: null };

/** The facts of one execution. They are dropped around each mutation field and each event. */
export class FactStore<Context> {
  readonly precedents = new Precedents();

  private caller: Entry | undefined;
  /** The entries behind a default id, a locator or links. */
  private found: Map<string, Entry> | undefined;
  private loaders: FactLoaders<Context> | undefined;
  private admitted: Map<unknown, TypePlan> | undefined;
  private reported: Set<unknown> | undefined;

  // The fields of one object run in a row, and all ask about the same room.
  private lastObject: unknown;
  private lastType: TypePlan | undefined;
  private lastScope: Scope | undefined;
  private lastVia: string | undefined;
  private lastId: Id;
  private lastEntry: Entry | undefined;

  constructor(
    private readonly options: AuthorizerOptions<Context>,
    readonly context: Context,
  ) {}

  /** Null until the caller has been loaded. */
  get actor(): Actor | null {
    return this.caller?.facts.actor ?? null;
  }

  /**
   * The facts that a guard needs about an id. If they are pending, await them and ask again. With
   * `isAlone`, no other id can be asked for meanwhile, so this one waits for no batch.
   */
  entryFor({ rule, via }: Pick<Guard, 'rule' | 'via'>, id: Id, isAlone = false): Entry {
    const caller = (this.caller ??= this.loadCaller());
    const { actor } = caller.facts;
    if (id === undefined || caller.pending) return caller;

    const needsFacts =
      rule.kind === 'scope' &&
      (actor ? !overrides(actor, rule.override) : !caller.failure && isOpenToGuests(rule));
    if (!needsFacts) {
      // There is nothing to load, but the decision still names what it was about.
      return id === DEFAULT_ID ? caller : new Entry({ actor, id }, caller.failure);
    }
    if (
      !this.lastEntry ||
      id !== this.lastId ||
      rule.scope !== this.lastScope ||
      via !== this.lastVia
    ) {
      this.lastEntry = this.scopeEntry(actor, rule.scope, via, id, isAlone);
      this.lastScope = rule.scope;
      this.lastVia = via;
      this.lastId = id;
    }
    return this.lastEntry;
  }

  /** Remembers that an object has passed its type's guards, so that its fields need not ask. */
  admit(object: unknown, type: TypePlan): void {
    (this.admitted ??= new Map()).set(object, type);
    this.lastObject = object;
    this.lastType = type;
  }

  hasAdmitted(object: unknown, type: TypePlan): boolean {
    if (object !== this.lastObject) {
      this.lastObject = object;
      this.lastType = this.admitted?.get(object);
    }
    return this.lastType === type;
  }

  /** Turns a failure into the error that its denials carry, and reports an unexpected one once. */
  failureOf(error: unknown): UsherError {
    if (error instanceof UsherError) return error;
    this.reported ??= new Set();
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
    try {
      const facts = after(this.options.actor(this.context), toCaller);
      return isPromiseLike(facts) ? this.awaiting(facts, SIGNED_OUT) : new Entry(facts);
    } catch (error) {
      return new Entry(SIGNED_OUT, this.failureOf(error));
    }
  }

  private scopeEntry(
    actor: Actor | null,
    scope: Scope,
    via: string | undefined,
    id: NonNullable<Id>,
    isAlone: boolean,
  ): Entry {
    const loaders = (this.loaders ??= new FactLoaders(this.options, actor, this));
    if (actor && scope.isFlat && via === undefined && id !== DEFAULT_ID) {
      return loaders.membership(scope.name, id, actor, isAlone);
    }

    const key = id === DEFAULT_ID ? scope.name : `${scope.name} ${via ?? ''} ${id}`;
    let entry = this.found?.get(key);
    if (!entry) {
      entry = this.awaiting(loaders.find(scope, via, id), { actor, id: toId(id) });
      (this.found ??= new Map()).set(key, entry);
    }
    return entry;
  }

  private awaiting(loading: PromiseLike<Facts>, meanwhile: Facts): Entry {
    const entry = new Entry(meanwhile);
    entry.pending = loading.then(
      (facts) => {
        entry.facts = facts;
        entry.pending = undefined;
      },
      (error) => {
        entry.failure = this.failureOf(error);
        entry.pending = undefined;
      },
    );
    return entry;
  }
}

function toCaller(actor: unknown): Facts {
  return { actor: asActor(actor, '"actor"') };
}
