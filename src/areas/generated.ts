import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { PlatformOverview as PlatformOverviewModel } from './accounts/administration/models';
import type { AuditDecision as AuditDecisionModel, AuditEvent as AuditEventModel } from './accounts/audit/models';
import type { Connection as ConnectionModel } from '../database/paging';
import type { User as UserModel, SignedInUser as SignedInUserModel, Viewer as ViewerModel } from './accounts/models';
import type { AiAnswer as AiAnswerModel, AiHint as AiHintModel, AiReply as AiReplyModel, AiReview as AiReviewModel } from './interviews/ai/models';
import type { Feedback as FeedbackModel } from './interviews/feedback/models';
import type { RecordedCodeEdit as RecordedCodeEditModel, RecordedMessage as RecordedMessageModel, RecordedShapeChange as RecordedShapeChangeModel, Recording as RecordingModel, RecordingEvent as RecordingEventModel } from './interviews/recordings/models';
import type { Report as ReportModel } from './interviews/reports/models';
import type { CaseResult as CaseResultModel, Run as RunModel, Submission as SubmissionModel } from './interviews/runs/models';
import type { CodeSnapshot as CodeSnapshotModel, Session as SessionModel, SessionEvent as SessionEventModel, SessionParticipant as SessionParticipantModel } from './interviews/sessions/models';
import type { Shape as ShapeModel, Whiteboard as WhiteboardModel, WhiteboardChange as WhiteboardChangeModel } from './interviews/whiteboard/models';
import type { Problem as ProblemModel } from './problems/models';
import type { RoomSummary as RoomSummaryModel } from './rooms/administration/models';
import type { ChatMessage as ChatMessageModel, Room as RoomModel, RoomPreview as RoomPreviewModel, Participant as ParticipantModel } from './rooms/models';
import type { ApiKey as ApiKeyModel } from './tenants/api-keys/models';
import type { Dashboard as DashboardModel, Widget as WidgetModel, WidgetQuery as WidgetQueryModel } from './tenants/dashboards/models';
import type { TenantInvitation as TenantInvitationModel, TenantMember as TenantMemberModel, Tenant as TenantModel, TenantRoleChange as TenantRoleChangeModel } from './tenants/models';
import type { EntityType as EntityTypeModel, Record as RecordModel } from './tenants/records/models';
import type { DeliveryAttempt as DeliveryAttemptModel, CallWebhookAction as CallWebhookActionModel, WebhookDelivery as WebhookDeliveryModel, Rule as RuleModel, SetFieldAction as SetFieldActionModel, Webhook as WebhookModel } from './tenants/rules/models';
import type { AgentToken as AgentTokenModel } from './workspaces/agent-tokens/models';
import type { Entity as EntityModel, WorkspaceMember as WorkspaceMemberModel, ConversationMessage as ConversationMessageModel, WorkspaceSetting as WorkspaceSettingModel, Workspace as WorkspaceModel } from './workspaces/models';
import type { ChangeRequest as ChangeRequestModel } from './workspaces/requests/models';
import type { Context } from './context';
export type Maybe<T> = T | null;
export type InputMaybe<T> = T | null | undefined;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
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
};

/** What `acceptTenantInvitation` takes. */
export type AcceptTenantInvitationInput = {
  /** The `invitationToken`. */
  readonly token: Scalars['String']['input'];
};

/** What `acceptTenantInvitation` gives. */
export type AcceptTenantInvitationPayload = {
  /** The tenant that the caller has joined. */
  readonly tenant?: Maybe<Tenant>;
};

/** One cell of the matrix, with its grounds. */
export type AccessExplanation = {
  /** For `DEPENDS`: what else the caller needs. All of it must hold. */
  readonly conditions: ReadonlyArray<Scalars['String']['output']>;
  /** What the field is for. */
  readonly description?: Maybe<Scalars['String']['output']>;
  /** In the order in which they are decided. */
  readonly guards: ReadonlyArray<AccessGuard>;
  /** Whether any field leads to it at all. */
  readonly isReachable: Scalars['Boolean']['output'];
  /** The fields that lead to it: an open route if there is one, else a closed one. */
  readonly route: ReadonlyArray<Scalars['String']['output']>;
  /** As in the matrix. */
  readonly verdict: AccessVerdict;
};

/** One field of a previewed operation. */
export type AccessField = {
  /** The guard that refuses it, or else the first that depends on the object. */
  readonly cause?: Maybe<AccessGuard>;
  /** The field, as `Type.field`. One path has several where an interface or a union has several types. */
  readonly field: Scalars['String']['output'];
  /** Whether a mutation in the operation runs before it is decided, and so might change the verdict. */
  readonly followsWrite: Scalars['Boolean']['output'];
  /** In the order in which they are decided. None on an open field. */
  readonly guards: ReadonlyArray<AccessGuard>;
  /** Where it is first asked for. */
  readonly location?: Maybe<AccessLocation>;
  /** Its keys in the response, without list indexes. */
  readonly path: ReadonlyArray<Scalars['String']['output']>;
  /** What its guards would say, if the operation gets this far. */
  readonly verdict: AccessVerdict;
};

/** One guard, and what it makes of a caller. */
export type AccessGuard = {
  /** For `REFUSED`: the `code` that the error would carry. */
  readonly code?: Maybe<Scalars['String']['output']>;
  /** Where it stands, such as `Room` or `Room.code`. */
  readonly coordinate: Scalars['String']['output'];
  /** The verdict in a sentence. */
  readonly message?: Maybe<Scalars['String']['output']>;
  /** For `ALLOWED` and `REFUSED`: why, such as `ROLE` or `MISSING_CAPABILITY`. */
  readonly reason?: Maybe<Scalars['String']['output']>;
  /** Its rule in words, with names in Markdown code spans. */
  readonly requires: Scalars['String']['output'];
  /** Its file and line, such as `rooms.graphql:12`. */
  readonly source?: Maybe<Scalars['String']['output']>;
  /** When it is decided. */
  readonly stage: AccessStage;
  /** Null in a preview where an earlier guard refuses, so that this one is never asked. */
  readonly verdict?: Maybe<AccessVerdict>;
};

/** A place in an operation's text. */
export type AccessLocation = {
  /** From 1. */
  readonly column: Scalars['Int']['output'];
  /** From 1. */
  readonly line: Scalars['Int']['output'];
};

/** What guards would make of one operation from this caller. */
export type AccessPreview = {
  /** Its fields in the order of the response, less those below a refused one. None with `problems`. */
  readonly fields: ReadonlyArray<AccessField>;
  /** What would stop it before it starts: its syntax, validation, its variables or a limit. */
  readonly problems: ReadonlyArray<AccessProblem>;
};

/** The error with which an operation would be refused as a whole. */
export type AccessProblem = {
  /** Such as `GRAPHQL_VALIDATION_FAILED`. */
  readonly code: Scalars['String']['output'];
  /** Where in the text, if it has a place. */
  readonly location?: Maybe<AccessLocation>;
  /** What is wrong. */
  readonly message: Scalars['String']['output'];
  /** Such as `QUERY_TOO_DEEP`. */
  readonly reason: Scalars['String']['output'];
};

