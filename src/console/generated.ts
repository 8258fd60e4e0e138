import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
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
  DateTime: { input: string; output: string; }
  /** Any JSON value, written as a literal or sent in a variable. */
  JSON: { input: unknown; output: unknown; }
};

/** What `acceptTenantInvitation` takes. */
export type AcceptTenantInvitationInput = {
  /** The `invitationToken`. */
  readonly token: Scalars['String']['input'];
};

/** When a guard is decided. */
export type AccessStage =
  /** Before the field's resolver runs. */
  | 'FIELD'
  /** Before the resolver runs, because a guarded argument or input field is sent. */
  | 'INPUT'
  /** On the returned object, after the resolver has run. */
  | 'RESULT'
  /** On a field or an object that leads to this field. */
  | 'ROUTE';

/** What guards make of a caller. */
export type AccessVerdict =
  /** They pass. */
  | 'ALLOWED'
  /** They rest on facts that are not known here. */
  | 'DEPENDS'
  /** One of them fails. */
  | 'REFUSED';

/** What a quota limits. */
export type AccountQuotaName =
  /** Its requests to the model in an hour. */
  | 'AI_REQUESTS'
  /** Its static analyses in a minute. */
  | 'ANALYSES'
  /** Its unfinished runs and submissions. */
  | 'OPEN_RUNS'
  /** Unfinished rooms that the account hosts. */
  | 'ROOMS'
  /** Its runs and submissions in a minute. */
  | 'RUNS';

/** Whether an account can be used. */
export type AccountStatus =
  /** It can sign in. */
  | 'ACTIVE'
  /** It is shut out until someone lifts the ban. */
  | 'BANNED'
  /** Its owner has deleted it. */
  | 'DELETED';

/** The input of `addShape`. */
export type AddShapeInput = {
  /** As `#rrggbb`. */
  readonly color?: Scalars['String']['input'];
  /** As `#rrggbb`, for a RECTANGLE or an ELLIPSE. */
  readonly fill?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 400. */
  readonly fontSize?: Scalars['Int']['input'];
  /** What to draw. */
  readonly kind: ShapeKind;
  /** Pairs of x and y, each from -1,000,000 to 1,000,000. They are rounded to hundredths. */
  readonly points: ReadonlyArray<ReadonlyArray<Scalars['Float']['input']>>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** From 1 to 100. */
  readonly strokeWidth?: Scalars['Int']['input'];
  /** Up to 1,000 characters. A TEXT needs it. */
  readonly text?: InputMaybe<Scalars['String']['input']>;
};

/** The input of `addWidget`. */
export type AddWidgetInput = {
  /** How to draw it. Without it: a number, or with groups a line for dates and else bars. */
  readonly chart?: InputMaybe<WidgetChart>;
  /** The dashboard's id. */
  readonly dashboardId: Scalars['ID']['input'];
  /** What it computes. */
  readonly query: WidgetQueryInput;
  /** Up to 100 characters. */
  readonly title: Scalars['String']['input'];
};

/** For `addWorkspaceMember`. */
export type AddWorkspaceMemberInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Any role but OWNER. */
  readonly role: WorkspaceRole;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** Whether an agent token works. */
export type AgentTokenStatus =
  /** It does. */
  | 'ACTIVE'
  /** Its time has run out. */
  | 'EXPIRED'
  /** Its user revoked it, changed their password or was banned. */
  | 'REVOKED';

/** What an answer is for. */
export type AiAnswerKind =
  /** An `AiHint`. */
  | 'HINT'
  /** An `AiReply`. */
  | 'REPLY'
  /** An `AiReview`. */
  | 'REVIEW';

/** How far an answer has come. */
export type AiAnswerStatus =
  /** It has its text. */
  | 'DONE'
  /** It has a failure, and will not be tried again. */
  | 'FAILED'
  /** It is in the queue, or being written. */
  | 'PENDING';

/** The cause of a failure. */
export type AiFailureReason =
  /** Three times, a worker stopped or failed in the middle of it. */
  | 'INTERRUPTED'
  /** The answer was empty, too large, or no chat completion. */
  | 'MODEL_ANSWER_INVALID'
  /** The endpoint kept asking to slow down. */
  | 'MODEL_BUSY'
  /** The model or its content filter declined to answer. */
  | 'MODEL_DECLINED'
  /** The operator's account at the endpoint has no credit left. */
  | 'MODEL_QUOTA_EXHAUSTED'
  /** The endpoint rejected the request, for instance for its key or the model's name. */
  | 'MODEL_REJECTED'
  /** The answer took too long. */
  | 'MODEL_TIMED_OUT'
  /** The endpoint could not be reached, or kept failing. */
  | 'MODEL_UNAVAILABLE'
  /** The server has no model. The message names the setting. */
  | 'NOT_CONFIGURED'
  /** Who asked has used up their allowance. */
  | 'RATE_LIMITED';

/** The input of `acceptMatch` and `declineMatch`. */
export type AnswerMatchInput = {
  /** The match's id. Another's match is refused just like an unknown one. */
  readonly matchId: Scalars['ID']['input'];
};

/** Whether an API key works. */
export type ApiKeyStatus =
  /** It does. */
  | 'ACTIVE'
  /** Its time has run out. */
  | 'EXPIRED'
  /** It was revoked or rotated. */
  | 'REVOKED';

/** For `approveProposal`. */
export type ApproveProposalInput = {
  /** The proposal's id. */
  readonly requestId: Scalars['ID']['input'];
};

/** The input of `assignParticipantRole`. */
export type AssignParticipantRoleInput = {
  /** The new role. */
  readonly role: RoomRole;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** If the seat is taken, whether its holder gets this participant's old role. */
  readonly swap?: InputMaybe<Scalars['Boolean']['input']>;
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The platform roles that the API can give. */
export type AssignablePlatformRole =
  /** Manages accounts, problems and any room. */
  | 'ADMIN'
  /** What registration gives. */
  | 'USER';

/** Narrows a list of audit events. All that is given must hold. */
export type AuditEventFilter = {
  /** Such as `platform` or `room`. */
  readonly scope?: InputMaybe<Scalars['String']['input']>;
  /** The id of a room, tenant or workspace. */
  readonly scopeId?: InputMaybe<Scalars['ID']['input']>;
  /** At this time or later. */
  readonly since?: InputMaybe<Scalars['DateTime']['input']>;
  /** The id of what they concern. */
  readonly subjectId?: InputMaybe<Scalars['ID']['input']>;
  /** The whole type, such as `user.banUser.approved`. */
  readonly type?: InputMaybe<Scalars['String']['input']>;
  /** Before this time. */
  readonly until?: InputMaybe<Scalars['DateTime']['input']>;
  /** The caller's id. */
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
  /** How they ended. */
  readonly verdict?: InputMaybe<AuditVerdict>;
};

/** How a write or a read ended. */
export type AuditVerdict =
  /** It was allowed. */
  | 'APPROVED'
  /** It was allowed, but could not be done. */
  | 'FAILED'
  /** It was refused, in whole or in part. */
  | 'REJECTED';

/** The input of `banUser`. */
export type BanUserInput = {
  /** A note of up to 1,000 characters for other admins. The account is not told. */
  readonly reason?: InputMaybe<Scalars['String']['input']>;
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
};

/** The input of `bookmarkProblem`. */
export type BookmarkProblemInput = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
};

/** The action that queues a delivery. */
export type CallWebhookInput = {
  /** The id of a webhook of the same tenant. */
  readonly webhookId: Scalars['ID']['input'];
};

/** What a request does to its subject. */
export type ChangeOperation =
  /** Makes it. */
  | 'CREATE'
  /** Removes it. */
  | 'DELETE'
  /** Changes it. */
  | 'UPDATE';

/** The old password and the new one. */
export type ChangePasswordInput = {
  /** The password until now. */
  readonly currentPassword: Scalars['String']['input'];
  /** 8 to 256 characters. */
  readonly newPassword: Scalars['String']['input'];
};

