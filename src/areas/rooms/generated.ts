import type * as accountsArea from '../accounts/generated';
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
  /** One room. An unknown id is refused just like a foreign one. */
  readonly room?: Maybe<Room>;
  /** The rooms that the caller takes part in or hosts, newest first. */
  readonly rooms?: Maybe<RoomConnection>;
  /** What an invite code leads to. Wrong codes are rate-limited. */
  readonly roomPreview?: Maybe<RoomPreview>;
  /** Every room on the platform, newest first. */
  readonly allRooms?: Maybe<RoomSummaryConnection>;
};


export type QueryRoomArgs = {
  id: Scalars['ID']['input'];
};


export type QueryRoomsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryRoomPreviewArgs = {
  inviteCode: Scalars['String']['input'];
};


export type QueryAllRoomsArgs = {
  filter?: InputMaybe<RoomFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  /** Creates a room. The caller hosts it, and takes its first seat. */
  readonly createRoom?: Maybe<CreateRoomPayload>;
  /** Joins a room by its invite code. Joining twice changes nothing. */
  readonly joinRoom?: Maybe<JoinRoomPayload>;
  /** Gives up the caller's role. They may join again. A host stays host. */
  readonly leaveRoom?: Maybe<LeaveRoomPayload>;
  /** Deletes a room, with its code and chat. */
  readonly deleteRoom?: Maybe<DeleteRoomPayload>;
  /** Changes a room's settings. What is left out stays as it is. */
  readonly updateRoomSettings?: Maybe<UpdateRoomSettingsPayload>;
  /** Replaces the invite code. The old one stops working. */
  readonly rotateInviteCode?: Maybe<RotateInviteCodePayload>;
  /** Makes an active participant the host. No role changes. */
  readonly transferRoomOwnership?: Maybe<TransferRoomOwnershipPayload>;
  /** Removes a participant for good, also one who has left. The host cannot be kicked. */
  readonly kickParticipant?: Maybe<KickParticipantPayload>;
  /** Gives an active participant another role. */
  readonly assignParticipantRole?: Maybe<AssignParticipantRolePayload>;
  /** Withholds `media:audio` from a participant, also after they leave and return. */
  readonly muteParticipant?: Maybe<MuteParticipantPayload>;
  /** Ends a mute. */
  readonly unmuteParticipant?: Maybe<UnmuteParticipantPayload>;
  /** Moves one phase forward, or straight to FINISHED. WARMUP needs every seat filled. */
  readonly changeRoomPhase?: Maybe<ChangeRoomPhasePayload>;
  /** Withholds `code:run` and `code:submit` from all, and `code:edit` from the candidate. */
  readonly lockEditor?: Maybe<LockEditorPayload>;
  /** Ends the lock. */
  readonly unlockEditor?: Maybe<UnlockEditorPayload>;
  /** Stops the timer during CODING. */
  readonly pauseTimer?: Maybe<PauseTimerPayload>;
  /** Lets the timer run on during CODING. */
  readonly resumeTimer?: Maybe<ResumeTimerPayload>;
  /** Replaces the text in a room's editor. */
  readonly editCode?: Maybe<EditCodePayload>;
  /** Writes to a room's chat. */
  readonly sendChatMessage?: Maybe<SendChatMessagePayload>;
  /** Joins a room as an observer, without its invite code. All other rules of joining hold. */
  readonly joinAnyRoom?: Maybe<JoinAnyRoomPayload>;
  /** Finishes any room. A finished one stays as it is. */
  readonly forceCloseRoom?: Maybe<ForceCloseRoomPayload>;
  /** Gives a ticket for editing a room's code together, with a `y-websocket` client. */
  readonly createCollabTicket?: Maybe<CreateCollabTicketPayload>;
};


export type MutationCreateRoomArgs = {
  input: CreateRoomInput;
};


export type MutationJoinRoomArgs = {
  input: JoinRoomInput;
};


export type MutationLeaveRoomArgs = {
  input: LeaveRoomInput;
};


export type MutationDeleteRoomArgs = {
  input: DeleteRoomInput;
};


export type MutationUpdateRoomSettingsArgs = {
  input: UpdateRoomSettingsInput;
};


export type MutationRotateInviteCodeArgs = {
  input: RotateInviteCodeInput;
};


export type MutationTransferRoomOwnershipArgs = {
  input: TransferRoomOwnershipInput;
};


export type MutationKickParticipantArgs = {
  input: KickParticipantInput;
};


export type MutationAssignParticipantRoleArgs = {
  input: AssignParticipantRoleInput;
};


export type MutationMuteParticipantArgs = {
  input: MuteParticipantInput;
};


export type MutationUnmuteParticipantArgs = {
  input: UnmuteParticipantInput;
};


export type MutationChangeRoomPhaseArgs = {
  input: ChangeRoomPhaseInput;
};


export type MutationLockEditorArgs = {
  input: LockEditorInput;
};


export type MutationUnlockEditorArgs = {
  input: UnlockEditorInput;
};


export type MutationPauseTimerArgs = {
  input: PauseTimerInput;
};