/** Calling a field, sending one of its guarded inputs, or receiving one type of its results. */
export type AccessRow = {
  /** The capabilities that its guards name, overrides included. */
  readonly capabilities: ReadonlyArray<Scalars['String']['output']>;
  /** In the order of the table's `columns`. */
  readonly cells: ReadonlyArray<AccessVerdict>;
  /** The field, as `Type.field`. */
  readonly field: Scalars['String']['output'];
  /** Such as `Query.room`, `Query.users(UserFilter.email:)` or `Query.rooms → Room`. */
  readonly name: Scalars['String']['output'];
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

/** Fields against the roles of one scope. */
export type AccessTable = {
  /** The kinds of caller: someone signed out, each role, and the machines that some field admits. */
  readonly columns: ReadonlyArray<Scalars['String']['output']>;
  /** Root fields first. */
  readonly rows: ReadonlyArray<AccessRow>;
  /** `platform`, whose table has every field, or a scope, whose table has the fields that it guards. */
  readonly scope: Scalars['String']['output'];
};

/** What guards make of a caller. */
export type AccessVerdict =
  /** They pass. */
  | 'ALLOWED'
  /** They rest on facts that are not known here. */
  | 'DEPENDS'
  /** One of them fails. */
  | 'REFUSED';

/** Whether an account can be used. */
export type AccountStatus =
  /** It can sign in. */
  | 'ACTIVE'
  /** It is shut out until someone lifts the ban. */
  | 'BANNED'
  /** Its owner has deleted it. */
  | 'DELETED';

/** How many accounts there are. */
export type AccountTotals = {
  /** Those that can sign in. */
  readonly active: Scalars['Int']['output'];
  /** Those that are banned. */
  readonly banned: Scalars['Int']['output'];
  /** Those that their owners have deleted. */
  readonly deleted: Scalars['Int']['output'];
  /** Those of any status that were registered recently. */
  readonly recent: Scalars['Int']['output'];
};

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

/** The result of `addShape`. */
export type AddShapePayload = {
  /** The new shape. */
  readonly shape: Shape;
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

/** The result of `addWidget`. */
export type AddWidgetPayload = {
  /** The new widget. */
  readonly widget?: Maybe<Widget>;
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

/** An AI client's credential, issued by the user for whom it acts. */
export type AgentToken = {
  /** When it was issued. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it stops working. */
  readonly expiresAt: Scalars['DateTime']['output'];
  /** Its id, which is the `agentTokenId` of its proposals and of its events in the audit trail. */
  readonly id: Scalars['ID']['output'];
  /** The end of its secret, to tell it by. */
  readonly lastCharacters: Scalars['String']['output'];
  /** When it was last used, to within a minute. */
  readonly lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
  /** What it is for. */
  readonly name: Scalars['String']['output'];
  /** When it was revoked. */
  readonly revokedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Whether it works. */
  readonly status: AgentTokenStatus;
};

/** A page of agent tokens. */
export type AgentTokenConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<AgentTokenEdge>;
  /** The tokens on this page. */
  readonly nodes: ReadonlyArray<AgentToken>;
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

/** Whether an agent token works. */
export type AgentTokenStatus =
  /** It does. */
  | 'ACTIVE'
  /** Its time has run out. */
  | 'EXPIRED'
  /** Its user revoked it, changed their password or was banned. */
  | 'REVOKED';

/** Something that the model has been asked to write. */
export type AiAnswer = {
  /** Why there is no text, once it has FAILED. */
  readonly failure?: Maybe<AiFailure>;
  /** When it stopped being PENDING. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether the text was cut off at a size limit. */
  readonly isTruncated: Scalars['Boolean']['output'];
  /** What they asked, if they said anything. */
  readonly question?: Maybe<Scalars['String']['output']>;
  /** When it was asked for. */
  readonly requestedAt: Scalars['DateTime']['output'];
  /** Who asked. */
  readonly requester?: Maybe<User>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** How far it has come. */
  readonly status: AiAnswerStatus;
  /** What the model wrote, once it is DONE. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
};

/** A page of answers. */
export type AiAnswerConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<AiAnswerEdge>;
  /** The answers on this page. */
  readonly nodes: ReadonlyArray<Maybe<AiAnswer>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of answers. */
export type AiAnswerEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<AiAnswer>;
};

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

/** Why an answer has no text. */
export type AiFailure = {
  /** The same, for a person. */
  readonly message: Scalars['String']['output'];
  /** The cause. */
  readonly reason: AiFailureReason;
};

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

/** A nudge towards a solution. */
export type AiHint = AiAnswer & {
  /** Why there is no text, once it has FAILED. */
  readonly failure?: Maybe<AiFailure>;
  /** When it stopped being PENDING. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether the text was cut off at a size limit. */
  readonly isTruncated: Scalars['Boolean']['output'];
  /** What they asked, if they said anything. */
  readonly question?: Maybe<Scalars['String']['output']>;
  /** When it was asked for. */
  readonly requestedAt: Scalars['DateTime']['output'];
  /** Who asked. */
  readonly requester?: Maybe<User>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** How far it has come. */
  readonly status: AiAnswerStatus;
  /** What the model wrote, once it is DONE. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
};

/** What the interviewer of an AI room says to the candidate. Its text is also sent to the chat. */
export type AiReply = AiAnswer & {
  /** Why there is no text, once it has FAILED. */
  readonly failure?: Maybe<AiFailure>;
  /** When it stopped being PENDING. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether the text was cut off at a size limit. */
  readonly isTruncated: Scalars['Boolean']['output'];
  /** The id of the chat message that it answers. */
  readonly messageId: Scalars['ID']['output'];
  /** What they asked, if they said anything. */
  readonly question?: Maybe<Scalars['String']['output']>;
  /** When it was asked for. */
  readonly requestedAt: Scalars['DateTime']['output'];
  /** Who asked. */
  readonly requester?: Maybe<User>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** How far it has come. */
  readonly status: AiAnswerStatus;
  /** What the model wrote, once it is DONE. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
};

/** An assessment of the code, for the interviewer who asked for it and nobody else. */
export type AiReview = AiAnswer & {
  /** Why there is no text, once it has FAILED. */
  readonly failure?: Maybe<AiFailure>;
  /** When it stopped being PENDING. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether the text was cut off at a size limit. */
  readonly isTruncated: Scalars['Boolean']['output'];
  /** What they asked, if they said anything. */
  readonly question?: Maybe<Scalars['String']['output']>;
  /** When it was asked for. */
  readonly requestedAt: Scalars['DateTime']['output'];
  /** Who asked. */
  readonly requester?: Maybe<User>;
  /** The account id of who asked. */
  readonly requesterId: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** How far it has come. */
  readonly status: AiAnswerStatus;
  /** What the model wrote, once it is DONE. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
};

/** A program's credential for one tenant. */
export type ApiKey = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Who created it. It belongs to the tenant, and outlasts their membership. */
  readonly creator?: Maybe<User>;
  /** When it stops working, if ever. */
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its id, which is also its `userId` in the audit trail. */
  readonly id: Scalars['ID']['output'];
  /** The end of its secret, to tell it by. */
  readonly lastCharacters: Scalars['String']['output'];
  /** When it was last used, to within a minute. */
  readonly lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
  /** What it is for. */
  readonly name: Scalars['String']['output'];
  /** When it was revoked or rotated. */
  readonly revokedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Whether it works. */
  readonly status: ApiKeyStatus;
};

/** A page of API keys. */
export type ApiKeyConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ApiKeyEdge>;
  /** The API keys on this page. */
  readonly nodes: ReadonlyArray<ApiKey>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of API keys. */
export type ApiKeyEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: ApiKey;
};

/** Whether an API key works. */
export type ApiKeyStatus =
  /** It does. */
  | 'ACTIVE'
  /** Its time has run out. */
  | 'EXPIRED'
  /** It was revoked or rotated. */
  | 'REVOKED';

/** What is known of a key that was checked. Of one that is not valid, all else is null. */
export type ApiKeyVerification = {
  /** When it stops working, if ever. */
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its id. */
  readonly id?: Maybe<Scalars['ID']['output']>;
  /** Whether it works in the caller's tenant right now. */
  readonly isValid: Scalars['Boolean']['output'];
  /** What it is for. */
  readonly name?: Maybe<Scalars['String']['output']>;
  /** Its tenant's id. */
  readonly tenantId?: Maybe<Scalars['ID']['output']>;
};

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

/** The result of `assignParticipantRole`. */
export type AssignParticipantRolePayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The platform roles that the API can give. */
export type AssignablePlatformRole =
  /** Manages accounts, problems and any room. */
  | 'ADMIN'
  /** What registration gives. */
  | 'USER';

/** What one guard decided. */
export type AuditDecision = {
  /** The capability that it asked for. In a denial, the one that was missing. */
  readonly capability?: Maybe<Scalars['String']['output']>;
  /** A denial's code, such as `FORBIDDEN`. */
  readonly code?: Maybe<Scalars['String']['output']>;
  /** The field that was asked for, such as `Mutation.editCode`. */
  readonly field?: Maybe<Scalars['String']['output']>;
  /** Where the guard stands, such as `Room` or `Room.code`. */
  readonly guard?: Maybe<Scalars['String']['output']>;
  /** Whether it passed. */
  readonly isAllowed: Scalars['Boolean']['output'];
  /** Why it passed or failed, such as `ROLE` or `EDITOR_LOCKED`. */
  readonly reason: Scalars['String']['output'];
  /** The guard's scope. */
  readonly scope?: Maybe<Scalars['String']['output']>;
  /** The id that it was decided for, such as a room's. */
  readonly subjectId?: Maybe<Scalars['ID']['output']>;
};

/** One write or read on record. The field that lists it decides who may see it. */
export type AuditEvent = {
  /** The code of the error that refused it, such as `FORBIDDEN`. */
  readonly code?: Maybe<Scalars['String']['output']>;
  /** All that is stored about it. */
  readonly data: Scalars['JSON']['output'];
  /** The decisions on its root fields, and its denials: up to 50 of each. */
  readonly decisions: ReadonlyArray<AuditDecision>;
  /** Its sequence number. */
  readonly id: Scalars['ID']['output'];
  /** The reason of that error, such as `NOT_A_MEMBER`. */
  readonly reason?: Maybe<Scalars['String']['output']>;
  /** Where it was decided, such as `platform` or `room`. */
  readonly scope: Scalars['String']['output'];
  /** The id of that room, tenant or workspace. */
  readonly scopeId?: Maybe<Scalars['ID']['output']>;
  /** The id of what it concerns, such as a room or an account. */
  readonly subjectId?: Maybe<Scalars['ID']['output']>;
  /** When its outcome was known. */
  readonly timestamp: Scalars['DateTime']['output'];
  /** `<subject>.<operation>.<phase>`, such as `room.kickParticipant.approved`. */
  readonly type: Scalars['String']['output'];
  /** The caller's account. */
  readonly user?: Maybe<User>;
  /** The caller's id. Null for someone unknown, and for the command line. */
  readonly userId?: Maybe<Scalars['ID']['output']>;
  /** How it ended. Null for an event that decides nothing. */
  readonly verdict?: Maybe<AuditVerdict>;
};

/** A page of audit events. */
export type AuditEventConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<AuditEventEdge>;
  /** The audit events on this page. */
  readonly nodes: ReadonlyArray<AuditEvent>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of audit events. */
export type AuditEventEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: AuditEvent;
};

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

/** The result of `banUser`. */
export type BanUserPayload = {
  /** The account after the change. */
  readonly user?: Maybe<User>;
};

/** The input of `bookmarkProblem`. */
export type BookmarkProblemInput = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
};

/** The result of `bookmarkProblem`. */
export type BookmarkProblemPayload = {
  /** The problem. */
  readonly problem?: Maybe<Problem>;
};

/** Queues a delivery of the record. */
export type CallWebhookAction = {
  /** Where it goes. */
  readonly webhook?: Maybe<Webhook>;
};

/** The action that queues a delivery. */
export type CallWebhookInput = {
  /** The id of a webhook of the same tenant. */
  readonly webhookId: Scalars['ID']['input'];
};

/** What happened on one case. Each text is cut after 2,000 characters, and then ends in `…`. */
export type CaseDetails = {
  /** Null if it was stopped. */
  readonly exitCode?: Maybe<Scalars['Int']['output']>;
  /** The output that passes. */
  readonly expectedOutput: Scalars['String']['output'];
  /** The standard input. */
  readonly input: Scalars['String']['output'];
  /** How long it ran. */
  readonly milliseconds: Scalars['Int']['output'];
  /** Its standard error. */
  readonly stderr: Scalars['String']['output'];
  /** The program's standard output. */
  readonly stdout: Scalars['String']['output'];
};

/** How a submission did on one case. */
export type CaseResult = {
  /** What happened on an example. Null for a hidden case, and for one that did not run. */
  readonly details?: Maybe<CaseDetails>;
  /** What happened on a hidden case. Null for an example, and for one that did not run. */
  readonly hiddenDetails?: Maybe<CaseDetails>;
  /** Whether it is a hidden case, not an example. */
  readonly isHidden: Scalars['Boolean']['output'];
  /** Counts from 1. */
  readonly position: Scalars['Int']['output'];
  /** OK if it passed. */
  readonly verdict: Verdict;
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

/** What each write to a workspace returns. */
export type ChangePayload = {
  /** The request with its outcome. It is QUEUED only if the wait for that ran out. */
  readonly request?: Maybe<ChangeRequest>;
};

/** A write to a workspace or to a personal entity, and what became of it. */
export type ChangeRequest = {
  /** The values that it asks for, laid over `before`. Null for a deletion. */
  readonly after?: Maybe<Scalars['JSON']['output']>;
  /** The id of the agent token that it came with. */
  readonly agentTokenId?: Maybe<Scalars['ID']['output']>;
  /** The subject's values when a proposal began to wait. Null for a creation, and for any other request. */
  readonly before?: Maybe<Scalars['JSON']['output']>;
  /** The kind of a rejection, such as `FORBIDDEN` or `CONFLICT`. */
  readonly code?: Maybe<Scalars['String']['output']>;
  /** The message that it is about, as it is now. */
  readonly conversationMessage?: Maybe<ConversationMessage>;
  /** When it was made. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The entity that it is about, as it is now. */
  readonly entity?: Maybe<Entity>;
  /** Its events in the audit trail, in order. */
  readonly events: ReadonlyArray<AuditEvent>;
  /** The same for a person to read, or the note of whoever turned it down. */
  readonly explanation?: Maybe<Scalars['String']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether it was decided inside the call, without the queue. */
  readonly isFastPath: Scalars['Boolean']['output'];
  /** What it does to it. */
  readonly operation: ChangeOperation;
  /** Why it was rejected, such as `MISSING_CAPABILITY` or `DECLINED`. */
  readonly reason?: Maybe<Scalars['String']['output']>;
  /** Who made it, or on whose behalf it was proposed. */
  readonly requester?: Maybe<User>;
  /** Who approved or turned down the proposal. */
  readonly reviewer?: Maybe<User>;
  /** Whether it came as a proposal. */
  readonly source: ChangeSource;
  /** Where it stands. */
  readonly status: ChangeStatus;
  /** What kind of thing it changes. */
  readonly subject: ChangeSubject;
  /** That thing's id. For a creation, the id that it will have. */
  readonly subjectId: Scalars['ID']['output'];
  /** When its status last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
  /** The workspace's id. Null for a personal entity. */
  readonly workspaceId?: Maybe<Scalars['ID']['output']>;
};

/** A page of requests. */
export type ChangeRequestConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ChangeRequestEdge>;
  /** The requests on this page. */
  readonly nodes: ReadonlyArray<Maybe<ChangeRequest>>;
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

/** The input of `changeRoomLanguage`. */
export type ChangeRoomLanguageInput = {
  /** The new language. */
  readonly language: Language;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `changeRoomLanguage`. */
export type ChangeRoomLanguagePayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The input of `changeRoomPhase`. */
export type ChangeRoomPhaseInput = {
  /** The phase to enter. */
  readonly phase: RoomStatus;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `changeRoomPhase`. */
export type ChangeRoomPhasePayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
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

/** What `changeTenantRole` gives. */
export type ChangeTenantRolePayload = {
  /** The member, as they are now. */
  readonly member: TenantMember;
};

/** The input of `changeUserRole`. */
export type ChangeUserRoleInput = {
  /** Its new role. */
  readonly role: AssignablePlatformRole;
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
};

/** The result of `changeUserRole`. */
export type ChangeUserRolePayload = {
  /** The account after the change. */
  readonly user?: Maybe<User>;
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

/** One message in a room's chat. */
export type ChatMessage = {
  /** The interviewer's reply. Each of the candidate's messages in an AI room has one. */
  readonly aiReply?: Maybe<AiReply>;
  /** Who sent it. Null for the interviewer of an AI room. */
  readonly author?: Maybe<User>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** When it was sent. */
  readonly sentAt: Scalars['DateTime']['output'];
  /** What it says. Show it as text. */
  readonly text: Scalars['String']['output'];
};

/** A page of chat messages. */
export type ChatMessageConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ChatMessageEdge>;
  /** The chat messages on this page. */
  readonly nodes: ReadonlyArray<Maybe<ChatMessage>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of chat messages. */
export type ChatMessageEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<ChatMessage>;
};

/** The text in a room's editor. */
export type Code = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** The whole text. */
  readonly text: Scalars['String']['output'];
  /** Starts at 0, and grows by 1 with each edit. */
  readonly version: Scalars['Int']['output'];
};

/** The code at one moment of a session. */
export type CodeSnapshot = {
  /** The language that it was written in. */
  readonly language: Language;
  /** Counts from 1 in each session. */
  readonly position: Scalars['Int']['output'];
  /** When it was taken. */
  readonly takenAt: Scalars['DateTime']['output'];
  /** The whole text. */
  readonly text: Scalars['String']['output'];
};

/** A page of snapshots. */
export type CodeSnapshotConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<CodeSnapshotEdge>;
  /** The snapshots on this page. */
  readonly nodes: ReadonlyArray<CodeSnapshot>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of snapshots. */
export type CodeSnapshotEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: CodeSnapshot;
};

/** The input of `consentToRecording`. */
export type ConsentToRecordingInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `consentToRecording`. */
export type ConsentToRecordingPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** One message in a workspace's conversation. */
export type ConversationMessage = {
  /** Who wrote it, or on whose behalf it was proposed. */
  readonly author?: Maybe<User>;
  /** Its author's id. */
  readonly authorId: Scalars['ID']['output'];
  /** When it was written. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** What it says. */
  readonly text: Scalars['String']['output'];
  /** When it last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
  /** Its workspace's id. */
  readonly workspaceId: Scalars['ID']['output'];
};

/** A page of messages. */
export type ConversationMessageConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ConversationMessageEdge>;
  /** The messages on this page. */
  readonly nodes: ReadonlyArray<Maybe<ConversationMessage>>;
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

/** For `createAgentToken`. */
export type CreateAgentTokenInput = {
  /** When it stops working, at most 366 days from now. Left out, it lives for 30 days. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What it is for, in up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** What `createAgentToken` returns. */
export type CreateAgentTokenPayload = {
  /** The new token. */
  readonly agentToken: AgentToken;
  /** The client sends it as a bearer token. It is shown only here, and stored hashed. */
  readonly secret: Scalars['String']['output'];
};

/** What `createApiKey` takes. */
export type CreateApiKeyInput = {
  /** When it stops working. Left out, it never does. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  /** What it is for, in up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** What `createApiKey` gives. */
export type CreateApiKeyPayload = {
  /** The new key. */
  readonly apiKey: ApiKey;
  /** Send it as a bearer token. It is shown only here, and stored hashed. */
  readonly secret: Scalars['String']['output'];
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

/** The result of `createDashboard`. */
export type CreateDashboardPayload = {
  /** The new dashboard. */
  readonly dashboard?: Maybe<Dashboard>;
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

/** The result of `createEntityType`. */
export type CreateEntityTypePayload = {
  /** The new entity type. */
  readonly entityType?: Maybe<EntityType>;
};

/** The call to join. */
export type CreateMediaTokenInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** What a LiveKit client needs to connect. */
export type CreateMediaTokenPayload = {
  /** Within how many seconds to connect. A connection outlasts its token. */
  readonly expiresIn: Scalars['Int']['output'];
  /** What the token may publish. It may always listen. */
  readonly sources: ReadonlyArray<MediaSource>;
  /** A LiveKit access token. Its identity is the caller's id, and its room is the room's id. */
  readonly token: Scalars['String']['output'];
  /** The LiveKit server's WebSocket URL. */
  readonly url: Scalars['String']['output'];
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

/** The result of `createProblem`. */
export type CreateProblemPayload = {
  /** The new problem. */
  readonly problem?: Maybe<Problem>;
};

/** The input of `createRecord`. */
export type CreateRecordInput = {
  /** Its values, as an object by field name: up to 64 KB. */
  readonly data: Scalars['JSON']['input'];
  /** The id of its entity type. */
  readonly entityTypeId: Scalars['ID']['input'];
};

/** The result of `createRecord`. */
export type CreateRecordPayload = {
  /** The new record, with what rules have set. */
  readonly record?: Maybe<RecordObject>;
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

/** The result of `createRoom`. */
export type CreateRoomPayload = {
  /** The new room. */
  readonly room?: Maybe<Room>;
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

/** The result of `createRule`. */
export type CreateRulePayload = {
  /** The new rule. */
  readonly rule?: Maybe<Rule>;
};

/** What `createTenant` takes. */
export type CreateTenantInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** What `createTenant` gives. */
export type CreateTenantPayload = {
  /** The new tenant. */
  readonly tenant?: Maybe<Tenant>;
};

/** The input of `createWebhook`. */
export type CreateWebhookInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** An https:// or http:// URL of up to 2,000 characters, without a user name or password. */
  readonly url: Scalars['String']['input'];
};

/** The result of `createWebhook`. */
export type CreateWebhookPayload = {
  /** What the receiver verifies signatures with. It is shown only this once. */
  readonly secret: Scalars['String']['output'];
  /** The new webhook. */
  readonly webhook?: Maybe<Webhook>;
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

/** A page of widgets. A private one also needs `dashboard:view-private`. */
export type Dashboard = {
  /** Whether the people of other tenants may read it too, as long as it is public. */
  readonly allowGlobal: Scalars['Boolean']['output'];
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** What it shows. */
  readonly description?: Maybe<Scalars['String']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether all people of its tenant see it, and not just those with `dashboard:view-private`. */
  readonly isPublic: Scalars['Boolean']['output'];
  /** What the caller may do with it: its tenant's capabilities, or those that sharing gives. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** The tenant that it belongs to. Sharing does not show it. */
  readonly tenant?: Maybe<Tenant>;
  /** When it or one of its widgets was last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
  /** Its widgets, in order. */
  readonly widgets: ReadonlyArray<Widget>;
};


/** A page of widgets. A private one also needs `dashboard:view-private`. */
export type DashboardWidgetsArgs = {
  first?: Scalars['Int']['input'];
};

/** A page of dashboards. */
export type DashboardConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<DashboardEdge>;
  /** The dashboards on this page. */
  readonly nodes: ReadonlyArray<Maybe<Dashboard>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of dashboards. */
export type DashboardEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Dashboard>;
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

/** What `deactivateTenantMember` gives. */
export type DeactivateTenantMemberPayload = {
  /** The member, as they are now. */
  readonly member: TenantMember;
};

/** The proof that the caller owns the account. */
export type DeleteAccountInput = {
  /** Its password. An account from an outside identity provider has none. */
  readonly password?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `deleteAccount`. */
export type DeleteAccountPayload = {
  /** The account's id. */
  readonly userId: Scalars['ID']['output'];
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

/** The result of `deleteDashboard`. */
export type DeleteDashboardPayload = {
  /** The dashboard's id. */
  readonly dashboardId: Scalars['ID']['output'];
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

/** The result of `deleteEntityType`. */
export type DeleteEntityTypePayload = {
  /** The entity type's id. */
  readonly entityTypeId: Scalars['ID']['output'];
};

/** The input of `deleteProblem`. */
export type DeleteProblemInput = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
};

/** The result of `deleteProblem`. */
export type DeleteProblemPayload = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['output'];
};

/** The input of `deleteRecord`. */
export type DeleteRecordInput = {
  /** The record's id. */
  readonly recordId: Scalars['ID']['input'];
};

/** The result of `deleteRecord`. */
export type DeleteRecordPayload = {
  /** The record's id. */
  readonly recordId: Scalars['ID']['output'];
};

/** The input of `deleteRoom`. */
export type DeleteRoomInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `deleteRoom`. */
export type DeleteRoomPayload = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
};

/** The input of `deleteRule`. */
export type DeleteRuleInput = {
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['input'];
};

/** The result of `deleteRule`. */
export type DeleteRulePayload = {
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['output'];
};

/** The input of `deleteWebhook`. */
export type DeleteWebhookInput = {
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['input'];
};

/** The result of `deleteWebhook`. */
export type DeleteWebhookPayload = {
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['output'];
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

/** One request to a webhook. */
export type DeliveryAttempt = {
  /** For UNREACHABLE, the system's code, such as `ECONNREFUSED`. */
  readonly errorCode?: Maybe<Scalars['String']['output']>;
  /** What went wrong, if anything did. */
  readonly failure?: Maybe<DeliveryFailure>;
  /** The host and port that the webhook's URL had. */
  readonly host: Scalars['String']['output'];
  /** How long it took. */
  readonly milliseconds: Scalars['Int']['output'];
  /** The first 1,024 bytes of the answer. */
  readonly responseBody?: Maybe<Scalars['String']['output']>;
  /** The answer's HTTP status. */
  readonly responseStatus?: Maybe<Scalars['Int']['output']>;
  /** When it started. */
  readonly startedAt: Scalars['DateTime']['output'];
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

/** An account of the demo. */
export type DemoAccount = {
  /** Its part in the demo. */
  readonly description: Scalars['String']['output'];
  /** Its password. */
  readonly password: Scalars['String']['output'];
  /** What to give `login` as the identifier. */
  readonly username: Scalars['String']['output'];
};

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

/** The result of `editCode`. */
export type EditCodePayload = {
  /** The code after the edit. */
  readonly code?: Maybe<Code>;
};

/** A note, a task or any other item. One without a workspace is its author's alone. */
export type Entity = {
  /** Who created it, or on whose behalf it was proposed. */
  readonly author?: Maybe<User>;
  /** Its text. */
  readonly content: Scalars['String']['output'];
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Its further properties, as an object. */
  readonly data: Scalars['JSON']['output'];
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its title. */
  readonly title: Scalars['String']['output'];
  /** What kind of item it is, such as `note`. */
  readonly type: Scalars['String']['output'];
  /** When it last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
  /** Its workspace. */
  readonly workspace?: Maybe<Workspace>;
  /** Its workspace's id. Null for a personal one. */
  readonly workspaceId?: Maybe<Scalars['ID']['output']>;
};

/** A page of entities. */
export type EntityConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<EntityEdge>;
  /** The entities on this page. */
  readonly nodes: ReadonlyArray<Maybe<Entity>>;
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

/** One field of an entity type. */
export type EntityField = {
  /** Whether a new record must have a value for it. */
  readonly isRequired: Scalars['Boolean']['output'];
  /** Its name, and its key in a record's `data`. */
  readonly name: Scalars['String']['output'];
  /** What a SELECT field offers. Other fields have none. */
  readonly options: ReadonlyArray<Scalars['String']['output']>;
  /** What it holds. */
  readonly type: EntityFieldType;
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

/** A kind of record, such as a customer or an order, with the fields that it has. */
export type EntityType = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** What it is for. */
  readonly description?: Maybe<Scalars['String']['output']>;
  /** Its fields, in order. */
  readonly fields: ReadonlyArray<EntityField>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name, which no other entity type of the tenant has. */
  readonly name: Scalars['String']['output'];
  /** The fields that were removed. Adding a field of the same name brings its values back. */
  readonly removedFields: ReadonlyArray<EntityField>;
  /** The tenant that it belongs to. */
  readonly tenant?: Maybe<Tenant>;
  /** When it was last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** A page of entity types. */
export type EntityTypeConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<EntityTypeEdge>;
  /** The entity types on this page. */
  readonly nodes: ReadonlyArray<Maybe<EntityType>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of entity types. */
export type EntityTypeEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<EntityType>;
};

/** What one seat holder said of the other. */
export type Feedback = {
  /** Who gave it. */
  readonly author?: Maybe<User>;
  /** What the author added. Show it as text. */
  readonly comment?: Maybe<Scalars['String']['output']>;
  /** When it was given. */
  readonly givenAt: Scalars['DateTime']['output'];
  /** The marks. */
  readonly ratings: FeedbackRatings;
  /** Whom it is about. */
  readonly recipient?: Maybe<User>;
};

/** Marks from 1 (poor) to 5 (excellent). */
export type FeedbackRatings = {
  /** How clearly they explained, asked and listened. */
  readonly communication: Scalars['Int']['output'];
  /** How well they knew the subject. */
  readonly expertise: Scalars['Int']['output'];
  /** How the interview with them went as a whole. */
  readonly overall: Scalars['Int']['output'];
};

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

/** The result of `forceCloseRoom`. */
export type ForceCloseRoomPayload = {
  /** The room after the change. */
  readonly room?: Maybe<RoomSummary>;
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

/** What `giveFeedback` returns. */
export type GiveFeedbackPayload = {
  /** The caller's entry. */
  readonly feedback: Feedback;
  /** Its session. */
  readonly session?: Maybe<Session>;
};

/** What `inviteTenantMember` takes. */
export type InviteTenantMemberInput = {
  /** The address of the account that may accept. */
  readonly email: Scalars['String']['input'];
  /** ADMIN, EDITOR, ANALYST or VIEWER. */
  readonly inviteAs: TenantRole;
};

/** What `inviteTenantMember` gives. */
export type InviteTenantMemberPayload = {
  /** The invitation. */
  readonly invitation: TenantInvitation;
  /** Pass it on to the invitee. It is shown only here. */
  readonly invitationToken: Scalars['String']['output'];
};

/** The input of `joinAnyRoom`. */
export type JoinAnyRoomInput = {
  /** Whether the caller agrees to be recorded. A room that is being recorded needs it. */
  readonly consentToRecording?: InputMaybe<Scalars['Boolean']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `joinAnyRoom`. */
export type JoinAnyRoomPayload = {
  /** The room that was joined. */
  readonly room?: Maybe<Room>;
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

/** The result of `joinRoom`. */
export type JoinRoomPayload = {
  /** The room that was joined. */
  readonly room?: Maybe<Room>;
};

/** The input of `kickParticipant`. */
export type KickParticipantInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The result of `kickParticipant`. */
export type KickParticipantPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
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

/** The result of `leaveRoom`. */
export type LeaveRoomPayload = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
};

/** What `leaveTenant` takes. */
export type LeaveTenantInput = {
  /** The tenant's id, as in `Viewer.tenantId`. */
  readonly tenantId: Scalars['ID']['input'];
};

/** What `leaveTenant` gives. */
export type LeaveTenantPayload = {
  /** The id of the tenant that was left. */
  readonly tenantId: Scalars['ID']['output'];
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

/** The result of `lockEditor`. */
export type LockEditorPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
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

/** The result of `logout`. */
export type LogoutPayload = {
  /** True once the token no longer works, which includes one that never did. */
  readonly success: Scalars['Boolean']['output'];
};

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

export type Mutation = {
  /** Joins a tenant, with an invitation to the caller's email address. It works once. */
  readonly acceptTenantInvitation?: Maybe<AcceptTenantInvitationPayload>;
  /** Draws a shape on top of the others. A whiteboard holds up to 1,000. */
  readonly addShape?: Maybe<AddShapePayload>;
  /** Adds a widget at the end of a dashboard, which holds up to 20. */
  readonly addWidget?: Maybe<AddWidgetPayload>;
  /** Asks to add a member, which takes `member:create` and a role above the one that is given. */
  readonly addWorkspaceMember?: Maybe<ChangePayload>;
  /** Has a proposal applied. The caller must be able to make that change themselves. */
  readonly approveProposal?: Maybe<ChangePayload>;
  /** Gives an active participant another role. */
  readonly assignParticipantRole?: Maybe<AssignParticipantRolePayload>;
  /** Shuts an account out at once: never the caller's own, nor one of a higher role. */
  readonly banUser?: Maybe<BanUserPayload>;
  /** Bookmarks a problem for the caller alone. Doing it twice changes nothing. */
  readonly bookmarkProblem?: Maybe<BookmarkProblemPayload>;
  /** Changes the password, revokes all of the account's tokens, and signs it in again. */
  readonly changePassword?: Maybe<SignInPayload>;
  /** Changes the language in which a room's code is written. The code stays as it is. */
  readonly changeRoomLanguage?: Maybe<ChangeRoomLanguagePayload>;
  /** Moves one phase forward, or straight to FINISHED. WARMUP needs every seat filled. */
  readonly changeRoomPhase?: Maybe<ChangeRoomPhasePayload>;
  /** Gives a member another role, from their next request on. The last ADMIN keeps theirs. */
  readonly changeTenantRole?: Maybe<ChangeTenantRolePayload>;
  /** Changes a platform role: never the caller's own, nor that of an account above them. */
  readonly changeUserRole?: Maybe<ChangeUserRolePayload>;
  /** Asks to change a role, which takes `member:update` and a role above both the old and the new. */
  readonly changeWorkspaceRole?: Maybe<ChangePayload>;
  /** Agrees to be recorded in a room, until the caller withdraws that or leaves. */
  readonly consentToRecording?: Maybe<ConsentToRecordingPayload>;
  /** Issues a token with which an AI client reads workspaces as the caller, and can only propose. */
  readonly createAgentToken?: Maybe<CreateAgentTokenPayload>;
  /** Creates a key, which acts in the tenant as INTEGRATION. */
  readonly createApiKey?: Maybe<CreateApiKeyPayload>;
  /** Asks to add to the conversation, which takes `conversation_message:create`. */
  readonly createConversationMessage?: Maybe<ChangePayload>;
  /** Adds an empty dashboard to the caller's tenant. */
  readonly createDashboard?: Maybe<CreateDashboardPayload>;
  /** Asks to create an entity. In a workspace that takes `entity:create`. */
  readonly createEntity?: Maybe<ChangePayload>;
  /** Adds an entity type to the caller's tenant. */
  readonly createEntityType?: Maybe<CreateEntityTypePayload>;
  /** A short-lived token for the room's call on LiveKit. It publishes what `media:*` allows. */
  readonly createMediaToken?: Maybe<CreateMediaTokenPayload>;
  /** Adds a problem to the library. */
  readonly createProblem?: Maybe<CreateProblemPayload>;
  /** Adds a record. */
  readonly createRecord?: Maybe<CreateRecordPayload>;
  /** Creates a room. The caller hosts it, and takes its first seat. */
  readonly createRoom?: Maybe<CreateRoomPayload>;
  /** Adds a rule to an entity type. It does not fire on the records that are already there. */
  readonly createRule?: Maybe<CreateRulePayload>;
  /** Creates a tenant, with the caller as its ADMIN. An account belongs to at most one. */
  readonly createTenant?: Maybe<CreateTenantPayload>;
  /** Adds a webhook to the caller's tenant, for rules to call. */
  readonly createWebhook?: Maybe<CreateWebhookPayload>;
  /** Creates a workspace. The caller is its OWNER. */
  readonly createWorkspace?: Maybe<CreateWorkspacePayload>;
  /** Asks to add a setting, which takes `settings:create`. */
  readonly createWorkspaceSetting?: Maybe<ChangePayload>;
  /** Withholds every capability from a member, who keeps their place and role. */
  readonly deactivateTenantMember?: Maybe<DeactivateTenantMemberPayload>;
  /** Deletes the caller's account for good. What it wrote stays, under the name `[deleted]`. */
  readonly deleteAccount?: Maybe<DeleteAccountPayload>;
  /** Asks to delete a message, which takes `conversation_message:delete`. */
  readonly deleteConversationMessage?: Maybe<ChangePayload>;
  /** Deletes a dashboard and its widgets. The records stay. */
  readonly deleteDashboard?: Maybe<DeleteDashboardPayload>;
  /** Asks to delete an entity, which takes `entity:delete`. */
  readonly deleteEntity?: Maybe<ChangePayload>;
  /** Deletes an entity type that has no records, and with it the widgets that show it. */
  readonly deleteEntityType?: Maybe<DeleteEntityTypePayload>;
  /** Deletes a problem. Rooms that chose it are left without one, and keep all else. */
  readonly deleteProblem?: Maybe<DeleteProblemPayload>;
  /** Deletes a record. */
  readonly deleteRecord?: Maybe<DeleteRecordPayload>;
  /** Deletes a room, with its code and chat. */
  readonly deleteRoom?: Maybe<DeleteRoomPayload>;
  /** Deletes a rule. The deliveries that it has queued are still made. */
  readonly deleteRule?: Maybe<DeleteRulePayload>;
  /** Deletes a webhook that no rule calls. Its deliveries stay in the log. */
  readonly deleteWebhook?: Maybe<DeleteWebhookPayload>;
  /** Asks to delete a workspace with all that is in it, which takes `workspace:delete`. */
  readonly deleteWorkspace?: Maybe<ChangePayload>;
  /** Asks to delete a setting, which takes `settings:delete`. */
  readonly deleteWorkspaceSetting?: Maybe<ChangePayload>;
  /** Replaces the text in a room's editor. */
  readonly editCode?: Maybe<EditCodePayload>;
  /** Finishes any room. A finished one stays as it is. */
  readonly forceCloseRoom?: Maybe<ForceCloseRoomPayload>;
  /** Rates the other seat holder of a finished PEER room. Each answers once, and for good. */
  readonly giveFeedback?: Maybe<GiveFeedbackPayload>;
  /** Invites an email address for 7 days. It replaces an earlier invitation to that address. */
  readonly inviteTenantMember?: Maybe<InviteTenantMemberPayload>;
  /** Joins a room as an observer, without its invite code. All other rules of joining hold. */
  readonly joinAnyRoom?: Maybe<JoinAnyRoomPayload>;
  /** Joins a room by its invite code. Joining twice changes nothing. */
  readonly joinRoom?: Maybe<JoinRoomPayload>;
  /** Removes a participant for good, also one who has left. The host cannot be kicked. */
  readonly kickParticipant?: Maybe<KickParticipantPayload>;
  /** Gives up the caller's role. They may join again. A host stays host. */
  readonly leaveRoom?: Maybe<LeaveRoomPayload>;
  /** Gives up the caller's membership, also a deactivated one. The last ADMIN cannot leave. */
  readonly leaveTenant?: Maybe<LeaveTenantPayload>;
  /** Asks to end the caller's membership. Any member but the OWNER may. */
  readonly leaveWorkspace?: Maybe<ChangePayload>;
  /** Withholds `code:run` and `code:submit` from all, and `code:edit` from the candidate. */
  readonly lockEditor?: Maybe<LockEditorPayload>;
  /** Signs in with a password. Failed attempts are rate-limited. */
  readonly login?: Maybe<SignInPayload>;
  /** Revokes a refresh token, and all others from the same sign-in. */
  readonly logout?: Maybe<LogoutPayload>;
  /** Withholds `media:audio` from a participant, also after they leave and return. */
  readonly muteParticipant?: Maybe<MuteParticipantPayload>;
  /** Stops the timer during CODING. */
  readonly pauseTimer?: Maybe<PauseTimerPayload>;
  /** Ends a deactivation. */
  readonly reactivateTenantMember?: Maybe<ReactivateTenantMemberPayload>;
  /** Trades a refresh token for a new pair. Using one twice revokes all that came from it. */
  readonly refreshAccessToken?: Maybe<SignInPayload>;
  /** Creates an account with the role USER, and signs it in. A server can turn this off. */
  readonly register?: Maybe<SignInPayload>;
  /** Turns a proposal down. The caller must be able to make that change themselves. */
  readonly rejectProposal?: Maybe<ChangePayload>;
  /** Removes a shape, whoever drew it. */
  readonly removeShape?: Maybe<RemoveShapePayload>;
  /** Removes a member. What they made stays with the tenant. */
  readonly removeTenantMember?: Maybe<RemoveTenantMemberPayload>;
  /** Takes a widget off its dashboard. */
  readonly removeWidget?: Maybe<RemoveWidgetPayload>;
  /** Asks to remove a member, which takes `member:delete`. The OWNER cannot be removed. */
  readonly removeWorkspaceMember?: Maybe<ChangePayload>;
  /** Asks to rename a workspace, which takes `workspace:update`. */
  readonly renameWorkspace?: Maybe<ChangePayload>;
  /** Asks the model for a hint on the room's problem and code. Every participant can read it. */
  readonly requestHint?: Maybe<RequestHintPayload>;
  /** Mails a link that sets a new password. The answer is the same whether or not the address is known. */
  readonly requestPasswordReset?: Maybe<RequestPasswordResetPayload>;
  /** Asks the model to review the room's code. Only the caller can read the review. */
  readonly requestReview?: Maybe<RequestReviewPayload>;
  /** Sets a new password with the token of such a link, and revokes all of the account's tokens. */
  readonly resetPassword?: Maybe<ResetPasswordPayload>;
  /** Lets the timer run on during CODING. */
  readonly resumeTimer?: Maybe<ResumeTimerPayload>;
  /** Attempts a delivery again now, with the same id and body, whatever has become of it. */
  readonly retryWebhookDelivery?: Maybe<RetryWebhookDeliveryPayload>;
  /** Stops one of the caller's tokens for good. Its proposals stay, for a person to decide. */
  readonly revokeAgentToken?: Maybe<RevokeAgentTokenPayload>;
  /** Stops a key for good, from its next request on. */
  readonly revokeApiKey?: Maybe<RevokeApiKeyPayload>;
  /** Withdraws an invitation. */
  readonly revokeTenantInvitation?: Maybe<RevokeTenantInvitationPayload>;
  /** Revokes a key, and creates one of the same name in its place. */
  readonly rotateApiKey?: Maybe<RotateApiKeyPayload>;
  /** Replaces the invite code. The old one stops working. */
  readonly rotateInviteCode?: Maybe<RotateInviteCodePayload>;
  /** Replaces a webhook's secret. For a while, requests are signed with the old one as well. */
  readonly rotateWebhookSecret?: Maybe<RotateWebhookSecretPayload>;
  /** Queues a run of the room's code, as it is now. */
  readonly runCode?: Maybe<RunCodePayload>;
  /** Chooses the problem that a room works on. Its code stays as it is. */
  readonly selectProblem?: Maybe<SelectProblemPayload>;
  /** Writes to a room's chat. */
  readonly sendChatMessage?: Maybe<SendChatMessagePayload>;
  /** Asks to replace a workspace's validation rules, which takes `validation_rules:update`. */
  readonly setValidationRules?: Maybe<ChangePayload>;
  /** Starts to record code, whiteboard and chat. Every participant must have consented. */
  readonly startRecording?: Maybe<StartRecordingPayload>;
  /** Stops the running recording. */
  readonly stopRecording?: Maybe<StopRecordingPayload>;
  /** Queues a judgement of the room's code, as it is now, by its problem's examples and hidden cases. */
  readonly submitCode?: Maybe<SubmitCodePayload>;
  /** Makes an active participant the host. No role changes. */
  readonly transferRoomOwnership?: Maybe<TransferRoomOwnershipPayload>;
  /** Fires a rule on one record, if that meets its condition. */
  readonly triggerRule?: Maybe<TriggerRulePayload>;
  /** Lets a banned account sign in again. Its old tokens, seats and rooms do not come back. */
  readonly unbanUser?: Maybe<UnbanUserPayload>;
  /** Removes the caller's bookmark, if there is one. */
  readonly unbookmarkProblem?: Maybe<UnbookmarkProblemPayload>;
  /** Ends the lock. */
  readonly unlockEditor?: Maybe<UnlockEditorPayload>;
  /** Ends a mute. */
  readonly unmuteParticipant?: Maybe<UnmuteParticipantPayload>;
  /** Asks to reword a message, which takes `conversation_message:update`, or being its author and still able to write. */
  readonly updateConversationMessage?: Maybe<ChangePayload>;
  /** Changes a dashboard, and who sees it. */
  readonly updateDashboard?: Maybe<UpdateDashboardPayload>;
  /** Asks to change an entity, which takes `entity:update`. What is left out stays as it is. */
  readonly updateEntity?: Maybe<ChangePayload>;
  /** Changes an entity type. No stored value is lost or rewritten, whatever the change. */
  readonly updateEntityType?: Maybe<UpdateEntityTypePayload>;
  /** Changes the platform's settings. What is left out stays as it is. */
  readonly updatePlatformSettings?: Maybe<UpdatePlatformSettingsPayload>;
  /** Edits a problem. What is left out stays as it is, and a list that is sent replaces the old one. */
  readonly updateProblem?: Maybe<UpdateProblemPayload>;
  /** Edits the caller's own profile. */
  readonly updateProfile?: Maybe<UpdateProfilePayload>;
  /** Changes some of a record's values. */
  readonly updateRecord?: Maybe<UpdateRecordPayload>;
  /** Changes a room's settings. What is left out stays as it is. */
  readonly updateRoomSettings?: Maybe<UpdateRoomSettingsPayload>;
  /** Changes a rule. */
  readonly updateRule?: Maybe<UpdateRulePayload>;
  /** Changes a shape, whoever drew it. What is left out stays as it is. */
  readonly updateShape?: Maybe<UpdateShapePayload>;
  /** Changes a webhook, also for the deliveries that are still pending. */
  readonly updateWebhook?: Maybe<UpdateWebhookPayload>;
  /** Changes a widget, or moves it. */
  readonly updateWidget?: Maybe<UpdateWidgetPayload>;
  /** Asks to replace a setting's value, which takes `settings:update`. */
  readonly updateWorkspaceSetting?: Maybe<ChangePayload>;
  /** Takes the caller's consent back. A running recording stops, and is kept. */
  readonly withdrawRecordingConsent?: Maybe<WithdrawRecordingConsentPayload>;
};


export type MutationAcceptTenantInvitationArgs = {
  input: AcceptTenantInvitationInput;
};


export type MutationAddShapeArgs = {
  input: AddShapeInput;
};


export type MutationAddWidgetArgs = {
  input: AddWidgetInput;
};


export type MutationAddWorkspaceMemberArgs = {
  input: AddWorkspaceMemberInput;
};


export type MutationApproveProposalArgs = {
  input: ApproveProposalInput;
};


export type MutationAssignParticipantRoleArgs = {
  input: AssignParticipantRoleInput;
};


export type MutationBanUserArgs = {
  input: BanUserInput;
};


export type MutationBookmarkProblemArgs = {
  input: BookmarkProblemInput;
};


export type MutationChangePasswordArgs = {
  input: ChangePasswordInput;
};


export type MutationChangeRoomLanguageArgs = {
  input: ChangeRoomLanguageInput;
};


export type MutationChangeRoomPhaseArgs = {
  input: ChangeRoomPhaseInput;
};


export type MutationChangeTenantRoleArgs = {
  input: ChangeTenantRoleInput;
};


export type MutationChangeUserRoleArgs = {
  input: ChangeUserRoleInput;
};


export type MutationChangeWorkspaceRoleArgs = {
  input: ChangeWorkspaceRoleInput;
};


export type MutationConsentToRecordingArgs = {
  input: ConsentToRecordingInput;
};


export type MutationCreateAgentTokenArgs = {
  input: CreateAgentTokenInput;
};


export type MutationCreateApiKeyArgs = {
  input: CreateApiKeyInput;
};


export type MutationCreateConversationMessageArgs = {
  input: CreateConversationMessageInput;
};


export type MutationCreateDashboardArgs = {
  input: CreateDashboardInput;
};


export type MutationCreateEntityArgs = {
  input: CreateEntityInput;
};


export type MutationCreateEntityTypeArgs = {
  input: CreateEntityTypeInput;
};


export type MutationCreateMediaTokenArgs = {
  input: CreateMediaTokenInput;
};


export type MutationCreateProblemArgs = {
  input: CreateProblemInput;
};


export type MutationCreateRecordArgs = {
  input: CreateRecordInput;
};


export type MutationCreateRoomArgs = {
  input: CreateRoomInput;
};


export type MutationCreateRuleArgs = {
  input: CreateRuleInput;
};


export type MutationCreateTenantArgs = {
  input: CreateTenantInput;
};


export type MutationCreateWebhookArgs = {
  input: CreateWebhookInput;
};


export type MutationCreateWorkspaceArgs = {
  input: CreateWorkspaceInput;
};


export type MutationCreateWorkspaceSettingArgs = {
  input: CreateWorkspaceSettingInput;
};


export type MutationDeactivateTenantMemberArgs = {
  input: DeactivateTenantMemberInput;
};


export type MutationDeleteAccountArgs = {
  input: DeleteAccountInput;
};


export type MutationDeleteConversationMessageArgs = {
  input: DeleteConversationMessageInput;
};


export type MutationDeleteDashboardArgs = {
  input: DeleteDashboardInput;
};


export type MutationDeleteEntityArgs = {
  input: DeleteEntityInput;
};


export type MutationDeleteEntityTypeArgs = {
  input: DeleteEntityTypeInput;
};


export type MutationDeleteProblemArgs = {
  input: DeleteProblemInput;
};


export type MutationDeleteRecordArgs = {
  input: DeleteRecordInput;
};


export type MutationDeleteRoomArgs = {
  input: DeleteRoomInput;
};


export type MutationDeleteRuleArgs = {
  input: DeleteRuleInput;
};


export type MutationDeleteWebhookArgs = {
  input: DeleteWebhookInput;
};


export type MutationDeleteWorkspaceArgs = {
  input: DeleteWorkspaceInput;
};


export type MutationDeleteWorkspaceSettingArgs = {
  input: DeleteWorkspaceSettingInput;
};


export type MutationEditCodeArgs = {
  input: EditCodeInput;
};


export type MutationForceCloseRoomArgs = {
  input: ForceCloseRoomInput;
};


export type MutationGiveFeedbackArgs = {
  input: GiveFeedbackInput;
};


export type MutationInviteTenantMemberArgs = {
  input: InviteTenantMemberInput;
};


export type MutationJoinAnyRoomArgs = {
  input: JoinAnyRoomInput;
};


export type MutationJoinRoomArgs = {
  input: JoinRoomInput;
};


export type MutationKickParticipantArgs = {
  input: KickParticipantInput;
};


export type MutationLeaveRoomArgs = {
  input: LeaveRoomInput;
};


export type MutationLeaveTenantArgs = {
  input: LeaveTenantInput;
};


export type MutationLeaveWorkspaceArgs = {
  input: LeaveWorkspaceInput;
};


export type MutationLockEditorArgs = {
  input: LockEditorInput;
};


export type MutationLoginArgs = {
  input: LoginInput;
};


export type MutationLogoutArgs = {
  input: LogoutInput;
};


export type MutationMuteParticipantArgs = {
  input: MuteParticipantInput;
};


export type MutationPauseTimerArgs = {
  input: PauseTimerInput;
};


export type MutationReactivateTenantMemberArgs = {
  input: ReactivateTenantMemberInput;
};


export type MutationRefreshAccessTokenArgs = {
  input: RefreshAccessTokenInput;
};


export type MutationRegisterArgs = {
  input: RegisterInput;
};


export type MutationRejectProposalArgs = {
  input: RejectProposalInput;
};


export type MutationRemoveShapeArgs = {
  input: RemoveShapeInput;
};


export type MutationRemoveTenantMemberArgs = {
  input: RemoveTenantMemberInput;
};


export type MutationRemoveWidgetArgs = {
  input: RemoveWidgetInput;
};


export type MutationRemoveWorkspaceMemberArgs = {
  input: RemoveWorkspaceMemberInput;
};


export type MutationRenameWorkspaceArgs = {
  input: RenameWorkspaceInput;
};


export type MutationRequestHintArgs = {
  input: RequestHintInput;
};


export type MutationRequestPasswordResetArgs = {
  input: RequestPasswordResetInput;
};


export type MutationRequestReviewArgs = {
  input: RequestReviewInput;
};


export type MutationResetPasswordArgs = {
  input: ResetPasswordInput;
};


export type MutationResumeTimerArgs = {
  input: ResumeTimerInput;
};


export type MutationRetryWebhookDeliveryArgs = {
  input: RetryWebhookDeliveryInput;
};


export type MutationRevokeAgentTokenArgs = {
  input: RevokeAgentTokenInput;
};


export type MutationRevokeApiKeyArgs = {
  input: RevokeApiKeyInput;
};


export type MutationRevokeTenantInvitationArgs = {
  input: RevokeTenantInvitationInput;
};


export type MutationRotateApiKeyArgs = {
  input: RotateApiKeyInput;
};


export type MutationRotateInviteCodeArgs = {
  input: RotateInviteCodeInput;
};


export type MutationRotateWebhookSecretArgs = {
  input: RotateWebhookSecretInput;
};


export type MutationRunCodeArgs = {
  input: RunCodeInput;
};


export type MutationSelectProblemArgs = {
  input: SelectProblemInput;
};


export type MutationSendChatMessageArgs = {
  input: SendChatMessageInput;
};


export type MutationSetValidationRulesArgs = {
  input: SetValidationRulesInput;
};


export type MutationStartRecordingArgs = {
  input: StartRecordingInput;
};


export type MutationStopRecordingArgs = {
  input: StopRecordingInput;
};


export type MutationSubmitCodeArgs = {
  input: SubmitCodeInput;
};


export type MutationTransferRoomOwnershipArgs = {
  input: TransferRoomOwnershipInput;
};


export type MutationTriggerRuleArgs = {
  input: TriggerRuleInput;
};


export type MutationUnbanUserArgs = {
  input: UnbanUserInput;
};


export type MutationUnbookmarkProblemArgs = {
  input: UnbookmarkProblemInput;
};


export type MutationUnlockEditorArgs = {
  input: UnlockEditorInput;
};


export type MutationUnmuteParticipantArgs = {
  input: UnmuteParticipantInput;
};


export type MutationUpdateConversationMessageArgs = {
  input: UpdateConversationMessageInput;
};


export type MutationUpdateDashboardArgs = {
  input: UpdateDashboardInput;
};


export type MutationUpdateEntityArgs = {
  input: UpdateEntityInput;
};


export type MutationUpdateEntityTypeArgs = {
  input: UpdateEntityTypeInput;
};


export type MutationUpdatePlatformSettingsArgs = {
  input: UpdatePlatformSettingsInput;
};


export type MutationUpdateProblemArgs = {
  input: UpdateProblemInput;
};


export type MutationUpdateProfileArgs = {
  input: UpdateProfileInput;
};


export type MutationUpdateRecordArgs = {
  input: UpdateRecordInput;
};


export type MutationUpdateRoomSettingsArgs = {
  input: UpdateRoomSettingsInput;
};


export type MutationUpdateRuleArgs = {
  input: UpdateRuleInput;
};


export type MutationUpdateShapeArgs = {
  input: UpdateShapeInput;
};


export type MutationUpdateWebhookArgs = {
  input: UpdateWebhookInput;
};


export type MutationUpdateWidgetArgs = {
  input: UpdateWidgetInput;
};


export type MutationUpdateWorkspaceSettingArgs = {
  input: UpdateWorkspaceSettingInput;
};


export type MutationWithdrawRecordingConsentArgs = {
  input: WithdrawRecordingConsentInput;
};

/** The input of `muteParticipant`. */
export type MuteParticipantInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The result of `muteParticipant`. */
export type MuteParticipantPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** Where a page stands in its list. */
export type PageInfo = {
  /** The last item's cursor. Pass it as `after` to get the next page. */
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  /** Whether more items follow. */
  readonly hasNextPage: Scalars['Boolean']['output'];
  /** Whether this page was asked for with `after`. */
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  /** The first item's cursor. */
  readonly startCursor?: Maybe<Scalars['String']['output']>;
};

/** Someone who is taking part in a room. */
export type Participant = {
  /** Whether they agree to be recorded. */
  readonly hasConsentedToRecording: Scalars['Boolean']['output'];
  /** Whether they are muted. */
  readonly isMuted: Scalars['Boolean']['output'];
  /** When they first joined. */
  readonly joinedAt: Scalars['DateTime']['output'];
  /** Their role. */
  readonly role: RoomRole;
  /** Their account. */
  readonly user?: Maybe<User>;
};

/** A page of participants. */
export type ParticipantConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ParticipantEdge>;
  /** The participants on this page. */
  readonly nodes: ReadonlyArray<Participant>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of participants. */
export type ParticipantEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: Participant;
};

/** The input of `pauseTimer`. */
export type PauseTimerInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `pauseTimer`. */
export type PauseTimerPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The platform in numbers. */
export type PlatformOverview = {
  /** The accounts. */
  readonly accounts: AccountTotals;
  /** The rooms. */
  readonly rooms: RoomTotals;
  /** From when the recent numbers count. */
  readonly since: Scalars['DateTime']['output'];
  /** The recent events of the audit trail. */
  readonly verdicts: VerdictTotals;
};

/** An account's role on the platform. It gives nothing inside a room. */
export type PlatformRole =
  /** Manages accounts, problems and any room. */
  | 'ADMIN'
  /** All that ADMIN holds. Only the command line gives it. */
  | 'SUPERADMIN'
  /** What registration gives. */
  | 'USER';

/** The settings that hold on every replica. */
export type PlatformSettings = {
  /** Whether `register` is refused, by this setting or by the server's usher.yml. */
  readonly isRegistrationClosed: Scalars['Boolean']['output'];
  /** How many unfinished rooms one account may host. Null for any number. */
  readonly roomQuota?: Maybe<Scalars['Int']['output']>;
};

/** A programming task. A solution reads standard input and writes standard output. */
export type Problem = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** What to do, and the form of input and output. Show it as text. */
  readonly description: Scalars['String']['output'];
  /** How hard it is. */
  readonly difficulty: Difficulty;
  /** The cases that everyone may see. */
  readonly examples: ReadonlyArray<ProblemExample>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether the caller has bookmarked it. */
  readonly isBookmarked: Scalars['Boolean']['output'];
  /** Its topics, in lower case. */
  readonly tags: ReadonlyArray<Scalars['String']['output']>;
  /** How many hidden cases there are. */
  readonly testCaseCount: Scalars['Int']['output'];
  /** The hidden cases that submissions are judged by, in order. */
  readonly testCases?: Maybe<ReadonlyArray<TestCase>>;
  /** Its title. */
  readonly title: Scalars['String']['output'];
  /** When it was last edited. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** What a candidate did on one problem. */
export type ProblemAttempt = {
  /** How many hints they got before the end. */
  readonly hintCount: Scalars['Int']['output'];
  /** How many test cases their best submission passed. Null without one. */
  readonly passed?: Maybe<Scalars['Int']['output']>;
  /** The problem. */
  readonly problem: SessionProblem;
  /** How often they ran code. */
  readonly runCount: Scalars['Int']['output'];
  /** The timer's seconds with this problem chosen, up to the first submission that passed them all. */
  readonly secondsToSolve?: Maybe<Scalars['Int']['output']>;
  /** How many of their submissions were judged. */
  readonly submissionCount: Scalars['Int']['output'];
  /** How many test cases that submission was judged on. */
  readonly total?: Maybe<Scalars['Int']['output']>;
};

/** A page of problems. */
export type ProblemConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ProblemEdge>;
  /** The problems on this page. */
  readonly nodes: ReadonlyArray<Maybe<Problem>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of problems. */
export type ProblemEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Problem>;
};

/** A case that illustrates a problem. */
export type ProblemExample = {
  /** The standard output of a right solution. */
  readonly expectedOutput: Scalars['String']['output'];
  /** Why that is the answer. */
  readonly explanation?: Maybe<Scalars['String']['output']>;
  /** The standard input. */
  readonly input: Scalars['String']['output'];
};

/** A case that everyone may see. */
export type ProblemExampleInput = {
  /** The standard output of a right solution: up to 2 KB. */
  readonly expectedOutput: Scalars['String']['input'];
  /** Why that is the answer: up to 1,000 characters. */
  readonly explanation?: InputMaybe<Scalars['String']['input']>;
  /** The standard input: up to 2 KB. */
  readonly input: Scalars['String']['input'];
};

/** A tag that is in use. */
export type ProblemTag = {
  /** The tag. */
  readonly name: Scalars['String']['output'];
  /** How many problems have it. */
  readonly problemCount: Scalars['Int']['output'];
};

export type Query = {
  /** Why a cell of `accessMatrix` says what it does, guard by guard. */
  readonly accessExplanation?: Maybe<AccessExplanation>;
  /** Fields against roles: a table for the platform, then one for each scope. */
  readonly accessMatrix?: Maybe<ReadonlyArray<AccessTable>>;
  /** Which fields of an operation you would be refused, and why. Nothing is run or recorded. */
  readonly accessPreview?: Maybe<AccessPreview>;
  /** The caller's agent tokens, expired and revoked ones included, newest first. */
  readonly agentTokens?: Maybe<AgentTokenConnection>;
  /** One hint, review or reply. */
  readonly aiAnswer?: Maybe<AiAnswer>;
  /** Everyone's reports, newest first. */
  readonly allReports?: Maybe<ReportConnection>;
  /** Every room on the platform, newest first. */
  readonly allRooms?: Maybe<RoomSummaryConnection>;
  /** Everyone's sessions, newest first. */
  readonly allSessions?: Maybe<SessionConnection>;
  /** The tenant's API keys, expired and revoked ones included, newest first. */
  readonly apiKeys?: Maybe<ApiKeyConnection>;
  /** The platform's audit trail, newest first. */
  readonly auditEvents?: Maybe<AuditEventConnection>;
  /** One request. It shows to whoever made it, to those who may approve it, and to holders of `request:read`. */
  readonly changeRequest?: Maybe<ChangeRequest>;
  /** The requests that the caller may see, newest first. */
  readonly changeRequests?: Maybe<ChangeRequestConnection>;
  /** One dashboard of the caller's tenant, or one that is shared with all tenants. */
  readonly dashboard?: Maybe<Dashboard>;
  /** The dashboards of the caller's tenant that the caller may see, newest first. */
  readonly dashboards?: Maybe<DashboardConnection>;
  /** Accounts that anyone may sign in to. Empty unless the server runs as a demo. */
  readonly demoAccounts: ReadonlyArray<DemoAccount>;
  /** The built-in areas that this server has switched on, such as `rooms`. */
  readonly enabledAreas: ReadonlyArray<Scalars['String']['output']>;
  /** One entity, in a workspace or personal. Null until it has been created, and once it has been deleted. */
  readonly entity?: Maybe<Entity>;
  /** One entity type. */
  readonly entityType?: Maybe<EntityType>;
  /** The entity types of the caller's tenant, oldest first. */
  readonly entityTypes?: Maybe<EntityTypeConnection>;
  /** A session's report as a file. */
  readonly exportReport?: Maybe<ReportFile>;
  /** Every decision about a subject, oldest first, also once the subject is gone. */
  readonly permissionHistory?: Maybe<AuditEventConnection>;
  /** The caller's entities that are in no workspace, newest first. */
  readonly personalEntities?: Maybe<EntityConnection>;
  /** The platform in numbers. */
  readonly platformOverview?: Maybe<PlatformOverview>;
  /** The settings that hold on every replica. */
  readonly platformSettings?: Maybe<PlatformSettings>;
  /** One problem, or null if there is none with that id. */
  readonly problem?: Maybe<Problem>;
  /** The tags in use, the most common first. */
  readonly problemTags?: Maybe<ReadonlyArray<ProblemTag>>;
  /** The problems that pass every filter given, newest first. */
  readonly problems?: Maybe<ProblemConnection>;
  /** The proposals that wait for a person and that the caller may see, newest first. */
  readonly proposals?: Maybe<ChangeRequestConnection>;
  /** One record. */
  readonly record?: Maybe<RecordObject>;
  /** One recording of a room. Null if that room has none with this id. */
  readonly recording?: Maybe<Recording>;
  /** The records of one entity type. */
  readonly records?: Maybe<RecordConnection>;
  /** A session's report. Null while the session runs. */
  readonly report?: Maybe<Report>;
  /** The reports on the caller as a candidate, newest first. */
  readonly reports?: Maybe<ReportConnection>;
  /** One room. An unknown id is refused just like a foreign one. */
  readonly room?: Maybe<Room>;
  /** What an invite code leads to. Wrong codes are rate-limited. */
  readonly roomPreview?: Maybe<RoomPreview>;
  /** The rooms that the caller takes part in or hosts, newest first. */
  readonly rooms?: Maybe<RoomConnection>;
  /** One rule. */
  readonly rule?: Maybe<Rule>;
  /** The rules of the caller's tenant, newest first. */
  readonly rules?: Maybe<RuleConnection>;
  /** One run. Null if this room has none with that id. */
  readonly run?: Maybe<Run>;
  /** One session. An unknown id is refused just like a foreign one. */
  readonly session?: Maybe<Session>;
  /** The sessions that the caller took part in and was not kicked from, newest first. */
  readonly sessions?: Maybe<SessionConnection>;
  /** One submission. Null if this room has none with that id. */
  readonly submission?: Maybe<Submission>;
  /** The tenant that the caller acts in: their own, or the one that a SUPERADMIN names in `x-tenant-id`. */
  readonly tenant?: Maybe<Tenant>;
  /** What the tenant's members and keys did or were refused, newest first. */
  readonly tenantAuditEvents?: Maybe<AuditEventConnection>;
  /** The invitations that are waiting to be accepted, newest first. */
  readonly tenantInvitations?: Maybe<TenantInvitationConnection>;
  /** The tenant's members, deactivated ones included, newest first. */
  readonly tenantMembers?: Maybe<TenantMemberConnection>;
  /** An account's public profile, or null if there is no such account. */
  readonly user?: Maybe<User>;
  /** The platform's accounts, newest first. */
  readonly users?: Maybe<UserConnection>;
  /** Whether a key works in the caller's tenant. One of another tenant is as invalid as an unknown one. */
  readonly verifyApiKey?: Maybe<ApiKeyVerification>;
  /** The signed-in account. */
  readonly viewer?: Maybe<Viewer>;
  /** One webhook. */
  readonly webhook?: Maybe<Webhook>;
  /** The delivery log of the caller's tenant, newest first. */
  readonly webhookDeliveries?: Maybe<WebhookDeliveryConnection>;
  /** One entry of the delivery log. */
  readonly webhookDelivery?: Maybe<WebhookDelivery>;
  /** The webhooks of the caller's tenant, newest first. */
  readonly webhooks?: Maybe<WebhookConnection>;
  /** One workspace. An unknown id is refused just like a foreign one. */
  readonly workspace?: Maybe<Workspace>;
  /** The workspaces that the caller is a member of, newest first. */
  readonly workspaces?: Maybe<WorkspaceConnection>;
};


export type QueryAccessExplanationArgs = {
  column: Scalars['String']['input'];
  row: Scalars['String']['input'];
  scope: Scalars['String']['input'];
};


export type QueryAccessPreviewArgs = {
  operationName?: InputMaybe<Scalars['String']['input']>;
  query: Scalars['String']['input'];
  variables?: InputMaybe<Scalars['JSON']['input']>;
};


export type QueryAgentTokensArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryAiAnswerArgs = {
  id: Scalars['ID']['input'];
};


export type QueryAllReportsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryAllRoomsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<RoomFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryAllSessionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryApiKeysArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryAuditEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<AuditEventFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryChangeRequestArgs = {
  id: Scalars['ID']['input'];
};


export type QueryChangeRequestsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<ChangeStatus>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryDashboardArgs = {
  id: Scalars['ID']['input'];
};


export type QueryDashboardsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  fromOtherTenants?: Scalars['Boolean']['input'];
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryEntityArgs = {
  id: Scalars['ID']['input'];
};


export type QueryEntityTypeArgs = {
  id: Scalars['ID']['input'];
};


export type QueryEntityTypesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryExportReportArgs = {
  format: ReportFormat;
  sessionId: Scalars['ID']['input'];
};


export type QueryPermissionHistoryArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  subjectId: Scalars['ID']['input'];
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
  writesOnly?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryPersonalEntitiesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPlatformOverviewArgs = {
  since?: InputMaybe<Scalars['DateTime']['input']>;
};


export type QueryProblemArgs = {
  id: Scalars['ID']['input'];
};


export type QueryProblemTagsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryProblemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  bookmarked?: InputMaybe<Scalars['Boolean']['input']>;
  difficulty?: InputMaybe<Difficulty>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  tag?: InputMaybe<Scalars['String']['input']>;
};


export type QueryProposalsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryRecordArgs = {
  id: Scalars['ID']['input'];
};


export type QueryRecordingArgs = {
  id: Scalars['ID']['input'];
  roomId: Scalars['ID']['input'];
};


export type QueryRecordsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  entityTypeId: Scalars['ID']['input'];
  filter?: InputMaybe<RecordFilterInput>;
  first?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<RecordOrderInput>;
};


export type QueryReportArgs = {
  sessionId: Scalars['ID']['input'];
};


export type QueryReportsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryRoomArgs = {
  id: Scalars['ID']['input'];
};


export type QueryRoomPreviewArgs = {
  inviteCode: Scalars['String']['input'];
};


export type QueryRoomsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryRuleArgs = {
  id: Scalars['ID']['input'];
};


export type QueryRulesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryRunArgs = {
  id: Scalars['ID']['input'];
  roomId: Scalars['ID']['input'];
};


export type QuerySessionArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySessionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QuerySubmissionArgs = {
  id: Scalars['ID']['input'];
  roomId: Scalars['ID']['input'];
};


export type QueryTenantAuditEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<AuditEventFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryTenantInvitationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryTenantMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryUserArgs = {
  id: Scalars['ID']['input'];
};


export type QueryUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<UserFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryVerifyApiKeyArgs = {
  secret?: InputMaybe<Scalars['String']['input']>;
};


export type QueryWebhookArgs = {
  id: Scalars['ID']['input'];
};


export type QueryWebhookDeliveriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<DeliveryStatus>;
  webhookId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryWebhookDeliveryArgs = {
  id: Scalars['ID']['input'];
};


export type QueryWebhooksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryWorkspaceArgs = {
  id: Scalars['ID']['input'];
};


export type QueryWorkspacesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** What `reactivateTenantMember` takes. */
export type ReactivateTenantMemberInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** What `reactivateTenantMember` gives. */
export type ReactivateTenantMemberPayload = {
  /** The member, as they are now. */
  readonly member: TenantMember;
};

/** One item of a tenant's data. */
export type RecordObject = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Its values, as an object by field name. An empty field is left out. */
  readonly data: Scalars['JSON']['output'];
  /** Its entity type. */
  readonly entityType?: Maybe<EntityType>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The fields whose value, or lack of one, would be refused since the entity type changed. */
  readonly outdatedFields: ReadonlyArray<Scalars['String']['output']>;
  /** What it holds for fields that were removed. */
  readonly removedValues: ReadonlyArray<RemovedValue>;
  /** When it was last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** A test of one field. */
export type RecordCondition = {
  /** The field's name. */
  readonly field: Scalars['String']['output'];
  /** Whether it no longer fits its field, which was removed or retyped. Then no record passes it. */
  readonly isOutdated: Scalars['Boolean']['output'];
  /** How it is tested. */
  readonly operator: RecordOperator;
  /** What it is compared with. */
  readonly value?: Maybe<Scalars['JSON']['output']>;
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

/** A page of records. */
export type RecordConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RecordEdge>;
  /** The records on this page. */
  readonly nodes: ReadonlyArray<Maybe<RecordObject>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of records. */
export type RecordEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<RecordObject>;
};

/** A stored filter, with its fields under the names that they have now. */
export type RecordFilter = {
  /** Conditions that must all hold. */
  readonly all?: Maybe<ReadonlyArray<RecordCondition>>;
  /** Conditions of which one must hold. */
  readonly any?: Maybe<ReadonlyArray<RecordCondition>>;
  /** Text that some TEXT or SELECT field must contain. */
  readonly search?: Maybe<Scalars['String']['output']>;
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

/** What a step of a replay changes. */
export type RecordedChange = RecordedCodeEdit | RecordedMessage | RecordedShapeChange;

/** Replaces one stretch of the code. It counts UTF-16 code units, as JavaScript's strings do. */
export type RecordedCodeEdit = {
  /** The length of the stretch. */
  readonly deleteCount: Scalars['Int']['output'];
  /** What takes its place. */
  readonly insert: Scalars['String']['output'];
  /** Where the stretch starts, from 0. */
  readonly offset: Scalars['Int']['output'];
};

/** Adds a message to the chat. */
export type RecordedMessage = {
  /** Who sent it. Null for the interviewer of an AI room. */
  readonly author?: Maybe<User>;
  /** The chat message's id. */
  readonly messageId: Scalars['ID']['output'];
  /** When it was sent. */
  readonly sentAt: Scalars['DateTime']['output'];
  /** What it says. Show it as text. */
  readonly text: Scalars['String']['output'];
};

/** Adds, replaces or removes a shape. */
export type RecordedShapeChange = {
  /** The whole shape after the change. Null if it was removed. */
  readonly shape?: Maybe<Shape>;
  /** The shape's id. */
  readonly shapeId: Scalars['ID']['output'];
};

/** What happened to a room's code, whiteboard and chat over a stretch of time. */
export type Recording = {
  /** Applied in this order to an empty room, they lead to the state at the recording's end. */
  readonly events: RecordingEventConnection;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** When it started. */
  readonly startedAt: Scalars['DateTime']['output'];
  /** Who started it. */
  readonly startedBy?: Maybe<User>;
  /** Why it stopped. Null while it runs. */
  readonly stopReason?: Maybe<RecordingStopReason>;
  /** When it stopped. Null while it runs. */
  readonly stoppedAt?: Maybe<Scalars['DateTime']['output']>;
};


/** What happened to a room's code, whiteboard and chat over a stretch of time. */
export type RecordingEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of recordings. */
export type RecordingConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RecordingEdge>;
  /** The recordings on this page. */
  readonly nodes: ReadonlyArray<Maybe<Recording>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of recordings. */
export type RecordingEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Recording>;
};

/** One step of a replay. */
export type RecordingEvent = {
  /** Who made the change. Null for what was there at the start, and for the AI interviewer. */
  readonly author?: Maybe<User>;
  /** What changed. */
  readonly change: RecordedChange;
  /** The time since the recording's start, to the millisecond. */
  readonly elapsedSeconds: Scalars['Float']['output'];
  /** Whether it sets up what was there at the start. Those come first, at 0 seconds. */
  readonly isInitial: Scalars['Boolean']['output'];
  /** Counts from 1 in each recording. */
  readonly position: Scalars['Int']['output'];
};

/** A page of a recording's events. */
export type RecordingEventConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RecordingEventEdge>;
  /** The events on this page. */
  readonly nodes: ReadonlyArray<RecordingEvent>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of a recording's events. */
export type RecordingEventEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: RecordingEvent;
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

/** The result of `removeShape`. */
export type RemoveShapePayload = {
  /** The shape's id. */
  readonly shapeId: Scalars['ID']['output'];
  /** The whiteboard's version after the removal. */
  readonly version: Scalars['Int']['output'];
};

/** What `removeTenantMember` takes. */
export type RemoveTenantMemberInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** What `removeTenantMember` gives. */
export type RemoveTenantMemberPayload = {
  /** The account id of who was removed. */
  readonly userId: Scalars['ID']['output'];
};

/** The input of `removeWidget`. */
export type RemoveWidgetInput = {
  /** The widget's id. */
  readonly widgetId: Scalars['ID']['input'];
};

/** The result of `removeWidget`. */
export type RemoveWidgetPayload = {
  /** The widget's id. */
  readonly widgetId: Scalars['ID']['output'];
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

/** A value whose field was removed. */
export type RemovedValue = {
  /** The field's last name. */
  readonly field: Scalars['String']['output'];
  /** The value. */
  readonly value: Scalars['JSON']['output'];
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

/** How a session's candidate did. Only their own runs, submissions and hints count. */
export type Report = {
  /** Whom it is about. Null if the seat was empty at the end. */
  readonly candidate?: Maybe<User>;
  /** The interviewer's entry. Null until both seat holders have answered. */
  readonly feedback?: Maybe<Feedback>;
  /** How many hints they got before the end. */
  readonly hintCount: Scalars['Int']['output'];
  /** The problems that the candidate worked on, and the one that was chosen last. */
  readonly problems: ReadonlyArray<ProblemAttempt>;
  /** How often the candidate ran code. */
  readonly runCount: Scalars['Int']['output'];
  /** The result. */
  readonly scores: ReportScores;
  /** The session. */
  readonly session?: Maybe<Session>;
  /** The session's id. */
  readonly sessionId: Scalars['ID']['output'];
  /** How many of their submissions were judged. */
  readonly submissionCount: Scalars['Int']['output'];
};

/** A page of reports. */
export type ReportConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ReportEdge>;
  /** The reports on this page. */
  readonly nodes: ReadonlyArray<Maybe<Report>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of reports. */
export type ReportEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Report>;
};

/** An exported report. */
export type ReportFile = {
  /** Its text. Save it as UTF-8. */
  readonly content: Scalars['String']['output'];
  /** Its media type. */
  readonly contentType: Scalars['String']['output'];
  /** A name to save it under. */
  readonly filename: Scalars['String']['output'];
};

/** The kinds of file that a report is exported as. */
export type ReportFormat =
  /** A header and one row, for a spreadsheet. */
  | 'CSV'
  /** The whole report. */
  | 'JSON';

/** Whole numbers from 0 to 100. A part with nothing to go by is null. */
export type ReportScores = {
  /** The share of test cases that the best submission passed. Weight 50. */
  readonly correctness?: Maybe<Scalars['Int']['output']>;
  /** The interviewer's marks, once both seat holders have answered. Weight 25. */
  readonly feedback?: Maybe<Scalars['Int']['output']>;
  /** Correctness, less a fifth of it for each hint. Weight 10. */
  readonly independence?: Maybe<Scalars['Int']['output']>;
  /** The weighted mean of the parts that are not null. */
  readonly overall?: Maybe<Scalars['Int']['output']>;
  /** 100 for a full solution within 15 minutes, falling evenly to 0 at 60. Weight 15. */
  readonly speed?: Maybe<Scalars['Int']['output']>;
};

/** The input of `requestHint`. */
export type RequestHintInput = {
  /** Where the caller is stuck: up to 1,000 characters. */
  readonly question?: InputMaybe<Scalars['String']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `requestHint`. */
export type RequestHintPayload = {
  /** The hint, still PENDING. */
  readonly hint?: Maybe<AiHint>;
};

/** Whose password is forgotten. */
export type RequestPasswordResetInput = {
  /** The account's email address, in any letter case. */
  readonly email: Scalars['String']['input'];
};

/** The result of `requestPasswordReset`. */
export type RequestPasswordResetPayload = {
  /** True once the request is queued. It does not say that a mail will be sent. */
  readonly success: Scalars['Boolean']['output'];
};

/** The input of `requestReview`. */
export type RequestReviewInput = {
  /** What to look at most closely: up to 1,000 characters. */
  readonly question?: InputMaybe<Scalars['String']['input']>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `requestReview`. */
export type RequestReviewPayload = {
  /** The review, still PENDING. */
  readonly review?: Maybe<AiReview>;
};

/** A link's token, and the password to set. */
export type ResetPasswordInput = {
  /** 8 to 256 characters. */
  readonly newPassword: Scalars['String']['input'];
  /** What follows `token=` in the link. It works once. */
  readonly token: Scalars['String']['input'];
};

/** The result of `resetPassword`. */
export type ResetPasswordPayload = {
  /** True once the new password works in `login`. */
  readonly success: Scalars['Boolean']['output'];
};

/** The input of `resumeTimer`. */
export type ResumeTimerInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `resumeTimer`. */
export type ResumeTimerPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The input of `retryWebhookDelivery`. */
export type RetryWebhookDeliveryInput = {
  /** The delivery's id. */
  readonly deliveryId: Scalars['ID']['input'];
};

/** The result of `retryWebhookDelivery`. */
export type RetryWebhookDeliveryPayload = {
  /** The delivery, pending again. */
  readonly delivery?: Maybe<WebhookDelivery>;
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

/** What `revokeApiKey` takes. */
export type RevokeApiKeyInput = {
  /** The key's id. */
  readonly apiKeyId: Scalars['ID']['input'];
};

/** What `revokeApiKey` gives. */
export type RevokeApiKeyPayload = {
  /** The revoked key. */
  readonly apiKey: ApiKey;
};

/** What `revokeTenantInvitation` takes. */
export type RevokeTenantInvitationInput = {
  /** The invitation's id. */
  readonly invitationId: Scalars['ID']['input'];
};

/** What `revokeTenantInvitation` gives. */
export type RevokeTenantInvitationPayload = {
  /** The id that it had. */
  readonly invitationId: Scalars['ID']['output'];
};

/** A place for one interview. */
export type Room = {
  /** Its hints and replies, and the reviews that the caller asked for, oldest first. */
  readonly aiAnswers?: Maybe<AiAnswerConnection>;
  /** What is in the editor. */
  readonly code?: Maybe<Code>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Its owner, who need not be taking part. */
  readonly host?: Maybe<User>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** What others need to join. */
  readonly inviteCode?: Maybe<Scalars['String']['output']>;
  /** Whether a recording is running. `roomChanged` tells when it starts and stops. */
  readonly isBeingRecorded: Scalars['Boolean']['output'];
  /** Whether the editor is locked. */
  readonly isEditorLocked: Scalars['Boolean']['output'];
  /** The language of its code. JAVASCRIPT at first. */
  readonly language: Language;
  /** How many may take part at once. Null for any number. */
  readonly maxParticipants?: Maybe<Scalars['Int']['output']>;
  /** The chat, oldest first. */
  readonly messages?: Maybe<ChatMessageConnection>;
  /** Who interviews. */
  readonly mode: RoomMode;
  /** What the guards would allow the caller right now, with lock, mute and finish applied. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** The caller's role. Null for a host who has left. */
  readonly myRole?: Maybe<RoomRole>;
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** Who is taking part, in the order in which they first joined. */
  readonly participants: ParticipantConnection;
  /** What it works on. Null until the host chooses, and after that problem is deleted. */
  readonly problem?: Maybe<Problem>;
  /** Its recordings, newest first. A running one is among them. */
  readonly recordings?: Maybe<RecordingConnection>;
  /** Its runs, newest first. */
  readonly runs?: Maybe<RunConnection>;
  /** Its session. Null until WARMUP. */
  readonly session?: Maybe<Session>;
  /** Its phase. */
  readonly status: RoomStatus;
  /** Its submissions, newest first. */
  readonly submissions?: Maybe<SubmissionConnection>;
  /** The time spent on CODING. */
  readonly timer: RoomTimer;
  /** What has been drawn. */
  readonly whiteboard?: Maybe<Whiteboard>;
};


/** A place for one interview. */
export type RoomAiAnswersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  kind?: InputMaybe<AiAnswerKind>;
};


/** A place for one interview. */
export type RoomMessagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  newestFirst?: InputMaybe<Scalars['Boolean']['input']>;
};


/** A place for one interview. */
export type RoomParticipantsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** A place for one interview. */
export type RoomRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** A place for one interview. */
export type RoomRunsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** A place for one interview. */
export type RoomSubmissionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of rooms. */
export type RoomConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RoomEdge>;
  /** The rooms on this page. */
  readonly nodes: ReadonlyArray<Maybe<Room>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of rooms. */
export type RoomEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Room>;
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

/** What someone with the invite code may know before joining. */
export type RoomPreview = {
  /** The seats that nobody holds. */
  readonly freeSeats: ReadonlyArray<RoomRole>;
  /** Its owner. */
  readonly host?: Maybe<User>;
  /** Whether a recording is running. If so, joining needs `consentToRecording`. */
  readonly isBeingRecorded: Scalars['Boolean']['output'];
  /** Who interviews. */
  readonly mode: RoomMode;
  /** The room's name. */
  readonly name: Scalars['String']['output'];
  /** How many are taking part. */
  readonly participantCount: Scalars['Int']['output'];
  /** Its phase. */
  readonly status: RoomStatus;
};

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

/** A room from outside: without its code, its chat or its invite code. */
export type RoomSummary = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Its owner. */
  readonly host?: Maybe<User>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** How many may take part at once. Null for any number. */
  readonly maxParticipants?: Maybe<Scalars['Int']['output']>;
  /** Who interviews. */
  readonly mode: RoomMode;
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** How many are taking part. */
  readonly participantCount: Scalars['Int']['output'];
  /** Its phase. */
  readonly status: RoomStatus;
};

/** A page of room summaries. */
export type RoomSummaryConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RoomSummaryEdge>;
  /** The room summaries on this page. */
  readonly nodes: ReadonlyArray<Maybe<RoomSummary>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of room summaries. */
export type RoomSummaryEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<RoomSummary>;
};

/** Counts a room's unpaused CODING time. */
export type RoomTimer = {
  /** Whole seconds so far. */
  readonly elapsedSeconds: Scalars['Int']['output'];
  /** Whether it is counting. */
  readonly isRunning: Scalars['Boolean']['output'];
};

/** How many rooms there are. */
export type RoomTotals = {
  /** Those that are FINISHED. */
  readonly finished: Scalars['Int']['output'];
  /** The active participants of the unfinished ones. */
  readonly participants: Scalars['Int']['output'];
  /** Those in any phase that were created recently. */
  readonly recent: Scalars['Int']['output'];
  /** Those from WARMUP to WRAPUP. */
  readonly underWay: Scalars['Int']['output'];
  /** Those that are WAITING. */
  readonly waiting: Scalars['Int']['output'];
};

/** What `rotateApiKey` takes. */
export type RotateApiKeyInput = {
  /** The key's id. */
  readonly apiKeyId: Scalars['ID']['input'];
  /** When the new key stops working; null for never. Left out, it lives as long as the old one was to. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** What `rotateApiKey` gives. */
export type RotateApiKeyPayload = {
  /** The new key. */
  readonly apiKey: ApiKey;
  /** Send it as a bearer token. It is shown only here, and stored hashed. */
  readonly secret: Scalars['String']['output'];
};

/** The input of `rotateInviteCode`. */
export type RotateInviteCodeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `rotateInviteCode`. */
export type RotateInviteCodePayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The input of `rotateWebhookSecret`. */
export type RotateWebhookSecretInput = {
  /** For how long the old secret signs too, from 0 to 168. */
  readonly overlapHours?: Scalars['Int']['input'];
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['input'];
};

/** The result of `rotateWebhookSecret`. */
export type RotateWebhookSecretPayload = {
  /** What the receiver verifies signatures with. It is shown only this once. */
  readonly secret: Scalars['String']['output'];
  /** The webhook. */
  readonly webhook?: Maybe<Webhook>;
};

/** Something that is done to a record which meets a condition. What a rule does fires no rule. */
export type Rule = {
  /** What it does. */
  readonly action: RuleAction;
  /** What a record must meet. Null stands for every record. */
  readonly condition?: Maybe<RecordFilter>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Whose records it watches. */
  readonly entityType?: Maybe<EntityType>;
  /** The writes on which it fires. With none, only `triggerRule` fires it. */
  readonly firesOn: ReadonlyArray<RuleEvent>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether it fires at all. */
  readonly isEnabled: Scalars['Boolean']['output'];
  /** Whether a change to the entity type has left its condition or action unfit. Writes skip it then. */
  readonly isOutdated: Scalars['Boolean']['output'];
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** When it was last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** What a rule does. */
export type RuleAction = CallWebhookAction | SetFieldAction;

/** What a rule does. Give exactly one of the two. */
export type RuleActionInput = {
  /** Queue a delivery of the record. */
  readonly callWebhook?: InputMaybe<CallWebhookInput>;
  /** Change one of the record's values. */
  readonly setField?: InputMaybe<SetFieldInput>;
};

/** A page of rules. */
export type RuleConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RuleEdge>;
  /** The rules on this page. */
  readonly nodes: ReadonlyArray<Maybe<Rule>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of rules. */
export type RuleEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Rule>;
};

/** A write on which a rule can fire. */
export type RuleEvent =
  /** A record is created that meets the condition. */
  | 'CREATED'
  /** A record is changed, and meets the condition afterwards. An update must change something. */
  | 'UPDATED';

/** One run of a room's code. */
export type Run = {
  /** Who asked for it. */
  readonly author?: Maybe<User>;
  /** The room's code at that time. */
  readonly code: Scalars['String']['output'];
  /** When it was asked for. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Why it has no result. Null unless it is FAILED. */
  readonly failure?: Maybe<RunFailure>;
  /** When it became DONE or FAILED. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's language at that time. */
  readonly language: Language;
  /** What the program did. Null unless it is DONE. */
  readonly output?: Maybe<RunOutput>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** How far it has come. */
  readonly status: RunStatus;
  /** Its standard input. */
  readonly stdin: Scalars['String']['output'];
  /** How the program ended. Null unless it is DONE. */
  readonly verdict?: Maybe<Verdict>;
};

/** The input of `runCode`. */
export type RunCodeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The program's standard input: by default up to 64 KB. Left out, it is empty. */
  readonly stdin?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `runCode`. */
export type RunCodePayload = {
  /** The queued run. */
  readonly run?: Maybe<Run>;
};

/** A page of runs. */
export type RunConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RunEdge>;
  /** The runs on this page. */
  readonly nodes: ReadonlyArray<Maybe<Run>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of runs. */
export type RunEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Run>;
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

/** What a program did. */
export type RunOutput = {
  /** Null if it never started, or was stopped. */
  readonly exitCode?: Maybe<Scalars['Int']['output']>;
  /** How long it ran. */
  readonly milliseconds: Scalars['Int']['output'];
  /** Its standard error, or after a COMPILE_ERROR what the compiler said. */
  readonly stderr: Scalars['String']['output'];
  /** Its standard output. NUL and broken UTF-8 show as U+FFFD. */
  readonly stdout: Scalars['String']['output'];
};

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

/** The result of `selectProblem`. */
export type SelectProblemPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The input of `sendChatMessage`. */
export type SendChatMessageInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** By default up to 4,000 characters. */
  readonly text: Scalars['String']['input'];
};

/** The result of `sendChatMessage`. */
export type SendChatMessagePayload = {
  /** The stored message. */
  readonly message?: Maybe<ChatMessage>;
};

/** The record of one interview, from WARMUP to its end. It stays when its room is deleted. */
export type Session = {
  /** Who has the candidate's seat. Leaving the room does not give it up. */
  readonly candidate?: Maybe<User>;
  /** Its unpaused CODING time in whole seconds. Null while it runs. */
  readonly codingSeconds?: Maybe<Scalars['Int']['output']>;
  /** When it ended. Null while it runs. */
  readonly endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Both entries. Until both are in, it is withheld from the seat holders and empty for admins. */
  readonly feedback?: Maybe<ReadonlyArray<Feedback>>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Who has the interviewer's seat. Null in an AI room. */
  readonly interviewer?: Maybe<User>;
  /** Who interviewed. */
  readonly mode: RoomMode;
  /** What the guards would allow the caller in this session right now, overrides aside. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** What the caller said of the other seat holder. Null if they have said nothing. */
  readonly myFeedback?: Maybe<Feedback>;
  /** The caller's last role. Null if it is not their own session. */
  readonly myRole?: Maybe<RoomRole>;
  /** The room's last name. */
  readonly name: Scalars['String']['output'];
  /** Everyone who was in the room while it ran, in the order of their arrival. */
  readonly participants: SessionParticipantConnection;
  /** The problem that was chosen last. */
  readonly problem?: Maybe<SessionProblem>;
  /** Its report. Null while it runs. */
  readonly report?: Maybe<Report>;
  /** The id of its room, which may be gone. */
  readonly roomId: Scalars['ID']['output'];
  /** The code at each phase change, run and submission, oldest first and without repeats in a row. */
  readonly snapshots: CodeSnapshotConnection;
  /** When the room entered WARMUP. */
  readonly startedAt: Scalars['DateTime']['output'];
  /** Whether it has ended, and how. */
  readonly status: SessionStatus;
  /** What happened, oldest first. */
  readonly timeline: SessionEventConnection;
};


/** The record of one interview, from WARMUP to its end. It stays when its room is deleted. */
export type SessionParticipantsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** The record of one interview, from WARMUP to its end. It stays when its room is deleted. */
export type SessionSnapshotsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** The record of one interview, from WARMUP to its end. It stays when its room is deleted. */
export type SessionTimelineArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of sessions. */
export type SessionConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<SessionEdge>;
  /** The sessions on this page. */
  readonly nodes: ReadonlyArray<Maybe<Session>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of sessions. */
export type SessionEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Session>;
};

/** One entry of a session's timeline. A field that does not apply to its kind is null. */
export type SessionEvent = {
  /** The room's timer in whole seconds. For a submission, at the moment when it was sent. */
  readonly codingSeconds: Scalars['Int']['output'];
  /** What happened. */
  readonly kind: SessionEventKind;
  /** When it happened. */
  readonly occurredAt: Scalars['DateTime']['output'];
  /** How many test cases a submission passed. */
  readonly passed?: Maybe<Scalars['Int']['output']>;
  /** The phase that began. */
  readonly phase?: Maybe<RoomStatus>;
  /** Counts from 1 in each session. */
  readonly position: Scalars['Int']['output'];
  /** The problem that was chosen, or that a run, submission, hint or review was for. */
  readonly problem?: Maybe<SessionProblem>;
  /** The role that the user came with, or got. */
  readonly role?: Maybe<RoomRole>;
  /** The code that was run or submitted, or in the editor when a phase began or the room was deleted. */
  readonly snapshot?: Maybe<CodeSnapshot>;
  /** How many test cases a submission was judged on. */
  readonly total?: Maybe<Scalars['Int']['output']>;
  /** Who came, went or got a role, or who asked for it. Null for a change to the room itself, and for a recording that stopped by itself. */
  readonly user?: Maybe<User>;
};

/** A page of events. */
export type SessionEventConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<SessionEventEdge>;
  /** The events on this page. */
  readonly nodes: ReadonlyArray<SessionEvent>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of events. */
export type SessionEventEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: SessionEvent;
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

/** Someone who took part in a session. */
export type SessionParticipant = {
  /** Their last role. Who left, and whose seat went to another, counts as an observer. */
  readonly role: RoomRole;
  /** Their account. */
  readonly user?: Maybe<User>;
  /** Whether they were kicked, which closes the session to them. */
  readonly wasKicked: Scalars['Boolean']['output'];
};

/** A page of participants. */
export type SessionParticipantConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<SessionParticipantEdge>;
  /** The participants on this page. */
  readonly nodes: ReadonlyArray<SessionParticipant>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of participants. */
export type SessionParticipantEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: SessionParticipant;
};

/** A problem as a session remembers it, whatever has become of it since. */
export type SessionProblem = {
  /** The problem's id. */
  readonly id: Scalars['ID']['output'];
  /** Its title when it was chosen. */
  readonly title: Scalars['String']['output'];
};

/** Whether a session has ended, and how. */
export type SessionStatus =
  /** Its room reached FINISHED. */
  | 'FINISHED'
  /** Its room was deleted before it finished. */
  | 'INTERRUPTED'
  /** Its room is in WARMUP, CODING or WRAPUP. */
  | 'RUNNING';

/** Changes one of the record's values. */
export type SetFieldAction = {
  /** The field's name. */
  readonly field: Scalars['String']['output'];
  /** Its new value. Null empties it. */
  readonly value?: Maybe<Scalars['JSON']['output']>;
};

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

/** One thing on a whiteboard. */
export type Shape = {
  /** Who added it. */
  readonly author?: Maybe<User>;
  /** The color of its outline and text, as `#rrggbb`. */
  readonly color: Scalars['String']['output'];
  /** The color inside a RECTANGLE or an ELLIPSE. Null for none. */
  readonly fill?: Maybe<Scalars['String']['output']>;
  /** The size of its text. */
  readonly fontSize: Scalars['Int']['output'];
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** What it is. This says what its points mean. */
  readonly kind: ShapeKind;
  /** A shape covers those of lower layers. */
  readonly layer: Scalars['Int']['output'];
  /** Pairs of x and y, with y growing downwards. */
  readonly points: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
  /** The width of its outline. */
  readonly strokeWidth: Scalars['Int']['output'];
  /** What a TEXT says, or the label of another kind. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
  /** The whiteboard's version when this shape last changed. */
  readonly version: Scalars['Int']['output'];
};

/** A page of shapes. */
export type ShapeConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ShapeEdge>;
  /** The shapes on this page. */
  readonly nodes: ReadonlyArray<Shape>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of shapes. */
export type ShapeEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: Shape;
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

/** A pair of tokens. */
export type SignInPayload = {
  /** Send it as `Authorization: Bearer …`. */
  readonly accessToken: Scalars['String']['output'];
  /** How many seconds the access token lives. */
  readonly expiresIn: Scalars['Int']['output'];
  /** Works once, within 7 days, in `refreshAccessToken`. */
  readonly refreshToken: Scalars['String']['output'];
  /** Whose tokens they are. */
  readonly user: SignedInUser;
};

/** The account that has just proved itself. */
export type SignedInUser = {
  /** The platform capabilities that it holds. */
  readonly capabilities: ReadonlyArray<Scalars['String']['output']>;
  /** The name to show, if one was chosen. */
  readonly displayName?: Maybe<Scalars['String']['output']>;
  /** Its email address. An account from an outside identity provider may have none. */
  readonly email?: Maybe<Scalars['String']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its unique name. */
  readonly username: Scalars['String']['output'];
};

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

/** The result of `startRecording`. */
export type StartRecordingPayload = {
  /** The new recording. */
  readonly recording?: Maybe<Recording>;
};

/** The input of `stopRecording`. */
export type StopRecordingInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `stopRecording`. */
export type StopRecordingPayload = {
  /** The recording that has stopped. */
  readonly recording?: Maybe<Recording>;
};

/** One judgement of a room's code by the cases of a problem. */
export type Submission = {
  /** Who asked for it. */
  readonly author?: Maybe<User>;
  /** The problem's examples, and then its hidden cases. Empty unless it is DONE. */
  readonly cases: ReadonlyArray<CaseResult>;
  /** The room's code at that time. */
  readonly code: Scalars['String']['output'];
  /** After a COMPILE_ERROR, what the compiler said. */
  readonly compilerOutput?: Maybe<Scalars['String']['output']>;
  /** When it was asked for. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Why it has no result. Null unless it is FAILED. */
  readonly failure?: Maybe<RunFailure>;
  /** When it became DONE or FAILED. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's language at that time. */
  readonly language: Language;
  /** How many cases passed. Null unless it is DONE. */
  readonly passed?: Maybe<Scalars['Int']['output']>;
  /** The room's problem at that time. Null once it is deleted. */
  readonly problem?: Maybe<Problem>;
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** How far it has come. */
  readonly status: RunStatus;
  /** How many cases there were. Null unless it is DONE. */
  readonly total?: Maybe<Scalars['Int']['output']>;
  /** OK if every case passed, else the verdict of the first that did not. Null unless it is DONE. */
  readonly verdict?: Maybe<Verdict>;
};

/** A page of submissions. */
export type SubmissionConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<SubmissionEdge>;
  /** The submissions on this page. */
  readonly nodes: ReadonlyArray<Maybe<Submission>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of submissions. */
export type SubmissionEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Submission>;
};

/** The input of `submitCode`. */
export type SubmitCodeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `submitCode`. */
export type SubmitCodePayload = {
  /** The queued submission. */
  readonly submission?: Maybe<Submission>;
};

export type Subscription = {
  /** Each of `Room.aiAnswers`, when it is asked for and when it ends. A quick one may arrive once. */
  readonly aiAnswerChanged?: Maybe<AiAnswer>;
  /** A request as it is now, and after each change of status. It ends with COMPLETED or REJECTED. */
  readonly changeRequestUpdated?: Maybe<ChangeRequest>;
  /** Each new chat message, in order. */
  readonly chatMessageSent?: Maybe<ChatMessage>;
  /** The code, each time that it is edited. Quick edits may arrive as the latest alone. */
  readonly codeChanged?: Maybe<Code>;
  /** Each change of the caller's own role, in order. */
  readonly myTenantRoleChanged?: Maybe<TenantRoleChange>;
  /** Each proposal that the caller may see, as it starts to wait and as it is decided. Quick changes may arrive as one. */
  readonly proposalUpdated?: Maybe<ChangeRequest>;
  /** The room, each time that it or its participants change. Quick changes may arrive as one. */
  readonly roomChanged?: Maybe<Room>;
  /** Each run, as it is queued, starts and ends. Quick changes may arrive as the latest alone. */
  readonly runChanged?: Maybe<Run>;
  /** Each submission, as it is queued, starts and ends. Quick changes may arrive as the latest alone. */
  readonly submissionChanged?: Maybe<Submission>;
  /** Each `user_role_changed` event of the tenant, in order. */
  readonly tenantRoleChanged?: Maybe<TenantRoleChange>;
  /** Each change to the whiteboard, in order. Of those over 1,000 versions old, only a shape's latest. */
  readonly whiteboardChanged?: Maybe<WhiteboardChange>;
};


export type SubscriptionAiAnswerChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionChangeRequestUpdatedArgs = {
  id: Scalars['ID']['input'];
};


export type SubscriptionChatMessageSentArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionCodeChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionProposalUpdatedArgs = {
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type SubscriptionRoomChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionRunChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionSubmissionChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionWhiteboardChangedArgs = {
  afterVersion?: InputMaybe<Scalars['Int']['input']>;
  roomId: Scalars['ID']['input'];
};

/** An organization, whose data no other can reach. */
export type Tenant = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The tenant capabilities that the caller holds right now. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** The caller's role, for display. Decide by `myCapabilities`. */
  readonly myRole: TenantRole;
  /** Its name. */
  readonly name: Scalars['String']['output'];
};

/** An offer to join a tenant. */
export type TenantInvitation = {
  /** When it was sent. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The address of the one account that can accept it. */
  readonly email: Scalars['String']['output'];
  /** When it stops working. */
  readonly expiresAt: Scalars['DateTime']['output'];
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The role that it gives. */
  readonly role: TenantRole;
  /** Who sent it. It is void once they lose `member:manage`. */
  readonly sender?: Maybe<User>;
};

/** A page of invitations. */
export type TenantInvitationConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<TenantInvitationEdge>;
  /** The invitations on this page. */
  readonly nodes: ReadonlyArray<TenantInvitation>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of invitations. */
export type TenantInvitationEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: TenantInvitation;
};

/** An account's place in a tenant. */
export type TenantMember = {
  /** False while it is deactivated. */
  readonly isActive: Scalars['Boolean']['output'];
  /** When it joined. */
  readonly joinedAt: Scalars['DateTime']['output'];
  /** Its role. */
  readonly role: TenantRole;
  /** The account. */
  readonly user?: Maybe<User>;
  /** The account's id. */
  readonly userId: Scalars['ID']['output'];
};

/** A page of members. */
export type TenantMemberConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<TenantMemberEdge>;
  /** The members on this page. */
  readonly nodes: ReadonlyArray<TenantMember>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of members. */
export type TenantMemberEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: TenantMember;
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

/** A `user_role_changed` event. */
export type TenantRoleChange = {
  /** When. */
  readonly changedAt: Scalars['DateTime']['output'];
  /** Who gave it. */
  readonly changedBy?: Maybe<User>;
  /** The role that they were given. */
  readonly newRole: TenantRole;
  /** The role that they had. */
  readonly previousRole: TenantRole;
  /** The tenant's id. */
  readonly tenantId: Scalars['ID']['output'];
  /** The member's account. */
  readonly user?: Maybe<User>;
  /** The member's account id. */
  readonly userId: Scalars['ID']['output'];
};

/** A hidden case of a problem. */
export type TestCase = {
  /** The standard output of a right solution. */
  readonly expectedOutput: Scalars['String']['output'];
  /** The standard input. */
  readonly input: Scalars['String']['output'];
};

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

/** The result of `transferRoomOwnership`. */
export type TransferRoomOwnershipPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The input of `triggerRule`. */
export type TriggerRuleInput = {
  /** The id of a record of the rule's entity type. */
  readonly recordId: Scalars['ID']['input'];
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['input'];
};

/** The result of `triggerRule`. */
export type TriggerRulePayload = {
  /** The id of the delivery, if the rule called a webhook. */
  readonly deliveryId?: Maybe<Scalars['ID']['output']>;
  /** False if the record does not meet the rule's condition. */
  readonly hasFired: Scalars['Boolean']['output'];
  /** The record, with what the rule has set. */
  readonly record?: Maybe<RecordObject>;
};

/** The input of `unbanUser`. */
export type UnbanUserInput = {
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
};

/** The result of `unbanUser`. */
export type UnbanUserPayload = {
  /** The account after the change. */
  readonly user?: Maybe<User>;
};

/** The input of `unbookmarkProblem`. */
export type UnbookmarkProblemInput = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
};

/** The result of `unbookmarkProblem`. */
export type UnbookmarkProblemPayload = {
  /** The problem. */
  readonly problem?: Maybe<Problem>;
};

/** The input of `unlockEditor`. */
export type UnlockEditorInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `unlockEditor`. */
export type UnlockEditorPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The input of `unmuteParticipant`. */
export type UnmuteParticipantInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** The result of `unmuteParticipant`. */
export type UnmuteParticipantPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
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

/** The result of `updateDashboard`. */
export type UpdateDashboardPayload = {
  /** The dashboard after the change. */
  readonly dashboard?: Maybe<Dashboard>;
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

/** The result of `updateEntityType`. */
export type UpdateEntityTypePayload = {
  /** The entity type after the change. */
  readonly entityType?: Maybe<EntityType>;
};

/** The input of `updatePlatformSettings`. */
export type UpdatePlatformSettingsInput = {
  /** Whether to refuse `register`. */
  readonly isRegistrationClosed?: InputMaybe<Scalars['Boolean']['input']>;
  /** How many unfinished rooms one account may host, from 0. Null removes the limit. */
  readonly roomQuota?: InputMaybe<Scalars['Int']['input']>;
};

/** The result of `updatePlatformSettings`. */
export type UpdatePlatformSettingsPayload = {
  /** The settings after the change. */
  readonly settings: PlatformSettings;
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

/** The result of `updateProblem`. */
export type UpdateProblemPayload = {
  /** The problem after the change. */
  readonly problem?: Maybe<Problem>;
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

/** The result of `updateProfile`. */
export type UpdateProfilePayload = {
  /** The account after the change. */
  readonly viewer?: Maybe<Viewer>;
};

/** The input of `updateRecord`. */
export type UpdateRecordInput = {
  /** The values to change, as an object by field name. Null empties a field, and the others stay. */
  readonly data: Scalars['JSON']['input'];
  /** The record's id. */
  readonly recordId: Scalars['ID']['input'];
};

/** The result of `updateRecord`. */
export type UpdateRecordPayload = {
  /** The record after the change, with what rules have set. */
  readonly record?: Maybe<RecordObject>;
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

/** The result of `updateRoomSettings`. */
export type UpdateRoomSettingsPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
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

/** The result of `updateRule`. */
export type UpdateRulePayload = {
  /** The rule after the change. */
  readonly rule?: Maybe<Rule>;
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

/** The result of `updateShape`. */
export type UpdateShapePayload = {
  /** The shape after the change. */
  readonly shape: Shape;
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

/** The result of `updateWebhook`. */
export type UpdateWebhookPayload = {
  /** The webhook after the change. */
  readonly webhook?: Maybe<Webhook>;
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

/** The result of `updateWidget`. */
export type UpdateWidgetPayload = {
  /** The widget after the change. */
  readonly widget?: Maybe<Widget>;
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

/** An account, as others see it. */
export type User = {
  /** Why it is banned, if a reason was given. */
  readonly banReason?: Maybe<Scalars['String']['output']>;
  /** What its owner says about themselves. */
  readonly bio?: Maybe<Scalars['String']['output']>;
  /** When it was registered. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The name to show, if its owner has chosen one. */
  readonly displayName?: Maybe<Scalars['String']['output']>;
  /** Its email address. */
  readonly email?: Maybe<Scalars['String']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether its owner has deleted it. Its profile is then empty, and its name is `[deleted]`. */
  readonly isDeleted: Scalars['Boolean']['output'];
  /** Its platform role. */
  readonly role?: Maybe<PlatformRole>;
  /** Whether it can be used. */
  readonly status?: Maybe<AccountStatus>;
  /** Its unique name. */
  readonly username: Scalars['String']['output'];
};

/** A page of accounts. */
export type UserConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<UserEdge>;
  /** The accounts on this page. */
  readonly nodes: ReadonlyArray<Maybe<User>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of accounts. */
export type UserEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<User>;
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

/** How many events had each verdict. */
export type VerdictTotals = {
  /** Those that were allowed. */
  readonly approved: Scalars['Int']['output'];
  /** Those that could not be done. */
  readonly failed: Scalars['Int']['output'];
  /** Those that were refused. */
  readonly rejected: Scalars['Int']['output'];
};

/** The caller's own account. */
export type Viewer = {
  /** The text on its profile. */
  readonly bio?: Maybe<Scalars['String']['output']>;
  /** The platform capabilities that it holds right now. */
  readonly capabilities: ReadonlyArray<Scalars['String']['output']>;
  /** When it was registered. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The name to show, if one was chosen. */
  readonly displayName?: Maybe<Scalars['String']['output']>;
  /** Its email address. An account from an outside identity provider may have none. */
  readonly email?: Maybe<Scalars['String']['output']>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its platform role, for display. Decide by `capabilities`. */
  readonly role: PlatformRole;
  /** The id of the tenant that it belongs to, if any. */
  readonly tenantId?: Maybe<Scalars['ID']['output']>;
  /** Its unique name. */
  readonly username: Scalars['String']['output'];
};

/** An endpoint that rules call, with requests signed to the Standard Webhooks specification. */
export type Webhook = {
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Why it is disabled, if it is. */
  readonly disabledReason?: Maybe<WebhookDisabledReason>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Whether anything is sent. Deliveries to a disabled webhook fail, and can be retried later. */
  readonly isEnabled: Scalars['Boolean']['output'];
  /** When it last accepted a delivery. */
  readonly lastDeliveredAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** Where requests go. */
  readonly url: Scalars['String']['output'];
};

/** A page of webhooks. */
export type WebhookConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WebhookEdge>;
  /** The webhooks on this page. */
  readonly nodes: ReadonlyArray<Maybe<Webhook>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One call of a webhook by a rule. It outlasts the webhook, the rule and the record. */
export type WebhookDelivery = {
  /** How many attempts have been made. */
  readonly attemptCount: Scalars['Int']['output'];
  /** The latest 20 of them, oldest first. */
  readonly attempts: ReadonlyArray<DeliveryAttempt>;
  /** The request's body, exactly as it is signed. */
  readonly body: Scalars['String']['output'];
  /** When the rule fired. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Why it has not been delivered, if something went wrong. */
  readonly failure?: Maybe<DeliveryFailure>;
  /** Its id, which each attempt sends as `webhook-id`. */
  readonly id: Scalars['ID']['output'];
  /** When the next attempt is due, while it is pending. */
  readonly nextAttemptAt?: Maybe<Scalars['DateTime']['output']>;
  /** The id of the record. */
  readonly recordId: Scalars['ID']['output'];
  /** The id of the rule that fired. */
  readonly ruleId: Scalars['ID']['output'];
  /** Where it stands. */
  readonly status: DeliveryStatus;
  /** The webhook, unless it was deleted. */
  readonly webhook?: Maybe<Webhook>;
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['output'];
};

/** A page of deliveries. */
export type WebhookDeliveryConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WebhookDeliveryEdge>;
  /** The deliveries on this page. */
  readonly nodes: ReadonlyArray<Maybe<WebhookDelivery>>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of deliveries. */
export type WebhookDeliveryEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<WebhookDelivery>;
};

/** Why a webhook is disabled. */
export type WebhookDisabledReason =
  /** A member disabled it. */
  | 'BY_MEMBER'
  /** It answered 410 Gone. */
  | 'GONE'
  /** It accepted nothing in the three days that a delivery took to use up its attempts. */
  | 'KEPT_FAILING';

/** One item on a page of webhooks. */
export type WebhookEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Webhook>;
};

/** A room's drawing. */
export type Whiteboard = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Its shapes, from the bottom to the top. */
  readonly shapes: ShapeConnection;
  /** Starts at 0, and grows by 1 with each change. Subscribe after it to miss none. */
  readonly version: Scalars['Int']['output'];
};


/** A room's drawing. */
export type WhiteboardShapesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A shape was added, changed or removed. */
export type WhiteboardChange = {
  /** Who made the change. */
  readonly author?: Maybe<User>;
  /** When it was made. */
  readonly changedAt: Scalars['DateTime']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** The whole shape after the change. Null if it was removed. */
  readonly shape?: Maybe<Shape>;
  /** The shape's id. */
  readonly shapeId: Scalars['ID']['output'];
  /** The whiteboard's version after it. */
  readonly version: Scalars['Int']['output'];
};

/** A figure or a chart over the records of one entity type. */
export type Widget = {
  /** How to draw it. */
  readonly chart: WidgetChart;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its place on the dashboard, from 0. */
  readonly position: Scalars['Int']['output'];
  /** What it computes. Sharing a dashboard does not show this. */
  readonly query?: Maybe<WidgetQuery>;
  /** Its figures, computed now. They come from records, so sharing a dashboard does not show them. */
  readonly result?: Maybe<WidgetResult>;
  /** Its title. */
  readonly title: Scalars['String']['output'];
};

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

/** The records of a widget that have the same value in `groupBy`. */
export type WidgetGroup = {
  /** That value as text, such as `Won`, `true` or `2026-01`. Null for the records without one. */
  readonly key?: Maybe<Scalars['String']['output']>;
  /** How many records it has. */
  readonly recordCount: Scalars['Int']['output'];
  /** The group's figure. Null for an average of nothing, or beyond a Float's range. */
  readonly value?: Maybe<Scalars['Float']['output']>;
};

/** What a widget computes, with its fields under the names that they have now. */
export type WidgetQuery = {
  /** How it sums them up. */
  readonly aggregate: WidgetAggregate;
  /** The entity type whose records it reads. */
  readonly entityType?: Maybe<EntityType>;
  /** The NUMBER field of a sum or an average. */
  readonly field?: Maybe<Scalars['String']['output']>;
  /** Which records it counts. */
  readonly filter?: Maybe<RecordFilter>;
  /** The field whose values make the groups. */
  readonly groupBy?: Maybe<Scalars['String']['output']>;
  /** How long a group is, where `groupBy` is a date. */
  readonly interval?: Maybe<DateInterval>;
  /** Whether a field that it uses was removed, or retyped so that it no longer fits. */
  readonly isOutdated: Scalars['Boolean']['output'];
};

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

/** A widget's figures. */
export type WidgetResult = {
  /** Up to 50 groups: the latest dates in order of time, or else the greatest figures first. */
  readonly groups: ReadonlyArray<WidgetGroup>;
  /** Whether groups were left out. They still count in `value` and `recordCount`. */
  readonly hasMoreGroups: Scalars['Boolean']['output'];
  /** How many records passed its filter. */
  readonly recordCount: Scalars['Int']['output'];
  /** The figure over all of its records. Null for an average of nothing, or beyond a Float's range. */
  readonly value?: Maybe<Scalars['Float']['output']>;
};

/** The input of `withdrawRecordingConsent`. */
export type WithdrawRecordingConsentInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `withdrawRecordingConsent`. */
export type WithdrawRecordingConsentPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** A place where members share entities and a conversation. */
export type Workspace = {
  /** Its conversation, oldest first. */
  readonly conversationMessages?: Maybe<ConversationMessageConnection>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Its entities, newest first. */
  readonly entities?: Maybe<EntityConnection>;
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its members, in the order in which they were added. */
  readonly members?: Maybe<WorkspaceMemberConnection>;
  /** What the caller's role holds. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** The caller's role. */
  readonly myRole?: Maybe<WorkspaceRole>;
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** Its settings, oldest first. */
  readonly settings?: Maybe<WorkspaceSettingConnection>;
  /** When its name or its rules last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
  /** Its departures from the default choice between the validator and the fast path. */
  readonly validationRules?: Maybe<Scalars['JSON']['output']>;
};


/** A place where members share entities and a conversation. */
export type WorkspaceConversationMessagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  newestFirst?: InputMaybe<Scalars['Boolean']['input']>;
};


/** A place where members share entities and a conversation. */
export type WorkspaceEntitiesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
};


/** A place where members share entities and a conversation. */
export type WorkspaceMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** A place where members share entities and a conversation. */
export type WorkspaceSettingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A page of workspaces. */
export type WorkspaceConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WorkspaceEdge>;
  /** The workspaces on this page. */
  readonly nodes: ReadonlyArray<Maybe<Workspace>>;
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

/** An account's place in a workspace. */
export type WorkspaceMember = {
  /** When it was added. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The `subjectId` of the requests about it. It is the same if the account is added again. */
  readonly id: Scalars['ID']['output'];
  /** Its role. */
  readonly role: WorkspaceRole;
  /** The account. */
  readonly user?: Maybe<User>;
  /** The account's id. */
  readonly userId: Scalars['ID']['output'];
};

/** A page of members. */
export type WorkspaceMemberConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WorkspaceMemberEdge>;
  /** The members on this page. */
  readonly nodes: ReadonlyArray<WorkspaceMember>;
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

/** A named value that a workspace keeps for its clients. */
export type WorkspaceSetting = {
  /** The `subjectId` of the requests about it. It is the same if the key is set again. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly key: Scalars['String']['output'];
  /** When it last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
  /** Its value. */
  readonly value: Scalars['JSON']['output'];
};

/** A page of settings. */
export type WorkspaceSettingConnection = {
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WorkspaceSettingEdge>;
  /** The settings on this page. */
  readonly nodes: ReadonlyArray<WorkspaceSetting>;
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



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;



/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  RecordedChange:
    | ( RecordedCodeEditModel )
    | ( RecordedMessageModel )
    | ( RecordedShapeChangeModel )
  ;
  RuleAction:
    | ( CallWebhookActionModel )
    | ( SetFieldActionModel )
  ;
};


/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  AcceptTenantInvitationInput: AcceptTenantInvitationInput;
  AcceptTenantInvitationPayload: ResolverTypeWrapper<Omit<AcceptTenantInvitationPayload, 'tenant'> & { tenant?: Maybe<ResolversTypes['Tenant']> }>;
  AccessExplanation: ResolverTypeWrapper<AccessExplanation>;
  AccessField: ResolverTypeWrapper<AccessField>;
  AccessGuard: ResolverTypeWrapper<AccessGuard>;
  AccessLocation: ResolverTypeWrapper<AccessLocation>;
  AccessPreview: ResolverTypeWrapper<AccessPreview>;
  AccessProblem: ResolverTypeWrapper<AccessProblem>;
  AccessRow: ResolverTypeWrapper<AccessRow>;
  AccessStage: AccessStage;
  AccessTable: ResolverTypeWrapper<AccessTable>;
  AccessVerdict: AccessVerdict;
  AccountStatus: AccountStatus;
  AccountTotals: ResolverTypeWrapper<AccountTotals>;
  AddShapeInput: AddShapeInput;
  AddShapePayload: ResolverTypeWrapper<Omit<AddShapePayload, 'shape'> & { shape: ResolversTypes['Shape'] }>;
  AddWidgetInput: AddWidgetInput;
  AddWidgetPayload: ResolverTypeWrapper<Omit<AddWidgetPayload, 'widget'> & { widget?: Maybe<ResolversTypes['Widget']> }>;
  AddWorkspaceMemberInput: AddWorkspaceMemberInput;
  AgentToken: ResolverTypeWrapper<AgentTokenModel>;
  AgentTokenConnection: ResolverTypeWrapper<ConnectionModel<AgentTokenModel>>;
  AgentTokenEdge: ResolverTypeWrapper<Omit<AgentTokenEdge, 'node'> & { node: ResolversTypes['AgentToken'] }>;
  AgentTokenStatus: AgentTokenStatus;
  AiAnswer: ResolverTypeWrapper<AiAnswerModel>;
  AiAnswerConnection: ResolverTypeWrapper<ConnectionModel<AiAnswerModel>>;
  AiAnswerEdge: ResolverTypeWrapper<Omit<AiAnswerEdge, 'node'> & { node?: Maybe<ResolversTypes['AiAnswer']> }>;
  AiAnswerKind: AiAnswerKind;
  AiAnswerStatus: AiAnswerStatus;
  AiFailure: ResolverTypeWrapper<AiFailure>;
  AiFailureReason: AiFailureReason;
  AiHint: ResolverTypeWrapper<AiHintModel>;
  AiReply: ResolverTypeWrapper<AiReplyModel>;
  AiReview: ResolverTypeWrapper<AiReviewModel>;
  ApiKey: ResolverTypeWrapper<ApiKeyModel>;
  ApiKeyConnection: ResolverTypeWrapper<ConnectionModel<ApiKeyModel>>;
  ApiKeyEdge: ResolverTypeWrapper<Omit<ApiKeyEdge, 'node'> & { node: ResolversTypes['ApiKey'] }>;
  ApiKeyStatus: ApiKeyStatus;
  ApiKeyVerification: ResolverTypeWrapper<ApiKeyVerification>;
  ApproveProposalInput: ApproveProposalInput;
  AssignParticipantRoleInput: AssignParticipantRoleInput;
  AssignParticipantRolePayload: ResolverTypeWrapper<Omit<AssignParticipantRolePayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  AssignablePlatformRole: AssignablePlatformRole;
  AuditDecision: ResolverTypeWrapper<AuditDecisionModel>;
  AuditEvent: ResolverTypeWrapper<AuditEventModel>;
  AuditEventConnection: ResolverTypeWrapper<ConnectionModel<AuditEventModel>>;
  AuditEventEdge: ResolverTypeWrapper<Omit<AuditEventEdge, 'node'> & { node: ResolversTypes['AuditEvent'] }>;
  AuditEventFilter: AuditEventFilter;
  AuditVerdict: AuditVerdict;
  BanUserInput: BanUserInput;
  BanUserPayload: ResolverTypeWrapper<Omit<BanUserPayload, 'user'> & { user?: Maybe<ResolversTypes['User']> }>;
  BookmarkProblemInput: BookmarkProblemInput;
  BookmarkProblemPayload: ResolverTypeWrapper<Omit<BookmarkProblemPayload, 'problem'> & { problem?: Maybe<ResolversTypes['Problem']> }>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  CallWebhookAction: ResolverTypeWrapper<CallWebhookActionModel>;
  CallWebhookInput: CallWebhookInput;
  CaseDetails: ResolverTypeWrapper<CaseDetails>;
  CaseResult: ResolverTypeWrapper<CaseResultModel>;
  ChangeOperation: ChangeOperation;
  ChangePasswordInput: ChangePasswordInput;
  ChangePayload: ResolverTypeWrapper<Omit<ChangePayload, 'request'> & { request?: Maybe<ResolversTypes['ChangeRequest']> }>;
  ChangeRequest: ResolverTypeWrapper<ChangeRequestModel>;
  ChangeRequestConnection: ResolverTypeWrapper<ConnectionModel<ChangeRequestModel>>;
  ChangeRequestEdge: ResolverTypeWrapper<Omit<ChangeRequestEdge, 'node'> & { node?: Maybe<ResolversTypes['ChangeRequest']> }>;
  ChangeRoomLanguageInput: ChangeRoomLanguageInput;
  ChangeRoomLanguagePayload: ResolverTypeWrapper<Omit<ChangeRoomLanguagePayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  ChangeRoomPhaseInput: ChangeRoomPhaseInput;
  ChangeRoomPhasePayload: ResolverTypeWrapper<Omit<ChangeRoomPhasePayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  ChangeSource: ChangeSource;
  ChangeStatus: ChangeStatus;
  ChangeSubject: ChangeSubject;
  ChangeTenantRoleInput: ChangeTenantRoleInput;
  ChangeTenantRolePayload: ResolverTypeWrapper<Omit<ChangeTenantRolePayload, 'member'> & { member: ResolversTypes['TenantMember'] }>;
  ChangeUserRoleInput: ChangeUserRoleInput;
  ChangeUserRolePayload: ResolverTypeWrapper<Omit<ChangeUserRolePayload, 'user'> & { user?: Maybe<ResolversTypes['User']> }>;
  ChangeWorkspaceRoleInput: ChangeWorkspaceRoleInput;
  ChatMessage: ResolverTypeWrapper<ChatMessageModel>;
  ChatMessageConnection: ResolverTypeWrapper<ConnectionModel<ChatMessageModel>>;
  ChatMessageEdge: ResolverTypeWrapper<Omit<ChatMessageEdge, 'node'> & { node?: Maybe<ResolversTypes['ChatMessage']> }>;
  Code: ResolverTypeWrapper<Code>;
  CodeSnapshot: ResolverTypeWrapper<CodeSnapshotModel>;
  CodeSnapshotConnection: ResolverTypeWrapper<ConnectionModel<CodeSnapshotModel>>;
  CodeSnapshotEdge: ResolverTypeWrapper<Omit<CodeSnapshotEdge, 'node'> & { node: ResolversTypes['CodeSnapshot'] }>;
  ConsentToRecordingInput: ConsentToRecordingInput;
  ConsentToRecordingPayload: ResolverTypeWrapper<Omit<ConsentToRecordingPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  ConversationMessage: ResolverTypeWrapper<ConversationMessageModel>;
  ConversationMessageConnection: ResolverTypeWrapper<ConnectionModel<ConversationMessageModel>>;
  ConversationMessageEdge: ResolverTypeWrapper<Omit<ConversationMessageEdge, 'node'> & { node?: Maybe<ResolversTypes['ConversationMessage']> }>;
  CreateAgentTokenInput: CreateAgentTokenInput;
  CreateAgentTokenPayload: ResolverTypeWrapper<Omit<CreateAgentTokenPayload, 'agentToken'> & { agentToken: ResolversTypes['AgentToken'] }>;
  CreateApiKeyInput: CreateApiKeyInput;
  CreateApiKeyPayload: ResolverTypeWrapper<Omit<CreateApiKeyPayload, 'apiKey'> & { apiKey: ResolversTypes['ApiKey'] }>;
  CreateConversationMessageInput: CreateConversationMessageInput;
  CreateDashboardInput: CreateDashboardInput;
  CreateDashboardPayload: ResolverTypeWrapper<Omit<CreateDashboardPayload, 'dashboard'> & { dashboard?: Maybe<ResolversTypes['Dashboard']> }>;
  CreateEntityInput: CreateEntityInput;
  CreateEntityTypeInput: CreateEntityTypeInput;
  CreateEntityTypePayload: ResolverTypeWrapper<Omit<CreateEntityTypePayload, 'entityType'> & { entityType?: Maybe<ResolversTypes['EntityType']> }>;
  CreateMediaTokenInput: CreateMediaTokenInput;
  CreateMediaTokenPayload: ResolverTypeWrapper<CreateMediaTokenPayload>;
  CreateProblemInput: CreateProblemInput;
  CreateProblemPayload: ResolverTypeWrapper<Omit<CreateProblemPayload, 'problem'> & { problem?: Maybe<ResolversTypes['Problem']> }>;
  CreateRecordInput: CreateRecordInput;
  CreateRecordPayload: ResolverTypeWrapper<Omit<CreateRecordPayload, 'record'> & { record?: Maybe<ResolversTypes['Record']> }>;
  CreateRoomInput: CreateRoomInput;
  CreateRoomPayload: ResolverTypeWrapper<Omit<CreateRoomPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  CreateRuleInput: CreateRuleInput;
  CreateRulePayload: ResolverTypeWrapper<Omit<CreateRulePayload, 'rule'> & { rule?: Maybe<ResolversTypes['Rule']> }>;
  CreateTenantInput: CreateTenantInput;
  CreateTenantPayload: ResolverTypeWrapper<Omit<CreateTenantPayload, 'tenant'> & { tenant?: Maybe<ResolversTypes['Tenant']> }>;
  CreateWebhookInput: CreateWebhookInput;
  CreateWebhookPayload: ResolverTypeWrapper<Omit<CreateWebhookPayload, 'webhook'> & { webhook?: Maybe<ResolversTypes['Webhook']> }>;
  CreateWorkspaceInput: CreateWorkspaceInput;
  CreateWorkspacePayload: ResolverTypeWrapper<Omit<CreateWorkspacePayload, 'workspace'> & { workspace?: Maybe<ResolversTypes['Workspace']> }>;
  CreateWorkspaceSettingInput: CreateWorkspaceSettingInput;
  Dashboard: ResolverTypeWrapper<DashboardModel>;
  DashboardConnection: ResolverTypeWrapper<ConnectionModel<DashboardModel>>;
  DashboardEdge: ResolverTypeWrapper<Omit<DashboardEdge, 'node'> & { node?: Maybe<ResolversTypes['Dashboard']> }>;
  DateInterval: DateInterval;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DeactivateTenantMemberInput: DeactivateTenantMemberInput;
  DeactivateTenantMemberPayload: ResolverTypeWrapper<Omit<DeactivateTenantMemberPayload, 'member'> & { member: ResolversTypes['TenantMember'] }>;
  DeleteAccountInput: DeleteAccountInput;
  DeleteAccountPayload: ResolverTypeWrapper<DeleteAccountPayload>;
  DeleteConversationMessageInput: DeleteConversationMessageInput;
  DeleteDashboardInput: DeleteDashboardInput;
  DeleteDashboardPayload: ResolverTypeWrapper<DeleteDashboardPayload>;
  DeleteEntityInput: DeleteEntityInput;
  DeleteEntityTypeInput: DeleteEntityTypeInput;
  DeleteEntityTypePayload: ResolverTypeWrapper<DeleteEntityTypePayload>;
  DeleteProblemInput: DeleteProblemInput;
  DeleteProblemPayload: ResolverTypeWrapper<DeleteProblemPayload>;
  DeleteRecordInput: DeleteRecordInput;
  DeleteRecordPayload: ResolverTypeWrapper<DeleteRecordPayload>;
  DeleteRoomInput: DeleteRoomInput;
  DeleteRoomPayload: ResolverTypeWrapper<DeleteRoomPayload>;
  DeleteRuleInput: DeleteRuleInput;
  DeleteRulePayload: ResolverTypeWrapper<DeleteRulePayload>;
  DeleteWebhookInput: DeleteWebhookInput;
  DeleteWebhookPayload: ResolverTypeWrapper<DeleteWebhookPayload>;
  DeleteWorkspaceInput: DeleteWorkspaceInput;
  DeleteWorkspaceSettingInput: DeleteWorkspaceSettingInput;
  DeliveryAttempt: ResolverTypeWrapper<DeliveryAttemptModel>;
  DeliveryFailure: DeliveryFailure;
  DeliveryStatus: DeliveryStatus;
  DemoAccount: ResolverTypeWrapper<DemoAccount>;
  Difficulty: Difficulty;
  EditCodeInput: EditCodeInput;
  EditCodePayload: ResolverTypeWrapper<EditCodePayload>;
  Entity: ResolverTypeWrapper<EntityModel>;
  EntityConnection: ResolverTypeWrapper<ConnectionModel<EntityModel>>;
  EntityEdge: ResolverTypeWrapper<Omit<EntityEdge, 'node'> & { node?: Maybe<ResolversTypes['Entity']> }>;
  EntityField: ResolverTypeWrapper<EntityField>;
  EntityFieldInput: EntityFieldInput;
  EntityFieldType: EntityFieldType;
  EntityType: ResolverTypeWrapper<EntityTypeModel>;
  EntityTypeConnection: ResolverTypeWrapper<ConnectionModel<EntityTypeModel>>;
  EntityTypeEdge: ResolverTypeWrapper<Omit<EntityTypeEdge, 'node'> & { node?: Maybe<ResolversTypes['EntityType']> }>;
  Feedback: ResolverTypeWrapper<FeedbackModel>;
  FeedbackRatings: ResolverTypeWrapper<FeedbackRatings>;
  FeedbackRatingsInput: FeedbackRatingsInput;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  ForceCloseRoomInput: ForceCloseRoomInput;
  ForceCloseRoomPayload: ResolverTypeWrapper<Omit<ForceCloseRoomPayload, 'room'> & { room?: Maybe<ResolversTypes['RoomSummary']> }>;
  GiveFeedbackInput: GiveFeedbackInput;
  GiveFeedbackPayload: ResolverTypeWrapper<Omit<GiveFeedbackPayload, 'feedback' | 'session'> & { feedback: ResolversTypes['Feedback'], session?: Maybe<ResolversTypes['Session']> }>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  InviteTenantMemberInput: InviteTenantMemberInput;
  InviteTenantMemberPayload: ResolverTypeWrapper<Omit<InviteTenantMemberPayload, 'invitation'> & { invitation: ResolversTypes['TenantInvitation'] }>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  JoinAnyRoomInput: JoinAnyRoomInput;
  JoinAnyRoomPayload: ResolverTypeWrapper<Omit<JoinAnyRoomPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  JoinRoomInput: JoinRoomInput;
  JoinRoomPayload: ResolverTypeWrapper<Omit<JoinRoomPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  KickParticipantInput: KickParticipantInput;
  KickParticipantPayload: ResolverTypeWrapper<Omit<KickParticipantPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  Language: Language;
  LeaveRoomInput: LeaveRoomInput;
  LeaveRoomPayload: ResolverTypeWrapper<LeaveRoomPayload>;
  LeaveTenantInput: LeaveTenantInput;
  LeaveTenantPayload: ResolverTypeWrapper<LeaveTenantPayload>;
  LeaveWorkspaceInput: LeaveWorkspaceInput;
  LockEditorInput: LockEditorInput;
  LockEditorPayload: ResolverTypeWrapper<Omit<LockEditorPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  LoginInput: LoginInput;
  LogoutInput: LogoutInput;
  LogoutPayload: ResolverTypeWrapper<LogoutPayload>;
  MediaSource: MediaSource;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  MuteParticipantInput: MuteParticipantInput;
  MuteParticipantPayload: ResolverTypeWrapper<Omit<MuteParticipantPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Participant: ResolverTypeWrapper<ParticipantModel>;
  ParticipantConnection: ResolverTypeWrapper<ConnectionModel<ParticipantModel>>;
  ParticipantEdge: ResolverTypeWrapper<Omit<ParticipantEdge, 'node'> & { node: ResolversTypes['Participant'] }>;
  PauseTimerInput: PauseTimerInput;
  PauseTimerPayload: ResolverTypeWrapper<Omit<PauseTimerPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  PlatformOverview: ResolverTypeWrapper<PlatformOverviewModel>;
  PlatformRole: PlatformRole;
  PlatformSettings: ResolverTypeWrapper<PlatformSettings>;
  Problem: ResolverTypeWrapper<ProblemModel>;
  ProblemAttempt: ResolverTypeWrapper<ProblemAttempt>;
  ProblemConnection: ResolverTypeWrapper<ConnectionModel<ProblemModel>>;
  ProblemEdge: ResolverTypeWrapper<Omit<ProblemEdge, 'node'> & { node?: Maybe<ResolversTypes['Problem']> }>;
  ProblemExample: ResolverTypeWrapper<ProblemExample>;
  ProblemExampleInput: ProblemExampleInput;
  ProblemTag: ResolverTypeWrapper<ProblemTag>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ReactivateTenantMemberInput: ReactivateTenantMemberInput;
  ReactivateTenantMemberPayload: ResolverTypeWrapper<Omit<ReactivateTenantMemberPayload, 'member'> & { member: ResolversTypes['TenantMember'] }>;
  Record: ResolverTypeWrapper<RecordModel>;
  RecordCondition: ResolverTypeWrapper<RecordCondition>;
  RecordConditionInput: RecordConditionInput;
  RecordConnection: ResolverTypeWrapper<ConnectionModel<RecordModel>>;
  RecordEdge: ResolverTypeWrapper<Omit<RecordEdge, 'node'> & { node?: Maybe<ResolversTypes['Record']> }>;
  RecordFilter: ResolverTypeWrapper<RecordFilter>;
  RecordFilterInput: RecordFilterInput;
  RecordOperator: RecordOperator;
  RecordOrderInput: RecordOrderInput;
  RecordedChange: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['RecordedChange']>;
  RecordedCodeEdit: ResolverTypeWrapper<RecordedCodeEditModel>;
  RecordedMessage: ResolverTypeWrapper<RecordedMessageModel>;
  RecordedShapeChange: ResolverTypeWrapper<RecordedShapeChangeModel>;
  Recording: ResolverTypeWrapper<RecordingModel>;
  RecordingConnection: ResolverTypeWrapper<ConnectionModel<RecordingModel>>;
  RecordingEdge: ResolverTypeWrapper<Omit<RecordingEdge, 'node'> & { node?: Maybe<ResolversTypes['Recording']> }>;
  RecordingEvent: ResolverTypeWrapper<RecordingEventModel>;
  RecordingEventConnection: ResolverTypeWrapper<ConnectionModel<RecordingEventModel>>;
  RecordingEventEdge: ResolverTypeWrapper<Omit<RecordingEventEdge, 'node'> & { node: ResolversTypes['RecordingEvent'] }>;
  RecordingStopReason: RecordingStopReason;
  RefreshAccessTokenInput: RefreshAccessTokenInput;
  RegisterInput: RegisterInput;
  RejectProposalInput: RejectProposalInput;
  RemoveShapeInput: RemoveShapeInput;
  RemoveShapePayload: ResolverTypeWrapper<RemoveShapePayload>;
  RemoveTenantMemberInput: RemoveTenantMemberInput;
  RemoveTenantMemberPayload: ResolverTypeWrapper<RemoveTenantMemberPayload>;
  RemoveWidgetInput: RemoveWidgetInput;
  RemoveWidgetPayload: ResolverTypeWrapper<RemoveWidgetPayload>;
  RemoveWorkspaceMemberInput: RemoveWorkspaceMemberInput;
  RemovedValue: ResolverTypeWrapper<RemovedValue>;
  RenameWorkspaceInput: RenameWorkspaceInput;
  Report: ResolverTypeWrapper<ReportModel>;
  ReportConnection: ResolverTypeWrapper<ConnectionModel<ReportModel>>;
  ReportEdge: ResolverTypeWrapper<Omit<ReportEdge, 'node'> & { node?: Maybe<ResolversTypes['Report']> }>;
  ReportFile: ResolverTypeWrapper<ReportFile>;
  ReportFormat: ReportFormat;
  ReportScores: ResolverTypeWrapper<ReportScores>;
  RequestHintInput: RequestHintInput;
  RequestHintPayload: ResolverTypeWrapper<Omit<RequestHintPayload, 'hint'> & { hint?: Maybe<ResolversTypes['AiHint']> }>;
  RequestPasswordResetInput: RequestPasswordResetInput;
  RequestPasswordResetPayload: ResolverTypeWrapper<RequestPasswordResetPayload>;
  RequestReviewInput: RequestReviewInput;
  RequestReviewPayload: ResolverTypeWrapper<Omit<RequestReviewPayload, 'review'> & { review?: Maybe<ResolversTypes['AiReview']> }>;
  ResetPasswordInput: ResetPasswordInput;
  ResetPasswordPayload: ResolverTypeWrapper<ResetPasswordPayload>;
  ResumeTimerInput: ResumeTimerInput;
  ResumeTimerPayload: ResolverTypeWrapper<Omit<ResumeTimerPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  RetryWebhookDeliveryInput: RetryWebhookDeliveryInput;
  RetryWebhookDeliveryPayload: ResolverTypeWrapper<Omit<RetryWebhookDeliveryPayload, 'delivery'> & { delivery?: Maybe<ResolversTypes['WebhookDelivery']> }>;
  RevokeAgentTokenInput: RevokeAgentTokenInput;
  RevokeAgentTokenPayload: ResolverTypeWrapper<Omit<RevokeAgentTokenPayload, 'agentToken'> & { agentToken: ResolversTypes['AgentToken'] }>;
  RevokeApiKeyInput: RevokeApiKeyInput;
  RevokeApiKeyPayload: ResolverTypeWrapper<Omit<RevokeApiKeyPayload, 'apiKey'> & { apiKey: ResolversTypes['ApiKey'] }>;
  RevokeTenantInvitationInput: RevokeTenantInvitationInput;
  RevokeTenantInvitationPayload: ResolverTypeWrapper<RevokeTenantInvitationPayload>;
  Room: ResolverTypeWrapper<RoomModel>;
  RoomConnection: ResolverTypeWrapper<ConnectionModel<RoomModel>>;
  RoomEdge: ResolverTypeWrapper<Omit<RoomEdge, 'node'> & { node?: Maybe<ResolversTypes['Room']> }>;
  RoomFilter: RoomFilter;
  RoomMode: RoomMode;
  RoomPreview: ResolverTypeWrapper<RoomPreviewModel>;
  RoomRole: RoomRole;
  RoomStatus: RoomStatus;
  RoomSummary: ResolverTypeWrapper<RoomSummaryModel>;
  RoomSummaryConnection: ResolverTypeWrapper<ConnectionModel<RoomSummaryModel>>;
  RoomSummaryEdge: ResolverTypeWrapper<Omit<RoomSummaryEdge, 'node'> & { node?: Maybe<ResolversTypes['RoomSummary']> }>;
  RoomTimer: ResolverTypeWrapper<RoomTimer>;
  RoomTotals: ResolverTypeWrapper<RoomTotals>;
  RotateApiKeyInput: RotateApiKeyInput;
  RotateApiKeyPayload: ResolverTypeWrapper<Omit<RotateApiKeyPayload, 'apiKey'> & { apiKey: ResolversTypes['ApiKey'] }>;
  RotateInviteCodeInput: RotateInviteCodeInput;
  RotateInviteCodePayload: ResolverTypeWrapper<Omit<RotateInviteCodePayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  RotateWebhookSecretInput: RotateWebhookSecretInput;
  RotateWebhookSecretPayload: ResolverTypeWrapper<Omit<RotateWebhookSecretPayload, 'webhook'> & { webhook?: Maybe<ResolversTypes['Webhook']> }>;
  Rule: ResolverTypeWrapper<RuleModel>;
  RuleAction: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['RuleAction']>;
  RuleActionInput: RuleActionInput;
  RuleConnection: ResolverTypeWrapper<ConnectionModel<RuleModel>>;
  RuleEdge: ResolverTypeWrapper<Omit<RuleEdge, 'node'> & { node?: Maybe<ResolversTypes['Rule']> }>;
  RuleEvent: RuleEvent;
  Run: ResolverTypeWrapper<RunModel>;
  RunCodeInput: RunCodeInput;
  RunCodePayload: ResolverTypeWrapper<Omit<RunCodePayload, 'run'> & { run?: Maybe<ResolversTypes['Run']> }>;
  RunConnection: ResolverTypeWrapper<ConnectionModel<RunModel>>;
  RunEdge: ResolverTypeWrapper<Omit<RunEdge, 'node'> & { node?: Maybe<ResolversTypes['Run']> }>;
  RunFailure: RunFailure;
  RunOutput: ResolverTypeWrapper<RunOutput>;
  RunStatus: RunStatus;
  SelectProblemInput: SelectProblemInput;
  SelectProblemPayload: ResolverTypeWrapper<Omit<SelectProblemPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  SendChatMessageInput: SendChatMessageInput;
  SendChatMessagePayload: ResolverTypeWrapper<Omit<SendChatMessagePayload, 'message'> & { message?: Maybe<ResolversTypes['ChatMessage']> }>;
  Session: ResolverTypeWrapper<SessionModel>;
  SessionConnection: ResolverTypeWrapper<ConnectionModel<SessionModel>>;
  SessionEdge: ResolverTypeWrapper<Omit<SessionEdge, 'node'> & { node?: Maybe<ResolversTypes['Session']> }>;
  SessionEvent: ResolverTypeWrapper<SessionEventModel>;
  SessionEventConnection: ResolverTypeWrapper<ConnectionModel<SessionEventModel>>;
  SessionEventEdge: ResolverTypeWrapper<Omit<SessionEventEdge, 'node'> & { node: ResolversTypes['SessionEvent'] }>;
  SessionEventKind: SessionEventKind;
  SessionParticipant: ResolverTypeWrapper<SessionParticipantModel>;
  SessionParticipantConnection: ResolverTypeWrapper<ConnectionModel<SessionParticipantModel>>;
  SessionParticipantEdge: ResolverTypeWrapper<Omit<SessionParticipantEdge, 'node'> & { node: ResolversTypes['SessionParticipant'] }>;
  SessionProblem: ResolverTypeWrapper<SessionProblem>;
  SessionStatus: SessionStatus;
  SetFieldAction: ResolverTypeWrapper<SetFieldActionModel>;
  SetFieldInput: SetFieldInput;
  SetValidationRulesInput: SetValidationRulesInput;
  Shape: ResolverTypeWrapper<ShapeModel>;
  ShapeConnection: ResolverTypeWrapper<ConnectionModel<ShapeModel>>;
  ShapeEdge: ResolverTypeWrapper<Omit<ShapeEdge, 'node'> & { node: ResolversTypes['Shape'] }>;
  ShapeKind: ShapeKind;
  SignInPayload: ResolverTypeWrapper<Omit<SignInPayload, 'user'> & { user: ResolversTypes['SignedInUser'] }>;
  SignedInUser: ResolverTypeWrapper<SignedInUserModel>;
  SortDirection: SortDirection;
  StartRecordingInput: StartRecordingInput;
  StartRecordingPayload: ResolverTypeWrapper<Omit<StartRecordingPayload, 'recording'> & { recording?: Maybe<ResolversTypes['Recording']> }>;
  StopRecordingInput: StopRecordingInput;
  StopRecordingPayload: ResolverTypeWrapper<Omit<StopRecordingPayload, 'recording'> & { recording?: Maybe<ResolversTypes['Recording']> }>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Submission: ResolverTypeWrapper<SubmissionModel>;
  SubmissionConnection: ResolverTypeWrapper<ConnectionModel<SubmissionModel>>;
  SubmissionEdge: ResolverTypeWrapper<Omit<SubmissionEdge, 'node'> & { node?: Maybe<ResolversTypes['Submission']> }>;
  SubmitCodeInput: SubmitCodeInput;
  SubmitCodePayload: ResolverTypeWrapper<Omit<SubmitCodePayload, 'submission'> & { submission?: Maybe<ResolversTypes['Submission']> }>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Tenant: ResolverTypeWrapper<TenantModel>;
  TenantInvitation: ResolverTypeWrapper<TenantInvitationModel>;
  TenantInvitationConnection: ResolverTypeWrapper<ConnectionModel<TenantInvitationModel>>;
  TenantInvitationEdge: ResolverTypeWrapper<Omit<TenantInvitationEdge, 'node'> & { node: ResolversTypes['TenantInvitation'] }>;
  TenantMember: ResolverTypeWrapper<TenantMemberModel>;
  TenantMemberConnection: ResolverTypeWrapper<ConnectionModel<TenantMemberModel>>;
  TenantMemberEdge: ResolverTypeWrapper<Omit<TenantMemberEdge, 'node'> & { node: ResolversTypes['TenantMember'] }>;
  TenantRole: TenantRole;
  TenantRoleChange: ResolverTypeWrapper<TenantRoleChangeModel>;
  TestCase: ResolverTypeWrapper<TestCase>;
  TestCaseInput: TestCaseInput;
  TransferRoomOwnershipInput: TransferRoomOwnershipInput;
  TransferRoomOwnershipPayload: ResolverTypeWrapper<Omit<TransferRoomOwnershipPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  TriggerRuleInput: TriggerRuleInput;
  TriggerRulePayload: ResolverTypeWrapper<Omit<TriggerRulePayload, 'record'> & { record?: Maybe<ResolversTypes['Record']> }>;
  UnbanUserInput: UnbanUserInput;
  UnbanUserPayload: ResolverTypeWrapper<Omit<UnbanUserPayload, 'user'> & { user?: Maybe<ResolversTypes['User']> }>;
  UnbookmarkProblemInput: UnbookmarkProblemInput;
  UnbookmarkProblemPayload: ResolverTypeWrapper<Omit<UnbookmarkProblemPayload, 'problem'> & { problem?: Maybe<ResolversTypes['Problem']> }>;
  UnlockEditorInput: UnlockEditorInput;
  UnlockEditorPayload: ResolverTypeWrapper<Omit<UnlockEditorPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  UnmuteParticipantInput: UnmuteParticipantInput;
  UnmuteParticipantPayload: ResolverTypeWrapper<Omit<UnmuteParticipantPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  UpdateConversationMessageInput: UpdateConversationMessageInput;
  UpdateDashboardInput: UpdateDashboardInput;
  UpdateDashboardPayload: ResolverTypeWrapper<Omit<UpdateDashboardPayload, 'dashboard'> & { dashboard?: Maybe<ResolversTypes['Dashboard']> }>;
  UpdateEntityInput: UpdateEntityInput;
  UpdateEntityTypeInput: UpdateEntityTypeInput;
  UpdateEntityTypePayload: ResolverTypeWrapper<Omit<UpdateEntityTypePayload, 'entityType'> & { entityType?: Maybe<ResolversTypes['EntityType']> }>;
  UpdatePlatformSettingsInput: UpdatePlatformSettingsInput;
  UpdatePlatformSettingsPayload: ResolverTypeWrapper<UpdatePlatformSettingsPayload>;
  UpdateProblemInput: UpdateProblemInput;
  UpdateProblemPayload: ResolverTypeWrapper<Omit<UpdateProblemPayload, 'problem'> & { problem?: Maybe<ResolversTypes['Problem']> }>;
  UpdateProfileInput: UpdateProfileInput;
  UpdateProfilePayload: ResolverTypeWrapper<Omit<UpdateProfilePayload, 'viewer'> & { viewer?: Maybe<ResolversTypes['Viewer']> }>;
  UpdateRecordInput: UpdateRecordInput;
  UpdateRecordPayload: ResolverTypeWrapper<Omit<UpdateRecordPayload, 'record'> & { record?: Maybe<ResolversTypes['Record']> }>;
  UpdateRoomSettingsInput: UpdateRoomSettingsInput;
  UpdateRoomSettingsPayload: ResolverTypeWrapper<Omit<UpdateRoomSettingsPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  UpdateRuleInput: UpdateRuleInput;
  UpdateRulePayload: ResolverTypeWrapper<Omit<UpdateRulePayload, 'rule'> & { rule?: Maybe<ResolversTypes['Rule']> }>;
  UpdateShapeInput: UpdateShapeInput;
  UpdateShapePayload: ResolverTypeWrapper<Omit<UpdateShapePayload, 'shape'> & { shape: ResolversTypes['Shape'] }>;
  UpdateWebhookInput: UpdateWebhookInput;
  UpdateWebhookPayload: ResolverTypeWrapper<Omit<UpdateWebhookPayload, 'webhook'> & { webhook?: Maybe<ResolversTypes['Webhook']> }>;
  UpdateWidgetInput: UpdateWidgetInput;
  UpdateWidgetPayload: ResolverTypeWrapper<Omit<UpdateWidgetPayload, 'widget'> & { widget?: Maybe<ResolversTypes['Widget']> }>;
  UpdateWorkspaceSettingInput: UpdateWorkspaceSettingInput;
  User: ResolverTypeWrapper<UserModel>;
  UserConnection: ResolverTypeWrapper<ConnectionModel<UserModel>>;
  UserEdge: ResolverTypeWrapper<Omit<UserEdge, 'node'> & { node?: Maybe<ResolversTypes['User']> }>;
  UserFilter: UserFilter;
  Verdict: Verdict;
  VerdictTotals: ResolverTypeWrapper<VerdictTotals>;
  Viewer: ResolverTypeWrapper<ViewerModel>;
  Webhook: ResolverTypeWrapper<WebhookModel>;
  WebhookConnection: ResolverTypeWrapper<ConnectionModel<WebhookModel>>;
  WebhookDelivery: ResolverTypeWrapper<WebhookDeliveryModel>;
  WebhookDeliveryConnection: ResolverTypeWrapper<ConnectionModel<WebhookDeliveryModel>>;
  WebhookDeliveryEdge: ResolverTypeWrapper<Omit<WebhookDeliveryEdge, 'node'> & { node?: Maybe<ResolversTypes['WebhookDelivery']> }>;
  WebhookDisabledReason: WebhookDisabledReason;
  WebhookEdge: ResolverTypeWrapper<Omit<WebhookEdge, 'node'> & { node?: Maybe<ResolversTypes['Webhook']> }>;
  Whiteboard: ResolverTypeWrapper<WhiteboardModel>;
  WhiteboardChange: ResolverTypeWrapper<WhiteboardChangeModel>;
  Widget: ResolverTypeWrapper<WidgetModel>;
  WidgetAggregate: WidgetAggregate;
  WidgetChart: WidgetChart;
  WidgetGroup: ResolverTypeWrapper<WidgetGroup>;
  WidgetQuery: ResolverTypeWrapper<WidgetQueryModel>;
  WidgetQueryInput: WidgetQueryInput;
  WidgetResult: ResolverTypeWrapper<WidgetResult>;
  WithdrawRecordingConsentInput: WithdrawRecordingConsentInput;
  WithdrawRecordingConsentPayload: ResolverTypeWrapper<Omit<WithdrawRecordingConsentPayload, 'room'> & { room?: Maybe<ResolversTypes['Room']> }>;
  Workspace: ResolverTypeWrapper<WorkspaceModel>;
  WorkspaceConnection: ResolverTypeWrapper<ConnectionModel<WorkspaceModel>>;
  WorkspaceEdge: ResolverTypeWrapper<Omit<WorkspaceEdge, 'node'> & { node?: Maybe<ResolversTypes['Workspace']> }>;
  WorkspaceMember: ResolverTypeWrapper<WorkspaceMemberModel>;
  WorkspaceMemberConnection: ResolverTypeWrapper<ConnectionModel<WorkspaceMemberModel>>;
  WorkspaceMemberEdge: ResolverTypeWrapper<Omit<WorkspaceMemberEdge, 'node'> & { node: ResolversTypes['WorkspaceMember'] }>;
  WorkspaceRole: WorkspaceRole;
  WorkspaceSetting: ResolverTypeWrapper<WorkspaceSettingModel>;
  WorkspaceSettingConnection: ResolverTypeWrapper<ConnectionModel<WorkspaceSettingModel>>;
  WorkspaceSettingEdge: ResolverTypeWrapper<Omit<WorkspaceSettingEdge, 'node'> & { node: ResolversTypes['WorkspaceSetting'] }>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AcceptTenantInvitationInput: AcceptTenantInvitationInput;
  AcceptTenantInvitationPayload: Omit<AcceptTenantInvitationPayload, 'tenant'> & { tenant?: Maybe<ResolversParentTypes['Tenant']> };
  AccessExplanation: AccessExplanation;
  AccessField: AccessField;
  AccessGuard: AccessGuard;
  AccessLocation: AccessLocation;
  AccessPreview: AccessPreview;
  AccessProblem: AccessProblem;
  AccessRow: AccessRow;
  AccessTable: AccessTable;
  AccountTotals: AccountTotals;
  AddShapeInput: AddShapeInput;
  AddShapePayload: Omit<AddShapePayload, 'shape'> & { shape: ResolversParentTypes['Shape'] };
  AddWidgetInput: AddWidgetInput;
  AddWidgetPayload: Omit<AddWidgetPayload, 'widget'> & { widget?: Maybe<ResolversParentTypes['Widget']> };
  AddWorkspaceMemberInput: AddWorkspaceMemberInput;
  AgentToken: AgentTokenModel;
  AgentTokenConnection: ConnectionModel<AgentTokenModel>;
  AgentTokenEdge: Omit<AgentTokenEdge, 'node'> & { node: ResolversParentTypes['AgentToken'] };
  AiAnswer: AiAnswerModel;
  AiAnswerConnection: ConnectionModel<AiAnswerModel>;
  AiAnswerEdge: Omit<AiAnswerEdge, 'node'> & { node?: Maybe<ResolversParentTypes['AiAnswer']> };
  AiFailure: AiFailure;
  AiHint: AiHintModel;
  AiReply: AiReplyModel;
  AiReview: AiReviewModel;
  ApiKey: ApiKeyModel;
  ApiKeyConnection: ConnectionModel<ApiKeyModel>;
  ApiKeyEdge: Omit<ApiKeyEdge, 'node'> & { node: ResolversParentTypes['ApiKey'] };
  ApiKeyVerification: ApiKeyVerification;
  ApproveProposalInput: ApproveProposalInput;
  AssignParticipantRoleInput: AssignParticipantRoleInput;
  AssignParticipantRolePayload: Omit<AssignParticipantRolePayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  AuditDecision: AuditDecisionModel;
  AuditEvent: AuditEventModel;
  AuditEventConnection: ConnectionModel<AuditEventModel>;
  AuditEventEdge: Omit<AuditEventEdge, 'node'> & { node: ResolversParentTypes['AuditEvent'] };
  AuditEventFilter: AuditEventFilter;
  BanUserInput: BanUserInput;
  BanUserPayload: Omit<BanUserPayload, 'user'> & { user?: Maybe<ResolversParentTypes['User']> };
  BookmarkProblemInput: BookmarkProblemInput;
  BookmarkProblemPayload: Omit<BookmarkProblemPayload, 'problem'> & { problem?: Maybe<ResolversParentTypes['Problem']> };
  Boolean: Scalars['Boolean']['output'];
  CallWebhookAction: CallWebhookActionModel;
  CallWebhookInput: CallWebhookInput;
  CaseDetails: CaseDetails;
  CaseResult: CaseResultModel;
  ChangePasswordInput: ChangePasswordInput;
  ChangePayload: Omit<ChangePayload, 'request'> & { request?: Maybe<ResolversParentTypes['ChangeRequest']> };
  ChangeRequest: ChangeRequestModel;
  ChangeRequestConnection: ConnectionModel<ChangeRequestModel>;
  ChangeRequestEdge: Omit<ChangeRequestEdge, 'node'> & { node?: Maybe<ResolversParentTypes['ChangeRequest']> };
  ChangeRoomLanguageInput: ChangeRoomLanguageInput;
  ChangeRoomLanguagePayload: Omit<ChangeRoomLanguagePayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  ChangeRoomPhaseInput: ChangeRoomPhaseInput;
  ChangeRoomPhasePayload: Omit<ChangeRoomPhasePayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  ChangeTenantRoleInput: ChangeTenantRoleInput;
  ChangeTenantRolePayload: Omit<ChangeTenantRolePayload, 'member'> & { member: ResolversParentTypes['TenantMember'] };
  ChangeUserRoleInput: ChangeUserRoleInput;
  ChangeUserRolePayload: Omit<ChangeUserRolePayload, 'user'> & { user?: Maybe<ResolversParentTypes['User']> };
  ChangeWorkspaceRoleInput: ChangeWorkspaceRoleInput;
  ChatMessage: ChatMessageModel;
  ChatMessageConnection: ConnectionModel<ChatMessageModel>;
  ChatMessageEdge: Omit<ChatMessageEdge, 'node'> & { node?: Maybe<ResolversParentTypes['ChatMessage']> };
  Code: Code;
  CodeSnapshot: CodeSnapshotModel;
  CodeSnapshotConnection: ConnectionModel<CodeSnapshotModel>;
  CodeSnapshotEdge: Omit<CodeSnapshotEdge, 'node'> & { node: ResolversParentTypes['CodeSnapshot'] };
  ConsentToRecordingInput: ConsentToRecordingInput;
  ConsentToRecordingPayload: Omit<ConsentToRecordingPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  ConversationMessage: ConversationMessageModel;
  ConversationMessageConnection: ConnectionModel<ConversationMessageModel>;
  ConversationMessageEdge: Omit<ConversationMessageEdge, 'node'> & { node?: Maybe<ResolversParentTypes['ConversationMessage']> };
  CreateAgentTokenInput: CreateAgentTokenInput;
  CreateAgentTokenPayload: Omit<CreateAgentTokenPayload, 'agentToken'> & { agentToken: ResolversParentTypes['AgentToken'] };
  CreateApiKeyInput: CreateApiKeyInput;
  CreateApiKeyPayload: Omit<CreateApiKeyPayload, 'apiKey'> & { apiKey: ResolversParentTypes['ApiKey'] };
  CreateConversationMessageInput: CreateConversationMessageInput;
  CreateDashboardInput: CreateDashboardInput;
  CreateDashboardPayload: Omit<CreateDashboardPayload, 'dashboard'> & { dashboard?: Maybe<ResolversParentTypes['Dashboard']> };
  CreateEntityInput: CreateEntityInput;
  CreateEntityTypeInput: CreateEntityTypeInput;
  CreateEntityTypePayload: Omit<CreateEntityTypePayload, 'entityType'> & { entityType?: Maybe<ResolversParentTypes['EntityType']> };
  CreateMediaTokenInput: CreateMediaTokenInput;
  CreateMediaTokenPayload: CreateMediaTokenPayload;
  CreateProblemInput: CreateProblemInput;
  CreateProblemPayload: Omit<CreateProblemPayload, 'problem'> & { problem?: Maybe<ResolversParentTypes['Problem']> };
  CreateRecordInput: CreateRecordInput;
  CreateRecordPayload: Omit<CreateRecordPayload, 'record'> & { record?: Maybe<ResolversParentTypes['Record']> };
  CreateRoomInput: CreateRoomInput;
  CreateRoomPayload: Omit<CreateRoomPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  CreateRuleInput: CreateRuleInput;
  CreateRulePayload: Omit<CreateRulePayload, 'rule'> & { rule?: Maybe<ResolversParentTypes['Rule']> };
  CreateTenantInput: CreateTenantInput;
  CreateTenantPayload: Omit<CreateTenantPayload, 'tenant'> & { tenant?: Maybe<ResolversParentTypes['Tenant']> };
  CreateWebhookInput: CreateWebhookInput;
  CreateWebhookPayload: Omit<CreateWebhookPayload, 'webhook'> & { webhook?: Maybe<ResolversParentTypes['Webhook']> };
  CreateWorkspaceInput: CreateWorkspaceInput;
  CreateWorkspacePayload: Omit<CreateWorkspacePayload, 'workspace'> & { workspace?: Maybe<ResolversParentTypes['Workspace']> };
  CreateWorkspaceSettingInput: CreateWorkspaceSettingInput;
  Dashboard: DashboardModel;
  DashboardConnection: ConnectionModel<DashboardModel>;
  DashboardEdge: Omit<DashboardEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Dashboard']> };
  DateTime: Scalars['DateTime']['output'];
  DeactivateTenantMemberInput: DeactivateTenantMemberInput;
  DeactivateTenantMemberPayload: Omit<DeactivateTenantMemberPayload, 'member'> & { member: ResolversParentTypes['TenantMember'] };
  DeleteAccountInput: DeleteAccountInput;
  DeleteAccountPayload: DeleteAccountPayload;
  DeleteConversationMessageInput: DeleteConversationMessageInput;
  DeleteDashboardInput: DeleteDashboardInput;
  DeleteDashboardPayload: DeleteDashboardPayload;
  DeleteEntityInput: DeleteEntityInput;
  DeleteEntityTypeInput: DeleteEntityTypeInput;
  DeleteEntityTypePayload: DeleteEntityTypePayload;
  DeleteProblemInput: DeleteProblemInput;
  DeleteProblemPayload: DeleteProblemPayload;
  DeleteRecordInput: DeleteRecordInput;
  DeleteRecordPayload: DeleteRecordPayload;
  DeleteRoomInput: DeleteRoomInput;
  DeleteRoomPayload: DeleteRoomPayload;
  DeleteRuleInput: DeleteRuleInput;
  DeleteRulePayload: DeleteRulePayload;
  DeleteWebhookInput: DeleteWebhookInput;
  DeleteWebhookPayload: DeleteWebhookPayload;
  DeleteWorkspaceInput: DeleteWorkspaceInput;
  DeleteWorkspaceSettingInput: DeleteWorkspaceSettingInput;
  DeliveryAttempt: DeliveryAttemptModel;
  DemoAccount: DemoAccount;
  EditCodeInput: EditCodeInput;
  EditCodePayload: EditCodePayload;
  Entity: EntityModel;
  EntityConnection: ConnectionModel<EntityModel>;
  EntityEdge: Omit<EntityEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Entity']> };
  EntityField: EntityField;
  EntityFieldInput: EntityFieldInput;
  EntityType: EntityTypeModel;
  EntityTypeConnection: ConnectionModel<EntityTypeModel>;
  EntityTypeEdge: Omit<EntityTypeEdge, 'node'> & { node?: Maybe<ResolversParentTypes['EntityType']> };
  Feedback: FeedbackModel;
  FeedbackRatings: FeedbackRatings;
  FeedbackRatingsInput: FeedbackRatingsInput;
  Float: Scalars['Float']['output'];
  ForceCloseRoomInput: ForceCloseRoomInput;
  ForceCloseRoomPayload: Omit<ForceCloseRoomPayload, 'room'> & { room?: Maybe<ResolversParentTypes['RoomSummary']> };
  GiveFeedbackInput: GiveFeedbackInput;
  GiveFeedbackPayload: Omit<GiveFeedbackPayload, 'feedback' | 'session'> & { feedback: ResolversParentTypes['Feedback'], session?: Maybe<ResolversParentTypes['Session']> };
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  InviteTenantMemberInput: InviteTenantMemberInput;
  InviteTenantMemberPayload: Omit<InviteTenantMemberPayload, 'invitation'> & { invitation: ResolversParentTypes['TenantInvitation'] };
  JSON: Scalars['JSON']['output'];
  JoinAnyRoomInput: JoinAnyRoomInput;
  JoinAnyRoomPayload: Omit<JoinAnyRoomPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  JoinRoomInput: JoinRoomInput;
  JoinRoomPayload: Omit<JoinRoomPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  KickParticipantInput: KickParticipantInput;
  KickParticipantPayload: Omit<KickParticipantPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  LeaveRoomInput: LeaveRoomInput;
  LeaveRoomPayload: LeaveRoomPayload;
  LeaveTenantInput: LeaveTenantInput;
  LeaveTenantPayload: LeaveTenantPayload;
  LeaveWorkspaceInput: LeaveWorkspaceInput;
  LockEditorInput: LockEditorInput;
  LockEditorPayload: Omit<LockEditorPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  LoginInput: LoginInput;
  LogoutInput: LogoutInput;
  LogoutPayload: LogoutPayload;
  Mutation: Record<PropertyKey, never>;
  MuteParticipantInput: MuteParticipantInput;
  MuteParticipantPayload: Omit<MuteParticipantPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  PageInfo: PageInfo;
  Participant: ParticipantModel;
  ParticipantConnection: ConnectionModel<ParticipantModel>;
  ParticipantEdge: Omit<ParticipantEdge, 'node'> & { node: ResolversParentTypes['Participant'] };
  PauseTimerInput: PauseTimerInput;
  PauseTimerPayload: Omit<PauseTimerPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  PlatformOverview: PlatformOverviewModel;
  PlatformSettings: PlatformSettings;
  Problem: ProblemModel;
  ProblemAttempt: ProblemAttempt;
  ProblemConnection: ConnectionModel<ProblemModel>;
  ProblemEdge: Omit<ProblemEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Problem']> };
  ProblemExample: ProblemExample;
  ProblemExampleInput: ProblemExampleInput;
  ProblemTag: ProblemTag;
  Query: Record<PropertyKey, never>;
  ReactivateTenantMemberInput: ReactivateTenantMemberInput;
  ReactivateTenantMemberPayload: Omit<ReactivateTenantMemberPayload, 'member'> & { member: ResolversParentTypes['TenantMember'] };
  Record: RecordModel;
  RecordCondition: RecordCondition;
  RecordConditionInput: RecordConditionInput;
  RecordConnection: ConnectionModel<RecordModel>;
  RecordEdge: Omit<RecordEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Record']> };
  RecordFilter: RecordFilter;
  RecordFilterInput: RecordFilterInput;
  RecordOrderInput: RecordOrderInput;
  RecordedChange: ResolversUnionTypes<ResolversParentTypes>['RecordedChange'];
  RecordedCodeEdit: RecordedCodeEditModel;
  RecordedMessage: RecordedMessageModel;
  RecordedShapeChange: RecordedShapeChangeModel;
  Recording: RecordingModel;
  RecordingConnection: ConnectionModel<RecordingModel>;
  RecordingEdge: Omit<RecordingEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Recording']> };
  RecordingEvent: RecordingEventModel;
  RecordingEventConnection: ConnectionModel<RecordingEventModel>;
  RecordingEventEdge: Omit<RecordingEventEdge, 'node'> & { node: ResolversParentTypes['RecordingEvent'] };
  RefreshAccessTokenInput: RefreshAccessTokenInput;
  RegisterInput: RegisterInput;
  RejectProposalInput: RejectProposalInput;
  RemoveShapeInput: RemoveShapeInput;
  RemoveShapePayload: RemoveShapePayload;
  RemoveTenantMemberInput: RemoveTenantMemberInput;
  RemoveTenantMemberPayload: RemoveTenantMemberPayload;
  RemoveWidgetInput: RemoveWidgetInput;
  RemoveWidgetPayload: RemoveWidgetPayload;
  RemoveWorkspaceMemberInput: RemoveWorkspaceMemberInput;
  RemovedValue: RemovedValue;
  RenameWorkspaceInput: RenameWorkspaceInput;
  Report: ReportModel;
  ReportConnection: ConnectionModel<ReportModel>;
  ReportEdge: Omit<ReportEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Report']> };
  ReportFile: ReportFile;
  ReportScores: ReportScores;
  RequestHintInput: RequestHintInput;
  RequestHintPayload: Omit<RequestHintPayload, 'hint'> & { hint?: Maybe<ResolversParentTypes['AiHint']> };
  RequestPasswordResetInput: RequestPasswordResetInput;
  RequestPasswordResetPayload: RequestPasswordResetPayload;
  RequestReviewInput: RequestReviewInput;
  RequestReviewPayload: Omit<RequestReviewPayload, 'review'> & { review?: Maybe<ResolversParentTypes['AiReview']> };
  ResetPasswordInput: ResetPasswordInput;
  ResetPasswordPayload: ResetPasswordPayload;
  ResumeTimerInput: ResumeTimerInput;
  ResumeTimerPayload: Omit<ResumeTimerPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  RetryWebhookDeliveryInput: RetryWebhookDeliveryInput;
  RetryWebhookDeliveryPayload: Omit<RetryWebhookDeliveryPayload, 'delivery'> & { delivery?: Maybe<ResolversParentTypes['WebhookDelivery']> };
  RevokeAgentTokenInput: RevokeAgentTokenInput;
  RevokeAgentTokenPayload: Omit<RevokeAgentTokenPayload, 'agentToken'> & { agentToken: ResolversParentTypes['AgentToken'] };
  RevokeApiKeyInput: RevokeApiKeyInput;
  RevokeApiKeyPayload: Omit<RevokeApiKeyPayload, 'apiKey'> & { apiKey: ResolversParentTypes['ApiKey'] };
  RevokeTenantInvitationInput: RevokeTenantInvitationInput;
  RevokeTenantInvitationPayload: RevokeTenantInvitationPayload;
  Room: RoomModel;
  RoomConnection: ConnectionModel<RoomModel>;
  RoomEdge: Omit<RoomEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Room']> };
  RoomFilter: RoomFilter;
  RoomPreview: RoomPreviewModel;
  RoomSummary: RoomSummaryModel;
  RoomSummaryConnection: ConnectionModel<RoomSummaryModel>;
  RoomSummaryEdge: Omit<RoomSummaryEdge, 'node'> & { node?: Maybe<ResolversParentTypes['RoomSummary']> };
  RoomTimer: RoomTimer;
  RoomTotals: RoomTotals;
  RotateApiKeyInput: RotateApiKeyInput;
  RotateApiKeyPayload: Omit<RotateApiKeyPayload, 'apiKey'> & { apiKey: ResolversParentTypes['ApiKey'] };
  RotateInviteCodeInput: RotateInviteCodeInput;
  RotateInviteCodePayload: Omit<RotateInviteCodePayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  RotateWebhookSecretInput: RotateWebhookSecretInput;
  RotateWebhookSecretPayload: Omit<RotateWebhookSecretPayload, 'webhook'> & { webhook?: Maybe<ResolversParentTypes['Webhook']> };
  Rule: RuleModel;
  RuleAction: ResolversUnionTypes<ResolversParentTypes>['RuleAction'];
  RuleActionInput: RuleActionInput;
  RuleConnection: ConnectionModel<RuleModel>;
  RuleEdge: Omit<RuleEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Rule']> };
  Run: RunModel;
  RunCodeInput: RunCodeInput;
  RunCodePayload: Omit<RunCodePayload, 'run'> & { run?: Maybe<ResolversParentTypes['Run']> };
  RunConnection: ConnectionModel<RunModel>;
  RunEdge: Omit<RunEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Run']> };
  RunOutput: RunOutput;
  SelectProblemInput: SelectProblemInput;
  SelectProblemPayload: Omit<SelectProblemPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  SendChatMessageInput: SendChatMessageInput;
  SendChatMessagePayload: Omit<SendChatMessagePayload, 'message'> & { message?: Maybe<ResolversParentTypes['ChatMessage']> };
  Session: SessionModel;
  SessionConnection: ConnectionModel<SessionModel>;
  SessionEdge: Omit<SessionEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Session']> };
  SessionEvent: SessionEventModel;
  SessionEventConnection: ConnectionModel<SessionEventModel>;
  SessionEventEdge: Omit<SessionEventEdge, 'node'> & { node: ResolversParentTypes['SessionEvent'] };
  SessionParticipant: SessionParticipantModel;
  SessionParticipantConnection: ConnectionModel<SessionParticipantModel>;
  SessionParticipantEdge: Omit<SessionParticipantEdge, 'node'> & { node: ResolversParentTypes['SessionParticipant'] };
  SessionProblem: SessionProblem;
  SetFieldAction: SetFieldActionModel;
  SetFieldInput: SetFieldInput;
  SetValidationRulesInput: SetValidationRulesInput;
  Shape: ShapeModel;
  ShapeConnection: ConnectionModel<ShapeModel>;
  ShapeEdge: Omit<ShapeEdge, 'node'> & { node: ResolversParentTypes['Shape'] };
  SignInPayload: Omit<SignInPayload, 'user'> & { user: ResolversParentTypes['SignedInUser'] };
  SignedInUser: SignedInUserModel;
  StartRecordingInput: StartRecordingInput;
  StartRecordingPayload: Omit<StartRecordingPayload, 'recording'> & { recording?: Maybe<ResolversParentTypes['Recording']> };
  StopRecordingInput: StopRecordingInput;
  StopRecordingPayload: Omit<StopRecordingPayload, 'recording'> & { recording?: Maybe<ResolversParentTypes['Recording']> };
  String: Scalars['String']['output'];
  Submission: SubmissionModel;
  SubmissionConnection: ConnectionModel<SubmissionModel>;
  SubmissionEdge: Omit<SubmissionEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Submission']> };
  SubmitCodeInput: SubmitCodeInput;
  SubmitCodePayload: Omit<SubmitCodePayload, 'submission'> & { submission?: Maybe<ResolversParentTypes['Submission']> };
  Subscription: Record<PropertyKey, never>;
  Tenant: TenantModel;
  TenantInvitation: TenantInvitationModel;
  TenantInvitationConnection: ConnectionModel<TenantInvitationModel>;
  TenantInvitationEdge: Omit<TenantInvitationEdge, 'node'> & { node: ResolversParentTypes['TenantInvitation'] };
  TenantMember: TenantMemberModel;
  TenantMemberConnection: ConnectionModel<TenantMemberModel>;
  TenantMemberEdge: Omit<TenantMemberEdge, 'node'> & { node: ResolversParentTypes['TenantMember'] };
  TenantRoleChange: TenantRoleChangeModel;
  TestCase: TestCase;
  TestCaseInput: TestCaseInput;
  TransferRoomOwnershipInput: TransferRoomOwnershipInput;
  TransferRoomOwnershipPayload: Omit<TransferRoomOwnershipPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  TriggerRuleInput: TriggerRuleInput;
  TriggerRulePayload: Omit<TriggerRulePayload, 'record'> & { record?: Maybe<ResolversParentTypes['Record']> };
  UnbanUserInput: UnbanUserInput;
  UnbanUserPayload: Omit<UnbanUserPayload, 'user'> & { user?: Maybe<ResolversParentTypes['User']> };
  UnbookmarkProblemInput: UnbookmarkProblemInput;
  UnbookmarkProblemPayload: Omit<UnbookmarkProblemPayload, 'problem'> & { problem?: Maybe<ResolversParentTypes['Problem']> };
  UnlockEditorInput: UnlockEditorInput;
  UnlockEditorPayload: Omit<UnlockEditorPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  UnmuteParticipantInput: UnmuteParticipantInput;
  UnmuteParticipantPayload: Omit<UnmuteParticipantPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  UpdateConversationMessageInput: UpdateConversationMessageInput;
  UpdateDashboardInput: UpdateDashboardInput;
  UpdateDashboardPayload: Omit<UpdateDashboardPayload, 'dashboard'> & { dashboard?: Maybe<ResolversParentTypes['Dashboard']> };
  UpdateEntityInput: UpdateEntityInput;
  UpdateEntityTypeInput: UpdateEntityTypeInput;
  UpdateEntityTypePayload: Omit<UpdateEntityTypePayload, 'entityType'> & { entityType?: Maybe<ResolversParentTypes['EntityType']> };
  UpdatePlatformSettingsInput: UpdatePlatformSettingsInput;
  UpdatePlatformSettingsPayload: UpdatePlatformSettingsPayload;
  UpdateProblemInput: UpdateProblemInput;
  UpdateProblemPayload: Omit<UpdateProblemPayload, 'problem'> & { problem?: Maybe<ResolversParentTypes['Problem']> };
  UpdateProfileInput: UpdateProfileInput;
  UpdateProfilePayload: Omit<UpdateProfilePayload, 'viewer'> & { viewer?: Maybe<ResolversParentTypes['Viewer']> };
  UpdateRecordInput: UpdateRecordInput;
  UpdateRecordPayload: Omit<UpdateRecordPayload, 'record'> & { record?: Maybe<ResolversParentTypes['Record']> };
  UpdateRoomSettingsInput: UpdateRoomSettingsInput;
  UpdateRoomSettingsPayload: Omit<UpdateRoomSettingsPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  UpdateRuleInput: UpdateRuleInput;
  UpdateRulePayload: Omit<UpdateRulePayload, 'rule'> & { rule?: Maybe<ResolversParentTypes['Rule']> };
  UpdateShapeInput: UpdateShapeInput;
  UpdateShapePayload: Omit<UpdateShapePayload, 'shape'> & { shape: ResolversParentTypes['Shape'] };
  UpdateWebhookInput: UpdateWebhookInput;
  UpdateWebhookPayload: Omit<UpdateWebhookPayload, 'webhook'> & { webhook?: Maybe<ResolversParentTypes['Webhook']> };
  UpdateWidgetInput: UpdateWidgetInput;
  UpdateWidgetPayload: Omit<UpdateWidgetPayload, 'widget'> & { widget?: Maybe<ResolversParentTypes['Widget']> };
  UpdateWorkspaceSettingInput: UpdateWorkspaceSettingInput;
  User: UserModel;
  UserConnection: ConnectionModel<UserModel>;
  UserEdge: Omit<UserEdge, 'node'> & { node?: Maybe<ResolversParentTypes['User']> };
  UserFilter: UserFilter;
  VerdictTotals: VerdictTotals;
  Viewer: ViewerModel;
  Webhook: WebhookModel;
  WebhookConnection: ConnectionModel<WebhookModel>;
  WebhookDelivery: WebhookDeliveryModel;
  WebhookDeliveryConnection: ConnectionModel<WebhookDeliveryModel>;
  WebhookDeliveryEdge: Omit<WebhookDeliveryEdge, 'node'> & { node?: Maybe<ResolversParentTypes['WebhookDelivery']> };
  WebhookEdge: Omit<WebhookEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Webhook']> };
  Whiteboard: WhiteboardModel;
  WhiteboardChange: WhiteboardChangeModel;
  Widget: WidgetModel;
  WidgetGroup: WidgetGroup;
  WidgetQuery: WidgetQueryModel;
  WidgetQueryInput: WidgetQueryInput;
  WidgetResult: WidgetResult;
  WithdrawRecordingConsentInput: WithdrawRecordingConsentInput;
  WithdrawRecordingConsentPayload: Omit<WithdrawRecordingConsentPayload, 'room'> & { room?: Maybe<ResolversParentTypes['Room']> };
  Workspace: WorkspaceModel;
  WorkspaceConnection: ConnectionModel<WorkspaceModel>;
  WorkspaceEdge: Omit<WorkspaceEdge, 'node'> & { node?: Maybe<ResolversParentTypes['Workspace']> };
  WorkspaceMember: WorkspaceMemberModel;
  WorkspaceMemberConnection: ConnectionModel<WorkspaceMemberModel>;
  WorkspaceMemberEdge: Omit<WorkspaceMemberEdge, 'node'> & { node: ResolversParentTypes['WorkspaceMember'] };
  WorkspaceSetting: WorkspaceSettingModel;
  WorkspaceSettingConnection: ConnectionModel<WorkspaceSettingModel>;
  WorkspaceSettingEdge: Omit<WorkspaceSettingEdge, 'node'> & { node: ResolversParentTypes['WorkspaceSetting'] };
};

export type CostDirectiveArgs = {
  weight: Scalars['Int']['input'];
};

export type CostDirectiveResolver<Result, Parent, ContextType = Context, Args = CostDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AcceptTenantInvitationPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AcceptTenantInvitationPayload'] = ResolversParentTypes['AcceptTenantInvitationPayload']> = {
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
};

export type AccessExplanationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessExplanation'] = ResolversParentTypes['AccessExplanation']> = {
  conditions?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  guards?: Resolver<ReadonlyArray<ResolversTypes['AccessGuard']>, ParentType, ContextType>;
  isReachable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  route?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  verdict?: Resolver<ResolversTypes['AccessVerdict'], ParentType, ContextType>;
};

export type AccessFieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessField'] = ResolversParentTypes['AccessField']> = {
  cause?: Resolver<Maybe<ResolversTypes['AccessGuard']>, ParentType, ContextType>;
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  followsWrite?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  guards?: Resolver<ReadonlyArray<ResolversTypes['AccessGuard']>, ParentType, ContextType>;
  location?: Resolver<Maybe<ResolversTypes['AccessLocation']>, ParentType, ContextType>;
  path?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  verdict?: Resolver<ResolversTypes['AccessVerdict'], ParentType, ContextType>;
};

export type AccessGuardResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessGuard'] = ResolversParentTypes['AccessGuard']> = {
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  coordinate?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requires?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  source?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  stage?: Resolver<ResolversTypes['AccessStage'], ParentType, ContextType>;
  verdict?: Resolver<Maybe<ResolversTypes['AccessVerdict']>, ParentType, ContextType>;
};

export type AccessLocationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessLocation'] = ResolversParentTypes['AccessLocation']> = {
  column?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  line?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AccessPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessPreview'] = ResolversParentTypes['AccessPreview']> = {
  fields?: Resolver<ReadonlyArray<ResolversTypes['AccessField']>, ParentType, ContextType>;
  problems?: Resolver<ReadonlyArray<ResolversTypes['AccessProblem']>, ParentType, ContextType>;
};

export type AccessProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessProblem'] = ResolversParentTypes['AccessProblem']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  location?: Resolver<Maybe<ResolversTypes['AccessLocation']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AccessRowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessRow'] = ResolversParentTypes['AccessRow']> = {
  capabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  cells?: Resolver<ReadonlyArray<ResolversTypes['AccessVerdict']>, ParentType, ContextType>;
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AccessTableResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessTable'] = ResolversParentTypes['AccessTable']> = {
  columns?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  rows?: Resolver<ReadonlyArray<ResolversTypes['AccessRow']>, ParentType, ContextType>;
  scope?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AccountTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccountTotals'] = ResolversParentTypes['AccountTotals']> = {
  active?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  banned?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  deleted?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  recent?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AddShapePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AddShapePayload'] = ResolversParentTypes['AddShapePayload']> = {
  shape?: Resolver<ResolversTypes['Shape'], ParentType, ContextType>;
};

export type AddWidgetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AddWidgetPayload'] = ResolversParentTypes['AddWidgetPayload']> = {
  widget?: Resolver<Maybe<ResolversTypes['Widget']>, ParentType, ContextType>;
};

export type AgentTokenResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgentToken'] = ResolversParentTypes['AgentToken']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastCharacters?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastUsedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  revokedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AgentTokenStatus'], ParentType, ContextType>;
};

