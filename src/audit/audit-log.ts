import type { EntityManager } from 'typeorm';
import { appendEvents, type AuditEvent } from './events';

const FLUSH_MS = 100;
const RETRY_MS = 1000;
const BATCH_SIZE = 1000;
const MAX_WAITING = 20_000;
const ANONYMOUS_PER_MINUTE = 100;

/** Writes, in batches, the events that have no transaction to commit with. */
export class AuditLog {
  private readonly waiting: AuditEvent[] = [];
  private timer: NodeJS.Timeout | undefined;
  private writing = Promise.resolve();
  private anonymous = { minute: 0, stored: 0, omitted: 0 };
  private lost = 0;

  constructor(
    private readonly db: EntityManager,
    private readonly onError: (error: unknown) => void,
  ) {}

  add(event: AuditEvent): void {
    const admitted = event.userId === null ? this.capped(event) : event;
    if (!admitted) return;
    if (this.waiting.length < MAX_WAITING) this.waiting.push(admitted);
    else this.lost++;
    this.flushIn(FLUSH_MS);
  }

  /** Writes what is waiting. It never rejects: after a failure, the events wait on. */
  flush(): Promise<void> {
    this.writing = this.writing.then(() => this.write());
    return this.writing;
  }

  async close(): Promise<void> {
    await this.flush();
    clearTimeout(this.timer);
    this.lost += this.waiting.splice(0).length;
    this.reportLoss();
  }

  private flushIn(delay: number): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      void this.flush();
    }, delay).unref();
  }

  private async write(): Promise<void> {
    try {
      // What arrives meanwhile waits for its own turn, so that a flush always ends.
      for (let left = this.waiting.length; left > 0; left -= BATCH_SIZE) {
        const batch = this.waiting.slice(0, BATCH_SIZE);
        await appendEvents(this.db, batch);
        this.waiting.splice(0, batch.length);
      }
    } catch (error) {
      this.onError(error);
      this.flushIn(RETRY_MS);
    }
    this.reportLoss();
  }

  private reportLoss(): void {
    if (this.lost > 0) this.onError(new Error(`${this.lost} audit events could not be stored.`));
    this.lost = 0;
  }

  /** Anyone can be refused without an account, and must not be able to fill the disk that way. */
  private capped(event: AuditEvent): AuditEvent | undefined {
    const minute = Math.floor(Date.now() / 60_000);
    if (minute !== this.anonymous.minute) this.anonymous = { ...this.anonymous, minute, stored: 0 };
    const { anonymous } = this;
    if (anonymous.stored >= ANONYMOUS_PER_MINUTE) {
      anonymous.omitted++;
      return undefined;
    }
    const omittedBefore = anonymous.omitted || undefined;
    anonymous.stored++;
    anonymous.omitted = 0;
    return { ...event, data: { ...event.data, omittedBefore } };
  }
}
