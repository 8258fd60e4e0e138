import type * as Types from './generated';
import type * as accountsArea from '../accounts/generated-resolvers';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { RoomSummary as RoomSummaryModel } from './administration/models';
import type { Connection as ConnectionModel } from '../../database/paging';
import type { ChatMessage as ChatMessageModel, Room as RoomModel, RoomPreview as RoomPreviewModel, Participant as ParticipantModel } from './models';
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
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Room: ResolverTypeWrapper<RoomModel>;
  Participant: ResolverTypeWrapper<ParticipantModel>;
  RoomTimer: ResolverTypeWrapper<Types.RoomTimer>;
  Code: ResolverTypeWrapper<Types.Code>;
  ChatMessage: ResolverTypeWrapper<ChatMessageModel>;
  RoomPreview: ResolverTypeWrapper<RoomPreviewModel>;
  RoomMode: Types.RoomMode;
  RoomStatus: Types.RoomStatus;
  RoomRole: Types.RoomRole;
  RoomConnection: ResolverTypeWrapper<ConnectionModel<RoomModel>>;
  RoomEdge: ResolverTypeWrapper<Omit<Types.RoomEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Room']> }>;
  ParticipantConnection: ResolverTypeWrapper<ConnectionModel<ParticipantModel>>;
  ParticipantEdge: ResolverTypeWrapper<Omit<Types.ParticipantEdge, 'node'> & { node: ResolversTypes['Participant'] }>;
  ChatMessageConnection: ResolverTypeWrapper<ConnectionModel<ChatMessageModel>>;
  ChatMessageEdge: ResolverTypeWrapper<Omit<Types.ChatMessageEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['ChatMessage']> }>;
  CreateRoomInput: Types.CreateRoomInput;
  CreateRoomPayload: ResolverTypeWrapper<Omit<Types.CreateRoomPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  JoinRoomInput: Types.JoinRoomInput;
  JoinRoomPayload: ResolverTypeWrapper<Omit<Types.JoinRoomPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  LeaveRoomInput: Types.LeaveRoomInput;
  LeaveRoomPayload: ResolverTypeWrapper<Types.LeaveRoomPayload>;
  DeleteRoomInput: Types.DeleteRoomInput;
  DeleteRoomPayload: ResolverTypeWrapper<Types.DeleteRoomPayload>;
  UpdateRoomSettingsInput: Types.UpdateRoomSettingsInput;
  UpdateRoomSettingsPayload: ResolverTypeWrapper<Omit<Types.UpdateRoomSettingsPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  RotateInviteCodeInput: Types.RotateInviteCodeInput;
  RotateInviteCodePayload: ResolverTypeWrapper<Omit<Types.RotateInviteCodePayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  TransferRoomOwnershipInput: Types.TransferRoomOwnershipInput;
  TransferRoomOwnershipPayload: ResolverTypeWrapper<Omit<Types.TransferRoomOwnershipPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  KickParticipantInput: Types.KickParticipantInput;
  KickParticipantPayload: ResolverTypeWrapper<Omit<Types.KickParticipantPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  AssignParticipantRoleInput: Types.AssignParticipantRoleInput;
  AssignParticipantRolePayload: ResolverTypeWrapper<Omit<Types.AssignParticipantRolePayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  MuteParticipantInput: Types.MuteParticipantInput;
  MuteParticipantPayload: ResolverTypeWrapper<Omit<Types.MuteParticipantPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  UnmuteParticipantInput: Types.UnmuteParticipantInput;
  UnmuteParticipantPayload: ResolverTypeWrapper<Omit<Types.UnmuteParticipantPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  ChangeRoomPhaseInput: Types.ChangeRoomPhaseInput;
  ChangeRoomPhasePayload: ResolverTypeWrapper<Omit<Types.ChangeRoomPhasePayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  LockEditorInput: Types.LockEditorInput;
  LockEditorPayload: ResolverTypeWrapper<Omit<Types.LockEditorPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  UnlockEditorInput: Types.UnlockEditorInput;
  UnlockEditorPayload: ResolverTypeWrapper<Omit<Types.UnlockEditorPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  PauseTimerInput: Types.PauseTimerInput;
  PauseTimerPayload: ResolverTypeWrapper<Omit<Types.PauseTimerPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  ResumeTimerInput: Types.ResumeTimerInput;
  ResumeTimerPayload: ResolverTypeWrapper<Omit<Types.ResumeTimerPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  EditCodeInput: Types.EditCodeInput;
  EditCodePayload: ResolverTypeWrapper<Types.EditCodePayload>;
  SendChatMessageInput: Types.SendChatMessageInput;
  SendChatMessagePayload: ResolverTypeWrapper<Omit<Types.SendChatMessagePayload, 'message'> & { message?: Types.Maybe<ResolversTypes['ChatMessage']> }>;
  PlatformOverview: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['PlatformOverview']>>;
  RoomSummary: ResolverTypeWrapper<RoomSummaryModel>;
  RoomTotals: ResolverTypeWrapper<Types.RoomTotals>;
  RoomFilter: Types.RoomFilter;
  RoomSummaryConnection: ResolverTypeWrapper<ConnectionModel<RoomSummaryModel>>;
  RoomSummaryEdge: ResolverTypeWrapper<Omit<Types.RoomSummaryEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['RoomSummary']> }>;
  JoinAnyRoomInput: Types.JoinAnyRoomInput;
  JoinAnyRoomPayload: ResolverTypeWrapper<Omit<Types.JoinAnyRoomPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  ForceCloseRoomInput: Types.ForceCloseRoomInput;
  ForceCloseRoomPayload: ResolverTypeWrapper<Omit<Types.ForceCloseRoomPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['RoomSummary']> }>;
  CreateCollabTicketInput: Types.CreateCollabTicketInput;
  CreateCollabTicketPayload: ResolverTypeWrapper<Types.CreateCollabTicketPayload>;
  User: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['User']>>;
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
  Subscription: Record<PropertyKey, never>;
  Room: RoomModel;
  Participant: ParticipantModel;
  RoomTimer: Types.RoomTimer;
  Code: Types.Code;
  ChatMessage: ChatMessageModel;
  RoomPreview: RoomPreviewModel;
  RoomConnection: ConnectionModel<RoomModel>;
  RoomEdge: Omit<Types.RoomEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Room']> };
  ParticipantConnection: ConnectionModel<ParticipantModel>;
  ParticipantEdge: Omit<Types.ParticipantEdge, 'node'> & { node: ResolversParentTypes['Participant'] };
  ChatMessageConnection: ConnectionModel<ChatMessageModel>;
  ChatMessageEdge: Omit<Types.ChatMessageEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['ChatMessage']> };
  CreateRoomInput: Types.CreateRoomInput;
  CreateRoomPayload: Omit<Types.CreateRoomPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  JoinRoomInput: Types.JoinRoomInput;
  JoinRoomPayload: Omit<Types.JoinRoomPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  LeaveRoomInput: Types.LeaveRoomInput;
  LeaveRoomPayload: Types.LeaveRoomPayload;
  DeleteRoomInput: Types.DeleteRoomInput;
  DeleteRoomPayload: Types.DeleteRoomPayload;
  UpdateRoomSettingsInput: Types.UpdateRoomSettingsInput;
  UpdateRoomSettingsPayload: Omit<Types.UpdateRoomSettingsPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  RotateInviteCodeInput: Types.RotateInviteCodeInput;
  RotateInviteCodePayload: Omit<Types.RotateInviteCodePayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  TransferRoomOwnershipInput: Types.TransferRoomOwnershipInput;
  TransferRoomOwnershipPayload: Omit<Types.TransferRoomOwnershipPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  KickParticipantInput: Types.KickParticipantInput;
  KickParticipantPayload: Omit<Types.KickParticipantPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  AssignParticipantRoleInput: Types.AssignParticipantRoleInput;
  AssignParticipantRolePayload: Omit<Types.AssignParticipantRolePayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  MuteParticipantInput: Types.MuteParticipantInput;
  MuteParticipantPayload: Omit<Types.MuteParticipantPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  UnmuteParticipantInput: Types.UnmuteParticipantInput;
  UnmuteParticipantPayload: Omit<Types.UnmuteParticipantPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  ChangeRoomPhaseInput: Types.ChangeRoomPhaseInput;
  ChangeRoomPhasePayload: Omit<Types.ChangeRoomPhasePayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  LockEditorInput: Types.LockEditorInput;
  LockEditorPayload: Omit<Types.LockEditorPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  UnlockEditorInput: Types.UnlockEditorInput;
  UnlockEditorPayload: Omit<Types.UnlockEditorPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  PauseTimerInput: Types.PauseTimerInput;
  PauseTimerPayload: Omit<Types.PauseTimerPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  ResumeTimerInput: Types.ResumeTimerInput;
  ResumeTimerPayload: Omit<Types.ResumeTimerPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  EditCodeInput: Types.EditCodeInput;
  EditCodePayload: Types.EditCodePayload;
  SendChatMessageInput: Types.SendChatMessageInput;
  SendChatMessagePayload: Omit<Types.SendChatMessagePayload, 'message'> & { message?: Types.Maybe<ResolversParentTypes['ChatMessage']> };
  PlatformOverview: Awaited<accountsArea.ResolversTypes['PlatformOverview']>;
  RoomSummary: RoomSummaryModel;
  RoomTotals: Types.RoomTotals;
  RoomFilter: Types.RoomFilter;
  RoomSummaryConnection: ConnectionModel<RoomSummaryModel>;
  RoomSummaryEdge: Omit<Types.RoomSummaryEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['RoomSummary']> };
  JoinAnyRoomInput: Types.JoinAnyRoomInput;
  JoinAnyRoomPayload: Omit<Types.JoinAnyRoomPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  ForceCloseRoomInput: Types.ForceCloseRoomInput;
  ForceCloseRoomPayload: Omit<Types.ForceCloseRoomPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['RoomSummary']> };
  CreateCollabTicketInput: Types.CreateCollabTicketInput;
  CreateCollabTicketPayload: Types.CreateCollabTicketPayload;
  User: Awaited<accountsArea.ResolversTypes['User']>;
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
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType, RequireFields<Types.QueryRoomArgs, 'id'>>;
  rooms?: Resolver<Types.Maybe<ResolversTypes['RoomConnection']>, ParentType, ContextType, RequireFields<Types.QueryRoomsArgs, 'first'>>;
  roomPreview?: Resolver<Types.Maybe<ResolversTypes['RoomPreview']>, ParentType, ContextType, RequireFields<Types.QueryRoomPreviewArgs, 'inviteCode'>>;
  allRooms?: Resolver<Types.Maybe<ResolversTypes['RoomSummaryConnection']>, ParentType, ContextType, RequireFields<Types.QueryAllRoomsArgs, 'first'>>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createRoom?: Resolver<Types.Maybe<ResolversTypes['CreateRoomPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateRoomArgs, 'input'>>;
  joinRoom?: Resolver<Types.Maybe<ResolversTypes['JoinRoomPayload']>, ParentType, ContextType, RequireFields<Types.MutationJoinRoomArgs, 'input'>>;
  leaveRoom?: Resolver<Types.Maybe<ResolversTypes['LeaveRoomPayload']>, ParentType, ContextType, RequireFields<Types.MutationLeaveRoomArgs, 'input'>>;
  deleteRoom?: Resolver<Types.Maybe<ResolversTypes['DeleteRoomPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteRoomArgs, 'input'>>;
  updateRoomSettings?: Resolver<Types.Maybe<ResolversTypes['UpdateRoomSettingsPayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateRoomSettingsArgs, 'input'>>;
  rotateInviteCode?: Resolver<Types.Maybe<ResolversTypes['RotateInviteCodePayload']>, ParentType, ContextType, RequireFields<Types.MutationRotateInviteCodeArgs, 'input'>>;
  transferRoomOwnership?: Resolver<Types.Maybe<ResolversTypes['TransferRoomOwnershipPayload']>, ParentType, ContextType, RequireFields<Types.MutationTransferRoomOwnershipArgs, 'input'>>;
  kickParticipant?: Resolver<Types.Maybe<ResolversTypes['KickParticipantPayload']>, ParentType, ContextType, RequireFields<Types.MutationKickParticipantArgs, 'input'>>;
  assignParticipantRole?: Resolver<Types.Maybe<ResolversTypes['AssignParticipantRolePayload']>, ParentType, ContextType, RequireFields<Types.MutationAssignParticipantRoleArgs, 'input'>>;
  muteParticipant?: Resolver<Types.Maybe<ResolversTypes['MuteParticipantPayload']>, ParentType, ContextType, RequireFields<Types.MutationMuteParticipantArgs, 'input'>>;
  unmuteParticipant?: Resolver<Types.Maybe<ResolversTypes['UnmuteParticipantPayload']>, ParentType, ContextType, RequireFields<Types.MutationUnmuteParticipantArgs, 'input'>>;
  changeRoomPhase?: Resolver<Types.Maybe<ResolversTypes['ChangeRoomPhasePayload']>, ParentType, ContextType, RequireFields<Types.MutationChangeRoomPhaseArgs, 'input'>>;
  lockEditor?: Resolver<Types.Maybe<ResolversTypes['LockEditorPayload']>, ParentType, ContextType, RequireFields<Types.MutationLockEditorArgs, 'input'>>;
  unlockEditor?: Resolver<Types.Maybe<ResolversTypes['UnlockEditorPayload']>, ParentType, ContextType, RequireFields<Types.MutationUnlockEditorArgs, 'input'>>;
  pauseTimer?: Resolver<Types.Maybe<ResolversTypes['PauseTimerPayload']>, ParentType, ContextType, RequireFields<Types.MutationPauseTimerArgs, 'input'>>;
  resumeTimer?: Resolver<Types.Maybe<ResolversTypes['ResumeTimerPayload']>, ParentType, ContextType, RequireFields<Types.MutationResumeTimerArgs, 'input'>>;
  editCode?: Resolver<Types.Maybe<ResolversTypes['EditCodePayload']>, ParentType, ContextType, RequireFields<Types.MutationEditCodeArgs, 'input'>>;
  sendChatMessage?: Resolver<Types.Maybe<ResolversTypes['SendChatMessagePayload']>, ParentType, ContextType, RequireFields<Types.MutationSendChatMessageArgs, 'input'>>;
  joinAnyRoom?: Resolver<Types.Maybe<ResolversTypes['JoinAnyRoomPayload']>, ParentType, ContextType, RequireFields<Types.MutationJoinAnyRoomArgs, 'input'>>;
  forceCloseRoom?: Resolver<Types.Maybe<ResolversTypes['ForceCloseRoomPayload']>, ParentType, ContextType, RequireFields<Types.MutationForceCloseRoomArgs, 'input'>>;
  createCollabTicket?: Resolver<Types.Maybe<ResolversTypes['CreateCollabTicketPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateCollabTicketArgs, 'input'>>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  roomChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['Room']>, "roomChanged", ParentType, ContextType, RequireFields<Types.SubscriptionRoomChangedArgs, 'roomId'>>;
  codeChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['Code']>, "codeChanged", ParentType, ContextType, RequireFields<Types.SubscriptionCodeChangedArgs, 'roomId'>>;
  chatMessageSent?: SubscriptionResolver<Types.Maybe<ResolversTypes['ChatMessage']>, "chatMessageSent", ParentType, ContextType, RequireFields<Types.SubscriptionChatMessageSentArgs, 'roomId'>>;
};

export type RoomResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Room'] = ResolversParentTypes['Room']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mode?: Resolver<ResolversTypes['RoomMode'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RoomStatus'], ParentType, ContextType>;
  host?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  myRole?: Resolver<Types.Maybe<ResolversTypes['RoomRole']>, ParentType, ContextType>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  inviteCode?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  maxParticipants?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  participants?: Resolver<ResolversTypes['ParticipantConnection'], ParentType, ContextType, RequireFields<Types.RoomParticipantsArgs, 'first'>>;
  isEditorLocked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  timer?: Resolver<ResolversTypes['RoomTimer'], ParentType, ContextType>;
  code?: Resolver<Types.Maybe<ResolversTypes['Code']>, ParentType, ContextType>;
  messages?: Resolver<Types.Maybe<ResolversTypes['ChatMessageConnection']>, ParentType, ContextType, RequireFields<Types.RoomMessagesArgs, 'first' | 'newestFirst'>>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type ParticipantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Participant'] = ResolversParentTypes['Participant']> = {
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['RoomRole'], ParentType, ContextType>;
  isMuted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  joinedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type RoomTimerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomTimer'] = ResolversParentTypes['RoomTimer']> = {
  elapsedSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isRunning?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type CodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Code'] = ResolversParentTypes['Code']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ChatMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChatMessage'] = ResolversParentTypes['ChatMessage']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sentAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type RoomPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomPreview'] = ResolversParentTypes['RoomPreview']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mode?: Resolver<ResolversTypes['RoomMode'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RoomStatus'], ParentType, ContextType>;
  host?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  participantCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  freeSeats?: Resolver<ReadonlyArray<ResolversTypes['RoomRole']>, ParentType, ContextType>;
};