export type AgentTokenConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgentTokenConnection'] = ResolversParentTypes['AgentTokenConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['AgentTokenEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['AgentToken']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AgentTokenEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgentTokenEdge'] = ResolversParentTypes['AgentTokenEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['AgentToken'], ParentType, ContextType>;
};

export type AiAnswerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiAnswer'] = ResolversParentTypes['AiAnswer']> = {
  __resolveType: TypeResolveFn<'AiHint' | 'AiReply' | 'AiReview', ParentType, ContextType>;
};

export type AiAnswerConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiAnswerConnection'] = ResolversParentTypes['AiAnswerConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['AiAnswerEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['AiAnswer']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AiAnswerEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiAnswerEdge'] = ResolversParentTypes['AiAnswerEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['AiAnswer']>, ParentType, ContextType>;
};

export type AiFailureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiFailure'] = ResolversParentTypes['AiFailure']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['AiFailureReason'], ParentType, ContextType>;
};

export type AiHintResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiHint'] = ResolversParentTypes['AiHint']> = {
  failure?: Resolver<Maybe<ResolversTypes['AiFailure']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isTruncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  question?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requester?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AiAnswerStatus'], ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AiReplyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiReply'] = ResolversParentTypes['AiReply']> = {
  failure?: Resolver<Maybe<ResolversTypes['AiFailure']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isTruncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  messageId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  question?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requester?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AiAnswerStatus'], ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AiReviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiReview'] = ResolversParentTypes['AiReview']> = {
  failure?: Resolver<Maybe<ResolversTypes['AiFailure']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isTruncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  question?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requester?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  requesterId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AiAnswerStatus'], ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ApiKeyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKey'] = ResolversParentTypes['ApiKey']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  creator?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastCharacters?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastUsedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  revokedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ApiKeyStatus'], ParentType, ContextType>;
};

