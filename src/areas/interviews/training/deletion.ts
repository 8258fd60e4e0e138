import { announce } from '../../../database/notifications';
import { UsherError } from '../../../errors/usher-error';
import { callerId, topicOf } from '../../context';
import type { Context } from '../context';
import { loadSession } from '../sessions';

/** Only marks the caller's part in it. The others' history, reports and feedback read on as before. */
export async function deleteSession(context: Context, sessionId: string): Promise<string> {
  const { db } = context;
  const session = await loadSession(db, sessionId);
  if (!session?.endedAt) {
    const message = 'This session is still running. Delete it once it has ended.';
    throw new UsherError('CONFLICT', 'SESSION_RUNNING', message);
  }
  await db.query(
    'UPDATE session_participants SET deleted_at = now() WHERE session_id = $1 AND user_id = $2',
    [session.id, callerId(context)],
  );
  await announce(db, topicOf('session', session.id));
  return session.id;
}
