import { mapAsyncIterator } from '@graphql-tools/utils';
import { OperationTypeNode, type GraphQLResolveInfo } from 'graphql';
import { post } from '../calls/http';
import type { Fields, Request, Result } from '../calls/result';
import { listen } from '../calls/socket';
import { audienceOf, type TokenSigner, type Upstream } from '../upstream';
import { isFault, unavailable, withErrorsInPlace } from './errors';
import { Incoming } from './incoming';
import { printForUpstream, type Guards } from './outgoing';
import { rootRequest } from './root-request';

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

  /** The value of a query's or a mutation's root field. */
  async root(args: Fields, context: Context, info: GraphQLResolveInfo): Promise<unknown> {
    const { request, token } = await this.prepare(args, context, info);
    const isMutation = info.operation.operation === OperationTypeNode.MUTATION;
    if (isMutation) await this.host.beforeMutation(context);

    const receive = (result: Result | Error): unknown => this.receive(result, info);
    const value = await post(this.upstream.config, request, token).then(receive, receive);
    // Thrown, it marks a mutation as failed in the audit trail.
    if (isMutation && value instanceof Error) throw value;
    return value;
  }

  /** A subscription's events. Each is wrapped, since its value may be null or an error. */
  async events(
    args: Fields,
    context: Context,
    info: GraphQLResolveInfo,
  ): Promise<AsyncIterable<Fields>> {
    const { request, token } = await this.prepare(args, context, info);
    return mapAsyncIterator(listen(this.upstream.config, request, token), (result) => ({
      value: this.receive(result, info),
    }));
  }

  /** A field that came with its root field's answer. */
  nested(parent: Fields, info: GraphQLResolveInfo): unknown {
    const { key } = info.path;
    return this.incoming.accept(Object.hasOwn(parent, key) ? parent[key] : undefined, info);
  }

  private async prepare(
    args: Fields,
    context: Context,
    info: GraphQLResolveInfo,
  ): Promise<{ request: Request; token: string | undefined }> {
    const { upstream, guards, host } = this;
    const { document, variables } = await rootRequest(args, info);
    const query = printForUpstream(document, info.schema, guards, upstream);
    const token = await host.sign(context, audienceOf(upstream.config));
    return { request: { query, variables }, token };
  }

  private receive(result: Result | Error, info: GraphQLResolveInfo): unknown {
    if ('message' in result) {
      this.report(result);
      throw unavailable();
    }
    const fault = result.errors?.find(isFault);
    if (fault) this.report(new Error(fault.message.slice(0, 1000)));
    return this.incoming.accept(withErrorsInPlace(result, info.fieldName), info);
  }

  private report(cause: unknown): void {
    this.host.onError(cause, this.upstream.config.name);
  }
}
