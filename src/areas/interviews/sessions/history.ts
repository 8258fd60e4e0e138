import type { EntityManager } from 'typeorm';
import {
  count,
  loadPage,
  orderByTime,
  type Connection,
  type PageArguments,
} from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import { toUuid } from '../../../database/uuid';
import type { Context } from '../context';
import { Sessions, type Session } from './entities';

export interface Listing<Node> {
  /** Keeps one list's cursors out of another. */
  readonly name: string;
  /** With a `userId`, only the sessions in which that account holds this are listed. */
  readonly capability: string;
  readonly onlyEnded: boolean;
  readonly toNode: (db: EntityManager, session: Session) => Node | Promise<Node>;
  readonly sessionOf: (node: Node) => Session;
}

interface Whose {
  readonly userId?: string | null;
  /** Leaves out what that account has deleted from its history. */
  readonly isOwn?: boolean;
}

/** A FROM clause with a WHERE that takes a further AND. */
export function selectHistory(
  { services }: Context,
  { capability, onlyEnded }: Pick<Listing<unknown>, 'capability' | 'onlyEnded'>,
  { userId, isOwn }: Whose,
): { from: string; values: unknown[] } {
  const conditions = [onlyEnded ? "status <> 'RUNNING'" : 'true'];
  const values: unknown[] = [];
  if (userId != null) {
    conditions.push(`id IN (
      SELECT session_id FROM session_participants
      WHERE user_id = $1 AND role = ANY($2) AND state <> 'KICKED'
        ${isOwn ? 'AND deleted_at IS NULL' : ''}
    )`);
    values.push(toUuid(userId), services.authorizer.rolesHolding('session', capability));
  }
  return { from: `sessions WHERE ${conditions.join(' AND ')}`, values };
}

/** A page of sessions, or of what is made from them, newest first. */
export function listHistory<Node>(
  context: Context,
  listing: Listing<Node>,
  page: PageArguments & Whose,
): Promise<Connection<Node>> {
  const { db } = context;
  const { name, toNode, sessionOf } = listing;
  const { from, values } = selectHistory(context, listing, page);
  const [size, time, id] = [1, 2, 3].map((offset) => `$${values.length + offset}`);
  const order = orderByTime<Node>(name, (node) => [sessionOf(node).startedAt, sessionOf(node).id]);

  return loadPage(order, page, {
    async load(limit, after) {
      const sessions = await db.query<Session[]>(
        `SELECT ${columnsOf(Sessions)} FROM ${from}
           AND (${time}::timestamptz IS NULL OR (started_at, id) < (${time}, ${id}))
         ORDER BY started_at DESC, id DESC LIMIT ${size}`,
        [...values, limit, after?.[0], after?.[1]],
      );
      return Promise.all(sessions.map(async (session) => toNode(db, session)));
    },
    count: () => count(db, from, values),
  });
}

export const SESSIONS: Listing<Session> = {
  name: 'sessions',
  capability: 'session:view',
  onlyEnded: false,
  toNode: (_, session) => session,
  sessionOf: (session) => session,
};
