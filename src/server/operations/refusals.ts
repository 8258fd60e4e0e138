import { collectFields } from '@graphql-tools/utils';
import { Kind, type DocumentNode, type GraphQLError, type GraphQLSchema } from 'graphql';
import type { Trail } from '../../audit/trail';
import { ServiceError } from '../../upstreams/execution/errors';
import type { Prepared } from './preparer';

/** Where refusals differ, the one that a client should deal with first. */
const STATUSES = [
  ['SERVICE_UNAVAILABLE', 503],
  ['UNAUTHENTICATED', 401],
  ['RATE_LIMITED', 429],
] as const;

/** The HTTP status of an operation whose every root field was refused; else undefined. */
export function refusalStatus(
  schema: GraphQLSchema,
  document: DocumentNode,
  prepared: Prepared,
  errors: readonly GraphQLError[],
  trail: Trail,
): number | undefined {
  const refusals = errors.filter((error) => isRefusal(error, trail));
  if (refusals.length === 0) return undefined;

  const refused = new Set(refusals.map(({ path }) => path?.[0]));
  const keys = [...rootFields(schema, document, prepared).keys()];
  if (!keys.every((key) => refused.has(key))) return undefined;
  const found = STATUSES.find(([code]) => refusals.some((error) => error.extensions.code === code));
  return found?.[1] ?? 403;
}

/** A rate limit, and a database that cannot be reached, refuse a field as a guard does. */
function isRefusal(error: GraphQLError, { refusedRoots }: Trail): boolean {
  if (error instanceof ServiceError) return false;
  const { path, extensions } = error;
  const [key, deeper] = path ?? [];
  if (key === undefined || deeper !== undefined) return false;
  const { code, reason } = extensions;
  return refusedRoots.has(key) || code === 'RATE_LIMITED' || reason === 'DATABASE_UNAVAILABLE';
}

/** The names of the root fields that `@skip` and `@include` leave in, by their response keys. */
export function rootFields(
  schema: GraphQLSchema,
  document: DocumentNode,
  { definition, variables: { coerced } }: Prepared,
): Map<string, string | undefined> {
  const root = schema.getRootType(definition.operation);
  if (!root) return new Map();
  const fragments = Object.fromEntries(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
  const variables = { coerced, sources: {} };
  const { fields } = collectFields(schema, fragments, variables, root, definition.selectionSet);
  return new Map([...fields].map(([key, [node]]) => [key, node?.name.value]));
}
