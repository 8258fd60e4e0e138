const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A timer can fire a moment early, when the token would still pass. */
const TIMER_SLACK_MS = 20;

/** Has a subscription checked again when its token ends. Returns how to stop. */
export function watchExpiry(expiresAt: Date | undefined, recheck: () => void): () => void {
  const lifetime = (expiresAt?.getTime() ?? Infinity) - Date.now();
  const timer = setTimeout(recheck, Math.min(lifetime + TIMER_SLACK_MS, LONGEST_TIMER_MS));
  return () => clearTimeout(timer);
}
