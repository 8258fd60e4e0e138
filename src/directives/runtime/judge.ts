import type { GraphQLResolveInfo } from 'graphql';
import { decide } from '../../policy/decide';
import type { Facts } from '../../policy/facts';
import type { Rule } from '../../policy/rules';
import { denied, type Denial, type Verdict } from '../../policy/verdicts';
import type { Decision, Hooks, MaybePromise } from '../options';
import type { Guard, Plan } from '../plan';
import type { Entry, FactStore } from './fact-store';
import { readId, type ParentReader } from './ids';
import { rootFieldNames } from './selections';

/** Runs guards: gathers each one's facts, has it decided, and reports the decision. */
export class Judge<Context> {
  constructor(
    private readonly plan: Plan,
    private readonly hooks: Hooks<Context>,
    private readonly readParent: ParentReader,
  ) {}

  /** The first denial among some guards, if any. It makes a promise only to wait for facts. */
  firstDenial(
    guards: readonly Guard[],
    store: FactStore<Context>,
    parent: unknown,
    args: unknown,
    info: GraphQLResolveInfo,
    stage: Decision['stage'],
  ): MaybePromise<Denial | undefined> {
    for (const guard of guards) {
      const entry = this.entryFor(guard, store, parent, args);
      if (entry.pending) {
        const rest = guards.slice(guards.indexOf(guard));
        return entry.pending.then(() => this.firstDenial(rest, store, parent, args, info, stage));
      }
      const { rule } = guard;
      let verdict = verdictOn(rule, entry, this.withAdmission(entry.facts, info));
      // That a person is no machine is not worth a report.
      if (this.hooks.onDecision && !(rule.kind === 'admits' && verdict.allowed)) {
        const decision = toDecision(guard, entry.facts, verdict, stage, info);
        verdict = report(this.hooks, store, rule, decision);
      }
      if (!verdict.allowed) return verdict;
    }
    return undefined;
  }

  /** Loads the facts that some guards will need about an object, without deciding them. */
  preload(
    guards: readonly Guard[],
    store: FactStore<Context>,
    parent: unknown,
  ): MaybePromise<void> {
    let pending: PromiseLike<void> | undefined;
    for (const guard of guards) {
      pending = this.entryFor(guard, store, parent, undefined).pending ?? pending;
    }
    return pending?.then(() => this.preload(guards, store, parent));
  }

  entryFor(guard: Guard, store: FactStore<Context>, parent: unknown, args: unknown): Entry {
    return store.entryFor(guard, readId(guard.id, parent, args, this.readParent));
  }

  private withAdmission(facts: Facts, info: GraphQLResolveInfo): Facts {
    if (facts.actor?.kind !== 'agent') return facts;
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
