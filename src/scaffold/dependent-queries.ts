import { buildASTSchema, type DocumentNode } from 'graphql';
import type { Place, Problem } from '../errors/problems';
import type { Path } from '../policy/shape';
import type { UpstreamConfig } from '../upstreams/upstream';

interface Config {
  readonly upstreams: readonly UpstreamConfig[];
  readonly placeOf: (path: Path) => Place | undefined;
}

/** Usher's own questions may use fields that the SDL file hides, so only the service can tell. */
export function brokenQueries(
  config: Config,
  upstream: UpstreamConfig,
  service: DocumentNode,
): Problem[] {
  const schema = buildASTSchema(service, { assumeValid: true });
  const toProblem = (path: Path, text: string): Problem => ({
    severity: 'error',
    code: 'INVALID_CONFIG',
    message: `${path.join('.')}: ${text}`,
    place: config.placeOf(path),
  });
  const index = config.upstreams.indexOf(upstream);
  return Object.entries(upstream.memberships)
    .filter(([, field]) => !schema.getQueryType()?.getFields()[field])
    .map(([scope, field]) =>
      toProblem(['upstreams', index, 'memberships', scope], `The service has no field "${field}".`),
    );
}