export type RoomConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomConnection'] = ResolversParentTypes['RoomConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Room']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['RoomEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoomEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomEdge'] = ResolversParentTypes['RoomEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type ParticipantConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ParticipantConnection'] = ResolversParentTypes['ParticipantConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Participant']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['ParticipantEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ParticipantEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ParticipantEdge'] = ResolversParentTypes['ParticipantEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Participant'], ParentType, ContextType>;
};

export type ChatMessageConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChatMessageConnection'] = ResolversParentTypes['ChatMessageConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['ChatMessage']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['ChatMessageEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ChatMessageEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChatMessageEdge'] = ResolversParentTypes['ChatMessageEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['ChatMessage']>, ParentType, ContextType>;
};

export type CreateRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateRoomPayload'] = ResolversParentTypes['CreateRoomPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type JoinRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JoinRoomPayload'] = ResolversParentTypes['JoinRoomPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type LeaveRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LeaveRoomPayload'] = ResolversParentTypes['LeaveRoomPayload']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DeleteRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteRoomPayload'] = ResolversParentTypes['DeleteRoomPayload']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type UpdateRoomSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateRoomSettingsPayload'] = ResolversParentTypes['UpdateRoomSettingsPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type RotateInviteCodePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RotateInviteCodePayload'] = ResolversParentTypes['RotateInviteCodePayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type TransferRoomOwnershipPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TransferRoomOwnershipPayload'] = ResolversParentTypes['TransferRoomOwnershipPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type KickParticipantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KickParticipantPayload'] = ResolversParentTypes['KickParticipantPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type AssignParticipantRolePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AssignParticipantRolePayload'] = ResolversParentTypes['AssignParticipantRolePayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type MuteParticipantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MuteParticipantPayload'] = ResolversParentTypes['MuteParticipantPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type UnmuteParticipantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnmuteParticipantPayload'] = ResolversParentTypes['UnmuteParticipantPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type ChangeRoomPhasePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRoomPhasePayload'] = ResolversParentTypes['ChangeRoomPhasePayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type LockEditorPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LockEditorPayload'] = ResolversParentTypes['LockEditorPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type UnlockEditorPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnlockEditorPayload'] = ResolversParentTypes['UnlockEditorPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type PauseTimerPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PauseTimerPayload'] = ResolversParentTypes['PauseTimerPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type ResumeTimerPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResumeTimerPayload'] = ResolversParentTypes['ResumeTimerPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type EditCodePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EditCodePayload'] = ResolversParentTypes['EditCodePayload']> = {
  code?: Resolver<Types.Maybe<ResolversTypes['Code']>, ParentType, ContextType>;
};

