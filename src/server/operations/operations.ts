import { isAsyncIterable } from '@graphql-tools/utils';
import {
  getOperationAST,
  OperationTypeNode,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import { Trail } from '../../audit/trail';
import type { UsherError } from '../../errors/usher-error';
import { ServiceError } from '../../upstreams/execution/errors';
import type { Executable, Executed } from '../../upstreams/execution/executor';
import type { Runtime } from '../application';
import type { BaseContext, Caller } from '../caller';
import type { Gateway } from '../gateway';
import type { Logger } from '../logger';
import type { Settings } from '../settings';
import { Documents } from './documents';
import { describeFailure, maskError, requestError } from './errors';
import { Preparer, type OperationRequest, type Prepared } from './preparer';
import { Recording, type Occasion } from './recording';
import { refusalStatus, rootFields } from './refusals';

export type Outcome =
  | { readonly status: number; readonly result: ExecutionResult; readonly events?: never }
  | {
      readonly status: 200;
      readonly events: AsyncIterableIterator<ExecutionResult>;
      readonly cost: number;
    };

/** What the transports need of a gateway. */
export interface Served extends Pick<Gateway<BaseContext>, 'schema' | 'trusted' | 'metrics'> {
  /** It gets the contexts that the same application's runtime makes. */
  readonly executor: { execute(operation: Executable, context: BaseContext): Promise<Executed> };
}

type Preparation = Prepared | GraphQLError[];

interface Run {
  readonly request: OperationRequest;
  readonly prepared: Prepared;
  readonly context: BaseContext;
  readonly recording: Recording;
}

/** The one path of an operation, on any transport: limits, authentication, masking and audit. */
export class Operations {
  readonly documents: Documents;
  private readonly schema: GraphQLSchema;
  private readonly executor: Served['executor'];
  private readonly metrics: Served['metrics'];
  private readonly preparer: Preparer;
  private readonly running = new Set<Promise<Outcome>>();

  constructor(
    { schema, executor, trusted, metrics }: Served,
    private readonly runtime: Pick<Runtime, 'contextFor' | 'record' | 'isUnavailable'>,
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {
    this.schema = schema;
    this.executor = executor;
    this.metrics = metrics;
    this.documents = new Documents(trusted, settings.maxTokens);
    this.preparer = new Preparer(schema, settings, trusted);
  }

  /** What a client is told about something that was thrown. */
  readonly describe = (cause: unknown): UsherError =>
    describeFailure(cause, this.logger, this.runtime.isUnavailable);

  /** Lets a document of the server's own run where only trusted documents do. All else applies. */
  trust(document: DocumentNode): void {
    this.preparer.trust(document);
  }

  /** For a transport that must know the cost before it runs anything. */
  prepare(request: OperationRequest): Preparation {
    return this.preparer.prepare(request);
  }

  /** It never rejects: every failure is an outcome. */
  async run(
    request: OperationRequest,
    caller: Caller,
    preparation?: Preparation,
  ): Promise<Outcome> {
    const started = performance.now();
    const recording = new Recording(this.runtime.record, this.settings, this.logger);
    const running = this.start(request, caller, recording, preparation).catch((error: unknown) => {
      const { message, code, reason } = this.describe(error);
      const status = code === 'SERVICE_UNAVAILABLE' ? 503 : 500;
      return refused(status, [requestError(code, reason, message)]);
    });
    this.running.add(running);
    const outcome = await running;
    this.running.delete(running);

    const operation = nameOf(request);
    const ms = Math.round(performance.now() - started);
    this.metrics?.countOperation(caller.transport, outcome.status, performance.now() - started);
    const line = { operation, status: outcome.status, ms, ...recording.logFields };
    this.logger.info(line, 'An operation was answered');
    return outcome;
  }

  /** Resolves when the operations that are running now have their outcome. */
  async drain(): Promise<void> {
    await Promise.all(this.running);
  }

  private async start(
    request: OperationRequest,
    caller: Caller,
    recording: Recording,
    prepared = this.prepare(request),
  ): Promise<Outcome> {
    if (Array.isArray(prepared)) return refused(400, prepared);
    const kind = prepared.definition.operation;
    if (kind === OperationTypeNode.SUBSCRIPTION && caller.transport === 'http') {
      const message =
        'Subscriptions need a WebSocket to this URL, with the graphql-ws protocol, or a request of their own that accepts "text/event-stream".';
      return refused(400, [requestError('BAD_REQUEST', 'WEBSOCKET_REQUIRED', message)]);
    }
    const { schema } = this;
    if (
      kind === OperationTypeNode.SUBSCRIPTION &&
      rootFields(schema, request.document, prepared).size === 0
    ) {
      const message = 'The root field of a subscription cannot depend on @skip or @include.';
      return refused(400, [requestError('GRAPHQL_VALIDATION_FAILED', 'INVALID_QUERY', message)]);
    }

    const context = await this.runtime.contextFor(caller, this.trailFor(request, prepared));
    const run = { request, prepared, context, recording };
    const { definition, variables } = prepared;
    const { document } = request;
    const result = await this.executor.execute({ document, definition, variables }, context);
    if (!isAsyncIterable(result))
      return this.conclude(run, result, kind === OperationTypeNode.MUTATION ? 'write' : 'read');
    recording.add(context.trail, 'read');
    return { status: 200, events: this.concludeEach(run, result), cost: prepared.cost };
  }

  private trailFor({ document }: OperationRequest, prepared: Prepared): Trail {
    const { operation, name } = prepared.definition;
    const operationName = name?.value;
    if (operation === OperationTypeNode.SUBSCRIPTION)
      return new Trail('subscribe', { operationName });
    if (operation === OperationTypeNode.QUERY || this.runtime.record) {
      return new Trail('read', { operationName });
    }
    // A public mutation meets no guard, and so no decision would name it.
    return new Trail('write', {
      fields: [...rootFields(this.schema, document, prepared).values()],
    });
  }

  private conclude(
    { request, prepared, context, recording }: Run,
    result: ExecutionResult,
    occasion: Occasion,
  ): { status: number; result: ExecutionResult } {
    const errors = result.errors?.map((error) => maskError(error, this.describe));
    const [first] = errors ?? [];
    const status =
      result.data === undefined && first instanceof ServiceError
        ? first.status
        : errors && refusalStatus(this.schema, request.document, prepared, errors, context.trail);
    const failure = errors?.find(({ path }) => (path?.length ?? 1) === 1);
    recording.add(context.trail, occasion, failure);
    return status ? { status, result: { errors } } : { status: 200, result: { ...result, errors } };
  }

  /** An event that is refused as a whole ends its stream, by throwing the refusal. */
  private concludeEach(
    run: Run,
    events: AsyncIterableIterator<ExecutionResult>,
  ): AsyncIterableIterator<ExecutionResult> {
    const next = async (): Promise<IteratorResult<ExecutionResult>> => {
      const event = await events.next().catch((error: unknown) => {
        throw this.describe(error);
      });
      if (event.done) return event;
      const { status, result } = this.conclude(run, event.value, 'event');
      const [refusal] = result.errors ?? [];
      if (status === 200 || !refusal) return { value: result };
      await events.return?.();
      throw refusal;
    };
    return {
      next,
      return: async () => (await events.return?.()) ?? { done: true, value: undefined },
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }
}

function refused(status: number, errors: readonly GraphQLError[]): Outcome {
  return { status, result: { errors } };
}

function nameOf({ document, operationName }: OperationRequest): string | undefined {
  return getOperationAST(document, operationName)?.name?.value.slice(0, 100);
}
