import type { DataSource, EntityManager } from 'typeorm';
import { appendEvents } from '../audit/events';
import type { AuditLog } from '../audit/audit-log';
import type { Notifications } from '../database/notifications';
import type { RateLimits } from '../database/rate-limits';
import { transaction } from '../database/transaction';
import type { Authorizer } from '../directives/authorizer';
import type { Target } from '../directives/questions';
import { UsherError } from '../errors/usher-error';
import type { Claims } from '../identity/claims';
import type { Identity } from '../identity/verified-token';
import type { MachineKind } from '../policy/facts';
import type { Policy } from '../policy/policy';
import type { BaseContext } from '../server/caller';
import type { Settings as ServerSettings } from '../server/settings';

export interface Settings extends ServerSettings {
  readonly isDemo: boolean;
}

/** What a later area does when a hook runs. List it among the area's `reactions`. */
export interface Reaction {
  readonly hook: unknown;
  react(context: Context, payload: unknown): Promise<void>;
}

/** What lives as long as the process, and every area has. An area's `context.ts` adds its own. */
export interface Services {
  readonly settings: Settings;
  readonly policy: Policy;
  readonly authorizer: Authorizer<Context>;
  readonly database: DataSource;
  readonly notifications: Notifications;
  readonly rateLimits: RateLimits;
  readonly auditLog: AuditLog;
  readonly reactions: readonly Reaction[];
  /** Tells the operator's log of a failure that has been dealt with. */
  readonly logError: (error: unknown) => void;
}

/** What a verified token says. What its account may do is looked up for each decision. */
export interface Credential {
  /** The account that acts. An API key has none, and acts under its own id. */
  readonly userId: string;
  readonly machine?: { readonly kind: MachineKind; readonly tokenId: string };
  readonly tokenVersion?: number;
  /** Which of Usher's keys signed it. */
  readonly keyId?: string;
  readonly expiresAt?: Date;
  /** Who the caller is at the outside issuer of their token. */
  readonly identity?: Identity;
  /** All that the outside issuer's token says. */
  readonly claims?: Claims;
}

/** What resolvers and actions get. */
export interface Context extends BaseContext {
  readonly services: Services;
  /** In a guarded mutation, the transaction in which it was decided. Otherwise the pool. */
  readonly db: EntityManager;
  /** Null without a token. A bad one is held as its error, for the first guard to raise. */
  readonly credential: Credential | UsherError | null;
  /** The client's network address. */
  readonly address: string;
  /** What the client sent as `x-tenant-id`. It proves nothing. */
  readonly namedTenant?: string;
  /**
   * In a mutation, has a step run once it has committed, before its payload is read and the next
   * field starts. The step gets a context on the pool, and so holds no connection and no lock.
   */
  readonly afterCommit?: (step: AfterCommit<this>) => void;
}

export type AfterCommit<Own> = (context: Own) => Promise<void>;

/** The caller's credential, behind a guard that has made sure that there is one. */
export function credentialOf({ credential }: Context): Credential {
  if (credential === null || credential instanceof UsherError) {
    throw new Error('A field that acts for its caller has no guard.');
  }
  return credential;
}

/** The caller's account id, likewise. */
export function callerId(context: Context): string {
  return credentialOf(context).userId;
}

/**
 * Has the engine decide what no directive can: a message on a socket, or each id of a list.
 *
 * @throws UsherError with the reason for a denial.
 */
export async function authorize(
  context: Context,
  capability: string,
  { override, ...target }: Target & { readonly override?: string } = {},
): Promise<void> {
  const { authorizer } = context.services;
  if (override && (await authorizer.can(context, override, { info: target.info }))) return;
  if (await authorizer.can(context, capability, target)) return;
  const verdict = await authorizer.explain(context, capability, target);
  if (verdict.allowed) return;
  const details = { scope: verdict.scope, capability: verdict.capability };
  throw new UsherError(verdict.code, verdict.reason, verdict.message, details);
}

/** Runs a write in a transaction, with which its audit event commits. */
export function write<Own extends Context, Result>(
  context: Own,
  work: (context: Own) => Promise<Result>,
): Promise<Result> {
  return transaction(context.db, async (db) => {
    context.trail.clear();
    const result = await work({ ...context, db });
    await appendEvents(db, [context.trail.toEvent('approved')]);
    return result;
  });
}

/** Names the announcements about one account, room, …. */
export function topicOf(kind: string, id: string): string {
  return `${kind}:${id.toLowerCase()}`;
}
