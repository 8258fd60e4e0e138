import type { GraphQLError } from 'graphql';
import { z } from 'zod';
import { requestError } from '../operations/errors';

const PersistedQuery = z.object({ version: z.literal(1), sha256Hash: z.hex().length(64) });

/** The hash in a request's `extensions.persistedQuery`, in lower case. */
export function readHash(persistedQuery: unknown): string | GraphQLError {
  const { data } = PersistedQuery.safeParse(persistedQuery);
  if (data) return data.sha256Hash.toLowerCase();
  const message =
    'Send a "query" alone, or "extensions.persistedQuery" with "version": 1 and a "sha256Hash" of 64 hexadecimal digits.';
  return requestError('BAD_REQUEST', 'MALFORMED_REQUEST', message);
}
