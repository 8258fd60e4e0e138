import { LANES } from '../../../../database/queue/task';
import type { Attempt } from '../entities';
import type { Answer } from './post';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

/** The schedule that Standard Webhooks suggests: ten attempts in a little over three days. */
const RETRY_DELAYS = [
  5 * SECOND,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  20 * HOUR,
  24 * HOUR,
];
const JITTER = 0.2;

export const SCHEDULE_LENGTH = RETRY_DELAYS.length + 1;
export const SCHEDULE_SPAN = RETRY_DELAYS.reduce((sum, delay) => sum + delay);

/** The status with which a receiver says that it wants nothing more. */
export const GONE = 410;

/** Milliseconds from a failed attempt to the next one, or null after the last. */
export function retryDelay(attemptsMade: number): number | null {
  const delay = RETRY_DELAYS[attemptsMade - 1];
  return delay === undefined ? null : delay * (1 + JITTER * Math.random());
}

const OVERLOADED = [429, 502, 504];
const DEFAULT_PAUSE = 30 * SECOND;
const LONGEST_PAUSE = HOUR;

/** Milliseconds for which a receiver that gave this failing answer wants to be left alone. */
export function pauseAfter(answer: Answer): number {
  if ('failure' in answer) return 0;
  const { status, retryAfter = '' } = answer;
  const asked = /^\d+$/.test(retryAfter)
    ? Number(retryAfter) * SECOND
    : Date.parse(retryAfter) - Date.now();
  if (asked >= 0) return Math.min(asked, LONGEST_PAUSE);
  return OVERLOADED.includes(status) ? DEFAULT_PAUSE : 0;
}

export function isSlow({ milliseconds, failure }: Attempt): boolean {
  return milliseconds > 5 * SECOND || failure === 'TIMED_OUT';
}

const SLOW_SERIES = Math.floor(LANES.network / 2);

/**
 * A series holds one worker at most. Each tenant has one for its prompt receivers. The slow
 * receivers of all tenants share a few, which leave half of the lane to everything else.
 */
export function seriesOf(tenantId: string, isSlow: boolean): string {
  if (!isSlow) return `webhooks:${tenantId}`;
  return `webhooks:slow:${parseInt(tenantId.slice(0, 8), 16) % SLOW_SERIES}`;
}
