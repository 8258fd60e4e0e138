import type { IResolvers } from '@graphql-tools/utils';
import type { FastifyInstance } from 'fastify';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import type { JSONWebKeySet } from 'jose';
import type { AuditEvent } from '../audit/events';
import type { Trail } from '../audit/trail';
import type { AuthorizerOptions } from '../directives/options';
import type { PolicyDefinition } from '../policy/definition';
import type { Callers } from '../upstreams/callers';
import type { Host } from '../upstreams/execution/host';
import type { BaseContext, Caller } from './caller';
import type { McpEndpoint } from './mcp/tool';
import type { QueueDepth } from './metrics';

type Options<Context> = AuthorizerOptions<Context>;

/** A part of an application that nothing else builds on. */
export interface Extra<Context> {
  readonly name: string;
  readonly document: DocumentNode;
  readonly resolvers: IResolvers<unknown, Context>;
}

/**
 * What the server serves beside its upstreams, and how it knows a caller. It is read from files
 * alone, so the policy tools use it too. Its functions find all that runs in their context.
 */
export interface Application<Context extends BaseContext> {
  readonly policy: PolicyDefinition;
  /** Its own SDL, with the guards but without their declarations. */
  readonly documents: readonly DocumentNode[];
  readonly resolvers: readonly IResolvers<unknown, Context>[];
  /** Each is served too, unless an upstream has one of its names. */
  readonly extras?: readonly Extra<Context>[];
  /** Whether `documents` include schema/access.graphql, which the server resolves. */
  readonly hasAccessFields: boolean;
  readonly actor: Options<Context>['actor'];
  readonly loaders: Required<Pick<Options<Context>, 'memberships' | 'locators' | 'defaults'>>;
  readonly watch: Options<Context>['watch'];
  /** An account's id as it is stored, where a client may spell it in other ways. */
  readonly toAccountId?: (sent: string) => string;
  /** Tells upstreams and sources of facts who is calling. */
  readonly callers: Callers<Context>;
  /** Wraps the mutations of the guarded schema, to put each on record. */
  readonly recordWrites?: (guarded: GraphQLSchema) => GraphQLSchema;
  /** The same for an upstream's. Without these two, mutations are on record with their operation. */
  readonly recordUpstreamWrite?: Host<Context>['recordWrite'];
}

/** An application that has started. */
export interface Runtime<Context extends BaseContext = BaseContext> {
  /** A bad token is no failure yet: public fields do not mind it. */
  readonly contextFor: (caller: Caller, trail: Trail) => Promise<Context>;
  /**
   * Stores an audit event, without holding up the answer. If it is left out, an operation's
   * decisions go into its line in the log, and so do a mutation's.
   */
  readonly record?: (event: AuditEvent) => void;
  /** They verify the tokens that upstreams get. */
  readonly publicKeys: () => JSONWebKeySet;
  readonly isReady: () => Promise<boolean>;
  /** Whether an error means that its database could not be reached. */
  readonly isUnavailable?: (error: unknown) => boolean;
  /** It never rejects. */
  readonly measureQueue?: () => Promise<readonly QueueDepth[]>;
  readonly mcp?: McpEndpoint;
  /** Adds the routes that it has outside GraphQL. */
  readonly serveRoutes?: (app: FastifyInstance) => Promise<void>;
  /** Adds the console's routes, for those who may have them. */
  readonly serveConsole: (app: FastifyInstance) => Promise<void>;
  /** Closes what it opened, once the running requests have drained. It may cut them short. */
  readonly close: (drained: Promise<void>) => Promise<void>;
}
