import { randomUUID } from 'node:crypto';
import { announce } from '../../../../database/notifications';
import { enqueue, type Task } from '../../../../database/queue/task';
import { topicOf } from '../../../context';
import { actAsOperator } from '../../../operator';
import type { Context, Services } from '../../context';
import { Entries, IDLE, Matches, type Entry, type Match } from '../entities';
import { findPeer } from '../loaders';

export const topicOfEntry = (userId: string): string => topicOf('matchmaking', userId);

/** One change to the queue at a time, on all replicas together, so that no race pairs anyone twice. */
export async function lockQueue({ db }: Context): Promise<void> {
  await db.query(`SELECT pg_advisory_xact_lock(hashtext('usher matchmaking'))`);
}

/** Stores a change to an entry that exists, and wakes its subscribers. */
export async function changeEntry(
  { db }: Context,
  userId: string,
  changes: Partial<Entry> = {},
): Promise<void> {
  await db.update(Entries, { userId }, { ...changes, version: () => 'version + 1' });
  await announce(db, topicOfEntry(userId));
}

/** Proposes a match to an entry if someone fits, and has it wait if not. */
export async function search(context: Context, entry: Entry): Promise<void> {
  const { db, services } = context;
  const peer = await findPeer(db, entry);
  if (!peer) return changeEntry(context, entry.userId, { status: 'SEARCHING', matchId: null });

  const doesPeerInterview = peer.role ? peer.role === 'INTERVIEWER' : entry.role !== 'INTERVIEWER';
  const [interviewer, candidate] = doesPeerInterview ? [peer, entry] : [entry, peer];
  const match: Match = {
    id: randomUUID(),
    interviewerId: interviewer.userId,
    candidateId: candidate.userId,
    difficulty: entry.difficulty ?? peer.difficulty,
    language: entry.language ?? peer.language,
    expiresAt: new Date(Date.now() + services.settings.matchSeconds * 1000),
    roomId: null,
  };
  await db.insert(Matches, match);
  for (const { userId } of [entry, peer]) {
    await changeEntry(context, userId, { status: 'PROPOSED', matchId: match.id });
  }
  await enqueue(db, expireMatch, { matchId: match.id }, { runAt: match.expiresAt });
}

/** Ends a match. Those of its two who stay search on from their place, and the others become idle. */
export async function dissolve(
  context: Context,
  matchId: string,
  stays: (entry: Entry) => boolean,
): Promise<void> {
  const { db } = context;
  const lock = { mode: 'for_no_key_update' } as const;
  const entries = await db.find(Entries, { where: { matchId }, order: { userId: 'ASC' }, lock });
  for (const entry of entries) {
    await (stays(entry) ? search(context, entry) : changeEntry(context, entry.userId, IDLE));
  }
  await db.delete(Matches, { id: matchId });
}

/** Who has not answered may have gone, and would hold up the next one too. */
export const expireMatch: Task<Services, { readonly matchId: string }> = {
  name: 'expire-match',
  lane: 'database',
  attempts: 10,
  async run(services, { matchId }) {
    const isOpen = async ({ db }: Pick<Context, 'db'>): Promise<boolean> =>
      (await db.findOneBy(Matches, { id: matchId }))?.roomId === null;
    if (!(await isOpen({ db: services.database.manager }))) return;

    const deed = { operation: 'expireMatch', details: { source: 'queue', matchId } };
    await actAsOperator(services, deed, async (context) => {
      await lockQueue(context);
      if (await isOpen(context)) {
        await dissolve(context, matchId, ({ status }) => status === 'ACCEPTED');
      }
    });
  },
};
