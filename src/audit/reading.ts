import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import {
  count,
  loadPage,
  type Connection,
  type Order,
  type PageArguments,
} from '../database/paging';
import { toUuid } from '../database/uuid';
import { UsherError } from '../errors/usher-error';
import { tame, type AuditEvent } from './events';
import type { Phase } from './trail';

export interface StoredEvent extends AuditEvent {
  readonly sequence: string;
}

export interface EventFilter {
  readonly userId?: string | null;
  readonly subjectId?: string | null;
  readonly scope?: string | null;
  readonly scopeId?: string | null;
  readonly verdict?: Uppercase<Phase> | null;
  readonly type?: string | null;
  readonly since?: Date | null;
  readonly until?: Date | null;
}

/** To the letter as the index events_by_phase has it. */
const PHASE = `split_part(type, '.', 3)`;

/** The rows to which `verdictOf` gives each verdict. */
export const HAS_VERDICT: Readonly<Record<Uppercase<Phase>, string>> = {
  APPROVED: `(${PHASE} = 'approved' OR ${PHASE} = 'validated' AND data ->> 'path' = 'fast')`,
  REJECTED: `${PHASE} = 'rejected'`,
  FAILED: `${PHASE} = 'failed'`,
};

/** The columns of a `StoredEvent`. */
export const EVENT_COLUMNS = `sequence, type, user_id AS "userId", subject_id AS "subjectId", scope,
  scope_id AS "scopeId", data, timestamp`;

// By time first, because a batched row can be stored after a later write.
export const BY_TIME: Order<StoredEvent, readonly [string, string]> = {
  name: 'events',
  key: z.tuple([z.iso.datetime().startsWith('2'), z.string().regex(/^\d{1,18}$/)]),
  keyOf: ({ timestamp, sequence }) => [timestamp, sequence],
};

/**
 * The events that pass every filter, newest first. No filter can widen another.
 *
 * @example
 * listEvents(db, page, { scope: 'tenant', scopeId: tenant.id }, clientsFilter);
 */
export function listEvents(
  db: EntityManager,
  page: PageArguments,
  ...filters: readonly (EventFilter | null | undefined)[]
): Promise<Connection<StoredEvent>> {
  const conditions = filters.flatMap((filter) => conditionsOf(filter ?? {}));
  const values = conditions.map(([, value]) => value);
  const tests = [
    ...conditions.map(([test], index) => `${test} $${index + 1}`),
    ...filters.flatMap((filter) => (filter?.verdict ? HAS_VERDICT[filter.verdict] : [])),
  ];
  const matches = `events WHERE ${tests.join(' AND ') || 'true'}`;
  const [limit, time, sequence] = [1, 2, 3].map((offset) => `$${values.length + offset}`);

  return loadPage(BY_TIME, page, {
    load: (size, after) =>
      db.query<StoredEvent[]>(
        `SELECT ${EVENT_COLUMNS}
         FROM ${matches} AND (${time}::timestamptz IS NULL OR (timestamp, sequence) < (${time}, ${sequence}))
         ORDER BY timestamp DESC, sequence DESC LIMIT ${limit}`,
        [...values, size, after?.[0], after?.[1]],
      ),
    count: () => count(db, matches, values),
  });
}

type Condition = readonly [test: string, value: unknown];

function conditionsOf(filter: EventFilter): Condition[] {
  const { since, until } = filter;
  if (since && until && since > until) {
    const message = '"since" must not be later than "until".';
    throw new UsherError('BAD_USER_INPUT', 'INVALID_INPUT', message, { field: 'since' });
  }
  return [
    ...ifGiven('user_id =', filter.userId, toUuid),
    ...ifGiven('subject_id =', filter.subjectId, tame),
    ...ifGiven('scope =', filter.scope, tame),
    ...ifGiven('scope_id =', filter.scopeId, tame),
    ...ifGiven('type =', filter.type, tame),
    ...ifGiven('timestamp >=', since),
    ...ifGiven('timestamp <', until),
  ];
}

/** A malformed id is stored as null, which equals nothing: its condition stays, and matches no row. */
function ifGiven<Value>(
  test: string,
  value: Value | null | undefined,
  asStored: (value: Value) => unknown = (same) => same,
): Condition[] {
  return value == null ? [] : [[test, asStored(value)]];
}

export async function countVerdicts(
  db: EntityManager,
  since: Date,
): Promise<Record<Phase, number>> {
  const [totals] = await db.query<[Record<Phase, number>]>(
    `SELECT count(*) FILTER (WHERE ${HAS_VERDICT.APPROVED})::integer AS approved,
            count(*) FILTER (WHERE ${HAS_VERDICT.REJECTED})::integer AS rejected,
            count(*) FILTER (WHERE ${HAS_VERDICT.FAILED})::integer AS failed
     FROM events WHERE timestamp >= $1`,
    [since],
  );
  return totals;
}
