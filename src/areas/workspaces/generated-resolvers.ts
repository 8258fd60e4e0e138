import type * as Types from './generated';
import type * as accountsArea from '../accounts/generated-resolvers';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { AgentToken as AgentTokenModel } from './agent-tokens/models';
import type { Connection as ConnectionModel } from '../../database/paging';
import type { Entity as EntityModel, WorkspaceMember as WorkspaceMemberModel, ConversationMessage as ConversationMessageModel, WorkspaceSetting as WorkspaceSettingModel, Workspace as WorkspaceModel } from './models';
import type { ChangeRequest as ChangeRequestModel } from './requests/models';
import type { Context } from './context';
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };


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
) => Types.Maybe<TTypes> | Promise<Types.Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  DateTime: ResolverTypeWrapper<Types.Scalars['DateTime']['output']>;
  JSON: ResolverTypeWrapper<Types.Scalars['JSON']['output']>;
  PageInfo: ResolverTypeWrapper<Types.PageInfo>;
  Boolean: ResolverTypeWrapper<Types.Scalars['Boolean']['output']>;
  String: ResolverTypeWrapper<Types.Scalars['String']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Types.Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Types.Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Workspace: ResolverTypeWrapper<WorkspaceModel>;
  WorkspaceRole: Types.WorkspaceRole;
  WorkspaceMember: ResolverTypeWrapper<WorkspaceMemberModel>;
  WorkspaceSetting: ResolverTypeWrapper<WorkspaceSettingModel>;
  Entity: ResolverTypeWrapper<EntityModel>;
  ConversationMessage: ResolverTypeWrapper<ConversationMessageModel>;
  WorkspaceConnection: ResolverTypeWrapper<ConnectionModel<WorkspaceModel>>;
  WorkspaceEdge: ResolverTypeWrapper<Omit<Types.WorkspaceEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Workspace']> }>;
  WorkspaceMemberConnection: ResolverTypeWrapper<ConnectionModel<WorkspaceMemberModel>>;
  WorkspaceMemberEdge: ResolverTypeWrapper<Omit<Types.WorkspaceMemberEdge, 'node'> & { node: ResolversTypes['WorkspaceMember'] }>;
  WorkspaceSettingConnection: ResolverTypeWrapper<ConnectionModel<WorkspaceSettingModel>>;
  WorkspaceSettingEdge: ResolverTypeWrapper<Omit<Types.WorkspaceSettingEdge, 'node'> & { node: ResolversTypes['WorkspaceSetting'] }>;
  EntityConnection: ResolverTypeWrapper<ConnectionModel<EntityModel>>;
  EntityEdge: ResolverTypeWrapper<Omit<Types.EntityEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Entity']> }>;
  ConversationMessageConnection: ResolverTypeWrapper<ConnectionModel<ConversationMessageModel>>;
  ConversationMessageEdge: ResolverTypeWrapper<Omit<Types.ConversationMessageEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['ConversationMessage']> }>;
  CreateWorkspaceInput: Types.CreateWorkspaceInput;
  CreateWorkspacePayload: ResolverTypeWrapper<Omit<Types.CreateWorkspacePayload, 'workspace'> & { workspace?: Types.Maybe<ResolversTypes['Workspace']> }>;
  RenameWorkspaceInput: Types.RenameWorkspaceInput;
  DeleteWorkspaceInput: Types.DeleteWorkspaceInput;
  SetValidationRulesInput: Types.SetValidationRulesInput;
  AddWorkspaceMemberInput: Types.AddWorkspaceMemberInput;
  ChangeWorkspaceRoleInput: Types.ChangeWorkspaceRoleInput;
  RemoveWorkspaceMemberInput: Types.RemoveWorkspaceMemberInput;
  LeaveWorkspaceInput: Types.LeaveWorkspaceInput;
  CreateWorkspaceSettingInput: Types.CreateWorkspaceSettingInput;
  UpdateWorkspaceSettingInput: Types.UpdateWorkspaceSettingInput;
  DeleteWorkspaceSettingInput: Types.DeleteWorkspaceSettingInput;
  CreateEntityInput: Types.CreateEntityInput;
  UpdateEntityInput: Types.UpdateEntityInput;
  DeleteEntityInput: Types.DeleteEntityInput;
  CreateConversationMessageInput: Types.CreateConversationMessageInput;
  UpdateConversationMessageInput: Types.UpdateConversationMessageInput;
  DeleteConversationMessageInput: Types.DeleteConversationMessageInput;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ChangeRequest: ResolverTypeWrapper<ChangeRequestModel>;
  ChangeStatus: Types.ChangeStatus;
  ChangeSource: Types.ChangeSource;
  ChangeSubject: Types.ChangeSubject;
  ChangeOperation: Types.ChangeOperation;
  ChangePayload: ResolverTypeWrapper<Omit<Types.ChangePayload, 'request'> & { request?: Types.Maybe<ResolversTypes['ChangeRequest']> }>;
  ChangeRequestConnection: ResolverTypeWrapper<ConnectionModel<ChangeRequestModel>>;
  ChangeRequestEdge: ResolverTypeWrapper<Omit<Types.ChangeRequestEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['ChangeRequest']> }>;
  ApproveProposalInput: Types.ApproveProposalInput;
  RejectProposalInput: Types.RejectProposalInput;
  AgentToken: ResolverTypeWrapper<AgentTokenModel>;
  AgentTokenStatus: Types.AgentTokenStatus;
  AgentTokenConnection: ResolverTypeWrapper<ConnectionModel<AgentTokenModel>>;
  AgentTokenEdge: ResolverTypeWrapper<Omit<Types.AgentTokenEdge, 'node'> & { node: ResolversTypes['AgentToken'] }>;
  CreateAgentTokenInput: Types.CreateAgentTokenInput;
  CreateAgentTokenPayload: ResolverTypeWrapper<Omit<Types.CreateAgentTokenPayload, 'agentToken'> & { agentToken: ResolversTypes['AgentToken'] }>;
  RevokeAgentTokenInput: Types.RevokeAgentTokenInput;
  RevokeAgentTokenPayload: ResolverTypeWrapper<Omit<Types.RevokeAgentTokenPayload, 'agentToken'> & { agentToken: ResolversTypes['AgentToken'] }>;
  User: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['User']>>;
  AuditEvent: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['AuditEvent']>>;
  AuditEventConnection: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['AuditEventConnection']>>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Types.Scalars['DateTime']['output'];
  JSON: Types.Scalars['JSON']['output'];
  PageInfo: Types.PageInfo;
  Boolean: Types.Scalars['Boolean']['output'];
  String: Types.Scalars['String']['output'];
  Query: Record<PropertyKey, never>;
  ID: Types.Scalars['ID']['output'];
  Int: Types.Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  Workspace: WorkspaceModel;
  WorkspaceMember: WorkspaceMemberModel;
  WorkspaceSetting: WorkspaceSettingModel;
  Entity: EntityModel;
  ConversationMessage: ConversationMessageModel;
  WorkspaceConnection: ConnectionModel<WorkspaceModel>;
  WorkspaceEdge: Omit<Types.WorkspaceEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Workspace']> };
  WorkspaceMemberConnection: ConnectionModel<WorkspaceMemberModel>;
  WorkspaceMemberEdge: Omit<Types.WorkspaceMemberEdge, 'node'> & { node: ResolversParentTypes['WorkspaceMember'] };
  WorkspaceSettingConnection: ConnectionModel<WorkspaceSettingModel>;
  WorkspaceSettingEdge: Omit<Types.WorkspaceSettingEdge, 'node'> & { node: ResolversParentTypes['WorkspaceSetting'] };
  EntityConnection: ConnectionModel<EntityModel>;
  EntityEdge: Omit<Types.EntityEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Entity']> };
  ConversationMessageConnection: ConnectionModel<ConversationMessageModel>;
  ConversationMessageEdge: Omit<Types.ConversationMessageEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['ConversationMessage']> };
  CreateWorkspaceInput: Types.CreateWorkspaceInput;
  CreateWorkspacePayload: Omit<Types.CreateWorkspacePayload, 'workspace'> & { workspace?: Types.Maybe<ResolversParentTypes['Workspace']> };
  RenameWorkspaceInput: Types.RenameWorkspaceInput;
  DeleteWorkspaceInput: Types.DeleteWorkspaceInput;
  SetValidationRulesInput: Types.SetValidationRulesInput;
  AddWorkspaceMemberInput: Types.AddWorkspaceMemberInput;
  ChangeWorkspaceRoleInput: Types.ChangeWorkspaceRoleInput;
  RemoveWorkspaceMemberInput: Types.RemoveWorkspaceMemberInput;
  LeaveWorkspaceInput: Types.LeaveWorkspaceInput;
  CreateWorkspaceSettingInput: Types.CreateWorkspaceSettingInput;
  UpdateWorkspaceSettingInput: Types.UpdateWorkspaceSettingInput;
  DeleteWorkspaceSettingInput: Types.DeleteWorkspaceSettingInput;
  CreateEntityInput: Types.CreateEntityInput;
  UpdateEntityInput: Types.UpdateEntityInput;
  DeleteEntityInput: Types.DeleteEntityInput;
  CreateConversationMessageInput: Types.CreateConversationMessageInput;
  UpdateConversationMessageInput: Types.UpdateConversationMessageInput;
  DeleteConversationMessageInput: Types.DeleteConversationMessageInput;
  Subscription: Record<PropertyKey, never>;
  ChangeRequest: ChangeRequestModel;
  ChangePayload: Omit<Types.ChangePayload, 'request'> & { request?: Types.Maybe<ResolversParentTypes['ChangeRequest']> };
  ChangeRequestConnection: ConnectionModel<ChangeRequestModel>;
  ChangeRequestEdge: Omit<Types.ChangeRequestEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['ChangeRequest']> };
  ApproveProposalInput: Types.ApproveProposalInput;
  RejectProposalInput: Types.RejectProposalInput;
  AgentToken: AgentTokenModel;
  AgentTokenConnection: ConnectionModel<AgentTokenModel>;
  AgentTokenEdge: Omit<Types.AgentTokenEdge, 'node'> & { node: ResolversParentTypes['AgentToken'] };
  CreateAgentTokenInput: Types.CreateAgentTokenInput;
  CreateAgentTokenPayload: Omit<Types.CreateAgentTokenPayload, 'agentToken'> & { agentToken: ResolversParentTypes['AgentToken'] };
  RevokeAgentTokenInput: Types.RevokeAgentTokenInput;
  RevokeAgentTokenPayload: Omit<Types.RevokeAgentTokenPayload, 'agentToken'> & { agentToken: ResolversParentTypes['AgentToken'] };
  User: Awaited<accountsArea.ResolversTypes['User']>;
  AuditEvent: Awaited<accountsArea.ResolversTypes['AuditEvent']>;
  AuditEventConnection: Awaited<accountsArea.ResolversTypes['AuditEventConnection']>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export interface JSONScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  endCursor?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  workspace?: Resolver<Types.Maybe<ResolversTypes['Workspace']>, ParentType, ContextType, RequireFields<Types.QueryWorkspaceArgs, 'id'>>;
  workspaces?: Resolver<Types.Maybe<ResolversTypes['WorkspaceConnection']>, ParentType, ContextType, RequireFields<Types.QueryWorkspacesArgs, 'first'>>;
  entity?: Resolver<Types.Maybe<ResolversTypes['Entity']>, ParentType, ContextType, RequireFields<Types.QueryEntityArgs, 'id'>>;
  personalEntities?: Resolver<Types.Maybe<ResolversTypes['EntityConnection']>, ParentType, ContextType, RequireFields<Types.QueryPersonalEntitiesArgs, 'first'>>;
  changeRequest?: Resolver<Types.Maybe<ResolversTypes['ChangeRequest']>, ParentType, ContextType, RequireFields<Types.QueryChangeRequestArgs, 'id'>>;
  changeRequests?: Resolver<Types.Maybe<ResolversTypes['ChangeRequestConnection']>, ParentType, ContextType, RequireFields<Types.QueryChangeRequestsArgs, 'first'>>;
  proposals?: Resolver<Types.Maybe<ResolversTypes['ChangeRequestConnection']>, ParentType, ContextType, RequireFields<Types.QueryProposalsArgs, 'first'>>;
  permissionHistory?: Resolver<Types.Maybe<ResolversTypes['AuditEventConnection']>, ParentType, ContextType, RequireFields<Types.QueryPermissionHistoryArgs, 'subjectId' | 'writesOnly' | 'first'>>;
  agentTokens?: Resolver<Types.Maybe<ResolversTypes['AgentTokenConnection']>, ParentType, ContextType, RequireFields<Types.QueryAgentTokensArgs, 'first'>>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createWorkspace?: Resolver<Types.Maybe<ResolversTypes['CreateWorkspacePayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateWorkspaceArgs, 'input'>>;
  renameWorkspace?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationRenameWorkspaceArgs, 'input'>>;
  deleteWorkspace?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteWorkspaceArgs, 'input'>>;
  setValidationRules?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationSetValidationRulesArgs, 'input'>>;
  addWorkspaceMember?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationAddWorkspaceMemberArgs, 'input'>>;
  changeWorkspaceRole?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationChangeWorkspaceRoleArgs, 'input'>>;
  removeWorkspaceMember?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationRemoveWorkspaceMemberArgs, 'input'>>;
  leaveWorkspace?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationLeaveWorkspaceArgs, 'input'>>;
  createWorkspaceSetting?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateWorkspaceSettingArgs, 'input'>>;
  updateWorkspaceSetting?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateWorkspaceSettingArgs, 'input'>>;
  deleteWorkspaceSetting?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteWorkspaceSettingArgs, 'input'>>;
  createEntity?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateEntityArgs, 'input'>>;
  updateEntity?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateEntityArgs, 'input'>>;
  deleteEntity?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteEntityArgs, 'input'>>;
  createConversationMessage?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateConversationMessageArgs, 'input'>>;
  updateConversationMessage?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateConversationMessageArgs, 'input'>>;
  deleteConversationMessage?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteConversationMessageArgs, 'input'>>;
  approveProposal?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationApproveProposalArgs, 'input'>>;
  rejectProposal?: Resolver<Types.Maybe<ResolversTypes['ChangePayload']>, ParentType, ContextType, RequireFields<Types.MutationRejectProposalArgs, 'input'>>;
  createAgentToken?: Resolver<Types.Maybe<ResolversTypes['CreateAgentTokenPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateAgentTokenArgs, 'input'>>;
  revokeAgentToken?: Resolver<Types.Maybe<ResolversTypes['RevokeAgentTokenPayload']>, ParentType, ContextType, RequireFields<Types.MutationRevokeAgentTokenArgs, 'input'>>;
};

export type WorkspaceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Workspace'] = ResolversParentTypes['Workspace']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  myRole?: Resolver<Types.Maybe<ResolversTypes['WorkspaceRole']>, ParentType, ContextType>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  entities?: Resolver<Types.Maybe<ResolversTypes['EntityConnection']>, ParentType, ContextType, RequireFields<Types.WorkspaceEntitiesArgs, 'first'>>;
  conversationMessages?: Resolver<Types.Maybe<ResolversTypes['ConversationMessageConnection']>, ParentType, ContextType, RequireFields<Types.WorkspaceConversationMessagesArgs, 'first' | 'newestFirst'>>;
  members?: Resolver<Types.Maybe<ResolversTypes['WorkspaceMemberConnection']>, ParentType, ContextType, RequireFields<Types.WorkspaceMembersArgs, 'first'>>;
  settings?: Resolver<Types.Maybe<ResolversTypes['WorkspaceSettingConnection']>, ParentType, ContextType, RequireFields<Types.WorkspaceSettingsArgs, 'first'>>;
  validationRules?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type WorkspaceMemberResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceMember'] = ResolversParentTypes['WorkspaceMember']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['WorkspaceRole'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type WorkspaceSettingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceSetting'] = ResolversParentTypes['WorkspaceSetting']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type EntityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Entity'] = ResolversParentTypes['Entity']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  workspaceId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  workspace?: Resolver<Types.Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type ConversationMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConversationMessage'] = ResolversParentTypes['ConversationMessage']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  workspaceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  authorId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type WorkspaceConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceConnection'] = ResolversParentTypes['WorkspaceConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Workspace']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkspaceEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceEdge'] = ResolversParentTypes['WorkspaceEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
};

