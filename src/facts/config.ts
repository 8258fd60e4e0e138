import { z } from 'zod';
import { mapping, orElse, reporting, type Mistake } from '../files/yaml-shape';

/** Rows from one of an upstream's ordinary queries. */
export interface QueryConfig {
  readonly upstream: string;
  readonly query: string;
  /** The path to them in its answer. */
  readonly rows: string;
  /** Whether the client's forwarded credentials say who is calling, in place of `$userId`. */
  readonly asCaller: boolean;
}

/** Rows from the caller's token. */
export interface ClaimConfig {
  readonly claim: string;
}

export type SourceConfig = QueryConfig | ClaimConfig;

/** The keys `facts` and `locators` of usher.yml. */
export interface FactsConfig {
  readonly facts: Readonly<Record<string, { readonly members: SourceConfig }>>;
  readonly locators: Readonly<Record<string, SourceConfig>>;
}

const text = z.string().trim().min(1, 'Expected text, but it is empty.');
const QUERY_KEYS = ['upstream', 'query', 'rows'] as const;

const written = mapping({
  upstream: text.optional(),
  query: text.optional(),
  rows: text.regex(/^\w+(\.\w+)*$/, 'Expected a path such as members.nodes.').optional(),
  asCaller: z.boolean().optional(),
  claim: text.optional(),
});

function* checkKeys(source: z.output<typeof written>): Generator<Mistake> {
  if (source.claim === undefined) {
    for (const key of QUERY_KEYS.filter((name) => source[name] === undefined)) {
      yield [[key], 'This key is missing. Give "upstream", "query" and "rows", or else "claim".'];
    }
    return;
  }
  for (const key of [...QUERY_KEYS, 'asCaller'] as const) {
    if (source[key] !== undefined) yield [[key], 'A claim needs no query. Remove one of the two.'];
  }
}

const source = written
  .superRefine(reporting(checkKeys))
  .transform(({ claim, upstream = '', query = '', rows = '', asCaller = false }): SourceConfig => {
    return claim === undefined ? { upstream, query, rows, asCaller } : { claim };
  });

export const factsShapes = {
  facts: orElse(z.record(z.string(), mapping({ members: source })), {}),
  locators: orElse(z.record(z.string(), source), {}),
};
