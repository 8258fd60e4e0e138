import { table } from '../../../database/table';
import type { ErrorCode } from '../../../errors/usher-error';
import type {
  ChangeOperation,
  ChangeSource,
  ChangeStatus,
  ChangeSubject,
  WorkspaceRole,
} from '../generated';

/** A subject's values, under the names of its properties. The validator reads a member's. */
export interface Content {
  readonly userId?: string;
  readonly role?: WorkspaceRole;
  readonly [property: string]: unknown;
}

/** What an action asks for. */
export interface Change {
  /** Null for a personal entity. */
  readonly workspaceId: string | null;
  readonly subject: ChangeSubject;
  /** Left out, the subject is new and gets an id. */
  readonly subjectId?: string;
  readonly operation: ChangeOperation;
  readonly content: Content;
  /** Whose own the subject is, which can let them do more with it than their role does. */
  readonly ownerId?: string | null;
}

export interface ChangeRequest extends Required<Change> {
  readonly id: string;
  /** The workspace's id, or for a personal entity its owner's. */
  readonly scopeId: string;
  readonly before: Content | null;
  readonly requesterId: string;
  /** Who approved or turned down the proposal. */
  readonly reviewerId: string | null;
  readonly source: ChangeSource;
  readonly agentTokenId: string | null;
  readonly idempotencyKey: string | null;
  readonly isFastPath: boolean;
  readonly status: ChangeStatus;
  readonly code: ErrorCode | null;
  readonly reason: string | null;
  readonly explanation: string | null;
  /** Drawn anew with each status, under the scope's lock: within a scope, the order of commits. */
  readonly turn: string;
  /** Its turn when it became a proposal that someone could approve. */
  readonly proposedTurn: string | null;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

export const ChangeRequests = table<ChangeRequest>('change_requests', {
  id: { type: 'uuid', primary: true },
  workspaceId: { type: 'uuid', nullable: true },
  scopeId: 'uuid',
  subject: 'text',
  subjectId: 'uuid',
  operation: 'text',
  content: 'jsonb',
  before: { type: 'jsonb', nullable: true },
  ownerId: { type: 'uuid', nullable: true },
  requesterId: 'uuid',
  reviewerId: { type: 'uuid', nullable: true },
  source: 'text',
  agentTokenId: { type: 'uuid', nullable: true },
  idempotencyKey: { type: 'text', nullable: true },
  isFastPath: 'boolean',
  status: 'text',
  code: { type: 'text', nullable: true },
  reason: { type: 'text', nullable: true },
  explanation: { type: 'text', nullable: true },
  turn: 'bigint',
  proposedTurn: { type: 'bigint', nullable: true },
  createdAt: 'timestamptz',
  updatedAt: 'timestamptz',
});

/** Such as `entity:create`. */
export function capabilityFor({ subject, operation }: Change): string {
  return `${subject}:${operation}`.toLowerCase();
}

export function isDecided({ status }: ChangeRequest): boolean {
  return status === 'COMPLETED' || status === 'REJECTED';
}