export type WorkspaceMemberConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceMemberConnection'] = ResolversParentTypes['WorkspaceMemberConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceMember']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceMemberEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkspaceMemberEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceMemberEdge'] = ResolversParentTypes['WorkspaceMemberEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['WorkspaceMember'], ParentType, ContextType>;
};

export type WorkspaceSettingConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceSettingConnection'] = ResolversParentTypes['WorkspaceSettingConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceSetting']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['WorkspaceSettingEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkspaceSettingEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceSettingEdge'] = ResolversParentTypes['WorkspaceSettingEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['WorkspaceSetting'], ParentType, ContextType>;
};

export type EntityConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityConnection'] = ResolversParentTypes['EntityConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Entity']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['EntityEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EntityEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityEdge'] = ResolversParentTypes['EntityEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Entity']>, ParentType, ContextType>;
};

export type ConversationMessageConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConversationMessageConnection'] = ResolversParentTypes['ConversationMessageConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['ConversationMessage']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['ConversationMessageEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ConversationMessageEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConversationMessageEdge'] = ResolversParentTypes['ConversationMessageEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['ConversationMessage']>, ParentType, ContextType>;
};

export type CreateWorkspacePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateWorkspacePayload'] = ResolversParentTypes['CreateWorkspacePayload']> = {
  workspace?: Resolver<Types.Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  changeRequestUpdated?: SubscriptionResolver<Types.Maybe<ResolversTypes['ChangeRequest']>, "changeRequestUpdated", ParentType, ContextType, RequireFields<Types.SubscriptionChangeRequestUpdatedArgs, 'id'>>;
  proposalUpdated?: SubscriptionResolver<Types.Maybe<ResolversTypes['ChangeRequest']>, "proposalUpdated", ParentType, ContextType, Partial<Types.SubscriptionProposalUpdatedArgs>>;
};

