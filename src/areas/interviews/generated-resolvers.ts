import type * as Types from './generated';
import type * as accountsArea from '../accounts/generated-resolvers';
import type * as problemsArea from '../problems/generated-resolvers';
import type * as roomsArea from '../rooms/generated-resolvers';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { AiAnswer as AiAnswerModel, AiHint as AiHintModel, AiReply as AiReplyModel, AiReview as AiReviewModel } from './ai/models';
import type { Connection as ConnectionModel } from '../../database/paging';
import type { Feedback as FeedbackModel } from './feedback/models';
import type { MatchmakingMatch as MatchmakingMatchModel, Matchmaking as MatchmakingModel } from './matchmaking/models';
import type { RecordedCodeEdit as RecordedCodeEditModel, RecordedMessage as RecordedMessageModel, RecordedShapeChange as RecordedShapeChangeModel, Recording as RecordingModel, RecordingEvent as RecordingEventModel } from './recordings/models';
import type { Report as ReportModel } from './reports/models';
import type { CaseResult as CaseResultModel, Run as RunModel, Submission as SubmissionModel } from './runs/models';
import type { CodeSnapshot as CodeSnapshotModel, Session as SessionModel, SessionEvent as SessionEventModel, SessionParticipant as SessionParticipantModel } from './sessions/models';
import type { StaticAnalysis as StaticAnalysisModel } from './static-analysis/models';
import type { WeaknessEvidence as WeaknessEvidenceModel, Weakness as WeaknessModel, LiveWhiteboardExport as LiveWhiteboardExportModel, FinalWhiteboardExport as FinalWhiteboardExportModel } from './training/models';
import type { Shape as ShapeModel, Whiteboard as WhiteboardModel, WhiteboardChange as WhiteboardChangeModel } from './whiteboard/models';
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