export type ApiKeyConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyConnection'] = ResolversParentTypes['ApiKeyConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ApiKeyEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['ApiKey']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ApiKeyEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyEdge'] = ResolversParentTypes['ApiKeyEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
};

export type ApiKeyVerificationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyVerification'] = ResolversParentTypes['ApiKeyVerification']> = {
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  isValid?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tenantId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type AssignParticipantRolePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AssignParticipantRolePayload'] = ResolversParentTypes['AssignParticipantRolePayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type AuditDecisionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditDecision'] = ResolversParentTypes['AuditDecision']> = {
  capability?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  guard?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isAllowed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scope?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subjectId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type AuditEventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEvent'] = ResolversParentTypes['AuditEvent']> = {
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  decisions?: Resolver<ReadonlyArray<ResolversTypes['AuditDecision']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  scope?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scopeId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  subjectId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  timestamp?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  verdict?: Resolver<Maybe<ResolversTypes['AuditVerdict']>, ParentType, ContextType>;
};

export type AuditEventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEventConnection'] = ResolversParentTypes['AuditEventConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['AuditEventEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['AuditEvent']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AuditEventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEventEdge'] = ResolversParentTypes['AuditEventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['AuditEvent'], ParentType, ContextType>;
};

export type BanUserPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BanUserPayload'] = ResolversParentTypes['BanUserPayload']> = {
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type BookmarkProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BookmarkProblemPayload'] = ResolversParentTypes['BookmarkProblemPayload']> = {
  problem?: Resolver<Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type CallWebhookActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CallWebhookAction'] = ResolversParentTypes['CallWebhookAction']> = {
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CaseDetailsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseDetails'] = ResolversParentTypes['CaseDetails']> = {
  exitCode?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  expectedOutput?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  input?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  stderr?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stdout?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CaseResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseResult'] = ResolversParentTypes['CaseResult']> = {
  details?: Resolver<Maybe<ResolversTypes['CaseDetails']>, ParentType, ContextType>;
  hiddenDetails?: Resolver<Maybe<ResolversTypes['CaseDetails']>, ParentType, ContextType>;
  isHidden?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  verdict?: Resolver<ResolversTypes['Verdict'], ParentType, ContextType>;
};