export type SendChatMessagePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SendChatMessagePayload'] = ResolversParentTypes['SendChatMessagePayload']> = {
  message?: Resolver<Types.Maybe<ResolversTypes['ChatMessage']>, ParentType, ContextType>;
};

export type PlatformOverviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlatformOverview'] = ResolversParentTypes['PlatformOverview']> = {
  rooms?: Resolver<ResolversTypes['RoomTotals'], ParentType, ContextType>;
};

export type RoomSummaryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomSummary'] = ResolversParentTypes['RoomSummary']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mode?: Resolver<ResolversTypes['RoomMode'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RoomStatus'], ParentType, ContextType>;
  host?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  participantCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  maxParticipants?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type RoomTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomTotals'] = ResolversParentTypes['RoomTotals']> = {
  waiting?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  underWay?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  finished?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  recent?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  participants?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoomSummaryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomSummaryConnection'] = ResolversParentTypes['RoomSummaryConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['RoomSummary']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['RoomSummaryEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoomSummaryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomSummaryEdge'] = ResolversParentTypes['RoomSummaryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['RoomSummary']>, ParentType, ContextType>;
};

export type JoinAnyRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JoinAnyRoomPayload'] = ResolversParentTypes['JoinAnyRoomPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type ForceCloseRoomPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ForceCloseRoomPayload'] = ResolversParentTypes['ForceCloseRoomPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['RoomSummary']>, ParentType, ContextType>;
};