/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  RecordedChange:
    | ( RecordedCodeEditModel )
    | ( RecordedShapeChangeModel )
    | ( RecordedMessageModel )
  ;
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  AiAnswer:
    | ( AiHintModel )
    | ( AiReviewModel )
    | ( AiReplyModel )
  ;
  WhiteboardExport:
    | ( LiveWhiteboardExportModel )
    | ( FinalWhiteboardExportModel )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  DateTime: ResolverTypeWrapper<Types.Scalars['DateTime']['output']>;
  JSON: ResolverTypeWrapper<Types.Scalars['JSON']['output']>;
  PageInfo: ResolverTypeWrapper<Types.PageInfo>;
  Boolean: ResolverTypeWrapper<Types.Scalars['Boolean']['output']>;
  String: ResolverTypeWrapper<Types.Scalars['String']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Room: ResolverTypeWrapper<Awaited<roomsArea.ResolversTypes['Room']>>;
  Int: ResolverTypeWrapper<Types.Scalars['Int']['output']>;
  Language: Types.Language;
  SelectProblemInput: Types.SelectProblemInput;
  ID: ResolverTypeWrapper<Types.Scalars['ID']['output']>;
  SelectProblemPayload: ResolverTypeWrapper<Omit<Types.SelectProblemPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  ChangeRoomLanguageInput: Types.ChangeRoomLanguageInput;
  ChangeRoomLanguagePayload: ResolverTypeWrapper<Omit<Types.ChangeRoomLanguagePayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Run: ResolverTypeWrapper<RunModel>;
  RunOutput: ResolverTypeWrapper<Types.RunOutput>;
  Submission: ResolverTypeWrapper<SubmissionModel>;
  CaseResult: ResolverTypeWrapper<CaseResultModel>;
  CaseDetails: ResolverTypeWrapper<Types.CaseDetails>;
  RunStatus: Types.RunStatus;
  Verdict: Types.Verdict;
  RunFailure: Types.RunFailure;
  RunConnection: ResolverTypeWrapper<ConnectionModel<RunModel>>;
  RunEdge: ResolverTypeWrapper<Omit<Types.RunEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Run']> }>;
  SubmissionConnection: ResolverTypeWrapper<ConnectionModel<SubmissionModel>>;
  SubmissionEdge: ResolverTypeWrapper<Omit<Types.SubmissionEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Submission']> }>;
  RunCodeInput: Types.RunCodeInput;
  RunCodePayload: ResolverTypeWrapper<Omit<Types.RunCodePayload, 'run'> & { run?: Types.Maybe<ResolversTypes['Run']> }>;
  SubmitCodeInput: Types.SubmitCodeInput;
  SubmitCodePayload: ResolverTypeWrapper<Omit<Types.SubmitCodePayload, 'submission'> & { submission?: Types.Maybe<ResolversTypes['Submission']> }>;
  Whiteboard: ResolverTypeWrapper<WhiteboardModel>;
  WhiteboardChange: ResolverTypeWrapper<WhiteboardChangeModel>;
  Shape: ResolverTypeWrapper<ShapeModel>;
  Float: ResolverTypeWrapper<Types.Scalars['Float']['output']>;
  ShapeKind: Types.ShapeKind;
  ShapeConnection: ResolverTypeWrapper<ConnectionModel<ShapeModel>>;
  ShapeEdge: ResolverTypeWrapper<Omit<Types.ShapeEdge, 'node'> & { node: ResolversTypes['Shape'] }>;
  AddShapeInput: Types.AddShapeInput;
  AddShapePayload: ResolverTypeWrapper<Omit<Types.AddShapePayload, 'shape'> & { shape: ResolversTypes['Shape'] }>;
  UpdateShapeInput: Types.UpdateShapeInput;
  UpdateShapePayload: ResolverTypeWrapper<Omit<Types.UpdateShapePayload, 'shape'> & { shape: ResolversTypes['Shape'] }>;
  RemoveShapeInput: Types.RemoveShapeInput;
  RemoveShapePayload: ResolverTypeWrapper<Types.RemoveShapePayload>;
  MediaSource: Types.MediaSource;
  CreateMediaTokenInput: Types.CreateMediaTokenInput;
  CreateMediaTokenPayload: ResolverTypeWrapper<Types.CreateMediaTokenPayload>;
  RoomPreview: ResolverTypeWrapper<Awaited<roomsArea.ResolversTypes['RoomPreview']>>;
  Participant: ResolverTypeWrapper<Awaited<roomsArea.ResolversTypes['Participant']>>;
  JoinRoomInput: Types.JoinRoomInput;
  Recording: ResolverTypeWrapper<RecordingModel>;
  RecordingStopReason: Types.RecordingStopReason;
  RecordingEvent: ResolverTypeWrapper<RecordingEventModel>;
  RecordedChange: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['RecordedChange']>;
  RecordedCodeEdit: ResolverTypeWrapper<RecordedCodeEditModel>;
  RecordedShapeChange: ResolverTypeWrapper<RecordedShapeChangeModel>;
  RecordedMessage: ResolverTypeWrapper<RecordedMessageModel>;
  RecordingConnection: ResolverTypeWrapper<ConnectionModel<RecordingModel>>;
  RecordingEdge: ResolverTypeWrapper<Omit<Types.RecordingEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Recording']> }>;
  RecordingEventConnection: ResolverTypeWrapper<ConnectionModel<RecordingEventModel>>;
  RecordingEventEdge: ResolverTypeWrapper<Omit<Types.RecordingEventEdge, 'node'> & { node: ResolversTypes['RecordingEvent'] }>;
  ConsentToRecordingInput: Types.ConsentToRecordingInput;
  ConsentToRecordingPayload: ResolverTypeWrapper<Omit<Types.ConsentToRecordingPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  WithdrawRecordingConsentInput: Types.WithdrawRecordingConsentInput;
  WithdrawRecordingConsentPayload: ResolverTypeWrapper<Omit<Types.WithdrawRecordingConsentPayload, 'room'> & { room?: Types.Maybe<ResolversTypes['Room']> }>;
  StartRecordingInput: Types.StartRecordingInput;
  StartRecordingPayload: ResolverTypeWrapper<Omit<Types.StartRecordingPayload, 'recording'> & { recording?: Types.Maybe<ResolversTypes['Recording']> }>;
  StopRecordingInput: Types.StopRecordingInput;
  StopRecordingPayload: ResolverTypeWrapper<Omit<Types.StopRecordingPayload, 'recording'> & { recording?: Types.Maybe<ResolversTypes['Recording']> }>;
  ChatMessage: ResolverTypeWrapper<Awaited<roomsArea.ResolversTypes['ChatMessage']>>;
  AiAnswer: ResolverTypeWrapper<AiAnswerModel>;
  AiHint: ResolverTypeWrapper<AiHintModel>;
  AiReview: ResolverTypeWrapper<AiReviewModel>;
  AiReply: ResolverTypeWrapper<AiReplyModel>;
  AiFailure: ResolverTypeWrapper<Types.AiFailure>;
  AiAnswerKind: Types.AiAnswerKind;
  AiAnswerStatus: Types.AiAnswerStatus;
  AiFailureReason: Types.AiFailureReason;
  AiAnswerConnection: ResolverTypeWrapper<ConnectionModel<AiAnswerModel>>;
  AiAnswerEdge: ResolverTypeWrapper<Omit<Types.AiAnswerEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['AiAnswer']> }>;
  RequestHintInput: Types.RequestHintInput;
  RequestHintPayload: ResolverTypeWrapper<Omit<Types.RequestHintPayload, 'hint'> & { hint?: Types.Maybe<ResolversTypes['AiHint']> }>;
  RequestReviewInput: Types.RequestReviewInput;
  RequestReviewPayload: ResolverTypeWrapper<Omit<Types.RequestReviewPayload, 'review'> & { review?: Types.Maybe<ResolversTypes['AiReview']> }>;
  Session: ResolverTypeWrapper<SessionModel>;
  SessionProblem: ResolverTypeWrapper<Types.SessionProblem>;
  SessionParticipant: ResolverTypeWrapper<SessionParticipantModel>;
  SessionEvent: ResolverTypeWrapper<SessionEventModel>;
  CodeSnapshot: ResolverTypeWrapper<CodeSnapshotModel>;
  SessionStatus: Types.SessionStatus;
  SessionEventKind: Types.SessionEventKind;
  SessionConnection: ResolverTypeWrapper<ConnectionModel<SessionModel>>;
  SessionEdge: ResolverTypeWrapper<Omit<Types.SessionEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Session']> }>;
  SessionParticipantConnection: ResolverTypeWrapper<ConnectionModel<SessionParticipantModel>>;
  SessionParticipantEdge: ResolverTypeWrapper<Omit<Types.SessionParticipantEdge, 'node'> & { node: ResolversTypes['SessionParticipant'] }>;
  SessionEventConnection: ResolverTypeWrapper<ConnectionModel<SessionEventModel>>;
  SessionEventEdge: ResolverTypeWrapper<Omit<Types.SessionEventEdge, 'node'> & { node: ResolversTypes['SessionEvent'] }>;
  CodeSnapshotConnection: ResolverTypeWrapper<ConnectionModel<CodeSnapshotModel>>;
  CodeSnapshotEdge: ResolverTypeWrapper<Omit<Types.CodeSnapshotEdge, 'node'> & { node: ResolversTypes['CodeSnapshot'] }>;
  Feedback: ResolverTypeWrapper<FeedbackModel>;
  FeedbackRatings: ResolverTypeWrapper<Types.FeedbackRatings>;
  GiveFeedbackInput: Types.GiveFeedbackInput;
  FeedbackRatingsInput: Types.FeedbackRatingsInput;
  GiveFeedbackPayload: ResolverTypeWrapper<Omit<Types.GiveFeedbackPayload, 'feedback' | 'session'> & { feedback: ResolversTypes['Feedback'], session?: Types.Maybe<ResolversTypes['Session']> }>;
  Report: ResolverTypeWrapper<ReportModel>;
  ReportScores: ResolverTypeWrapper<Types.ReportScores>;
  ProblemAttempt: ResolverTypeWrapper<Omit<Types.ProblemAttempt, 'problem'> & { problem: ResolversTypes['SessionProblem'] }>;
  ReportFile: ResolverTypeWrapper<Types.ReportFile>;
  ReportFormat: Types.ReportFormat;
  ReportConnection: ResolverTypeWrapper<ConnectionModel<ReportModel>>;
  ReportEdge: ResolverTypeWrapper<Omit<Types.ReportEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Report']> }>;
  Viewer: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['Viewer']>>;
  Matchmaking: ResolverTypeWrapper<MatchmakingModel>;
  MatchmakingMatch: ResolverTypeWrapper<MatchmakingMatchModel>;
  MatchmakingStatus: Types.MatchmakingStatus;
  EnterMatchmakingInput: Types.EnterMatchmakingInput;
  AnswerMatchInput: Types.AnswerMatchInput;
  MatchmakingPayload: ResolverTypeWrapper<Omit<Types.MatchmakingPayload, 'matchmaking'> & { matchmaking?: Types.Maybe<ResolversTypes['Matchmaking']> }>;
  StaticAnalysis: ResolverTypeWrapper<StaticAnalysisModel>;
  StaticAnalysisFinding: ResolverTypeWrapper<Types.StaticAnalysisFinding>;
  StaticAnalysisStatus: Types.StaticAnalysisStatus;
  StaticAnalysisFailure: Types.StaticAnalysisFailure;
  RequestStaticAnalysisInput: Types.RequestStaticAnalysisInput;
  RequestStaticAnalysisPayload: ResolverTypeWrapper<Omit<Types.RequestStaticAnalysisPayload, 'analysis'> & { analysis?: Types.Maybe<ResolversTypes['StaticAnalysis']> }>;
  StatisticsInterval: Types.StatisticsInterval;
  StatisticsPeriod: ResolverTypeWrapper<Types.StatisticsPeriod>;
  Weakness: ResolverTypeWrapper<WeaknessModel>;
  WeaknessEvidence: ResolverTypeWrapper<WeaknessEvidenceModel>;
  WeaknessReason: Types.WeaknessReason;
  ReportComparison: ResolverTypeWrapper<Omit<Types.ReportComparison, 'reports'> & { reports: ReadonlyArray<Types.Maybe<ResolversTypes['Report']>> }>;
  ReportDimension: ResolverTypeWrapper<Types.ReportDimension>;
  WhiteboardExport: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['WhiteboardExport']>;
  LiveWhiteboardExport: ResolverTypeWrapper<LiveWhiteboardExportModel>;
  FinalWhiteboardExport: ResolverTypeWrapper<FinalWhiteboardExportModel>;
  AccountQuota: ResolverTypeWrapper<Types.AccountQuota>;
  AccountQuotaName: Types.AccountQuotaName;
  DeleteSessionInput: Types.DeleteSessionInput;
  DeleteSessionPayload: ResolverTypeWrapper<Types.DeleteSessionPayload>;
  User: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['User']>>;
  Problem: ResolverTypeWrapper<Awaited<problemsArea.ResolversTypes['Problem']>>;
  Difficulty: ResolverTypeWrapper<Types.Scalars['Difficulty']['output']>;
  RoomMode: ResolverTypeWrapper<Types.Scalars['RoomMode']['output']>;
  RoomStatus: ResolverTypeWrapper<Types.Scalars['RoomStatus']['output']>;
  RoomRole: ResolverTypeWrapper<Types.Scalars['RoomRole']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Types.Scalars['DateTime']['output'];
  JSON: Types.Scalars['JSON']['output'];
  PageInfo: Types.PageInfo;
  Boolean: Types.Scalars['Boolean']['output'];
  String: Types.Scalars['String']['output'];
  Mutation: Record<PropertyKey, never>;
  Room: Awaited<roomsArea.ResolversTypes['Room']>;
  Int: Types.Scalars['Int']['output'];
  SelectProblemInput: Types.SelectProblemInput;
  ID: Types.Scalars['ID']['output'];
  SelectProblemPayload: Omit<Types.SelectProblemPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  ChangeRoomLanguageInput: Types.ChangeRoomLanguageInput;
  ChangeRoomLanguagePayload: Omit<Types.ChangeRoomLanguagePayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  Query: Record<PropertyKey, never>;
  Subscription: Record<PropertyKey, never>;
  Run: RunModel;
  RunOutput: Types.RunOutput;
  Submission: SubmissionModel;
  CaseResult: CaseResultModel;
  CaseDetails: Types.CaseDetails;
  RunConnection: ConnectionModel<RunModel>;
  RunEdge: Omit<Types.RunEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Run']> };
  SubmissionConnection: ConnectionModel<SubmissionModel>;
  SubmissionEdge: Omit<Types.SubmissionEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Submission']> };
  RunCodeInput: Types.RunCodeInput;
  RunCodePayload: Omit<Types.RunCodePayload, 'run'> & { run?: Types.Maybe<ResolversParentTypes['Run']> };
  SubmitCodeInput: Types.SubmitCodeInput;
  SubmitCodePayload: Omit<Types.SubmitCodePayload, 'submission'> & { submission?: Types.Maybe<ResolversParentTypes['Submission']> };
  Whiteboard: WhiteboardModel;
  WhiteboardChange: WhiteboardChangeModel;
  Shape: ShapeModel;
  Float: Types.Scalars['Float']['output'];
  ShapeConnection: ConnectionModel<ShapeModel>;
  ShapeEdge: Omit<Types.ShapeEdge, 'node'> & { node: ResolversParentTypes['Shape'] };
  AddShapeInput: Types.AddShapeInput;
  AddShapePayload: Omit<Types.AddShapePayload, 'shape'> & { shape: ResolversParentTypes['Shape'] };
  UpdateShapeInput: Types.UpdateShapeInput;
  UpdateShapePayload: Omit<Types.UpdateShapePayload, 'shape'> & { shape: ResolversParentTypes['Shape'] };
  RemoveShapeInput: Types.RemoveShapeInput;
  RemoveShapePayload: Types.RemoveShapePayload;
  CreateMediaTokenInput: Types.CreateMediaTokenInput;
  CreateMediaTokenPayload: Types.CreateMediaTokenPayload;
  RoomPreview: Awaited<roomsArea.ResolversTypes['RoomPreview']>;
  Participant: Awaited<roomsArea.ResolversTypes['Participant']>;
  JoinRoomInput: Types.JoinRoomInput;
  Recording: RecordingModel;
  RecordingEvent: RecordingEventModel;
  RecordedChange: ResolversUnionTypes<ResolversParentTypes>['RecordedChange'];
  RecordedCodeEdit: RecordedCodeEditModel;
  RecordedShapeChange: RecordedShapeChangeModel;
  RecordedMessage: RecordedMessageModel;
  RecordingConnection: ConnectionModel<RecordingModel>;
  RecordingEdge: Omit<Types.RecordingEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Recording']> };
  RecordingEventConnection: ConnectionModel<RecordingEventModel>;
  RecordingEventEdge: Omit<Types.RecordingEventEdge, 'node'> & { node: ResolversParentTypes['RecordingEvent'] };
  ConsentToRecordingInput: Types.ConsentToRecordingInput;
  ConsentToRecordingPayload: Omit<Types.ConsentToRecordingPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  WithdrawRecordingConsentInput: Types.WithdrawRecordingConsentInput;
  WithdrawRecordingConsentPayload: Omit<Types.WithdrawRecordingConsentPayload, 'room'> & { room?: Types.Maybe<ResolversParentTypes['Room']> };
  StartRecordingInput: Types.StartRecordingInput;
  StartRecordingPayload: Omit<Types.StartRecordingPayload, 'recording'> & { recording?: Types.Maybe<ResolversParentTypes['Recording']> };
  StopRecordingInput: Types.StopRecordingInput;
  StopRecordingPayload: Omit<Types.StopRecordingPayload, 'recording'> & { recording?: Types.Maybe<ResolversParentTypes['Recording']> };
  ChatMessage: Awaited<roomsArea.ResolversTypes['ChatMessage']>;
  AiAnswer: AiAnswerModel;
  AiHint: AiHintModel;
  AiReview: AiReviewModel;
  AiReply: AiReplyModel;
  AiFailure: Types.AiFailure;
  AiAnswerConnection: ConnectionModel<AiAnswerModel>;
  AiAnswerEdge: Omit<Types.AiAnswerEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['AiAnswer']> };
  RequestHintInput: Types.RequestHintInput;
  RequestHintPayload: Omit<Types.RequestHintPayload, 'hint'> & { hint?: Types.Maybe<ResolversParentTypes['AiHint']> };
  RequestReviewInput: Types.RequestReviewInput;
  RequestReviewPayload: Omit<Types.RequestReviewPayload, 'review'> & { review?: Types.Maybe<ResolversParentTypes['AiReview']> };
  Session: SessionModel;
  SessionProblem: Types.SessionProblem;
  SessionParticipant: SessionParticipantModel;
  SessionEvent: SessionEventModel;
  CodeSnapshot: CodeSnapshotModel;
  SessionConnection: ConnectionModel<SessionModel>;
  SessionEdge: Omit<Types.SessionEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Session']> };
  SessionParticipantConnection: ConnectionModel<SessionParticipantModel>;
  SessionParticipantEdge: Omit<Types.SessionParticipantEdge, 'node'> & { node: ResolversParentTypes['SessionParticipant'] };
  SessionEventConnection: ConnectionModel<SessionEventModel>;
  SessionEventEdge: Omit<Types.SessionEventEdge, 'node'> & { node: ResolversParentTypes['SessionEvent'] };
  CodeSnapshotConnection: ConnectionModel<CodeSnapshotModel>;
  CodeSnapshotEdge: Omit<Types.CodeSnapshotEdge, 'node'> & { node: ResolversParentTypes['CodeSnapshot'] };
  Feedback: FeedbackModel;
  FeedbackRatings: Types.FeedbackRatings;
  GiveFeedbackInput: Types.GiveFeedbackInput;
  FeedbackRatingsInput: Types.FeedbackRatingsInput;
  GiveFeedbackPayload: Omit<Types.GiveFeedbackPayload, 'feedback' | 'session'> & { feedback: ResolversParentTypes['Feedback'], session?: Types.Maybe<ResolversParentTypes['Session']> };
  Report: ReportModel;
  ReportScores: Types.ReportScores;
  ProblemAttempt: Omit<Types.ProblemAttempt, 'problem'> & { problem: ResolversParentTypes['SessionProblem'] };
  ReportFile: Types.ReportFile;
  ReportConnection: ConnectionModel<ReportModel>;
  ReportEdge: Omit<Types.ReportEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Report']> };
  Viewer: Awaited<accountsArea.ResolversTypes['Viewer']>;
  Matchmaking: MatchmakingModel;
  MatchmakingMatch: MatchmakingMatchModel;
  EnterMatchmakingInput: Types.EnterMatchmakingInput;
  AnswerMatchInput: Types.AnswerMatchInput;
  MatchmakingPayload: Omit<Types.MatchmakingPayload, 'matchmaking'> & { matchmaking?: Types.Maybe<ResolversParentTypes['Matchmaking']> };
  StaticAnalysis: StaticAnalysisModel;
  StaticAnalysisFinding: Types.StaticAnalysisFinding;
  RequestStaticAnalysisInput: Types.RequestStaticAnalysisInput;
  RequestStaticAnalysisPayload: Omit<Types.RequestStaticAnalysisPayload, 'analysis'> & { analysis?: Types.Maybe<ResolversParentTypes['StaticAnalysis']> };
  StatisticsPeriod: Types.StatisticsPeriod;
  Weakness: WeaknessModel;
  WeaknessEvidence: WeaknessEvidenceModel;
  ReportComparison: Omit<Types.ReportComparison, 'reports'> & { reports: ReadonlyArray<Types.Maybe<ResolversParentTypes['Report']>> };
  ReportDimension: Types.ReportDimension;
  WhiteboardExport: ResolversInterfaceTypes<ResolversParentTypes>['WhiteboardExport'];
  LiveWhiteboardExport: LiveWhiteboardExportModel;
  FinalWhiteboardExport: FinalWhiteboardExportModel;
  AccountQuota: Types.AccountQuota;
  DeleteSessionInput: Types.DeleteSessionInput;
  DeleteSessionPayload: Types.DeleteSessionPayload;
  User: Awaited<accountsArea.ResolversTypes['User']>;
  Problem: Awaited<problemsArea.ResolversTypes['Problem']>;
  Difficulty: Types.Scalars['Difficulty']['output'];
  RoomMode: Types.Scalars['RoomMode']['output'];
  RoomStatus: Types.Scalars['RoomStatus']['output'];
  RoomRole: Types.Scalars['RoomRole']['output'];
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

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  selectProblem?: Resolver<Types.Maybe<ResolversTypes['SelectProblemPayload']>, ParentType, ContextType, RequireFields<Types.MutationSelectProblemArgs, 'input'>>;
  changeRoomLanguage?: Resolver<Types.Maybe<ResolversTypes['ChangeRoomLanguagePayload']>, ParentType, ContextType, RequireFields<Types.MutationChangeRoomLanguageArgs, 'input'>>;
  runCode?: Resolver<Types.Maybe<ResolversTypes['RunCodePayload']>, ParentType, ContextType, RequireFields<Types.MutationRunCodeArgs, 'input'>>;
  submitCode?: Resolver<Types.Maybe<ResolversTypes['SubmitCodePayload']>, ParentType, ContextType, RequireFields<Types.MutationSubmitCodeArgs, 'input'>>;
  addShape?: Resolver<Types.Maybe<ResolversTypes['AddShapePayload']>, ParentType, ContextType, RequireFields<Types.MutationAddShapeArgs, 'input'>>;
  updateShape?: Resolver<Types.Maybe<ResolversTypes['UpdateShapePayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateShapeArgs, 'input'>>;
  removeShape?: Resolver<Types.Maybe<ResolversTypes['RemoveShapePayload']>, ParentType, ContextType, RequireFields<Types.MutationRemoveShapeArgs, 'input'>>;
  createMediaToken?: Resolver<Types.Maybe<ResolversTypes['CreateMediaTokenPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateMediaTokenArgs, 'input'>>;
  consentToRecording?: Resolver<Types.Maybe<ResolversTypes['ConsentToRecordingPayload']>, ParentType, ContextType, RequireFields<Types.MutationConsentToRecordingArgs, 'input'>>;
  withdrawRecordingConsent?: Resolver<Types.Maybe<ResolversTypes['WithdrawRecordingConsentPayload']>, ParentType, ContextType, RequireFields<Types.MutationWithdrawRecordingConsentArgs, 'input'>>;
  startRecording?: Resolver<Types.Maybe<ResolversTypes['StartRecordingPayload']>, ParentType, ContextType, RequireFields<Types.MutationStartRecordingArgs, 'input'>>;
  stopRecording?: Resolver<Types.Maybe<ResolversTypes['StopRecordingPayload']>, ParentType, ContextType, RequireFields<Types.MutationStopRecordingArgs, 'input'>>;
  requestHint?: Resolver<Types.Maybe<ResolversTypes['RequestHintPayload']>, ParentType, ContextType, RequireFields<Types.MutationRequestHintArgs, 'input'>>;
  requestReview?: Resolver<Types.Maybe<ResolversTypes['RequestReviewPayload']>, ParentType, ContextType, RequireFields<Types.MutationRequestReviewArgs, 'input'>>;
  giveFeedback?: Resolver<Types.Maybe<ResolversTypes['GiveFeedbackPayload']>, ParentType, ContextType, RequireFields<Types.MutationGiveFeedbackArgs, 'input'>>;
  enterMatchmaking?: Resolver<Types.Maybe<ResolversTypes['MatchmakingPayload']>, ParentType, ContextType, RequireFields<Types.MutationEnterMatchmakingArgs, 'input'>>;
  cancelMatchmaking?: Resolver<Types.Maybe<ResolversTypes['MatchmakingPayload']>, ParentType, ContextType>;
  acceptMatch?: Resolver<Types.Maybe<ResolversTypes['MatchmakingPayload']>, ParentType, ContextType, RequireFields<Types.MutationAcceptMatchArgs, 'input'>>;
  declineMatch?: Resolver<Types.Maybe<ResolversTypes['MatchmakingPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeclineMatchArgs, 'input'>>;
  requestStaticAnalysis?: Resolver<Types.Maybe<ResolversTypes['RequestStaticAnalysisPayload']>, ParentType, ContextType, RequireFields<Types.MutationRequestStaticAnalysisArgs, 'input'>>;
  deleteSession?: Resolver<Types.Maybe<ResolversTypes['DeleteSessionPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteSessionArgs, 'input'>>;
};

export type RoomResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Room'] = ResolversParentTypes['Room']> = {
  problem?: Resolver<Types.Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  runs?: Resolver<Types.Maybe<ResolversTypes['RunConnection']>, ParentType, ContextType, RequireFields<Types.RoomRunsArgs, 'first'>>;
  submissions?: Resolver<Types.Maybe<ResolversTypes['SubmissionConnection']>, ParentType, ContextType, RequireFields<Types.RoomSubmissionsArgs, 'first'>>;
  whiteboard?: Resolver<Types.Maybe<ResolversTypes['Whiteboard']>, ParentType, ContextType>;
  isBeingRecorded?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.RoomRecordingsArgs, 'first'>>;
  aiAnswers?: Resolver<Types.Maybe<ResolversTypes['AiAnswerConnection']>, ParentType, ContextType, RequireFields<Types.RoomAiAnswersArgs, 'first'>>;
  session?: Resolver<Types.Maybe<ResolversTypes['Session']>, ParentType, ContextType>;
  latestStaticAnalysis?: Resolver<Types.Maybe<ResolversTypes['StaticAnalysis']>, ParentType, ContextType>;
};

export type SelectProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SelectProblemPayload'] = ResolversParentTypes['SelectProblemPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type ChangeRoomLanguagePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeRoomLanguagePayload'] = ResolversParentTypes['ChangeRoomLanguagePayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  run?: Resolver<Types.Maybe<ResolversTypes['Run']>, ParentType, ContextType, RequireFields<Types.QueryRunArgs, 'roomId' | 'id'>>;
  submission?: Resolver<Types.Maybe<ResolversTypes['Submission']>, ParentType, ContextType, RequireFields<Types.QuerySubmissionArgs, 'roomId' | 'id'>>;
  recording?: Resolver<Types.Maybe<ResolversTypes['Recording']>, ParentType, ContextType, RequireFields<Types.QueryRecordingArgs, 'roomId' | 'id'>>;
  aiAnswer?: Resolver<Types.Maybe<ResolversTypes['AiAnswer']>, ParentType, ContextType, RequireFields<Types.QueryAiAnswerArgs, 'id'>>;
  session?: Resolver<Types.Maybe<ResolversTypes['Session']>, ParentType, ContextType, RequireFields<Types.QuerySessionArgs, 'id'>>;
  sessions?: Resolver<Types.Maybe<ResolversTypes['SessionConnection']>, ParentType, ContextType, RequireFields<Types.QuerySessionsArgs, 'first'>>;
  allSessions?: Resolver<Types.Maybe<ResolversTypes['SessionConnection']>, ParentType, ContextType, RequireFields<Types.QueryAllSessionsArgs, 'first'>>;
  report?: Resolver<Types.Maybe<ResolversTypes['Report']>, ParentType, ContextType, RequireFields<Types.QueryReportArgs, 'sessionId'>>;
  reports?: Resolver<Types.Maybe<ResolversTypes['ReportConnection']>, ParentType, ContextType, RequireFields<Types.QueryReportsArgs, 'first'>>;
  allReports?: Resolver<Types.Maybe<ResolversTypes['ReportConnection']>, ParentType, ContextType, RequireFields<Types.QueryAllReportsArgs, 'first'>>;
  exportReport?: Resolver<Types.Maybe<ResolversTypes['ReportFile']>, ParentType, ContextType, RequireFields<Types.QueryExportReportArgs, 'sessionId' | 'format'>>;
  staticAnalysis?: Resolver<Types.Maybe<ResolversTypes['StaticAnalysis']>, ParentType, ContextType, RequireFields<Types.QueryStaticAnalysisArgs, 'id'>>;
  compareReports?: Resolver<Types.Maybe<ResolversTypes['ReportComparison']>, ParentType, ContextType, RequireFields<Types.QueryCompareReportsArgs, 'sessionIds'>>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  runChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['Run']>, "runChanged", ParentType, ContextType, RequireFields<Types.SubscriptionRunChangedArgs, 'roomId'>>;
  submissionChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['Submission']>, "submissionChanged", ParentType, ContextType, RequireFields<Types.SubscriptionSubmissionChangedArgs, 'roomId'>>;
  whiteboardChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['WhiteboardChange']>, "whiteboardChanged", ParentType, ContextType, RequireFields<Types.SubscriptionWhiteboardChangedArgs, 'roomId'>>;
  aiAnswerChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['AiAnswer']>, "aiAnswerChanged", ParentType, ContextType, RequireFields<Types.SubscriptionAiAnswerChangedArgs, 'roomId'>>;
  matchmakingChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['Matchmaking']>, "matchmakingChanged", ParentType, ContextType>;
  staticAnalysisChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['StaticAnalysis']>, "staticAnalysisChanged", ParentType, ContextType, RequireFields<Types.SubscriptionStaticAnalysisChangedArgs, 'roomId'>>;
};

export type RunResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Run'] = ResolversParentTypes['Run']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RunStatus'], ParentType, ContextType>;
  failure?: Resolver<Types.Maybe<ResolversTypes['RunFailure']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  stdin?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  verdict?: Resolver<Types.Maybe<ResolversTypes['Verdict']>, ParentType, ContextType>;
  output?: Resolver<Types.Maybe<ResolversTypes['RunOutput']>, ParentType, ContextType>;
};