export type ChangePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangePayload'] = ResolversParentTypes['ChangePayload']> = {
  request?: Resolver<Maybe<ResolversTypes['ChangeRequest']>, ParentType, ContextType>;
};

export type ChangeRequestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRequest'] = ResolversParentTypes['ChangeRequest']> = {
  after?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  agentTokenId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  before?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  code?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  conversationMessage?: Resolver<Maybe<ResolversTypes['ConversationMessage']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  entity?: Resolver<Maybe<ResolversTypes['Entity']>, ParentType, ContextType>;
  events?: Resolver<ReadonlyArray<ResolversTypes['AuditEvent']>, ParentType, ContextType>;
  explanation?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isFastPath?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  operation?: Resolver<ResolversTypes['ChangeOperation'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requester?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  reviewer?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  source?: Resolver<ResolversTypes['ChangeSource'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ChangeStatus'], ParentType, ContextType>;
  subject?: Resolver<ResolversTypes['ChangeSubject'], ParentType, ContextType>;
  subjectId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  workspaceId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type ChangeRequestConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRequestConnection'] = ResolversParentTypes['ChangeRequestConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ChangeRequestEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ChangeRequest']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ChangeRequestEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRequestEdge'] = ResolversParentTypes['ChangeRequestEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['ChangeRequest']>, ParentType, ContextType>;
};

export type ChangeRoomLanguagePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRoomLanguagePayload'] = ResolversParentTypes['ChangeRoomLanguagePayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type ChangeRoomPhasePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRoomPhasePayload'] = ResolversParentTypes['ChangeRoomPhasePayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type ChangeTenantRolePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeTenantRolePayload'] = ResolversParentTypes['ChangeTenantRolePayload']> = {
  member?: Resolver<ResolversTypes['TenantMember'], ParentType, ContextType>;
};

