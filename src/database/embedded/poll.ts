import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for crash recovery on a slow disk. */
const PATIENCE_MS = 60_000;
const INTERVAL_MS = 25;

/** Repeats `attempt` until it has a result. `obstacle` is the error when it never does. */
export async function poll<Result>(
  attempt: () => Promise<Result | undefined>,
  obstacle: string,
): Promise<Result> {
  const deadline = performance.now() + PATIENCE_MS;
  do {
    const result = await attempt();
    if (result !== undefined) return result;
    await sleep(INTERVAL_MS);
  } while (performance.now() < deadline);
  throw new Error(obstacle);
}
