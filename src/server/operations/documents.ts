import { parse, type DocumentNode, type GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { TrustedDocuments } from '../trusted-documents/trusted-documents';
import { syntaxError } from './errors';
import { PersistedQueries, type SentDocument } from './persisted-queries';

/**
 * Gives one text the same document on every transport. What is worked out once for a document,
 * such as its validity, is remembered by its identity, and goes when it leaves this cache.
 */
export class Documents {
  private readonly texts: TrustedDocuments | PersistedQueries;
  private readonly parsed = new LRUCache<string, DocumentNode>({
    max: 1000,
    // In characters of query text. Its parsed form takes about a hundred times as many bytes.
    maxSize: 500_000,
    sizeCalculation: (_, text) => text.length,
  });

  constructor(
    trusted: TrustedDocuments | undefined,
    private readonly maxTokens: number,
  ) {
    this.texts = trusted ?? new PersistedQueries();
  }

  read(sent: SentDocument): DocumentNode | GraphQLError {
    const text = this.texts.textOf(sent);
    if (typeof text !== 'string') return text;
    return this.parsed.get(text) ?? this.parse(text);
  }

  private parse(text: string): DocumentNode | GraphQLError {
    try {
      const document = parse(text, { maxTokens: this.maxTokens });
      this.parsed.set(text, document);
      return document;
    } catch (error) {
      return syntaxError(error);
    }
  }
}
