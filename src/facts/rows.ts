import type { BatchFunction, MaybePromise } from '../directives/options';
import { toId } from '../directives/runtime/ids';
import { describeValue } from '../errors/wording';
import type { Actor, Location, Membership } from '../policy/facts';
import type { Fields } from '../upstreams/calls/result';

/** For each id, in order: the rows that came with it, some of which may be about others. */
export type RowSource<Context> = (
  ids: readonly string[],
  actor: Actor,
  context: Context,
) => MaybePromise<readonly (RowsById | Error)[]>;

export type RowsById = ReadonlyMap<string, readonly Fields[]>;

export const NO_ROWS: RowsById = new Map();

/** One kind of fact, and how the rows of one id make it. */
export interface FactKind<Fact> {
  /** Those that every row has, beside `id`. */
  readonly columns: readonly string[];
  /** Whether it is about the caller. */
  readonly isPersonal: boolean;
  /** @throws Error that names the column at fault. */
  readonly read: (rows: readonly Fields[]) => Fact | null;
}

export const MEMBERS: FactKind<Membership> = {
  columns: ['role'],
  isPersonal: true,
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
  isPersonal: false,
  read(rows) {
    const targets = rows.map(({ target }) => (target == null ? null : idIn('target', target)));
    const [id, rival] = new Set(targets);
    if (rival !== undefined) throw new Error('It gave one id several targets.');
    return id ? { id } : null;
  },
};

export function byId(rows: readonly Fields[]): RowsById {
  const found = new Map<string, Fields[]>();
  for (const row of rows) {
    if (row.id === null) continue;
    const id = idIn('id', row.id);
    if (!found.get(id)?.push(row)) found.set(id, [row]);
  }
  return found;
}

/** A batch function whose failures say which source to look at. */
export function factsFrom<Fact, Context>(
  source: RowSource<Context>,
  { read }: FactKind<Fact>,
  where: string,
): BatchFunction<Fact, Context> {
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
    return ids.map((id, index) => {
      try {
        const answer = answers[index];
        if (answer instanceof Error) throw answer;
        const rows = answer?.get(id);
        return rows ? read(rows) : null;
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
