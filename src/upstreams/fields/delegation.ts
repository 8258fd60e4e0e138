import { delegateToSchema } from '@graphql-tools/delegate';
import { mapAsyncIterator, type ExecutionResult } from '@graphql-tools/utils';
import { OperationTypeNode, type DocumentNode, type GraphQLResolveInfo } from 'graphql';
import { post } from '../calls/http';
import type { Fields, Request, Result } from '../calls/result';
import { listen } from '../calls/socket';
import { audienceOf, type TokenSigner, type Upstream } from '../upstream';
import { isFault, unavailable, withErrorsInPlace } from './errors';
import { Incoming } from './incoming';
import { printForUpstream, type Guards } from './outgoing';

type Delegated = { readonly document: DocumentNode; readonly variables?: Fields };
type Answer = ExecutionResult | AsyncIterable<ExecutionResult>;

/** What the server does for the calls to upstreams. */
export interface Host<Context> {
  readonly sign: TokenSigner<Context>;
  /** Runs after a mutation's guards have passed. If it fails, the call is not made. */
  readonly beforeMutation: (context: Context) => Promise<void>;
  /** Receives the causes that clients are not told. */
  readonly onError: (cause: unknown, upstream: string) => void;
}

/** Resolves the fields of one upstream. Each root field is a request of its own. */
export class Delegation<Context extends object> {
  private readonly incoming: Incoming;
  private readonly garbledExecutions = new WeakSet<object>();

  constructor(
    private readonly upstream: Upstream,
    private readonly guards: Guards,
    private readonly host: Host<Context>,
  ) {
    this.incoming = new Incoming(upstream, guards, (cause, { variableValues }) => {
      // Once for an execution, or a long list would flood the log.
      if (!this.garbledExecutions.has(variableValues)) this.report(cause);
      this.garbledExecutions.add(variableValues);
    });
  }

  /** A root field's value, or a subscription's stream of values. */
  root(args: Fields, context: Context, info: GraphQLResolveInfo): unknown {
    const executor = (request: Delegated): Promise<Answer> => this.send(request, context, info);
    return delegateToSchema({ schema: { schema: info.schema, executor }, args, context, info });
  }

  /** A field that came with its root field's answer. */
  nested(parent: Fields, info: GraphQLResolveInfo): unknown {
    const { key } = info.path;
    return this.incoming.accept(Object.hasOwn(parent, key) ? parent[key] : undefined, info);
  }

  private async send(
    { document, variables }: Delegated,
    context: Context,
    info: GraphQLResolveInfo,
  ): Promise<Answer> {
    const { upstream, host } = this;
    const { operation } = info.operation;
    const query = printForUpstream(document, info.schema, this.guards, upstream);
    const request: Request = { query, variables };
    const token = await host.sign(context, audienceOf(upstream.config));
    const receive = (result: Result | Error): ExecutionResult => this.receive(result, info);

    if (operation === OperationTypeNode.SUBSCRIPTION) {
      return mapAsyncIterator(listen(upstream.config, request, token), receive);
    }
    if (operation === OperationTypeNode.MUTATION) await host.beforeMutation(context);
    return post(upstream.config, request, token).then(receive, receive);
  }

  private receive(result: Result | Error, info: GraphQLResolveInfo): ExecutionResult {
    if ('message' in result) {
      this.report(result);
      throw unavailable();
    }
    const fault = result.errors?.find(isFault);
    if (fault) this.report(new Error(fault.message.slice(0, 1000)));
    const value = this.incoming.accept(withErrorsInPlace(result, info.fieldName), info);
    // Thrown, it marks a mutation as failed in the audit trail. It would also end a subscription.
    if (value instanceof Error && info.operation.operation === OperationTypeNode.MUTATION)
      throw value;
    return { data: { [info.fieldName]: value } };
  }

  private report(cause: unknown): void {
    this.host.onError(cause, this.upstream.config.name);
  }
}
