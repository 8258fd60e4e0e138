import { isOmissible } from '../directives/omission';
import type { Decision } from '../directives/options';
import { PLATFORM } from '../policy/policy';
import type { AuditEvent } from './events';

/** `failed` is a write that was allowed, but could not be made. */
export type Phase = 'approved' | 'rejected' | 'failed';

export interface Subject {
  /** Such as `room` or `user`. It starts the event's type. */
  readonly kind: string;
  readonly id: string | null;
  readonly scope?: string;
  readonly scopeId?: string;
}

/** The phase of an operation that its guards let pass, and that ended with this error code. */
export function phaseOf(code: unknown): Phase {
  const isRefusal = code === 'FORBIDDEN' || code === 'UNAUTHENTICATED' || code === 'RATE_LIMITED';
  return isRefusal ? 'rejected' : 'failed';
}

const MAX_LISTED = 50;

/** Gathers the decisions of one write or one read, and makes one audit event of them. */
export class Trail {
  /** The response keys of the root fields that were refused before their resolver ran. */
  readonly refusedRoots = new Set<string | number>();

  private listed: Decision[] = [];
  private readonly opened = new Set<string>();
  private allowedRoots = 0;
  private allowed = 0;
  private denied = 0;
  private omitted = 0;
  private userId: string | null = null;
  private agentTokenId: string | undefined;
  private subject: Subject | undefined;

  constructor(
    private readonly operation: string,
    private readonly details: Readonly<Record<string, unknown>> = {},
    /** For one field of a mutation: where the decisions on its payload's fields go. */
    private readonly payload?: Trail,
  ) {}

  get isEmpty(): boolean {
    return this.allowed + this.denied + this.omitted === 0;
  }

  get hasDenial(): boolean {
    return this.denied > 0;
  }

  /** Whether `@omitDenied` has dropped an item. That alone rejects no operation. */
  get hasOmission(): boolean {
    return this.omitted > 0;
  }

  /** Lists the decisions on root fields, and the denials. All others are only counted. */
  record(decision: Decision): void {
    const { verdict, actor, info, stage, scopeId } = decision;
    const isDropped = stage === 'item' && !verdict.allowed && isOmissible(verdict);
    if (this.payload && (info?.path.prev || isDropped)) return this.payload.record(decision);
    const isRoot =
      info !== undefined && info.path.prev === undefined && stage !== 'object' && stage !== 'item';
    if (actor) this.userId = actor.id;
    if (verdict.allowed) {
      // A quiet subscription is checked again and again, and must not grow.
      if (stage === 'recheck') return;
      this.allowed++;
      if (scopeId !== undefined) this.opened.add(scopeId);
      if (isRoot && ++this.allowedRoots <= MAX_LISTED) this.listed.push(decision);
    } else if (isDropped) {
      this.omitted++;
    } else {
      if (++this.denied <= MAX_LISTED) this.listed.push(decision);
      if (isRoot && stage !== 'question') this.refusedRoots.add(info.path.key);
    }
  }

  /** Names what an action is about, where no guard has: a new room, or one found by its code. */
  about(subject: Subject): void {
    this.subject = subject;
  }

  /** Names who acts, where no guard has: an account that has just proved itself. */
  by(userId: string): void {
    this.userId = userId;
  }

  /** Says that not the user acts, but an agent of theirs. */
  byAgent(userId: string, tokenId: string): void {
    this.userId = userId;
    this.agentTokenId = tokenId;
  }

  /** A trail of the same caller, for something that this write sets off elsewhere. */
  branch(operation: string, details: Readonly<Record<string, unknown>>): Trail {
    const trail = new Trail(operation, details);
    trail.userId = this.userId;
    trail.agentTokenId = this.agentTokenId;
    return trail;
  }

  toEvent(phase: Phase, details?: Readonly<Record<string, unknown>>): AuditEvent {
    const { kind, id, scope = PLATFORM, scopeId = null } = this.subject ?? this.guardedSubject();
    const { allowed, denied } = this;
    const others = [...this.opened].filter((opened) => opened !== scopeId);
    const alsoAllowedIn = others.length > 0 ? others : undefined;
    return {
      type: `${kind}.${this.operation}.${phase}`,
      userId: this.userId,
      subjectId: id,
      scope,
      scopeId,
      data: {
        agentTokenId: this.agentTokenId,
        ...this.details,
        ...details,
        allowed,
        denied,
        omitted: this.hasOmission ? this.omitted : undefined,
        alsoAllowedIn,
        decisions: this.listed.map(summarize),
      },
      timestamp: new Date(),
    };
  }

  /** Starts afresh, for a subscription's next event or a transaction's next attempt. */
  clear(): void {
    this.listed = [];
    this.opened.clear();
    this.allowedRoots = 0;
    this.allowed = 0;
    this.denied = 0;
    this.omitted = 0;
    this.refusedRoots.clear();
  }

  private guardedSubject(): Subject {
    const about =
      this.listed.find(({ verdict }) => !verdict.allowed) ??
      this.listed.find(({ id }) => id !== undefined);
    const { scope = PLATFORM, id = null, scopeId } = about ?? {};
    return { kind: scope, id, scope, scopeId };
  }
}

function summarize({ info, guard, verdict, scope, capability, id }: Decision): object {
  const field = info && `${info.parentType.name}.${info.fieldName}`;
  const outcome = verdict.allowed
    ? { allowed: true, reason: verdict.reason }
    : { allowed: false, code: verdict.code, reason: verdict.reason };
  const missing = verdict.allowed ? undefined : verdict.capability;
  return { field, guard, ...outcome, scope, capability: missing ?? capability, id };
}
