import { validate, type GraphQLSchema } from 'graphql';
import type { BatchFunction } from '../directives/options';
import { CheckError, type Place, type Problem } from '../errors/problems';
import { didYouMean } from '../errors/wording';
import type { Location, Membership } from '../policy/facts';
import type { Path } from '../policy/shape';
import type { Callers, Forwarding } from '../upstreams/callers';
import type { Upstream } from '../upstreams/upstream';
import { forwardedCredentials } from './as-caller';
import { claimSource } from './claim-source';
import type { FactsConfig, QueryConfig, SourceConfig } from './config';
import { readFactsQuery, SourceMistake, type FactsQuery } from './facts-query';
import { membershipsFromField } from './membership-field';
import { QuerySource } from './query-source';
import { factsFrom, LOCATION, MEMBERS, type FactKind, type RowSource } from './rows';
import { ServiceSchema } from './service-schema';

interface Config extends FactsConfig {
  readonly placeOf: (path: Path) => Place | undefined;
}

export interface Loaders<Context> {
  readonly memberships: Record<string, BatchFunction<Membership, Context>>;
  readonly locators: Record<string, BatchFunction<Location, Context>>;
}

/** What the gateway has before usher.yml adds to it. */
interface Gateway<Context> {
  readonly scopes: readonly string[];
  readonly builtIn: { readonly memberships: object; readonly locators: object };
  readonly upstreams: readonly Upstream[];
  readonly callers: Callers<Context>;
}

interface Asked {
  readonly path: Path;
  readonly config: QueryConfig;
  readonly query: FactsQuery;
  readonly schema: ServiceSchema;
}

/** The facts that usher.yml names, as batch functions. Reading them calls no upstream. */
export class FactSources<Context extends Forwarding> {
  readonly loaders: Loaders<Context> = { memberships: {}, locators: {} };

  private readonly problems: Problem[] = [];
  private readonly queries: Asked[] = [];
  private readonly schemas: readonly ServiceSchema[];

  /** @throws CheckError with the line of each mistake. */
  constructor(
    private readonly config: Config,
    private readonly gateway: Gateway<Context>,
  ) {
    const { upstreams, callers, scopes, builtIn } = gateway;
    const { memberships, locators } = this.loaders;
    this.schemas = upstreams.map((upstream) => new ServiceSchema(upstream));
    for (const upstream of upstreams) {
      for (const field of upstream.membershipFields) {
        memberships[field.scope] = membershipsFromField(upstream, field, callers);
      }
    }
    for (const [scope, { members }] of Object.entries(config.facts)) {
      if (!scopes.includes(scope)) {
        const advice = didYouMean(scope, scopes) || ' Add it to the file that "policy" names.';
        this.report(['facts', scope], `The policy has no scope "${scope}".${advice}`);
      } else if (Object.hasOwn(memberships, scope) || Object.hasOwn(builtIn.memberships, scope)) {
        const source = Object.hasOwn(memberships, scope) ? '"memberships"' : 'a built-in area';
        this.report(['facts', scope], `The members of a ${scope} already come from ${source}.`);
      }
      memberships[scope] = this.read(['facts', scope, 'members'], members, MEMBERS);
    }
    for (const [name, source] of Object.entries(config.locators)) {
      if (Object.hasOwn(builtIn.locators, name)) {
        this.report(
          ['locators', name],
          'A built-in area has a locator of this name. Choose another.',
        );
      }
      locators[name] = this.read(['locators', name], source, LOCATION);
    }
    if (this.problems.length > 0) throw new CheckError(this.problems);
  }

  /**
   * Finds the queries that do not fit their service. With `asksAlways` off, it asks a service for
   * its schema only if a query uses what the SDL file does not have.
   */
  async verify(asksAlways: boolean): Promise<Problem[]> {
    const found = this.queries.map(async ({ path, config, query, schema }): Promise<Problem[]> => {
      const misfitsIn = (
        known: GraphQLSchema,
        severity: Problem['severity'],
        advice: string,
      ): Problem[] =>
        validate(known, query.document).map(({ message, locations }) => {
          const mistake = new SourceMistake('query', `${message} ${advice}`, locations?.[0]?.line);
          return { ...this.toProblem(path, config, mistake), severity };
        });
      const name = `the upstream "${config.upstream}"`;
      const unknown = misfitsIn(
        schema.file,
        'warning',
        `That is by the SDL file, since ${name} did not describe itself. Correct the query, ` +
          'unless it uses what the file leaves out.',
      );
      if (unknown.length === 0 && !asksAlways) return [];
      const introspected = await schema.introspected();
      if (!introspected) return unknown;
      // A service may describe less of itself to Usher than it answers for a caller.
      const severity = unknown.length === 0 ? 'warning' : 'error';
      return misfitsIn(introspected, severity, `Correct the query, so that it fits ${name}.`);
    });
    return (await Promise.all(found)).flat();
  }

  private read<Fact>(
    path: Path,
    config: SourceConfig,
    kind: FactKind<Fact>,
  ): BatchFunction<Fact, Context> {
    const place = this.config.placeOf(path);
    const where = `${place ? `${place.file}:${place.line}: ` : ''}${path.join('.')}`;
    if ('claim' in config) {
      const [column = ''] = kind.columns;
      return factsFrom(claimSource(config.claim, column, this.gateway.callers), kind, where);
    }
    try {
      return factsFrom(this.querySource(path, config, kind), kind, where);
    } catch (error) {
      if (!(error instanceof SourceMistake)) throw error;
      this.problems.push(this.toProblem(path, config, error));
      // The problem stops start-up, so this is never called.
      return () => Promise.reject(error);
    }
  }

  private querySource(
    path: Path,
    config: QueryConfig,
    kind: FactKind<unknown>,
  ): RowSource<Context> {
    const schema = this.schemas.find(({ upstream }) => upstream.config.name === config.upstream);
    if (!schema) {
      const names = this.schemas.map(({ upstream }) => upstream.config.name);
      const advice = didYouMean(config.upstream, names) || ' Add it to "upstreams".';
      throw new SourceMistake('upstream', `There is no upstream "${config.upstream}".${advice}`);
    }
    const credentials = config.asCaller ? forwardedCredentials(schema.upstream) : undefined;
    const query = readFactsQuery(config, kind);
    this.queries.push({ path, config, query, schema });
    const source = new QuerySource(query, schema, this.gateway.callers, credentials);
    return (ids, actor, context) => source.load(ids, actor, context);
  }

  private report(path: Path, text: string): void {
    const message = `${path.join('.')}: ${text}`;
    const place = this.config.placeOf(path);
    this.problems.push({ severity: 'error', code: 'INVALID_CONFIG', message, place });
  }

  private toProblem(
    path: Path,
    { query }: QueryConfig,
    { key, message, line }: SourceMistake,
  ): Problem {
    const at = this.config.placeOf([...path, key]);
    // A query of several lines starts below its key.
    const place = at && line && query.includes('\n') ? { ...at, line: at.line + line } : at;
    const text = `${[...path, key].join('.')}: ${message}`;
    return { severity: 'error', code: 'INVALID_FACTS', message: text, place };
  }
}
