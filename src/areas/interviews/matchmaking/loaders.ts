import type { EntityManager } from 'typeorm';
import { columnsOf } from '../../../database/table';
import { Entries, IDLE, Matches, type Entry } from './entities';
import type { Matchmaking, MatchmakingMatch } from './models';

type Row = Entry & { readonly match: (MatchmakingMatch & { readonly expiresAt: string }) | null };

/** In one statement, so that the status and the match never contradict each other. */
export async function loadMatchmaking(db: EntityManager, userId: string): Promise<Matchmaking> {
  const [row] = await db.query<Row[]>(
    `SELECT ${columnsOf(Entries)}, (
       SELECT to_json(seen) FROM (
         SELECT ${columnsOf(Matches)},
           CASE interviewer_id WHEN $1 THEN 'INTERVIEWER' ELSE 'CANDIDATE' END AS "myRole",
           other.id AS "opponentId",
           room_id IS NOT NULL OR EXISTS (
             SELECT FROM matchmaking_entries WHERE user_id = other.id AND status = 'ACCEPTED'
           ) AS "hasOpponentAccepted"
         FROM matches, unnest(ARRAY[interviewer_id, candidate_id]) AS other (id)
         WHERE matches.id = matchmaking_entries.match_id AND other.id <> $1
       ) AS seen
     ) AS match
     FROM matchmaking_entries WHERE user_id = $1`,
    [userId],
  );
  if (!row) return { ...IDLE, userId, version: 0, match: null };
  const { match } = row;
  return { ...row, match: match && { ...match, expiresAt: new Date(match.expiresAt) } };
}

/** Who has waited longest among those whose wishes fit. */
export async function findPeer(db: EntityManager, entry: Entry): Promise<Entry | undefined> {
  const [peer] = await db.query<Entry[]>(
    `SELECT ${columnsOf(Entries)} FROM matchmaking_entries
     WHERE place IS NOT NULL AND status = 'SEARCHING' AND user_id <> $1
       AND (role <> $2 AND difficulty = $3 AND language = $4) IS NOT FALSE
     ORDER BY place LIMIT 1`,
    [entry.userId, entry.role, entry.difficulty, entry.language],
  );
  return peer;
}

export async function nextPlace(db: EntityManager): Promise<number> {
  const [{ place }] = await db.query<[{ place: number }]>(
    'SELECT coalesce(max(place), 0) + 1 AS place FROM matchmaking_entries',
  );
  return place;
}
