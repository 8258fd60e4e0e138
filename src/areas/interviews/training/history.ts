import { columnsOf } from '../../../database/table';
import type { Context } from '../context';
import { computeReport, type Report } from '../reports';
import { selectHistory, Sessions, type Session } from '../sessions';

const MAX_SESSIONS = 1000;

export interface History {
  /** Ended, and newest first. */
  readonly sessions: readonly Session[];
  /** Of those sessions, the reports that are the account's own. */
  readonly reports: readonly Report[];
}

export async function loadHistory(context: Context, userId: string): Promise<History> {
  const { db } = context;
  function holding(capability: string): Promise<Session[]> {
    const whose = { userId, isOwn: true };
    const { from, values } = selectHistory(context, { capability, onlyEnded: true }, whose);
    return db.query<Session[]>(
      `SELECT ${columnsOf(Sessions)} FROM ${from}
       ORDER BY started_at DESC, id DESC LIMIT ${MAX_SESSIONS}`,
      values,
    );
  }

  const [sessions, reported] = await Promise.all([holding('session:view'), holding('report:view')]);
  const ids = new Set(reported.map(({ id }) => id));
  const own = sessions.filter(({ id }) => ids.has(id));
  return { sessions, reports: await Promise.all(own.map((session) => computeReport(db, session))) };
}