export type MutationResumeTimerArgs = {
  input: ResumeTimerInput;
};


export type MutationEditCodeArgs = {
  input: EditCodeInput;
};


export type MutationSendChatMessageArgs = {
  input: SendChatMessageInput;
};


export type MutationJoinAnyRoomArgs = {
  input: JoinAnyRoomInput;
};


export type MutationForceCloseRoomArgs = {
  input: ForceCloseRoomInput;
};


export type MutationCreateCollabTicketArgs = {
  input: CreateCollabTicketInput;
};

export type Subscription = {
  /** The room, each time that it or its participants change. Quick changes may arrive as one. */
  readonly roomChanged?: Maybe<Room>;
  /** The code, each time that it is edited. Quick edits may arrive as the latest alone. */
  readonly codeChanged?: Maybe<Code>;
  /** Each new chat message, in order. */
  readonly chatMessageSent?: Maybe<ChatMessage>;
};


export type SubscriptionRoomChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionCodeChangedArgs = {
  roomId: Scalars['ID']['input'];
};


export type SubscriptionChatMessageSentArgs = {
  roomId: Scalars['ID']['input'];
};

/** A place for one interview. */
export type Room = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** Who interviews. */
  readonly mode: RoomMode;
  /** Its phase. */
  readonly status: RoomStatus;
  /** Its owner, who need not be taking part. */
  readonly host?: Maybe<Scalars['User']['output']>;
  /** The caller's role. Null for a host who has left. */
  readonly myRole?: Maybe<RoomRole>;
  /** What the guards would allow the caller right now, with lock, mute and finish applied. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** What others need to join. */
  readonly inviteCode?: Maybe<Scalars['String']['output']>;
  /** How many may take part at once. Null for any number. */
  readonly maxParticipants?: Maybe<Scalars['Int']['output']>;
  /** Who is taking part, in the order in which they first joined. */
  readonly participants: ParticipantConnection;
  /** Whether the editor is locked. */
  readonly isEditorLocked: Scalars['Boolean']['output'];
  /** The time spent on CODING. */
  readonly timer: RoomTimer;
  /** What is in the editor. */
  readonly code?: Maybe<Code>;
  /** The chat, oldest first. */
  readonly messages?: Maybe<ChatMessageConnection>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
};


/** A place for one interview. */
export type RoomParticipantsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


/** A place for one interview. */
export type RoomMessagesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  newestFirst?: InputMaybe<Scalars['Boolean']['input']>;
};

/** Someone who is taking part in a room. */
export type Participant = {
  /** Their account. */
  readonly user?: Maybe<Scalars['User']['output']>;
  /** Their role. */
  readonly role: RoomRole;
  /** Whether they are muted. */
  readonly isMuted: Scalars['Boolean']['output'];
  /** When they first joined. */
  readonly joinedAt: Scalars['DateTime']['output'];
};

/** Counts a room's unpaused CODING time. */
export type RoomTimer = {
  /** Whole seconds so far. */
  readonly elapsedSeconds: Scalars['Int']['output'];
  /** Whether it is counting. */
  readonly isRunning: Scalars['Boolean']['output'];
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

/** One message in a room's chat. */
export type ChatMessage = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The room's id. */
  readonly roomId: Scalars['ID']['output'];
  /** Who sent it. Null for the interviewer of an AI room. */
  readonly author?: Maybe<Scalars['User']['output']>;
  /** What it says. Show it as text. */
  readonly text: Scalars['String']['output'];
  /** When it was sent. */
  readonly sentAt: Scalars['DateTime']['output'];
};

/** What someone with the invite code may know before joining. */
export type RoomPreview = {
  /** The room's name. */
  readonly name: Scalars['String']['output'];
  /** Who interviews. */
  readonly mode: RoomMode;
  /** Its phase. */
  readonly status: RoomStatus;
  /** Its owner. */
  readonly host?: Maybe<Scalars['User']['output']>;
  /** How many are taking part. */
  readonly participantCount: Scalars['Int']['output'];
  /** The seats that nobody holds. */
  readonly freeSeats: ReadonlyArray<RoomRole>;
};

/** Who interviews in a room. */
export type RoomMode =
  /** A person: there is an interviewer seat and a candidate seat. */
  | 'PEER'
  /** A model: there is only a candidate seat. */
  | 'AI';

/** A room's phases, in their order. */
export type RoomStatus =
  /** People join and choose seats. */
  | 'WAITING'
  /** The interview has begun. Newcomers observe. */
  | 'WARMUP'
  /** The timer runs. */
  | 'CODING'
  /** Time for questions and feedback. */
  | 'WRAPUP'
  /** The room can only be read. */
  | 'FINISHED';

/** A participant's role. Hosting is no role. */
export type RoomRole =
  /** Leads the interview. One seat. */
  | 'INTERVIEWER'
  /** Is interviewed. One seat. */
  | 'CANDIDATE'
  /** Watches and chats. */
  | 'OBSERVER';

