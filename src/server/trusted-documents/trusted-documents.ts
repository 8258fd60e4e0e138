import { readFileSync } from 'node:fs';
import {
  concatAST,
  Kind,
  print,
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import { readText } from '../../files/text';
import type { Config } from '../config';
import { requestError } from '../operations/errors';
import { readHash, sha256, unknownHash, type SentDocument } from '../operations/persisted-queries';
import { readFolder } from './folder';
import { canonicalForm, operationsIn, printedForms, withFragments } from './forms';

/** The only operations that the server runs. No request adds to them. */
export class TrustedDocuments {
  private readonly textsByHash = new Map<string, string>();
  private readonly canonicalForms = new Set<string>();

  /** Undefined where the configuration names no folder, and every operation may run. */
  static load(
    { trustedDocuments, placeOf }: Config,
    schema: GraphQLSchema,
  ): TrustedDocuments | undefined {
    if (trustedDocuments === undefined) return undefined;
    return new TrustedDocuments(
      readFolder(trustedDocuments, schema, placeOf(['trustedDocuments'])),
    );
  }

  private constructor(files: ReadonlyMap<string, DocumentNode>) {
    const { definitions } = concatAST([...files.values()]);
    const fragments = new Map(
      definitions
        .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
        .map((node) => [node.name.value, node]),
    );
    for (const [file, content] of files) {
      const operations = operationsIn(content);
      const ownFirst = [...new Set([...content.definitions, ...fragments.values()])];
      for (const operation of operations) {
        const document = withFragments(operation, fragments);
        this.canonicalForms.add(canonicalForm(document));
        for (const text of printedForms(document, ownFirst))
          this.textsByHash.set(sha256(text), text);
        if (operations.length > 1) continue;
        for (const saved of [readFileSync(file), readText(file)]) {
          this.textsByHash.set(sha256(saved), print(document));
        }
      }
    }
  }

  /** The text that a request sends, or else the one that its hash stands for. */
  textOf({ query, extensions }: SentDocument): string | GraphQLError {
    if (query) return query;
    const hash = readHash(extensions?.persistedQuery);
    if (typeof hash !== 'string') return hash;
    return this.textsByHash.get(hash) ?? unknownHash();
  }

  check(document: DocumentNode): GraphQLError[] {
    if (this.canonicalForms.has(canonicalForm(document))) return [];
    const message = 'This server runs only its trusted operations, and this is not one of them.';
    return [requestError('BAD_REQUEST', 'OPERATION_NOT_TRUSTED', message)];
  }
}
