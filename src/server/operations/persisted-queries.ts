import { createHash } from 'node:crypto';
import type { GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { requestError } from './errors';

const PersistedQuery = z.object({ version: z.literal(1), sha256Hash: z.hex().length(64) });

/** How a request names its document: by its text, by its hash, or by both. */
export interface SentDocument {
  readonly query?: string | null;
  readonly extensions?: Readonly<Record<string, unknown>> | null;
}

/** Automatic persisted queries: a client that has sent a text with its hash may send the hash alone. */
export class PersistedQueries {
  private readonly texts = new LRUCache<string, string>({
    max: 10_000,
    // In characters.
    maxSize: 10_000_000,
    sizeCalculation: (text) => text.length,
  });

  textOf({ query, extensions }: SentDocument): string | GraphQLError {
    if (extensions?.persistedQuery == null) return query ?? '';
    const hash = readHash(extensions.persistedQuery);
    if (typeof hash !== 'string') return hash;
    if (!query) return this.texts.get(hash) ?? unknownHash();
    // Otherwise one client could choose what another's hash runs.
    if (sha256(query) !== hash) {
      const message = 'The "sha256Hash" is not the SHA-256 of the "query".';
      return requestError('BAD_REQUEST', 'HASH_MISMATCH', message);
    }
    this.texts.set(hash, query);
    return query;
  }
}

/** The hash in a request's `extensions.persistedQuery`, in lower case. */
export function readHash(persistedQuery: unknown): string | GraphQLError {
  const { data } = PersistedQuery.safeParse(persistedQuery);
  if (data) return data.sha256Hash.toLowerCase();
  const message =
    'Send a "query" alone, or "extensions.persistedQuery" with "version": 1 and a "sha256Hash" of 64 hexadecimal digits.';
  return requestError('BAD_REQUEST', 'MALFORMED_REQUEST', message);
}

/** Clients know this message, and answer it by sending the text. */
export function unknownHash(): GraphQLError {
  return requestError('PERSISTED_QUERY_NOT_FOUND', 'UNKNOWN_HASH', 'PersistedQueryNotFound');
}

export function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}
