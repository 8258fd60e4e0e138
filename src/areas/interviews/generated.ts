import type * as accountsArea from '../accounts/generated';
import type * as problemsArea from '../problems/generated';
import type * as roomsArea from '../rooms/generated';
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
  Problem: { input: problemsArea.Problem; output: problemsArea.Problem; }
  Difficulty: { input: problemsArea.Difficulty; output: problemsArea.Difficulty; }
  RoomMode: { input: roomsArea.RoomMode; output: roomsArea.RoomMode; }
  RoomStatus: { input: roomsArea.RoomStatus; output: roomsArea.RoomStatus; }
  RoomRole: { input: roomsArea.RoomRole; output: roomsArea.RoomRole; }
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

export type Mutation = {
  /** Chooses the problem that a room works on. Its code stays as it is. */
  readonly selectProblem?: Maybe<SelectProblemPayload>;
  /** Changes the language in which a room's code is written. The code stays as it is. */
  readonly changeRoomLanguage?: Maybe<ChangeRoomLanguagePayload>;
  /** Queues a run of the room's code, as it is now. */
  readonly runCode?: Maybe<RunCodePayload>;
  /** Queues a judgement of the room's code, as it is now, by its problem's examples and hidden cases. */
  readonly submitCode?: Maybe<SubmitCodePayload>;
  /** Draws a shape on top of the others. A whiteboard holds up to 1,000. */
  readonly addShape?: Maybe<AddShapePayload>;
  /** Changes a shape, whoever drew it. What is left out stays as it is. */
  readonly updateShape?: Maybe<UpdateShapePayload>;
  /** Removes a shape, whoever drew it. */
  readonly removeShape?: Maybe<RemoveShapePayload>;
  /** A short-lived token for the room's call on LiveKit. It publishes what `media:*` allows. */
  readonly createMediaToken?: Maybe<CreateMediaTokenPayload>;
  /** Agrees to be recorded in a room, until the caller withdraws that or leaves. */
  readonly consentToRecording?: Maybe<ConsentToRecordingPayload>;
  /** Takes the caller's consent back. A running recording stops, and is kept. */
  readonly withdrawRecordingConsent?: Maybe<WithdrawRecordingConsentPayload>;
  /** Starts to record code, whiteboard and chat. Every participant must have consented. */
  readonly startRecording?: Maybe<StartRecordingPayload>;
  /** Stops the running recording. */
  readonly stopRecording?: Maybe<StopRecordingPayload>;
  /** Asks the model for a hint on the room's problem and code. Every participant can read it. */
  readonly requestHint?: Maybe<RequestHintPayload>;
  /** Asks the model to review the room's code. Only the caller can read the review. */
  readonly requestReview?: Maybe<RequestReviewPayload>;
  /** Rates the other seat holder of a finished PEER room. Each answers once, and for good. */
  readonly giveFeedback?: Maybe<GiveFeedbackPayload>;
  /** Starts to search for a peer. Who is searching already changes their wishes, and keeps their place. */
  readonly enterMatchmaking?: Maybe<MatchmakingPayload>;
  /** Stops searching, and declines an open match. A room that was made stays. */
  readonly cancelMatchmaking?: Maybe<MatchmakingPayload>;
  /** Accepts the caller's match. Once both have, they get a PEER room, which the interviewer hosts. */
  readonly acceptMatch?: Maybe<MatchmakingPayload>;
  /** Declines the caller's match, and stops searching. The other searches on, from their old place. */
  readonly declineMatch?: Maybe<MatchmakingPayload>;
  /** Queues an analysis of the room's code, as it is now: JavaScript, TypeScript or Python. It is never run. */
  readonly requestStaticAnalysis?: Maybe<RequestStaticAnalysisPayload>;
  /** Takes an ended session out of the caller's history, and closes it to them. The others keep theirs. */
  readonly deleteSession?: Maybe<DeleteSessionPayload>;
};


export type MutationSelectProblemArgs = {
  input: SelectProblemInput;
};


export type MutationChangeRoomLanguageArgs = {
  input: ChangeRoomLanguageInput;
};


export type MutationRunCodeArgs = {
  input: RunCodeInput;
};


export type MutationSubmitCodeArgs = {
  input: SubmitCodeInput;
};


export type MutationAddShapeArgs = {
  input: AddShapeInput;
};


export type MutationUpdateShapeArgs = {
  input: UpdateShapeInput;
};


export type MutationRemoveShapeArgs = {
  input: RemoveShapeInput;
};


export type MutationCreateMediaTokenArgs = {
  input: CreateMediaTokenInput;
};


export type MutationConsentToRecordingArgs = {
  input: ConsentToRecordingInput;
};


export type MutationWithdrawRecordingConsentArgs = {
  input: WithdrawRecordingConsentInput;
};


export type MutationStartRecordingArgs = {
  input: StartRecordingInput;
};


export type MutationStopRecordingArgs = {
  input: StopRecordingInput;
};


export type MutationRequestHintArgs = {
  input: RequestHintInput;
};


export type MutationRequestReviewArgs = {
  input: RequestReviewInput;
};


export type MutationGiveFeedbackArgs = {
  input: GiveFeedbackInput;
};


export type MutationEnterMatchmakingArgs = {
  input?: EnterMatchmakingInput;
};


export type MutationAcceptMatchArgs = {
  input: AnswerMatchInput;
};


export type MutationDeclineMatchArgs = {
  input: AnswerMatchInput;
};


export type MutationRequestStaticAnalysisArgs = {
  input: RequestStaticAnalysisInput;
};


export type MutationDeleteSessionArgs = {
  input: DeleteSessionInput;
};

export type Room = {
  /** What it works on. Null until the host chooses, and after that problem is deleted. */
  readonly problem?: Maybe<Scalars['Problem']['output']>;
  /** The language of its code. JAVASCRIPT at first. */
  readonly language: Language;
  /** Its runs, newest first. */
  readonly runs?: Maybe<RunConnection>;
  /** Its submissions, newest first. */
  readonly submissions?: Maybe<SubmissionConnection>;
  /** What has been drawn. */
  readonly whiteboard?: Maybe<Whiteboard>;
  /** Whether a recording is running. `roomChanged` tells when it starts and stops. */
  readonly isBeingRecorded: Scalars['Boolean']['output'];
  /** Its recordings, newest first. A running one is among them. */
  readonly recordings?: Maybe<RecordingConnection>;
  /** Its hints and replies, and the reviews that the caller asked for, oldest first. */
  readonly aiAnswers?: Maybe<AiAnswerConnection>;
  /** Its session. Null until WARMUP. */
  readonly session?: Maybe<Session>;
  /** The analysis that was asked for last. */
  readonly latestStaticAnalysis?: Maybe<StaticAnalysis>;
};


