import type { EntityManager } from 'typeorm';
import { batched, batchedByKey } from '../../../database/batching';
import { listNewestFirst } from '../../../database/newest-first';
import type { Connection, PageArguments } from '../../../database/paging';
import { columnsOf } from '../../../database/table';
import { AgentTokens, type AgentToken } from './entities';

export const loadAgentToken = batchedByKey(AgentTokens, 'id');

export const findAgentToken = batched(async (db, hashes: readonly string[]) => {
  const tokens = await db.query<AgentToken[]>(
    `SELECT ${columnsOf(AgentTokens)} FROM agent_tokens WHERE hash = ANY($1)`,
    [hashes],
  );
  const byHash = new Map(tokens.map((token) => [token.hash, token]));
  return hashes.map((hash) => byHash.get(hash) ?? null);
});

export function listAgentTokens(
  db: EntityManager,
  userId: string,
  page: PageArguments,
): Promise<Connection<AgentToken>> {
  const own = { from: 'agent_tokens WHERE user_id = $1', values: [userId] };
  return listNewestFirst(db, AgentTokens, own, page);
}
