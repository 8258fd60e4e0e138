import type { EntityManager } from 'typeorm';
import { batchedByKey } from '../../../database/batching';
import { numberedList } from '../../../database/numbered-list';
import { Analyses, type Analysis } from './entities';

export const loadAnalysis = batchedByKey(Analyses, 'id');

export const analyses = numberedList(Analyses, 'roomId', 'position');
export const revisions = numberedList(Analyses, 'roomId', 'revision');

export async function loadLatestAnalysis(
  db: EntityManager,
  roomId: string,
): Promise<Analysis | null> {
  const after = (await analyses.last(db, roomId)) - 1;
  const [latest] = await analyses.ascending(db, { parentId: roomId, after, limit: 1 });
  return latest ?? null;
}
