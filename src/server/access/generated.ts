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
  /** Fields against roles: a table for the platform, then one for each scope. */
  readonly accessMatrix?: Maybe<ReadonlyArray<AccessTable>>;
  /** Why a cell of `accessMatrix` says what it does, guard by guard. */
  readonly accessExplanation?: Maybe<AccessExplanation>;
  /** Which fields of an operation you would be refused, and why. Nothing is run or recorded. */
  readonly accessPreview?: Maybe<AccessPreview>;
};


export type QueryAccessExplanationArgs = {
  scope: Scalars['String']['input'];
  row: Scalars['String']['input'];
  column: Scalars['String']['input'];
};


export type QueryAccessPreviewArgs = {
  query: Scalars['String']['input'];
  operationName?: InputMaybe<Scalars['String']['input']>;
  variables?: InputMaybe<Scalars['JSON']['input']>;
};

/** What guards make of a caller. */
export type AccessVerdict =
  /** They pass. */
  | 'ALLOWED'
  /** One of them fails. */
  | 'REFUSED'
  /** They rest on facts that are not known here. */
  | 'DEPENDS';

/** When a guard is decided. */
export type AccessStage =
  /** On a field or an object that leads to this field. */
  | 'ROUTE'
  /** Before the field's resolver runs. */
  | 'FIELD'
  /** Before the resolver runs, because a guarded argument or input field is sent. */
  | 'INPUT'
  /** On the returned object, after the resolver has run. */
  | 'RESULT';

/** Fields against the roles of one scope. */
export type AccessTable = {
  /** `platform`, whose table has every field, or a scope, whose table has the fields that it guards. */
  readonly scope: Scalars['String']['output'];
  /** The kinds of caller: someone signed out, each role, and the machines that some field admits. */
  readonly columns: ReadonlyArray<Scalars['String']['output']>;
  /** Root fields first. */
  readonly rows: ReadonlyArray<AccessRow>;
};

/** Calling a field, sending one of its guarded inputs, or receiving one type of its results. */
export type AccessRow = {
  /** Such as `Query.room`, `Query.users(UserFilter.email:)` or `Query.rooms → Room`. */
  readonly name: Scalars['String']['output'];
  /** The field, as `Type.field`. */
  readonly field: Scalars['String']['output'];
  /** The capabilities that its guards name, overrides included. */
  readonly capabilities: ReadonlyArray<Scalars['String']['output']>;
  /** In the order of the table's `columns`. */
  readonly cells: ReadonlyArray<AccessVerdict>;
};

/** One cell of the matrix, with its grounds. */
export type AccessExplanation = {
  /** As in the matrix. */
  readonly verdict: AccessVerdict;
  /** For `DEPENDS`: what else the caller needs. All of it must hold. */
  readonly conditions: ReadonlyArray<Scalars['String']['output']>;
  /** What the field is for. */
  readonly description?: Maybe<Scalars['String']['output']>;
  /** The fields that lead to it: an open route if there is one, else a closed one. */
  readonly route: ReadonlyArray<Scalars['String']['output']>;
  /** Whether any field leads to it at all. */
  readonly isReachable: Scalars['Boolean']['output'];
  /** In the order in which they are decided. */
  readonly guards: ReadonlyArray<AccessGuard>;
};

/** One guard, and what it makes of a caller. */
export type AccessGuard = {
  /** Where it stands, such as `Room` or `Room.code`. */
  readonly coordinate: Scalars['String']['output'];
  /** When it is decided. */
  readonly stage: AccessStage;
  /** Its rule in words, with names in Markdown code spans. */
  readonly requires: Scalars['String']['output'];
  /** Its file and line, such as `rooms.graphql:12`. */
  readonly source?: Maybe<Scalars['String']['output']>;
  /** Null in a preview where an earlier guard refuses, so that this one is never asked. */
  readonly verdict?: Maybe<AccessVerdict>;
  /** For `REFUSED`: the `code` that the error would carry. */
  readonly code?: Maybe<Scalars['String']['output']>;
  /** For `ALLOWED` and `REFUSED`: why, such as `ROLE` or `MISSING_CAPABILITY`. */
  readonly reason?: Maybe<Scalars['String']['output']>;
  /** The verdict in a sentence. */
  readonly message?: Maybe<Scalars['String']['output']>;
};

/** What guards would make of one operation from this caller. */
export type AccessPreview = {
  /** What would stop it before it starts: its syntax, validation, its variables or a limit. */
  readonly problems: ReadonlyArray<AccessProblem>;
  /** Its fields in the order of the response, less those below a refused one. None with `problems`. */
  readonly fields: ReadonlyArray<AccessField>;
};

/** The error with which an operation would be refused as a whole. */
export type AccessProblem = {
  /** Such as `GRAPHQL_VALIDATION_FAILED`. */
  readonly code: Scalars['String']['output'];
  /** Such as `QUERY_TOO_DEEP`. */
  readonly reason: Scalars['String']['output'];
  /** What is wrong. */
  readonly message: Scalars['String']['output'];
  /** Where in the text, if it has a place. */
  readonly location?: Maybe<AccessLocation>;
};

/** One field of a previewed operation. */
export type AccessField = {
  /** Its keys in the response, without list indexes. */
  readonly path: ReadonlyArray<Scalars['String']['output']>;
  /** The field, as `Type.field`. One path has several where an interface or a union has several types. */
  readonly field: Scalars['String']['output'];
  /** Where it is first asked for. */
  readonly location?: Maybe<AccessLocation>;
  /** What its guards would say, if the operation gets this far. */
  readonly verdict: AccessVerdict;
  /** Whether a mutation in the operation runs before it is decided, and so might change the verdict. */
  readonly followsWrite: Scalars['Boolean']['output'];
  /** The guard that refuses it, or else the first that depends on the object. */
  readonly cause?: Maybe<AccessGuard>;
  /** In the order in which they are decided. None on an open field. */
  readonly guards: ReadonlyArray<AccessGuard>;
};

/** A place in an operation's text. */
export type AccessLocation = {
  /** From 1. */
  readonly line: Scalars['Int']['output'];
  /** From 1. */
  readonly column: Scalars['Int']['output'];
};