export type ChangeUserRolePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeUserRolePayload'] = ResolversParentTypes['ChangeUserRolePayload']> = {
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type ChatMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChatMessage'] = ResolversParentTypes['ChatMessage']> = {
  aiReply?: Resolver<Maybe<ResolversTypes['AiReply']>, ParentType, ContextType>;
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  sentAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ChatMessageConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChatMessageConnection'] = ResolversParentTypes['ChatMessageConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ChatMessageEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ChatMessage']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ChatMessageEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChatMessageEdge'] = ResolversParentTypes['ChatMessageEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['ChatMessage']>, ParentType, ContextType>;
};

export type CodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Code'] = ResolversParentTypes['Code']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CodeSnapshotResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CodeSnapshot'] = ResolversParentTypes['CodeSnapshot']> = {
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  takenAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CodeSnapshotConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CodeSnapshotConnection'] = ResolversParentTypes['CodeSnapshotConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['CodeSnapshotEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['CodeSnapshot']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CodeSnapshotEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CodeSnapshotEdge'] = ResolversParentTypes['CodeSnapshotEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['CodeSnapshot'], ParentType, ContextType>;
};

export type ConsentToRecordingPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConsentToRecordingPayload'] = ResolversParentTypes['ConsentToRecordingPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type ConversationMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConversationMessage'] = ResolversParentTypes['ConversationMessage']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  authorId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  workspaceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type ConversationMessageConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConversationMessageConnection'] = ResolversParentTypes['ConversationMessageConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ConversationMessageEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ConversationMessage']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ConversationMessageEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConversationMessageEdge'] = ResolversParentTypes['ConversationMessageEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['ConversationMessage']>, ParentType, ContextType>;
};

export type CreateAgentTokenPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateAgentTokenPayload'] = ResolversParentTypes['CreateAgentTokenPayload']> = {
  agentToken?: Resolver<ResolversTypes['AgentToken'], ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CreateApiKeyPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateApiKeyPayload'] = ResolversParentTypes['CreateApiKeyPayload']> = {
  apiKey?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CreateDashboardPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateDashboardPayload'] = ResolversParentTypes['CreateDashboardPayload']> = {
  dashboard?: Resolver<Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType>;
};

export type CreateEntityTypePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateEntityTypePayload'] = ResolversParentTypes['CreateEntityTypePayload']> = {
  entityType?: Resolver<Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
};

export type CreateMediaTokenPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateMediaTokenPayload'] = ResolversParentTypes['CreateMediaTokenPayload']> = {
  expiresIn?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  sources?: Resolver<ReadonlyArray<ResolversTypes['MediaSource']>, ParentType, ContextType>;
  token?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CreateProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateProblemPayload'] = ResolversParentTypes['CreateProblemPayload']> = {
  problem?: Resolver<Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type CreateRecordPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateRecordPayload'] = ResolversParentTypes['CreateRecordPayload']> = {
  record?: Resolver<Maybe<ResolversTypes['Record']>, ParentType, ContextType>;
};

export type CreateRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateRoomPayload'] = ResolversParentTypes['CreateRoomPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type CreateRulePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateRulePayload'] = ResolversParentTypes['CreateRulePayload']> = {
  rule?: Resolver<Maybe<ResolversTypes['Rule']>, ParentType, ContextType>;
};

export type CreateTenantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateTenantPayload'] = ResolversParentTypes['CreateTenantPayload']> = {
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
};

export type CreateWebhookPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateWebhookPayload'] = ResolversParentTypes['CreateWebhookPayload']> = {
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
};

export type CreateWorkspacePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateWorkspacePayload'] = ResolversParentTypes['CreateWorkspacePayload']> = {
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
};

export type DashboardResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Dashboard'] = ResolversParentTypes['Dashboard']> = {
  allowGlobal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isPublic?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  widgets?: Resolver<ReadonlyArray<ResolversTypes['Widget']>, ParentType, ContextType, RequireFields<DashboardWidgetsArgs, 'first'>>;
};

export type DashboardConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DashboardConnection'] = ResolversParentTypes['DashboardConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['DashboardEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Dashboard']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DashboardEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DashboardEdge'] = ResolversParentTypes['DashboardEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeactivateTenantMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeactivateTenantMemberPayload'] = ResolversParentTypes['DeactivateTenantMemberPayload']> = {
  member?: Resolver<ResolversTypes['TenantMember'], ParentType, ContextType>;
};

export type DeleteAccountPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteAccountPayload'] = ResolversParentTypes['DeleteAccountPayload']> = {
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeleteDashboardPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteDashboardPayload'] = ResolversParentTypes['DeleteDashboardPayload']> = {
  dashboardId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeleteEntityTypePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteEntityTypePayload'] = ResolversParentTypes['DeleteEntityTypePayload']> = {
  entityTypeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeleteProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteProblemPayload'] = ResolversParentTypes['DeleteProblemPayload']> = {
  problemId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeleteRecordPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteRecordPayload'] = ResolversParentTypes['DeleteRecordPayload']> = {
  recordId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeleteRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteRoomPayload'] = ResolversParentTypes['DeleteRoomPayload']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeleteRulePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteRulePayload'] = ResolversParentTypes['DeleteRulePayload']> = {
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeleteWebhookPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteWebhookPayload'] = ResolversParentTypes['DeleteWebhookPayload']> = {
  webhookId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeliveryAttemptResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeliveryAttempt'] = ResolversParentTypes['DeliveryAttempt']> = {
  errorCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['DeliveryFailure']>, ParentType, ContextType>;
  host?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  responseBody?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  responseStatus?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type DemoAccountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DemoAccount'] = ResolversParentTypes['DemoAccount']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  password?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type EditCodePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditCodePayload'] = ResolversParentTypes['EditCodePayload']> = {
  code?: Resolver<Maybe<ResolversTypes['Code']>, ParentType, ContextType>;
};

export type EntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Entity'] = ResolversParentTypes['Entity']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  workspaceId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type EntityConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityConnection'] = ResolversParentTypes['EntityConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['EntityEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Entity']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EntityEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityEdge'] = ResolversParentTypes['EntityEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Entity']>, ParentType, ContextType>;
};

export type EntityFieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityField'] = ResolversParentTypes['EntityField']> = {
  isRequired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  options?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EntityFieldType'], ParentType, ContextType>;
};

export type EntityTypeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityType'] = ResolversParentTypes['EntityType']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fields?: Resolver<ReadonlyArray<ResolversTypes['EntityField']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  removedFields?: Resolver<ReadonlyArray<ResolversTypes['EntityField']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type EntityTypeConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityTypeConnection'] = ResolversParentTypes['EntityTypeConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['EntityTypeEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['EntityType']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EntityTypeEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityTypeEdge'] = ResolversParentTypes['EntityTypeEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
};

export type FeedbackResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Feedback'] = ResolversParentTypes['Feedback']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  comment?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  givenAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  ratings?: Resolver<ResolversTypes['FeedbackRatings'], ParentType, ContextType>;
  recipient?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type FeedbackRatingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FeedbackRatings'] = ResolversParentTypes['FeedbackRatings']> = {
  communication?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  expertise?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  overall?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ForceCloseRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ForceCloseRoomPayload'] = ResolversParentTypes['ForceCloseRoomPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['RoomSummary']>, ParentType, ContextType>;
};

export type GiveFeedbackPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GiveFeedbackPayload'] = ResolversParentTypes['GiveFeedbackPayload']> = {
  feedback?: Resolver<ResolversTypes['Feedback'], ParentType, ContextType>;
  session?: Resolver<Maybe<ResolversTypes['Session']>, ParentType, ContextType>;
};

