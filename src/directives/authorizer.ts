import type { GraphQLSchema } from 'graphql';
import { CheckError, formatProblem, type Problem } from '../errors/problems';
import { compilePolicy } from '../policy/compile';
import { rolesHolding } from '../policy/decide';
import type { CapabilityName, PolicyDefinition, ScopeName } from '../policy/definition';
import type { Actor } from '../policy/facts';
import type { WithKnownNames } from '../policy/names';
import { capabilityNamed, scopeNamed } from '../policy/policy';
import type { Verdict } from '../policy/verdicts';
import type { Filter, FilterTarget, TypeOrmFilter } from '../sql/options';
import { checkSchema, type CheckedSchema } from './check/check-schema';
import { checkLoaderOptions, checkOptions, expectSchema } from './misuse';
import type { AuthorizerOptions } from './options';
import type { Plan } from './plan';
import { Questions, type Target } from './questions';
import { Executions } from './runtime/executions';
import type { Runtime } from './runtime/field-guard';
import { Judge } from './runtime/judge';
import { withSqlFacts } from './sql-option';
import { describePlan, enforcePlan } from './transform';
import { Vocabulary } from './vocabulary';

type AnyScope<P extends PolicyDefinition> = ScopeName<P> | 'platform';

/** A policy straight from `JSON.parse` has no type to take names from. */
type Typed<P extends PolicyDefinition> = unknown extends P ? PolicyDefinition : P;

type Question<Context, P extends PolicyDefinition, Answer> = <
  Scope extends AnyScope<P> = 'platform',
>(
  context: Context,
  capability: NoInfer<CapabilityName<P, Scope>>,
  target?: Target<Scope>,
) => Promise<Answer>;

export interface Authorizer<Context, P extends PolicyDefinition = PolicyDefinition> {
  /** The SDL that declares the directives. Put it before your own. */
  readonly typeDefs: string;

  /**
   * A copy of the schema that enforces its directives.
   *
   * @throws CheckError with every error that the start-up check finds.
   */
  readonly guard: (schema: GraphQLSchema) => GraphQLSchema;

  /** The errors and warnings of the start-up check, without throwing. */
  readonly check: (schema: GraphQLSchema) => readonly Problem[];

  /**
   * Whether the caller holds a capability.
   *
   * @example
   * await authorizer.can(context, 'code:edit', { scope: 'room', id });
   */
  readonly can: Question<Context, P, boolean>;

  /** The verdict behind `can`, with its reason. It is not reported to `onDecision`. */
  readonly explain: Question<Context, P, Verdict>;

  /**
   * Every capability that the guards would allow the caller right now.
   *
   * @example
   * myCapabilities: (room, _, context, info) =>
   *   authorizer.capabilities(context, { scope: 'room', id: room.id, info })
   */
  readonly capabilities: <Scope extends AnyScope<P> = 'platform'>(
    context: Context,
    target?: Target<Scope>,
  ) => Promise<CapabilityName<P, Scope>[]>;

  /** The caller's roles, for display. Decide by capabilities. */
  readonly roles: (context: Context, target?: Target<AnyScope<P>>) => Promise<string[]>;

  /**
   * A PostgreSQL condition that is true of exactly the rows for which `can` is. Its parameters
   * start at `$1`, or at `firstParameter`.
   *
   * @throws TypeError if it needs the facts of a scope that is not in `sql.facts`.
   * @example
   * const { text, values } = await authorizer.filter(context, 'doc:read', { scope: 'doc', column: 'd.id' });
   * await pool.query(`select * from docs d where ${text} order by d.id limit 20`, values);
   */
  readonly filter: <Scope extends ScopeName<P>>(
    context: Context,
    capability: NoInfer<CapabilityName<P, Scope>>,
    target: FilterTarget<Scope> & { readonly firstParameter?: number },
  ) => Promise<Filter>;

  /**
   * The same as `filter`, for TypeORM's query builder.
   *
   * @example
   * const readable = await authorizer.typeOrmFilter(context, 'doc:read', { scope: 'doc', column: 'd.id' });
   * await docs.createQueryBuilder('d').andWhere(...readable).getMany();
   */
  readonly typeOrmFilter: <Scope extends ScopeName<P>>(
    context: Context,
    capability: NoInfer<CapabilityName<P, Scope>>,
    target: FilterTarget<Scope>,
  ) => Promise<TypeOrmFilter>;

