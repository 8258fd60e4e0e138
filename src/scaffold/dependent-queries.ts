import {
  buildASTSchema,
  GraphQLError,
  parse,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import type { Place, Problem } from '../errors/problems';
import { sourcesIn, type FactsConfig } from '../facts/config';
import type { Mistake } from '../files/yaml-shape';
import type { Path } from '../policy/shape';
import type { UpstreamConfig } from '../upstreams/config';

export interface GatewayConfig extends FactsConfig {
  readonly upstreams: readonly UpstreamConfig[];
  readonly secrets: readonly string[];
  readonly placeOf: (path: Path) => Place | undefined;
}

/** Usher's own questions may use fields that the SDL file hides, so only the service can tell. */
export function brokenQueries(
  config: GatewayConfig,
  upstream: UpstreamConfig,
  service: DocumentNode,
): Problem[] {
  const schema = buildASTSchema(service, { assumeValid: true });
  return [...mistakesIn(config, upstream, schema)].map(([path, text]) => ({
    severity: 'error',
    code: 'INVALID_CONFIG',
    message: `${path.join('.')}: ${text}`,
    place: config.placeOf(path),
  }));
}

function* mistakesIn(
  config: GatewayConfig,
  upstream: UpstreamConfig,
  schema: GraphQLSchema,
): Generator<Mistake> {
  for (const [scope, field] of Object.entries(upstream.memberships)) {
    if (schema.getQueryType()?.getFields()[field]) continue;
    const path = ['upstreams', config.upstreams.indexOf(upstream), 'memberships', scope];
    yield [path, `The service has no field "${field}".`];
  }
  for (const [path, source] of sourcesIn(config)) {
    if (!('query' in source) || source.upstream !== upstream.name) continue;
    for (const { message } of faultsOf(source.query, schema)) yield [[...path, 'query'], message];
  }
}

function faultsOf(query: string, schema: GraphQLSchema): readonly GraphQLError[] {
  try {
    return validate(schema, parse(query));
  } catch (error) {
    // The start-up check reports a query that does not parse.
    if (error instanceof GraphQLError) return [];
    throw error;
  }
}