export type RoomRunsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type RoomSubmissionsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type RoomRecordingsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type RoomAiAnswersArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  kind?: InputMaybe<AiAnswerKind>;
};

/** A programming language. */
export type Language =
  /** JavaScript. */
  | 'JAVASCRIPT'
  /** TypeScript. */
  | 'TYPESCRIPT'
  /** Python 3. */
  | 'PYTHON'
  /** Java. */
  | 'JAVA'
  /** C. */
  | 'C'
  /** C++. */
  | 'CPP'
  /** Go. */
  | 'GO'
  /** Rust. */
  | 'RUST';

/** The input of `selectProblem`. */
export type SelectProblemInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The problem's id. */
  readonly problemId: Scalars['ID']['input'];
};

/** The result of `selectProblem`. */
export type SelectProblemPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

/** The input of `changeRoomLanguage`. */
export type ChangeRoomLanguageInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The new language. */
  readonly language: Language;
};

/** The result of `changeRoomLanguage`. */
export type ChangeRoomLanguagePayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
};

export type Query = {
  /** One run. Null if this room has none with that id. */
  readonly run?: Maybe<Run>;
  /** One submission. Null if this room has none with that id. */
  readonly submission?: Maybe<Submission>;
  /** One recording of a room. Null if that room has none with this id. */
  readonly recording?: Maybe<Recording>;
  /** One hint, review or reply. */
  readonly aiAnswer?: Maybe<AiAnswer>;
  /** One session. An unknown id is refused just like a foreign one. */
  readonly session?: Maybe<Session>;
  /** The sessions that the caller took part in, was not kicked from and has not deleted, newest first. */
  readonly sessions?: Maybe<SessionConnection>;
  /** Everyone's sessions, newest first. */
  readonly allSessions?: Maybe<SessionConnection>;
  /** A session's report. Null while the session runs. */
  readonly report?: Maybe<Report>;
  /** The reports on the caller as a candidate, newest first. */
  readonly reports?: Maybe<ReportConnection>;
  /** Everyone's reports, newest first. */
  readonly allReports?: Maybe<ReportConnection>;
  /** A session's report as a file. */
  readonly exportReport?: Maybe<ReportFile>;
  /** One analysis. An unknown id is refused just like a foreign one. */
  readonly staticAnalysis?: Maybe<StaticAnalysis>;
  /** Sets reports side by side. Each id is decided as by `report`, and one refusal refuses all. */
  readonly compareReports?: Maybe<ReportComparison>;
};


