import type { GraphQLResolveInfo } from 'graphql';
import { explainDecision } from '../policy/chains';
import { capabilitiesHeld } from '../policy/decide';
import { listRoles, type Facts } from '../policy/facts';
import { capabilityNamed, PLATFORM, scopeNamed, type Policy, type Scope } from '../policy/policy';
import { holding, type Rule } from '../policy/rules';
import { withDerivedRoles } from '../policy/standing';
import type { Verdict } from '../policy/verdicts';
import { writeFilter } from '../sql/filter/filter';
import type { Filter, FilterTarget, TypeOrmFilter } from '../sql/options';
import { missingFacts, type Supplied } from './missing-facts';
import { expectKind, expectKnownKeys } from './misuse';
import type { Entry } from './runtime/entry';
import type { Executions } from './runtime/executions';
import type { FactStore } from './runtime/fact-store';
import { DEFAULT_ID, toId } from './runtime/ids';
import { report, toDecision, verdictOn } from './runtime/judge';
import { newParameterName, positionalParameter, type EngineOptions } from './sql-option';

/** What a question is about. Without a scope, it is about the platform. */
export interface Target<ScopeName extends string = string> {
  readonly scope?: ScopeName;
  /** The object's id. It may be left out where the scope supplies a default. */
  readonly id?: string;
  /** The locator for a child's id. */
  readonly via?: string;
  /** A resolver's `info`, to share the facts of its execution. */
  readonly info?: GraphQLResolveInfo;
}

/** Answers the questions that code asks, from the same facts and decisions as the guards. */
export class Questions<Context> {
  private readonly simultaneous = new Map<Context, FactStore<Context>>();

  constructor(
    private readonly policy: Policy,
    private readonly options: EngineOptions<Context>,
    private readonly supplied: Supplied,
    private readonly executions: Executions<Context>,
  ) {}

  async can(context: Context, capability: string, target: Target = {}): Promise<boolean> {
    const rule = this.ruleFor(capability, target);
    const store = this.storeFor(context, target);
    const entry = await this.load(store, rule, target);
    const verdict = verdictOn(rule, entry);
    const { via, info } = target;
    const decision = toDecision({ rule, via }, entry.facts, verdict, 'question', info);
    return report(this.options, store, rule, decision).allowed;
  }

  async explain(context: Context, capability: string, target: Target = {}): Promise<Verdict> {
    const rule = this.ruleFor(capability, target);
    const entry = await this.load(this.storeFor(context, target), rule, target);
    return entry.failure ? verdictOn(rule, entry) : explainDecision(rule, entry.facts);
  }

  async capabilities(context: Context, target: Target = {}): Promise<string[]> {
    return capabilitiesHeld(this.scopeOf(target), await this.factsAbout(context, target));
  }

  async roles(context: Context, target: Target = {}): Promise<string[]> {
    const scope = this.scopeOf(target);
    const { actor, membership } = withDerivedRoles(scope, await this.factsAbout(context, target));
    const { role } = (scope.name === PLATFORM ? actor : membership) ?? {};
    return listRoles(role).filter((name) => scope.ranks.has(name));
  }

  async filter(
    context: Context,
    capability: string,
    target: FilterTarget & { readonly firstParameter?: number },
  ): Promise<Filter> {
    expectTarget(target, ['scope', 'column', 'firstParameter']);
    return this.filterWith(positionalParameter(target.firstParameter), context, capability, target);
  }

  async typeOrmFilter(
    context: Context,
    capability: string,
    target: FilterTarget,
  ): Promise<TypeOrmFilter> {
    expectTarget(target, ['scope', 'column']);
    const name = newParameterName();
    const { text, values } = await this.filterWith(`:${name}`, context, capability, target);
    return [text, Object.fromEntries(values.map((value) => [name, value]))];
  }

  private async filterWith(
    parameter: string,
    context: Context,
    name: string,
    target: FilterTarget,
  ): Promise<Filter> {
    expectKind('the capability', name, 'string');
    expectKnownKeys('scope of a filter', [String(target.scope)], [...this.policy.scopes.keys()]);
    const scope = scopeNamed(this.policy, target.scope);
    const capability = capabilityNamed(scope, name);
    const { actor } = await this.factsAbout(context, {});
    const request = { scope, capability, actor, column: target.column, parameter };
    return writeFilter(this.options.sqlFacts, context, request);
  }

  /** A list that came back empty would hide a failure to load, so the failure is thrown. */
  private async factsAbout(context: Context, target: Target): Promise<Facts> {
    const scope = this.scopeOf(target);
    const rule: Rule =
      scope.name === PLATFORM ? { kind: 'authenticated' } : { kind: 'scope', scope };
    const { facts, failure } = await this.load(this.storeFor(context, target), rule, target);
    if (failure) throw failure;
    return facts;
  }

  private async load(store: FactStore<Context>, rule: Rule, target: Target): Promise<Entry> {
    const id = 'id' in target ? toId(target.id) : DEFAULT_ID;
    for (;;) {
      const entry = store.entryFor({ rule, via: target.via }, id);
      if (!entry.pending) return entry;
      await entry.pending;
    }
  }

  /** Outside an execution, only questions put in one breath share facts, and so one batch. */
  private storeFor(context: Context, { info }: Target): FactStore<Context> {
    if (info) return this.executions.storeOf(context, info);
    if (this.simultaneous.size === 0) queueMicrotask(() => this.simultaneous.clear());
    const store = this.simultaneous.get(context) ?? this.executions.detached(context);
    this.simultaneous.set(context, store);
    return store;
  }

  private ruleFor(capability: string, target: Target): Rule {
    expectKind('the capability', capability, 'string');
    const scope = this.scopeOf(target);
    return holding(scope, capabilityNamed(scope, capability));
  }

  private scopeOf(target: Target): Scope {
    expectTarget(target, ['scope', 'id', 'via', 'info']);
    const scope = scopeNamed(this.policy, target.scope ?? PLATFORM);
    const { locators, defaults } = this.options;
    if (scope.name === PLATFORM) {
      if ('id' in target) throw new TypeError('Expected a "scope" beside the "id", but got none.');
      return scope;
    }
    for (const { option, scope: name } of missingFacts(scope, this.supplied)) {
      expectKind(`"${option}.${name}"`, undefined, 'function');
    }
    if (target.via !== undefined) {
      expectKnownKeys('locator', [target.via], Object.keys(locators ?? {}));
    }
    if (!('id' in target) && (target.via !== undefined || !defaults?.[scope.name])) {
      throw new TypeError(`Expected the "id" of a ${target.via ?? scope.name}, but got none.`);
    }
    return scope;
  }
}

function expectTarget(target: object, keys: string[]): void {
  expectKind('the target', target, 'object');
  expectKnownKeys('key of the target', Object.keys(target), keys);
}
