import type * as Types from './generated';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Problem as ProblemModel } from './models';
import type { Connection as ConnectionModel } from '../../database/paging';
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
  Problem: ResolverTypeWrapper<ProblemModel>;
  ProblemExample: ResolverTypeWrapper<Types.ProblemExample>;
  TestCase: ResolverTypeWrapper<Types.TestCase>;
  ProblemTag: ResolverTypeWrapper<Types.ProblemTag>;
  Difficulty: Types.Difficulty;
  ProblemConnection: ResolverTypeWrapper<ConnectionModel<ProblemModel>>;
  ProblemEdge: ResolverTypeWrapper<Omit<Types.ProblemEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Problem']> }>;
  ProblemExampleInput: Types.ProblemExampleInput;
  TestCaseInput: Types.TestCaseInput;
  CreateProblemInput: Types.CreateProblemInput;
  CreateProblemPayload: ResolverTypeWrapper<Omit<Types.CreateProblemPayload, 'problem'> & { problem?: Types.Maybe<ResolversTypes['Problem']> }>;
  UpdateProblemInput: Types.UpdateProblemInput;
  UpdateProblemPayload: ResolverTypeWrapper<Omit<Types.UpdateProblemPayload, 'problem'> & { problem?: Types.Maybe<ResolversTypes['Problem']> }>;
  DeleteProblemInput: Types.DeleteProblemInput;
  DeleteProblemPayload: ResolverTypeWrapper<Types.DeleteProblemPayload>;
  BookmarkProblemInput: Types.BookmarkProblemInput;
  BookmarkProblemPayload: ResolverTypeWrapper<Omit<Types.BookmarkProblemPayload, 'problem'> & { problem?: Types.Maybe<ResolversTypes['Problem']> }>;
  UnbookmarkProblemInput: Types.UnbookmarkProblemInput;
  UnbookmarkProblemPayload: ResolverTypeWrapper<Omit<Types.UnbookmarkProblemPayload, 'problem'> & { problem?: Types.Maybe<ResolversTypes['Problem']> }>;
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
  Problem: ProblemModel;
  ProblemExample: Types.ProblemExample;
  TestCase: Types.TestCase;
  ProblemTag: Types.ProblemTag;
  ProblemConnection: ConnectionModel<ProblemModel>;
  ProblemEdge: Omit<Types.ProblemEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Problem']> };
  ProblemExampleInput: Types.ProblemExampleInput;
  TestCaseInput: Types.TestCaseInput;
  CreateProblemInput: Types.CreateProblemInput;
  CreateProblemPayload: Omit<Types.CreateProblemPayload, 'problem'> & { problem?: Types.Maybe<ResolversParentTypes['Problem']> };
  UpdateProblemInput: Types.UpdateProblemInput;
  UpdateProblemPayload: Omit<Types.UpdateProblemPayload, 'problem'> & { problem?: Types.Maybe<ResolversParentTypes['Problem']> };
  DeleteProblemInput: Types.DeleteProblemInput;
  DeleteProblemPayload: Types.DeleteProblemPayload;
  BookmarkProblemInput: Types.BookmarkProblemInput;
  BookmarkProblemPayload: Omit<Types.BookmarkProblemPayload, 'problem'> & { problem?: Types.Maybe<ResolversParentTypes['Problem']> };
  UnbookmarkProblemInput: Types.UnbookmarkProblemInput;
  UnbookmarkProblemPayload: Omit<Types.UnbookmarkProblemPayload, 'problem'> & { problem?: Types.Maybe<ResolversParentTypes['Problem']> };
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
  problem?: Resolver<Types.Maybe<ResolversTypes['Problem']>, ParentType, ContextType, RequireFields<Types.QueryProblemArgs, 'id'>>;
  problems?: Resolver<Types.Maybe<ResolversTypes['ProblemConnection']>, ParentType, ContextType, RequireFields<Types.QueryProblemsArgs, 'first'>>;
  problemTags?: Resolver<Types.Maybe<ReadonlyArray<ResolversTypes['ProblemTag']>>, ParentType, ContextType, RequireFields<Types.QueryProblemTagsArgs, 'first'>>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createProblem?: Resolver<Types.Maybe<ResolversTypes['CreateProblemPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateProblemArgs, 'input'>>;
  updateProblem?: Resolver<Types.Maybe<ResolversTypes['UpdateProblemPayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateProblemArgs, 'input'>>;
  deleteProblem?: Resolver<Types.Maybe<ResolversTypes['DeleteProblemPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteProblemArgs, 'input'>>;
  bookmarkProblem?: Resolver<Types.Maybe<ResolversTypes['BookmarkProblemPayload']>, ParentType, ContextType, RequireFields<Types.MutationBookmarkProblemArgs, 'input'>>;
  unbookmarkProblem?: Resolver<Types.Maybe<ResolversTypes['UnbookmarkProblemPayload']>, ParentType, ContextType, RequireFields<Types.MutationUnbookmarkProblemArgs, 'input'>>;
};

export type ProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Problem'] = ResolversParentTypes['Problem']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  difficulty?: Resolver<ResolversTypes['Difficulty'], ParentType, ContextType>;
  tags?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  examples?: Resolver<ReadonlyArray<ResolversTypes['ProblemExample']>, ParentType, ContextType>;
  testCases?: Resolver<Types.Maybe<ReadonlyArray<ResolversTypes['TestCase']>>, ParentType, ContextType>;
  testCaseCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  isBookmarked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type ProblemExampleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemExample'] = ResolversParentTypes['ProblemExample']> = {
  input?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expectedOutput?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  explanation?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TestCaseResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TestCase'] = ResolversParentTypes['TestCase']> = {
  input?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expectedOutput?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ProblemTagResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemTag'] = ResolversParentTypes['ProblemTag']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  problemCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ProblemConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemConnection'] = ResolversParentTypes['ProblemConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Problem']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['ProblemEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ProblemEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProblemEdge'] = ResolversParentTypes['ProblemEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type CreateProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateProblemPayload'] = ResolversParentTypes['CreateProblemPayload']> = {
  problem?: Resolver<Types.Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type UpdateProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateProblemPayload'] = ResolversParentTypes['UpdateProblemPayload']> = {
  problem?: Resolver<Types.Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type DeleteProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteProblemPayload'] = ResolversParentTypes['DeleteProblemPayload']> = {
  problemId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type BookmarkProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BookmarkProblemPayload'] = ResolversParentTypes['BookmarkProblemPayload']> = {
  problem?: Resolver<Types.Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type UnbookmarkProblemPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnbookmarkProblemPayload'] = ResolversParentTypes['UnbookmarkProblemPayload']> = {
  problem?: Resolver<Types.Maybe<ResolversTypes['Problem']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  JSON?: GraphQLScalarType;
  PageInfo?: PageInfoResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Problem?: ProblemResolvers<ContextType>;
  ProblemExample?: ProblemExampleResolvers<ContextType>;
  TestCase?: TestCaseResolvers<ContextType>;
  ProblemTag?: ProblemTagResolvers<ContextType>;
  ProblemConnection?: ProblemConnectionResolvers<ContextType>;
  ProblemEdge?: ProblemEdgeResolvers<ContextType>;
  CreateProblemPayload?: CreateProblemPayloadResolvers<ContextType>;
  UpdateProblemPayload?: UpdateProblemPayloadResolvers<ContextType>;
  DeleteProblemPayload?: DeleteProblemPayloadResolvers<ContextType>;
  BookmarkProblemPayload?: BookmarkProblemPayloadResolvers<ContextType>;
  UnbookmarkProblemPayload?: UnbookmarkProblemPayloadResolvers<ContextType>;
};

