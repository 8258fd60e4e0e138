import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats an assertion until it holds, and fails with it when the time is up. */
export async function eventually<Result>(assertion: () => Result | Promise<Result>, ms = 10_000) {
  for (const deadline = Date.now() + ms; ; await sleep(20)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
