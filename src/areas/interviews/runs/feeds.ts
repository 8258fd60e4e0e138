import { follow } from '../../../database/feed';
import { topicOf, type Context } from '../../context';
import type { Run } from './entities';
import { loadChangedRuns, loadLatest, type RunList } from './loaders';

const RUNS_AT_ONCE = 100;

export function topicOfRuns({ kind, roomId }: RunList): string {
  return topicOf(kind === 'RUN' ? 'runs' : 'submissions', roomId);
}

export async function followRuns(
  { services, db }: Context,
  list: RunList,
): Promise<AsyncIterable<Run>> {
  let { revision: after } = await loadLatest(db, list);
  return follow(services.notifications, topicOfRuns(list), async (again) => {
    const runs = await loadChangedRuns(db, { ...list, limit: RUNS_AT_ONCE, after });
    after = runs.at(-1)?.revision ?? after;
    if (runs.length === RUNS_AT_ONCE) again();
    return runs;
  });
}