export type RunOutputResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunOutput'] = ResolversParentTypes['RunOutput']> = {
  stdout?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stderr?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  exitCode?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SubmissionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Submission'] = ResolversParentTypes['Submission']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['RunStatus'], ParentType, ContextType>;
  failure?: Resolver<Types.Maybe<ResolversTypes['RunFailure']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
  verdict?: Resolver<Types.Maybe<ResolversTypes['Verdict']>, ParentType, ContextType>;
  passed?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  total?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  compilerOutput?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  cases?: Resolver<ReadonlyArray<ResolversTypes['CaseResult']>, ParentType, ContextType>;
};

export type CaseResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseResult'] = ResolversParentTypes['CaseResult']> = {
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isHidden?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  verdict?: Resolver<ResolversTypes['Verdict'], ParentType, ContextType>;
  details?: Resolver<Types.Maybe<ResolversTypes['CaseDetails']>, ParentType, ContextType>;
  hiddenDetails?: Resolver<Types.Maybe<ResolversTypes['CaseDetails']>, ParentType, ContextType>;
};

export type CaseDetailsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseDetails'] = ResolversParentTypes['CaseDetails']> = {
  input?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expectedOutput?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stdout?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stderr?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  exitCode?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RunConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunConnection'] = ResolversParentTypes['RunConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Run']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['RunEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RunEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunEdge'] = ResolversParentTypes['RunEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Run']>, ParentType, ContextType>;
};