export type QueryRunArgs = {
  roomId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type QuerySubmissionArgs = {
  roomId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type QueryRecordingArgs = {
  roomId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type QueryAiAnswerArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySessionArgs = {
  id: Scalars['ID']['input'];
};


export type QuerySessionsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryAllSessionsArgs = {
  userId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryReportArgs = {
  sessionId: Scalars['ID']['input'];
};


export type QueryReportsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryAllReportsArgs = {
  userId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryExportReportArgs = {
  sessionId: Scalars['ID']['input'];
  format: ReportFormat;
};


export type QueryStaticAnalysisArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCompareReportsArgs = {
  sessionIds: ReadonlyArray<Scalars['ID']['input']>;
};

export type Subscription = {
  /** Each run, as it is queued, starts and ends. Quick changes may arrive as the latest alone. */
  readonly runChanged?: Maybe<Run>;
  /** Each submission, as it is queued, starts and ends. Quick changes may arrive as the latest alone. */
  readonly submissionChanged?: Maybe<Submission>;
  /** Each change to the whiteboard, in order. Of those over 1,000 versions old, only a shape's latest. */
  readonly whiteboardChanged?: Maybe<WhiteboardChange>;
  /** Each of `Room.aiAnswers`, when it is asked for and when it ends. A quick one may arrive once. */
  readonly aiAnswerChanged?: Maybe<AiAnswer>;
  /** The caller's matchmaking after each change. Quick changes may arrive as the latest alone. */
  readonly matchmakingChanged?: Maybe<Matchmaking>;
  /** Each analysis, as it is queued, starts and ends. Quick changes may arrive as the latest alone. */
  readonly staticAnalysisChanged?: Maybe<StaticAnalysis>;
};


export type SubscriptionRunChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionSubmissionChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionWhiteboardChangedArgs = {
  roomId: Scalars['ID']['input'];
  afterVersion?: InputMaybe<Scalars['Int']['input']>;
};


export type SubscriptionAiAnswerChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionStaticAnalysisChangedArgs = {
  roomId: Scalars['ID']['input'];
};

/** One run of a room's code. */
export type Run = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who asked for it. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** The room's language at that time. */
  readonly language: Language;
  /** The room's code at that time. */
  readonly code: Scalars['String']['output'];
  /** How far it has come. */
  readonly status: RunStatus;
  /** Why it has no result. Null unless it is FAILED. */
  readonly failure?: Maybe<RunFailure>;
  /** When it was asked for. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it became DONE or FAILED. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its standard input. */
  readonly stdin: Scalars['String']['output'];
  /** How the program ended. Null unless it is DONE. */
  readonly verdict?: Maybe<Verdict>;
  /** What the program did. Null unless it is DONE. */
  readonly output?: Maybe<RunOutput>;
};

/** What a program did. */
export type RunOutput = {
  /** Its standard output. NUL and broken UTF-8 show as U+FFFD. */
  readonly stdout: Scalars['String']['output'];
  /** Its standard error, or after a COMPILE_ERROR what the compiler said. */
  readonly stderr: Scalars['String']['output'];
  /** Null if it never started, or was stopped. */
  readonly exitCode?: Maybe<Scalars['Int']['output']>;
  /** How long it ran. */
  readonly milliseconds: Scalars['Int']['output'];
};

/** One judgement of a room's code by the cases of a problem. */
export type Submission = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who asked for it. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** The room's language at that time. */
  readonly language: Language;
  /** The room's code at that time. */
  readonly code: Scalars['String']['output'];
  /** How far it has come. */
  readonly status: RunStatus;
  /** Why it has no result. Null unless it is FAILED. */
  readonly failure?: Maybe<RunFailure>;
  /** When it was asked for. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it became DONE or FAILED. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The room's problem at that time. Null once it is deleted. */
  readonly problem?: Maybe<Scalars['Problem']['output']>;
  /** OK if every case passed, else the verdict of the first that did not. Null unless it is DONE. */
  readonly verdict?: Maybe<Verdict>;
  /** How many cases passed. Null unless it is DONE. */
  readonly passed?: Maybe<Scalars['Int']['output']>;
  /** How many cases there were. Null unless it is DONE. */
  readonly total?: Maybe<Scalars['Int']['output']>;
  /** After a COMPILE_ERROR, what the compiler said. */
  readonly compilerOutput?: Maybe<Scalars['String']['output']>;
  /** The problem's examples, and then its hidden cases. Empty unless it is DONE. */
  readonly cases: ReadonlyArray<CaseResult>;
};

/** How a submission did on one case. */
export type CaseResult = {
  /** Counts from 1. */
  readonly position: Scalars['Int']['output'];
  /** Whether it is a hidden case, not an example. */
  readonly isHidden: Scalars['Boolean']['output'];
  /** OK if it passed. */
  readonly verdict: Verdict;
  /** What happened on an example. Null for a hidden case, and for one that did not run. */
  readonly details?: Maybe<CaseDetails>;
  /** What happened on a hidden case. Null for an example, and for one that did not run. */
  readonly hiddenDetails?: Maybe<CaseDetails>;
};

/** What happened on one case. Each text is cut after 2,000 characters, and then ends in `…`. */
export type CaseDetails = {
  /** The standard input. */
  readonly input: Scalars['String']['output'];
  /** The output that passes. */
  readonly expectedOutput: Scalars['String']['output'];
  /** The program's standard output. */
  readonly stdout: Scalars['String']['output'];
  /** Its standard error. */
  readonly stderr: Scalars['String']['output'];
  /** Null if it was stopped. */
  readonly exitCode?: Maybe<Scalars['Int']['output']>;
  /** How long it ran. */
  readonly milliseconds: Scalars['Int']['output'];
};

/** How far a run or a submission has come. */
export type RunStatus =
  /** It waits for a worker. */
  | 'QUEUED'
  /** A worker has taken it. */
  | 'RUNNING'
  /** It has a verdict, good or bad. */
  | 'DONE'
  /** It could not be run, through no fault of the code. */
  | 'FAILED';

/** How a program ended. */
export type Verdict =
  /** It exited with 0, and on a case printed what was expected. */
  | 'OK'
  /** It exited with 0, but printed something else. */
  | 'WRONG_ANSWER'
  /** It does not compile. */
  | 'COMPILE_ERROR'
  /** It crashed, or exited with another code than 0. */
  | 'RUNTIME_ERROR'
  /** It ran too long. */
  | 'TIME_LIMIT'
  /** It took too much memory. */
  | 'MEMORY_LIMIT'
  /** It printed too much. */
  | 'OUTPUT_LIMIT'
  /** The case did not run: earlier ones had used up the submission's time. */
  | 'SKIPPED';

/** Why a run or a submission has no result. */
export type RunFailure =
  /** Its worker died or failed on each attempt. */
  | 'WORKER_FAILED'
  /** The worker has no USHER_JUDGE0_URL. */
  | 'NOT_CONFIGURED'
  /** Judge0 was out of reach, busy or faulty on each attempt. */
  | 'JUDGE0_UNAVAILABLE'
  /** Judge0 refused the key, the language or the limits. The server's log says which. */
  | 'JUDGE0_REFUSED'
  /** The problem was deleted, or lost all its cases, before the submission's turn. */
  | 'PROBLEM_GONE';

/** A page of runs. */
export type RunConnection = {
  /** The runs on this page. */
  readonly nodes: ReadonlyArray<Maybe<Run>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RunEdge>;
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

/** A page of submissions. */
export type SubmissionConnection = {
  /** The submissions on this page. */
  readonly nodes: ReadonlyArray<Maybe<Submission>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<SubmissionEdge>;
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

/** A room's drawing. */
export type Whiteboard = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Starts at 0, and grows by 1 with each change. Subscribe after it to miss none. */
  readonly version: Scalars['Int']['output'];
  /** Its shapes, from the bottom to the top. */
  readonly shapes: ShapeConnection;
};


/** A room's drawing. */
export type WhiteboardShapesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

/** A shape was added, changed or removed. */
export type WhiteboardChange = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** The whiteboard's version after it. */
  readonly version: Scalars['Int']['output'];
  /** The shape's id. */
  readonly shapeId: Scalars['ID']['output'];
  /** The whole shape after the change. Null if it was removed. */
  readonly shape?: Maybe<Shape>;
  /** Who made the change. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** When it was made. */
  readonly changedAt: Scalars['DateTime']['output'];
};

/** One thing on a whiteboard. */
export type Shape = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** What it is. This says what its points mean. */
  readonly kind: ShapeKind;
  /** Pairs of x and y, with y growing downwards. */
  readonly points: ReadonlyArray<ReadonlyArray<Scalars['Float']['output']>>;
  /** What a TEXT says, or the label of another kind. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
  /** The color of its outline and text, as `#rrggbb`. */
  readonly color: Scalars['String']['output'];
  /** The color inside a RECTANGLE or an ELLIPSE. Null for none. */
  readonly fill?: Maybe<Scalars['String']['output']>;
  /** The width of its outline. */
  readonly strokeWidth: Scalars['Int']['output'];
  /** The size of its text. */
  readonly fontSize: Scalars['Int']['output'];
  /** A shape covers those of lower layers. */
  readonly layer: Scalars['Int']['output'];
  /** The whiteboard's version when this shape last changed. */
  readonly version: Scalars['Int']['output'];
  /** Who added it. */
  readonly author?: Maybe<Scalars['User']['output']>;
};

/** What a shape is. */
export type ShapeKind =
  /** Two points: opposite corners. */
  | 'RECTANGLE'
  /** Two points: opposite corners of the box around it. */
  | 'ELLIPSE'
  /** Two points: its ends. */
  | 'LINE'
  /** Two points: its tail, then its head. */
  | 'ARROW'
  /** From 1 to 500 points, joined in their order. */
  | 'FREEHAND'
  /** One point: the top left corner of its text. */
  | 'TEXT';

/** A page of shapes. */
export type ShapeConnection = {
  /** The shapes on this page. */
  readonly nodes: ReadonlyArray<Shape>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ShapeEdge>;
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

/** The input of `addShape`. */
export type AddShapeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** What to draw. */
  readonly kind: ShapeKind;
  /** Pairs of x and y, each from -1,000,000 to 1,000,000. They are rounded to hundredths. */
  readonly points: ReadonlyArray<ReadonlyArray<Scalars['Float']['input']>>;
  /** Up to 1,000 characters. A TEXT needs it. */
  readonly text?: InputMaybe<Scalars['String']['input']>;
  /** As `#rrggbb`. */
  readonly color?: Scalars['String']['input'];
  /** As `#rrggbb`, for a RECTANGLE or an ELLIPSE. */
  readonly fill?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 100. */
  readonly strokeWidth?: Scalars['Int']['input'];
  /** From 1 to 400. */
  readonly fontSize?: Scalars['Int']['input'];
};

/** The result of `addShape`. */
export type AddShapePayload = {
  /** The new shape. */
  readonly shape: Shape;
};

/** The input of `updateShape`. The limits are those of `addShape`. */
export type UpdateShapeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The id of a shape in that room. */
  readonly shapeId: Scalars['ID']['input'];
  /** The shape's version that this change started from. If it has moved on, it is a CONFLICT. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  /** All of its points. */
  readonly points?: InputMaybe<ReadonlyArray<ReadonlyArray<Scalars['Float']['input']>>>;
  /** Its text. Null removes a label. */
  readonly text?: InputMaybe<Scalars['String']['input']>;
  /** The color of its outline and text. */
  readonly color?: InputMaybe<Scalars['String']['input']>;
  /** The color inside it. Null removes it. */
  readonly fill?: InputMaybe<Scalars['String']['input']>;
  /** The width of its outline. */
  readonly strokeWidth?: InputMaybe<Scalars['Int']['input']>;
  /** The size of its text. */
  readonly fontSize?: InputMaybe<Scalars['Int']['input']>;
};

/** The result of `updateShape`. */
export type UpdateShapePayload = {
  /** The shape after the change. */
  readonly shape: Shape;
};

/** The input of `removeShape`. */
export type RemoveShapeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The id of a shape in that room. */
  readonly shapeId: Scalars['ID']['input'];
  /** The shape's version that the caller saw. If it has moved on, it is a CONFLICT. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
};

/** The result of `removeShape`. */
export type RemoveShapePayload = {
  /** The shape's id. */
  readonly shapeId: Scalars['ID']['output'];
  /** The whiteboard's version after the removal. */
  readonly version: Scalars['Int']['output'];
};

/** Something that a participant can publish to a call. */
export type MediaSource =
  /** Needs `media:audio`. */
  | 'MICROPHONE'
  /** Needs `media:video`. */
  | 'CAMERA'
  /** Needs `media:screenshare`. */
  | 'SCREEN_SHARE'
  /** Needs `media:screenshare` and `media:audio`. */
  | 'SCREEN_SHARE_AUDIO';

/** The call to join. */
export type CreateMediaTokenInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** What a LiveKit client needs to connect. */
export type CreateMediaTokenPayload = {
  /** The LiveKit server's WebSocket URL. */
  readonly url: Scalars['String']['output'];
  /** A LiveKit access token. Its identity is the caller's id, and its room is the room's id. */
  readonly token: Scalars['String']['output'];
  /** Within how many seconds to connect. A connection outlasts its token. */
  readonly expiresIn: Scalars['Int']['output'];
  /** What the token may publish. It may always listen. */
  readonly sources: ReadonlyArray<MediaSource>;
};

export type RoomPreview = {
  /** Whether a recording is running. If so, joining needs `consentToRecording`. */
  readonly isBeingRecorded: Scalars['Boolean']['output'];
};

export type Participant = {
  /** Whether they agree to be recorded. */
  readonly hasConsentedToRecording: Scalars['Boolean']['output'];
};

export type JoinRoomInput = {
  /** Whether the caller agrees to be recorded. While a recording runs, joining needs it. */
  readonly consentToRecording?: InputMaybe<Scalars['Boolean']['input']>;
};

/** What happened to a room's code, whiteboard and chat over a stretch of time. */
export type Recording = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who started it. */
  readonly startedBy?: Maybe<Scalars['User']['output']>;
  /** When it started. */
  readonly startedAt: Scalars['DateTime']['output'];
  /** When it stopped. Null while it runs. */
  readonly stoppedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Why it stopped. Null while it runs. */
  readonly stopReason?: Maybe<RecordingStopReason>;
  /** Applied in this order to an empty room, they lead to the state at the recording's end. */
  readonly events: RecordingEventConnection;
};


