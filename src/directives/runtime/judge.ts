import type { GraphQLResolveInfo } from 'graphql';
import { decide, isOpenToGuests } from '../../policy/decide';
import type { Facts } from '../../policy/facts';
import type { Rule } from '../../policy/rules';
import { denied, type Denial, type Verdict } from '../../policy/verdicts';
import type { Decision, Hooks, MaybePromise } from '../options';
import type { Guard, Plan } from '../plan';
import type { Entry } from './entry';
import type { FactStore } from './fact-store';
import { readId, type Id } from './ids';
import { Demands, type Demand } from './precedents';
import { rootFieldNames } from './selections';

/** A field's only guard beyond its type's. */
export interface SoleGuard {
  readonly guard: Guard;
  readonly demand: Demand;
}

/** Runs guards: gathers each one's facts, has it decided, and reports the decision. */
export class Judge<Context> {
  readonly demands = new Demands();

  constructor(
    private readonly plan: Plan,
    private readonly hooks: Hooks<Context>,
  ) {}

  /**
   * The first denial among some guards, if any. It makes a promise only to wait for facts.
   * `isAlone` says that nothing else in the execution can ask for facts meanwhile.
   */
  firstDenial(
    guards: readonly Guard[],
    store: FactStore<Context>,
    parent: unknown,
    args: unknown,
    info: GraphQLResolveInfo,
    stage: Decision['stage'],
    isAlone = false,
  ): MaybePromise<Denial | undefined> {
    for (const guard of guards) {
      const id = this.idOf(guard, parent, args);
      const entry = store.entryFor(guard, id, isAlone);
      if (entry.pending) {
        const rest = guards.slice(guards.indexOf(guard));
        // A client chooses how many inputs it sends, so their facts must share one batch.
        for (const next of rest)
          if (next.id?.from === 'input') this.entryFor(next, store, parent, args);
        return this.resume(entry.pending, rest, store, parent, args, info, stage, isAlone);
      }
      // A caller who failed to load fails every guard. The next one can name what was asked for.
      if (entry.failure && guard.rule.kind === 'admits' && guard !== guards.at(-1)) continue;
      const verdict = this.verdictFor(guard, entry, info);
      const denial = this.announce(guard, entry.facts, verdict, store, info, stage);
      if (denial) return denial;
    }
    return undefined;
  }

  /** `firstDenial` for one guard, which follows a precedent where there is one. */
  soleDenial(
    { guard, demand }: SoleGuard,
    store: FactStore<Context>,
    parent: unknown,
    args: unknown,
    info: GraphQLResolveInfo,
    stage: Decision['stage'],
  ): MaybePromise<Denial | undefined> {
    const id = this.idOf(guard, parent, args);
    let precedent = store.precedents.find(demand, id);
    if (!precedent) {
      const entry = store.entryFor(guard, id);
      if (entry.pending)
        return this.resume(entry.pending, [guard], store, parent, args, info, stage);
      const verdict = this.verdictFor(guard, entry, info);
      precedent = { demand, parent, id, facts: entry.facts, verdict };
      store.precedents.keep(precedent);
    }
    precedent.parent = parent;
    return this.announce(guard, precedent.facts, precedent.verdict, store, info, stage);
  }

  /** Loads the facts that some guards will need about an object, without deciding them. */
  preload(
    guards: readonly Guard[],
    store: FactStore<Context>,
    parent: unknown,
  ): MaybePromise<void> {
    const pending = this.startLoading(guards, store, parent);
    return pending?.then(() => this.preload(guards, store, parent));
  }

  /** Starts what `preload` waits for, and gives the last of the loads that are under way. */
  startLoading(
    guards: readonly Guard[],
    store: FactStore<Context>,
    parent: unknown,
  ): PromiseLike<void> | undefined {
    let pending: PromiseLike<void> | undefined;
    for (const guard of guards) {
      pending = this.entryFor(guard, store, parent, undefined).pending ?? pending;
    }
    return pending;
  }

  entryFor(guard: Guard, store: FactStore<Context>, parent: unknown, args: unknown): Entry {
    return store.entryFor(guard, this.idOf(guard, parent, args));
  }

  idOf(guard: Guard, parent: unknown, args: unknown): Id {
    return readId(guard.id, parent, args);
  }

