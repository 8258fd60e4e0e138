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

/** Rows from a statement on `factsDatabase`. */
export interface SqlConfig {
  readonly sql: string;
}

export type SourceConfig = QueryConfig | ClaimConfig | SqlConfig;

type Named = Readonly<Record<string, SourceConfig>>;

interface ScopeSources {
  readonly members?: SourceConfig;
  readonly links: Named;
  readonly flags: Named;
}

/** The keys `facts`, `locators` and `factsDatabase` of usher.yml. */
export interface FactsConfig {
  readonly facts: Readonly<Record<string, ScopeSources>>;
  readonly locators: Named;
  readonly factsDatabase?: string;
}

/** Each source, with the path to it in usher.yml. */
export function sourcesIn({ facts, locators }: FactsConfig): [string[], SourceConfig][] {
  const under = (path: string[], named: Named): [string[], SourceConfig][] =>
    Object.entries(named).map(([name, source]) => [[...path, name], source]);
  return [
    ...Object.entries(facts).flatMap(([scope, { members, links, flags }]) => [
      ...under(['facts', scope], members ? { members } : {}),
      ...under(['facts', scope, 'links'], links),
      ...under(['facts', scope, 'flags'], flags),
    ]),
    ...under(['locators'], locators),
  ];
}

const text = z.string().trim().min(1, 'Expected text, but it is empty.');
const QUERY_KEYS = ['upstream', 'query', 'rows'] as const;

const written = mapping({
  upstream: text.optional(),
  query: text.optional(),
  rows: text.regex(/^\w+(\.\w+)*$/, 'Expected a path such as members.nodes.').optional(),
  asCaller: z.boolean().optional(),
  claim: text.optional(),
  sql: text.optional(),
});

function* checkKeys(source: z.output<typeof written>): Generator<Mistake> {
  if (source.claim === undefined && source.sql === undefined) {
    const advice = 'Give "upstream", "query" and "rows", or else "claim" or "sql".';
    for (const key of QUERY_KEYS.filter((name) => source[name] === undefined)) {
      yield [[key], `This key is missing. ${advice}`];
    }
    return;
  }
  const kind = source.claim === undefined ? 'A statement' : 'A claim';
  for (const key of [...QUERY_KEYS, 'asCaller'] as const) {
    if (source[key] !== undefined) yield [[key], `${kind} needs no query. Remove one of the two.`];
  }
  if (source.claim !== undefined && source.sql !== undefined) {
    yield [['sql'], 'A claim needs no statement. Remove one of the two.'];
  }
}

const source = written
  .superRefine(reporting(checkKeys))
  .transform(
    ({ claim, sql, upstream = '', query = '', rows = '', asCaller = false }): SourceConfig => {
      if (sql !== undefined) return { sql };
      return claim === undefined ? { upstream, query, rows, asCaller } : { claim };
    },
  );

const named = orElse(z.record(z.string(), source), {});

export const factsShapes = {
  facts: orElse(
    z.record(z.string(), mapping({ members: source.optional(), links: named, flags: named })),
    {},
  ),
  locators: named,
  factsDatabase: text
    .regex(/^postgres(ql)?:\/\//, 'Expected a URL that starts with postgres://.')
    .optional(),
};