export type SubmissionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SubmissionConnection'] = ResolversParentTypes['SubmissionConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Submission']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['SubmissionEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SubmissionEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SubmissionEdge'] = ResolversParentTypes['SubmissionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Submission']>, ParentType, ContextType>;
};

export type RunCodePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunCodePayload'] = ResolversParentTypes['RunCodePayload']> = {
  run?: Resolver<Types.Maybe<ResolversTypes['Run']>, ParentType, ContextType>;
};

export type SubmitCodePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SubmitCodePayload'] = ResolversParentTypes['SubmitCodePayload']> = {
  submission?: Resolver<Types.Maybe<ResolversTypes['Submission']>, ParentType, ContextType>;
};

export type WhiteboardResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Whiteboard'] = ResolversParentTypes['Whiteboard']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  shapes?: Resolver<ResolversTypes['ShapeConnection'], ParentType, ContextType, RequireFields<Types.WhiteboardShapesArgs, 'first'>>;
};

export type WhiteboardChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WhiteboardChange'] = ResolversParentTypes['WhiteboardChange']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  shapeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  shape?: Resolver<Types.Maybe<ResolversTypes['Shape']>, ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  changedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type ShapeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Shape'] = ResolversParentTypes['Shape']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['ShapeKind'], ParentType, ContextType>;
  points?: Resolver<ReadonlyArray<ReadonlyArray<ResolversTypes['Float']>>, ParentType, ContextType>;
  text?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  color?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  fill?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  strokeWidth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  fontSize?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  layer?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type ShapeConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShapeConnection'] = ResolversParentTypes['ShapeConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Shape']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['ShapeEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ShapeEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShapeEdge'] = ResolversParentTypes['ShapeEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Shape'], ParentType, ContextType>;
};