  /** `verdictAhead`, under the root field that `info` names. It is not reported. */
  foresee(guard: Guard, entry: Entry, info: GraphQLResolveInfo): Verdict | undefined {
    return verdictAhead(guard, entry, this.factsFor(entry, info));
  }

  private verdictFor({ rule }: Guard, entry: Entry, info: GraphQLResolveInfo): Verdict {
    return verdictOn(rule, entry, this.factsFor(entry, info));
  }

  private factsFor({ facts }: Entry, info: GraphQLResolveInfo): Facts {
    return facts.actor?.kind === 'agent' ? this.withAdmission(facts, info) : facts;
  }

  /** Reports a verdict, and gives the denial that stands afterwards. */
  announce(
    guard: Guard,
    facts: Facts,
    verdict: Verdict,
    store: FactStore<Context>,
    info: GraphQLResolveInfo,
    stage: Decision['stage'],
  ): Denial | undefined {
    let final = verdict;
    // That a person is no machine is not worth a report.
    if (this.hooks.onDecision && !(guard.rule.kind === 'admits' && verdict.allowed)) {
      final = report(this.hooks, store, guard.rule, toDecision(guard, facts, verdict, stage, info));
    }
    return final.allowed ? undefined : final;
  }

  // A function that holds a closure allocates on every call, also where it does not make it. So
  // the closures of the rare paths stand in functions of their own, here and in the field's guard.

  private resume(
    pending: PromiseLike<void>,
    ...rest: Parameters<Judge<Context>['firstDenial']>
  ): PromiseLike<Denial | undefined> {
    return pending.then(() => this.firstDenial(...rest));
  }

  private withAdmission(facts: Facts, info: GraphQLResolveInfo): Facts {
    const root = info.schema.getRootType(info.operation.operation);
    const admits = rootFieldNames(info).map(
      (name) => root && this.plan.of(root).fields.get(name)?.admits.includes('agent'),
    );
    return { ...facts, admitsAgents: admits.length > 0 && admits.every(Boolean) };
  }
}

/** A failure while loading denies. */
export function verdictOn(rule: Rule, entry: Entry, facts = entry.facts): Verdict {
  return entry.failure ? denied.failed(rule, entry.failure) : decide(rule, facts);
}

/** The verdict of a guard whose object is not at hand, or undefined if that object would matter. */
export function verdictAhead({ rule, id }: Guard, entry: Entry, facts: Facts): Verdict | undefined {
  const verdict = verdictOn(rule, entry, facts);
  if (verdict.allowed || id?.from !== 'parent') return verdict;
  if (entry.failure) return verdict;
  if (rule.kind === 'scope') return facts.actor || isOpenToGuests(rule) ? undefined : verdict;
  // Whom it would refuse even their own account is refused.
  return decide(rule, { ...facts, id: facts.actor?.id }).allowed ? undefined : verdict;
}

/** Behind a locator the id is a child's, so the scope's id is known only once it is located. */
export function scopeIdOf(
  { via }: Pick<Guard, 'via'>,
  { id, location }: Facts,
): string | undefined {
  return via === undefined ? id : location?.id;
}

export function toDecision(
  guard: Pick<Guard, 'rule' | 'via'> & Partial<Pick<Guard, 'coordinate'>>,
  facts: Facts,
  verdict: Verdict,
  stage: Decision['stage'],
  info: GraphQLResolveInfo | undefined,
): Decision {
  const { rule } = guard;
  const capability = 'capability' in rule ? rule.capability : undefined;
  const isScoped = rule.kind === 'scope';
  return {
    verdict,
    actor: facts.actor,
    stage,
    guard: guard.coordinate,
    scope: isScoped ? rule.scope.name : capability?.scope,
    capability: capability?.name,
    id: facts.id,
    scopeId: isScoped ? scopeIdOf(guard, facts) : undefined,
    info,
  };
}

/** Hands a decision to the hook. One that could not be recorded becomes a denial. */
export function report<Context>(
  hooks: Hooks<Context>,
  store: FactStore<Context>,
  rule: Rule,
  decision: Decision,
): Verdict {
  try {
    hooks.onDecision?.(decision, store.context);
    return decision.verdict;
  } catch (error) {
    return denied.failed(rule, store.failureOf(error));
  }
}
