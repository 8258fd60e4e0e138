import type { MaybePromise } from '../directives/options';
import { toId } from '../directives/runtime/ids';
import { describeValue } from '../errors/wording';
import type { Actor, Location, Membership } from '../policy/facts';
import type { StatementKind } from '../sql/statement';
import type { Fields } from '../upstreams/calls/result';
import { Spellings } from './spellings';

/**
 * For each id, in order: the rows that came with it, some of which may be about others. Null says
 * that the source cannot be asked about this id, or about this caller.
 */
export type RowSource<Context> = (
  ids: readonly string[],
  actor: Actor | null,
  context: Context,
) => MaybePromise<readonly (RowsById | Error | null)[]>;

/** A batch function that also serves a signed-out caller. */
export type FactFunction<Fact, Context> = (
  ids: readonly string[],
  actor: Actor | null,
  context: Context,
) => Promise<(Fact | Error | null)[]>;

export type RowsById = ReadonlyMap<string, readonly Fields[]>;

export const NO_ROWS: RowsById = new Map();

/** One kind of fact, and how the rows of one id make it. */
export interface FactKind<Fact> {
  /** Those that every row has, beside `id`. */
  readonly columns: readonly string[];
  /** Links and flags are the same for every caller, and are loaded without one. */
  readonly aboutCaller: 'always' | 'optionally' | 'never';
  readonly statement: StatementKind;
  /** @throws Error that names the column at fault. */
  readonly read: (rows: readonly Fields[]) => Fact | null;
}

export const MEMBERS: FactKind<Membership> = {
  columns: ['role'],
  aboutCaller: 'always',
  statement: 'members',
  read(rows) {
    const role: string[] = [];
    let owner = false;
    for (const row of rows) {
      for (const name of [row.role ?? []].flat() as unknown[]) {
        if (typeof name !== 'string') throw misfit('role', 'text or a list of it', name);
        role.push(name);
      }
      if (typeof (row.owner ?? false) !== 'boolean') throw misfit('owner', 'a boolean', row.owner);
      owner ||= row.owner === true;
    }
    return { role, owner };
  },
};

export const LOCATION: FactKind<Location> = {
  columns: ['target'],
  aboutCaller: 'optionally',
  statement: 'link',
  read(rows) {
    const targets = rows.map(({ target }) => (target == null ? null : idIn('target', target)));
    const [id, rival] = new Set(targets);
    if (rival !== undefined) throw new Error('It gave one id several targets.');
    return id ? { id } : null;
  },
};

export const LINK: FactKind<readonly string[]> = {
  columns: ['target'],
  aboutCaller: 'never',
  statement: 'link',
  read: (rows) =>
    rows.flatMap(({ target }) => target ?? []).map((target: unknown) => idIn('target', target)),
};

export const FLAG: FactKind<true> = {
  columns: [],
  aboutCaller: 'never',
  statement: 'flag',
  read(rows) {
    // `{ id published }` would publish them all.
    const [name] = rows.flatMap(Object.entries).find(([, cell]) => cell === false) ?? [];
    if (name === undefined) return true;
    throw new Error(
      `Every row has the flag, but one's "${name}" is false. Give rows only for the objects that have it.`,
    );
  },
};

/** `isStrict` says that an `unless` rests on the rows, so none may be lost. */
export function byId(rows: readonly Fields[], isStrict: boolean): RowsById {
  const found = new Map<string, Fields[]>();
  for (const row of rows) {
    if (row.id === null && !isStrict) continue;
    const id = idIn('id', row.id);
    if (!found.get(id)?.push(row)) found.set(id, [row]);
  }
  return found;
}

export interface Reading {
  /** The source's place, for the log. */
  readonly where: string;
  /** Whether an `unless` rests on it. */
  readonly isStrict: boolean;
  /** Denies an id that it cannot answer for. Without it, such an id has no rows. */
  readonly refusal: Error | undefined;
}

/** A batch function whose failures say which source to look at. */
export function factsFrom<Fact, Context>(
  source: RowSource<Context>,
  { read }: FactKind<Fact>,
  { where, isStrict, refusal }: Reading,
): FactFunction<Fact, Context> {
  return async (ids, actor, context) => {
    // The engine logs each error once, so the ids that fail alike share one.
    let failures: Map<string, Error> | undefined;
    const failure = (cause: unknown): Error => {
      const message = `${where}: ${cause instanceof Error ? cause.message : String(cause)}`;
      const error = (failures ??= new Map<string, Error>()).get(message) ?? new Error(message);
      failures.set(message, error);
      return error;
    };
    let answers;
    try {
      answers = await source(ids, actor, context);
    } catch (cause) {
      throw failure(cause);
    }
    const spellings = isStrict ? new Spellings() : undefined;
    return ids.map((id, index) => {
      try {
        const answer = answers[index];
        if (answer instanceof Error) throw answer;
        if (!answer || spellings?.isRespelt(id, answer)) return refusal ?? null;
        const rows = answer.get(id);
        return rows?.length ? read(rows) : null;
      } catch (cause) {
        return failure(cause);
      }
    });
  };
}

function idIn(column: string, value: unknown): string {
  const id = toId(value);
  if (id === undefined) throw misfit(column, 'text or a whole number', value);
  return id;
}

function misfit(column: string, expected: string, value: unknown): Error {
  return new Error(
    `Expected each row's "${column}" to be ${expected}, but got ${describeValue(value)}.`,
  );
}