export type AddShapePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AddShapePayload'] = ResolversParentTypes['AddShapePayload']> = {
  shape?: Resolver<ResolversTypes['Shape'], ParentType, ContextType>;
};

export type UpdateShapePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateShapePayload'] = ResolversParentTypes['UpdateShapePayload']> = {
  shape?: Resolver<ResolversTypes['Shape'], ParentType, ContextType>;
};

export type RemoveShapePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemoveShapePayload'] = ResolversParentTypes['RemoveShapePayload']> = {
  shapeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CreateMediaTokenPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateMediaTokenPayload'] = ResolversParentTypes['CreateMediaTokenPayload']> = {
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  token?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresIn?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  sources?: Resolver<ReadonlyArray<ResolversTypes['MediaSource']>, ParentType, ContextType>;
};

export type RoomPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoomPreview'] = ResolversParentTypes['RoomPreview']> = {
  isBeingRecorded?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ParticipantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Participant'] = ResolversParentTypes['Participant']> = {
  hasConsentedToRecording?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type RecordingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Recording'] = ResolversParentTypes['Recording']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  startedBy?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  stoppedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  stopReason?: Resolver<Types.Maybe<ResolversTypes['RecordingStopReason']>, ParentType, ContextType>;
  events?: Resolver<ResolversTypes['RecordingEventConnection'], ParentType, ContextType, RequireFields<Types.RecordingEventsArgs, 'first'>>;
};

