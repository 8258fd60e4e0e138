import type * as Types from './generated';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { PlatformOverview as PlatformOverviewModel } from './administration/models';
import type { AuditDecision as AuditDecisionModel, AuditEvent as AuditEventModel } from './audit/models';
import type { Connection as ConnectionModel } from '../../database/paging';
import type { User as UserModel, SignedInUser as SignedInUserModel, Viewer as ViewerModel } from './models';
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
  PlatformRole: Types.PlatformRole;
  User: ResolverTypeWrapper<UserModel>;
  Viewer: ResolverTypeWrapper<ViewerModel>;
  SignedInUser: ResolverTypeWrapper<SignedInUserModel>;
  DemoAccount: ResolverTypeWrapper<Types.DemoAccount>;
  RegisterInput: Types.RegisterInput;
  LoginInput: Types.LoginInput;
  RefreshAccessTokenInput: Types.RefreshAccessTokenInput;
  LogoutInput: Types.LogoutInput;
  ChangePasswordInput: Types.ChangePasswordInput;
  UpdateProfileInput: Types.UpdateProfileInput;
  DeleteAccountInput: Types.DeleteAccountInput;
  SignInPayload: ResolverTypeWrapper<Omit<Types.SignInPayload, 'user'> & { user: ResolversTypes['SignedInUser'] }>;
  LogoutPayload: ResolverTypeWrapper<Types.LogoutPayload>;
  UpdateProfilePayload: ResolverTypeWrapper<Omit<Types.UpdateProfilePayload, 'viewer'> & { viewer?: Types.Maybe<ResolversTypes['Viewer']> }>;
  DeleteAccountPayload: ResolverTypeWrapper<Types.DeleteAccountPayload>;
  RequestPasswordResetInput: Types.RequestPasswordResetInput;
  ResetPasswordInput: Types.ResetPasswordInput;
  RequestPasswordResetPayload: ResolverTypeWrapper<Types.RequestPasswordResetPayload>;
  ResetPasswordPayload: ResolverTypeWrapper<Types.ResetPasswordPayload>;
  AccountStatus: Types.AccountStatus;
  AssignablePlatformRole: Types.AssignablePlatformRole;
  UserFilter: Types.UserFilter;
  PlatformOverview: ResolverTypeWrapper<PlatformOverviewModel>;
  AccountTotals: ResolverTypeWrapper<Types.AccountTotals>;
  PlatformSettings: ResolverTypeWrapper<Types.PlatformSettings>;
  UserConnection: ResolverTypeWrapper<ConnectionModel<UserModel>>;
  UserEdge: ResolverTypeWrapper<Omit<Types.UserEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['User']> }>;
  ChangeUserRoleInput: Types.ChangeUserRoleInput;
  ChangeUserRolePayload: ResolverTypeWrapper<Omit<Types.ChangeUserRolePayload, 'user'> & { user?: Types.Maybe<ResolversTypes['User']> }>;
  BanUserInput: Types.BanUserInput;
  BanUserPayload: ResolverTypeWrapper<Omit<Types.BanUserPayload, 'user'> & { user?: Types.Maybe<ResolversTypes['User']> }>;
  UnbanUserInput: Types.UnbanUserInput;
  UnbanUserPayload: ResolverTypeWrapper<Omit<Types.UnbanUserPayload, 'user'> & { user?: Types.Maybe<ResolversTypes['User']> }>;
  UpdatePlatformSettingsInput: Types.UpdatePlatformSettingsInput;
  UpdatePlatformSettingsPayload: ResolverTypeWrapper<Types.UpdatePlatformSettingsPayload>;
  AuditEvent: ResolverTypeWrapper<AuditEventModel>;
  AuditDecision: ResolverTypeWrapper<AuditDecisionModel>;
  AuditVerdict: Types.AuditVerdict;
  AuditEventFilter: Types.AuditEventFilter;
  VerdictTotals: ResolverTypeWrapper<Types.VerdictTotals>;
  AuditEventConnection: ResolverTypeWrapper<ConnectionModel<AuditEventModel>>;
  AuditEventEdge: ResolverTypeWrapper<Omit<Types.AuditEventEdge, 'node'> & { node: ResolversTypes['AuditEvent'] }>;
  CreateAvatarUploadInput: Types.CreateAvatarUploadInput;
  CreateAvatarUploadPayload: ResolverTypeWrapper<Types.CreateAvatarUploadPayload>;
  RemoveAvatarPayload: ResolverTypeWrapper<Omit<Types.RemoveAvatarPayload, 'viewer'> & { viewer?: Types.Maybe<ResolversTypes['Viewer']> }>;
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
  User: UserModel;
  Viewer: ViewerModel;
  SignedInUser: SignedInUserModel;
  DemoAccount: Types.DemoAccount;
  RegisterInput: Types.RegisterInput;
  LoginInput: Types.LoginInput;
  RefreshAccessTokenInput: Types.RefreshAccessTokenInput;
  LogoutInput: Types.LogoutInput;
  ChangePasswordInput: Types.ChangePasswordInput;
  UpdateProfileInput: Types.UpdateProfileInput;
  DeleteAccountInput: Types.DeleteAccountInput;
  SignInPayload: Omit<Types.SignInPayload, 'user'> & { user: ResolversParentTypes['SignedInUser'] };
  LogoutPayload: Types.LogoutPayload;
  UpdateProfilePayload: Omit<Types.UpdateProfilePayload, 'viewer'> & { viewer?: Types.Maybe<ResolversParentTypes['Viewer']> };
  DeleteAccountPayload: Types.DeleteAccountPayload;
  RequestPasswordResetInput: Types.RequestPasswordResetInput;
  ResetPasswordInput: Types.ResetPasswordInput;
  RequestPasswordResetPayload: Types.RequestPasswordResetPayload;
  ResetPasswordPayload: Types.ResetPasswordPayload;
  UserFilter: Types.UserFilter;
  PlatformOverview: PlatformOverviewModel;
  AccountTotals: Types.AccountTotals;
  PlatformSettings: Types.PlatformSettings;
  UserConnection: ConnectionModel<UserModel>;
  UserEdge: Omit<Types.UserEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['User']> };
  ChangeUserRoleInput: Types.ChangeUserRoleInput;
  ChangeUserRolePayload: Omit<Types.ChangeUserRolePayload, 'user'> & { user?: Types.Maybe<ResolversParentTypes['User']> };
  BanUserInput: Types.BanUserInput;
  BanUserPayload: Omit<Types.BanUserPayload, 'user'> & { user?: Types.Maybe<ResolversParentTypes['User']> };
  UnbanUserInput: Types.UnbanUserInput;
  UnbanUserPayload: Omit<Types.UnbanUserPayload, 'user'> & { user?: Types.Maybe<ResolversParentTypes['User']> };
  UpdatePlatformSettingsInput: Types.UpdatePlatformSettingsInput;
  UpdatePlatformSettingsPayload: Types.UpdatePlatformSettingsPayload;
  AuditEvent: AuditEventModel;
  AuditDecision: AuditDecisionModel;
  AuditEventFilter: Types.AuditEventFilter;
  VerdictTotals: Types.VerdictTotals;
  AuditEventConnection: ConnectionModel<AuditEventModel>;
  AuditEventEdge: Omit<Types.AuditEventEdge, 'node'> & { node: ResolversParentTypes['AuditEvent'] };
  CreateAvatarUploadInput: Types.CreateAvatarUploadInput;
  CreateAvatarUploadPayload: Types.CreateAvatarUploadPayload;
  RemoveAvatarPayload: Omit<Types.RemoveAvatarPayload, 'viewer'> & { viewer?: Types.Maybe<ResolversParentTypes['Viewer']> };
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
  viewer?: Resolver<Types.Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<Types.QueryUserArgs, 'id'>>;
  demoAccounts?: Resolver<ReadonlyArray<ResolversTypes['DemoAccount']>, ParentType, ContextType>;
  users?: Resolver<Types.Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, RequireFields<Types.QueryUsersArgs, 'first'>>;
  platformOverview?: Resolver<Types.Maybe<ResolversTypes['PlatformOverview']>, ParentType, ContextType, Partial<Types.QueryPlatformOverviewArgs>>;
  platformSettings?: Resolver<Types.Maybe<ResolversTypes['PlatformSettings']>, ParentType, ContextType>;
  auditEvents?: Resolver<Types.Maybe<ResolversTypes['AuditEventConnection']>, ParentType, ContextType, RequireFields<Types.QueryAuditEventsArgs, 'first'>>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  register?: Resolver<Types.Maybe<ResolversTypes['SignInPayload']>, ParentType, ContextType, RequireFields<Types.MutationRegisterArgs, 'input'>>;
  login?: Resolver<Types.Maybe<ResolversTypes['SignInPayload']>, ParentType, ContextType, RequireFields<Types.MutationLoginArgs, 'input'>>;
  refreshAccessToken?: Resolver<Types.Maybe<ResolversTypes['SignInPayload']>, ParentType, ContextType, RequireFields<Types.MutationRefreshAccessTokenArgs, 'input'>>;
  logout?: Resolver<Types.Maybe<ResolversTypes['LogoutPayload']>, ParentType, ContextType, RequireFields<Types.MutationLogoutArgs, 'input'>>;
  changePassword?: Resolver<Types.Maybe<ResolversTypes['SignInPayload']>, ParentType, ContextType, RequireFields<Types.MutationChangePasswordArgs, 'input'>>;
  updateProfile?: Resolver<Types.Maybe<ResolversTypes['UpdateProfilePayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateProfileArgs, 'input'>>;
  deleteAccount?: Resolver<Types.Maybe<ResolversTypes['DeleteAccountPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteAccountArgs, 'input'>>;
  requestPasswordReset?: Resolver<Types.Maybe<ResolversTypes['RequestPasswordResetPayload']>, ParentType, ContextType, RequireFields<Types.MutationRequestPasswordResetArgs, 'input'>>;
  resetPassword?: Resolver<Types.Maybe<ResolversTypes['ResetPasswordPayload']>, ParentType, ContextType, RequireFields<Types.MutationResetPasswordArgs, 'input'>>;
  changeUserRole?: Resolver<Types.Maybe<ResolversTypes['ChangeUserRolePayload']>, ParentType, ContextType, RequireFields<Types.MutationChangeUserRoleArgs, 'input'>>;
  banUser?: Resolver<Types.Maybe<ResolversTypes['BanUserPayload']>, ParentType, ContextType, RequireFields<Types.MutationBanUserArgs, 'input'>>;
  unbanUser?: Resolver<Types.Maybe<ResolversTypes['UnbanUserPayload']>, ParentType, ContextType, RequireFields<Types.MutationUnbanUserArgs, 'input'>>;
  updatePlatformSettings?: Resolver<Types.Maybe<ResolversTypes['UpdatePlatformSettingsPayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdatePlatformSettingsArgs, 'input'>>;
  createAvatarUpload?: Resolver<Types.Maybe<ResolversTypes['CreateAvatarUploadPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateAvatarUploadArgs, 'input'>>;
  removeAvatar?: Resolver<Types.Maybe<ResolversTypes['RemoveAvatarPayload']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  displayName?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  bio?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  isDeleted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  email?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  role?: Resolver<Types.Maybe<ResolversTypes['PlatformRole']>, ParentType, ContextType>;
  status?: Resolver<Types.Maybe<ResolversTypes['AccountStatus']>, ParentType, ContextType>;
  banReason?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  avatarUrl?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ViewerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  email?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  displayName?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  bio?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['PlatformRole'], ParentType, ContextType>;
  capabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  avatarUrl?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SignedInUserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SignedInUser'] = ResolversParentTypes['SignedInUser']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  email?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  displayName?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  capabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DemoAccountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DemoAccount'] = ResolversParentTypes['DemoAccount']> = {
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  password?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SignInPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SignInPayload'] = ResolversParentTypes['SignInPayload']> = {
  accessToken?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresIn?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  refreshToken?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  user?: Resolver<ResolversTypes['SignedInUser'], ParentType, ContextType>;
};

export type LogoutPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LogoutPayload'] = ResolversParentTypes['LogoutPayload']> = {
  success?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type UpdateProfilePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateProfilePayload'] = ResolversParentTypes['UpdateProfilePayload']> = {
  viewer?: Resolver<Types.Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
};

export type DeleteAccountPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteAccountPayload'] = ResolversParentTypes['DeleteAccountPayload']> = {
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type RequestPasswordResetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RequestPasswordResetPayload'] = ResolversParentTypes['RequestPasswordResetPayload']> = {
  success?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ResetPasswordPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResetPasswordPayload'] = ResolversParentTypes['ResetPasswordPayload']> = {
  success?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PlatformOverviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlatformOverview'] = ResolversParentTypes['PlatformOverview']> = {
  since?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  accounts?: Resolver<ResolversTypes['AccountTotals'], ParentType, ContextType>;
  verdicts?: Resolver<ResolversTypes['VerdictTotals'], ParentType, ContextType>;
};

export type AccountTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccountTotals'] = ResolversParentTypes['AccountTotals']> = {
  active?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  banned?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  deleted?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  recent?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlatformSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlatformSettings'] = ResolversParentTypes['PlatformSettings']> = {
  isRegistrationClosed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  roomQuota?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type UserConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserConnection'] = ResolversParentTypes['UserConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['User']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['UserEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UserEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserEdge'] = ResolversParentTypes['UserEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type ChangeUserRolePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeUserRolePayload'] = ResolversParentTypes['ChangeUserRolePayload']> = {
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type BanUserPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BanUserPayload'] = ResolversParentTypes['BanUserPayload']> = {
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type UnbanUserPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnbanUserPayload'] = ResolversParentTypes['UnbanUserPayload']> = {
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type UpdatePlatformSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdatePlatformSettingsPayload'] = ResolversParentTypes['UpdatePlatformSettingsPayload']> = {
  settings?: Resolver<ResolversTypes['PlatformSettings'], ParentType, ContextType>;
};

export type AuditEventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEvent'] = ResolversParentTypes['AuditEvent']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  verdict?: Resolver<Types.Maybe<ResolversTypes['AuditVerdict']>, ParentType, ContextType>;
  code?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reason?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  subjectId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  scope?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scopeId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  decisions?: Resolver<ReadonlyArray<ResolversTypes['AuditDecision']>, ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  timestamp?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type AuditDecisionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditDecision'] = ResolversParentTypes['AuditDecision']> = {
  field?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  guard?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isAllowed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  code?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scope?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  capability?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subjectId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type VerdictTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VerdictTotals'] = ResolversParentTypes['VerdictTotals']> = {
  approved?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rejected?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  failed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AuditEventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEventConnection'] = ResolversParentTypes['AuditEventConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['AuditEvent']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['AuditEventEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AuditEventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEventEdge'] = ResolversParentTypes['AuditEventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['AuditEvent'], ParentType, ContextType>;
};

export type CreateAvatarUploadPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateAvatarUploadPayload'] = ResolversParentTypes['CreateAvatarUploadPayload']> = {
  uploadUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  maxBytes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RemoveAvatarPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemoveAvatarPayload'] = ResolversParentTypes['RemoveAvatarPayload']> = {
  viewer?: Resolver<Types.Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  JSON?: GraphQLScalarType;
  PageInfo?: PageInfoResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  SignedInUser?: SignedInUserResolvers<ContextType>;
  DemoAccount?: DemoAccountResolvers<ContextType>;
  SignInPayload?: SignInPayloadResolvers<ContextType>;
  LogoutPayload?: LogoutPayloadResolvers<ContextType>;
  UpdateProfilePayload?: UpdateProfilePayloadResolvers<ContextType>;
  DeleteAccountPayload?: DeleteAccountPayloadResolvers<ContextType>;
  RequestPasswordResetPayload?: RequestPasswordResetPayloadResolvers<ContextType>;
  ResetPasswordPayload?: ResetPasswordPayloadResolvers<ContextType>;
  PlatformOverview?: PlatformOverviewResolvers<ContextType>;
  AccountTotals?: AccountTotalsResolvers<ContextType>;
  PlatformSettings?: PlatformSettingsResolvers<ContextType>;
  UserConnection?: UserConnectionResolvers<ContextType>;
  UserEdge?: UserEdgeResolvers<ContextType>;
  ChangeUserRolePayload?: ChangeUserRolePayloadResolvers<ContextType>;
  BanUserPayload?: BanUserPayloadResolvers<ContextType>;
  UnbanUserPayload?: UnbanUserPayloadResolvers<ContextType>;
  UpdatePlatformSettingsPayload?: UpdatePlatformSettingsPayloadResolvers<ContextType>;
  AuditEvent?: AuditEventResolvers<ContextType>;
  AuditDecision?: AuditDecisionResolvers<ContextType>;
  VerdictTotals?: VerdictTotalsResolvers<ContextType>;
  AuditEventConnection?: AuditEventConnectionResolvers<ContextType>;
  AuditEventEdge?: AuditEventEdgeResolvers<ContextType>;
  CreateAvatarUploadPayload?: CreateAvatarUploadPayloadResolvers<ContextType>;
  RemoveAvatarPayload?: RemoveAvatarPayloadResolvers<ContextType>;
};