  /**
   * The roles that hold a capability, for filtering a list in SQL.
   *
   * @example
   * db.query('… WHERE role = ANY($1)', [authorizer.rolesHolding('room', 'code:edit')]);
   */
  readonly rolesHolding: <Scope extends AnyScope<P>>(
    scope: Scope,
    capability: NoInfer<CapabilityName<P, Scope>>,
  ) => string[];
}

/**
 * Makes the directives for a policy, and the means to enforce them. To type your context, annotate
 * the parameter of `actor`: a type argument would stop the policy's names from being inferred.
 *
 * @example
 * const authorizer = createAuthorizer({
 *   policy: { scopes: { room: { roles: { CANDIDATE: ['code:edit'] } } } },
 *   actor: (context: Context) => context.user,
 *   memberships: { room: (ids, actor) => findMemberships(ids, actor.id) },
 * });
 * const schema = authorizer.guard(
 *   makeExecutableSchema({ typeDefs: [authorizer.typeDefs, typeDefs], resolvers }),
 * );
 */
export function createAuthorizer<
  Context = { readonly user?: Actor | null },
  const P extends PolicyDefinition = PolicyDefinition,
>(
  options: AuthorizerOptions<Context, P> & { readonly policy: NoInfer<WithKnownNames<P>> },
): Authorizer<Context, Typed<P>> {
  checkOptions(options);
  // A policy's literal type only narrows the names that callers may pass.
  const authorizer: unknown = createEngine(options as AuthorizerOptions<Context>).authorizer;
  return authorizer as Authorizer<Context, Typed<P>>;
}

/** A schema's guards, checked, and what runs them. */
export interface Compiled<Context> {
  readonly plan: Plan;
  readonly runtime: Runtime<Context>;
}

/** An authorizer, and the two halves of its `guard`. The gateway runs some guards itself. */
export interface Engine<Context> {
  readonly authorizer: Authorizer<Context>;
  readonly compile: (schema: GraphQLSchema) => Compiled<Context>;
  readonly enforce: (schema: GraphQLSchema, compiled: Compiled<Context>) => GraphQLSchema;
}

export function createEngine<Context>(given: AuthorizerOptions<Context>): Engine<Context> {
  const policy = compilePolicy(given.policy);
  checkLoaderOptions(given, policy);
  const options = withSqlFacts(given, policy);
  const inSql = [...(options.sqlFacts?.declarations.keys() ?? [])].map(({ name }) => name);
  const vocabulary = new Vocabulary(policy, options.directives, options.omitDenied);
  const executions = new Executions(options);
  const supplied = {
    memberships: new Set([...Object.keys(options.memberships ?? {}), ...inSql]),
    objects: new Set([...Object.keys(options.objects ?? {}), ...inSql]),
  };
  const questions = new Questions(policy, options, supplied, executions);
  const { onWarning = (warning) => console.warn(formatProblem(warning)) } = options;

  function check(schema: GraphQLSchema): CheckedSchema {
    expectSchema(schema);
    return checkSchema(schema, {
      policy,
      vocabulary,
      supplied,
      defaulted: new Set(Object.keys(options.defaults ?? {})),
      locators: new Set(Object.keys(options.locators ?? {})),
    });
  }

  function compile(schema: GraphQLSchema): Compiled<Context> {
    const { plan, problems } = check(schema);
    const errors = problems.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new CheckError(errors);
    for (const warning of problems) onWarning(warning);
    return { plan, runtime: { judge: new Judge(plan, options), executions, hooks: options } };
  }

  function enforce(schema: GraphQLSchema, { plan, runtime }: Compiled<Context>): GraphQLSchema {
    const guarded = enforcePlan(schema, plan, runtime);
    return options.describe ? describePlan(guarded, plan) : guarded;
  }

  const authorizer: Authorizer<Context> = {
    typeDefs: vocabulary.typeDefs,
    guard: (schema) => enforce(schema, compile(schema)),
    check: (schema) => check(schema).problems,
    can: (context, capability, target) => questions.can(context, capability, target),
    explain: (context, capability, target) => questions.explain(context, capability, target),
    // The policy's type is not a literal here, so any string is one of its capabilities.
    capabilities: (context, target) => questions.capabilities(context, target) as Promise<never[]>,
    roles: (context, target) => questions.roles(context, target),
    filter: (context, capability, target) => questions.filter(context, capability, target),
    typeOrmFilter: (context, capability, target) =>
      questions.typeOrmFilter(context, capability, target),
    rolesHolding(scopeName, capability) {
      const scope = scopeNamed(policy, scopeName);
      return rolesHolding(scope, capabilityNamed(scope, capability));
    },
  };
  return { authorizer, compile, enforce };
}
