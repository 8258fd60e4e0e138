import type { RateLimit } from '../../../database/rate-limits';
import { loadPlatformSettings } from '../../accounts';
import { countHostedRooms } from '../../rooms';
import { aiRequestLimit } from '../ai';
import type { Context } from '../context';
import type { AccountQuota, AccountQuotaName } from '../generated';
import { countOpenRuns, RUNS_PER_ACCOUNT } from '../runs';
import { ANALYSES_PER_ACCOUNT } from '../static-analysis';

/** Each is read from the count that enforces it. */
export async function loadQuotas(context: Context, userId: string): Promise<AccountQuota[]> {
  const { db, services } = context;
  const { settings, rateLimits } = services;

  async function overTime(name: AccountQuotaName, limit: RateLimit): Promise<AccountQuota> {
    const usage = await rateLimits.usage([limit, userId]);
    return usage ? { name, limit: limit.attempts, ...usage } : { name, used: 0 };
  }

  const { roomQuota } = await loadPlatformSettings(context);
  const openRuns = await countOpenRuns(db, 'author_id', userId);
  return [
    { name: 'ROOMS', used: await countHostedRooms(db, userId), limit: roomQuota },
    { name: 'OPEN_RUNS', used: openRuns, limit: settings.maxOpenRuns },
    await overTime('RUNS', RUNS_PER_ACCOUNT),
    await overTime('ANALYSES', ANALYSES_PER_ACCOUNT),
    await overTime('AI_REQUESTS', aiRequestLimit(settings)),
  ];
}
