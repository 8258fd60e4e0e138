import type { EntityManager } from 'typeorm';
import { UsherError } from '../../errors/usher-error';
import { loadCode, type Code } from '../rooms';

/** A room's code, for a job that has nothing to do without some. */
export async function requireCode(db: EntityManager, roomId: string): Promise<Code> {
  const code = await loadCode(db, roomId);
  if (code?.text.trim()) return code;
  throw new UsherError('CONFLICT', 'NO_CODE', 'The editor is empty.');
}