export type RecordingEventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingEvent'] = ResolversParentTypes['RecordingEvent']> = {
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  elapsedSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  isInitial?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  change?: Resolver<ResolversTypes['RecordedChange'], ParentType, ContextType>;
};

export type RecordedChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordedChange'] = ResolversParentTypes['RecordedChange']> = {
  __resolveType: TypeResolveFn<'RecordedCodeEdit' | 'RecordedShapeChange' | 'RecordedMessage', ParentType, ContextType>;
};

export type RecordedCodeEditResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordedCodeEdit'] = ResolversParentTypes['RecordedCodeEdit']> = {
  offset?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  deleteCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  insert?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RecordedShapeChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordedShapeChange'] = ResolversParentTypes['RecordedShapeChange']> = {
  shapeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  shape?: Resolver<Types.Maybe<ResolversTypes['Shape']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RecordedMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordedMessage'] = ResolversParentTypes['RecordedMessage']> = {
  messageId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sentAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RecordingConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingConnection'] = ResolversParentTypes['RecordingConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Recording']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['RecordingEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RecordingEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingEdge'] = ResolversParentTypes['RecordingEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Recording']>, ParentType, ContextType>;
};

export type RecordingEventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingEventConnection'] = ResolversParentTypes['RecordingEventConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['RecordingEvent']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['RecordingEventEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RecordingEventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordingEventEdge'] = ResolversParentTypes['RecordingEventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['RecordingEvent'], ParentType, ContextType>;
};

export type ConsentToRecordingPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConsentToRecordingPayload'] = ResolversParentTypes['ConsentToRecordingPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type WithdrawRecordingConsentPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WithdrawRecordingConsentPayload'] = ResolversParentTypes['WithdrawRecordingConsentPayload']> = {
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type StartRecordingPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StartRecordingPayload'] = ResolversParentTypes['StartRecordingPayload']> = {
  recording?: Resolver<Types.Maybe<ResolversTypes['Recording']>, ParentType, ContextType>;
};

export type StopRecordingPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StopRecordingPayload'] = ResolversParentTypes['StopRecordingPayload']> = {
  recording?: Resolver<Types.Maybe<ResolversTypes['Recording']>, ParentType, ContextType>;
};

export type ChatMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChatMessage'] = ResolversParentTypes['ChatMessage']> = {
  aiReply?: Resolver<Types.Maybe<ResolversTypes['AiReply']>, ParentType, ContextType>;
};

export type AiAnswerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiAnswer'] = ResolversParentTypes['AiAnswer']> = {
  __resolveType: TypeResolveFn<'AiHint' | 'AiReview' | 'AiReply', ParentType, ContextType>;
};

export type AiHintResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiHint'] = ResolversParentTypes['AiHint']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  requester?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  question?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AiAnswerStatus'], ParentType, ContextType>;
  text?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isTruncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  failure?: Resolver<Types.Maybe<ResolversTypes['AiFailure']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AiReviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiReview'] = ResolversParentTypes['AiReview']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  requester?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  question?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AiAnswerStatus'], ParentType, ContextType>;
  text?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isTruncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  failure?: Resolver<Types.Maybe<ResolversTypes['AiFailure']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  requesterId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AiReplyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiReply'] = ResolversParentTypes['AiReply']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  requester?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  question?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AiAnswerStatus'], ParentType, ContextType>;
  text?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isTruncated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  failure?: Resolver<Types.Maybe<ResolversTypes['AiFailure']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  messageId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AiFailureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiFailure'] = ResolversParentTypes['AiFailure']> = {
  reason?: Resolver<ResolversTypes['AiFailureReason'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AiAnswerConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiAnswerConnection'] = ResolversParentTypes['AiAnswerConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['AiAnswer']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['AiAnswerEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AiAnswerEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AiAnswerEdge'] = ResolversParentTypes['AiAnswerEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['AiAnswer']>, ParentType, ContextType>;
};

export type RequestHintPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RequestHintPayload'] = ResolversParentTypes['RequestHintPayload']> = {
  hint?: Resolver<Types.Maybe<ResolversTypes['AiHint']>, ParentType, ContextType>;
};

export type RequestReviewPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RequestReviewPayload'] = ResolversParentTypes['RequestReviewPayload']> = {
  review?: Resolver<Types.Maybe<ResolversTypes['AiReview']>, ParentType, ContextType>;
};

export type SessionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Session'] = ResolversParentTypes['Session']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mode?: Resolver<ResolversTypes['RoomMode'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['SessionStatus'], ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  codingSeconds?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['SessionProblem']>, ParentType, ContextType>;
  candidate?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  interviewer?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  myRole?: Resolver<Types.Maybe<ResolversTypes['RoomRole']>, ParentType, ContextType>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  participants?: Resolver<ResolversTypes['SessionParticipantConnection'], ParentType, ContextType, RequireFields<Types.SessionParticipantsArgs, 'first'>>;
  timeline?: Resolver<ResolversTypes['SessionEventConnection'], ParentType, ContextType, RequireFields<Types.SessionTimelineArgs, 'first'>>;
  snapshots?: Resolver<ResolversTypes['CodeSnapshotConnection'], ParentType, ContextType, RequireFields<Types.SessionSnapshotsArgs, 'first'>>;
  myFeedback?: Resolver<Types.Maybe<ResolversTypes['Feedback']>, ParentType, ContextType>;
  feedback?: Resolver<Types.Maybe<ReadonlyArray<ResolversTypes['Feedback']>>, ParentType, ContextType>;
  report?: Resolver<Types.Maybe<ResolversTypes['Report']>, ParentType, ContextType>;
  whiteboardExport?: Resolver<Types.Maybe<ResolversTypes['WhiteboardExport']>, ParentType, ContextType>;
};

export type SessionProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionProblem'] = ResolversParentTypes['SessionProblem']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SessionParticipantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionParticipant'] = ResolversParentTypes['SessionParticipant']> = {
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['RoomRole'], ParentType, ContextType>;
  wasKicked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type SessionEventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionEvent'] = ResolversParentTypes['SessionEvent']> = {
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['SessionEventKind'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  codingSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  phase?: Resolver<Types.Maybe<ResolversTypes['RoomStatus']>, ParentType, ContextType>;
  role?: Resolver<Types.Maybe<ResolversTypes['RoomRole']>, ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['SessionProblem']>, ParentType, ContextType>;
  passed?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  total?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  snapshot?: Resolver<Types.Maybe<ResolversTypes['CodeSnapshot']>, ParentType, ContextType>;
};

export type CodeSnapshotResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CodeSnapshot'] = ResolversParentTypes['CodeSnapshot']> = {
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  takenAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type SessionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionConnection'] = ResolversParentTypes['SessionConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Session']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['SessionEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SessionEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionEdge'] = ResolversParentTypes['SessionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Session']>, ParentType, ContextType>;
};

export type SessionParticipantConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionParticipantConnection'] = ResolversParentTypes['SessionParticipantConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['SessionParticipant']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['SessionParticipantEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SessionParticipantEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionParticipantEdge'] = ResolversParentTypes['SessionParticipantEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['SessionParticipant'], ParentType, ContextType>;
};

