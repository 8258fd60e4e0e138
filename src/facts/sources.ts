import { validate, type GraphQLSchema } from 'graphql';
import type { BatchFunction, ObjectsFunction } from '../directives/options';
import { CheckError, type Place, type Problem } from '../errors/problems';
import { UsherError } from '../errors/usher-error';
import { didYouMean } from '../errors/wording';
import type { Location, Membership } from '../policy/facts';
import type { Policy, Scope } from '../policy/policy';
import type { Path } from '../policy/shape';
import { denied } from '../policy/verdicts';
import type { Callers, Forwarding } from '../upstreams/callers';
import type { Upstream } from '../upstreams/upstream';
import { forwardedCredentials } from './as-caller';
import { factsBehindBlocks } from './blocks';
import { claimSource } from './claim-source';
import type { FactsConfig, QueryConfig, SourceConfig } from './config';
import { readFactsQuery, SourceMistake, type FactsQuery } from './facts-query';
import { fingerprintsOf } from './fingerprints';
import { membershipsFromField } from './membership-field';
import { mismatches } from './mismatches';
import { objectsFrom } from './objects';
import { QuerySource } from './query-source';
import {
  factsFrom,
  FLAG,
  LINK,
  LOCATION,
  MEMBERS,
  type FactFunction,
  type FactKind,
  type RowSource,
} from './rows';
import { ServiceSchema } from './service-schema';
import { Statements } from './statements';

interface Config extends FactsConfig {
  readonly placeOf: (path: Path) => Place | undefined;
}

export interface Loaders<Context> {
  readonly memberships: Record<string, BatchFunction<Membership, Context>>;
  readonly objects: Record<string, ObjectsFunction<Context>>;
  readonly locators: Record<string, BatchFunction<Location, Context>>;
}

/** What the gateway has before usher.yml adds to it. */
interface Gateway<Context> {
  readonly policy: Policy;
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

/** The facts that usher.yml names, as batch functions. Reading them calls no upstream, and opens no database. */
export class FactSources<Context extends Forwarding> {
  readonly loaders: Loaders<Context> = { memberships: {}, objects: {}, locators: {} };

  private readonly problems: Problem[] = [];
  private readonly queries: Asked[] = [];
  private readonly schemas: readonly ServiceSchema[];
  /** The paths of the facts that an `unless` rests on. */
  private readonly strict: ReadonlySet<string>;
  private statements: Statements | undefined;

  /** @throws CheckError with the line of each mistake. */
  constructor(
    private readonly config: Config,
    private readonly gateway: Gateway<Context>,
  ) {
    const { upstreams, callers, policy, builtIn } = gateway;
    const { memberships, locators } = this.loaders;
    this.schemas = upstreams.map((upstream) => new ServiceSchema(upstream));
    this.strict = factsBehindBlocks(policy);
    for (const [path, text] of mismatches(config, policy)) this.report(path, text);

    for (const upstream of upstreams) {
      for (const field of upstream.membershipFields) {
        const isStrict = this.strict.has(`facts.${field.scope}.members`);
        const refusal = isStrict ? refusalIn(policy.scopes.get(field.scope)) : undefined;
        memberships[field.scope] = membershipsFromField(upstream, field, callers, refusal);
      }
    }
    for (const [name, sources] of Object.entries(config.facts)) this.readScope(name, sources);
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

  /** For `usher diff`. */
  get fingerprints(): ReadonlyMap<string, string> {
    return fingerprintsOf(this.config, this.gateway.upstreams);
  }

  /**
   * Finds the queries and statements that do not fit their service or tables. With `asksAlways`
   * off, it asks a service for its schema only if a query uses what the SDL file does not have.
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
    if (this.statements) found.push(this.statements.verify());
    return (await Promise.all(found)).flat();
  }

  async close(): Promise<void> {
    await this.statements?.close();
  }

  private readScope(scope: string, { members, links, flags }: Config['facts'][string]): void {
    const { memberships, objects } = this.loaders;
    const { policy, builtIn } = this.gateway;
    const refusal = refusalIn(policy.scopes.get(scope));
    if (members) {
      if (Object.hasOwn(memberships, scope) || Object.hasOwn(builtIn.memberships, scope)) {
        const source = Object.hasOwn(memberships, scope) ? '"memberships"' : 'a built-in area';
        this.report(['facts', scope], `The members of a ${scope} already come from ${source}.`);
      }
      const path = ['facts', scope, 'members'];
      // Where no block can be missed, having no membership is denial enough.
      const isStrict = this.strict.has(path.join('.'));
      memberships[scope] = this.read(path, members, MEMBERS, isStrict ? refusal : undefined);
    }
    const each = <Fact>(
      key: string,
      named: typeof links,
      kind: FactKind<Fact>,
    ): [string, FactFunction<Fact, Context>][] =>
      Object.entries(named).map(([name, source]) => [
        name,
        this.read(['facts', scope, key, name], source, kind, refusal),
      ]);
    const [linked, flagged] = [each('links', links, LINK), each('flags', flags, FLAG)];
    if (linked.length + flagged.length > 0) objects[scope] = objectsFrom(linked, flagged);
  }

  private read<Fact>(
    path: Path,
    config: SourceConfig,
    kind: FactKind<Fact>,
    refusal?: Error,
  ): FactFunction<Fact, Context> {
    const place = this.config.placeOf(path);
    const where = `${place ? `${place.file}:${place.line}: ` : ''}${path.join('.')}`;
    const isStrict = this.strict.has(path.join('.'));
    const reading = { where, isStrict, refusal };
    if ('claim' in config) {
      const source = claimSource(config.claim, kind.columns[0], this.gateway.callers, isStrict);
      return factsFrom(source, kind, reading);
    }
    if ('sql' in config) {
      // Without a URL, a problem stops start-up before anything connects.
      this.statements ??= new Statements(this.config.factsDatabase ?? '', this.config.placeOf);
      return factsFrom(this.statements.add(path, kind.statement, config.sql), kind, reading);
    }
    try {
      return factsFrom(this.querySource(path, config, kind, isStrict), kind, reading);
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
    isStrict: boolean,
  ): RowSource<Context> {
    const schema = this.schemas.find(({ upstream }) => upstream.config.name === config.upstream);
    if (!schema) {
      const names = this.schemas.map(({ upstream }) => upstream.config.name);
      const advice = didYouMean(config.upstream, names) || ' Add it to "upstreams".';
      throw new SourceMistake('upstream', `There is no upstream "${config.upstream}".${advice}`);
    }
    if (config.asCaller && isStrict) {
      throw new SourceMistake(
        'asCaller',
        'An "unless" rests on this fact, and the service may hide its rows from the caller whom ' +
          'they block. Remove this key, and let Usher ask for itself.',
      );
    }
    const credentials = config.asCaller ? forwardedCredentials(schema.upstream) : undefined;
    const query = readFactsQuery(config, kind);
    this.queries.push({ path, config, query, schema });
    const source = new QuerySource(query, schema, this.gateway.callers, credentials, isStrict);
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

/** An id that cannot be looked up is denied as a stranger's is. */
function refusalIn(scope: Scope | undefined): UsherError | undefined {
  if (!scope) return undefined;
  const { code, reason, message } = denied.stranger({ kind: 'scope', scope });
  return new UsherError(code, reason, message);
}
