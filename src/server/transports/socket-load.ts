import type { ExecutionResult, GraphQLError } from 'graphql';
import { requestError } from '../operations/errors';
import type { Outcome } from '../operations/operations';

type Events = AsyncIterableIterator<ExecutionResult>;

/**
 * What one socket has running: so many subscriptions, and as many queries beside them. It counts
 * the work itself, not ids, which a client can withdraw and use again while their work goes on.
 */
export class SocketLoad {
  /** With the cost of one event. */
  private readonly streams = new Map<Events, number>();
  private readonly starting = { subscriptions: 0, queries: 0 };
  private isClosed = false;

  constructor(
    private readonly limit: number,
    private readonly maxCost: number,
  ) {}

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
    // One write can wake all of them at once, so together they get what one query gets.
    const cost = [...this.streams.values()].reduce((sum, each) => sum + each, outcome.cost);
    if (cost > this.maxCost) {
      await outcome.events.return?.();
      const message = `This socket's subscriptions would cost ${cost} together; the limit is ${this.maxCost}.`;
      const errors = [requestError('RATE_LIMITED', 'SUBSCRIPTIONS_TOO_COSTLY', message)];
      return { status: 429, result: { errors } };
    }
    const events = this.counted(outcome.events, outcome.cost);
    if (this.isClosed) await events.return?.();
    return { ...outcome, events };
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const stream of [...this.streams.keys()]) await stream.return?.();
  }

  private counted(events: Events, cost: number): Events {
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
    this.streams.set(stream, cost);
    return stream;
  }
}