export type ChangeRequestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRequest'] = ResolversParentTypes['ChangeRequest']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ChangeStatus'], ParentType, ContextType>;
  code?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reason?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  explanation?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subject?: Resolver<ResolversTypes['ChangeSubject'], ParentType, ContextType>;
  subjectId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  operation?: Resolver<ResolversTypes['ChangeOperation'], ParentType, ContextType>;
  before?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  after?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  workspaceId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  entity?: Resolver<Types.Maybe<ResolversTypes['Entity']>, ParentType, ContextType>;
  conversationMessage?: Resolver<Types.Maybe<ResolversTypes['ConversationMessage']>, ParentType, ContextType>;
  source?: Resolver<ResolversTypes['ChangeSource'], ParentType, ContextType>;
  agentTokenId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  requester?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  reviewer?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  isFastPath?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  events?: Resolver<ReadonlyArray<ResolversTypes['AuditEvent']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type ChangePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangePayload'] = ResolversParentTypes['ChangePayload']> = {
  request?: Resolver<Types.Maybe<ResolversTypes['ChangeRequest']>, ParentType, ContextType>;
};

export type ChangeRequestConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRequestConnection'] = ResolversParentTypes['ChangeRequestConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['ChangeRequest']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['ChangeRequestEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ChangeRequestEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRequestEdge'] = ResolversParentTypes['ChangeRequestEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['ChangeRequest']>, ParentType, ContextType>;
};