/** The input of `changeRoomLanguage`. */
export type ChangeRoomLanguageInput = {
  /** The new language. */
  readonly language: Language;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `changeRoomPhase`. */
export type ChangeRoomPhaseInput = {
  /** The phase to enter. */
  readonly phase: RoomStatus;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** Where a change comes from. */
export type ChangeSource =
  /** An AI suggests it, and a person has to approve it. */
  | 'AI_PROPOSAL'
  /** A person wants it. This is the default. */
  | 'USER';

/** Where a request stands. */
export type ChangeStatus =
  /** The change is stored. */
  | 'COMPLETED'
  /** It is a proposal, and waits for a person. */
  | 'PENDING_APPROVAL'
  /** The validator has yet to decide it. */
  | 'QUEUED'
  /** Nothing was changed, and nothing will be. */
  | 'REJECTED';

/** What a request can change. */
export type ChangeSubject =
  /** A message. */
  | 'CONVERSATION_MESSAGE'
  /** An entity. */
  | 'ENTITY'
  /** A membership. */
  | 'MEMBER'
  /** One setting. */
  | 'SETTINGS'
  /** The workspace's validation rules. */
  | 'VALIDATION_RULES'
  /** The workspace itself. */
  | 'WORKSPACE';

/** What `changeTenantRole` takes. */
export type ChangeTenantRoleInput = {
  /** ADMIN, EDITOR, ANALYST or VIEWER. */
  readonly newRole: TenantRole;
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The input of `changeUserRole`. */
export type ChangeUserRoleInput = {
  /** Its new role. */
  readonly role: AssignablePlatformRole;
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
};

/** For `changeWorkspaceRole`. */
export type ChangeWorkspaceRoleInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Any role but OWNER. */
  readonly role: WorkspaceRole;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** The input of `consentToRecording`. */
export type ConsentToRecordingInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** For `createAgentToken`. */
export type CreateAgentTokenInput = {
  /** When it stops working, at most 366 days from now. Left out, it lives for 30 days. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What it is for, in up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** What `createApiKey` takes. */
export type CreateApiKeyInput = {
  /** When it stops working. Left out, it never does. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What it is for, in up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** The input of `createAvatarUpload`. */
export type CreateAvatarUploadInput = {
  /** `image/png`, `image/jpeg` or `image/webp`. What is uploaded is judged by its content all the same. */
  readonly contentType: Scalars['String']['input'];
};

/** The input of `createCollabTicket`. */
export type CreateCollabTicketInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** For `createConversationMessage`. */
export type CreateConversationMessageInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** What it says, in up to 20,000 characters. */
  readonly text: Scalars['String']['input'];
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** The input of `createDashboard`. */
export type CreateDashboardInput = {
  /** Whether other tenants may read it while it is public. Without it, they may not. */
  readonly allowGlobal?: InputMaybe<Scalars['Boolean']['input']>;
  /** Up to 1,000 characters. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** Whether all people of the tenant see it. */
  readonly isPublic?: Scalars['Boolean']['input'];
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** For `createEntity`. */
export type CreateEntityInput = {
  /** Its text, of up to 100,000 characters. */
  readonly content?: InputMaybe<Scalars['String']['input']>;
  /** Its further properties: an object of up to 64 KiB. */
  readonly data?: InputMaybe<Scalars['JSON']['input']>;
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Its title, of up to 200 characters. */
  readonly title: Scalars['String']['input'];
  /** What kind of item it is, in up to 50 characters. */
  readonly type: Scalars['String']['input'];
  /** The workspace's id. Leave it out for a personal entity. */
  readonly workspaceId?: InputMaybe<Scalars['ID']['input']>;
};

/** The input of `createEntityType`. */
export type CreateEntityTypeInput = {
  /** Up to 1,000 characters. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** 1 to 50 fields. */
  readonly fields: ReadonlyArray<EntityFieldInput>;
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** The call to join. */
export type CreateMediaTokenInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `createProblem`. */
export type CreateProblemInput = {
  /** Up to 10,000 characters. */
  readonly description: Scalars['String']['input'];
  /** How hard it is. */
  readonly difficulty: Difficulty;
  /** Up to 5. */
  readonly examples?: ReadonlyArray<ProblemExampleInput>;
  /** Up to 10, of up to 40 characters each. They are stored in lower case. */
  readonly tags?: ReadonlyArray<Scalars['String']['input']>;
  /** Up to 50. */
  readonly testCases?: ReadonlyArray<TestCaseInput>;
  /** Up to 200 characters. */
  readonly title: Scalars['String']['input'];
};

/** The input of `createRecord`. */
export type CreateRecordInput = {
  /** Its values, as an object by field name: up to 64 KB. */
  readonly data: Scalars['JSON']['input'];
  /** The id of its entity type. */
  readonly entityTypeId: Scalars['ID']['input'];
};

/** The input of `createRoom`. */
export type CreateRoomInput = {
  /** How many may take part at once, the host included. Left out, any number. */
  readonly maxParticipants?: InputMaybe<Scalars['Int']['input']>;
  /** Who interviews. */
  readonly mode: RoomMode;
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** The input of `createRule`. */
export type CreateRuleInput = {
  /** What it does. */
  readonly action: RuleActionInput;
  /** What a record must meet. Without it, every record does. */
  readonly condition?: InputMaybe<RecordFilterInput>;
  /** The id of the entity type whose records it watches. */
  readonly entityTypeId: Scalars['ID']['input'];
  /** The writes on which it fires. With none, only `triggerRule` fires it. */
  readonly firesOn?: ReadonlyArray<RuleEvent>;
  /** Whether it fires at all. */
  readonly isEnabled?: Scalars['Boolean']['input'];
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** What `createTenant` takes. */
export type CreateTenantInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** The input of `createWebhook`. */
export type CreateWebhookInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** An https:// or http:// URL of up to 2,000 characters, without a user name or password. */
  readonly url: Scalars['String']['input'];
};

/** For `createWorkspace`. */
export type CreateWorkspaceInput = {
  /** Its name, of up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** For `createWorkspaceSetting`. */
export type CreateWorkspaceSettingInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** The setting's key: a letter, then up to 99 letters, digits, `_`, `.` or `-`. */
  readonly key: Scalars['String']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Its value, of up to 64 KiB. */
  readonly value: Scalars['JSON']['input'];
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** How long a group of dates is, in UTC. */
export type DateInterval =
  /** Keys such as `2026-01-31`. */
  | 'DAY'
  /** Keys such as `2026-01`. */
  | 'MONTH'
  /** Keys such as `2026`. */
  | 'YEAR';

/** What `deactivateTenantMember` takes. */
export type DeactivateTenantMemberInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The proof that the caller owns the account. */
export type DeleteAccountInput = {
  /** Its password. An account from an outside identity provider has none. */
  readonly password?: InputMaybe<Scalars['String']['input']>;
};

/** For `deleteConversationMessage`. */
export type DeleteConversationMessageInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** The message's id. */
  readonly messageId: Scalars['ID']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
};

/** The input of `deleteDashboard`. */
export type DeleteDashboardInput = {
  /** The dashboard's id. */
  readonly dashboardId: Scalars['ID']['input'];
};

/** For `deleteEntity`. */
export type DeleteEntityInput = {
  /** The entity's id. */
  readonly entityId: Scalars['ID']['input'];
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
};

/** The input of `deleteEntityType`. */
export type DeleteEntityTypeInput = {
  /** The entity type's id. */
  readonly entityTypeId: Scalars['ID']['input'];
};

/** The input of `deleteProblem`. */
export type DeleteProblemInput = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
};

/** The input of `deleteRecord`. */
export type DeleteRecordInput = {
  /** The record's id. */
  readonly recordId: Scalars['ID']['input'];
};

/** The input of `deleteRoom`. */
export type DeleteRoomInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `deleteRule`. */
export type DeleteRuleInput = {
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['input'];
};

/** The input of `deleteSession`. */
export type DeleteSessionInput = {
  /** The session's id. */
  readonly sessionId: Scalars['ID']['input'];
};

/** The input of `deleteWebhook`. */
export type DeleteWebhookInput = {
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['input'];
};

/** For `deleteWorkspace`. */
export type DeleteWorkspaceInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** For `deleteWorkspaceSetting`. */
export type DeleteWorkspaceSettingInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** The setting's key: a letter, then up to 99 letters, digits, `_`, `.` or `-`. */
  readonly key: Scalars['String']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** What kept a delivery from its receiver. */
export type DeliveryFailure =
  /** The URL leads to an address that is not public, and that the operator has not allowed. */
  | 'ADDRESS_REFUSED'
  /** The answer's status was not 2xx. Redirects are not followed. */
  | 'BAD_STATUS'
  /** The server itself failed. */
  | 'INTERNAL_ERROR'
  /** The rule fired on this record so often that its receiver seems to be writing back to it. */
  | 'LOOP_SUSPECTED'
  /** No answer came in time. */
  | 'TIMED_OUT'
  /** The name, the connection or the certificate failed. */
  | 'UNREACHABLE'
  /** The webhook was deleted. */
  | 'WEBHOOK_DELETED'
  /** The webhook was disabled. */
  | 'WEBHOOK_DISABLED';

/** Where a delivery stands. */
export type DeliveryStatus =
  /** The receiver answered with a 2xx status. */
  | 'DELIVERED'
  /** No more attempts are made, unless a member retries it. */
  | 'FAILED'
  /** An attempt is still to come. */
  | 'PENDING';

/** How hard a problem is. */
export type Difficulty =
  /** A warm-up. */
  | 'EASY'
  /** Needs several ideas together. */
  | 'HARD'
  /** Needs the right data structure or idea. */
  | 'MEDIUM';

/** The input of `editCode`. */
export type EditCodeInput = {
  /** The version that this edit started from. If the code has moved on, it is a CONFLICT. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The whole new text: by default up to 256 KB. */
  readonly text: Scalars['String']['input'];
};

/** The wishes that a peer must fit. One that is left out fits everything. */
export type EnterMatchmakingInput = {
  /** How hard the problem should be. */
  readonly difficulty?: InputMaybe<Difficulty>;
  /** The language to write in. */
  readonly language?: InputMaybe<Language>;
  /** INTERVIEWER or CANDIDATE. */
  readonly role?: InputMaybe<RoomRole>;
};

/** One field of an entity type. */
export type EntityFieldInput = {
  /** Whether a new record must have a value for it. */
  readonly isRequired?: Scalars['Boolean']['input'];
  /** Up to 64 characters. It cannot be the name of a system field, such as `id` or `tenantId`. */
  readonly name: Scalars['String']['input'];
  /** For SELECT alone: 1 to 100 options, of up to 100 characters each. */
  readonly options?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** To rename a field, the name that it has had so far. Its values, widgets and rules follow. */
  readonly renamedFrom?: InputMaybe<Scalars['String']['input']>;
  /** What it holds. */
  readonly type: EntityFieldType;
};

/** What a field holds. */
export type EntityFieldType =
  /** True or false. */
  | 'BOOLEAN'
  /** A day, such as `2026-01-31`, or an ISO 8601 instant, which is stored in UTC. */
  | 'DATE'
  /** Any JSON value. */
  | 'JSON'
  /** A number. */
  | 'NUMBER'
  /** One of the field's options. */
  | 'SELECT'
  /** A string of up to 10,000 characters. */
  | 'TEXT';

/** Marks from 1 (poor) to 5 (excellent). */
export type FeedbackRatingsInput = {
  /** How clearly they explained, asked and listened. */
  readonly communication: Scalars['Int']['input'];
  /** How well they knew the subject. */
  readonly expertise: Scalars['Int']['input'];
  /** How the interview with them went as a whole. */
  readonly overall: Scalars['Int']['input'];
};

/** The input of `forceCloseRoom`. */
export type ForceCloseRoomInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** What `giveFeedback` takes. */
export type GiveFeedbackInput = {
  /** Up to 4,000 characters. A blank one counts as none. */
  readonly comment?: InputMaybe<Scalars['String']['input']>;
  /** The marks. */
  readonly ratings: FeedbackRatingsInput;
  /** The session's id. */
  readonly sessionId: Scalars['ID']['input'];
};

/** What `inviteTenantMember` takes. */
export type InviteTenantMemberInput = {
  /** The address of the account that may accept. */
  readonly email: Scalars['String']['input'];
  /** ADMIN, EDITOR, ANALYST or VIEWER. */
  readonly inviteAs: TenantRole;
};

/** The input of `joinAnyRoom`. */
export type JoinAnyRoomInput = {
  /** Whether the caller agrees to be recorded. A room that is being recorded needs it. */
  readonly consentToRecording?: InputMaybe<Scalars['Boolean']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `joinRoom`. */
export type JoinRoomInput = {
  /** Whether the caller agrees to be recorded. While a recording runs, joining needs it. */
  readonly consentToRecording?: InputMaybe<Scalars['Boolean']['input']>;
  /** Its invite code, in any letter case. Spaces and dashes are ignored. */
  readonly inviteCode: Scalars['String']['input'];
  /** The role to take while the room is WAITING. Left out, the first that is free. */
  readonly role?: InputMaybe<RoomRole>;
};

/** The input of `kickParticipant`. */
export type KickParticipantInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** A programming language. */
export type Language =
  /** C. */
  | 'C'
  /** C++. */
  | 'CPP'
  /** Go. */
  | 'GO'
  /** Java. */
  | 'JAVA'
  /** JavaScript. */
  | 'JAVASCRIPT'
  /** Python 3. */
  | 'PYTHON'
  /** Rust. */
  | 'RUST'
  /** TypeScript. */
  | 'TYPESCRIPT';

/** The input of `leaveRoom`. */
export type LeaveRoomInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** What `leaveTenant` takes. */
export type LeaveTenantInput = {
  /** The tenant's id, as in `Viewer.tenantId`. */
  readonly tenantId: Scalars['ID']['input'];
};

/** For `leaveWorkspace`. */
export type LeaveWorkspaceInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** The input of `lockEditor`. */
export type LockEditorInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** An account's credentials. */
export type LoginInput = {
  /** Its email address or username, in any letter case. */
  readonly identifier: Scalars['String']['input'];
  /** Its password. */
  readonly password: Scalars['String']['input'];
};

/** The sign-in to end. */
export type LogoutInput = {
  /** Any refresh token of that sign-in. */
  readonly refreshToken: Scalars['String']['input'];
};

/** How far a search for a peer has come. */
export type MatchmakingStatus =
  /** The caller has accepted, and the other has not yet. */
  | 'ACCEPTED'
  /** Not searching. */
  | 'IDLE'
  /** Both have accepted. It lasts until the room ends, or the caller enters or cancels. */
  | 'MATCHED'
  /** A match waits for the caller's answer. Without one in time, they become IDLE. */
  | 'PROPOSED'
  /** Waiting for someone whose wishes fit. */
  | 'SEARCHING';

/** Something that a participant can publish to a call. */
export type MediaSource =
  /** Needs `media:video`. */
  | 'CAMERA'
  /** Needs `media:audio`. */
  | 'MICROPHONE'
  /** Needs `media:screenshare`. */
  | 'SCREEN_SHARE'
  /** Needs `media:screenshare` and `media:audio`. */
  | 'SCREEN_SHARE_AUDIO';

/** The input of `muteParticipant`. */
export type MuteParticipantInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The input of `pauseTimer`. */
export type PauseTimerInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** An account's role on the platform. It gives nothing inside a room. */
export type PlatformRole =
  /** Manages accounts, problems and any room. */
  | 'ADMIN'
  /** All that ADMIN holds. Only the command line gives it. */
  | 'SUPERADMIN'
  /** What registration gives. */
  | 'USER';

/** A case that everyone may see. */
export type ProblemExampleInput = {
  /** The standard output of a right solution: up to 2 KB. */
  readonly expectedOutput: Scalars['String']['input'];
  /** Why that is the answer: up to 1,000 characters. */
  readonly explanation?: InputMaybe<Scalars['String']['input']>;
  /** The standard input: up to 2 KB. */
  readonly input: Scalars['String']['input'];
};

/** What `reactivateTenantMember` takes. */
export type ReactivateTenantMemberInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** A test of one field. */
export type RecordConditionInput = {
  /** A field's name, `createdAt` or `updatedAt`. */
  readonly field: Scalars['String']['input'];
  /** How to test it. */
  readonly operator: RecordOperator;
  /** What to compare it with. */
  readonly value?: InputMaybe<Scalars['JSON']['input']>;
};

/** Which records count. It needs at least one part, and a record must pass each part that it has. */
export type RecordFilterInput = {
  /** 1 to 20 conditions that must all hold. */
  readonly all?: InputMaybe<ReadonlyArray<RecordConditionInput>>;
  /** 1 to 20 conditions of which one must hold. */
  readonly any?: InputMaybe<ReadonlyArray<RecordConditionInput>>;
  /** Text that some TEXT or SELECT field must contain, in any letter case. No character is special. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
};

/** How a condition tests a field. A value left from another type of field counts as empty. */
export type RecordOperator =
  /** For NUMBER and DATE. */
  | 'AT_LEAST'
  /** For NUMBER and DATE. */
  | 'AT_MOST'
  /** For TEXT and SELECT, contains the text in any letter case. For JSON, has these keys or items. */
  | 'CONTAINS'
  /** Is exactly the value. A day equals each instant in it, in UTC. */
  | 'EQUALS'
  /** For NUMBER and DATE. */
  | 'GREATER_THAN'
  /** Has no value. It takes no `value`. */
  | 'IS_EMPTY'
  /** Has a value. It takes no `value`. */
  | 'IS_NOT_EMPTY'
  /** For NUMBER and DATE. */
  | 'LESS_THAN'
  /** Is anything else, or empty. */
  | 'NOT_EQUALS'
  /** Is in a list of 1 to 100 values. For TEXT, SELECT and NUMBER. */
  | 'ONE_OF';

/** How to sort records. Empty values come last in both directions. */
export type RecordOrderInput = {
  /** Which way. */
  readonly direction?: SortDirection;
  /** The name of a field that is not JSON, `createdAt` or `updatedAt`. */
  readonly field: Scalars['String']['input'];
};

/** Why a recording stopped. */
export type RecordingStopReason =
  /** A participant withdrew their consent. */
  | 'CONSENT_WITHDRAWN'
  /** The room finished. */
  | 'ROOM_ENDED'
  /** The host stopped it. */
  | 'STOPPED_BY_HOST'
  /** The room's recordings had no space for the next change. */
  | 'STORAGE_FULL';

/** The token to trade. */
export type RefreshAccessTokenInput = {
  /** The latest refresh token of a sign-in. */
  readonly refreshToken: Scalars['String']['input'];
};

/** A new account. */
export type RegisterInput = {
  /** An address that no other account has. */
  readonly email: Scalars['String']['input'];
  /** 8 to 256 characters. */
  readonly password: Scalars['String']['input'];
  /** Up to 64 letters, digits, dots, dashes and underscores. Unique, whatever the letter case. */
  readonly username: Scalars['String']['input'];
};

/** For `rejectProposal`. */
export type RejectProposalInput = {
  /** Tells the proposer why, in up to 1,000 characters. */
  readonly note?: InputMaybe<Scalars['String']['input']>;
  /** The proposal's id. */
  readonly requestId: Scalars['ID']['input'];
};

/** The input of `removeShape`. */
export type RemoveShapeInput = {
  /** The shape's version that the caller saw. If it has moved on, it is a CONFLICT. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The id of a shape in that room. */
  readonly shapeId: Scalars['ID']['input'];
};

/** What `removeTenantMember` takes. */
export type RemoveTenantMemberInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The input of `removeWidget`. */
export type RemoveWidgetInput = {
  /** The widget's id. */
  readonly widgetId: Scalars['ID']['input'];
};

/** For `removeWorkspaceMember`. */
export type RemoveWorkspaceMemberInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** For `renameWorkspace`. */
export type RenameWorkspaceInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Its new name. */
  readonly name: Scalars['String']['input'];
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** The kinds of file that a report is exported as. */
export type ReportFormat =
  /** A header and one row, for a spreadsheet. */
  | 'CSV'
  /** The whole report. */
  | 'JSON';

/** The input of `requestHint`. */
export type RequestHintInput = {
  /** Where the caller is stuck: up to 1,000 characters. */
  readonly question?: InputMaybe<Scalars['String']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** Whose password is forgotten. */
export type RequestPasswordResetInput = {
  /** The account's email address, in any letter case. */
  readonly email: Scalars['String']['input'];
};

/** The input of `requestReview`. */
export type RequestReviewInput = {
  /** What to look at most closely: up to 1,000 characters. */
  readonly question?: InputMaybe<Scalars['String']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `requestStaticAnalysis`. */
export type RequestStaticAnalysisInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** A link's token, and the password to set. */
export type ResetPasswordInput = {
  /** 8 to 256 characters. */
  readonly newPassword: Scalars['String']['input'];
  /** What follows `token=` in the link. It works once. */
  readonly token: Scalars['String']['input'];
};

/** The input of `resumeTimer`. */
export type ResumeTimerInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `retryWebhookDelivery`. */
export type RetryWebhookDeliveryInput = {
  /** The delivery's id. */
  readonly deliveryId: Scalars['ID']['input'];
};

/** For `revokeAgentToken`. */
export type RevokeAgentTokenInput = {
  /** The token's id. */
  readonly agentTokenId: Scalars['ID']['input'];
};

/** What `revokeApiKey` takes. */
export type RevokeApiKeyInput = {
  /** The key's id. */
  readonly apiKeyId: Scalars['ID']['input'];
};

/** What `revokeTenantInvitation` takes. */
export type RevokeTenantInvitationInput = {
  /** The invitation's id. */
  readonly invitationId: Scalars['ID']['input'];
};

/** Narrows a list of rooms. All that is given must hold. */
export type RoomFilter = {
  /** The host's account id. */
  readonly hostId?: InputMaybe<Scalars['ID']['input']>;
  /** Who interviews. */
  readonly mode?: InputMaybe<RoomMode>;
  /** Part of the name. It is literal, in any letter case. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** The phase. */
  readonly status?: InputMaybe<RoomStatus>;
};

/** Who interviews in a room. */
export type RoomMode =
  /** A model: there is only a candidate seat. */
  | 'AI'
  /** A person: there is an interviewer seat and a candidate seat. */
  | 'PEER';

/** A participant's role. Hosting is no role. */
export type RoomRole =
  /** Is interviewed. One seat. */
  | 'CANDIDATE'
  /** Leads the interview. One seat. */
  | 'INTERVIEWER'
  /** Watches and chats. */
  | 'OBSERVER';

/** A room's phases, in their order. */
export type RoomStatus =
  /** The timer runs. */
  | 'CODING'
  /** The room can only be read. */
  | 'FINISHED'
  /** People join and choose seats. */
  | 'WAITING'
  /** The interview has begun. Newcomers observe. */
  | 'WARMUP'
  /** Time for questions and feedback. */
  | 'WRAPUP';

/** What `rotateApiKey` takes. */
export type RotateApiKeyInput = {
  /** The key's id. */
  readonly apiKeyId: Scalars['ID']['input'];
  /** When the new key stops working; null for never. Left out, it lives as long as the old one was to. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** The input of `rotateInviteCode`. */
export type RotateInviteCodeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `rotateWebhookSecret`. */
export type RotateWebhookSecretInput = {
  /** For how long the old secret signs too, from 0 to 168. */
  readonly overlapHours?: Scalars['Int']['input'];
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['input'];
};

/** What a rule does. Give exactly one of the two. */
export type RuleActionInput = {
  /** Queue a delivery of the record. */
  readonly callWebhook?: InputMaybe<CallWebhookInput>;
  /** Change one of the record's values. */
  readonly setField?: InputMaybe<SetFieldInput>;
};

/** A write on which a rule can fire. */
export type RuleEvent =
  /** A record is created that meets the condition. */
  | 'CREATED'
  /** A record is changed, and meets the condition afterwards. An update must change something. */
  | 'UPDATED';

/** The input of `runCode`. */
export type RunCodeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The program's standard input: by default up to 64 KB. Left out, it is empty. */
  readonly stdin?: InputMaybe<Scalars['String']['input']>;
};

/** Why a run or a submission has no result. */
export type RunFailure =
  /** Judge0 refused the key, the language or the limits. The server's log says which. */
  | 'JUDGE0_REFUSED'
  /** Judge0 was out of reach, busy or faulty on each attempt. */
  | 'JUDGE0_UNAVAILABLE'
  /** The worker has no USHER_JUDGE0_URL. */
  | 'NOT_CONFIGURED'
  /** The problem was deleted, or lost all its cases, before the submission's turn. */
  | 'PROBLEM_GONE'
  /** Its worker died or failed on each attempt. */
  | 'WORKER_FAILED';

/** How far a run or a submission has come. */
export type RunStatus =
  /** It has a verdict, good or bad. */
  | 'DONE'
  /** It could not be run, through no fault of the code. */
  | 'FAILED'
  /** It waits for a worker. */
  | 'QUEUED'
  /** A worker has taken it. */
  | 'RUNNING';

/** The input of `selectProblem`. */
export type SelectProblemInput = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `sendChatMessage`. */
export type SendChatMessageInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** By default up to 4,000 characters. */
  readonly text: Scalars['String']['input'];
};

/** What a timeline records. */
export type SessionEventKind =
  /** Code was run. */
  | 'CODE_RUN'
  /** The editor was locked. */
  | 'EDITOR_LOCKED'
  /** The lock ended. */
  | 'EDITOR_UNLOCKED'
  /** A model gave a hint. */
  | 'HINT_GIVEN'
  /** Someone was there at the start, came later, or returned. */
  | 'PARTICIPANT_JOINED'
  /** Someone was kicked. */
  | 'PARTICIPANT_KICKED'
  /** Someone left. */
  | 'PARTICIPANT_LEFT'
  /** The room entered a phase. */
  | 'PHASE_CHANGED'
  /** A problem was chosen, or had been by the start. */
  | 'PROBLEM_SELECTED'
  /** A recording began, or had by the start. */
  | 'RECORDING_STARTED'
  /** A recording ended. */
  | 'RECORDING_STOPPED'
  /** A model reviewed the code. */
  | 'REVIEW_GIVEN'
  /** Someone got another role. */
  | 'ROLE_CHANGED'
  /** The room was deleted before it finished. */
  | 'ROOM_DELETED'
  /** A submission got its result, perhaps after the session's end. */
  | 'SUBMISSION_JUDGED'
  /** The timer was stopped. */
  | 'TIMER_PAUSED'
  /** The timer ran on. */
  | 'TIMER_RESUMED';

/** Whether a session has ended, and how. */
export type SessionStatus =
  /** Its room reached FINISHED. */
  | 'FINISHED'
  /** Its room was deleted before it finished. */
  | 'INTERRUPTED'
  /** Its room is in WARMUP, CODING or WRAPUP. */
  | 'RUNNING';

/** The action that changes a value. */
export type SetFieldInput = {
  /** The field's name. */
  readonly field: Scalars['String']['input'];
  /** Its new value. Null empties it. */
  readonly value?: InputMaybe<Scalars['JSON']['input']>;
};

/** For `setValidationRules`. */
export type SetValidationRulesInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Such as `{ entity: { update: false } }`: `true` is the validator, and `false` the fast path. */
  readonly validationRules: Scalars['JSON']['input'];
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** What a shape is. */
export type ShapeKind =
  /** Two points: its tail, then its head. */
  | 'ARROW'
  /** Two points: opposite corners of the box around it. */
  | 'ELLIPSE'
  /** From 1 to 500 points, joined in their order. */
  | 'FREEHAND'
  /** Two points: its ends. */
  | 'LINE'
  /** Two points: opposite corners. */
  | 'RECTANGLE'
  /** One point: the top left corner of its text. */
  | 'TEXT';

/** Which way a list is sorted. */
export type SortDirection =
  /** The least first. */
  | 'ASC'
  /** The greatest first. */
  | 'DESC';

/** The input of `startRecording`. */
export type StartRecordingInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** Why an analysis has no result. */
export type StaticAnalysisFailure =
  /** The analyser broke down on this code, as on very deep nesting. */
  | 'ANALYSER_FAILED'
  /** It needed more memory than the server allows. */
  | 'MEMORY_LIMIT'
  /** It took longer than the server allows. */
  | 'TIME_LIMIT'
  /** Its worker failed, each time. */
  | 'WORKER_FAILED';

/** How far an analysis has come. */
export type StaticAnalysisStatus =
  /** It has its findings, which may be none. */
  | 'COMPLETED'
  /** It has no result. */
  | 'FAILED'
  /** It waits for a worker. */
  | 'QUEUED'
  /** A worker has it. */
  | 'RUNNING';

/** How long a period of the statistics is. Each begins at midnight UTC. */
export type StatisticsInterval =
  /** One day. */
  | 'DAY'
  /** A calendar month. */
  | 'MONTH'
  /** From Monday to Sunday. */
  | 'WEEK';

/** The input of `stopRecording`. */
export type StopRecordingInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `submitCode`. */
export type SubmitCodeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** A role in a tenant, from the highest rank to the lowest. */
export type TenantRole =
  /** Manages members, keys, entity types and rules. */
  | 'ADMIN'
  /** Reads records and all dashboards. */
  | 'ANALYST'
  /** Writes records and dashboards. */
  | 'EDITOR'
  /** Every API key. It cannot be given. */
  | 'INTEGRATION'
  /** The platform's SUPERADMIN, in every tenant. It cannot be given. */
  | 'SUPERADMIN'
  /** Reads records and public dashboards. */
  | 'VIEWER';

/** A hidden case. */
export type TestCaseInput = {
  /** The standard output of a right solution: up to 64 KB. */
  readonly expectedOutput: Scalars['String']['input'];
  /** The standard input: up to 256 KB. */
  readonly input: Scalars['String']['input'];
};

/** The input of `transferRoomOwnership`. */
export type TransferRoomOwnershipInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The input of `triggerRule`. */
export type TriggerRuleInput = {
  /** The id of a record of the rule's entity type. */
  readonly recordId: Scalars['ID']['input'];
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['input'];
};

/** The input of `unbanUser`. */
export type UnbanUserInput = {
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
};

/** The input of `unbookmarkProblem`. */
export type UnbookmarkProblemInput = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
};

/** The input of `unlockEditor`. */
export type UnlockEditorInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `unmuteParticipant`. */
export type UnmuteParticipantInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** For `updateConversationMessage`. */
export type UpdateConversationMessageInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** The message's id. */
  readonly messageId: Scalars['ID']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** What it says, in up to 20,000 characters. */
  readonly text: Scalars['String']['input'];
};

/** The input of `updateDashboard`. What is left out stays as it is. */
export type UpdateDashboardInput = {
  /** Whether other tenants may read it while it is public. */
  readonly allowGlobal?: InputMaybe<Scalars['Boolean']['input']>;
  /** The dashboard's id. */
  readonly dashboardId: Scalars['ID']['input'];
  /** Its new description, or null for none. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** Whether all people of the tenant see it. */
  readonly isPublic?: InputMaybe<Scalars['Boolean']['input']>;
  /** Its new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
};

/** For `updateEntity`. */
export type UpdateEntityInput = {
  /** Its new text. */
  readonly content?: InputMaybe<Scalars['String']['input']>;
  /** Replaces all of its further properties. */
  readonly data?: InputMaybe<Scalars['JSON']['input']>;
  /** The entity's id. */
  readonly entityId: Scalars['ID']['input'];
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Its new title. */
  readonly title?: InputMaybe<Scalars['String']['input']>;
  /** Its new type. */
  readonly type?: InputMaybe<Scalars['String']['input']>;
};

/** The input of `updateEntityType`. What is left out stays as it is. */
export type UpdateEntityTypeInput = {
  /** Its new description, or null for none. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** The entity type's id. */
  readonly entityTypeId: Scalars['ID']['input'];
  /** All of its fields. One that is missing here is removed, and its values are kept. */
  readonly fields?: InputMaybe<ReadonlyArray<EntityFieldInput>>;
  /** Its new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
};

/** The input of `updatePlatformSettings`. */
export type UpdatePlatformSettingsInput = {
  /** Whether to refuse `register`. */
  readonly isRegistrationClosed?: InputMaybe<Scalars['Boolean']['input']>;
  /** How many unfinished rooms one account may host, from 0. Null removes the limit. */
  readonly roomQuota?: InputMaybe<Scalars['Int']['input']>;
};

/** The input of `updateProblem`. The limits are those of `createProblem`. */
export type UpdateProblemInput = {
  /** Its new description. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** Its new difficulty. */
  readonly difficulty?: InputMaybe<Difficulty>;
  /** All of its examples. */
  readonly examples?: InputMaybe<ReadonlyArray<ProblemExampleInput>>;
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
  /** All of its tags. */
  readonly tags?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** All of its hidden cases. */
  readonly testCases?: InputMaybe<ReadonlyArray<TestCaseInput>>;
  /** Its new title. */
  readonly title?: InputMaybe<Scalars['String']['input']>;
};

/** Changes to a profile. What is left out stays as it is. */
export type UpdateProfileInput = {
  /** Up to 1,000 characters. Null removes it. */
  readonly bio?: InputMaybe<Scalars['String']['input']>;
  /** Up to 100 characters. Null removes it. */
  readonly displayName?: InputMaybe<Scalars['String']['input']>;
  /** A new unique name. */
  readonly username?: InputMaybe<Scalars['String']['input']>;
};

/** The input of `updateRecord`. */
export type UpdateRecordInput = {
  /** The values to change, as an object by field name. Null empties a field, and the others stay. */
  readonly data: Scalars['JSON']['input'];
  /** The record's id. */
  readonly recordId: Scalars['ID']['input'];
};

/** The input of `updateRoomSettings`. */
export type UpdateRoomSettingsInput = {
  /** How many may take part at once, the host included. Null removes the limit. */
  readonly maxParticipants?: InputMaybe<Scalars['Int']['input']>;
  /** Up to 100 characters. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The input of `updateRule`. What is left out stays as it is. */
export type UpdateRuleInput = {
  /** Its new action. */
  readonly action?: InputMaybe<RuleActionInput>;
  /** Its new condition, or null for every record. */
  readonly condition?: InputMaybe<RecordFilterInput>;
  /** The writes on which it fires. */
  readonly firesOn?: InputMaybe<ReadonlyArray<RuleEvent>>;
  /** Whether it fires at all. */
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Its new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['input'];
};

/** The input of `updateShape`. The limits are those of `addShape`. */
export type UpdateShapeInput = {
  /** The color of its outline and text. */
  readonly color?: InputMaybe<Scalars['String']['input']>;
  /** The shape's version that this change started from. If it has moved on, it is a CONFLICT. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** The color inside it. Null removes it. */
  readonly fill?: InputMaybe<Scalars['String']['input']>;
  /** The size of its text. */
  readonly fontSize?: InputMaybe<Scalars['Int']['input']>;
  /** All of its points. */
  readonly points?: InputMaybe<ReadonlyArray<ReadonlyArray<Scalars['Float']['input']>>>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The id of a shape in that room. */
  readonly shapeId: Scalars['ID']['input'];
  /** The width of its outline. */
  readonly strokeWidth?: InputMaybe<Scalars['Int']['input']>;
  /** Its text. Null removes a label. */
  readonly text?: InputMaybe<Scalars['String']['input']>;
};

/** The input of `updateWebhook`. What is left out stays as it is. */
export type UpdateWebhookInput = {
  /** Whether anything is sent. */
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Its new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** Its new URL. */
  readonly url?: InputMaybe<Scalars['String']['input']>;
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['input'];
};

/** The input of `updateWidget`. What is left out stays as it is. */
export type UpdateWidgetInput = {
  /** How to draw it. */
  readonly chart?: InputMaybe<WidgetChart>;
  /** Its new place, from 0. The others make room, and a place past the end is the end. */
  readonly position?: InputMaybe<Scalars['Int']['input']>;
  /** All that it computes. */
  readonly query?: InputMaybe<WidgetQueryInput>;
  /** Its new title. */
  readonly title?: InputMaybe<Scalars['String']['input']>;
  /** The widget's id. */
  readonly widgetId: Scalars['ID']['input'];
};

/** For `updateWorkspaceSetting`. */
export type UpdateWorkspaceSettingInput = {
  /** Makes a retry safe: the same key returns the first request again. */
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** The setting's key: a letter, then up to 99 letters, digits, `_`, `.` or `-`. */
  readonly key: Scalars['String']['input'];
  /** Whether it is a proposal. With an agent token it always is. */
  readonly source?: InputMaybe<ChangeSource>;
  /** Its value, of up to 64 KiB. */
  readonly value: Scalars['JSON']['input'];
  /** The workspace's id. */
  readonly workspaceId: Scalars['ID']['input'];
};

/** Narrows a list of accounts. All that is given must hold. Text is literal, in any letter case. */
export type UserFilter = {
  /** Part of the email address. */
  readonly email?: InputMaybe<Scalars['String']['input']>;
  /** The platform role. */
  readonly role?: InputMaybe<PlatformRole>;
  /** Part of the username or display name. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** The status. Left out, any but DELETED. */
  readonly status?: InputMaybe<AccountStatus>;
};

/** How a program ended. */
export type Verdict =
  /** It does not compile. */
  | 'COMPILE_ERROR'
  /** It took too much memory. */
  | 'MEMORY_LIMIT'
  /** It exited with 0, and on a case printed what was expected. */
  | 'OK'
  /** It printed too much. */
  | 'OUTPUT_LIMIT'
  /** It crashed, or exited with another code than 0. */
  | 'RUNTIME_ERROR'
  /** The case did not run: earlier ones had used up the submission's time. */
  | 'SKIPPED'
  /** It ran too long. */
  | 'TIME_LIMIT'
  /** It exited with 0, but printed something else. */
  | 'WRONG_ANSWER';

/** What went badly in an attempt. */
export type WeaknessReason =
  /** It took a hint. */
  | 'HINTED'
  /** The solution took more than 30 minutes. */
  | 'SLOW'
  /** No submission passed every case. */
  | 'UNSOLVED';

/** Why a webhook is disabled. */
export type WebhookDisabledReason =
  /** A member disabled it. */
  | 'BY_MEMBER'
  /** It answered 410 Gone. */
  | 'GONE'
  /** It accepted nothing in the three days that a delivery took to use up its attempts. */
  | 'KEPT_FAILING';

/** How a widget sums up records. */
export type WidgetAggregate =
  /** The mean of a field, over the records that have a number in it. */
  | 'AVERAGE'
  /** How many there are. */
  | 'COUNT'
  /** The sum of a field. */
  | 'SUM';

/** How a widget is drawn. */
export type WidgetChart =
  /** A bar for each group. */
  | 'BAR'
  /** A line through the groups. */
  | 'LINE'
  /** One large figure. */
  | 'NUMBER'
  /** A slice for each group. */
  | 'PIE'
  /** A row for each group. */
  | 'TABLE';

/** What a widget computes. */
export type WidgetQueryInput = {
  /** How to sum up its records. */
  readonly aggregate: WidgetAggregate;
  /** An entity type of the dashboard's tenant. */
  readonly entityTypeId: Scalars['ID']['input'];
  /** The NUMBER field of a sum or an average. */
  readonly field?: InputMaybe<Scalars['String']['input']>;
  /** Only the records that pass it. */
  readonly filter?: InputMaybe<RecordFilterInput>;
  /** The name of a field that is not JSON, `createdAt` or `updatedAt`. */
  readonly groupBy?: InputMaybe<Scalars['String']['input']>;
  /** How long a group is, where `groupBy` is a date. Without it, a month. */
  readonly interval?: InputMaybe<DateInterval>;
};

/** The input of `withdrawRecordingConsent`. */
export type WithdrawRecordingConsentInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** What a member is in a workspace. */
export type WorkspaceRole =
  /** Manages its content, its settings and the members of lower roles. */
  | 'ADMIN'
  /** Creates and changes entities, and writes in the conversation. */
  | 'EDITOR'
  /** Created it, and may do everything. Nobody can be given this role. */
  | 'OWNER'
  /** Reads entities and the conversation. */
  | 'VIEWER';

export type GuardFragment = { readonly coordinate: string, readonly stage: AccessStage, readonly requires: string, readonly source?: string | null, readonly verdict?: AccessVerdict | null, readonly reason?: string | null, readonly message?: string | null };

export type AccessMatrixQueryVariables = Exact<{ [key: string]: never; }>;


export type AccessMatrixQuery = { readonly accessMatrix?: ReadonlyArray<{ readonly scope: string, readonly columns: ReadonlyArray<string>, readonly rows: ReadonlyArray<{ readonly name: string, readonly capabilities: ReadonlyArray<string>, readonly cells: ReadonlyArray<AccessVerdict> }> }> | null };

export type AccessExplanationQueryVariables = Exact<{
  scope: Scalars['String']['input'];
  row: Scalars['String']['input'];
  column: Scalars['String']['input'];
}>;


export type AccessExplanationQuery = { readonly accessExplanation?: { readonly verdict: AccessVerdict, readonly conditions: ReadonlyArray<string>, readonly description?: string | null, readonly route: ReadonlyArray<string>, readonly isReachable: boolean, readonly guards: ReadonlyArray<{ readonly coordinate: string, readonly stage: AccessStage, readonly requires: string, readonly source?: string | null, readonly verdict?: AccessVerdict | null, readonly reason?: string | null, readonly message?: string | null }> } | null };

export type AccountFragment = { readonly id: string, readonly username: string, readonly displayName?: string | null, readonly email?: string | null, readonly capabilities: ReadonlyArray<string> };

export type SignedInAccountQueryVariables = Exact<{ [key: string]: never; }>;


export type SignedInAccountQuery = { readonly viewer?: { readonly id: string, readonly username: string, readonly displayName?: string | null, readonly email?: string | null, readonly capabilities: ReadonlyArray<string> } | null };

export type SignedInAccountWithTenantIdQueryVariables = Exact<{ [key: string]: never; }>;


export type SignedInAccountWithTenantIdQuery = { readonly viewer?: { readonly tenantId?: string | null, readonly id: string, readonly username: string, readonly displayName?: string | null, readonly email?: string | null, readonly capabilities: ReadonlyArray<string> } | null };

export type SignedInTenantQueryVariables = Exact<{ [key: string]: never; }>;


export type SignedInTenantQuery = { readonly viewer?: { readonly id: string } | null, readonly tenant?: { readonly id: string, readonly name: string, readonly myRole: TenantRole, readonly myCapabilities: ReadonlyArray<string> } | null };

export type SignedInTenantRoleChangedSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type SignedInTenantRoleChangedSubscription = { readonly myTenantRoleChanged?: { readonly changedAt: string } | null };

export type RequestPasswordResetMutationVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type RequestPasswordResetMutation = { readonly requestPasswordReset?: { readonly success: boolean } | null };

export type ResetPasswordMutationVariables = Exact<{
  token: Scalars['String']['input'];
  newPassword: Scalars['String']['input'];
}>;


export type ResetPasswordMutation = { readonly resetPassword?: { readonly success: boolean } | null };

export type TokensFragment = { readonly accessToken: string, readonly refreshToken: string, readonly expiresIn: number, readonly user: { readonly username: string } };

export type LoginMutationVariables = Exact<{
  identifier: Scalars['String']['input'];
  password: Scalars['String']['input'];
}>;


export type LoginMutation = { readonly login?: { readonly accessToken: string, readonly refreshToken: string, readonly expiresIn: number, readonly user: { readonly username: string } } | null };

export type RegisterMutationVariables = Exact<{
  input: RegisterInput;
}>;


export type RegisterMutation = { readonly register?: { readonly accessToken: string, readonly refreshToken: string, readonly expiresIn: number, readonly user: { readonly username: string } } | null };

export type RefreshAccessTokenMutationVariables = Exact<{
  refreshToken: Scalars['String']['input'];
}>;


export type RefreshAccessTokenMutation = { readonly refreshAccessToken?: { readonly accessToken: string, readonly refreshToken: string, readonly expiresIn: number, readonly user: { readonly username: string } } | null };

export type LogoutMutationVariables = Exact<{
  refreshToken: Scalars['String']['input'];
}>;


export type LogoutMutation = { readonly logout?: { readonly success: boolean } | null };

export type AgentTokensQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type AgentTokensQuery = { readonly agentTokens?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly lastCharacters: string, readonly status: AgentTokenStatus, readonly expiresAt: string, readonly lastUsedAt?: string | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type CreateAgentTokenMutationVariables = Exact<{
  input: CreateAgentTokenInput;
}>;


export type CreateAgentTokenMutation = { readonly createAgentToken?: { readonly secret: string } | null };

export type RevokeAgentTokenMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeAgentTokenMutation = { readonly revokeAgentToken?: { readonly agentToken: { readonly id: string } } | null };

export type ProposalFragment = { readonly id: string, readonly status: ChangeStatus, readonly reason?: string | null, readonly explanation?: string | null, readonly subject: ChangeSubject, readonly operation: ChangeOperation, readonly before?: unknown | null, readonly after?: unknown | null, readonly workspaceId?: string | null, readonly agentTokenId?: string | null, readonly createdAt: string, readonly updatedAt: string, readonly requester?: { readonly username: string, readonly displayName?: string | null } | null, readonly reviewer?: { readonly username: string, readonly displayName?: string | null } | null, readonly conversationMessage?: { readonly authorId: string } | null };

export type ProposalPlacesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ProposalPlacesQuery = { readonly workspaces?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly myCapabilities: ReadonlyArray<string> } | null>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type ProposalsQueryVariables = Exact<{
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ProposalsQuery = { readonly proposals?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly status: ChangeStatus, readonly reason?: string | null, readonly explanation?: string | null, readonly subject: ChangeSubject, readonly operation: ChangeOperation, readonly before?: unknown | null, readonly after?: unknown | null, readonly workspaceId?: string | null, readonly agentTokenId?: string | null, readonly createdAt: string, readonly updatedAt: string, readonly requester?: { readonly username: string, readonly displayName?: string | null } | null, readonly reviewer?: { readonly username: string, readonly displayName?: string | null } | null, readonly conversationMessage?: { readonly authorId: string } | null } | null>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type ProposalByIdQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ProposalByIdQuery = { readonly changeRequest?: { readonly id: string, readonly status: ChangeStatus, readonly reason?: string | null, readonly explanation?: string | null, readonly subject: ChangeSubject, readonly operation: ChangeOperation, readonly before?: unknown | null, readonly after?: unknown | null, readonly workspaceId?: string | null, readonly agentTokenId?: string | null, readonly createdAt: string, readonly updatedAt: string, readonly requester?: { readonly username: string, readonly displayName?: string | null } | null, readonly reviewer?: { readonly username: string, readonly displayName?: string | null } | null, readonly conversationMessage?: { readonly authorId: string } | null } | null };

export type ProposedMemberQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ProposedMemberQuery = { readonly user?: { readonly username: string } | null };

export type ProposalUpdatedSubscriptionVariables = Exact<{
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
}>;


export type ProposalUpdatedSubscription = { readonly proposalUpdated?: { readonly id: string, readonly status: ChangeStatus, readonly reason?: string | null, readonly explanation?: string | null, readonly subject: ChangeSubject, readonly operation: ChangeOperation, readonly before?: unknown | null, readonly after?: unknown | null, readonly workspaceId?: string | null, readonly agentTokenId?: string | null, readonly createdAt: string, readonly updatedAt: string, readonly requester?: { readonly username: string, readonly displayName?: string | null } | null, readonly reviewer?: { readonly username: string, readonly displayName?: string | null } | null, readonly conversationMessage?: { readonly authorId: string } | null } | null };

export type ApproveProposalMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ApproveProposalMutation = { readonly reviewed?: { readonly request?: { readonly id: string, readonly status: ChangeStatus, readonly reason?: string | null, readonly explanation?: string | null, readonly subject: ChangeSubject, readonly operation: ChangeOperation, readonly before?: unknown | null, readonly after?: unknown | null, readonly workspaceId?: string | null, readonly agentTokenId?: string | null, readonly createdAt: string, readonly updatedAt: string, readonly requester?: { readonly username: string, readonly displayName?: string | null } | null, readonly reviewer?: { readonly username: string, readonly displayName?: string | null } | null, readonly conversationMessage?: { readonly authorId: string } | null } | null } | null };

export type RejectProposalMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  note?: InputMaybe<Scalars['String']['input']>;
}>;


export type RejectProposalMutation = { readonly reviewed?: { readonly request?: { readonly id: string, readonly status: ChangeStatus, readonly reason?: string | null, readonly explanation?: string | null, readonly subject: ChangeSubject, readonly operation: ChangeOperation, readonly before?: unknown | null, readonly after?: unknown | null, readonly workspaceId?: string | null, readonly agentTokenId?: string | null, readonly createdAt: string, readonly updatedAt: string, readonly requester?: { readonly username: string, readonly displayName?: string | null } | null, readonly reviewer?: { readonly username: string, readonly displayName?: string | null } | null, readonly conversationMessage?: { readonly authorId: string } | null } | null } | null };

export type AuditRowFragment = { readonly id: string, readonly type: string, readonly verdict?: AuditVerdict | null, readonly code?: string | null, readonly reason?: string | null, readonly userId?: string | null, readonly subjectId?: string | null, readonly scope: string, readonly scopeId?: string | null, readonly timestamp: string, readonly data: unknown, readonly user?: { readonly username: string, readonly displayName?: string | null, readonly isDeleted: boolean } | null, readonly decisions: ReadonlyArray<{ readonly field?: string | null, readonly guard?: string | null, readonly isAllowed: boolean, readonly reason: string, readonly scope?: string | null, readonly capability?: string | null, readonly subjectId?: string | null }> };

export type PlatformTrailQueryVariables = Exact<{
  filter?: InputMaybe<AuditEventFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type PlatformTrailQuery = { readonly trail?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly type: string, readonly verdict?: AuditVerdict | null, readonly code?: string | null, readonly reason?: string | null, readonly userId?: string | null, readonly subjectId?: string | null, readonly scope: string, readonly scopeId?: string | null, readonly timestamp: string, readonly data: unknown, readonly user?: { readonly username: string, readonly displayName?: string | null, readonly isDeleted: boolean } | null, readonly decisions: ReadonlyArray<{ readonly field?: string | null, readonly guard?: string | null, readonly isAllowed: boolean, readonly reason: string, readonly scope?: string | null, readonly capability?: string | null, readonly subjectId?: string | null }> }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type TenantTrailQueryVariables = Exact<{
  filter?: InputMaybe<AuditEventFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type TenantTrailQuery = { readonly trail?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly type: string, readonly verdict?: AuditVerdict | null, readonly code?: string | null, readonly reason?: string | null, readonly userId?: string | null, readonly subjectId?: string | null, readonly scope: string, readonly scopeId?: string | null, readonly timestamp: string, readonly data: unknown, readonly user?: { readonly username: string, readonly displayName?: string | null, readonly isDeleted: boolean } | null, readonly decisions: ReadonlyArray<{ readonly field?: string | null, readonly guard?: string | null, readonly isAllowed: boolean, readonly reason: string, readonly scope?: string | null, readonly capability?: string | null, readonly subjectId?: string | null }> }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type AccountsNamedQueryVariables = Exact<{
  search: Scalars['String']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type AccountsNamedQuery = { readonly users?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly username: string, readonly displayName?: string | null } | null>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type MemberNamesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MemberNamesQuery = { readonly tenantMembers?: { readonly nodes: ReadonlyArray<{ readonly userId: string, readonly user?: { readonly username: string, readonly displayName?: string | null } | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type KeyNamesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type KeyNamesQuery = { readonly apiKeys?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly lastCharacters: string }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type ExampleRoomsQueryVariables = Exact<{ [key: string]: never; }>;


export type ExampleRoomsQuery = { readonly rooms?: { readonly nodes: ReadonlyArray<{ readonly id: string } | null> } | null };

export type SchemaIsDescribedQueryVariables = Exact<{ [key: string]: never; }>;


export type SchemaIsDescribedQuery = { readonly accessPreview?: { readonly __typename: 'AccessPreview' } | null };

export type AccessPreviewQueryVariables = Exact<{
  query: Scalars['String']['input'];
  operationName?: InputMaybe<Scalars['String']['input']>;
  variables?: InputMaybe<Scalars['JSON']['input']>;
}>;


export type AccessPreviewQuery = { readonly accessPreview?: { readonly problems: ReadonlyArray<{ readonly message: string }>, readonly fields: ReadonlyArray<{ readonly path: ReadonlyArray<string>, readonly field: string, readonly verdict: AccessVerdict, readonly followsWrite: boolean, readonly location?: { readonly line: number, readonly column: number } | null, readonly cause?: { readonly stage: AccessStage, readonly message?: string | null } | null, readonly guards: ReadonlyArray<{ readonly coordinate: string, readonly stage: AccessStage, readonly requires: string, readonly source?: string | null, readonly verdict?: AccessVerdict | null, readonly reason?: string | null, readonly message?: string | null }> }> } | null };

export type CreateCollabTicketMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type CreateCollabTicketMutation = { readonly createCollabTicket?: { readonly ticket: string, readonly expiresAt: string } | null };

export type RoomExerciseQueryVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type RoomExerciseQuery = { readonly viewer?: { readonly id: string } | null, readonly room?: { readonly language: Language, readonly isBeingRecorded: boolean, readonly problem?: { readonly title: string, readonly description: string, readonly difficulty: Difficulty, readonly examples: ReadonlyArray<{ readonly input: string, readonly expectedOutput: string, readonly explanation?: string | null }> } | null } | null };

export type RoomProblemFragment = { readonly title: string, readonly description: string, readonly difficulty: Difficulty, readonly examples: ReadonlyArray<{ readonly input: string, readonly expectedOutput: string, readonly explanation?: string | null }> };

export type ProblemChoicesQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ProblemChoicesQuery = { readonly problems?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly title: string, readonly difficulty: Difficulty, readonly tags: ReadonlyArray<string> } | null>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type SelectProblemMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  problemId: Scalars['ID']['input'];
}>;


export type SelectProblemMutation = { readonly selectProblem?: { readonly __typename: 'SelectProblemPayload' } | null };

export type ChangeRoomLanguageMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  language: Language;
}>;


export type ChangeRoomLanguageMutation = { readonly changeRoomLanguage?: { readonly __typename: 'ChangeRoomLanguagePayload' } | null };

export type WithdrawRecordingConsentMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type WithdrawRecordingConsentMutation = { readonly withdrawRecordingConsent?: { readonly __typename: 'WithdrawRecordingConsentPayload' } | null };

export type RoomResultsQueryVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type RoomResultsQuery = { readonly viewer?: { readonly id: string } | null, readonly room?: { readonly runs?: { readonly nodes: ReadonlyArray<{ readonly status: RunStatus, readonly failure?: RunFailure | null, readonly verdict?: Verdict | null, readonly createdAt: string, readonly author?: { readonly username: string, readonly displayName?: string | null } | null, readonly output?: { readonly stdout: string, readonly stderr: string, readonly milliseconds: number } | null } | null> } | null, readonly submissions?: { readonly nodes: ReadonlyArray<{ readonly status: RunStatus, readonly failure?: RunFailure | null, readonly verdict?: Verdict | null, readonly createdAt: string, readonly passed?: number | null, readonly total?: number | null, readonly compilerOutput?: string | null, readonly author?: { readonly username: string, readonly displayName?: string | null } | null, readonly cases: ReadonlyArray<{ readonly position: number, readonly isHidden: boolean, readonly verdict: Verdict, readonly details?: { readonly input: string, readonly expectedOutput: string, readonly stdout: string, readonly stderr: string } | null }> } | null> } | null } | null };

export type RoomRunFragment = { readonly status: RunStatus, readonly failure?: RunFailure | null, readonly verdict?: Verdict | null, readonly createdAt: string, readonly author?: { readonly username: string, readonly displayName?: string | null } | null, readonly output?: { readonly stdout: string, readonly stderr: string, readonly milliseconds: number } | null };

export type RoomSubmissionFragment = { readonly status: RunStatus, readonly failure?: RunFailure | null, readonly verdict?: Verdict | null, readonly createdAt: string, readonly passed?: number | null, readonly total?: number | null, readonly compilerOutput?: string | null, readonly author?: { readonly username: string, readonly displayName?: string | null } | null, readonly cases: ReadonlyArray<{ readonly position: number, readonly isHidden: boolean, readonly verdict: Verdict, readonly details?: { readonly input: string, readonly expectedOutput: string, readonly stdout: string, readonly stderr: string } | null }> };

export type RoomRunChangedSubscriptionVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type RoomRunChangedSubscription = { readonly runChanged?: { readonly id: string } | null };

export type RoomSubmissionChangedSubscriptionVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type RoomSubmissionChangedSubscription = { readonly submissionChanged?: { readonly id: string } | null };

export type RunCodeMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  stdin?: InputMaybe<Scalars['String']['input']>;
}>;


export type RunCodeMutation = { readonly runCode?: { readonly __typename: 'RunCodePayload' } | null };

export type SubmitCodeMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type SubmitCodeMutation = { readonly submitCode?: { readonly __typename: 'SubmitCodePayload' } | null };

export type LobbyRoomsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type LobbyRoomsQuery = { readonly rooms?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly mode: RoomMode, readonly status: RoomStatus, readonly myRole?: RoomRole | null, readonly createdAt: string, readonly host?: { readonly username: string, readonly displayName?: string | null } | null } | null>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type CreateRoomMutationVariables = Exact<{
  input: CreateRoomInput;
}>;


export type CreateRoomMutation = { readonly createRoom?: { readonly room?: { readonly id: string } | null } | null };

export type InvitationFragment = { readonly name: string, readonly mode: RoomMode, readonly status: RoomStatus, readonly participantCount: number, readonly freeSeats: ReadonlyArray<RoomRole>, readonly host?: { readonly username: string, readonly displayName?: string | null } | null };

export type PreviewRoomQueryVariables = Exact<{
  inviteCode: Scalars['String']['input'];
}>;


export type PreviewRoomQuery = { readonly roomPreview?: { readonly name: string, readonly mode: RoomMode, readonly status: RoomStatus, readonly participantCount: number, readonly freeSeats: ReadonlyArray<RoomRole>, readonly host?: { readonly username: string, readonly displayName?: string | null } | null } | null };

export type PreviewRecordableRoomQueryVariables = Exact<{
  inviteCode: Scalars['String']['input'];
}>;


export type PreviewRecordableRoomQuery = { readonly roomPreview?: { readonly isBeingRecorded: boolean, readonly name: string, readonly mode: RoomMode, readonly status: RoomStatus, readonly participantCount: number, readonly freeSeats: ReadonlyArray<RoomRole>, readonly host?: { readonly username: string, readonly displayName?: string | null } | null } | null };

export type JoinRoomMutationVariables = Exact<{
  input: JoinRoomInput;
}>;


export type JoinRoomMutation = { readonly joinRoom?: { readonly room?: { readonly id: string } | null } | null };

export type UpdateRoomSettingsMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  name: Scalars['String']['input'];
  maxParticipants?: InputMaybe<Scalars['Int']['input']>;
}>;


export type UpdateRoomSettingsMutation = { readonly updateRoomSettings?: { readonly __typename: 'UpdateRoomSettingsPayload' } | null };

export type RotateInviteCodeMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type RotateInviteCodeMutation = { readonly rotateInviteCode?: { readonly __typename: 'RotateInviteCodePayload' } | null };

export type LeaveRoomMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type LeaveRoomMutation = { readonly leaveRoom?: { readonly __typename: 'LeaveRoomPayload' } | null };

export type DeleteRoomMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type DeleteRoomMutation = { readonly deleteRoom?: { readonly __typename: 'DeleteRoomPayload' } | null };

export type ChangeRoomPhaseMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  phase: RoomStatus;
}>;


export type ChangeRoomPhaseMutation = { readonly changeRoomPhase?: { readonly __typename: 'ChangeRoomPhasePayload' } | null };

export type LockEditorMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type LockEditorMutation = { readonly lockEditor?: { readonly __typename: 'LockEditorPayload' } | null };

export type UnlockEditorMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type UnlockEditorMutation = { readonly unlockEditor?: { readonly __typename: 'UnlockEditorPayload' } | null };

export type PauseTimerMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type PauseTimerMutation = { readonly pauseTimer?: { readonly __typename: 'PauseTimerPayload' } | null };

export type ResumeTimerMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type ResumeTimerMutation = { readonly resumeTimer?: { readonly __typename: 'ResumeTimerPayload' } | null };

export type AssignParticipantRoleMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
  role: RoomRole;
}>;


export type AssignParticipantRoleMutation = { readonly assignParticipantRole?: { readonly __typename: 'AssignParticipantRolePayload' } | null };

export type MuteParticipantMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
}>;


export type MuteParticipantMutation = { readonly muteParticipant?: { readonly __typename: 'MuteParticipantPayload' } | null };

export type UnmuteParticipantMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
}>;


export type UnmuteParticipantMutation = { readonly unmuteParticipant?: { readonly __typename: 'UnmuteParticipantPayload' } | null };

export type KickParticipantMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
}>;


export type KickParticipantMutation = { readonly kickParticipant?: { readonly __typename: 'KickParticipantPayload' } | null };

export type TransferRoomOwnershipMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
}>;


export type TransferRoomOwnershipMutation = { readonly transferRoomOwnership?: { readonly __typename: 'TransferRoomOwnershipPayload' } | null };

export type LiveRoomQueryVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type LiveRoomQuery = { readonly viewer?: { readonly id: string } | null, readonly room?: { readonly id: string, readonly name: string, readonly mode: RoomMode, readonly status: RoomStatus, readonly myRole?: RoomRole | null, readonly myCapabilities: ReadonlyArray<string>, readonly maxParticipants?: number | null, readonly isEditorLocked: boolean, readonly host?: { readonly id: string, readonly username: string, readonly displayName?: string | null } | null, readonly timer: { readonly elapsedSeconds: number, readonly isRunning: boolean } } | null };

export type RoomStateFragment = { readonly id: string, readonly name: string, readonly mode: RoomMode, readonly status: RoomStatus, readonly myRole?: RoomRole | null, readonly myCapabilities: ReadonlyArray<string>, readonly maxParticipants?: number | null, readonly isEditorLocked: boolean, readonly host?: { readonly id: string, readonly username: string, readonly displayName?: string | null } | null, readonly timer: { readonly elapsedSeconds: number, readonly isRunning: boolean } };

export type RoomInviteCodeQueryVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type RoomInviteCodeQuery = { readonly viewer?: { readonly id: string } | null, readonly room?: { readonly inviteCode?: string | null } | null };

export type RoomParticipantsQueryVariables = Exact<{
  roomId: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RoomParticipantsQuery = { readonly viewer?: { readonly id: string } | null, readonly room?: { readonly participants: { readonly totalCount: number, readonly nodes: ReadonlyArray<{ readonly role: RoomRole, readonly isMuted: boolean, readonly user?: { readonly id: string, readonly username: string, readonly displayName?: string | null } | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } } | null };

export type RoomParticipantFragment = { readonly role: RoomRole, readonly isMuted: boolean, readonly user?: { readonly id: string, readonly username: string, readonly displayName?: string | null } | null };

export type RoomChangedSubscriptionVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type RoomChangedSubscription = { readonly roomChanged?: { readonly id: string } | null };

export type RoomChatQueryVariables = Exact<{
  roomId: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RoomChatQuery = { readonly viewer?: { readonly id: string } | null, readonly room?: { readonly messages?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly text: string, readonly sentAt: string, readonly author?: { readonly username: string, readonly displayName?: string | null } | null } | null>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null } | null };

export type RoomMessageFragment = { readonly id: string, readonly text: string, readonly sentAt: string, readonly author?: { readonly username: string, readonly displayName?: string | null } | null };

export type RoomMessageSentSubscriptionVariables = Exact<{
  roomId: Scalars['ID']['input'];
}>;


export type RoomMessageSentSubscription = { readonly chatMessageSent?: { readonly id: string, readonly text: string, readonly sentAt: string, readonly author?: { readonly username: string, readonly displayName?: string | null } | null } | null };

export type SendChatMessageMutationVariables = Exact<{
  roomId: Scalars['ID']['input'];
  text: Scalars['String']['input'];
}>;


export type SendChatMessageMutation = { readonly sendChatMessage?: { readonly message?: { readonly id: string, readonly text: string, readonly sentAt: string, readonly author?: { readonly username: string, readonly displayName?: string | null } | null } | null } | null };

export type ServerInfoQueryVariables = Exact<{ [key: string]: never; }>;


export type ServerInfoQuery = { readonly enabledAreas: ReadonlyArray<string>, readonly demoAccounts: ReadonlyArray<{ readonly username: string, readonly password: string, readonly description: string }> };

export type DashboardSummaryFragment = { readonly id: string, readonly name: string, readonly description?: string | null, readonly isPublic: boolean, readonly allowGlobal: boolean };

export type DashboardsQueryVariables = Exact<{
  fromOtherTenants: Scalars['Boolean']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type DashboardsQuery = { readonly dashboards?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly description?: string | null, readonly isPublic: boolean, readonly allowGlobal: boolean, readonly widgets: ReadonlyArray<{ readonly id: string }> } | null>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type DashboardLayoutFragment = { readonly myCapabilities: ReadonlyArray<string>, readonly updatedAt: string, readonly id: string, readonly name: string, readonly description?: string | null, readonly isPublic: boolean, readonly allowGlobal: boolean, readonly widgets: ReadonlyArray<{ readonly id: string, readonly title: string, readonly chart: WidgetChart }> };

export type DashboardQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DashboardQuery = { readonly viewer?: { readonly id: string } | null, readonly dashboard?: { readonly myCapabilities: ReadonlyArray<string>, readonly updatedAt: string, readonly id: string, readonly name: string, readonly description?: string | null, readonly isPublic: boolean, readonly allowGlobal: boolean, readonly widgets: ReadonlyArray<{ readonly id: string, readonly title: string, readonly chart: WidgetChart }> } | null };

export type WidgetFiguresFragment = { readonly id: string, readonly query?: { readonly aggregate: WidgetAggregate, readonly field?: string | null, readonly groupBy?: string | null, readonly isOutdated: boolean } | null, readonly result?: { readonly value?: number | null, readonly recordCount: number, readonly hasMoreGroups: boolean, readonly groups: ReadonlyArray<{ readonly key?: string | null, readonly value?: number | null }> } | null };

export type DashboardFiguresQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DashboardFiguresQuery = { readonly dashboard?: { readonly widgets: ReadonlyArray<{ readonly id: string, readonly query?: { readonly aggregate: WidgetAggregate, readonly field?: string | null, readonly groupBy?: string | null, readonly isOutdated: boolean } | null, readonly result?: { readonly value?: number | null, readonly recordCount: number, readonly hasMoreGroups: boolean, readonly groups: ReadonlyArray<{ readonly key?: string | null, readonly value?: number | null }> } | null }> } | null };

export type WidgetSourcesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type WidgetSourcesQuery = { readonly entityTypes?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly fields: ReadonlyArray<{ readonly name: string, readonly type: EntityFieldType }> } | null>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type CreateDashboardMutationVariables = Exact<{
  input: CreateDashboardInput;
}>;


export type CreateDashboardMutation = { readonly createDashboard?: { readonly dashboard?: { readonly id: string } | null } | null };

export type UpdateDashboardMutationVariables = Exact<{
  input: UpdateDashboardInput;
}>;


export type UpdateDashboardMutation = { readonly updateDashboard?: { readonly dashboard?: { readonly id: string } | null } | null };

export type DeleteDashboardMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteDashboardMutation = { readonly deleteDashboard?: { readonly dashboardId: string } | null };

export type AddWidgetMutationVariables = Exact<{
  input: AddWidgetInput;
}>;


export type AddWidgetMutation = { readonly addWidget?: { readonly widget?: { readonly id: string } | null } | null };

export type RemoveWidgetMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RemoveWidgetMutation = { readonly removeWidget?: { readonly widgetId: string } | null };

export type CreateTenantMutationVariables = Exact<{
  name: Scalars['String']['input'];
}>;


export type CreateTenantMutation = { readonly createTenant?: { readonly tenant?: { readonly id: string } | null } | null };

export type AcceptTenantInvitationMutationVariables = Exact<{
  token: Scalars['String']['input'];
}>;


export type AcceptTenantInvitationMutation = { readonly acceptTenantInvitation?: { readonly tenant?: { readonly id: string } | null } | null };

export type LeaveTenantMutationVariables = Exact<{
  tenantId: Scalars['ID']['input'];
}>;


export type LeaveTenantMutation = { readonly leaveTenant?: { readonly tenantId: string } | null };

export type TenantMemberRowFragment = { readonly userId: string, readonly role: TenantRole, readonly isActive: boolean, readonly joinedAt: string, readonly user?: { readonly username: string, readonly displayName?: string | null } | null };

export type TenantMembersQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type TenantMembersQuery = { readonly tenantMembers?: { readonly nodes: ReadonlyArray<{ readonly userId: string, readonly role: TenantRole, readonly isActive: boolean, readonly joinedAt: string, readonly user?: { readonly username: string, readonly displayName?: string | null } | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type TenantRoleChangedSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type TenantRoleChangedSubscription = { readonly tenantRoleChanged?: { readonly userId: string } | null };

export type ChangeTenantRoleMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  newRole: TenantRole;
}>;


export type ChangeTenantRoleMutation = { readonly changeTenantRole?: { readonly member: { readonly userId: string } } | null };

export type DeactivateTenantMemberMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
}>;


export type DeactivateTenantMemberMutation = { readonly deactivateTenantMember?: { readonly member: { readonly userId: string } } | null };

export type ReactivateTenantMemberMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
}>;


export type ReactivateTenantMemberMutation = { readonly reactivateTenantMember?: { readonly member: { readonly userId: string } } | null };

export type RemoveTenantMemberMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
}>;


export type RemoveTenantMemberMutation = { readonly removeTenantMember?: { readonly userId: string } | null };

export type TenantInvitationsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type TenantInvitationsQuery = { readonly tenantInvitations?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly email: string, readonly role: TenantRole, readonly expiresAt: string, readonly sender?: { readonly username: string, readonly displayName?: string | null } | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type InviteTenantMemberMutationVariables = Exact<{
  email: Scalars['String']['input'];
  inviteAs: TenantRole;
}>;


export type InviteTenantMemberMutation = { readonly inviteTenantMember?: { readonly invitationToken: string } | null };

export type RevokeTenantInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeTenantInvitationMutation = { readonly revokeTenantInvitation?: { readonly invitationId: string } | null };

export type ApiKeysQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ApiKeysQuery = { readonly apiKeys?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly lastCharacters: string, readonly status: ApiKeyStatus, readonly expiresAt?: string | null, readonly lastUsedAt?: string | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type CreateApiKeyMutationVariables = Exact<{
  input: CreateApiKeyInput;
}>;


export type CreateApiKeyMutation = { readonly issued?: { readonly secret: string } | null };

export type RotateApiKeyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RotateApiKeyMutation = { readonly issued?: { readonly secret: string } | null };

export type RevokeApiKeyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeApiKeyMutation = { readonly revokeApiKey?: { readonly apiKey: { readonly id: string } } | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const GuardFragmentDoc = new TypedDocumentString(`
    fragment Guard on AccessGuard {
  coordinate
  stage
  requires
  source
  verdict
  reason
  message
}
    `, {"fragmentName":"Guard"}) as unknown as TypedDocumentString<GuardFragment, unknown>;
export const AccountFragmentDoc = new TypedDocumentString(`
    fragment Account on Viewer {
  id
  username
  displayName
  email
  capabilities
}
    `, {"fragmentName":"Account"}) as unknown as TypedDocumentString<AccountFragment, unknown>;
export const TokensFragmentDoc = new TypedDocumentString(`
    fragment Tokens on SignInPayload {
  accessToken
  refreshToken
  expiresIn
  user {
    username
  }
}
    `, {"fragmentName":"Tokens"}) as unknown as TypedDocumentString<TokensFragment, unknown>;
export const ProposalFragmentDoc = new TypedDocumentString(`
    fragment Proposal on ChangeRequest {
  id
  status
  reason
  explanation
  subject
  operation
  before
  after
  workspaceId
  agentTokenId
  createdAt
  updatedAt
  requester {
    username
    displayName
  }
  reviewer {
    username
    displayName
  }
  conversationMessage {
    authorId
  }
}
    `, {"fragmentName":"Proposal"}) as unknown as TypedDocumentString<ProposalFragment, unknown>;
export const AuditRowFragmentDoc = new TypedDocumentString(`
    fragment AuditRow on AuditEvent {
  id
  type
  verdict
  code
  reason
  userId
  user {
    username
    displayName
    isDeleted
  }
  subjectId
  scope
  scopeId
  timestamp
  data
  decisions {
    field
    guard
    isAllowed
    reason
    scope
    capability
    subjectId
  }
}
    `, {"fragmentName":"AuditRow"}) as unknown as TypedDocumentString<AuditRowFragment, unknown>;
export const RoomProblemFragmentDoc = new TypedDocumentString(`
    fragment RoomProblem on Problem {
  title
  description
  difficulty
  examples {
    input
    expectedOutput
    explanation
  }
}
    `, {"fragmentName":"RoomProblem"}) as unknown as TypedDocumentString<RoomProblemFragment, unknown>;
export const RoomRunFragmentDoc = new TypedDocumentString(`
    fragment RoomRun on Run {
  status
  failure
  verdict
  createdAt
  author {
    username
    displayName
  }
  output {
    stdout
    stderr
    milliseconds
  }
}
    `, {"fragmentName":"RoomRun"}) as unknown as TypedDocumentString<RoomRunFragment, unknown>;
export const RoomSubmissionFragmentDoc = new TypedDocumentString(`
    fragment RoomSubmission on Submission {
  status
  failure
  verdict
  createdAt
  author {
    username
    displayName
  }
  passed
  total
  compilerOutput
  cases {
    position
    isHidden
    verdict
    details {
      input
      expectedOutput
      stdout
      stderr
    }
  }
}
    `, {"fragmentName":"RoomSubmission"}) as unknown as TypedDocumentString<RoomSubmissionFragment, unknown>;
export const InvitationFragmentDoc = new TypedDocumentString(`
    fragment Invitation on RoomPreview {
  name
  mode
  status
  participantCount
  freeSeats
  host {
    username
    displayName
  }
}
    `, {"fragmentName":"Invitation"}) as unknown as TypedDocumentString<InvitationFragment, unknown>;
export const RoomStateFragmentDoc = new TypedDocumentString(`
    fragment RoomState on Room {
  id
  name
  mode
  status
  myRole
  myCapabilities
  maxParticipants
  isEditorLocked
  host {
    id
    username
    displayName
  }
  timer {
    elapsedSeconds
    isRunning
  }
}
    `, {"fragmentName":"RoomState"}) as unknown as TypedDocumentString<RoomStateFragment, unknown>;
export const RoomParticipantFragmentDoc = new TypedDocumentString(`
    fragment RoomParticipant on Participant {
  role
  isMuted
  user {
    id
    username
    displayName
  }
}
    `, {"fragmentName":"RoomParticipant"}) as unknown as TypedDocumentString<RoomParticipantFragment, unknown>;
export const RoomMessageFragmentDoc = new TypedDocumentString(`
    fragment RoomMessage on ChatMessage {
  id
  text
  sentAt
  author {
    username
    displayName
  }
}
    `, {"fragmentName":"RoomMessage"}) as unknown as TypedDocumentString<RoomMessageFragment, unknown>;
export const DashboardSummaryFragmentDoc = new TypedDocumentString(`
    fragment DashboardSummary on Dashboard {
  id
  name
  description
  isPublic
  allowGlobal
}
    `, {"fragmentName":"DashboardSummary"}) as unknown as TypedDocumentString<DashboardSummaryFragment, unknown>;
export const DashboardLayoutFragmentDoc = new TypedDocumentString(`
    fragment DashboardLayout on Dashboard {
  ...DashboardSummary
  myCapabilities
  updatedAt
  widgets {
    id
    title
    chart
  }
}
    fragment DashboardSummary on Dashboard {
  id
  name
  description
  isPublic
  allowGlobal
}`, {"fragmentName":"DashboardLayout"}) as unknown as TypedDocumentString<DashboardLayoutFragment, unknown>;
export const WidgetFiguresFragmentDoc = new TypedDocumentString(`
    fragment WidgetFigures on Widget {
  id
  query {
    aggregate
    field
    groupBy
    isOutdated
  }
  result {
    value
    recordCount
    hasMoreGroups
    groups {
      key
      value
    }
  }
}
    `, {"fragmentName":"WidgetFigures"}) as unknown as TypedDocumentString<WidgetFiguresFragment, unknown>;
export const TenantMemberRowFragmentDoc = new TypedDocumentString(`
    fragment TenantMemberRow on TenantMember {
  userId
  role
  isActive
  joinedAt
  user {
    username
    displayName
  }
}
    `, {"fragmentName":"TenantMemberRow"}) as unknown as TypedDocumentString<TenantMemberRowFragment, unknown>;
export const AccessMatrixDocument = new TypedDocumentString(`
    query AccessMatrix {
  accessMatrix {
    scope
    columns
    rows {
      name
      capabilities
      cells
    }
  }
}
    `) as unknown as TypedDocumentString<AccessMatrixQuery, AccessMatrixQueryVariables>;
export const AccessExplanationDocument = new TypedDocumentString(`
    query AccessExplanation($scope: String!, $row: String!, $column: String!) {
  accessExplanation(scope: $scope, row: $row, column: $column) {
    verdict
    conditions
    description
    route
    isReachable
    guards {
      ...Guard
    }
  }
}
    fragment Guard on AccessGuard {
  coordinate
  stage
  requires
  source
  verdict
  reason
  message
}`) as unknown as TypedDocumentString<AccessExplanationQuery, AccessExplanationQueryVariables>;
export const SignedInAccountDocument = new TypedDocumentString(`
    query SignedInAccount {
  viewer {
    ...Account
  }
}
    fragment Account on Viewer {
  id
  username
  displayName
  email
  capabilities
}`) as unknown as TypedDocumentString<SignedInAccountQuery, SignedInAccountQueryVariables>;
export const SignedInAccountWithTenantIdDocument = new TypedDocumentString(`
    query SignedInAccountWithTenantId {
  viewer {
    ...Account
    tenantId
  }
}
    fragment Account on Viewer {
  id
  username
  displayName
  email
  capabilities
}`) as unknown as TypedDocumentString<SignedInAccountWithTenantIdQuery, SignedInAccountWithTenantIdQueryVariables>;
export const SignedInTenantDocument = new TypedDocumentString(`
    query SignedInTenant {
  viewer {
    id
  }
  tenant {
    id
    name
    myRole
    myCapabilities
  }
}
    `) as unknown as TypedDocumentString<SignedInTenantQuery, SignedInTenantQueryVariables>;
export const SignedInTenantRoleChangedDocument = new TypedDocumentString(`
    subscription SignedInTenantRoleChanged {
  myTenantRoleChanged {
    changedAt
  }
}
    `) as unknown as TypedDocumentString<SignedInTenantRoleChangedSubscription, SignedInTenantRoleChangedSubscriptionVariables>;
export const RequestPasswordResetDocument = new TypedDocumentString(`
    mutation RequestPasswordReset($email: String!) {
  requestPasswordReset(input: {email: $email}) {
    success
  }
}
    `) as unknown as TypedDocumentString<RequestPasswordResetMutation, RequestPasswordResetMutationVariables>;
export const ResetPasswordDocument = new TypedDocumentString(`
    mutation ResetPassword($token: String!, $newPassword: String!) {
  resetPassword(input: {token: $token, newPassword: $newPassword}) {
    success
  }
}
    `) as unknown as TypedDocumentString<ResetPasswordMutation, ResetPasswordMutationVariables>;
export const LoginDocument = new TypedDocumentString(`
    mutation Login($identifier: String!, $password: String!) {
  login(input: {identifier: $identifier, password: $password}) {
    ...Tokens
  }
}
    fragment Tokens on SignInPayload {
  accessToken
  refreshToken
  expiresIn
  user {
    username
  }
}`) as unknown as TypedDocumentString<LoginMutation, LoginMutationVariables>;
export const RegisterDocument = new TypedDocumentString(`
    mutation Register($input: RegisterInput!) {
  register(input: $input) {
    ...Tokens
  }
}
    fragment Tokens on SignInPayload {
  accessToken
  refreshToken
  expiresIn
  user {
    username
  }
}`) as unknown as TypedDocumentString<RegisterMutation, RegisterMutationVariables>;
export const RefreshAccessTokenDocument = new TypedDocumentString(`
    mutation RefreshAccessToken($refreshToken: String!) {
  refreshAccessToken(input: {refreshToken: $refreshToken}) {
    ...Tokens
  }
}
    fragment Tokens on SignInPayload {
  accessToken
  refreshToken
  expiresIn
  user {
    username
  }
}`) as unknown as TypedDocumentString<RefreshAccessTokenMutation, RefreshAccessTokenMutationVariables>;
export const LogoutDocument = new TypedDocumentString(`
    mutation Logout($refreshToken: String!) {
  logout(input: {refreshToken: $refreshToken}) {
    success
  }
}
    `) as unknown as TypedDocumentString<LogoutMutation, LogoutMutationVariables>;
export const AgentTokensDocument = new TypedDocumentString(`
    query AgentTokens($after: String) {
  agentTokens(first: 50, after: $after) {
    nodes {
      id
      name
      lastCharacters
      status
      expiresAt
      lastUsedAt
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<AgentTokensQuery, AgentTokensQueryVariables>;
export const CreateAgentTokenDocument = new TypedDocumentString(`
    mutation CreateAgentToken($input: CreateAgentTokenInput!) {
  createAgentToken(input: $input) {
    secret
  }
}
    `) as unknown as TypedDocumentString<CreateAgentTokenMutation, CreateAgentTokenMutationVariables>;
export const RevokeAgentTokenDocument = new TypedDocumentString(`
    mutation RevokeAgentToken($id: ID!) {
  revokeAgentToken(input: {agentTokenId: $id}) {
    agentToken {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RevokeAgentTokenMutation, RevokeAgentTokenMutationVariables>;
export const ProposalPlacesDocument = new TypedDocumentString(`
    query ProposalPlaces($after: String) {
  workspaces(first: 100, after: $after) {
    nodes {
      id
      name
      myCapabilities
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<ProposalPlacesQuery, ProposalPlacesQueryVariables>;
export const ProposalsDocument = new TypedDocumentString(`
    query Proposals($workspaceId: ID, $after: String) {
  proposals(workspaceId: $workspaceId, first: 50, after: $after) {
    nodes {
      ...Proposal
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Proposal on ChangeRequest {
  id
  status
  reason
  explanation
  subject
  operation
  before
  after
  workspaceId
  agentTokenId
  createdAt
  updatedAt
  requester {
    username
    displayName
  }
  reviewer {
    username
    displayName
  }
  conversationMessage {
    authorId
  }
}`) as unknown as TypedDocumentString<ProposalsQuery, ProposalsQueryVariables>;
export const ProposalByIdDocument = new TypedDocumentString(`
    query ProposalById($id: ID!) {
  changeRequest(id: $id) {
    ...Proposal
  }
}
    fragment Proposal on ChangeRequest {
  id
  status
  reason
  explanation
  subject
  operation
  before
  after
  workspaceId
  agentTokenId
  createdAt
  updatedAt
  requester {
    username
    displayName
  }
  reviewer {
    username
    displayName
  }
  conversationMessage {
    authorId
  }
}`) as unknown as TypedDocumentString<ProposalByIdQuery, ProposalByIdQueryVariables>;
export const ProposedMemberDocument = new TypedDocumentString(`
    query ProposedMember($id: ID!) {
  user(id: $id) {
    username
  }
}
    `) as unknown as TypedDocumentString<ProposedMemberQuery, ProposedMemberQueryVariables>;
export const ProposalUpdatedDocument = new TypedDocumentString(`
    subscription ProposalUpdated($workspaceId: ID) {
  proposalUpdated(workspaceId: $workspaceId) {
    ...Proposal
  }
}
    fragment Proposal on ChangeRequest {
  id
  status
  reason
  explanation
  subject
  operation
  before
  after
  workspaceId
  agentTokenId
  createdAt
  updatedAt
  requester {
    username
    displayName
  }
  reviewer {
    username
    displayName
  }
  conversationMessage {
    authorId
  }
}`) as unknown as TypedDocumentString<ProposalUpdatedSubscription, ProposalUpdatedSubscriptionVariables>;
export const ApproveProposalDocument = new TypedDocumentString(`
    mutation ApproveProposal($id: ID!) {
  reviewed: approveProposal(input: {requestId: $id}) {
    request {
      ...Proposal
    }
  }
}
    fragment Proposal on ChangeRequest {
  id
  status
  reason
  explanation
  subject
  operation
  before
  after
  workspaceId
  agentTokenId
  createdAt
  updatedAt
  requester {
    username
    displayName
  }
  reviewer {
    username
    displayName
  }
  conversationMessage {
    authorId
  }
}`) as unknown as TypedDocumentString<ApproveProposalMutation, ApproveProposalMutationVariables>;
export const RejectProposalDocument = new TypedDocumentString(`
    mutation RejectProposal($id: ID!, $note: String) {
  reviewed: rejectProposal(input: {requestId: $id, note: $note}) {
    request {
      ...Proposal
    }
  }
}
    fragment Proposal on ChangeRequest {
  id
  status
  reason
  explanation
  subject
  operation
  before
  after
  workspaceId
  agentTokenId
  createdAt
  updatedAt
  requester {
    username
    displayName
  }
  reviewer {
    username
    displayName
  }
  conversationMessage {
    authorId
  }
}`) as unknown as TypedDocumentString<RejectProposalMutation, RejectProposalMutationVariables>;
export const PlatformTrailDocument = new TypedDocumentString(`
    query PlatformTrail($filter: AuditEventFilter, $after: String) {
  trail: auditEvents(filter: $filter, first: 25, after: $after) {
    nodes {
      ...AuditRow
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment AuditRow on AuditEvent {
  id
  type
  verdict
  code
  reason
  userId
  user {
    username
    displayName
    isDeleted
  }
  subjectId
  scope
  scopeId
  timestamp
  data
  decisions {
    field
    guard
    isAllowed
    reason
    scope
    capability
    subjectId
  }
}`) as unknown as TypedDocumentString<PlatformTrailQuery, PlatformTrailQueryVariables>;
export const TenantTrailDocument = new TypedDocumentString(`
    query TenantTrail($filter: AuditEventFilter, $after: String) {
  trail: tenantAuditEvents(filter: $filter, first: 25, after: $after) {
    nodes {
      ...AuditRow
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment AuditRow on AuditEvent {
  id
  type
  verdict
  code
  reason
  userId
  user {
    username
    displayName
    isDeleted
  }
  subjectId
  scope
  scopeId
  timestamp
  data
  decisions {
    field
    guard
    isAllowed
    reason
    scope
    capability
    subjectId
  }
}`) as unknown as TypedDocumentString<TenantTrailQuery, TenantTrailQueryVariables>;
export const AccountsNamedDocument = new TypedDocumentString(`
    query AccountsNamed($search: String!, $after: String) {
  users(filter: {search: $search}, first: 100, after: $after) {
    nodes {
      id
      username
      displayName
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<AccountsNamedQuery, AccountsNamedQueryVariables>;
export const MemberNamesDocument = new TypedDocumentString(`
    query MemberNames($after: String) {
  tenantMembers(first: 100, after: $after) {
    nodes {
      userId
      user {
        username
        displayName
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<MemberNamesQuery, MemberNamesQueryVariables>;
export const KeyNamesDocument = new TypedDocumentString(`
    query KeyNames($after: String) {
  apiKeys(first: 100, after: $after) {
    nodes {
      id
      name
      lastCharacters
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<KeyNamesQuery, KeyNamesQueryVariables>;
export const ExampleRoomsDocument = new TypedDocumentString(`
    query ExampleRooms {
  rooms(first: 100) {
    nodes {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<ExampleRoomsQuery, ExampleRoomsQueryVariables>;
export const SchemaIsDescribedDocument = new TypedDocumentString(`
    query SchemaIsDescribed {
  accessPreview(query: "{ __typename }") {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SchemaIsDescribedQuery, SchemaIsDescribedQueryVariables>;
export const AccessPreviewDocument = new TypedDocumentString(`
    query AccessPreview($query: String!, $operationName: String, $variables: JSON) {
  accessPreview(
    query: $query
    operationName: $operationName
    variables: $variables
  ) {
    problems {
      message
    }
    fields {
      path
      field
      location {
        line
        column
      }
      verdict
      followsWrite
      cause {
        stage
        message
      }
      guards {
        ...Guard
      }
    }
  }
}
    fragment Guard on AccessGuard {
  coordinate
  stage
  requires
  source
  verdict
  reason
  message
}`) as unknown as TypedDocumentString<AccessPreviewQuery, AccessPreviewQueryVariables>;
export const CreateCollabTicketDocument = new TypedDocumentString(`
    mutation CreateCollabTicket($roomId: ID!) {
  createCollabTicket(input: {roomId: $roomId}) {
    ticket
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<CreateCollabTicketMutation, CreateCollabTicketMutationVariables>;
export const RoomExerciseDocument = new TypedDocumentString(`
    query RoomExercise($roomId: ID!) {
  viewer {
    id
  }
  room(id: $roomId) {
    language
    isBeingRecorded
    problem {
      ...RoomProblem
    }
  }
}
    fragment RoomProblem on Problem {
  title
  description
  difficulty
  examples {
    input
    expectedOutput
    explanation
  }
}`) as unknown as TypedDocumentString<RoomExerciseQuery, RoomExerciseQueryVariables>;
export const ProblemChoicesDocument = new TypedDocumentString(`
    query ProblemChoices($search: String, $after: String) {
  problems(first: 10, search: $search, after: $after) {
    nodes {
      id
      title
      difficulty
      tags
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<ProblemChoicesQuery, ProblemChoicesQueryVariables>;
export const SelectProblemDocument = new TypedDocumentString(`
    mutation SelectProblem($roomId: ID!, $problemId: ID!) {
  selectProblem(input: {roomId: $roomId, problemId: $problemId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SelectProblemMutation, SelectProblemMutationVariables>;
export const ChangeRoomLanguageDocument = new TypedDocumentString(`
    mutation ChangeRoomLanguage($roomId: ID!, $language: Language!) {
  changeRoomLanguage(input: {roomId: $roomId, language: $language}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ChangeRoomLanguageMutation, ChangeRoomLanguageMutationVariables>;
export const WithdrawRecordingConsentDocument = new TypedDocumentString(`
    mutation WithdrawRecordingConsent($roomId: ID!) {
  withdrawRecordingConsent(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<WithdrawRecordingConsentMutation, WithdrawRecordingConsentMutationVariables>;
export const RoomResultsDocument = new TypedDocumentString(`
    query RoomResults($roomId: ID!) {
  viewer {
    id
  }
  room(id: $roomId) {
    runs(first: 1) {
      nodes {
        ...RoomRun
      }
    }
    submissions(first: 1) {
      nodes {
        ...RoomSubmission
      }
    }
  }
}
    fragment RoomRun on Run {
  status
  failure
  verdict
  createdAt
  author {
    username
    displayName
  }
  output {
    stdout
    stderr
    milliseconds
  }
}
fragment RoomSubmission on Submission {
  status
  failure
  verdict
  createdAt
  author {
    username
    displayName
  }
  passed
  total
  compilerOutput
  cases {
    position
    isHidden
    verdict
    details {
      input
      expectedOutput
      stdout
      stderr
    }
  }
}`) as unknown as TypedDocumentString<RoomResultsQuery, RoomResultsQueryVariables>;
export const RoomRunChangedDocument = new TypedDocumentString(`
    subscription RoomRunChanged($roomId: ID!) {
  runChanged(roomId: $roomId) {
    id
  }
}
    `) as unknown as TypedDocumentString<RoomRunChangedSubscription, RoomRunChangedSubscriptionVariables>;
export const RoomSubmissionChangedDocument = new TypedDocumentString(`
    subscription RoomSubmissionChanged($roomId: ID!) {
  submissionChanged(roomId: $roomId) {
    id
  }
}
    `) as unknown as TypedDocumentString<RoomSubmissionChangedSubscription, RoomSubmissionChangedSubscriptionVariables>;
export const RunCodeDocument = new TypedDocumentString(`
    mutation RunCode($roomId: ID!, $stdin: String) {
  runCode(input: {roomId: $roomId, stdin: $stdin}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RunCodeMutation, RunCodeMutationVariables>;
export const SubmitCodeDocument = new TypedDocumentString(`
    mutation SubmitCode($roomId: ID!) {
  submitCode(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SubmitCodeMutation, SubmitCodeMutationVariables>;
export const LobbyRoomsDocument = new TypedDocumentString(`
    query LobbyRooms($after: String) {
  rooms(first: 20, after: $after) {
    nodes {
      id
      name
      mode
      status
      myRole
      createdAt
      host {
        username
        displayName
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<LobbyRoomsQuery, LobbyRoomsQueryVariables>;
export const CreateRoomDocument = new TypedDocumentString(`
    mutation CreateRoom($input: CreateRoomInput!) {
  createRoom(input: $input) {
    room {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateRoomMutation, CreateRoomMutationVariables>;
export const PreviewRoomDocument = new TypedDocumentString(`
    query PreviewRoom($inviteCode: String!) {
  roomPreview(inviteCode: $inviteCode) {
    ...Invitation
  }
}
    fragment Invitation on RoomPreview {
  name
  mode
  status
  participantCount
  freeSeats
  host {
    username
    displayName
  }
}`) as unknown as TypedDocumentString<PreviewRoomQuery, PreviewRoomQueryVariables>;
export const PreviewRecordableRoomDocument = new TypedDocumentString(`
    query PreviewRecordableRoom($inviteCode: String!) {
  roomPreview(inviteCode: $inviteCode) {
    ...Invitation
    isBeingRecorded
  }
}
    fragment Invitation on RoomPreview {
  name
  mode
  status
  participantCount
  freeSeats
  host {
    username
    displayName
  }
}`) as unknown as TypedDocumentString<PreviewRecordableRoomQuery, PreviewRecordableRoomQueryVariables>;
export const JoinRoomDocument = new TypedDocumentString(`
    mutation JoinRoom($input: JoinRoomInput!) {
  joinRoom(input: $input) {
    room {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<JoinRoomMutation, JoinRoomMutationVariables>;
export const UpdateRoomSettingsDocument = new TypedDocumentString(`
    mutation UpdateRoomSettings($roomId: ID!, $name: String!, $maxParticipants: Int) {
  updateRoomSettings(
    input: {roomId: $roomId, name: $name, maxParticipants: $maxParticipants}
  ) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateRoomSettingsMutation, UpdateRoomSettingsMutationVariables>;
export const RotateInviteCodeDocument = new TypedDocumentString(`
    mutation RotateInviteCode($roomId: ID!) {
  rotateInviteCode(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RotateInviteCodeMutation, RotateInviteCodeMutationVariables>;
export const LeaveRoomDocument = new TypedDocumentString(`
    mutation LeaveRoom($roomId: ID!) {
  leaveRoom(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<LeaveRoomMutation, LeaveRoomMutationVariables>;
export const DeleteRoomDocument = new TypedDocumentString(`
    mutation DeleteRoom($roomId: ID!) {
  deleteRoom(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<DeleteRoomMutation, DeleteRoomMutationVariables>;
export const ChangeRoomPhaseDocument = new TypedDocumentString(`
    mutation ChangeRoomPhase($roomId: ID!, $phase: RoomStatus!) {
  changeRoomPhase(input: {roomId: $roomId, phase: $phase}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ChangeRoomPhaseMutation, ChangeRoomPhaseMutationVariables>;
export const LockEditorDocument = new TypedDocumentString(`
    mutation LockEditor($roomId: ID!) {
  lockEditor(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<LockEditorMutation, LockEditorMutationVariables>;
export const UnlockEditorDocument = new TypedDocumentString(`
    mutation UnlockEditor($roomId: ID!) {
  unlockEditor(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UnlockEditorMutation, UnlockEditorMutationVariables>;
export const PauseTimerDocument = new TypedDocumentString(`
    mutation PauseTimer($roomId: ID!) {
  pauseTimer(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<PauseTimerMutation, PauseTimerMutationVariables>;
export const ResumeTimerDocument = new TypedDocumentString(`
    mutation ResumeTimer($roomId: ID!) {
  resumeTimer(input: {roomId: $roomId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ResumeTimerMutation, ResumeTimerMutationVariables>;
export const AssignParticipantRoleDocument = new TypedDocumentString(`
    mutation AssignParticipantRole($roomId: ID!, $userId: ID!, $role: RoomRole!) {
  assignParticipantRole(
    input: {roomId: $roomId, userId: $userId, role: $role, swap: true}
  ) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<AssignParticipantRoleMutation, AssignParticipantRoleMutationVariables>;
export const MuteParticipantDocument = new TypedDocumentString(`
    mutation MuteParticipant($roomId: ID!, $userId: ID!) {
  muteParticipant(input: {roomId: $roomId, userId: $userId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<MuteParticipantMutation, MuteParticipantMutationVariables>;
export const UnmuteParticipantDocument = new TypedDocumentString(`
    mutation UnmuteParticipant($roomId: ID!, $userId: ID!) {
  unmuteParticipant(input: {roomId: $roomId, userId: $userId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UnmuteParticipantMutation, UnmuteParticipantMutationVariables>;
export const KickParticipantDocument = new TypedDocumentString(`
    mutation KickParticipant($roomId: ID!, $userId: ID!) {
  kickParticipant(input: {roomId: $roomId, userId: $userId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<KickParticipantMutation, KickParticipantMutationVariables>;
export const TransferRoomOwnershipDocument = new TypedDocumentString(`
    mutation TransferRoomOwnership($roomId: ID!, $userId: ID!) {
  transferRoomOwnership(input: {roomId: $roomId, userId: $userId}) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<TransferRoomOwnershipMutation, TransferRoomOwnershipMutationVariables>;
export const LiveRoomDocument = new TypedDocumentString(`
    query LiveRoom($roomId: ID!) {
  viewer {
    id
  }
  room(id: $roomId) {
    ...RoomState
  }
}
    fragment RoomState on Room {
  id
  name
  mode
  status
  myRole
  myCapabilities
  maxParticipants
  isEditorLocked
  host {
    id
    username
    displayName
  }
  timer {
    elapsedSeconds
    isRunning
  }
}`) as unknown as TypedDocumentString<LiveRoomQuery, LiveRoomQueryVariables>;
export const RoomInviteCodeDocument = new TypedDocumentString(`
    query RoomInviteCode($roomId: ID!) {
  viewer {
    id
  }
  room(id: $roomId) {
    inviteCode
  }
}
    `) as unknown as TypedDocumentString<RoomInviteCodeQuery, RoomInviteCodeQueryVariables>;
export const RoomParticipantsDocument = new TypedDocumentString(`
    query RoomParticipants($roomId: ID!, $after: String) {
  viewer {
    id
  }
  room(id: $roomId) {
    participants(first: 50, after: $after) {
      nodes {
        ...RoomParticipant
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    fragment RoomParticipant on Participant {
  role
  isMuted
  user {
    id
    username
    displayName
  }
}`) as unknown as TypedDocumentString<RoomParticipantsQuery, RoomParticipantsQueryVariables>;
export const RoomChangedDocument = new TypedDocumentString(`
    subscription RoomChanged($roomId: ID!) {
  roomChanged(roomId: $roomId) {
    id
  }
}
    `) as unknown as TypedDocumentString<RoomChangedSubscription, RoomChangedSubscriptionVariables>;
export const RoomChatDocument = new TypedDocumentString(`
    query RoomChat($roomId: ID!, $after: String) {
  viewer {
    id
  }
  room(id: $roomId) {
    messages(first: 50, after: $after, newestFirst: true) {
      nodes {
        ...RoomMessage
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    fragment RoomMessage on ChatMessage {
  id
  text
  sentAt
  author {
    username
    displayName
  }
}`) as unknown as TypedDocumentString<RoomChatQuery, RoomChatQueryVariables>;
export const RoomMessageSentDocument = new TypedDocumentString(`
    subscription RoomMessageSent($roomId: ID!) {
  chatMessageSent(roomId: $roomId) {
    ...RoomMessage
  }
}
    fragment RoomMessage on ChatMessage {
  id
  text
  sentAt
  author {
    username
    displayName
  }
}`) as unknown as TypedDocumentString<RoomMessageSentSubscription, RoomMessageSentSubscriptionVariables>;
export const SendChatMessageDocument = new TypedDocumentString(`
    mutation SendChatMessage($roomId: ID!, $text: String!) {
  sendChatMessage(input: {roomId: $roomId, text: $text}) {
    message {
      ...RoomMessage
    }
  }
}
    fragment RoomMessage on ChatMessage {
  id
  text
  sentAt
  author {
    username
    displayName
  }
}`) as unknown as TypedDocumentString<SendChatMessageMutation, SendChatMessageMutationVariables>;
export const ServerInfoDocument = new TypedDocumentString(`
    query ServerInfo {
  enabledAreas
  demoAccounts {
    username
    password
    description
  }
}
    `) as unknown as TypedDocumentString<ServerInfoQuery, ServerInfoQueryVariables>;
export const DashboardsDocument = new TypedDocumentString(`
    query Dashboards($fromOtherTenants: Boolean!, $after: String) {
  dashboards(fromOtherTenants: $fromOtherTenants, after: $after) {
    nodes {
      ...DashboardSummary
      widgets {
        id
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment DashboardSummary on Dashboard {
  id
  name
  description
  isPublic
  allowGlobal
}`) as unknown as TypedDocumentString<DashboardsQuery, DashboardsQueryVariables>;
export const DashboardDocument = new TypedDocumentString(`
    query Dashboard($id: ID!) {
  viewer {
    id
  }
  dashboard(id: $id) {
    ...DashboardLayout
  }
}
    fragment DashboardSummary on Dashboard {
  id
  name
  description
  isPublic
  allowGlobal
}
fragment DashboardLayout on Dashboard {
  ...DashboardSummary
  myCapabilities
  updatedAt
  widgets {
    id
    title
    chart
  }
}`) as unknown as TypedDocumentString<DashboardQuery, DashboardQueryVariables>;
export const DashboardFiguresDocument = new TypedDocumentString(`
    query DashboardFigures($id: ID!) {
  dashboard(id: $id) {
    widgets {
      ...WidgetFigures
    }
  }
}
    fragment WidgetFigures on Widget {
  id
  query {
    aggregate
    field
    groupBy
    isOutdated
  }
  result {
    value
    recordCount
    hasMoreGroups
    groups {
      key
      value
    }
  }
}`) as unknown as TypedDocumentString<DashboardFiguresQuery, DashboardFiguresQueryVariables>;
export const WidgetSourcesDocument = new TypedDocumentString(`
    query WidgetSources($after: String) {
  entityTypes(first: 100, after: $after) {
    nodes {
      id
      name
      fields {
        name
        type
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<WidgetSourcesQuery, WidgetSourcesQueryVariables>;
export const CreateDashboardDocument = new TypedDocumentString(`
    mutation CreateDashboard($input: CreateDashboardInput!) {
  createDashboard(input: $input) {
    dashboard {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateDashboardMutation, CreateDashboardMutationVariables>;
export const UpdateDashboardDocument = new TypedDocumentString(`
    mutation UpdateDashboard($input: UpdateDashboardInput!) {
  updateDashboard(input: $input) {
    dashboard {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateDashboardMutation, UpdateDashboardMutationVariables>;
export const DeleteDashboardDocument = new TypedDocumentString(`
    mutation DeleteDashboard($id: ID!) {
  deleteDashboard(input: {dashboardId: $id}) {
    dashboardId
  }
}
    `) as unknown as TypedDocumentString<DeleteDashboardMutation, DeleteDashboardMutationVariables>;
export const AddWidgetDocument = new TypedDocumentString(`
    mutation AddWidget($input: AddWidgetInput!) {
  addWidget(input: $input) {
    widget {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<AddWidgetMutation, AddWidgetMutationVariables>;
export const RemoveWidgetDocument = new TypedDocumentString(`
    mutation RemoveWidget($id: ID!) {
  removeWidget(input: {widgetId: $id}) {
    widgetId
  }
}
    `) as unknown as TypedDocumentString<RemoveWidgetMutation, RemoveWidgetMutationVariables>;
export const CreateTenantDocument = new TypedDocumentString(`
    mutation CreateTenant($name: String!) {
  createTenant(input: {name: $name}) {
    tenant {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateTenantMutation, CreateTenantMutationVariables>;
export const AcceptTenantInvitationDocument = new TypedDocumentString(`
    mutation AcceptTenantInvitation($token: String!) {
  acceptTenantInvitation(input: {token: $token}) {
    tenant {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<AcceptTenantInvitationMutation, AcceptTenantInvitationMutationVariables>;
export const LeaveTenantDocument = new TypedDocumentString(`
    mutation LeaveTenant($tenantId: ID!) {
  leaveTenant(input: {tenantId: $tenantId}) {
    tenantId
  }
}
    `) as unknown as TypedDocumentString<LeaveTenantMutation, LeaveTenantMutationVariables>;
export const TenantMembersDocument = new TypedDocumentString(`
    query TenantMembers($after: String) {
  tenantMembers(first: 50, after: $after) {
    nodes {
      ...TenantMemberRow
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment TenantMemberRow on TenantMember {
  userId
  role
  isActive
  joinedAt
  user {
    username
    displayName
  }
}`) as unknown as TypedDocumentString<TenantMembersQuery, TenantMembersQueryVariables>;
export const TenantRoleChangedDocument = new TypedDocumentString(`
    subscription TenantRoleChanged {
  tenantRoleChanged {
    userId
  }
}
    `) as unknown as TypedDocumentString<TenantRoleChangedSubscription, TenantRoleChangedSubscriptionVariables>;
export const ChangeTenantRoleDocument = new TypedDocumentString(`
    mutation ChangeTenantRole($userId: ID!, $newRole: TenantRole!) {
  changeTenantRole(input: {userId: $userId, newRole: $newRole}) {
    member {
      userId
    }
  }
}
    `) as unknown as TypedDocumentString<ChangeTenantRoleMutation, ChangeTenantRoleMutationVariables>;
export const DeactivateTenantMemberDocument = new TypedDocumentString(`
    mutation DeactivateTenantMember($userId: ID!) {
  deactivateTenantMember(input: {userId: $userId}) {
    member {
      userId
    }
  }
}
    `) as unknown as TypedDocumentString<DeactivateTenantMemberMutation, DeactivateTenantMemberMutationVariables>;
export const ReactivateTenantMemberDocument = new TypedDocumentString(`
    mutation ReactivateTenantMember($userId: ID!) {
  reactivateTenantMember(input: {userId: $userId}) {
    member {
      userId
    }
  }
}
    `) as unknown as TypedDocumentString<ReactivateTenantMemberMutation, ReactivateTenantMemberMutationVariables>;
export const RemoveTenantMemberDocument = new TypedDocumentString(`
    mutation RemoveTenantMember($userId: ID!) {
  removeTenantMember(input: {userId: $userId}) {
    userId
  }
}
    `) as unknown as TypedDocumentString<RemoveTenantMemberMutation, RemoveTenantMemberMutationVariables>;
export const TenantInvitationsDocument = new TypedDocumentString(`
    query TenantInvitations($after: String) {
  tenantInvitations(after: $after) {
    nodes {
      id
      email
      role
      expiresAt
      sender {
        username
        displayName
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<TenantInvitationsQuery, TenantInvitationsQueryVariables>;
export const InviteTenantMemberDocument = new TypedDocumentString(`
    mutation InviteTenantMember($email: String!, $inviteAs: TenantRole!) {
  inviteTenantMember(input: {email: $email, inviteAs: $inviteAs}) {
    invitationToken
  }
}
    `) as unknown as TypedDocumentString<InviteTenantMemberMutation, InviteTenantMemberMutationVariables>;
export const RevokeTenantInvitationDocument = new TypedDocumentString(`
    mutation RevokeTenantInvitation($id: ID!) {
  revokeTenantInvitation(input: {invitationId: $id}) {
    invitationId
  }
}
    `) as unknown as TypedDocumentString<RevokeTenantInvitationMutation, RevokeTenantInvitationMutationVariables>;
export const ApiKeysDocument = new TypedDocumentString(`
    query ApiKeys($after: String) {
  apiKeys(first: 50, after: $after) {
    nodes {
      id
      name
      lastCharacters
      status
      expiresAt
      lastUsedAt
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<ApiKeysQuery, ApiKeysQueryVariables>;
export const CreateApiKeyDocument = new TypedDocumentString(`
    mutation CreateApiKey($input: CreateApiKeyInput!) {
  issued: createApiKey(input: $input) {
    secret
  }
}
    `) as unknown as TypedDocumentString<CreateApiKeyMutation, CreateApiKeyMutationVariables>;
export const RotateApiKeyDocument = new TypedDocumentString(`
    mutation RotateApiKey($id: ID!) {
  issued: rotateApiKey(input: {apiKeyId: $id}) {
    secret
  }
}
    `) as unknown as TypedDocumentString<RotateApiKeyMutation, RotateApiKeyMutationVariables>;
export const RevokeApiKeyDocument = new TypedDocumentString(`
    mutation RevokeApiKey($id: ID!) {
  revokeApiKey(input: {apiKeyId: $id}) {
    apiKey {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RevokeApiKeyMutation, RevokeApiKeyMutationVariables>;