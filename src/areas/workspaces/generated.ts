import type * as accountsArea from '../accounts/generated';
export type Maybe<T> = T | null;
export type InputMaybe<T> = T | null | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** An instant, as an ISO 8601 string such as `2026-01-31T09:30:00.000Z`. */
  DateTime: { input: Date; output: Date; }
  /** Any JSON value, written as a literal or sent in a variable. */
  JSON: { input: unknown; output: unknown; }
  User: { input: accountsArea.User; output: accountsArea.User; }
  AuditEvent: { input: accountsArea.AuditEvent; output: accountsArea.AuditEvent; }
  AuditEventConnection: { input: accountsArea.AuditEventConnection; output: accountsArea.AuditEventConnection; }
};

/** Where a page stands in its list. */
export type PageInfo = {
  /** Whether more items follow. */
  readonly hasNextPage: Scalars['Boolean']['output'];
  /** Whether this page was asked for with `after`. */
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  /** The first item's cursor. */
  readonly startCursor?: Maybe<Scalars['String']['output']>;
  /** The last item's cursor. Pass it as `after` to get the next page. */
  readonly endCursor?: Maybe<Scalars['String']['output']>;
};

export type Query = {
  /** One workspace. An unknown id is refused just like a foreign one. */
  readonly workspace?: Maybe<Workspace>;
  /** The workspaces that the caller is a member of, newest first. */
  readonly workspaces?: Maybe<WorkspaceConnection>;
  /** One entity, in a workspace or personal. Null until it has been created, and once it has been deleted. */
  readonly entity?: Maybe<Entity>;
  /** The caller's entities that are in no workspace, newest first. */
  readonly personalEntities?: Maybe<EntityConnection>;
  /** One request. It shows to whoever made it, to those who may approve it, and to holders of `request:read`. */
  readonly changeRequest?: Maybe<ChangeRequest>;
  /** The requests that the caller may see, newest first. */
  readonly changeRequests?: Maybe<ChangeRequestConnection>;
  /** The proposals that wait for a person and that the caller may see, newest first. */
  readonly proposals?: Maybe<ChangeRequestConnection>;
  /** Every decision about a subject, oldest first, also once the subject is gone. */
  readonly permissionHistory?: Maybe<Scalars['AuditEventConnection']['output']>;
  /** The caller's agent tokens, expired and revoked ones included, newest first. */
  readonly agentTokens?: Maybe<AgentTokenConnection>;
};


export type QueryWorkspaceArgs = {
  id: Scalars['ID']['input'];
};