export type AgentTokenResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgentToken'] = ResolversParentTypes['AgentToken']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastCharacters?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AgentTokenStatus'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  revokedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  lastUsedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type AgentTokenConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgentTokenConnection'] = ResolversParentTypes['AgentTokenConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['AgentToken']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['AgentTokenEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AgentTokenEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgentTokenEdge'] = ResolversParentTypes['AgentTokenEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['AgentToken'], ParentType, ContextType>;
};

export type CreateAgentTokenPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateAgentTokenPayload'] = ResolversParentTypes['CreateAgentTokenPayload']> = {
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  agentToken?: Resolver<ResolversTypes['AgentToken'], ParentType, ContextType>;
};

export type RevokeAgentTokenPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RevokeAgentTokenPayload'] = ResolversParentTypes['RevokeAgentTokenPayload']> = {
  agentToken?: Resolver<ResolversTypes['AgentToken'], ParentType, ContextType>;
};

export interface UserScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['User'], any> {
  name: 'User';
}

export interface AuditEventScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['AuditEvent'], any> {
  name: 'AuditEvent';
}

export interface AuditEventConnectionScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['AuditEventConnection'], any> {
  name: 'AuditEventConnection';
}

export type Resolvers<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  JSON?: GraphQLScalarType;
  PageInfo?: PageInfoResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Workspace?: WorkspaceResolvers<ContextType>;
  WorkspaceMember?: WorkspaceMemberResolvers<ContextType>;
  WorkspaceSetting?: WorkspaceSettingResolvers<ContextType>;
  Entity?: EntityResolvers<ContextType>;
  ConversationMessage?: ConversationMessageResolvers<ContextType>;
  WorkspaceConnection?: WorkspaceConnectionResolvers<ContextType>;
  WorkspaceEdge?: WorkspaceEdgeResolvers<ContextType>;
  WorkspaceMemberConnection?: WorkspaceMemberConnectionResolvers<ContextType>;
  WorkspaceMemberEdge?: WorkspaceMemberEdgeResolvers<ContextType>;
  WorkspaceSettingConnection?: WorkspaceSettingConnectionResolvers<ContextType>;
  WorkspaceSettingEdge?: WorkspaceSettingEdgeResolvers<ContextType>;
  EntityConnection?: EntityConnectionResolvers<ContextType>;
  EntityEdge?: EntityEdgeResolvers<ContextType>;
  ConversationMessageConnection?: ConversationMessageConnectionResolvers<ContextType>;
  ConversationMessageEdge?: ConversationMessageEdgeResolvers<ContextType>;
  CreateWorkspacePayload?: CreateWorkspacePayloadResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  ChangeRequest?: ChangeRequestResolvers<ContextType>;
  ChangePayload?: ChangePayloadResolvers<ContextType>;
  ChangeRequestConnection?: ChangeRequestConnectionResolvers<ContextType>;
  ChangeRequestEdge?: ChangeRequestEdgeResolvers<ContextType>;
  AgentToken?: AgentTokenResolvers<ContextType>;
  AgentTokenConnection?: AgentTokenConnectionResolvers<ContextType>;
  AgentTokenEdge?: AgentTokenEdgeResolvers<ContextType>;
  CreateAgentTokenPayload?: CreateAgentTokenPayloadResolvers<ContextType>;
  RevokeAgentTokenPayload?: RevokeAgentTokenPayloadResolvers<ContextType>;
  User?: GraphQLScalarType;
  AuditEvent?: GraphQLScalarType;
  AuditEventConnection?: GraphQLScalarType;
};

