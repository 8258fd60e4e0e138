import { createHash } from 'node:crypto';
import { Pool } from 'pg';
import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import { UsherError } from '../errors/usher-error';
import type { Link } from './link';

export interface RateLimit {
  /** Unique among the limits. */
  readonly name: string;
  /** What is counted, in the plural, for the error's message. */
  readonly counts: string;
  readonly attempts: number;
  readonly seconds: number;
}

/** A limit, and whose attempts count together: an account, an address, or both. */
export type Allowance = readonly [limit: RateLimit, who: string];

/**
 * Counts attempts in PostgreSQL, so that replicas share the counts. It has a pool of its own:
 * a count must outlive the rollback of its transaction, and must not wait for that one's pool.
 */
export class RateLimits {
  private readonly pool: Pool;
  private readonly limiters = new Map<string, RateLimiterPostgres>();
  private readonly lastTurns = new Map<string, Promise<unknown>>();

  constructor(
    link: Link,
    private readonly isOn: boolean,
    onError: (error: unknown) => void,
  ) {
    this.pool = new Pool({ ...link.configFor('usher rate limits'), max: 2 }).on('error', onError);
  }

  /** Counts one attempt against each allowance. An attempt that is refused counts against none. */
  async spend(...allowances: Allowance[]): Promise<void> {
    if (!this.isOn) return;
    for (const [index, [limit, who]] of allowances.entries()) {
      try {
        await this.limiterFor(limit).consume(keyOf(who));
      } catch (refusal) {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        await this.refund(allowances.slice(0, index + 1));
        const retryAfter = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
        const message = `Too many ${limit.counts}. Try again in ${retryAfter} seconds.`;
        throw new UsherError('RATE_LIMITED', 'TOO_MANY_ATTEMPTS', message, { retryAfter });
      }
    }
  }

  /** Counts a guess only if it fails. It is paid for first, so that a burst cannot slip through. */
  async guess<Result>(allowances: Allowance[], attempt: () => Promise<Result>): Promise<Result> {
    await this.spend(...allowances);
    const result = await attempt();
    if (this.isOn) await this.refund(allowances);
    return result;
  }

  /**
   * A guess that waits for this process's earlier ones with the same allowances, so that a burst
   * of right guesses is not refused for what it has yet to get back. Not for use in a transaction.
   */
  guessInTurn<Result>(allowances: Allowance[], attempt: () => Promise<Result>): Promise<Result> {
    if (!this.isOn) return attempt();
    const queue = JSON.stringify(allowances);
    const guess = (): Promise<Result> => this.guess(allowances, attempt);
    const turn: Promise<Result> = (this.lastTurns.get(queue) ?? Promise.resolve())
      .then(guess, guess)
      .finally(() => {
        if (this.lastTurns.get(queue) === turn) this.lastTurns.delete(queue);
      });
    this.lastTurns.set(queue, turn);
    return turn;
  }

  /** What has been spent in the present window, and when that ends. Null while limits are off. */
  async usage([limit, who]: Allowance): Promise<{ used: number; resetsAt: Date | null } | null> {
    if (!this.isOn) return null;
    const spent = await this.limiterFor(limit).get(keyOf(who));
    if (!spent) return { used: 0, resetsAt: null };
    return { used: spent.consumedPoints, resetsAt: new Date(Date.now() + spent.msBeforeNext) };
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private async refund(allowances: Allowance[]): Promise<void> {
    await Promise.all(allowances.map(([limit, who]) => this.limiterFor(limit).reward(keyOf(who))));
  }

  private limiterFor({ name, attempts, seconds }: RateLimit): RateLimiterPostgres {
    let limiter = this.limiters.get(name);
    if (!limiter) {
      limiter = new RateLimiterPostgres({
        storeClient: this.pool,
        storeType: 'pool',
        tableName: 'rate_limits',
        tableCreated: true,
        keyPrefix: name,
        points: attempts,
        duration: seconds,
      });
      this.limiters.set(name, limiter);
    }
    return limiter;
  }
}

/** Hashed, because people type their password into the wrong box. */
function keyOf(who: string): string {
  return createHash('sha256').update(who).digest('base64url');
}
