import { followNumbered } from '../../../database/numbered-list';
import { topicOf } from '../../context';
import type { Context } from '../context';
import type { Run } from './entities';
import { loadChangedRuns, loadLatest, type RunList } from './loaders';

export function topicOfRuns({ kind, roomId }: RunList): string {
  return topicOf(kind === 'RUN' ? 'runs' : 'submissions', roomId);
}

export async function followRuns(
  { services, db }: Context,
  list: RunList,
): Promise<AsyncIterable<Run>> {
  return followNumbered(services.notifications, topicOfRuns(list), {
    after: (await loadLatest(db, list)).revision,
    numberOf: (run) => run.revision,
    load: (limit, after) => loadChangedRuns(db, { ...list, limit, after }),
  });
}
