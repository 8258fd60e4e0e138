import type { ExecutionResult, GraphQLError } from 'graphql';
import { requestError } from '../operations/errors';
import type { Outcome } from '../operations/operations';

type Events = AsyncIterableIterator<ExecutionResult>;

/**
 * What one socket has running: so many subscriptions, and as many queries beside them. It counts
 * the work itself, not ids, which a client can withdraw and use again while their work goes on.
 */
export class SocketLoad {
  private readonly streams = new Set<Events>();
  private readonly starting = { subscriptions: 0, queries: 0 };
  private isClosed = false;

  constructor(private readonly limit: number) {}

  /** `otherIds` counts the socket's open ids, which include answers that the client has not read. */
  refusal(isStream: boolean, otherIds: number): GraphQLError | undefined {
    const subscriptions = this.streams.size + this.starting.subscriptions;
    const queries = Math.max(this.starting.queries, otherIds - subscriptions);
    if ((isStream ? subscriptions : queries) < this.limit) return undefined;
    const [reason, what] = isStream
      ? ['TOO_MANY_SUBSCRIPTIONS', 'subscriptions']
      : ['TOO_MANY_OPERATIONS', 'unanswered queries and mutations'];
    return requestError('RATE_LIMITED', reason, `A socket may have ${this.limit} ${what} at once.`);
  }

  async carry(isStream: boolean, run: () => Promise<Outcome>): Promise<Outcome> {
    const kind = isStream ? 'subscriptions' : 'queries';
    this.starting[kind]++;
    const outcome = await run();
    this.starting[kind]--;
    if (!outcome.events) return outcome;
    const events = this.counted(outcome.events);
    if (this.isClosed) await events.return?.();
    return { ...outcome, events };
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const stream of [...this.streams]) await stream.return?.();
  }

  private counted(events: Events): Events {
    const stream: Events = {
      next: async () => {
        let event: IteratorResult<ExecutionResult> | undefined;
        try {
          return (event = await events.next());
        } finally {
          if (!event || event.done) this.streams.delete(stream);
        }
      },
      return: async () => {
        this.streams.delete(stream);
        await events.return?.();
        return { done: true, value: undefined };
      },
      [Symbol.asyncIterator]: () => stream,
    };
    this.streams.add(stream);
    return stream;
  }
}