export type InviteTenantMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InviteTenantMemberPayload'] = ResolversParentTypes['InviteTenantMemberPayload']> = {
  invitation?: Resolver<ResolversTypes['TenantInvitation'], ParentType, ContextType>;
  invitationToken?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface JSONScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type JoinAnyRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JoinAnyRoomPayload'] = ResolversParentTypes['JoinAnyRoomPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type JoinRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JoinRoomPayload'] = ResolversParentTypes['JoinRoomPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type KickParticipantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KickParticipantPayload'] = ResolversParentTypes['KickParticipantPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type LeaveRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LeaveRoomPayload'] = ResolversParentTypes['LeaveRoomPayload']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type LeaveTenantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LeaveTenantPayload'] = ResolversParentTypes['LeaveTenantPayload']> = {
  tenantId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type LockEditorPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LockEditorPayload'] = ResolversParentTypes['LockEditorPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type LogoutPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LogoutPayload'] = ResolversParentTypes['LogoutPayload']> = {
  success?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  acceptTenantInvitation?: Resolver<Maybe<ResolversTypes['AcceptTenantInvitationPayload']>, ParentType, ContextType, RequireFields<MutationAcceptTenantInvitationArgs, 'input'>>;
  addShape?: Resolver<Maybe<ResolversTypes['AddShapePayload']>, ParentType, ContextType, RequireFields<MutationAddShapeArgs, 'input'>>;
  addWidget?: Resolver<Maybe<ResolversTypes['AddWidgetPayload']>, ParentType, ContextType, RequireFields<MutationAddWidgetArgs, 'input'>>;
  addWorkspaceMember?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationAddWorkspaceMemberArgs, 'input'>>;
  approveProposal?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationApproveProposalArgs, 'input'>>;
  assignParticipantRole?: Resolver<Maybe<ResolversTypes['AssignParticipantRolePayload']>, ParentType, ContextType, RequireFields<MutationAssignParticipantRoleArgs, 'input'>>;
  banUser?: Resolver<Maybe<ResolversTypes['BanUserPayload']>, ParentType, ContextType, RequireFields<MutationBanUserArgs, 'input'>>;
  bookmarkProblem?: Resolver<Maybe<ResolversTypes['BookmarkProblemPayload']>, ParentType, ContextType, RequireFields<MutationBookmarkProblemArgs, 'input'>>;
  changePassword?: Resolver<Maybe<ResolversTypes['SignInPayload']>, ParentType, ContextType, RequireFields<MutationChangePasswordArgs, 'input'>>;
  changeRoomLanguage?: Resolver<Maybe<ResolversTypes['ChangeRoomLanguagePayload']>, ParentType, ContextType, RequireFields<MutationChangeRoomLanguageArgs, 'input'>>;
  changeRoomPhase?: Resolver<Maybe<ResolversTypes['ChangeRoomPhasePayload']>, ParentType, ContextType, RequireFields<MutationChangeRoomPhaseArgs, 'input'>>;
  changeTenantRole?: Resolver<Maybe<ResolversTypes['ChangeTenantRolePayload']>, ParentType, ContextType, RequireFields<MutationChangeTenantRoleArgs, 'input'>>;
  changeUserRole?: Resolver<Maybe<ResolversTypes['ChangeUserRolePayload']>, ParentType, ContextType, RequireFields<MutationChangeUserRoleArgs, 'input'>>;
  changeWorkspaceRole?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationChangeWorkspaceRoleArgs, 'input'>>;
  consentToRecording?: Resolver<Maybe<ResolversTypes['ConsentToRecordingPayload']>, ParentType, ContextType, RequireFields<MutationConsentToRecordingArgs, 'input'>>;
  createAgentToken?: Resolver<Maybe<ResolversTypes['CreateAgentTokenPayload']>, ParentType, ContextType, RequireFields<MutationCreateAgentTokenArgs, 'input'>>;
  createApiKey?: Resolver<Maybe<ResolversTypes['CreateApiKeyPayload']>, ParentType, ContextType, RequireFields<MutationCreateApiKeyArgs, 'input'>>;
  createConversationMessage?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationCreateConversationMessageArgs, 'input'>>;
  createDashboard?: Resolver<Maybe<ResolversTypes['CreateDashboardPayload']>, ParentType, ContextType, RequireFields<MutationCreateDashboardArgs, 'input'>>;
  createEntity?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationCreateEntityArgs, 'input'>>;
  createEntityType?: Resolver<Maybe<ResolversTypes['CreateEntityTypePayload']>, ParentType, ContextType, RequireFields<MutationCreateEntityTypeArgs, 'input'>>;
  createMediaToken?: Resolver<Maybe<ResolversTypes['CreateMediaTokenPayload']>, ParentType, ContextType, RequireFields<MutationCreateMediaTokenArgs, 'input'>>;
  createProblem?: Resolver<Maybe<ResolversTypes['CreateProblemPayload']>, ParentType, ContextType, RequireFields<MutationCreateProblemArgs, 'input'>>;
  createRecord?: Resolver<Maybe<ResolversTypes['CreateRecordPayload']>, ParentType, ContextType, RequireFields<MutationCreateRecordArgs, 'input'>>;
  createRoom?: Resolver<Maybe<ResolversTypes['CreateRoomPayload']>, ParentType, ContextType, RequireFields<MutationCreateRoomArgs, 'input'>>;
  createRule?: Resolver<Maybe<ResolversTypes['CreateRulePayload']>, ParentType, ContextType, RequireFields<MutationCreateRuleArgs, 'input'>>;
  createTenant?: Resolver<Maybe<ResolversTypes['CreateTenantPayload']>, ParentType, ContextType, RequireFields<MutationCreateTenantArgs, 'input'>>;
  createWebhook?: Resolver<Maybe<ResolversTypes['CreateWebhookPayload']>, ParentType, ContextType, RequireFields<MutationCreateWebhookArgs, 'input'>>;
  createWorkspace?: Resolver<Maybe<ResolversTypes['CreateWorkspacePayload']>, ParentType, ContextType, RequireFields<MutationCreateWorkspaceArgs, 'input'>>;
  createWorkspaceSetting?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationCreateWorkspaceSettingArgs, 'input'>>;
  deactivateTenantMember?: Resolver<Maybe<ResolversTypes['DeactivateTenantMemberPayload']>, ParentType, ContextType, RequireFields<MutationDeactivateTenantMemberArgs, 'input'>>;
  deleteAccount?: Resolver<Maybe<ResolversTypes['DeleteAccountPayload']>, ParentType, ContextType, RequireFields<MutationDeleteAccountArgs, 'input'>>;
  deleteConversationMessage?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationDeleteConversationMessageArgs, 'input'>>;
  deleteDashboard?: Resolver<Maybe<ResolversTypes['DeleteDashboardPayload']>, ParentType, ContextType, RequireFields<MutationDeleteDashboardArgs, 'input'>>;
  deleteEntity?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationDeleteEntityArgs, 'input'>>;
  deleteEntityType?: Resolver<Maybe<ResolversTypes['DeleteEntityTypePayload']>, ParentType, ContextType, RequireFields<MutationDeleteEntityTypeArgs, 'input'>>;
  deleteProblem?: Resolver<Maybe<ResolversTypes['DeleteProblemPayload']>, ParentType, ContextType, RequireFields<MutationDeleteProblemArgs, 'input'>>;
  deleteRecord?: Resolver<Maybe<ResolversTypes['DeleteRecordPayload']>, ParentType, ContextType, RequireFields<MutationDeleteRecordArgs, 'input'>>;
  deleteRoom?: Resolver<Maybe<ResolversTypes['DeleteRoomPayload']>, ParentType, ContextType, RequireFields<MutationDeleteRoomArgs, 'input'>>;
  deleteRule?: Resolver<Maybe<ResolversTypes['DeleteRulePayload']>, ParentType, ContextType, RequireFields<MutationDeleteRuleArgs, 'input'>>;
  deleteWebhook?: Resolver<Maybe<ResolversTypes['DeleteWebhookPayload']>, ParentType, ContextType, RequireFields<MutationDeleteWebhookArgs, 'input'>>;
  deleteWorkspace?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationDeleteWorkspaceArgs, 'input'>>;
  deleteWorkspaceSetting?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationDeleteWorkspaceSettingArgs, 'input'>>;
  editCode?: Resolver<Maybe<ResolversTypes['EditCodePayload']>, ParentType, ContextType, RequireFields<MutationEditCodeArgs, 'input'>>;
  forceCloseRoom?: Resolver<Maybe<ResolversTypes['ForceCloseRoomPayload']>, ParentType, ContextType, RequireFields<MutationForceCloseRoomArgs, 'input'>>;
  giveFeedback?: Resolver<Maybe<ResolversTypes['GiveFeedbackPayload']>, ParentType, ContextType, RequireFields<MutationGiveFeedbackArgs, 'input'>>;
  inviteTenantMember?: Resolver<Maybe<ResolversTypes['InviteTenantMemberPayload']>, ParentType, ContextType, RequireFields<MutationInviteTenantMemberArgs, 'input'>>;
  joinAnyRoom?: Resolver<Maybe<ResolversTypes['JoinAnyRoomPayload']>, ParentType, ContextType, RequireFields<MutationJoinAnyRoomArgs, 'input'>>;
  joinRoom?: Resolver<Maybe<ResolversTypes['JoinRoomPayload']>, ParentType, ContextType, RequireFields<MutationJoinRoomArgs, 'input'>>;
  kickParticipant?: Resolver<Maybe<ResolversTypes['KickParticipantPayload']>, ParentType, ContextType, RequireFields<MutationKickParticipantArgs, 'input'>>;
  leaveRoom?: Resolver<Maybe<ResolversTypes['LeaveRoomPayload']>, ParentType, ContextType, RequireFields<MutationLeaveRoomArgs, 'input'>>;
  leaveTenant?: Resolver<Maybe<ResolversTypes['LeaveTenantPayload']>, ParentType, ContextType, RequireFields<MutationLeaveTenantArgs, 'input'>>;
  leaveWorkspace?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationLeaveWorkspaceArgs, 'input'>>;
  lockEditor?: Resolver<Maybe<ResolversTypes['LockEditorPayload']>, ParentType, ContextType, RequireFields<MutationLockEditorArgs, 'input'>>;
  login?: Resolver<Maybe<ResolversTypes['SignInPayload']>, ParentType, ContextType, RequireFields<MutationLoginArgs, 'input'>>;
  logout?: Resolver<Maybe<ResolversTypes['LogoutPayload']>, ParentType, ContextType, RequireFields<MutationLogoutArgs, 'input'>>;
  muteParticipant?: Resolver<Maybe<ResolversTypes['MuteParticipantPayload']>, ParentType, ContextType, RequireFields<MutationMuteParticipantArgs, 'input'>>;
  pauseTimer?: Resolver<Maybe<ResolversTypes['PauseTimerPayload']>, ParentType, ContextType, RequireFields<MutationPauseTimerArgs, 'input'>>;
  reactivateTenantMember?: Resolver<Maybe<ResolversTypes['ReactivateTenantMemberPayload']>, ParentType, ContextType, RequireFields<MutationReactivateTenantMemberArgs, 'input'>>;
  refreshAccessToken?: Resolver<Maybe<ResolversTypes['SignInPayload']>, ParentType, ContextType, RequireFields<MutationRefreshAccessTokenArgs, 'input'>>;
  register?: Resolver<Maybe<ResolversTypes['SignInPayload']>, ParentType, ContextType, RequireFields<MutationRegisterArgs, 'input'>>;
  rejectProposal?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationRejectProposalArgs, 'input'>>;
  removeShape?: Resolver<Maybe<ResolversTypes['RemoveShapePayload']>, ParentType, ContextType, RequireFields<MutationRemoveShapeArgs, 'input'>>;
  removeTenantMember?: Resolver<Maybe<ResolversTypes['RemoveTenantMemberPayload']>, ParentType, ContextType, RequireFields<MutationRemoveTenantMemberArgs, 'input'>>;
  removeWidget?: Resolver<Maybe<ResolversTypes['RemoveWidgetPayload']>, ParentType, ContextType, RequireFields<MutationRemoveWidgetArgs, 'input'>>;
  removeWorkspaceMember?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationRemoveWorkspaceMemberArgs, 'input'>>;
  renameWorkspace?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationRenameWorkspaceArgs, 'input'>>;
  requestHint?: Resolver<Maybe<ResolversTypes['RequestHintPayload']>, ParentType, ContextType, RequireFields<MutationRequestHintArgs, 'input'>>;
  requestPasswordReset?: Resolver<Maybe<ResolversTypes['RequestPasswordResetPayload']>, ParentType, ContextType, RequireFields<MutationRequestPasswordResetArgs, 'input'>>;
  requestReview?: Resolver<Maybe<ResolversTypes['RequestReviewPayload']>, ParentType, ContextType, RequireFields<MutationRequestReviewArgs, 'input'>>;
  resetPassword?: Resolver<Maybe<ResolversTypes['ResetPasswordPayload']>, ParentType, ContextType, RequireFields<MutationResetPasswordArgs, 'input'>>;
  resumeTimer?: Resolver<Maybe<ResolversTypes['ResumeTimerPayload']>, ParentType, ContextType, RequireFields<MutationResumeTimerArgs, 'input'>>;
  retryWebhookDelivery?: Resolver<Maybe<ResolversTypes['RetryWebhookDeliveryPayload']>, ParentType, ContextType, RequireFields<MutationRetryWebhookDeliveryArgs, 'input'>>;
  revokeAgentToken?: Resolver<Maybe<ResolversTypes['RevokeAgentTokenPayload']>, ParentType, ContextType, RequireFields<MutationRevokeAgentTokenArgs, 'input'>>;
  revokeApiKey?: Resolver<Maybe<ResolversTypes['RevokeApiKeyPayload']>, ParentType, ContextType, RequireFields<MutationRevokeApiKeyArgs, 'input'>>;
  revokeTenantInvitation?: Resolver<Maybe<ResolversTypes['RevokeTenantInvitationPayload']>, ParentType, ContextType, RequireFields<MutationRevokeTenantInvitationArgs, 'input'>>;
  rotateApiKey?: Resolver<Maybe<ResolversTypes['RotateApiKeyPayload']>, ParentType, ContextType, RequireFields<MutationRotateApiKeyArgs, 'input'>>;
  rotateInviteCode?: Resolver<Maybe<ResolversTypes['RotateInviteCodePayload']>, ParentType, ContextType, RequireFields<MutationRotateInviteCodeArgs, 'input'>>;
  rotateWebhookSecret?: Resolver<Maybe<ResolversTypes['RotateWebhookSecretPayload']>, ParentType, ContextType, RequireFields<MutationRotateWebhookSecretArgs, 'input'>>;
  runCode?: Resolver<Maybe<ResolversTypes['RunCodePayload']>, ParentType, ContextType, RequireFields<MutationRunCodeArgs, 'input'>>;
  selectProblem?: Resolver<Maybe<ResolversTypes['SelectProblemPayload']>, ParentType, ContextType, RequireFields<MutationSelectProblemArgs, 'input'>>;
  sendChatMessage?: Resolver<Maybe<ResolversTypes['SendChatMessagePayload']>, ParentType, ContextType, RequireFields<MutationSendChatMessageArgs, 'input'>>;
  setValidationRules?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationSetValidationRulesArgs, 'input'>>;
  startRecording?: Resolver<Maybe<ResolversTypes['StartRecordingPayload']>, ParentType, ContextType, RequireFields<MutationStartRecordingArgs, 'input'>>;
  stopRecording?: Resolver<Maybe<ResolversTypes['StopRecordingPayload']>, ParentType, ContextType, RequireFields<MutationStopRecordingArgs, 'input'>>;
  submitCode?: Resolver<Maybe<ResolversTypes['SubmitCodePayload']>, ParentType, ContextType, RequireFields<MutationSubmitCodeArgs, 'input'>>;
  transferRoomOwnership?: Resolver<Maybe<ResolversTypes['TransferRoomOwnershipPayload']>, ParentType, ContextType, RequireFields<MutationTransferRoomOwnershipArgs, 'input'>>;
  triggerRule?: Resolver<Maybe<ResolversTypes['TriggerRulePayload']>, ParentType, ContextType, RequireFields<MutationTriggerRuleArgs, 'input'>>;
  unbanUser?: Resolver<Maybe<ResolversTypes['UnbanUserPayload']>, ParentType, ContextType, RequireFields<MutationUnbanUserArgs, 'input'>>;
  unbookmarkProblem?: Resolver<Maybe<ResolversTypes['UnbookmarkProblemPayload']>, ParentType, ContextType, RequireFields<MutationUnbookmarkProblemArgs, 'input'>>;
  unlockEditor?: Resolver<Maybe<ResolversTypes['UnlockEditorPayload']>, ParentType, ContextType, RequireFields<MutationUnlockEditorArgs, 'input'>>;
  unmuteParticipant?: Resolver<Maybe<ResolversTypes['UnmuteParticipantPayload']>, ParentType, ContextType, RequireFields<MutationUnmuteParticipantArgs, 'input'>>;
  updateConversationMessage?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationUpdateConversationMessageArgs, 'input'>>;
  updateDashboard?: Resolver<Maybe<ResolversTypes['UpdateDashboardPayload']>, ParentType, ContextType, RequireFields<MutationUpdateDashboardArgs, 'input'>>;
  updateEntity?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationUpdateEntityArgs, 'input'>>;
  updateEntityType?: Resolver<Maybe<ResolversTypes['UpdateEntityTypePayload']>, ParentType, ContextType, RequireFields<MutationUpdateEntityTypeArgs, 'input'>>;
  updatePlatformSettings?: Resolver<Maybe<ResolversTypes['UpdatePlatformSettingsPayload']>, ParentType, ContextType, RequireFields<MutationUpdatePlatformSettingsArgs, 'input'>>;
  updateProblem?: Resolver<Maybe<ResolversTypes['UpdateProblemPayload']>, ParentType, ContextType, RequireFields<MutationUpdateProblemArgs, 'input'>>;
  updateProfile?: Resolver<Maybe<ResolversTypes['UpdateProfilePayload']>, ParentType, ContextType, RequireFields<MutationUpdateProfileArgs, 'input'>>;
  updateRecord?: Resolver<Maybe<ResolversTypes['UpdateRecordPayload']>, ParentType, ContextType, RequireFields<MutationUpdateRecordArgs, 'input'>>;
  updateRoomSettings?: Resolver<Maybe<ResolversTypes['UpdateRoomSettingsPayload']>, ParentType, ContextType, RequireFields<MutationUpdateRoomSettingsArgs, 'input'>>;
  updateRule?: Resolver<Maybe<ResolversTypes['UpdateRulePayload']>, ParentType, ContextType, RequireFields<MutationUpdateRuleArgs, 'input'>>;
  updateShape?: Resolver<Maybe<ResolversTypes['UpdateShapePayload']>, ParentType, ContextType, RequireFields<MutationUpdateShapeArgs, 'input'>>;
  updateWebhook?: Resolver<Maybe<ResolversTypes['UpdateWebhookPayload']>, ParentType, ContextType, RequireFields<MutationUpdateWebhookArgs, 'input'>>;
  updateWidget?: Resolver<Maybe<ResolversTypes['UpdateWidgetPayload']>, ParentType, ContextType, RequireFields<MutationUpdateWidgetArgs, 'input'>>;
  updateWorkspaceSetting?: Resolver<Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<MutationUpdateWorkspaceSettingArgs, 'input'>>;
  withdrawRecordingConsent?: Resolver<Maybe<ResolversTypes['WithdrawRecordingConsentPayload']>, ParentType, ContextType, RequireFields<MutationWithdrawRecordingConsentArgs, 'input'>>;
};

export type MuteParticipantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MuteParticipantPayload'] = ResolversParentTypes['MuteParticipantPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ParticipantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Participant'] = ResolversParentTypes['Participant']> = {
  hasConsentedToRecording?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isMuted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  joinedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['RoomRole'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type ParticipantConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ParticipantConnection'] = ResolversParentTypes['ParticipantConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ParticipantEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Participant']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ParticipantEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ParticipantEdge'] = ResolversParentTypes['ParticipantEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Participant'], ParentType, ContextType>;
};

export type PauseTimerPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PauseTimerPayload'] = ResolversParentTypes['PauseTimerPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type PlatformOverviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlatformOverview'] = ResolversParentTypes['PlatformOverview']> = {
  accounts?: Resolver<ResolversTypes['AccountTotals'], ParentType, ContextType>;
  rooms?: Resolver<ResolversTypes['RoomTotals'], ParentType, ContextType>;
  since?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  verdicts?: Resolver<ResolversTypes['VerdictTotals'], ParentType, ContextType>;
};

export type PlatformSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlatformSettings'] = ResolversParentTypes['PlatformSettings']> = {
  isRegistrationClosed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  roomQuota?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type ProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Problem'] = ResolversParentTypes['Problem']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  difficulty?: Resolver<ResolversTypes['Difficulty'], ParentType, ContextType>;
  examples?: Resolver<ReadonlyArray<ResolversTypes['ProblemExample']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isBookmarked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  tags?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  testCaseCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  testCases?: Resolver<Maybe<ReadonlyArray<ResolversTypes['TestCase']>>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type ProblemAttemptResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemAttempt'] = ResolversParentTypes['ProblemAttempt']> = {
  hintCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  passed?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  problem?: Resolver<ResolversTypes['SessionProblem'], ParentType, ContextType>;
  runCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  secondsToSolve?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  submissionCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  total?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type ProblemConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemConnection'] = ResolversParentTypes['ProblemConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ProblemEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Problem']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ProblemEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemEdge'] = ResolversParentTypes['ProblemEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type ProblemExampleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemExample'] = ResolversParentTypes['ProblemExample']> = {
  expectedOutput?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  explanation?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  input?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ProblemTagResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemTag'] = ResolversParentTypes['ProblemTag']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  problemCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  accessExplanation?: Resolver<Maybe<ResolversTypes['AccessExplanation']>, ParentType, ContextType, RequireFields<QueryAccessExplanationArgs, 'column' | 'row' | 'scope'>>;
  accessMatrix?: Resolver<Maybe<ReadonlyArray<ResolversTypes['AccessTable']>>, ParentType, ContextType>;
  accessPreview?: Resolver<Maybe<ResolversTypes['AccessPreview']>, ParentType, ContextType, RequireFields<QueryAccessPreviewArgs, 'query'>>;
  agentTokens?: Resolver<Maybe<ResolversTypes['AgentTokenConnection']>, ParentType, ContextType, RequireFields<QueryAgentTokensArgs, 'first'>>;
  aiAnswer?: Resolver<Maybe<ResolversTypes['AiAnswer']>, ParentType, ContextType, RequireFields<QueryAiAnswerArgs, 'id'>>;
  allReports?: Resolver<Maybe<ResolversTypes['ReportConnection']>, ParentType, ContextType, RequireFields<QueryAllReportsArgs, 'first'>>;
  allRooms?: Resolver<Maybe<ResolversTypes['RoomSummaryConnection']>, ParentType, ContextType, RequireFields<QueryAllRoomsArgs, 'first'>>;
  allSessions?: Resolver<Maybe<ResolversTypes['SessionConnection']>, ParentType, ContextType, RequireFields<QueryAllSessionsArgs, 'first'>>;
  apiKeys?: Resolver<Maybe<ResolversTypes['ApiKeyConnection']>, ParentType, ContextType, RequireFields<QueryApiKeysArgs, 'first'>>;
  auditEvents?: Resolver<Maybe<ResolversTypes['AuditEventConnection']>, ParentType, ContextType, RequireFields<QueryAuditEventsArgs, 'first'>>;
  changeRequest?: Resolver<Maybe<ResolversTypes['ChangeRequest']>, ParentType, ContextType, RequireFields<QueryChangeRequestArgs, 'id'>>;
  changeRequests?: Resolver<Maybe<ResolversTypes['ChangeRequestConnection']>, ParentType, ContextType, RequireFields<QueryChangeRequestsArgs, 'first'>>;
  dashboard?: Resolver<Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType, RequireFields<QueryDashboardArgs, 'id'>>;
  dashboards?: Resolver<Maybe<ResolversTypes['DashboardConnection']>, ParentType, ContextType, RequireFields<QueryDashboardsArgs, 'first' | 'fromOtherTenants'>>;
  demoAccounts?: Resolver<ReadonlyArray<ResolversTypes['DemoAccount']>, ParentType, ContextType>;
  enabledAreas?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  entity?: Resolver<Maybe<ResolversTypes['Entity']>, ParentType, ContextType, RequireFields<QueryEntityArgs, 'id'>>;
  entityType?: Resolver<Maybe<ResolversTypes['EntityType']>, ParentType, ContextType, RequireFields<QueryEntityTypeArgs, 'id'>>;
  entityTypes?: Resolver<Maybe<ResolversTypes['EntityTypeConnection']>, ParentType, ContextType, RequireFields<QueryEntityTypesArgs, 'first'>>;
  exportReport?: Resolver<Maybe<ResolversTypes['ReportFile']>, ParentType, ContextType, RequireFields<QueryExportReportArgs, 'format' | 'sessionId'>>;
  permissionHistory?: Resolver<Maybe<ResolversTypes['AuditEventConnection']>, ParentType, ContextType, RequireFields<QueryPermissionHistoryArgs, 'first' | 'subjectId' | 'writesOnly'>>;
  personalEntities?: Resolver<Maybe<ResolversTypes['EntityConnection']>, ParentType, ContextType, RequireFields<QueryPersonalEntitiesArgs, 'first'>>;
  platformOverview?: Resolver<Maybe<ResolversTypes['PlatformOverview']>, ParentType, ContextType, Partial<QueryPlatformOverviewArgs>>;
  platformSettings?: Resolver<Maybe<ResolversTypes['PlatformSettings']>, ParentType, ContextType>;
  problem?: Resolver<Maybe<ResolversTypes['Problem']>, ParentType, ContextType, RequireFields<QueryProblemArgs, 'id'>>;
  problemTags?: Resolver<Maybe<ReadonlyArray<ResolversTypes['ProblemTag']>>, ParentType, ContextType, RequireFields<QueryProblemTagsArgs, 'first'>>;
  problems?: Resolver<Maybe<ResolversTypes['ProblemConnection']>, ParentType, ContextType, RequireFields<QueryProblemsArgs, 'first'>>;
  proposals?: Resolver<Maybe<ResolversTypes['ChangeRequestConnection']>, ParentType, ContextType, RequireFields<QueryProposalsArgs, 'first'>>;
  record?: Resolver<Maybe<ResolversTypes['Record']>, ParentType, ContextType, RequireFields<QueryRecordArgs, 'id'>>;
  recording?: Resolver<Maybe<ResolversTypes['Recording']>, ParentType, ContextType, RequireFields<QueryRecordingArgs, 'id' | 'roomId'>>;
  records?: Resolver<Maybe<ResolversTypes['RecordConnection']>, ParentType, ContextType, RequireFields<QueryRecordsArgs, 'entityTypeId' | 'first'>>;
  report?: Resolver<Maybe<ResolversTypes['Report']>, ParentType, ContextType, RequireFields<QueryReportArgs, 'sessionId'>>;
  reports?: Resolver<Maybe<ResolversTypes['ReportConnection']>, ParentType, ContextType, RequireFields<QueryReportsArgs, 'first'>>;
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType, RequireFields<QueryRoomArgs, 'id'>>;
  roomPreview?: Resolver<Maybe<ResolversTypes['RoomPreview']>, ParentType, ContextType, RequireFields<QueryRoomPreviewArgs, 'inviteCode'>>;
  rooms?: Resolver<Maybe<ResolversTypes['RoomConnection']>, ParentType, ContextType, RequireFields<QueryRoomsArgs, 'first'>>;
  rule?: Resolver<Maybe<ResolversTypes['Rule']>, ParentType, ContextType, RequireFields<QueryRuleArgs, 'id'>>;
  rules?: Resolver<Maybe<ResolversTypes['RuleConnection']>, ParentType, ContextType, RequireFields<QueryRulesArgs, 'first'>>;
  run?: Resolver<Maybe<ResolversTypes['Run']>, ParentType, ContextType, RequireFields<QueryRunArgs, 'id' | 'roomId'>>;
  session?: Resolver<Maybe<ResolversTypes['Session']>, ParentType, ContextType, RequireFields<QuerySessionArgs, 'id'>>;
  sessions?: Resolver<Maybe<ResolversTypes['SessionConnection']>, ParentType, ContextType, RequireFields<QuerySessionsArgs, 'first'>>;
  submission?: Resolver<Maybe<ResolversTypes['Submission']>, ParentType, ContextType, RequireFields<QuerySubmissionArgs, 'id' | 'roomId'>>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  tenantAuditEvents?: Resolver<Maybe<ResolversTypes['AuditEventConnection']>, ParentType, ContextType, RequireFields<QueryTenantAuditEventsArgs, 'first'>>;
  tenantInvitations?: Resolver<Maybe<ResolversTypes['TenantInvitationConnection']>, ParentType, ContextType, RequireFields<QueryTenantInvitationsArgs, 'first'>>;
  tenantMembers?: Resolver<Maybe<ResolversTypes['TenantMemberConnection']>, ParentType, ContextType, RequireFields<QueryTenantMembersArgs, 'first'>>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<QueryUserArgs, 'id'>>;
  users?: Resolver<Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, RequireFields<QueryUsersArgs, 'first'>>;
  verifyApiKey?: Resolver<Maybe<ResolversTypes['ApiKeyVerification']>, ParentType, ContextType, Partial<QueryVerifyApiKeyArgs>>;
  viewer?: Resolver<Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType, RequireFields<QueryWebhookArgs, 'id'>>;
  webhookDeliveries?: Resolver<Maybe<ResolversTypes['WebhookDeliveryConnection']>, ParentType, ContextType, RequireFields<QueryWebhookDeliveriesArgs, 'first'>>;
  webhookDelivery?: Resolver<Maybe<ResolversTypes['WebhookDelivery']>, ParentType, ContextType, RequireFields<QueryWebhookDeliveryArgs, 'id'>>;
  webhooks?: Resolver<Maybe<ResolversTypes['WebhookConnection']>, ParentType, ContextType, RequireFields<QueryWebhooksArgs, 'first'>>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType, RequireFields<QueryWorkspaceArgs, 'id'>>;
  workspaces?: Resolver<Maybe<ResolversTypes['WorkspaceConnection']>, ParentType, ContextType, RequireFields<QueryWorkspacesArgs, 'first'>>;
};

export type ReactivateTenantMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReactivateTenantMemberPayload'] = ResolversParentTypes['ReactivateTenantMemberPayload']> = {
  member?: Resolver<ResolversTypes['TenantMember'], ParentType, ContextType>;
};

export type RecordResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Record'] = ResolversParentTypes['Record']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  entityType?: Resolver<Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  outdatedFields?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  removedValues?: Resolver<ReadonlyArray<ResolversTypes['RemovedValue']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type RecordConditionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordCondition'] = ResolversParentTypes['RecordCondition']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isOutdated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  operator?: Resolver<ResolversTypes['RecordOperator'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type RecordConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordConnection'] = ResolversParentTypes['RecordConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RecordEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Record']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RecordEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordEdge'] = ResolversParentTypes['RecordEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Record']>, ParentType, ContextType>;
};

export type RecordFilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordFilter'] = ResolversParentTypes['RecordFilter']> = {
  all?: Resolver<Maybe<ReadonlyArray<ResolversTypes['RecordCondition']>>, ParentType, ContextType>;
  any?: Resolver<Maybe<ReadonlyArray<ResolversTypes['RecordCondition']>>, ParentType, ContextType>;
  search?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type RecordedChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordedChange'] = ResolversParentTypes['RecordedChange']> = {
  __resolveType: TypeResolveFn<'RecordedCodeEdit' | 'RecordedMessage' | 'RecordedShapeChange', ParentType, ContextType>;
};

export type RecordedCodeEditResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordedCodeEdit'] = ResolversParentTypes['RecordedCodeEdit']> = {
  deleteCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  insert?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  offset?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RecordedMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordedMessage'] = ResolversParentTypes['RecordedMessage']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  messageId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  sentAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RecordedShapeChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordedShapeChange'] = ResolversParentTypes['RecordedShapeChange']> = {
  shape?: Resolver<Maybe<ResolversTypes['Shape']>, ParentType, ContextType>;
  shapeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RecordingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Recording'] = ResolversParentTypes['Recording']> = {
  events?: Resolver<ResolversTypes['RecordingEventConnection'], ParentType, ContextType, RequireFields<RecordingEventsArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  startedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  stopReason?: Resolver<Maybe<ResolversTypes['RecordingStopReason']>, ParentType, ContextType>;
  stoppedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type RecordingConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingConnection'] = ResolversParentTypes['RecordingConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RecordingEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Recording']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RecordingEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingEdge'] = ResolversParentTypes['RecordingEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Recording']>, ParentType, ContextType>;
};

export type RecordingEventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingEvent'] = ResolversParentTypes['RecordingEvent']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  change?: Resolver<ResolversTypes['RecordedChange'], ParentType, ContextType>;
  elapsedSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  isInitial?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RecordingEventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingEventConnection'] = ResolversParentTypes['RecordingEventConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RecordingEventEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['RecordingEvent']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RecordingEventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingEventEdge'] = ResolversParentTypes['RecordingEventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['RecordingEvent'], ParentType, ContextType>;
};

export type RemoveShapePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemoveShapePayload'] = ResolversParentTypes['RemoveShapePayload']> = {
  shapeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RemoveTenantMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemoveTenantMemberPayload'] = ResolversParentTypes['RemoveTenantMemberPayload']> = {
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type RemoveWidgetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemoveWidgetPayload'] = ResolversParentTypes['RemoveWidgetPayload']> = {
  widgetId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type RemovedValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemovedValue'] = ResolversParentTypes['RemovedValue']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
};

export type ReportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Report'] = ResolversParentTypes['Report']> = {
  candidate?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  feedback?: Resolver<Maybe<ResolversTypes['Feedback']>, ParentType, ContextType>;
  hintCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  problems?: Resolver<ReadonlyArray<ResolversTypes['ProblemAttempt']>, ParentType, ContextType>;
  runCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  scores?: Resolver<ResolversTypes['ReportScores'], ParentType, ContextType>;
  session?: Resolver<Maybe<ResolversTypes['Session']>, ParentType, ContextType>;
  sessionId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  submissionCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ReportConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportConnection'] = ResolversParentTypes['ReportConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ReportEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Report']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ReportEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportEdge'] = ResolversParentTypes['ReportEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Report']>, ParentType, ContextType>;
};

export type ReportFileResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportFile'] = ResolversParentTypes['ReportFile']> = {
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  contentType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  filename?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ReportScoresResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportScores'] = ResolversParentTypes['ReportScores']> = {
  correctness?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  feedback?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  independence?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  overall?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  speed?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type RequestHintPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RequestHintPayload'] = ResolversParentTypes['RequestHintPayload']> = {
  hint?: Resolver<Maybe<ResolversTypes['AiHint']>, ParentType, ContextType>;
};

export type RequestPasswordResetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RequestPasswordResetPayload'] = ResolversParentTypes['RequestPasswordResetPayload']> = {
  success?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type RequestReviewPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RequestReviewPayload'] = ResolversParentTypes['RequestReviewPayload']> = {
  review?: Resolver<Maybe<ResolversTypes['AiReview']>, ParentType, ContextType>;
};

export type ResetPasswordPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResetPasswordPayload'] = ResolversParentTypes['ResetPasswordPayload']> = {
  success?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ResumeTimerPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResumeTimerPayload'] = ResolversParentTypes['ResumeTimerPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type RetryWebhookDeliveryPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RetryWebhookDeliveryPayload'] = ResolversParentTypes['RetryWebhookDeliveryPayload']> = {
  delivery?: Resolver<Maybe<ResolversTypes['WebhookDelivery']>, ParentType, ContextType>;
};

export type RevokeAgentTokenPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RevokeAgentTokenPayload'] = ResolversParentTypes['RevokeAgentTokenPayload']> = {
  agentToken?: Resolver<ResolversTypes['AgentToken'], ParentType, ContextType>;
};

export type RevokeApiKeyPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RevokeApiKeyPayload'] = ResolversParentTypes['RevokeApiKeyPayload']> = {
  apiKey?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
};

export type RevokeTenantInvitationPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RevokeTenantInvitationPayload'] = ResolversParentTypes['RevokeTenantInvitationPayload']> = {
  invitationId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type RoomResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Room'] = ResolversParentTypes['Room']> = {
  aiAnswers?: Resolver<Maybe<ResolversTypes['AiAnswerConnection']>, ParentType, ContextType, RequireFields<RoomAiAnswersArgs, 'first'>>;
  code?: Resolver<Maybe<ResolversTypes['Code']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  host?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inviteCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isBeingRecorded?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isEditorLocked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  maxParticipants?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  messages?: Resolver<Maybe<ResolversTypes['ChatMessageConnection']>, ParentType, ContextType, RequireFields<RoomMessagesArgs, 'first' | 'newestFirst'>>;
  mode?: Resolver<ResolversTypes['RoomMode'], ParentType, ContextType>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  myRole?: Resolver<Maybe<ResolversTypes['RoomRole']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  participants?: Resolver<ResolversTypes['ParticipantConnection'], ParentType, ContextType, RequireFields<RoomParticipantsArgs, 'first'>>;
  problem?: Resolver<Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
  recordings?: Resolver<Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<RoomRecordingsArgs, 'first'>>;
  runs?: Resolver<Maybe<ResolversTypes['RunConnection']>, ParentType, ContextType, RequireFields<RoomRunsArgs, 'first'>>;
  session?: Resolver<Maybe<ResolversTypes['Session']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RoomStatus'], ParentType, ContextType>;
  submissions?: Resolver<Maybe<ResolversTypes['SubmissionConnection']>, ParentType, ContextType, RequireFields<RoomSubmissionsArgs, 'first'>>;
  timer?: Resolver<ResolversTypes['RoomTimer'], ParentType, ContextType>;
  whiteboard?: Resolver<Maybe<ResolversTypes['Whiteboard']>, ParentType, ContextType>;
};

export type RoomConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomConnection'] = ResolversParentTypes['RoomConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RoomEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Room']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoomEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomEdge'] = ResolversParentTypes['RoomEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type RoomPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomPreview'] = ResolversParentTypes['RoomPreview']> = {
  freeSeats?: Resolver<ReadonlyArray<ResolversTypes['RoomRole']>, ParentType, ContextType>;
  host?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  isBeingRecorded?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  mode?: Resolver<ResolversTypes['RoomMode'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  participantCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RoomStatus'], ParentType, ContextType>;
};

export type RoomSummaryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomSummary'] = ResolversParentTypes['RoomSummary']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  host?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxParticipants?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  mode?: Resolver<ResolversTypes['RoomMode'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  participantCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RoomStatus'], ParentType, ContextType>;
};

export type RoomSummaryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomSummaryConnection'] = ResolversParentTypes['RoomSummaryConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RoomSummaryEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['RoomSummary']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoomSummaryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomSummaryEdge'] = ResolversParentTypes['RoomSummaryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['RoomSummary']>, ParentType, ContextType>;
};

export type RoomTimerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomTimer'] = ResolversParentTypes['RoomTimer']> = {
  elapsedSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isRunning?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type RoomTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomTotals'] = ResolversParentTypes['RoomTotals']> = {
  finished?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  participants?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  recent?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  underWay?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  waiting?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RotateApiKeyPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RotateApiKeyPayload'] = ResolversParentTypes['RotateApiKeyPayload']> = {
  apiKey?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RotateInviteCodePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RotateInviteCodePayload'] = ResolversParentTypes['RotateInviteCodePayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type RotateWebhookSecretPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RotateWebhookSecretPayload'] = ResolversParentTypes['RotateWebhookSecretPayload']> = {
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
};

export type RuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Rule'] = ResolversParentTypes['Rule']> = {
  action?: Resolver<ResolversTypes['RuleAction'], ParentType, ContextType>;
  condition?: Resolver<Maybe<ResolversTypes['RecordFilter']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  entityType?: Resolver<Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
  firesOn?: Resolver<ReadonlyArray<ResolversTypes['RuleEvent']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isOutdated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type RuleActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleAction'] = ResolversParentTypes['RuleAction']> = {
  __resolveType: TypeResolveFn<'CallWebhookAction' | 'SetFieldAction', ParentType, ContextType>;
};

export type RuleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleConnection'] = ResolversParentTypes['RuleConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RuleEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Rule']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RuleEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleEdge'] = ResolversParentTypes['RuleEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Rule']>, ParentType, ContextType>;
};

export type RunResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Run'] = ResolversParentTypes['Run']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['RunFailure']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  output?: Resolver<Maybe<ResolversTypes['RunOutput']>, ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RunStatus'], ParentType, ContextType>;
  stdin?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  verdict?: Resolver<Maybe<ResolversTypes['Verdict']>, ParentType, ContextType>;
};

export type RunCodePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunCodePayload'] = ResolversParentTypes['RunCodePayload']> = {
  run?: Resolver<Maybe<ResolversTypes['Run']>, ParentType, ContextType>;
};

export type RunConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunConnection'] = ResolversParentTypes['RunConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['RunEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Run']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RunEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunEdge'] = ResolversParentTypes['RunEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Run']>, ParentType, ContextType>;
};

export type RunOutputResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunOutput'] = ResolversParentTypes['RunOutput']> = {
  exitCode?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  stderr?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stdout?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SelectProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SelectProblemPayload'] = ResolversParentTypes['SelectProblemPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type SendChatMessagePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SendChatMessagePayload'] = ResolversParentTypes['SendChatMessagePayload']> = {
  message?: Resolver<Maybe<ResolversTypes['ChatMessage']>, ParentType, ContextType>;
};