/** What happened to a room's code, whiteboard and chat over a stretch of time. */
export type RecordingEventsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

/** Why a recording stopped. */
export type RecordingStopReason =
  /** The host stopped it. */
  | 'STOPPED_BY_HOST'
  /** A participant withdrew their consent. */
  | 'CONSENT_WITHDRAWN'
  /** The room finished. */
  | 'ROOM_ENDED'
  /** The room's recordings had no space for the next change. */
  | 'STORAGE_FULL';

/** One step of a replay. */
export type RecordingEvent = {
  /** Counts from 1 in each recording. */
  readonly position: Scalars['Int']['output'];
  /** The time since the recording's start, to the millisecond. */
  readonly elapsedSeconds: Scalars['Float']['output'];
  /** Whether it sets up what was there at the start. Those come first, at 0 seconds. */
  readonly isInitial: Scalars['Boolean']['output'];
  /** Who made the change. Null for what was there at the start, and for the AI interviewer. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** What changed. */
  readonly change: RecordedChange;
};

/** What a step of a replay changes. */
export type RecordedChange = RecordedCodeEdit | RecordedShapeChange | RecordedMessage;

/** Replaces one stretch of the code. It counts UTF-16 code units, as JavaScript's strings do. */
export type RecordedCodeEdit = {
  /** Where the stretch starts, from 0. */
  readonly offset: Scalars['Int']['output'];
  /** The length of the stretch. */
  readonly deleteCount: Scalars['Int']['output'];
  /** What takes its place. */
  readonly insert: Scalars['String']['output'];
};

/** Adds, replaces or removes a shape. */
export type RecordedShapeChange = {
  /** The shape's id. */
  readonly shapeId: Scalars['ID']['output'];
  /** The whole shape after the change. Null if it was removed. */
  readonly shape?: Maybe<Shape>;
};

/** Adds a message to the chat. */
export type RecordedMessage = {
  /** The chat message's id. */
  readonly messageId: Scalars['ID']['output'];
  /** Who sent it. Null for the interviewer of an AI room. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** What it says. Show it as text. */
  readonly text: Scalars['String']['output'];
  /** When it was sent. */
  readonly sentAt: Scalars['DateTime']['output'];
};