export type CreateCollabTicketPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateCollabTicketPayload'] = ResolversParentTypes['CreateCollabTicketPayload']> = {
  ticket?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export interface UserScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['User'], any> {
  name: 'User';
}

export type Resolvers<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  JSON?: GraphQLScalarType;
  PageInfo?: PageInfoResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Room?: RoomResolvers<ContextType>;
  Participant?: ParticipantResolvers<ContextType>;
  RoomTimer?: RoomTimerResolvers<ContextType>;
  Code?: CodeResolvers<ContextType>;
  ChatMessage?: ChatMessageResolvers<ContextType>;
  RoomPreview?: RoomPreviewResolvers<ContextType>;
  RoomConnection?: RoomConnectionResolvers<ContextType>;
  RoomEdge?: RoomEdgeResolvers<ContextType>;
  ParticipantConnection?: ParticipantConnectionResolvers<ContextType>;
  ParticipantEdge?: ParticipantEdgeResolvers<ContextType>;
  ChatMessageConnection?: ChatMessageConnectionResolvers<ContextType>;
  ChatMessageEdge?: ChatMessageEdgeResolvers<ContextType>;
  CreateRoomPayload?: CreateRoomPayloadResolvers<ContextType>;
  JoinRoomPayload?: JoinRoomPayloadResolvers<ContextType>;
  LeaveRoomPayload?: LeaveRoomPayloadResolvers<ContextType>;
  DeleteRoomPayload?: DeleteRoomPayloadResolvers<ContextType>;
  UpdateRoomSettingsPayload?: UpdateRoomSettingsPayloadResolvers<ContextType>;
  RotateInviteCodePayload?: RotateInviteCodePayloadResolvers<ContextType>;
  TransferRoomOwnershipPayload?: TransferRoomOwnershipPayloadResolvers<ContextType>;
  KickParticipantPayload?: KickParticipantPayloadResolvers<ContextType>;
  AssignParticipantRolePayload?: AssignParticipantRolePayloadResolvers<ContextType>;
  MuteParticipantPayload?: MuteParticipantPayloadResolvers<ContextType>;
  UnmuteParticipantPayload?: UnmuteParticipantPayloadResolvers<ContextType>;
  ChangeRoomPhasePayload?: ChangeRoomPhasePayloadResolvers<ContextType>;
  LockEditorPayload?: LockEditorPayloadResolvers<ContextType>;
  UnlockEditorPayload?: UnlockEditorPayloadResolvers<ContextType>;
  PauseTimerPayload?: PauseTimerPayloadResolvers<ContextType>;
  ResumeTimerPayload?: ResumeTimerPayloadResolvers<ContextType>;
  EditCodePayload?: EditCodePayloadResolvers<ContextType>;
  SendChatMessagePayload?: SendChatMessagePayloadResolvers<ContextType>;
  PlatformOverview?: PlatformOverviewResolvers<ContextType>;
  RoomSummary?: RoomSummaryResolvers<ContextType>;
  RoomTotals?: RoomTotalsResolvers<ContextType>;
  RoomSummaryConnection?: RoomSummaryConnectionResolvers<ContextType>;
  RoomSummaryEdge?: RoomSummaryEdgeResolvers<ContextType>;
  JoinAnyRoomPayload?: JoinAnyRoomPayloadResolvers<ContextType>;
  ForceCloseRoomPayload?: ForceCloseRoomPayloadResolvers<ContextType>;
  CreateCollabTicketPayload?: CreateCollabTicketPayloadResolvers<ContextType>;
  User?: GraphQLScalarType;
};

