import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { listNewestFirst } from '../../database/newest-first';
import { MAX_PAGE_SIZE, type Connection } from '../../database/paging';
import type { ProblemTag, QueryProblemsArgs, QueryProblemTagsArgs } from './generated';
import { readInput, storable } from '../input';
import { Problems, type Problem } from './entities';
import { tag } from './fields';

const FILTERS = {
  search: storable.max(200, 'must be at most 200 characters long').nullish(),
  tag: tag.nullish(),
};

const MATCHING = `problems
  WHERE ($1::text[] IS NULL OR concat_ws(' ', title, description, array_to_string(tags, ' ')) ILIKE ALL ($1))
    AND ($2::text IS NULL OR difficulty = $2)
    AND ($3::text IS NULL OR tags @> ARRAY[$3])
    AND ($4::boolean IS NULL OR $4 = (id IN (SELECT problem_id FROM problem_bookmarks WHERE user_id = $5)))`;

export function searchProblems(
  db: EntityManager,
  userId: string,
  args: QueryProblemsArgs,
): Promise<Connection<Problem>> {
  const given = readInput(FILTERS, args);
  const patterns = given.search?.match(/\S+/g)?.map(containing);
  const values = [patterns, args.difficulty, given.tag, args.bookmarked, userId];
  return listNewestFirst(db, Problems, { from: MATCHING, values }, args);
}

/** A LIKE pattern in which no character of the word is special. */
function containing(word: string): string {
  return `%${word.replace(/[\\%_]/g, '\\$&')}%`;
}

export function listTags(db: EntityManager, args: QueryProblemTagsArgs): Promise<ProblemTag[]> {
  const { first } = readInput({ first: z.number().min(0).max(MAX_PAGE_SIZE).nullish() }, args);
  return db.query<ProblemTag[]>(
    `SELECT name, count(*)::integer AS "problemCount" FROM problems, unnest(tags) AS name
     GROUP BY name ORDER BY "problemCount" DESC, name LIMIT $1`,
    [first ?? MAX_PAGE_SIZE],
  );
}
