import { accountClosed } from '../../accounts';
import { callerId } from '../../context';
import type { Context } from '../context';
import { Bookmarks, type Problem } from '../entities';
import { holdProblem } from './problems';

export async function setBookmark(
  context: Context,
  problemId: string,
  isBookmarked: boolean,
): Promise<Problem> {
  const { db, trail } = context;
  const problem = await holdProblem(context, problemId);
  const bookmark = { userId: callerId(context), problemId: problem.id };
  if (isBookmarked) await db.upsert(Bookmarks, bookmark, ['userId', 'problemId']);
  else await db.delete(Bookmarks, bookmark);
  trail.about({ kind: 'problem', id: problem.id });
  return problem;
}

export const forgetBookmarks = accountClosed.on(async ({ db }, { user, cause }) => {
  if (cause === 'DELETED') await db.delete(Bookmarks, { userId: user.id });
});