/** A page of recordings. */
export type RecordingConnection = {
  /** The recordings on this page. */
  readonly nodes: ReadonlyArray<Maybe<Recording>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RecordingEdge>;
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

/** A page of a recording's events. */
export type RecordingEventConnection = {
  /** The events on this page. */
  readonly nodes: ReadonlyArray<RecordingEvent>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RecordingEventEdge>;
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

export type ChatMessage = {
  /** The interviewer's reply. Each of the candidate's messages in an AI room has one. */
  readonly aiReply?: Maybe<AiReply>;
};

/** Something that the model has been asked to write. */
export type AiAnswer = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who asked. */
  readonly requester?: Maybe<Scalars['User']['output']>;
  /** What they asked, if they said anything. */
  readonly question?: Maybe<Scalars['String']['output']>;
  /** How far it has come. */
  readonly status: AiAnswerStatus;
  /** What the model wrote, once it is DONE. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
  /** Whether the text was cut off at a size limit. */
  readonly isTruncated: Scalars['Boolean']['output'];
  /** Why there is no text, once it has FAILED. */
  readonly failure?: Maybe<AiFailure>;
  /** When it was asked for. */
  readonly requestedAt: Scalars['DateTime']['output'];
  /** When it stopped being PENDING. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
};

/** A nudge towards a solution. */
export type AiHint = AiAnswer & {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who asked. */
  readonly requester?: Maybe<Scalars['User']['output']>;
  /** What they asked, if they said anything. */
  readonly question?: Maybe<Scalars['String']['output']>;
  /** How far it has come. */
  readonly status: AiAnswerStatus;
  /** What the model wrote, once it is DONE. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
  /** Whether the text was cut off at a size limit. */
  readonly isTruncated: Scalars['Boolean']['output'];
  /** Why there is no text, once it has FAILED. */
  readonly failure?: Maybe<AiFailure>;
  /** When it was asked for. */
  readonly requestedAt: Scalars['DateTime']['output'];
  /** When it stopped being PENDING. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
};

/** An assessment of the code, for the interviewer who asked for it and nobody else. */
export type AiReview = AiAnswer & {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who asked. */
  readonly requester?: Maybe<Scalars['User']['output']>;
  /** What they asked, if they said anything. */
  readonly question?: Maybe<Scalars['String']['output']>;
  /** How far it has come. */
  readonly status: AiAnswerStatus;
  /** What the model wrote, once it is DONE. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
  /** Whether the text was cut off at a size limit. */
  readonly isTruncated: Scalars['Boolean']['output'];
  /** Why there is no text, once it has FAILED. */
  readonly failure?: Maybe<AiFailure>;
  /** When it was asked for. */
  readonly requestedAt: Scalars['DateTime']['output'];
  /** When it stopped being PENDING. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The account id of who asked. */
  readonly requesterId: Scalars['ID']['output'];
};

/** What the interviewer of an AI room says to the candidate. Its text is also sent to the chat. */
export type AiReply = AiAnswer & {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who asked. */
  readonly requester?: Maybe<Scalars['User']['output']>;
  /** What they asked, if they said anything. */
  readonly question?: Maybe<Scalars['String']['output']>;
  /** How far it has come. */
  readonly status: AiAnswerStatus;
  /** What the model wrote, once it is DONE. Show it as text. */
  readonly text?: Maybe<Scalars['String']['output']>;
  /** Whether the text was cut off at a size limit. */
  readonly isTruncated: Scalars['Boolean']['output'];
  /** Why there is no text, once it has FAILED. */
  readonly failure?: Maybe<AiFailure>;
  /** When it was asked for. */
  readonly requestedAt: Scalars['DateTime']['output'];
  /** When it stopped being PENDING. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The id of the chat message that it answers. */
  readonly messageId: Scalars['ID']['output'];
};

/** Why an answer has no text. */
export type AiFailure = {
  /** The cause. */
  readonly reason: AiFailureReason;
  /** The same, for a person. */
  readonly message: Scalars['String']['output'];
};

/** What an answer is for. */
export type AiAnswerKind =
  /** An `AiHint`. */
  | 'HINT'
  /** An `AiReview`. */
  | 'REVIEW'
  /** An `AiReply`. */
  | 'REPLY';

/** How far an answer has come. */
export type AiAnswerStatus =
  /** It is in the queue, or being written. */
  | 'PENDING'
  /** It has its text. */
  | 'DONE'
  /** It has a failure, and will not be tried again. */
  | 'FAILED';

/** The cause of a failure. */
export type AiFailureReason =
  /** The server has no model. The message names the setting. */
  | 'NOT_CONFIGURED'
  /** Who asked has used up their allowance. */
  | 'RATE_LIMITED'
  /** The endpoint could not be reached, or kept failing. */
  | 'MODEL_UNAVAILABLE'
  /** The endpoint kept asking to slow down. */
  | 'MODEL_BUSY'
  /** The operator's account at the endpoint has no credit left. */
  | 'MODEL_QUOTA_EXHAUSTED'
  /** The endpoint rejected the request, for instance for its key or the model's name. */
  | 'MODEL_REJECTED'
  /** The model or its content filter declined to answer. */
  | 'MODEL_DECLINED'
  /** The answer took too long. */
  | 'MODEL_TIMED_OUT'
  /** The answer was empty, too large, or no chat completion. */
  | 'MODEL_ANSWER_INVALID'
  /** Three times, a worker stopped or failed in the middle of it. */
  | 'INTERRUPTED';

/** A page of answers. */
export type AiAnswerConnection = {
  /** The answers on this page. */
  readonly nodes: ReadonlyArray<Maybe<AiAnswer>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<AiAnswerEdge>;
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

/** The input of `requestHint`. */
export type RequestHintInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** Where the caller is stuck: up to 1,000 characters. */
  readonly question?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `requestHint`. */
export type RequestHintPayload = {
  /** The hint, still PENDING. */
  readonly hint?: Maybe<AiHint>;
};

/** The input of `requestReview`. */
export type RequestReviewInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** What to look at most closely: up to 1,000 characters. */
  readonly question?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `requestReview`. */
export type RequestReviewPayload = {
  /** The review, still PENDING. */
  readonly review?: Maybe<AiReview>;
};

/** The record of one interview, from WARMUP to its end. It stays when its room is deleted. */
export type Session = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The id of its room, which may be gone. */
  readonly roomId: Scalars['ID']['output'];
  /** The room's last name. */
  readonly name: Scalars['String']['output'];
  /** Who interviewed. */
  readonly mode: Scalars['RoomMode']['output'];
  /** Whether it has ended, and how. */
  readonly status: SessionStatus;
  /** When the room entered WARMUP. */
  readonly startedAt: Scalars['DateTime']['output'];
  /** When it ended. Null while it runs. */
  readonly endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Its unpaused CODING time in whole seconds. Null while it runs. */
  readonly codingSeconds?: Maybe<Scalars['Int']['output']>;
  /** The problem that was chosen last. */
  readonly problem?: Maybe<SessionProblem>;
  /** Who has the candidate's seat. Leaving the room does not give it up. */
  readonly candidate?: Maybe<Scalars['User']['output']>;
  /** Who has the interviewer's seat. Null in an AI room. */
  readonly interviewer?: Maybe<Scalars['User']['output']>;
  /** The caller's last role. Null if it is not their own session. */
  readonly myRole?: Maybe<Scalars['RoomRole']['output']>;
  /** What the guards would allow the caller in this session right now, overrides aside. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** Everyone who was in the room while it ran, in the order of their arrival. */
  readonly participants: SessionParticipantConnection;
  /** What happened, oldest first. */
  readonly timeline: SessionEventConnection;
  /** The code at each phase change, run and submission, oldest first and without repeats in a row. */
  readonly snapshots: CodeSnapshotConnection;
  /** What the caller said of the other seat holder. Null if they have said nothing. */
  readonly myFeedback?: Maybe<Feedback>;
  /** Both entries. Until both are in, it is withheld from the seat holders and empty for admins. */
  readonly feedback?: Maybe<ReadonlyArray<Feedback>>;
  /** Its report. Null while it runs. */
  readonly report?: Maybe<Report>;
  /** Its room's whiteboard as a picture. It stays when the room is deleted. */
  readonly whiteboardExport?: Maybe<WhiteboardExport>;
};


/** The record of one interview, from WARMUP to its end. It stays when its room is deleted. */
export type SessionParticipantsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


/** The record of one interview, from WARMUP to its end. It stays when its room is deleted. */
export type SessionTimelineArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


/** The record of one interview, from WARMUP to its end. It stays when its room is deleted. */
export type SessionSnapshotsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

/** A problem as a session remembers it, whatever has become of it since. */
export type SessionProblem = {
  /** The problem's id. */
  readonly id: Scalars['ID']['output'];
  /** Its title when it was chosen. */
  readonly title: Scalars['String']['output'];
};

/** Someone who took part in a session. */
export type SessionParticipant = {
  /** Their account. */
  readonly user?: Maybe<Scalars['User']['output']>;
  /** Their last role. Who left, and whose seat went to another, counts as an observer. */
  readonly role: Scalars['RoomRole']['output'];
  /** Whether they were kicked, which closes the session to them. */
  readonly wasKicked: Scalars['Boolean']['output'];
};

/** One entry of a session's timeline. A field that does not apply to its kind is null. */
export type SessionEvent = {
  /** Counts from 1 in each session. */
  readonly position: Scalars['Int']['output'];
  /** What happened. */
  readonly kind: SessionEventKind;
  /** When it happened. */
  readonly occurredAt: Scalars['DateTime']['output'];
  /** The room's timer in whole seconds. For a submission, at the moment when it was sent. */
  readonly codingSeconds: Scalars['Int']['output'];
  /** Who came, went or got a role, or who asked for it. Null for a change to the room itself, and for a recording that stopped by itself. */
  readonly user?: Maybe<Scalars['User']['output']>;
  /** The phase that began. */
  readonly phase?: Maybe<Scalars['RoomStatus']['output']>;
  /** The role that the user came with, or got. */
  readonly role?: Maybe<Scalars['RoomRole']['output']>;
  /** The problem that was chosen, or that a run, submission, hint or review was for. */
  readonly problem?: Maybe<SessionProblem>;
  /** How many test cases a submission passed. */
  readonly passed?: Maybe<Scalars['Int']['output']>;
  /** How many test cases a submission was judged on. */
  readonly total?: Maybe<Scalars['Int']['output']>;
  /** The code that was run or submitted, or in the editor when a phase began or the room was deleted. */
  readonly snapshot?: Maybe<CodeSnapshot>;
};

/** The code at one moment of a session. */
export type CodeSnapshot = {
  /** Counts from 1 in each session. */
  readonly position: Scalars['Int']['output'];
  /** The whole text. */
  readonly text: Scalars['String']['output'];
  /** The language that it was written in. */
  readonly language: Language;
  /** When it was taken. */
  readonly takenAt: Scalars['DateTime']['output'];
};

/** Whether a session has ended, and how. */
export type SessionStatus =
  /** Its room is in WARMUP, CODING or WRAPUP. */
  | 'RUNNING'
  /** Its room reached FINISHED. */
  | 'FINISHED'
  /** Its room was deleted before it finished. */
  | 'INTERRUPTED';

/** What a timeline records. */
export type SessionEventKind =
  /** The room entered a phase. */
  | 'PHASE_CHANGED'
  /** The timer was stopped. */
  | 'TIMER_PAUSED'
  /** The timer ran on. */
  | 'TIMER_RESUMED'
  /** The editor was locked. */
  | 'EDITOR_LOCKED'
  /** The lock ended. */
  | 'EDITOR_UNLOCKED'
  /** Someone was there at the start, came later, or returned. */
  | 'PARTICIPANT_JOINED'
  /** Someone left. */
  | 'PARTICIPANT_LEFT'
  /** Someone was kicked. */
  | 'PARTICIPANT_KICKED'
  /** Someone got another role. */
  | 'ROLE_CHANGED'
  /** A problem was chosen, or had been by the start. */
  | 'PROBLEM_SELECTED'
  /** Code was run. */
  | 'CODE_RUN'
  /** A submission got its result, perhaps after the session's end. */
  | 'SUBMISSION_JUDGED'
  /** A model gave a hint. */
  | 'HINT_GIVEN'
  /** A model reviewed the code. */
  | 'REVIEW_GIVEN'
  /** A recording began, or had by the start. */
  | 'RECORDING_STARTED'
  /** A recording ended. */
  | 'RECORDING_STOPPED'
  /** The room was deleted before it finished. */
  | 'ROOM_DELETED';

/** A page of sessions. */
export type SessionConnection = {
  /** The sessions on this page. */
  readonly nodes: ReadonlyArray<Maybe<Session>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<SessionEdge>;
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

/** A page of participants. */
export type SessionParticipantConnection = {
  /** The participants on this page. */
  readonly nodes: ReadonlyArray<SessionParticipant>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<SessionParticipantEdge>;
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

/** A page of events. */
export type SessionEventConnection = {
  /** The events on this page. */
  readonly nodes: ReadonlyArray<SessionEvent>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<SessionEventEdge>;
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

/** A page of snapshots. */
export type CodeSnapshotConnection = {
  /** The snapshots on this page. */
  readonly nodes: ReadonlyArray<CodeSnapshot>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<CodeSnapshotEdge>;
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

/** What one seat holder said of the other. */
export type Feedback = {
  /** Who gave it. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** Whom it is about. */
  readonly recipient?: Maybe<Scalars['User']['output']>;
  /** The marks. */
  readonly ratings: FeedbackRatings;
  /** What the author added. Show it as text. */
  readonly comment?: Maybe<Scalars['String']['output']>;
  /** When it was given. */
  readonly givenAt: Scalars['DateTime']['output'];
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

/** What `giveFeedback` takes. */
export type GiveFeedbackInput = {
  /** The session's id. */
  readonly sessionId: Scalars['ID']['input'];
  /** The marks. */
  readonly ratings: FeedbackRatingsInput;
  /** Up to 4,000 characters. A blank one counts as none. */
  readonly comment?: InputMaybe<Scalars['String']['input']>;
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

/** What `giveFeedback` returns. */
export type GiveFeedbackPayload = {
  /** The caller's entry. */
  readonly feedback: Feedback;
  /** Its session. */
  readonly session?: Maybe<Session>;
};

/** How a session's candidate did. Only their own runs, submissions and hints count. */
export type Report = {
  /** The session's id. */
  readonly sessionId: Scalars['ID']['output'];
  /** The session. */
  readonly session?: Maybe<Session>;
  /** Whom it is about. Null if the seat was empty at the end. */
  readonly candidate?: Maybe<Scalars['User']['output']>;
  /** The result. */
  readonly scores: ReportScores;
  /** The problems that the candidate worked on, and the one that was chosen last. */
  readonly problems: ReadonlyArray<ProblemAttempt>;
  /** How often the candidate ran code. */
  readonly runCount: Scalars['Int']['output'];
  /** How many of their submissions were judged. */
  readonly submissionCount: Scalars['Int']['output'];
  /** How many hints they got before the end. */
  readonly hintCount: Scalars['Int']['output'];
  /** The interviewer's entry. Null until both seat holders have answered. */
  readonly feedback?: Maybe<Feedback>;
};

/** Whole numbers from 0 to 100. A part with nothing to go by is null. */
export type ReportScores = {
  /** The weighted mean of the parts that are not null. */
  readonly overall?: Maybe<Scalars['Int']['output']>;
  /** The share of test cases that the best submission passed. Weight 50. */
  readonly correctness?: Maybe<Scalars['Int']['output']>;
  /** 100 for a full solution within 15 minutes, falling evenly to 0 at 60. Weight 15. */
  readonly speed?: Maybe<Scalars['Int']['output']>;
  /** Correctness, less a fifth of it for each hint. Weight 10. */
  readonly independence?: Maybe<Scalars['Int']['output']>;
  /** The interviewer's marks, once both seat holders have answered. Weight 25. */
  readonly feedback?: Maybe<Scalars['Int']['output']>;
};

/** What a candidate did on one problem. */
export type ProblemAttempt = {
  /** The problem. */
  readonly problem: SessionProblem;
  /** How often they ran code. */
  readonly runCount: Scalars['Int']['output'];
  /** How many of their submissions were judged. */
  readonly submissionCount: Scalars['Int']['output'];
  /** How many hints they got before the end. */
  readonly hintCount: Scalars['Int']['output'];
  /** How many test cases their best submission passed. Null without one. */
  readonly passed?: Maybe<Scalars['Int']['output']>;
  /** How many test cases that submission was judged on. */
  readonly total?: Maybe<Scalars['Int']['output']>;
  /** The timer's seconds with this problem chosen, up to the first submission that passed them all. */
  readonly secondsToSolve?: Maybe<Scalars['Int']['output']>;
};

/** An exported report. */
export type ReportFile = {
  /** A name to save it under. */
  readonly filename: Scalars['String']['output'];
  /** Its media type. */
  readonly contentType: Scalars['String']['output'];
  /** Its text. Save it as UTF-8. */
  readonly content: Scalars['String']['output'];
};

/** The kinds of file that a report is exported as. */
export type ReportFormat =
  /** The whole report. */
  | 'JSON'
  /** A header and one row, for a spreadsheet. */
  | 'CSV';

/** A page of reports. */
export type ReportConnection = {
  /** The reports on this page. */
  readonly nodes: ReadonlyArray<Maybe<Report>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ReportEdge>;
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

export type Viewer = {
  /** Where the caller stands in the search for a peer. */
  readonly matchmaking?: Maybe<Matchmaking>;
  /** The periods in which the caller has ended sessions, oldest first. It covers their latest 1,000. */
  readonly statistics?: Maybe<ReadonlyArray<StatisticsPeriod>>;
  /** The problems' tags with which the caller had trouble in those sessions, the most frequent first. */
  readonly weaknesses?: Maybe<ReadonlyArray<Weakness>>;
  /** The unfinished room that the caller joined last, and is still in. */
  readonly activeRoom?: Maybe<Room>;
  /** The limits on the caller's account, and what is used of each. */
  readonly quotas: ReadonlyArray<AccountQuota>;
};


export type ViewerStatisticsArgs = {
  interval?: StatisticsInterval;
};

/** One account's search for a peer. */
export type Matchmaking = {
  /** How far it has come. */
  readonly status: MatchmakingStatus;
  /** The seat that was asked for. Null for either. */
  readonly role?: Maybe<Scalars['RoomRole']['output']>;
  /** The difficulty that was asked for. Null for any. */
  readonly difficulty?: Maybe<Scalars['Difficulty']['output']>;
  /** The language that was asked for. Null for any. */
  readonly language?: Maybe<Language>;
  /** When the search began. Null while IDLE. */
  readonly enteredAt?: Maybe<Scalars['DateTime']['output']>;
  /** Null while IDLE or SEARCHING. */
  readonly match?: Maybe<MatchmakingMatch>;
};

/** A match, as one of its two sees it. */
export type MatchmakingMatch = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The other one. */
  readonly opponent?: Maybe<Scalars['User']['output']>;
  /** Whether the other has accepted. */
  readonly hasOpponentAccepted: Scalars['Boolean']['output'];
  /** The caller's seat. */
  readonly myRole: Scalars['RoomRole']['output'];
  /** The difficulty that one or both asked for. The host chooses the problem. */
  readonly difficulty?: Maybe<Scalars['Difficulty']['output']>;
  /** The language that one or both asked for. The room starts with it. */
  readonly language?: Maybe<Language>;
  /** Until when both can accept. */
  readonly expiresAt: Scalars['DateTime']['output'];
  /** Null until both have accepted. */
  readonly room?: Maybe<Room>;
};

/** How far a search for a peer has come. */
export type MatchmakingStatus =
  /** Not searching. */
  | 'IDLE'
  /** Waiting for someone whose wishes fit. */
  | 'SEARCHING'
  /** A match waits for the caller's answer. Without one in time, they become IDLE. */
  | 'PROPOSED'
  /** The caller has accepted, and the other has not yet. */
  | 'ACCEPTED'
  /** Both have accepted. It lasts until the room ends, or the caller enters or cancels. */
  | 'MATCHED';

/** The wishes that a peer must fit. One that is left out fits everything. */
export type EnterMatchmakingInput = {
  /** INTERVIEWER or CANDIDATE. */
  readonly role?: InputMaybe<Scalars['RoomRole']['input']>;
  /** How hard the problem should be. */
  readonly difficulty?: InputMaybe<Scalars['Difficulty']['input']>;
  /** The language to write in. */
  readonly language?: InputMaybe<Language>;
};

/** The input of `acceptMatch` and `declineMatch`. */
export type AnswerMatchInput = {
  /** The match's id. Another's match is refused just like an unknown one. */
  readonly matchId: Scalars['ID']['input'];
};

/** The result of each matchmaking mutation. */
export type MatchmakingPayload = {
  /** The caller's matchmaking after it. */
  readonly matchmaking?: Maybe<Matchmaking>;
};

/** What ESLint or Ruff says about a room's code. */
export type StaticAnalysis = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who asked for it. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** The room's language at that time. */
  readonly language: Language;
  /** The version of the code that its lines and columns refer to. */
  readonly codeVersion: Scalars['Int']['output'];
  /** How far it has come. */
  readonly status: StaticAnalysisStatus;
  /** Why it has no result. Null unless it is FAILED. */
  readonly failure?: Maybe<StaticAnalysisFailure>;
  /** The first 200 findings, from the top. Empty unless it is COMPLETED. */
  readonly findings: ReadonlyArray<StaticAnalysisFinding>;
  /** How many were found in all. */
  readonly findingCount: Scalars['Int']['output'];
  /** When it was asked for. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it became COMPLETED or FAILED. */
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
};

/** One remark on a place in the code. Lines and columns count from 1, and columns in UTF-16 code units. */
export type StaticAnalysisFinding = {
  /** Where it begins. */
  readonly line: Scalars['Int']['output'];
  /** Where in that line. */
  readonly column: Scalars['Int']['output'];
  /** Where it ends. */
  readonly endLine: Scalars['Int']['output'];
  /** The column after its last character. */
  readonly endColumn: Scalars['Int']['output'];
  /** The analyser's name for the rule, such as `no-undef` or `F821`. For code that cannot be read, `syntax-error`. */
  readonly rule: Scalars['String']['output'];
  /** What is wrong. It may quote the code, so show it as text. */
  readonly message: Scalars['String']['output'];
};

/** How far an analysis has come. */
export type StaticAnalysisStatus =
  /** It waits for a worker. */
  | 'QUEUED'
  /** A worker has it. */
  | 'RUNNING'
  /** It has its findings, which may be none. */
  | 'COMPLETED'
  /** It has no result. */
  | 'FAILED';

/** Why an analysis has no result. */
export type StaticAnalysisFailure =
  /** It took longer than the server allows. */
  | 'TIME_LIMIT'
  /** It needed more memory than the server allows. */
  | 'MEMORY_LIMIT'
  /** The analyser broke down on this code, as on very deep nesting. */
  | 'ANALYSER_FAILED'
  /** Its worker failed, each time. */
  | 'WORKER_FAILED';

/** The input of `requestStaticAnalysis`. */
export type RequestStaticAnalysisInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `requestStaticAnalysis`. */
export type RequestStaticAnalysisPayload = {
  /** The analysis, still QUEUED. */
  readonly analysis?: Maybe<StaticAnalysis>;
};

/** How long a period of the statistics is. Each begins at midnight UTC. */
export type StatisticsInterval =
  /** One day. */
  | 'DAY'
  /** From Monday to Sunday. */
  | 'WEEK'
  /** A calendar month. */
  | 'MONTH';

/** The ended sessions that began in one period. */
export type StatisticsPeriod = {
  /** When the period begins. */
  readonly start: Scalars['DateTime']['output'];
  /** How many the caller took part in, in any role. */
  readonly sessionCount: Scalars['Int']['output'];
  /** In how many of them they were the candidate. The figures below are of those alone. */
  readonly reportCount: Scalars['Int']['output'];
  /** The mean of the overall scores. Null without one. */
  readonly averageScore?: Maybe<Scalars['Float']['output']>;
  /** On how many problems they passed every case. */
  readonly solvedCount: Scalars['Int']['output'];
  /** The CODING time. */
  readonly codingSeconds: Scalars['Int']['output'];
};

/** A tag of problems with which a candidate had trouble. */
export type Weakness = {
  /** The tag, as the problems have it now. */
  readonly topic: Scalars['String']['output'];
  /** How many attempts at such a problem went badly. */
  readonly occurrences: Scalars['Int']['output'];
  /** How many there were in all. */
  readonly attemptCount: Scalars['Int']['output'];
  /** The latest 20 that went badly, newest first. */
  readonly evidence: ReadonlyArray<Maybe<WeaknessEvidence>>;
};

/** An attempt at a problem that went badly. */
export type WeaknessEvidence = {
  /** The session's id. */
  readonly sessionId: Scalars['ID']['output'];
  /** When the session began. */
  readonly startedAt: Scalars['DateTime']['output'];
  /** What went badly. At least one. */
  readonly reasons: ReadonlyArray<WeaknessReason>;
  /** The attempt, as the session's report has it. */
  readonly attempt: ProblemAttempt;
};

/** What went badly in an attempt. */
export type WeaknessReason =
  /** No submission passed every case. */
  | 'UNSOLVED'
  /** It took a hint. */
  | 'HINTED'
  /** The solution took more than 30 minutes. */
  | 'SLOW';

/** Reports side by side. */
export type ReportComparison = {
  /** In the order of the ids. */
  readonly reports: ReadonlyArray<Maybe<Report>>;
  /** One for each field of `ReportScores`. */
  readonly dimensions: ReadonlyArray<ReportDimension>;
};

/** One score across reports. */
export type ReportDimension = {
  /** The score's name, such as `correctness`. */
  readonly name: Scalars['String']['output'];
  /** Its value in each report, in their order. Null where there was nothing to go by. */
  readonly values: ReadonlyArray<Maybe<Scalars['Int']['output']>>;
};

/** A whiteboard as a picture. */
export type WhiteboardExport = {
  /** An SVG document. It holds no script and no link, and each text is a `<text>` element. */
  readonly svg: Scalars['String']['output'];
};

/** The whiteboard of a running session. Only those who are in the room see it. */
export type LiveWhiteboardExport = WhiteboardExport & {
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** The drawing as it is now. */
  readonly svg: Scalars['String']['output'];
};

/** The whiteboard of a session that has ended. */
export type FinalWhiteboardExport = WhiteboardExport & {
  /** The session's id. */
  readonly sessionId: Scalars['ID']['output'];
  /** The drawing as it was at the end. */
  readonly svg: Scalars['String']['output'];
};

/** A limit on an account. */
export type AccountQuota = {
  /** What is limited. */
  readonly name: AccountQuotaName;
  /** How much of it is used. What is counted over time reads 0 while rate limits are off. */
  readonly used: Scalars['Int']['output'];
  /** Null if there is none. */
  readonly limit?: Maybe<Scalars['Int']['output']>;
  /** When the count starts again from 0. Null if it does not, or has not begun. */
  readonly resetsAt?: Maybe<Scalars['DateTime']['output']>;
};

/** What a quota limits. */
export type AccountQuotaName =
  /** Unfinished rooms that the account hosts. */
  | 'ROOMS'
  /** Its unfinished runs and submissions. */
  | 'OPEN_RUNS'
  /** Its runs and submissions in a minute. */
  | 'RUNS'
  /** Its static analyses in a minute. */
  | 'ANALYSES'
  /** Its requests to the model in an hour. */
  | 'AI_REQUESTS';

/** The input of `deleteSession`. */
export type DeleteSessionInput = {
  /** The session's id. */
  readonly sessionId: Scalars['ID']['input'];
};

/** The result of `deleteSession`. */
export type DeleteSessionPayload = {
  /** The session's id. */
  readonly sessionId: Scalars['ID']['output'];
};