export type QueryWorkspacesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryEntityArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPersonalEntitiesArgs = {
  search?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryChangeRequestArgs = {
  id: Scalars['ID']['input'];
};


export type QueryChangeRequestsArgs = {
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<ChangeStatus>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryProposalsArgs = {
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPermissionHistoryArgs = {
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
  subjectId: Scalars['ID']['input'];
  writesOnly?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryAgentTokensArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  /** Creates a workspace. The caller is its OWNER. */
  readonly createWorkspace?: Maybe<CreateWorkspacePayload>;
  /** Asks to rename a workspace, which takes `workspace:update`. */
  readonly renameWorkspace?: Maybe<ChangePayload>;
  /** Asks to delete a workspace with all that is in it, which takes `workspace:delete`. */
  readonly deleteWorkspace?: Maybe<ChangePayload>;
  /** Asks to replace a workspace's validation rules, which takes `validation_rules:update`. */
  readonly setValidationRules?: Maybe<ChangePayload>;
  /** Asks to add a member, which takes `member:create` and a role above the one that is given. */
  readonly addWorkspaceMember?: Maybe<ChangePayload>;
  /** Asks to change a role, which takes `member:update` and a role above both the old and the new. */
  readonly changeWorkspaceRole?: Maybe<ChangePayload>;
  /** Asks to remove a member, which takes `member:delete`. The OWNER cannot be removed. */
  readonly removeWorkspaceMember?: Maybe<ChangePayload>;
  /** Asks to end the caller's membership. Any member but the OWNER may. */
  readonly leaveWorkspace?: Maybe<ChangePayload>;
  /** Asks to add a setting, which takes `settings:create`. */
  readonly createWorkspaceSetting?: Maybe<ChangePayload>;
  /** Asks to replace a setting's value, which takes `settings:update`. */
  readonly updateWorkspaceSetting?: Maybe<ChangePayload>;
  /** Asks to delete a setting, which takes `settings:delete`. */
  readonly deleteWorkspaceSetting?: Maybe<ChangePayload>;
  /** Asks to create an entity. In a workspace that takes `entity:create`. */
  readonly createEntity?: Maybe<ChangePayload>;
  /** Asks to change an entity, which takes `entity:update`. What is left out stays as it is. */
  readonly updateEntity?: Maybe<ChangePayload>;
  /** Asks to delete an entity, which takes `entity:delete`. */
  readonly deleteEntity?: Maybe<ChangePayload>;
  /** Asks to add to the conversation, which takes `conversation_message:create`. */
  readonly createConversationMessage?: Maybe<ChangePayload>;
  /** Asks to reword a message, which takes `conversation_message:update`, or being its author and still able to write. */
  readonly updateConversationMessage?: Maybe<ChangePayload>;
  /** Asks to delete a message, which takes `conversation_message:delete`. */
  readonly deleteConversationMessage?: Maybe<ChangePayload>;
  /** Has a proposal applied. The caller must be able to make that change themselves. */
  readonly approveProposal?: Maybe<ChangePayload>;
  /** Turns a proposal down. The caller must be able to make that change themselves. */
  readonly rejectProposal?: Maybe<ChangePayload>;
  /** Issues a token with which an AI client reads workspaces as the caller, and can only propose. */
  readonly createAgentToken?: Maybe<CreateAgentTokenPayload>;
  /** Stops one of the caller's tokens for good. Its proposals stay, for a person to decide. */
  readonly revokeAgentToken?: Maybe<RevokeAgentTokenPayload>;
};


export type MutationCreateWorkspaceArgs = {
  input: CreateWorkspaceInput;
};


export type MutationRenameWorkspaceArgs = {
  input: RenameWorkspaceInput;
};


export type MutationDeleteWorkspaceArgs = {
  input: DeleteWorkspaceInput;
};


export type MutationSetValidationRulesArgs = {
  input: SetValidationRulesInput;
};


export type MutationAddWorkspaceMemberArgs = {
  input: AddWorkspaceMemberInput;
};


export type MutationChangeWorkspaceRoleArgs = {
  input: ChangeWorkspaceRoleInput;
};


export type MutationRemoveWorkspaceMemberArgs = {
  input: RemoveWorkspaceMemberInput;
};


export type MutationLeaveWorkspaceArgs = {
  input: LeaveWorkspaceInput;
};


export type MutationCreateWorkspaceSettingArgs = {
  input: CreateWorkspaceSettingInput;
};


export type MutationUpdateWorkspaceSettingArgs = {
  input: UpdateWorkspaceSettingInput;
};


export type MutationDeleteWorkspaceSettingArgs = {
  input: DeleteWorkspaceSettingInput;
};


export type MutationCreateEntityArgs = {
  input: CreateEntityInput;
};


export type MutationUpdateEntityArgs = {
  input: UpdateEntityInput;
};


export type MutationDeleteEntityArgs = {
  input: DeleteEntityInput;
};


export type MutationCreateConversationMessageArgs = {
  input: CreateConversationMessageInput;
};


export type MutationUpdateConversationMessageArgs = {
  input: UpdateConversationMessageInput;
};


export type MutationDeleteConversationMessageArgs = {
  input: DeleteConversationMessageInput;
};


export type MutationApproveProposalArgs = {
  input: ApproveProposalInput;
};


export type MutationRejectProposalArgs = {
  input: RejectProposalInput;
};


export type MutationCreateAgentTokenArgs = {
  input: CreateAgentTokenInput;
};


export type MutationRevokeAgentTokenArgs = {
  input: RevokeAgentTokenInput;
};

/** A place where members share entities and a conversation. */
export type Workspace = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** The caller's role. */
  readonly myRole?: Maybe<WorkspaceRole>;
  /** What the caller's role holds. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** Its entities, newest first. */
  readonly entities?: Maybe<EntityConnection>;
  /** Its conversation, oldest first. */
  readonly conversationMessages?: Maybe<ConversationMessageConnection>;
  /** Its members, in the order in which they were added. */
  readonly members?: Maybe<WorkspaceMemberConnection>;
  /** Its settings, oldest first. */
  readonly settings?: Maybe<WorkspaceSettingConnection>;
  /** Its departures from the default choice between the validator and the fast path. */
  readonly validationRules?: Maybe<Scalars['JSON']['output']>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When its name or its rules last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};


/** A place where members share entities and a conversation. */
export type WorkspaceEntitiesArgs = {
  search?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


/** A place where members share entities and a conversation. */
export type WorkspaceConversationMessagesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  newestFirst?: InputMaybe<Scalars['Boolean']['input']>;
};


/** A place where members share entities and a conversation. */
export type WorkspaceMembersArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


/** A place where members share entities and a conversation. */
export type WorkspaceSettingsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

/** What a member is in a workspace. */
export type WorkspaceRole =
  /** Created it, and may do everything. Nobody can be given this role. */
  | 'OWNER'
  /** Manages its content, its settings and the members of lower roles. */
  | 'ADMIN'
  /** Creates and changes entities, and writes in the conversation. */
  | 'EDITOR'
  /** Reads entities and the conversation. */
  | 'VIEWER';

/** An account's place in a workspace. */
export type WorkspaceMember = {
  /** The `subjectId` of the requests about it. It is the same if the account is added again. */
  readonly id: Scalars['ID']['output'];
  /** The account's id. */
  readonly userId: Scalars['ID']['output'];
  /** The account. */
  readonly user?: Maybe<Scalars['User']['output']>;
  /** Its role. */
  readonly role: WorkspaceRole;
  /** When it was added. */
  readonly createdAt: Scalars['DateTime']['output'];
};

/** A named value that a workspace keeps for its clients. */
export type WorkspaceSetting = {
  /** The `subjectId` of the requests about it. It is the same if the key is set again. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly key: Scalars['String']['output'];
  /** Its value. */
  readonly value: Scalars['JSON']['output'];
  /** When it last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** A note, a task or any other item. One without a workspace is its author's alone. */
export type Entity = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its workspace's id. Null for a personal one. */
  readonly workspaceId?: Maybe<Scalars['ID']['output']>;
  /** Its workspace. */
  readonly workspace?: Maybe<Workspace>;
  /** What kind of item it is, such as `note`. */
  readonly type: Scalars['String']['output'];
  /** Its title. */
  readonly title: Scalars['String']['output'];
  /** Its text. */
  readonly content: Scalars['String']['output'];
  /** Its further properties, as an object. */
  readonly data: Scalars['JSON']['output'];
  /** Who created it, or on whose behalf it was proposed. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** One message in a workspace's conversation. */
export type ConversationMessage = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its workspace's id. */
  readonly workspaceId: Scalars['ID']['output'];
  /** What it says. */
  readonly text: Scalars['String']['output'];
  /** Its author's id. */
  readonly authorId: Scalars['ID']['output'];
  /** Who wrote it, or on whose behalf it was proposed. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** When it was written. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** A page of workspaces. */
export type WorkspaceConnection = {
  /** The workspaces on this page. */
  readonly nodes: ReadonlyArray<Maybe<Workspace>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WorkspaceEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of workspaces. */
export type WorkspaceEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Workspace>;
};

/** A page of members. */
export type WorkspaceMemberConnection = {
  /** The members on this page. */
  readonly nodes: ReadonlyArray<WorkspaceMember>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WorkspaceMemberEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of members. */
export type WorkspaceMemberEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: WorkspaceMember;
};

/** A page of settings. */
export type WorkspaceSettingConnection = {
  /** The settings on this page. */
  readonly nodes: ReadonlyArray<WorkspaceSetting>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WorkspaceSettingEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of settings. */
export type WorkspaceSettingEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: WorkspaceSetting;
};

/** A page of entities. */
export type EntityConnection = {
  /** The entities on this page. */
  readonly nodes: ReadonlyArray<Maybe<Entity>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<EntityEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of entities. */
export type EntityEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Entity>;
};

/** A page of messages. */
export type ConversationMessageConnection = {
  /** The messages on this page. */
  readonly nodes: ReadonlyArray<Maybe<ConversationMessage>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ConversationMessageEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of messages. */
export type ConversationMessageEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<ConversationMessage>;
};

/** For `createWorkspace`. */
export type CreateWorkspaceInput = {
  /** Its name, of up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** What `createWorkspace` returns. */
export type CreateWorkspacePayload = {
  /** The new workspace. */
  readonly workspace?: Maybe<Workspace>;
};

/** For `renameWorkspace`. */
export type RenameWorkspaceInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** Its new name. */
  readonly name: Scalars['String']['input'];
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `deleteWorkspace`. */
export type DeleteWorkspaceInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `setValidationRules`. */
export type SetValidationRulesInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** Such as `{ entity: { update: false } }`: `true` is the validator, and `false` the fast path. */
  readonly validationRules: Scalars['JSON']['input'];
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `addWorkspaceMember`. */
export type AddWorkspaceMemberInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
  /** Any role but OWNER. */
  readonly role: WorkspaceRole;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `changeWorkspaceRole`. */
export type ChangeWorkspaceRoleInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
  /** Any role but OWNER. */
  readonly role: WorkspaceRole;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `removeWorkspaceMember`. */
export type RemoveWorkspaceMemberInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `leaveWorkspace`. */
export type LeaveWorkspaceInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `createWorkspaceSetting`. */
export type CreateWorkspaceSettingInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** The setting's key: a letter, then up to 99 letters, digits, `_`, `.` or `-`. */
  readonly key: Scalars['String']['input'];
  /** Its value, of up to 64 KiB. */
  readonly value: Scalars['JSON']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `updateWorkspaceSetting`. */
export type UpdateWorkspaceSettingInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** The setting's key: a letter, then up to 99 letters, digits, `_`, `.` or `-`. */
  readonly key: Scalars['String']['input'];
  /** Its value, of up to 64 KiB. */
  readonly value: Scalars['JSON']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `deleteWorkspaceSetting`. */
export type DeleteWorkspaceSettingInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** The setting's key: a letter, then up to 99 letters, digits, `_`, `.` or `-`. */
  readonly key: Scalars['String']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `createEntity`. */
export type CreateEntityInput = {
  /** The workspace's id. Leave it out for a personal entity. */
  readonly workspaceId?: InputMaybe<Scalars['ID']['input']>;
  /** What kind of item it is, in up to 50 characters. */
  readonly type: Scalars['String']['input'];
  /** Its title, of up to 200 characters. */
  readonly title: Scalars['String']['input'];
  /** Its text, of up to 100,000 characters. */
  readonly content?: InputMaybe<Scalars['String']['input']>;
  /** Its further properties: an object of up to 64 KiB. */
  readonly data?: InputMaybe<Scalars['JSON']['input']>;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `updateEntity`. */
export type UpdateEntityInput = {
  /** The entity's id. */
  readonly entityId: Scalars['ID']['input'];
  /** Its new type. */
  readonly type?: InputMaybe<Scalars['String']['input']>;
  /** Its new title. */
  readonly title?: InputMaybe<Scalars['String']['input']>;
  /** Its new text. */
  readonly content?: InputMaybe<Scalars['String']['input']>;
  /** Replaces all of its further properties. */
  readonly data?: InputMaybe<Scalars['JSON']['input']>;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `deleteEntity`. */
export type DeleteEntityInput = {
  /** The entity's id. */
  readonly entityId: Scalars['ID']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `createConversationMessage`. */
export type CreateConversationMessageInput = {
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
  /** What it says, in up to 20,000 characters. */
  readonly text: Scalars['String']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `updateConversationMessage`. */
export type UpdateConversationMessageInput = {
  /** The message's id. */
  readonly messageId: Scalars['ID']['input'];
  /** What it says, in up to 20,000 characters. */
  readonly text: Scalars['String']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/** For `deleteConversationMessage`. */
export type DeleteConversationMessageInput = {
  /** The message's id. */
  readonly messageId: Scalars['ID']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

export type Subscription = {
  /** A request as it is now, and after each change of status. It ends with COMPLETED or REJECTED. */
  readonly changeRequestUpdated?: Maybe<ChangeRequest>;
  /** Each proposal that the caller may see, as it starts to wait and as it is decided. Quick changes may arrive as one. */
  readonly proposalUpdated?: Maybe<ChangeRequest>;
};


export type SubscriptionChangeRequestUpdatedArgs = {
  id: Scalars['ID']['input'];
};


export type SubscriptionProposalUpdatedArgs = {
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};

/** A write to a workspace or to a personal entity, and what became of it. */
export type ChangeRequest = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Where it stands. */
  readonly status: ChangeStatus;
  /** The kind of a rejection, such as `FORBIDDEN` or `CONFLICT`. */
  readonly code?: Maybe<Scalars['String']['output']>;
  /** Why it was rejected, such as `MISSING_CAPABILITY` or `DECLINED`. */
  readonly reason?: Maybe<Scalars['String']['output']>;
  /** The same for a person to read, or the note of whoever turned it down. */
  readonly explanation?: Maybe<Scalars['String']['output']>;
  /** What kind of thing it changes. */
  readonly subject: ChangeSubject;
  /** That thing's id. For a creation, the id that it will have. */
  readonly subjectId: Scalars['ID']['output'];
  /** What it does to it. */
  readonly operation: ChangeOperation;
  /** The subject's values when a proposal began to wait. Null for a creation, and for any other request. */
  readonly before?: Maybe<Scalars['JSON']['output']>;
  /** The values that it asks for, laid over `before`. Null for a deletion. */
  readonly after?: Maybe<Scalars['JSON']['output']>;
  /** The workspace's id. Null for a personal entity. */
  readonly workspaceId?: Maybe<Scalars['ID']['output']>;
  /** The entity that it is about, as it is now. */
  readonly entity?: Maybe<Entity>;
  /** The message that it is about, as it is now. */
  readonly conversationMessage?: Maybe<ConversationMessage>;
  /** Whether it came as a proposal. */
  readonly source: ChangeSource;
  /** The id of the agent token that it came with. */
  readonly agentTokenId?: Maybe<Scalars['ID']['output']>;
  /** Who made it, or on whose behalf it was proposed. */
  readonly requester?: Maybe<Scalars['User']['output']>;
  /** Who approved or turned down the proposal. */
  readonly reviewer?: Maybe<Scalars['User']['output']>;
  /** Whether it was decided inside the call, without the queue. */
  readonly isFastPath: Scalars['Boolean']['output'];
  /** Its events in the audit trail, in order. */
  readonly events: ReadonlyArray<Scalars['AuditEvent']['output']>;
  /** When it was made. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When its status last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** Where a request stands. */
export type ChangeStatus =
  /** The validator has yet to decide it. */
  | 'QUEUED'
  /** It is a proposal, and waits for a person. */
  | 'PENDING_APPROVAL'
  /** The change is stored. */
  | 'COMPLETED'
  /** Nothing was changed, and nothing will be. */
  | 'REJECTED';

/** Where a change comes from. */
export type ChangeSource =
  /** A person wants it. This is the default. */
  | 'USER'
  /** An AI suggests it, and a person has to approve it. */
  | 'AI_PROPOSAL';

/** What a request can change. */
export type ChangeSubject =
  /** An entity. */
  | 'ENTITY'
  /** A message. */
  | 'CONVERSATION_MESSAGE'
  /** A membership. */
  | 'MEMBER'
  /** One setting. */
  | 'SETTINGS'
  /** The workspace's validation rules. */
  | 'VALIDATION_RULES'
  /** The workspace itself. */
  | 'WORKSPACE';

/** What a request does to its subject. */
export type ChangeOperation =
  /** Makes it. */
  | 'CREATE'
  /** Changes it. */
  | 'UPDATE'
  /** Removes it. */
  | 'DELETE';

/** What each write to a workspace returns. */
export type ChangePayload = {
  /** The request with its outcome. It is QUEUED only if the wait for that ran out. */
  readonly request?: Maybe<ChangeRequest>;
};

/** A page of requests. */
export type ChangeRequestConnection = {
  /** The requests on this page. */
  readonly nodes: ReadonlyArray<Maybe<ChangeRequest>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ChangeRequestEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of requests. */
export type ChangeRequestEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<ChangeRequest>;
};

/** For `approveProposal`. */
export type ApproveProposalInput = {
  /** The proposal's id. */
  readonly requestId: Scalars['ID']['input'];
};

/** For `rejectProposal`. */
export type RejectProposalInput = {
  /** The proposal's id. */
  readonly requestId: Scalars['ID']['input'];
  /** Tells the proposer why, in up to 1,000 characters. */
  readonly note?: InputMaybe<Scalars['String']['input']>;
};

/** An AI client's credential, issued by the user for whom it acts. */
export type AgentToken = {
  /** Its id, which is the `agentTokenId` of its proposals and of its events in the audit trail. */
  readonly id: Scalars['ID']['output'];
  /** What it is for. */
  readonly name: Scalars['String']['output'];
  /** The end of its secret, to tell it by. */
  readonly lastCharacters: Scalars['String']['output'];
  /** Whether it works. */
  readonly status: AgentTokenStatus;
  /** When it was issued. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it stops working. */
  readonly expiresAt: Scalars['DateTime']['output'];
  /** When it was revoked. */
  readonly revokedAt?: Maybe<Scalars['DateTime']['output']>;
  /** When it was last used, to within a minute. */
  readonly lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
};

/** Whether an agent token works. */
export type AgentTokenStatus =
  /** It does. */
  | 'ACTIVE'
  /** Its time has run out. */
  | 'EXPIRED'
  /** Its user revoked it, changed their password or was banned. */
  | 'REVOKED';

/** A page of agent tokens. */
export type AgentTokenConnection = {
  /** The tokens on this page. */
  readonly nodes: ReadonlyArray<AgentToken>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<AgentTokenEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of agent tokens. */
export type AgentTokenEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: AgentToken;
};

/** For `createAgentToken`. */
export type CreateAgentTokenInput = {
  /** What it is for, in up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** When it stops working, at most 366 days from now. Left out, it lives for 30 days. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** What `createAgentToken` returns. */
export type CreateAgentTokenPayload = {
  /** The client sends it as a bearer token. It is shown only here, and stored hashed. */
  readonly secret: Scalars['String']['output'];
  /** The new token. */
  readonly agentToken: AgentToken;
};

/** For `revokeAgentToken`. */
export type RevokeAgentTokenInput = {
  /** The token's id. */
  readonly agentTokenId: Scalars['ID']['input'];
};

/** What `revokeAgentToken` returns. */
export type RevokeAgentTokenPayload = {
  /** The revoked token. */
  readonly agentToken: AgentToken;
};
