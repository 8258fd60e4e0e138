import { createHash } from 'node:crypto';
import { table } from '../../database/table';
import type { WorkspaceRole } from './generated';

/** The role of whoever created a workspace. It is never given, changed or taken. */
export const CREATOR: WorkspaceRole = 'OWNER';

export interface Stored {
  readonly id: string;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

const STORED = {
  id: { type: 'uuid', primary: true },
  createdAt: 'timestamptz',
  updatedAt: 'timestamptz',
} as const;

/** By subject and operation, in lower case: whether a write goes to the validator. */
export type ValidationRules = Partial<Record<string, Partial<Record<string, boolean>>>>;

export interface Workspace extends Stored {
  readonly name: string;
  readonly validationRules: ValidationRules;
}

export const Workspaces = table<Workspace>('workspaces', {
  ...STORED,
  name: 'text',
  validationRules: 'jsonb',
});

export interface Member extends Stored {
  readonly workspaceId: string;
  readonly userId: string;
  readonly role: WorkspaceRole;
}

export const Members = table<Member>('workspace_members', {
  ...STORED,
  workspaceId: 'uuid',
  userId: 'uuid',
  role: 'text',
});

export interface Setting extends Stored {
  readonly workspaceId: string;
  readonly key: string;
  readonly value: unknown;
}

export const Settings = table<Setting>('workspace_settings', {
  ...STORED,
  workspaceId: 'uuid',
  key: 'text',
  value: 'jsonb',
});

export interface Entity extends Stored {
  /** Null for a personal one, which is its author's alone. */
  readonly workspaceId: string | null;
  readonly authorId: string;
  readonly type: string;
  readonly title: string;
  readonly content: string;
  readonly data: unknown;
}

export const Entities = table<Entity>('entities', {
  ...STORED,
  workspaceId: { type: 'uuid', nullable: true },
  authorId: 'uuid',
  type: 'text',
  title: 'text',
  content: 'text',
  data: 'jsonb',
});

export interface Message extends Stored {
  readonly workspaceId: string;
  readonly authorId: string;
  readonly text: string;
}

export const Messages = table<Message>('conversation_messages', {
  ...STORED,
  workspaceId: 'uuid',
  authorId: 'uuid',
  text: 'text',
});

export const memberId = (workspaceId: string, userId: string): string =>
  derivedId(workspaceId, `member ${userId}`);

export const settingId = (workspaceId: string, key: string): string =>
  derivedId(workspaceId, `setting ${key}`);

/** The same name always has the same id, so its requests keep one order and one history. */
function derivedId(workspaceId: string, name: string): string {
  const hex = createHash('sha256').update(`${workspaceId.toLowerCase()} ${name}`).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}