export type SessionEventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionEventConnection'] = ResolversParentTypes['SessionEventConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['SessionEvent']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['SessionEventEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SessionEventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionEventEdge'] = ResolversParentTypes['SessionEventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['SessionEvent'], ParentType, ContextType>;
};

export type CodeSnapshotConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CodeSnapshotConnection'] = ResolversParentTypes['CodeSnapshotConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['CodeSnapshot']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['CodeSnapshotEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CodeSnapshotEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CodeSnapshotEdge'] = ResolversParentTypes['CodeSnapshotEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['CodeSnapshot'], ParentType, ContextType>;
};

export type FeedbackResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Feedback'] = ResolversParentTypes['Feedback']> = {
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  recipient?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  ratings?: Resolver<ResolversTypes['FeedbackRatings'], ParentType, ContextType>;
  comment?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  givenAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type FeedbackRatingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FeedbackRatings'] = ResolversParentTypes['FeedbackRatings']> = {
  communication?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  expertise?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  overall?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type GiveFeedbackPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GiveFeedbackPayload'] = ResolversParentTypes['GiveFeedbackPayload']> = {
  feedback?: Resolver<ResolversTypes['Feedback'], ParentType, ContextType>;
  session?: Resolver<Types.Maybe<ResolversTypes['Session']>, ParentType, ContextType>;
};

export type ReportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Report'] = ResolversParentTypes['Report']> = {
  sessionId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  session?: Resolver<Types.Maybe<ResolversTypes['Session']>, ParentType, ContextType>;
  candidate?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  scores?: Resolver<ResolversTypes['ReportScores'], ParentType, ContextType>;
  problems?: Resolver<ReadonlyArray<ResolversTypes['ProblemAttempt']>, ParentType, ContextType>;
  runCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  submissionCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  hintCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  feedback?: Resolver<Types.Maybe<ResolversTypes['Feedback']>, ParentType, ContextType>;
};

export type ReportScoresResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportScores'] = ResolversParentTypes['ReportScores']> = {
  overall?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  correctness?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  speed?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  independence?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  feedback?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type ProblemAttemptResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemAttempt'] = ResolversParentTypes['ProblemAttempt']> = {
  problem?: Resolver<ResolversTypes['SessionProblem'], ParentType, ContextType>;
  runCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  submissionCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  hintCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  passed?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  total?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  secondsToSolve?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type ReportFileResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportFile'] = ResolversParentTypes['ReportFile']> = {
  filename?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  contentType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ReportConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportConnection'] = ResolversParentTypes['ReportConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Report']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['ReportEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ReportEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportEdge'] = ResolversParentTypes['ReportEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Report']>, ParentType, ContextType>;
};

export type ViewerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  matchmaking?: Resolver<Types.Maybe<ResolversTypes['Matchmaking']>, ParentType, ContextType>;
  statistics?: Resolver<Types.Maybe<ReadonlyArray<ResolversTypes['StatisticsPeriod']>>, ParentType, ContextType, RequireFields<Types.ViewerStatisticsArgs, 'interval'>>;
  weaknesses?: Resolver<Types.Maybe<ReadonlyArray<ResolversTypes['Weakness']>>, ParentType, ContextType>;
  activeRoom?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
  quotas?: Resolver<ReadonlyArray<ResolversTypes['AccountQuota']>, ParentType, ContextType>;
};

export type MatchmakingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Matchmaking'] = ResolversParentTypes['Matchmaking']> = {
  status?: Resolver<ResolversTypes['MatchmakingStatus'], ParentType, ContextType>;
  role?: Resolver<Types.Maybe<ResolversTypes['RoomRole']>, ParentType, ContextType>;
  difficulty?: Resolver<Types.Maybe<ResolversTypes['Difficulty']>, ParentType, ContextType>;
  language?: Resolver<Types.Maybe<ResolversTypes['Language']>, ParentType, ContextType>;
  enteredAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  match?: Resolver<Types.Maybe<ResolversTypes['MatchmakingMatch']>, ParentType, ContextType>;
};

export type MatchmakingMatchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatchmakingMatch'] = ResolversParentTypes['MatchmakingMatch']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  opponent?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  hasOpponentAccepted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  myRole?: Resolver<ResolversTypes['RoomRole'], ParentType, ContextType>;
  difficulty?: Resolver<Types.Maybe<ResolversTypes['Difficulty']>, ParentType, ContextType>;
  language?: Resolver<Types.Maybe<ResolversTypes['Language']>, ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  room?: Resolver<Types.Maybe<ResolversTypes['Room']>, ParentType, ContextType>;
};

export type MatchmakingPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatchmakingPayload'] = ResolversParentTypes['MatchmakingPayload']> = {
  matchmaking?: Resolver<Types.Maybe<ResolversTypes['Matchmaking']>, ParentType, ContextType>;
};

export type StaticAnalysisResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StaticAnalysis'] = ResolversParentTypes['StaticAnalysis']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  author?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  language?: Resolver<ResolversTypes['Language'], ParentType, ContextType>;
  codeVersion?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['StaticAnalysisStatus'], ParentType, ContextType>;
  failure?: Resolver<Types.Maybe<ResolversTypes['StaticAnalysisFailure']>, ParentType, ContextType>;
  findings?: Resolver<ReadonlyArray<ResolversTypes['StaticAnalysisFinding']>, ParentType, ContextType>;
  findingCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type StaticAnalysisFindingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StaticAnalysisFinding'] = ResolversParentTypes['StaticAnalysisFinding']> = {
  line?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  column?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  endLine?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  endColumn?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rule?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RequestStaticAnalysisPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RequestStaticAnalysisPayload'] = ResolversParentTypes['RequestStaticAnalysisPayload']> = {
  analysis?: Resolver<Types.Maybe<ResolversTypes['StaticAnalysis']>, ParentType, ContextType>;
};

export type StatisticsPeriodResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StatisticsPeriod'] = ResolversParentTypes['StatisticsPeriod']> = {
  start?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  sessionCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reportCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  averageScore?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  solvedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  codingSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WeaknessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Weakness'] = ResolversParentTypes['Weakness']> = {
  topic?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  occurrences?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  attemptCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  evidence?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['WeaknessEvidence']>>, ParentType, ContextType>;
};

export type WeaknessEvidenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WeaknessEvidence'] = ResolversParentTypes['WeaknessEvidence']> = {
  sessionId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  reasons?: Resolver<ReadonlyArray<ResolversTypes['WeaknessReason']>, ParentType, ContextType>;
  attempt?: Resolver<ResolversTypes['ProblemAttempt'], ParentType, ContextType>;
};

export type ReportComparisonResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportComparison'] = ResolversParentTypes['ReportComparison']> = {
  reports?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Report']>>, ParentType, ContextType>;
  dimensions?: Resolver<ReadonlyArray<ResolversTypes['ReportDimension']>, ParentType, ContextType>;
};

export type ReportDimensionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportDimension'] = ResolversParentTypes['ReportDimension']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Int']>>, ParentType, ContextType>;
};

export type WhiteboardExportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WhiteboardExport'] = ResolversParentTypes['WhiteboardExport']> = {
  __resolveType: TypeResolveFn<'LiveWhiteboardExport' | 'FinalWhiteboardExport', ParentType, ContextType>;
};

export type LiveWhiteboardExportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LiveWhiteboardExport'] = ResolversParentTypes['LiveWhiteboardExport']> = {
  roomId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  svg?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FinalWhiteboardExportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FinalWhiteboardExport'] = ResolversParentTypes['FinalWhiteboardExport']> = {
  sessionId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  svg?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AccountQuotaResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccountQuota'] = ResolversParentTypes['AccountQuota']> = {
  name?: Resolver<ResolversTypes['AccountQuotaName'], ParentType, ContextType>;
  used?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  limit?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  resetsAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type DeleteSessionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteSessionPayload'] = ResolversParentTypes['DeleteSessionPayload']> = {
  sessionId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export interface UserScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['User'], any> {
  name: 'User';
}