/** A page of rooms. */
export type RoomConnection = {
  /** The rooms on this page. */
  readonly nodes: ReadonlyArray<Maybe<Room>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RoomEdge>;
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

/** A page of participants. */
export type ParticipantConnection = {
  /** The participants on this page. */
  readonly nodes: ReadonlyArray<Participant>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ParticipantEdge>;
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

/** A page of chat messages. */
export type ChatMessageConnection = {
  /** The chat messages on this page. */
  readonly nodes: ReadonlyArray<Maybe<ChatMessage>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ChatMessageEdge>;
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

/** The input of `createRoom`. */
export type CreateRoomInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** Who interviews. */
  readonly mode: RoomMode;
  /** How many may take part at once, the host included. Left out, any number. */
  readonly maxParticipants?: InputMaybe<Scalars['Int']['input']>;
};

/** The result of `createRoom`. */
export type CreateRoomPayload = {
  /** The new room. */
  readonly room?: Maybe<Room>;
};

/** The input of `joinRoom`. */
export type JoinRoomInput = {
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

/** The input of `updateRoomSettings`. */
export type UpdateRoomSettingsInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** Up to 100 characters. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** How many may take part at once, the host included. Null removes the limit. */
  readonly maxParticipants?: InputMaybe<Scalars['Int']['input']>;
};

/** The result of `updateRoomSettings`. */
export type UpdateRoomSettingsPayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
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

/** The input of `assignParticipantRole`. */
export type AssignParticipantRoleInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The participant's account id. */
  readonly userId: Scalars['ID']['input'];
  /** The new role. */
  readonly role: RoomRole;
  /** If the seat is taken, whether its holder gets this participant's old role. */
  readonly swap?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The result of `assignParticipantRole`. */
export type AssignParticipantRolePayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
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

/** The input of `changeRoomPhase`. */
export type ChangeRoomPhaseInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The phase to enter. */
  readonly phase: RoomStatus;
};

/** The result of `changeRoomPhase`. */
export type ChangeRoomPhasePayload = {
  /** The room after the change. */
  readonly room?: Maybe<Room>;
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

/** The input of `editCode`. */
export type EditCodeInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** The whole new text: by default up to 256 KB. */
  readonly text: Scalars['String']['input'];
  /** The version that this edit started from. If the code has moved on, it is a CONFLICT. */
  readonly expectedVersion?: InputMaybe<Scalars['Int']['input']>;
};

/** The result of `editCode`. */
export type EditCodePayload = {
  /** The code after the edit. */
  readonly code?: Maybe<Code>;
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

export type PlatformOverview = {
  /** The rooms. */
  readonly rooms: RoomTotals;
};

/** A room from outside: without its code, its chat or its invite code. */
export type RoomSummary = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** Who interviews. */
  readonly mode: RoomMode;
  /** Its phase. */
  readonly status: RoomStatus;
  /** Its owner. */
  readonly host?: Maybe<Scalars['User']['output']>;
  /** How many are taking part. */
  readonly participantCount: Scalars['Int']['output'];
  /** How many may take part at once. Null for any number. */
  readonly maxParticipants?: Maybe<Scalars['Int']['output']>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
};

/** How many rooms there are. */
export type RoomTotals = {
  /** Those that are WAITING. */
  readonly waiting: Scalars['Int']['output'];
  /** Those from WARMUP to WRAPUP. */
  readonly underWay: Scalars['Int']['output'];
  /** Those that are FINISHED. */
  readonly finished: Scalars['Int']['output'];
  /** Those in any phase that were created recently. */
  readonly recent: Scalars['Int']['output'];
  /** The active participants of the unfinished ones. */
  readonly participants: Scalars['Int']['output'];
};

/** Narrows a list of rooms. All that is given must hold. */
export type RoomFilter = {
  /** Part of the name. It is literal, in any letter case. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** The phase. */
  readonly status?: InputMaybe<RoomStatus>;
  /** Who interviews. */
  readonly mode?: InputMaybe<RoomMode>;
  /** The host's account id. */
  readonly hostId?: InputMaybe<Scalars['ID']['input']>;
};

/** A page of room summaries. */
export type RoomSummaryConnection = {
  /** The room summaries on this page. */
  readonly nodes: ReadonlyArray<Maybe<RoomSummary>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RoomSummaryEdge>;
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

/** The input of `joinAnyRoom`. */
export type JoinAnyRoomInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
  /** Whether the caller agrees to be recorded. A room that is being recorded needs it. */
  readonly consentToRecording?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The result of `joinAnyRoom`. */
export type JoinAnyRoomPayload = {
  /** The room that was joined. */
  readonly room?: Maybe<Room>;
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

/** The input of `createCollabTicket`. */
export type CreateCollabTicketInput = {
  /** The room's id. */
  readonly roomId: Scalars['ID']['input'];
};

/** The result of `createCollabTicket`. */
export type CreateCollabTicketPayload = {
  /** Opens `/collab/<roomId>?ticket=…` as the caller, also to reconnect. It holds no permission itself. */
  readonly ticket: Scalars['String']['output'];
  /** When it ends, together with the caller's access token. Its sockets close then. */
  readonly expiresAt: Scalars['DateTime']['output'];
};
