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
  /** One problem, or null if there is none with that id. */
  readonly problem?: Maybe<Problem>;
  /** The problems that pass every filter given, newest first. */
  readonly problems?: Maybe<ProblemConnection>;
  /** The tags in use, the most common first. */
  readonly problemTags?: Maybe<ReadonlyArray<ProblemTag>>;
};


export type QueryProblemArgs = {
  id: Scalars['ID']['input'];
};


export type QueryProblemsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  difficulty?: InputMaybe<Difficulty>;
  tag?: InputMaybe<Scalars['String']['input']>;
  bookmarked?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryProblemTagsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type Mutation = {
  /** Adds a problem to the library. */
  readonly createProblem?: Maybe<CreateProblemPayload>;
  /** Edits a problem. What is left out stays as it is, and a list that is sent replaces the old one. */
  readonly updateProblem?: Maybe<UpdateProblemPayload>;
  /** Deletes a problem. Rooms that chose it are left without one, and keep all else. */
  readonly deleteProblem?: Maybe<DeleteProblemPayload>;
  /** Bookmarks a problem for the caller alone. Doing it twice changes nothing. */
  readonly bookmarkProblem?: Maybe<BookmarkProblemPayload>;
  /** Removes the caller's bookmark, if there is one. */
  readonly unbookmarkProblem?: Maybe<UnbookmarkProblemPayload>;
};


export type MutationCreateProblemArgs = {
  input: CreateProblemInput;
};


export type MutationUpdateProblemArgs = {
  input: UpdateProblemInput;
};


export type MutationDeleteProblemArgs = {
  input: DeleteProblemInput;
};


export type MutationBookmarkProblemArgs = {
  input: BookmarkProblemInput;
};


export type MutationUnbookmarkProblemArgs = {
  input: UnbookmarkProblemInput;
};

/** A programming task. A solution reads standard input and writes standard output. */
export type Problem = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its title. */
  readonly title: Scalars['String']['output'];
  /** What to do, and the form of input and output. Show it as text. */
  readonly description: Scalars['String']['output'];
  /** How hard it is. */
  readonly difficulty: Difficulty;
  /** Its topics, in lower case. */
  readonly tags: ReadonlyArray<Scalars['String']['output']>;
  /** The cases that everyone may see. */
  readonly examples: ReadonlyArray<ProblemExample>;
  /** The hidden cases that submissions are judged by, in order. */
  readonly testCases?: Maybe<ReadonlyArray<TestCase>>;
  /** How many hidden cases there are. */
  readonly testCaseCount: Scalars['Int']['output'];
  /** Whether the caller has bookmarked it. */
  readonly isBookmarked: Scalars['Boolean']['output'];
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it was last edited. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** A case that illustrates a problem. */
export type ProblemExample = {
  /** The standard input. */
  readonly input: Scalars['String']['output'];
  /** The standard output of a right solution. */
  readonly expectedOutput: Scalars['String']['output'];
  /** Why that is the answer. */
  readonly explanation?: Maybe<Scalars['String']['output']>;
};

/** A hidden case of a problem. */
export type TestCase = {
  /** The standard input. */
  readonly input: Scalars['String']['output'];
  /** The standard output of a right solution. */
  readonly expectedOutput: Scalars['String']['output'];
};

/** A tag that is in use. */
export type ProblemTag = {
  /** The tag. */
  readonly name: Scalars['String']['output'];
  /** How many problems have it. */
  readonly problemCount: Scalars['Int']['output'];
};

/** How hard a problem is. */
export type Difficulty =
  /** A warm-up. */
  | 'EASY'
  /** Needs the right data structure or idea. */
  | 'MEDIUM'
  /** Needs several ideas together. */
  | 'HARD';

/** A page of problems. */
export type ProblemConnection = {
  /** The problems on this page. */
  readonly nodes: ReadonlyArray<Maybe<Problem>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ProblemEdge>;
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

/** A case that everyone may see. */
export type ProblemExampleInput = {
  /** The standard input: up to 2 KB. */
  readonly input: Scalars['String']['input'];
  /** The standard output of a right solution: up to 2 KB. */
  readonly expectedOutput: Scalars['String']['input'];
  /** Why that is the answer: up to 1,000 characters. */
  readonly explanation?: InputMaybe<Scalars['String']['input']>;
};

/** A hidden case. */
export type TestCaseInput = {
  /** The standard input: up to 256 KB. */
  readonly input: Scalars['String']['input'];
  /** The standard output of a right solution: up to 64 KB. */
  readonly expectedOutput: Scalars['String']['input'];
};

/** The input of `createProblem`. */
export type CreateProblemInput = {
  /** Up to 200 characters. */
  readonly title: Scalars['String']['input'];
  /** Up to 10,000 characters. */
  readonly description: Scalars['String']['input'];
  /** How hard it is. */
  readonly difficulty: Difficulty;
  /** Up to 10, of up to 40 characters each. They are stored in lower case. */
  readonly tags?: ReadonlyArray<Scalars['String']['input']>;
  /** Up to 5. */
  readonly examples?: ReadonlyArray<ProblemExampleInput>;
  /** Up to 50. */
  readonly testCases?: ReadonlyArray<TestCaseInput>;
};

/** The result of `createProblem`. */
export type CreateProblemPayload = {
  /** The new problem. */
  readonly problem?: Maybe<Problem>;
};

/** The input of `updateProblem`. The limits are those of `createProblem`. */
export type UpdateProblemInput = {
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
  /** Its new title. */
  readonly title?: InputMaybe<Scalars['String']['input']>;
  /** Its new description. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** Its new difficulty. */
  readonly difficulty?: InputMaybe<Difficulty>;
  /** All of its tags. */
  readonly tags?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** All of its examples. */
  readonly examples?: InputMaybe<ReadonlyArray<ProblemExampleInput>>;
  /** All of its hidden cases. */
  readonly testCases?: InputMaybe<ReadonlyArray<TestCaseInput>>;
};

/** The result of `updateProblem`. */
export type UpdateProblemPayload = {
  /** The problem after the change. */
  readonly problem?: Maybe<Problem>;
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
