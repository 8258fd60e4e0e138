import type { FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError, OperationTypeNode } from 'graphql';
import type { Logger } from '../logger';
import { requestError } from '../operations/errors';
import type { Operations, Outcome } from '../operations/operations';
import type { OperationRequest } from '../operations/preparer';
import { EventStream } from './event-stream';
import { callerOf } from './http-caller';
import { kindOf, malformed, readRequest, readSearch } from './requests';
import { accepts, acceptsJson, refuse } from './responses';

type Read = OperationRequest | GraphQLError;

/** Speaks graphql-sse in its distinct-connections mode: one operation for each response. */
export class SseTransport {
  private readonly streams = new Set<EventStream>();
  private isClosed = false;

  constructor(
    private readonly operations: Operations,
    private readonly logger: Logger,
  ) {}

  /**
   * What a request asks for, if its answer is to be a stream. Some clients accept both JSON and a
   * stream whatever they send, and get a stream only for a subscription.
   */
  read({ headers: { accept }, method, url, body }: FastifyRequest): Read | undefined {
    if (!accept?.includes('event-stream') || !accepts(accept, 'text/event-stream')) return;
    if (method !== 'GET' && method !== 'POST') return;
    const sent = method === 'GET' ? readSearch(url.replace(/^[^?]*/, '')) : body;
    const read = sent instanceof GraphQLError ? sent : readRequest(sent, this.operations.documents);
    const isSubscription =
      !(read instanceof GraphQLError) && kindOf(read) === OperationTypeNode.SUBSCRIPTION;
    return isSubscription || !acceptsJson(accept) ? read : undefined;
  }

  /** The protocol's client reads no body of a failed request, so a refusal is an event too. */
  async answer(read: Read, request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    if (read instanceof GraphQLError) {
      if (read.extensions.reason === 'MALFORMED_REQUEST') return refuse(reply, 400, read);
    } else if (request.method === 'GET' && kindOf(read) === OperationTypeNode.MUTATION) {
      return refuse(
        reply.header('allow', 'POST'),
        405,
        malformed('Send a mutation by POST, not by GET.'),
      );
    }
    // A pipelined request waits for the connection, and is not told if that closes meanwhile.
    if (!reply.raw.socket) {
      const message = 'A connection carries one event stream at a time.';
      return refuse(reply, 429, requestError('RATE_LIMITED', 'TOO_MANY_SUBSCRIPTIONS', message));
    }

    const outcome: Outcome =
      read instanceof GraphQLError
        ? { status: 400, result: { errors: [read] } }
        : await this.operations.run(read, callerOf(request, reply, 'sse'));
    if (request.socket.destroyed) return this.release(outcome);
    const stream: EventStream = new EventStream(reply, () => {
      this.streams.delete(stream);
      void this.release(outcome);
    });
    this.streams.add(stream);
    if (this.isClosed && outcome.events) return stream.interrupt();
    return this.send(outcome, stream);
  }

  /** Ends each subscription so that its client connects again, to another replica or a new process. */
  close(): void {
    this.isClosed = true;
    for (const stream of this.streams) stream.interrupt();
  }

  private async send(outcome: Outcome, stream: EventStream): Promise<void> {
    if (!outcome.events) {
      // No waiting: the result and its end leave together, ahead of any shutdown.
      void stream.next(outcome.result);
      return stream.complete();
    }
    try {
      for await (const result of outcome.events) {
        await stream.next(result);
        if (!stream.isOpen) return;
      }
    } catch (error) {
      await stream.next({ errors: [this.toRefusal(error)] });
    }
    stream.complete();
  }

  private toRefusal(error: unknown): GraphQLError {
    if (error instanceof GraphQLError) return error;
    const { message, extensions } = this.operations.describe(error);
    return new GraphQLError(message, { extensions });
  }

  private async release({ events }: Outcome): Promise<void> {
    try {
      await events?.return?.();
    } catch (err) {
      this.logger.error({ err }, "A stream's subscription could not be ended");
    }
  }
}