export type SessionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Session'] = ResolversParentTypes['Session']> = {
  candidate?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  codingSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  feedback?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Feedback']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  interviewer?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  mode?: Resolver<ResolversTypes['RoomMode'], ParentType, ContextType>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  myFeedback?: Resolver<Maybe<ResolversTypes['Feedback']>, ParentType, ContextType>;
  myRole?: Resolver<Maybe<ResolversTypes['RoomRole']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  participants?: Resolver<ResolversTypes['SessionParticipantConnection'], ParentType, ContextType, RequireFields<SessionParticipantsArgs, 'first'>>;
  problem?: Resolver<Maybe<ResolversTypes['SessionProblem']>, ParentType, ContextType>;
  report?: Resolver<Maybe<ResolversTypes['Report']>, ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  snapshots?: Resolver<ResolversTypes['CodeSnapshotConnection'], ParentType, ContextType, RequireFields<SessionSnapshotsArgs, 'first'>>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['SessionStatus'], ParentType, ContextType>;
  timeline?: Resolver<ResolversTypes['SessionEventConnection'], ParentType, ContextType, RequireFields<SessionTimelineArgs, 'first'>>;
};

export type SessionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionConnection'] = ResolversParentTypes['SessionConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['SessionEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Session']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SessionEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionEdge'] = ResolversParentTypes['SessionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Session']>, ParentType, ContextType>;
};

export type SessionEventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionEvent'] = ResolversParentTypes['SessionEvent']> = {
  codingSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['SessionEventKind'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  passed?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  phase?: Resolver<Maybe<ResolversTypes['RoomStatus']>, ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  problem?: Resolver<Maybe<ResolversTypes['SessionProblem']>, ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['RoomRole']>, ParentType, ContextType>;
  snapshot?: Resolver<Maybe<ResolversTypes['CodeSnapshot']>, ParentType, ContextType>;
  total?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type SessionEventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionEventConnection'] = ResolversParentTypes['SessionEventConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['SessionEventEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['SessionEvent']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SessionEventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionEventEdge'] = ResolversParentTypes['SessionEventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['SessionEvent'], ParentType, ContextType>;
};

export type SessionParticipantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionParticipant'] = ResolversParentTypes['SessionParticipant']> = {
  role?: Resolver<ResolversTypes['RoomRole'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  wasKicked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type SessionParticipantConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionParticipantConnection'] = ResolversParentTypes['SessionParticipantConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['SessionParticipantEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['SessionParticipant']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SessionParticipantEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionParticipantEdge'] = ResolversParentTypes['SessionParticipantEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['SessionParticipant'], ParentType, ContextType>;
};

export type SessionProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionProblem'] = ResolversParentTypes['SessionProblem']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SetFieldActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SetFieldAction'] = ResolversParentTypes['SetFieldAction']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ShapeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Shape'] = ResolversParentTypes['Shape']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  color?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  fill?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fontSize?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ShapeKind'], ParentType, ContextType>;
  layer?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  points?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  strokeWidth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ShapeConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShapeConnection'] = ResolversParentTypes['ShapeConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ShapeEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Shape']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ShapeEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShapeEdge'] = ResolversParentTypes['ShapeEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Shape'], ParentType, ContextType>;
};

export type SignInPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SignInPayload'] = ResolversParentTypes['SignInPayload']> = {
  accessToken?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresIn?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  refreshToken?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  user?: Resolver<ResolversTypes['SignedInUser'], ParentType, ContextType>;
};

export type SignedInUserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SignedInUser'] = ResolversParentTypes['SignedInUser']> = {
  capabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  displayName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type StartRecordingPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StartRecordingPayload'] = ResolversParentTypes['StartRecordingPayload']> = {
  recording?: Resolver<Maybe<ResolversTypes['Recording']>, ParentType, ContextType>;
};

export type StopRecordingPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StopRecordingPayload'] = ResolversParentTypes['StopRecordingPayload']> = {
  recording?: Resolver<Maybe<ResolversTypes['Recording']>, ParentType, ContextType>;
};

export type SubmissionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Submission'] = ResolversParentTypes['Submission']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  cases?: Resolver<ReadonlyArray<ResolversTypes['CaseResult']>, ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  compilerOutput?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['RunFailure']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  passed?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  problem?: Resolver<Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RunStatus'], ParentType, ContextType>;
  total?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  verdict?: Resolver<Maybe<ResolversTypes['Verdict']>, ParentType, ContextType>;
};

export type SubmissionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SubmissionConnection'] = ResolversParentTypes['SubmissionConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['SubmissionEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Submission']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SubmissionEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SubmissionEdge'] = ResolversParentTypes['SubmissionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Submission']>, ParentType, ContextType>;
};

export type SubmitCodePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SubmitCodePayload'] = ResolversParentTypes['SubmitCodePayload']> = {
  submission?: Resolver<Maybe<ResolversTypes['Submission']>, ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  aiAnswerChanged?: SubscriptionResolver<Maybe<ResolversTypes['AiAnswer']>, "aiAnswerChanged", ParentType, ContextType, RequireFields<SubscriptionAiAnswerChangedArgs, 'roomId'>>;
  changeRequestUpdated?: SubscriptionResolver<Maybe<ResolversTypes['ChangeRequest']>, "changeRequestUpdated", ParentType, ContextType, RequireFields<SubscriptionChangeRequestUpdatedArgs, 'id'>>;
  chatMessageSent?: SubscriptionResolver<Maybe<ResolversTypes['ChatMessage']>, "chatMessageSent", ParentType, ContextType, RequireFields<SubscriptionChatMessageSentArgs, 'roomId'>>;
  codeChanged?: SubscriptionResolver<Maybe<ResolversTypes['Code']>, "codeChanged", ParentType, ContextType, RequireFields<SubscriptionCodeChangedArgs, 'roomId'>>;
  myTenantRoleChanged?: SubscriptionResolver<Maybe<ResolversTypes['TenantRoleChange']>, "myTenantRoleChanged", ParentType, ContextType>;
  proposalUpdated?: SubscriptionResolver<Maybe<ResolversTypes['ChangeRequest']>, "proposalUpdated", ParentType, ContextType, Partial<SubscriptionProposalUpdatedArgs>>;
  roomChanged?: SubscriptionResolver<Maybe<ResolversTypes['Room']>, "roomChanged", ParentType, ContextType, RequireFields<SubscriptionRoomChangedArgs, 'roomId'>>;
  runChanged?: SubscriptionResolver<Maybe<ResolversTypes['Run']>, "runChanged", ParentType, ContextType, RequireFields<SubscriptionRunChangedArgs, 'roomId'>>;
  submissionChanged?: SubscriptionResolver<Maybe<ResolversTypes['Submission']>, "submissionChanged", ParentType, ContextType, RequireFields<SubscriptionSubmissionChangedArgs, 'roomId'>>;
  tenantRoleChanged?: SubscriptionResolver<Maybe<ResolversTypes['TenantRoleChange']>, "tenantRoleChanged", ParentType, ContextType>;
  whiteboardChanged?: SubscriptionResolver<Maybe<ResolversTypes['WhiteboardChange']>, "whiteboardChanged", ParentType, ContextType, RequireFields<SubscriptionWhiteboardChangedArgs, 'roomId'>>;
};

export type TenantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tenant'] = ResolversParentTypes['Tenant']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  myRole?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TenantInvitationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantInvitation'] = ResolversParentTypes['TenantInvitation']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  sender?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type TenantInvitationConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantInvitationConnection'] = ResolversParentTypes['TenantInvitationConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['TenantInvitationEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['TenantInvitation']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TenantInvitationEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantInvitationEdge'] = ResolversParentTypes['TenantInvitationEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['TenantInvitation'], ParentType, ContextType>;
};

export type TenantMemberResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantMember'] = ResolversParentTypes['TenantMember']> = {
  isActive?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  joinedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type TenantMemberConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantMemberConnection'] = ResolversParentTypes['TenantMemberConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['TenantMemberEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['TenantMember']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TenantMemberEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantMemberEdge'] = ResolversParentTypes['TenantMemberEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['TenantMember'], ParentType, ContextType>;
};

export type TenantRoleChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantRoleChange'] = ResolversParentTypes['TenantRoleChange']> = {
  changedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  changedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  newRole?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  previousRole?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  tenantId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type TestCaseResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TestCase'] = ResolversParentTypes['TestCase']> = {
  expectedOutput?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  input?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TransferRoomOwnershipPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TransferRoomOwnershipPayload'] = ResolversParentTypes['TransferRoomOwnershipPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type TriggerRulePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TriggerRulePayload'] = ResolversParentTypes['TriggerRulePayload']> = {
  deliveryId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  hasFired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  record?: Resolver<Maybe<ResolversTypes['Record']>, ParentType, ContextType>;
};

export type UnbanUserPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnbanUserPayload'] = ResolversParentTypes['UnbanUserPayload']> = {
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type UnbookmarkProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnbookmarkProblemPayload'] = ResolversParentTypes['UnbookmarkProblemPayload']> = {
  problem?: Resolver<Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type UnlockEditorPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnlockEditorPayload'] = ResolversParentTypes['UnlockEditorPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type UnmuteParticipantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnmuteParticipantPayload'] = ResolversParentTypes['UnmuteParticipantPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type UpdateDashboardPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateDashboardPayload'] = ResolversParentTypes['UpdateDashboardPayload']> = {
  dashboard?: Resolver<Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType>;
};

export type UpdateEntityTypePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateEntityTypePayload'] = ResolversParentTypes['UpdateEntityTypePayload']> = {
  entityType?: Resolver<Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
};

export type UpdatePlatformSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdatePlatformSettingsPayload'] = ResolversParentTypes['UpdatePlatformSettingsPayload']> = {
  settings?: Resolver<ResolversTypes['PlatformSettings'], ParentType, ContextType>;
};

export type UpdateProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateProblemPayload'] = ResolversParentTypes['UpdateProblemPayload']> = {
  problem?: Resolver<Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type UpdateProfilePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateProfilePayload'] = ResolversParentTypes['UpdateProfilePayload']> = {
  viewer?: Resolver<Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
};

export type UpdateRecordPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateRecordPayload'] = ResolversParentTypes['UpdateRecordPayload']> = {
  record?: Resolver<Maybe<ResolversTypes['Record']>, ParentType, ContextType>;
};

export type UpdateRoomSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateRoomSettingsPayload'] = ResolversParentTypes['UpdateRoomSettingsPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type UpdateRulePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateRulePayload'] = ResolversParentTypes['UpdateRulePayload']> = {
  rule?: Resolver<Maybe<ResolversTypes['Rule']>, ParentType, ContextType>;
};

export type UpdateShapePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateShapePayload'] = ResolversParentTypes['UpdateShapePayload']> = {
  shape?: Resolver<ResolversTypes['Shape'], ParentType, ContextType>;
};

export type UpdateWebhookPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateWebhookPayload'] = ResolversParentTypes['UpdateWebhookPayload']> = {
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
};

export type UpdateWidgetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateWidgetPayload'] = ResolversParentTypes['UpdateWidgetPayload']> = {
  widget?: Resolver<Maybe<ResolversTypes['Widget']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User']> = {
  banReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  bio?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  displayName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isDeleted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['PlatformRole']>, ParentType, ContextType>;
  status?: Resolver<Maybe<ResolversTypes['AccountStatus']>, ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type UserConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserConnection'] = ResolversParentTypes['UserConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['UserEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['User']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UserEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserEdge'] = ResolversParentTypes['UserEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type VerdictTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VerdictTotals'] = ResolversParentTypes['VerdictTotals']> = {
  approved?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  failed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rejected?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ViewerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  bio?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  capabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  displayName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['PlatformRole'], ParentType, ContextType>;
  tenantId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WebhookResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Webhook'] = ResolversParentTypes['Webhook']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  disabledReason?: Resolver<Maybe<ResolversTypes['WebhookDisabledReason']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  lastDeliveredAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WebhookConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookConnection'] = ResolversParentTypes['WebhookConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WebhookEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Webhook']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookDeliveryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDelivery'] = ResolversParentTypes['WebhookDelivery']> = {
  attemptCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  attempts?: Resolver<ReadonlyArray<ResolversTypes['DeliveryAttempt']>, ParentType, ContextType>;
  body?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['DeliveryFailure']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  nextAttemptAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  recordId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeliveryStatus'], ParentType, ContextType>;
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
  webhookId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type WebhookDeliveryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDeliveryConnection'] = ResolversParentTypes['WebhookDeliveryConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WebhookDeliveryEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['WebhookDelivery']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookDeliveryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDeliveryEdge'] = ResolversParentTypes['WebhookDeliveryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['WebhookDelivery']>, ParentType, ContextType>;
};

export type WebhookEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookEdge'] = ResolversParentTypes['WebhookEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
};

export type WhiteboardResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Whiteboard'] = ResolversParentTypes['Whiteboard']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  shapes?: Resolver<ResolversTypes['ShapeConnection'], ParentType, ContextType, RequireFields<WhiteboardShapesArgs, 'first'>>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WhiteboardChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WhiteboardChange'] = ResolversParentTypes['WhiteboardChange']> = {
  author?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  changedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  shape?: Resolver<Maybe<ResolversTypes['Shape']>, ParentType, ContextType>;
  shapeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WidgetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Widget'] = ResolversParentTypes['Widget']> = {
  chart?: Resolver<ResolversTypes['WidgetChart'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  query?: Resolver<Maybe<ResolversTypes['WidgetQuery']>, ParentType, ContextType>;
  result?: Resolver<Maybe<ResolversTypes['WidgetResult']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WidgetGroupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WidgetGroup'] = ResolversParentTypes['WidgetGroup']> = {
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  recordCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type WidgetQueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WidgetQuery'] = ResolversParentTypes['WidgetQuery']> = {
  aggregate?: Resolver<ResolversTypes['WidgetAggregate'], ParentType, ContextType>;
  entityType?: Resolver<Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  filter?: Resolver<Maybe<ResolversTypes['RecordFilter']>, ParentType, ContextType>;
  groupBy?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  interval?: Resolver<Maybe<ResolversTypes['DateInterval']>, ParentType, ContextType>;
  isOutdated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type WidgetResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WidgetResult'] = ResolversParentTypes['WidgetResult']> = {
  groups?: Resolver<ReadonlyArray<ResolversTypes['WidgetGroup']>, ParentType, ContextType>;
  hasMoreGroups?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  recordCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type WithdrawRecordingConsentPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WithdrawRecordingConsentPayload'] = ResolversParentTypes['WithdrawRecordingConsentPayload']> = {
  room?: Resolver<Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type WorkspaceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Workspace'] = ResolversParentTypes['Workspace']> = {
  conversationMessages?: Resolver<Maybe<ResolversTypes['ConversationMessageConnection']>, ParentType, ContextType, RequireFields<WorkspaceConversationMessagesArgs, 'first' | 'newestFirst'>>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  entities?: Resolver<Maybe<ResolversTypes['EntityConnection']>, ParentType, ContextType, RequireFields<WorkspaceEntitiesArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  members?: Resolver<Maybe<ResolversTypes['WorkspaceMemberConnection']>, ParentType, ContextType, RequireFields<WorkspaceMembersArgs, 'first'>>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  myRole?: Resolver<Maybe<ResolversTypes['WorkspaceRole']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  settings?: Resolver<Maybe<ResolversTypes['WorkspaceSettingConnection']>, ParentType, ContextType, RequireFields<WorkspaceSettingsArgs, 'first'>>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  validationRules?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type WorkspaceConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceConnection'] = ResolversParentTypes['WorkspaceConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Workspace']>>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkspaceEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceEdge'] = ResolversParentTypes['WorkspaceEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
};

export type WorkspaceMemberResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceMember'] = ResolversParentTypes['WorkspaceMember']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['WorkspaceRole'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type WorkspaceMemberConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceMemberConnection'] = ResolversParentTypes['WorkspaceMemberConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceMemberEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceMember']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkspaceMemberEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceMemberEdge'] = ResolversParentTypes['WorkspaceMemberEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['WorkspaceMember'], ParentType, ContextType>;
};

export type WorkspaceSettingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceSetting'] = ResolversParentTypes['WorkspaceSetting']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
};

export type WorkspaceSettingConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceSettingConnection'] = ResolversParentTypes['WorkspaceSettingConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceSettingEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceSetting']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkspaceSettingEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceSettingEdge'] = ResolversParentTypes['WorkspaceSettingEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['WorkspaceSetting'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  AcceptTenantInvitationPayload?: AcceptTenantInvitationPayloadResolvers<ContextType>;
  AccessExplanation?: AccessExplanationResolvers<ContextType>;
  AccessField?: AccessFieldResolvers<ContextType>;
  AccessGuard?: AccessGuardResolvers<ContextType>;
  AccessLocation?: AccessLocationResolvers<ContextType>;
  AccessPreview?: AccessPreviewResolvers<ContextType>;
  AccessProblem?: AccessProblemResolvers<ContextType>;
  AccessRow?: AccessRowResolvers<ContextType>;
  AccessTable?: AccessTableResolvers<ContextType>;
  AccountTotals?: AccountTotalsResolvers<ContextType>;
  AddShapePayload?: AddShapePayloadResolvers<ContextType>;
  AddWidgetPayload?: AddWidgetPayloadResolvers<ContextType>;
  AgentToken?: AgentTokenResolvers<ContextType>;
  AgentTokenConnection?: AgentTokenConnectionResolvers<ContextType>;
  AgentTokenEdge?: AgentTokenEdgeResolvers<ContextType>;
  AiAnswer?: AiAnswerResolvers<ContextType>;
  AiAnswerConnection?: AiAnswerConnectionResolvers<ContextType>;
  AiAnswerEdge?: AiAnswerEdgeResolvers<ContextType>;
  AiFailure?: AiFailureResolvers<ContextType>;
  AiHint?: AiHintResolvers<ContextType>;
  AiReply?: AiReplyResolvers<ContextType>;
  AiReview?: AiReviewResolvers<ContextType>;
  ApiKey?: ApiKeyResolvers<ContextType>;
  ApiKeyConnection?: ApiKeyConnectionResolvers<ContextType>;
  ApiKeyEdge?: ApiKeyEdgeResolvers<ContextType>;
  ApiKeyVerification?: ApiKeyVerificationResolvers<ContextType>;
  AssignParticipantRolePayload?: AssignParticipantRolePayloadResolvers<ContextType>;
  AuditDecision?: AuditDecisionResolvers<ContextType>;
  AuditEvent?: AuditEventResolvers<ContextType>;
  AuditEventConnection?: AuditEventConnectionResolvers<ContextType>;
  AuditEventEdge?: AuditEventEdgeResolvers<ContextType>;
  BanUserPayload?: BanUserPayloadResolvers<ContextType>;
  BookmarkProblemPayload?: BookmarkProblemPayloadResolvers<ContextType>;
  CallWebhookAction?: CallWebhookActionResolvers<ContextType>;
  CaseDetails?: CaseDetailsResolvers<ContextType>;
  CaseResult?: CaseResultResolvers<ContextType>;
  ChangePayload?: ChangePayloadResolvers<ContextType>;
  ChangeRequest?: ChangeRequestResolvers<ContextType>;
  ChangeRequestConnection?: ChangeRequestConnectionResolvers<ContextType>;
  ChangeRequestEdge?: ChangeRequestEdgeResolvers<ContextType>;
  ChangeRoomLanguagePayload?: ChangeRoomLanguagePayloadResolvers<ContextType>;
  ChangeRoomPhasePayload?: ChangeRoomPhasePayloadResolvers<ContextType>;
  ChangeTenantRolePayload?: ChangeTenantRolePayloadResolvers<ContextType>;
  ChangeUserRolePayload?: ChangeUserRolePayloadResolvers<ContextType>;
  ChatMessage?: ChatMessageResolvers<ContextType>;
  ChatMessageConnection?: ChatMessageConnectionResolvers<ContextType>;
  ChatMessageEdge?: ChatMessageEdgeResolvers<ContextType>;
  Code?: CodeResolvers<ContextType>;
  CodeSnapshot?: CodeSnapshotResolvers<ContextType>;
  CodeSnapshotConnection?: CodeSnapshotConnectionResolvers<ContextType>;
  CodeSnapshotEdge?: CodeSnapshotEdgeResolvers<ContextType>;
  ConsentToRecordingPayload?: ConsentToRecordingPayloadResolvers<ContextType>;
  ConversationMessage?: ConversationMessageResolvers<ContextType>;
  ConversationMessageConnection?: ConversationMessageConnectionResolvers<ContextType>;
  ConversationMessageEdge?: ConversationMessageEdgeResolvers<ContextType>;
  CreateAgentTokenPayload?: CreateAgentTokenPayloadResolvers<ContextType>;
  CreateApiKeyPayload?: CreateApiKeyPayloadResolvers<ContextType>;
  CreateDashboardPayload?: CreateDashboardPayloadResolvers<ContextType>;
  CreateEntityTypePayload?: CreateEntityTypePayloadResolvers<ContextType>;
  CreateMediaTokenPayload?: CreateMediaTokenPayloadResolvers<ContextType>;
  CreateProblemPayload?: CreateProblemPayloadResolvers<ContextType>;
  CreateRecordPayload?: CreateRecordPayloadResolvers<ContextType>;
  CreateRoomPayload?: CreateRoomPayloadResolvers<ContextType>;
  CreateRulePayload?: CreateRulePayloadResolvers<ContextType>;
  CreateTenantPayload?: CreateTenantPayloadResolvers<ContextType>;
  CreateWebhookPayload?: CreateWebhookPayloadResolvers<ContextType>;
  CreateWorkspacePayload?: CreateWorkspacePayloadResolvers<ContextType>;
  Dashboard?: DashboardResolvers<ContextType>;
  DashboardConnection?: DashboardConnectionResolvers<ContextType>;
  DashboardEdge?: DashboardEdgeResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  DeactivateTenantMemberPayload?: DeactivateTenantMemberPayloadResolvers<ContextType>;
  DeleteAccountPayload?: DeleteAccountPayloadResolvers<ContextType>;
  DeleteDashboardPayload?: DeleteDashboardPayloadResolvers<ContextType>;
  DeleteEntityTypePayload?: DeleteEntityTypePayloadResolvers<ContextType>;
  DeleteProblemPayload?: DeleteProblemPayloadResolvers<ContextType>;
  DeleteRecordPayload?: DeleteRecordPayloadResolvers<ContextType>;
  DeleteRoomPayload?: DeleteRoomPayloadResolvers<ContextType>;
  DeleteRulePayload?: DeleteRulePayloadResolvers<ContextType>;
  DeleteWebhookPayload?: DeleteWebhookPayloadResolvers<ContextType>;
  DeliveryAttempt?: DeliveryAttemptResolvers<ContextType>;
  DemoAccount?: DemoAccountResolvers<ContextType>;
  EditCodePayload?: EditCodePayloadResolvers<ContextType>;
  Entity?: EntityResolvers<ContextType>;
  EntityConnection?: EntityConnectionResolvers<ContextType>;
  EntityEdge?: EntityEdgeResolvers<ContextType>;
  EntityField?: EntityFieldResolvers<ContextType>;
  EntityType?: EntityTypeResolvers<ContextType>;
  EntityTypeConnection?: EntityTypeConnectionResolvers<ContextType>;
  EntityTypeEdge?: EntityTypeEdgeResolvers<ContextType>;
  Feedback?: FeedbackResolvers<ContextType>;
  FeedbackRatings?: FeedbackRatingsResolvers<ContextType>;
  ForceCloseRoomPayload?: ForceCloseRoomPayloadResolvers<ContextType>;
  GiveFeedbackPayload?: GiveFeedbackPayloadResolvers<ContextType>;
  InviteTenantMemberPayload?: InviteTenantMemberPayloadResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  JoinAnyRoomPayload?: JoinAnyRoomPayloadResolvers<ContextType>;
  JoinRoomPayload?: JoinRoomPayloadResolvers<ContextType>;
  KickParticipantPayload?: KickParticipantPayloadResolvers<ContextType>;
  LeaveRoomPayload?: LeaveRoomPayloadResolvers<ContextType>;
  LeaveTenantPayload?: LeaveTenantPayloadResolvers<ContextType>;
  LockEditorPayload?: LockEditorPayloadResolvers<ContextType>;
  LogoutPayload?: LogoutPayloadResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  MuteParticipantPayload?: MuteParticipantPayloadResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Participant?: ParticipantResolvers<ContextType>;
  ParticipantConnection?: ParticipantConnectionResolvers<ContextType>;
  ParticipantEdge?: ParticipantEdgeResolvers<ContextType>;
  PauseTimerPayload?: PauseTimerPayloadResolvers<ContextType>;
  PlatformOverview?: PlatformOverviewResolvers<ContextType>;
  PlatformSettings?: PlatformSettingsResolvers<ContextType>;
  Problem?: ProblemResolvers<ContextType>;
  ProblemAttempt?: ProblemAttemptResolvers<ContextType>;
  ProblemConnection?: ProblemConnectionResolvers<ContextType>;
  ProblemEdge?: ProblemEdgeResolvers<ContextType>;
  ProblemExample?: ProblemExampleResolvers<ContextType>;
  ProblemTag?: ProblemTagResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  ReactivateTenantMemberPayload?: ReactivateTenantMemberPayloadResolvers<ContextType>;
  Record?: RecordResolvers<ContextType>;
  RecordCondition?: RecordConditionResolvers<ContextType>;
  RecordConnection?: RecordConnectionResolvers<ContextType>;
  RecordEdge?: RecordEdgeResolvers<ContextType>;
  RecordFilter?: RecordFilterResolvers<ContextType>;
  RecordedChange?: RecordedChangeResolvers<ContextType>;
  RecordedCodeEdit?: RecordedCodeEditResolvers<ContextType>;
  RecordedMessage?: RecordedMessageResolvers<ContextType>;
  RecordedShapeChange?: RecordedShapeChangeResolvers<ContextType>;
  Recording?: RecordingResolvers<ContextType>;
  RecordingConnection?: RecordingConnectionResolvers<ContextType>;
  RecordingEdge?: RecordingEdgeResolvers<ContextType>;
  RecordingEvent?: RecordingEventResolvers<ContextType>;
  RecordingEventConnection?: RecordingEventConnectionResolvers<ContextType>;
  RecordingEventEdge?: RecordingEventEdgeResolvers<ContextType>;
  RemoveShapePayload?: RemoveShapePayloadResolvers<ContextType>;
  RemoveTenantMemberPayload?: RemoveTenantMemberPayloadResolvers<ContextType>;
  RemoveWidgetPayload?: RemoveWidgetPayloadResolvers<ContextType>;
  RemovedValue?: RemovedValueResolvers<ContextType>;
  Report?: ReportResolvers<ContextType>;
  ReportConnection?: ReportConnectionResolvers<ContextType>;
  ReportEdge?: ReportEdgeResolvers<ContextType>;
  ReportFile?: ReportFileResolvers<ContextType>;
  ReportScores?: ReportScoresResolvers<ContextType>;
  RequestHintPayload?: RequestHintPayloadResolvers<ContextType>;
  RequestPasswordResetPayload?: RequestPasswordResetPayloadResolvers<ContextType>;
  RequestReviewPayload?: RequestReviewPayloadResolvers<ContextType>;
  ResetPasswordPayload?: ResetPasswordPayloadResolvers<ContextType>;
  ResumeTimerPayload?: ResumeTimerPayloadResolvers<ContextType>;
  RetryWebhookDeliveryPayload?: RetryWebhookDeliveryPayloadResolvers<ContextType>;
  RevokeAgentTokenPayload?: RevokeAgentTokenPayloadResolvers<ContextType>;
  RevokeApiKeyPayload?: RevokeApiKeyPayloadResolvers<ContextType>;
  RevokeTenantInvitationPayload?: RevokeTenantInvitationPayloadResolvers<ContextType>;
  Room?: RoomResolvers<ContextType>;
  RoomConnection?: RoomConnectionResolvers<ContextType>;
  RoomEdge?: RoomEdgeResolvers<ContextType>;
  RoomPreview?: RoomPreviewResolvers<ContextType>;
  RoomSummary?: RoomSummaryResolvers<ContextType>;
  RoomSummaryConnection?: RoomSummaryConnectionResolvers<ContextType>;
  RoomSummaryEdge?: RoomSummaryEdgeResolvers<ContextType>;
  RoomTimer?: RoomTimerResolvers<ContextType>;
  RoomTotals?: RoomTotalsResolvers<ContextType>;
  RotateApiKeyPayload?: RotateApiKeyPayloadResolvers<ContextType>;
  RotateInviteCodePayload?: RotateInviteCodePayloadResolvers<ContextType>;
  RotateWebhookSecretPayload?: RotateWebhookSecretPayloadResolvers<ContextType>;
  Rule?: RuleResolvers<ContextType>;
  RuleAction?: RuleActionResolvers<ContextType>;
  RuleConnection?: RuleConnectionResolvers<ContextType>;
  RuleEdge?: RuleEdgeResolvers<ContextType>;
  Run?: RunResolvers<ContextType>;
  RunCodePayload?: RunCodePayloadResolvers<ContextType>;
  RunConnection?: RunConnectionResolvers<ContextType>;
  RunEdge?: RunEdgeResolvers<ContextType>;
  RunOutput?: RunOutputResolvers<ContextType>;
  SelectProblemPayload?: SelectProblemPayloadResolvers<ContextType>;
  SendChatMessagePayload?: SendChatMessagePayloadResolvers<ContextType>;
  Session?: SessionResolvers<ContextType>;
  SessionConnection?: SessionConnectionResolvers<ContextType>;
  SessionEdge?: SessionEdgeResolvers<ContextType>;
  SessionEvent?: SessionEventResolvers<ContextType>;
  SessionEventConnection?: SessionEventConnectionResolvers<ContextType>;
  SessionEventEdge?: SessionEventEdgeResolvers<ContextType>;
  SessionParticipant?: SessionParticipantResolvers<ContextType>;
  SessionParticipantConnection?: SessionParticipantConnectionResolvers<ContextType>;
  SessionParticipantEdge?: SessionParticipantEdgeResolvers<ContextType>;
  SessionProblem?: SessionProblemResolvers<ContextType>;
  SetFieldAction?: SetFieldActionResolvers<ContextType>;
  Shape?: ShapeResolvers<ContextType>;
  ShapeConnection?: ShapeConnectionResolvers<ContextType>;
  ShapeEdge?: ShapeEdgeResolvers<ContextType>;
  SignInPayload?: SignInPayloadResolvers<ContextType>;
  SignedInUser?: SignedInUserResolvers<ContextType>;
  StartRecordingPayload?: StartRecordingPayloadResolvers<ContextType>;
  StopRecordingPayload?: StopRecordingPayloadResolvers<ContextType>;
  Submission?: SubmissionResolvers<ContextType>;
  SubmissionConnection?: SubmissionConnectionResolvers<ContextType>;
  SubmissionEdge?: SubmissionEdgeResolvers<ContextType>;
  SubmitCodePayload?: SubmitCodePayloadResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Tenant?: TenantResolvers<ContextType>;
  TenantInvitation?: TenantInvitationResolvers<ContextType>;
  TenantInvitationConnection?: TenantInvitationConnectionResolvers<ContextType>;
  TenantInvitationEdge?: TenantInvitationEdgeResolvers<ContextType>;
  TenantMember?: TenantMemberResolvers<ContextType>;
  TenantMemberConnection?: TenantMemberConnectionResolvers<ContextType>;
  TenantMemberEdge?: TenantMemberEdgeResolvers<ContextType>;
  TenantRoleChange?: TenantRoleChangeResolvers<ContextType>;
  TestCase?: TestCaseResolvers<ContextType>;
  TransferRoomOwnershipPayload?: TransferRoomOwnershipPayloadResolvers<ContextType>;
  TriggerRulePayload?: TriggerRulePayloadResolvers<ContextType>;
  UnbanUserPayload?: UnbanUserPayloadResolvers<ContextType>;
  UnbookmarkProblemPayload?: UnbookmarkProblemPayloadResolvers<ContextType>;
  UnlockEditorPayload?: UnlockEditorPayloadResolvers<ContextType>;
  UnmuteParticipantPayload?: UnmuteParticipantPayloadResolvers<ContextType>;
  UpdateDashboardPayload?: UpdateDashboardPayloadResolvers<ContextType>;
  UpdateEntityTypePayload?: UpdateEntityTypePayloadResolvers<ContextType>;
  UpdatePlatformSettingsPayload?: UpdatePlatformSettingsPayloadResolvers<ContextType>;
  UpdateProblemPayload?: UpdateProblemPayloadResolvers<ContextType>;
  UpdateProfilePayload?: UpdateProfilePayloadResolvers<ContextType>;
  UpdateRecordPayload?: UpdateRecordPayloadResolvers<ContextType>;
  UpdateRoomSettingsPayload?: UpdateRoomSettingsPayloadResolvers<ContextType>;
  UpdateRulePayload?: UpdateRulePayloadResolvers<ContextType>;
  UpdateShapePayload?: UpdateShapePayloadResolvers<ContextType>;
  UpdateWebhookPayload?: UpdateWebhookPayloadResolvers<ContextType>;
  UpdateWidgetPayload?: UpdateWidgetPayloadResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserConnection?: UserConnectionResolvers<ContextType>;
  UserEdge?: UserEdgeResolvers<ContextType>;
  VerdictTotals?: VerdictTotalsResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  Webhook?: WebhookResolvers<ContextType>;
  WebhookConnection?: WebhookConnectionResolvers<ContextType>;
  WebhookDelivery?: WebhookDeliveryResolvers<ContextType>;
  WebhookDeliveryConnection?: WebhookDeliveryConnectionResolvers<ContextType>;
  WebhookDeliveryEdge?: WebhookDeliveryEdgeResolvers<ContextType>;
  WebhookEdge?: WebhookEdgeResolvers<ContextType>;
  Whiteboard?: WhiteboardResolvers<ContextType>;
  WhiteboardChange?: WhiteboardChangeResolvers<ContextType>;
  Widget?: WidgetResolvers<ContextType>;
  WidgetGroup?: WidgetGroupResolvers<ContextType>;
  WidgetQuery?: WidgetQueryResolvers<ContextType>;
  WidgetResult?: WidgetResultResolvers<ContextType>;
  WithdrawRecordingConsentPayload?: WithdrawRecordingConsentPayloadResolvers<ContextType>;
  Workspace?: WorkspaceResolvers<ContextType>;
  WorkspaceConnection?: WorkspaceConnectionResolvers<ContextType>;
  WorkspaceEdge?: WorkspaceEdgeResolvers<ContextType>;
  WorkspaceMember?: WorkspaceMemberResolvers<ContextType>;
  WorkspaceMemberConnection?: WorkspaceMemberConnectionResolvers<ContextType>;
  WorkspaceMemberEdge?: WorkspaceMemberEdgeResolvers<ContextType>;
  WorkspaceSetting?: WorkspaceSettingResolvers<ContextType>;
  WorkspaceSettingConnection?: WorkspaceSettingConnectionResolvers<ContextType>;
  WorkspaceSettingEdge?: WorkspaceSettingEdgeResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  cost?: CostDirectiveResolver<any, any, ContextType>;
};