export interface ProblemScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Problem'], any> {
  name: 'Problem';
}

export interface DifficultyScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Difficulty'], any> {
  name: 'Difficulty';
}

export interface RoomModeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RoomMode'], any> {
  name: 'RoomMode';
}

export interface RoomStatusScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RoomStatus'], any> {
  name: 'RoomStatus';
}

export interface RoomRoleScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['RoomRole'], any> {
  name: 'RoomRole';
}

export type Resolvers<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  JSON?: GraphQLScalarType;
  PageInfo?: PageInfoResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Room?: RoomResolvers<ContextType>;
  SelectProblemPayload?: SelectProblemPayloadResolvers<ContextType>;
  ChangeRoomLanguagePayload?: ChangeRoomLanguagePayloadResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Run?: RunResolvers<ContextType>;
  RunOutput?: RunOutputResolvers<ContextType>;
  Submission?: SubmissionResolvers<ContextType>;
  CaseResult?: CaseResultResolvers<ContextType>;
  CaseDetails?: CaseDetailsResolvers<ContextType>;
  RunConnection?: RunConnectionResolvers<ContextType>;
  RunEdge?: RunEdgeResolvers<ContextType>;
  SubmissionConnection?: SubmissionConnectionResolvers<ContextType>;
  SubmissionEdge?: SubmissionEdgeResolvers<ContextType>;
  RunCodePayload?: RunCodePayloadResolvers<ContextType>;
  SubmitCodePayload?: SubmitCodePayloadResolvers<ContextType>;
  Whiteboard?: WhiteboardResolvers<ContextType>;
  WhiteboardChange?: WhiteboardChangeResolvers<ContextType>;
  Shape?: ShapeResolvers<ContextType>;
  ShapeConnection?: ShapeConnectionResolvers<ContextType>;
  ShapeEdge?: ShapeEdgeResolvers<ContextType>;
  AddShapePayload?: AddShapePayloadResolvers<ContextType>;
  UpdateShapePayload?: UpdateShapePayloadResolvers<ContextType>;
  RemoveShapePayload?: RemoveShapePayloadResolvers<ContextType>;
  CreateMediaTokenPayload?: CreateMediaTokenPayloadResolvers<ContextType>;
  RoomPreview?: RoomPreviewResolvers<ContextType>;
  Participant?: ParticipantResolvers<ContextType>;
  Recording?: RecordingResolvers<ContextType>;
  RecordingEvent?: RecordingEventResolvers<ContextType>;
  RecordedChange?: RecordedChangeResolvers<ContextType>;
  RecordedCodeEdit?: RecordedCodeEditResolvers<ContextType>;
  RecordedShapeChange?: RecordedShapeChangeResolvers<ContextType>;
  RecordedMessage?: RecordedMessageResolvers<ContextType>;
  RecordingConnection?: RecordingConnectionResolvers<ContextType>;
  RecordingEdge?: RecordingEdgeResolvers<ContextType>;
  RecordingEventConnection?: RecordingEventConnectionResolvers<ContextType>;
  RecordingEventEdge?: RecordingEventEdgeResolvers<ContextType>;
  ConsentToRecordingPayload?: ConsentToRecordingPayloadResolvers<ContextType>;
  WithdrawRecordingConsentPayload?: WithdrawRecordingConsentPayloadResolvers<ContextType>;
  StartRecordingPayload?: StartRecordingPayloadResolvers<ContextType>;
  StopRecordingPayload?: StopRecordingPayloadResolvers<ContextType>;
  ChatMessage?: ChatMessageResolvers<ContextType>;
  AiAnswer?: AiAnswerResolvers<ContextType>;
  AiHint?: AiHintResolvers<ContextType>;
  AiReview?: AiReviewResolvers<ContextType>;
  AiReply?: AiReplyResolvers<ContextType>;
  AiFailure?: AiFailureResolvers<ContextType>;
  AiAnswerConnection?: AiAnswerConnectionResolvers<ContextType>;
  AiAnswerEdge?: AiAnswerEdgeResolvers<ContextType>;
  RequestHintPayload?: RequestHintPayloadResolvers<ContextType>;
  RequestReviewPayload?: RequestReviewPayloadResolvers<ContextType>;
  Session?: SessionResolvers<ContextType>;
  SessionProblem?: SessionProblemResolvers<ContextType>;
  SessionParticipant?: SessionParticipantResolvers<ContextType>;
  SessionEvent?: SessionEventResolvers<ContextType>;
  CodeSnapshot?: CodeSnapshotResolvers<ContextType>;
  SessionConnection?: SessionConnectionResolvers<ContextType>;
  SessionEdge?: SessionEdgeResolvers<ContextType>;
  SessionParticipantConnection?: SessionParticipantConnectionResolvers<ContextType>;
  SessionParticipantEdge?: SessionParticipantEdgeResolvers<ContextType>;
  SessionEventConnection?: SessionEventConnectionResolvers<ContextType>;
  SessionEventEdge?: SessionEventEdgeResolvers<ContextType>;
  CodeSnapshotConnection?: CodeSnapshotConnectionResolvers<ContextType>;
  CodeSnapshotEdge?: CodeSnapshotEdgeResolvers<ContextType>;
  Feedback?: FeedbackResolvers<ContextType>;
  FeedbackRatings?: FeedbackRatingsResolvers<ContextType>;
  GiveFeedbackPayload?: GiveFeedbackPayloadResolvers<ContextType>;
  Report?: ReportResolvers<ContextType>;
  ReportScores?: ReportScoresResolvers<ContextType>;
  ProblemAttempt?: ProblemAttemptResolvers<ContextType>;
  ReportFile?: ReportFileResolvers<ContextType>;
  ReportConnection?: ReportConnectionResolvers<ContextType>;
  ReportEdge?: ReportEdgeResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  Matchmaking?: MatchmakingResolvers<ContextType>;
  MatchmakingMatch?: MatchmakingMatchResolvers<ContextType>;
  MatchmakingPayload?: MatchmakingPayloadResolvers<ContextType>;
  StaticAnalysis?: StaticAnalysisResolvers<ContextType>;
  StaticAnalysisFinding?: StaticAnalysisFindingResolvers<ContextType>;
  RequestStaticAnalysisPayload?: RequestStaticAnalysisPayloadResolvers<ContextType>;
  StatisticsPeriod?: StatisticsPeriodResolvers<ContextType>;
  Weakness?: WeaknessResolvers<ContextType>;
  WeaknessEvidence?: WeaknessEvidenceResolvers<ContextType>;
  ReportComparison?: ReportComparisonResolvers<ContextType>;
  ReportDimension?: ReportDimensionResolvers<ContextType>;
  WhiteboardExport?: WhiteboardExportResolvers<ContextType>;
  LiveWhiteboardExport?: LiveWhiteboardExportResolvers<ContextType>;
  FinalWhiteboardExport?: FinalWhiteboardExportResolvers<ContextType>;
  AccountQuota?: AccountQuotaResolvers<ContextType>;
  DeleteSessionPayload?: DeleteSessionPayloadResolvers<ContextType>;
  User?: GraphQLScalarType;
  Problem?: GraphQLScalarType;
  Difficulty?: GraphQLScalarType;
  RoomMode?: GraphQLScalarType;
  RoomStatus?: GraphQLScalarType;
  RoomRole?: GraphQLScalarType;
};

