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
  /** The signed-in account. */
  readonly viewer?: Maybe<Viewer>;
  /** An account's public profile, or null if there is no such account. */
  readonly user?: Maybe<User>;
  /** Accounts that anyone may sign in to. Empty unless the server runs as a demo. */
  readonly demoAccounts: ReadonlyArray<DemoAccount>;
  /** The platform's accounts, newest first. */
  readonly users?: Maybe<UserConnection>;
  /** The platform in numbers. */
  readonly platformOverview?: Maybe<PlatformOverview>;
  /** The settings that hold on every replica. */
  readonly platformSettings?: Maybe<PlatformSettings>;
  /** The platform's audit trail, newest first. */
  readonly auditEvents?: Maybe<AuditEventConnection>;
};


export type QueryUserArgs = {
  id: Scalars['ID']['input'];
};


export type QueryUsersArgs = {
  filter?: InputMaybe<UserFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPlatformOverviewArgs = {
  since?: InputMaybe<Scalars['DateTime']['input']>;
};


export type QueryAuditEventsArgs = {
  filter?: InputMaybe<AuditEventFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  /** Creates an account with the role USER, and signs it in. A server can turn this off. */
  readonly register?: Maybe<SignInPayload>;
  /** Signs in with a password. Failed attempts are rate-limited. */
  readonly login?: Maybe<SignInPayload>;
  /** Trades a refresh token for a new pair. Using one twice revokes all that came from it. */
  readonly refreshAccessToken?: Maybe<SignInPayload>;
  /** Revokes a refresh token, and all others from the same sign-in. */
  readonly logout?: Maybe<LogoutPayload>;
  /** Changes the password, revokes all of the account's tokens, and signs it in again. */
  readonly changePassword?: Maybe<SignInPayload>;
  /** Edits the caller's own profile. */
  readonly updateProfile?: Maybe<UpdateProfilePayload>;
  /** Deletes the caller's account for good. What it wrote stays, under the name `[deleted]`. */
  readonly deleteAccount?: Maybe<DeleteAccountPayload>;
  /** Mails a link that sets a new password. The answer is the same whether or not the address is known. */
  readonly requestPasswordReset?: Maybe<RequestPasswordResetPayload>;
  /** Sets a new password with the token of such a link, and revokes all of the account's tokens. */
  readonly resetPassword?: Maybe<ResetPasswordPayload>;
  /** Changes a platform role: never the caller's own, nor that of an account above them. */
  readonly changeUserRole?: Maybe<ChangeUserRolePayload>;
  /** Shuts an account out at once: never the caller's own, nor one of a higher role. */
  readonly banUser?: Maybe<BanUserPayload>;
  /** Lets a banned account sign in again. Its old tokens, seats and rooms do not come back. */
  readonly unbanUser?: Maybe<UnbanUserPayload>;
  /** Changes the platform's settings. What is left out stays as it is. */
  readonly updatePlatformSettings?: Maybe<UpdatePlatformSettingsPayload>;
  /** Gives a URL that takes the caller's new picture, in one `PUT` with no other credentials. */
  readonly createAvatarUpload?: Maybe<CreateAvatarUploadPayload>;
  /** Deletes the caller's picture. */
  readonly removeAvatar?: Maybe<RemoveAvatarPayload>;
};


export type MutationRegisterArgs = {
  input: RegisterInput;
};


export type MutationLoginArgs = {
  input: LoginInput;
};


export type MutationRefreshAccessTokenArgs = {
  input: RefreshAccessTokenInput;
};


export type MutationLogoutArgs = {
  input: LogoutInput;
};


export type MutationChangePasswordArgs = {
  input: ChangePasswordInput;
};


export type MutationUpdateProfileArgs = {
  input: UpdateProfileInput;
};


export type MutationDeleteAccountArgs = {
  input: DeleteAccountInput;
};


export type MutationRequestPasswordResetArgs = {
  input: RequestPasswordResetInput;
};


export type MutationResetPasswordArgs = {
  input: ResetPasswordInput;
};


export type MutationChangeUserRoleArgs = {
  input: ChangeUserRoleInput;
};


export type MutationBanUserArgs = {
  input: BanUserInput;
};


export type MutationUnbanUserArgs = {
  input: UnbanUserInput;
};


export type MutationUpdatePlatformSettingsArgs = {
  input: UpdatePlatformSettingsInput;
};


export type MutationCreateAvatarUploadArgs = {
  input: CreateAvatarUploadInput;
};

/** An account's role on the platform. It gives nothing inside a room. */
export type PlatformRole =
  /** What registration gives. */
  | 'USER'
  /** Manages accounts, problems and any room. */
  | 'ADMIN'
  /** All that ADMIN holds. Only the command line gives it. */
  | 'SUPERADMIN';

/** An account, as others see it. */
export type User = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its unique name. */
  readonly username: Scalars['String']['output'];
  /** The name to show, if its owner has chosen one. */
  readonly displayName?: Maybe<Scalars['String']['output']>;
  /** What its owner says about themselves. */
  readonly bio?: Maybe<Scalars['String']['output']>;
  /** When it was registered. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Whether its owner has deleted it. Its profile is then empty, and its name is `[deleted]`. */
  readonly isDeleted: Scalars['Boolean']['output'];
  /** Its email address. */
  readonly email?: Maybe<Scalars['String']['output']>;
  /** Its platform role. */
  readonly role?: Maybe<PlatformRole>;
  /** Whether it can be used. */
  readonly status?: Maybe<AccountStatus>;
  /** Why it is banned, if a reason was given. */
  readonly banReason?: Maybe<Scalars['String']['output']>;
  /** Where its picture is. Whoever has this URL can fetch it, until the picture is replaced or deleted. */
  readonly avatarUrl?: Maybe<Scalars['String']['output']>;
};

/** The caller's own account. */
export type Viewer = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its unique name. */
  readonly username: Scalars['String']['output'];
  /** Its email address. An account from an outside identity provider may have none. */
  readonly email?: Maybe<Scalars['String']['output']>;
  /** The name to show, if one was chosen. */
  readonly displayName?: Maybe<Scalars['String']['output']>;
  /** The text on its profile. */
  readonly bio?: Maybe<Scalars['String']['output']>;
  /** Its platform role, for display. Decide by `capabilities`. */
  readonly role: PlatformRole;
  /** The platform capabilities that it holds right now. */
  readonly capabilities: ReadonlyArray<Scalars['String']['output']>;
  /** When it was registered. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** Where its picture is. */
  readonly avatarUrl?: Maybe<Scalars['String']['output']>;
};

/** The account that has just proved itself. */
export type SignedInUser = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its unique name. */
  readonly username: Scalars['String']['output'];
  /** Its email address. An account from an outside identity provider may have none. */
  readonly email?: Maybe<Scalars['String']['output']>;
  /** The name to show, if one was chosen. */
  readonly displayName?: Maybe<Scalars['String']['output']>;
  /** The platform capabilities that it holds. */
  readonly capabilities: ReadonlyArray<Scalars['String']['output']>;
};

/** An account of the demo. */
export type DemoAccount = {
  /** What to give `login` as the identifier. */
  readonly username: Scalars['String']['output'];
  /** Its password. */
  readonly password: Scalars['String']['output'];
  /** Its part in the demo. */
  readonly description: Scalars['String']['output'];
};

/** A new account. */
export type RegisterInput = {
  /** An address that no other account has. */
  readonly email: Scalars['String']['input'];
  /** Up to 64 letters, digits, dots, dashes and underscores. Unique, whatever the letter case. */
  readonly username: Scalars['String']['input'];
  /** 8 to 256 characters. */
  readonly password: Scalars['String']['input'];
};

/** An account's credentials. */
export type LoginInput = {
  /** Its email address or username, in any letter case. */
  readonly identifier: Scalars['String']['input'];
  /** Its password. */
  readonly password: Scalars['String']['input'];
};

/** The token to trade. */
export type RefreshAccessTokenInput = {
  /** The latest refresh token of a sign-in. */
  readonly refreshToken: Scalars['String']['input'];
};

/** The sign-in to end. */
export type LogoutInput = {
  /** Any refresh token of that sign-in. */
  readonly refreshToken: Scalars['String']['input'];
};

/** The old password and the new one. */
export type ChangePasswordInput = {
  /** The password until now. */
  readonly currentPassword: Scalars['String']['input'];
  /** 8 to 256 characters. */
  readonly newPassword: Scalars['String']['input'];
};

/** Changes to a profile. What is left out stays as it is. */
export type UpdateProfileInput = {
  /** A new unique name. */
  readonly username?: InputMaybe<Scalars['String']['input']>;
  /** Up to 100 characters. Null removes it. */
  readonly displayName?: InputMaybe<Scalars['String']['input']>;
  /** Up to 1,000 characters. Null removes it. */
  readonly bio?: InputMaybe<Scalars['String']['input']>;
};

/** The proof that the caller owns the account. */
export type DeleteAccountInput = {
  /** Its password. An account from an outside identity provider has none. */
  readonly password?: InputMaybe<Scalars['String']['input']>;
};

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

/** The result of `logout`. */
export type LogoutPayload = {
  /** True once the token no longer works, which includes one that never did. */
  readonly success: Scalars['Boolean']['output'];
};

/** The result of `updateProfile`. */
export type UpdateProfilePayload = {
  /** The account after the change. */
  readonly viewer?: Maybe<Viewer>;
};

/** The result of `deleteAccount`. */
export type DeleteAccountPayload = {
  /** The account's id. */
  readonly userId: Scalars['ID']['output'];
};

/** Whose password is forgotten. */
export type RequestPasswordResetInput = {
  /** The account's email address, in any letter case. */
  readonly email: Scalars['String']['input'];
};

/** A link's token, and the password to set. */
export type ResetPasswordInput = {
  /** What follows `token=` in the link. It works once. */
  readonly token: Scalars['String']['input'];
  /** 8 to 256 characters. */
  readonly newPassword: Scalars['String']['input'];
};

/** The result of `requestPasswordReset`. */
export type RequestPasswordResetPayload = {
  /** True once the request is queued. It does not say that a mail will be sent. */
  readonly success: Scalars['Boolean']['output'];
};

/** The result of `resetPassword`. */
export type ResetPasswordPayload = {
  /** True once the new password works in `login`. */
  readonly success: Scalars['Boolean']['output'];
};

/** Whether an account can be used. */
export type AccountStatus =
  /** It can sign in. */
  | 'ACTIVE'
  /** It is shut out until someone lifts the ban. */
  | 'BANNED'
  /** Its owner has deleted it. */
  | 'DELETED';

/** The platform roles that the API can give. */
export type AssignablePlatformRole =
  /** What registration gives. */
  | 'USER'
  /** Manages accounts, problems and any room. */
  | 'ADMIN';

/** Narrows a list of accounts. All that is given must hold. Text is literal, in any letter case. */
export type UserFilter = {
  /** Part of the username or display name. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
  /** Part of the email address. */
  readonly email?: InputMaybe<Scalars['String']['input']>;
  /** The platform role. */
  readonly role?: InputMaybe<PlatformRole>;
  /** The status. Left out, any but DELETED. */
  readonly status?: InputMaybe<AccountStatus>;
};

/** The platform in numbers. */
export type PlatformOverview = {
  /** From when the recent numbers count. */
  readonly since: Scalars['DateTime']['output'];
  /** The accounts. */
  readonly accounts: AccountTotals;
  /** The recent events of the audit trail. */
  readonly verdicts: VerdictTotals;
};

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

/** The settings that hold on every replica. */
export type PlatformSettings = {
  /** Whether `register` is refused, by this setting or by the server's usher.yml. */
  readonly isRegistrationClosed: Scalars['Boolean']['output'];
  /** How many unfinished rooms one account may host. Null for any number. */
  readonly roomQuota?: Maybe<Scalars['Int']['output']>;
};

/** A page of accounts. */
export type UserConnection = {
  /** The accounts on this page. */
  readonly nodes: ReadonlyArray<Maybe<User>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<UserEdge>;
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

/** The input of `changeUserRole`. */
export type ChangeUserRoleInput = {
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
  /** Its new role. */
  readonly role: AssignablePlatformRole;
};

/** The result of `changeUserRole`. */
export type ChangeUserRolePayload = {
  /** The account after the change. */
  readonly user?: Maybe<User>;
};

/** The input of `banUser`. */
export type BanUserInput = {
  /** The account's id. */
  readonly userId: Scalars['ID']['input'];
  /** A note of up to 1,000 characters for other admins. The account is not told. */
  readonly reason?: InputMaybe<Scalars['String']['input']>;
};

/** The result of `banUser`. */
export type BanUserPayload = {
  /** The account after the change. */
  readonly user?: Maybe<User>;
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

/** One write or read on record. The field that lists it decides who may see it. */
export type AuditEvent = {
  /** Its sequence number. */
  readonly id: Scalars['ID']['output'];
  /** `<subject>.<operation>.<phase>`, such as `room.kickParticipant.approved`. */
  readonly type: Scalars['String']['output'];
  /** How it ended. Null for an event that decides nothing. */
  readonly verdict?: Maybe<AuditVerdict>;
  /** The code of the error that refused it, such as `FORBIDDEN`. */
  readonly code?: Maybe<Scalars['String']['output']>;
  /** The reason of that error, such as `NOT_A_MEMBER`. */
  readonly reason?: Maybe<Scalars['String']['output']>;
  /** The caller's id. Null for someone unknown, and for the command line. */
  readonly userId?: Maybe<Scalars['ID']['output']>;
  /** The caller's account. */
  readonly user?: Maybe<User>;
  /** The id of what it concerns, such as a room or an account. */
  readonly subjectId?: Maybe<Scalars['ID']['output']>;
  /** Where it was decided, such as `platform` or `room`. */
  readonly scope: Scalars['String']['output'];
  /** The id of that room, tenant or workspace. */
  readonly scopeId?: Maybe<Scalars['ID']['output']>;
  /** The decisions on its root fields, and its denials: up to 50 of each. */
  readonly decisions: ReadonlyArray<AuditDecision>;
  /** All that is stored about it. */
  readonly data: Scalars['JSON']['output'];
  /** When its outcome was known. */
  readonly timestamp: Scalars['DateTime']['output'];
};

/** What one guard decided. */
export type AuditDecision = {
  /** The field that was asked for, such as `Mutation.editCode`. */
  readonly field?: Maybe<Scalars['String']['output']>;
  /** Where the guard stands, such as `Room` or `Room.code`. */
  readonly guard?: Maybe<Scalars['String']['output']>;
  /** Whether it passed. */
  readonly isAllowed: Scalars['Boolean']['output'];
  /** A denial's code, such as `FORBIDDEN`. */
  readonly code?: Maybe<Scalars['String']['output']>;
  /** Why it passed or failed, such as `ROLE` or `EDITOR_LOCKED`. */
  readonly reason: Scalars['String']['output'];
  /** The guard's scope. */
  readonly scope?: Maybe<Scalars['String']['output']>;
  /** The capability that it asked for. In a denial, the one that was missing. */
  readonly capability?: Maybe<Scalars['String']['output']>;
  /** The id that it was decided for, such as a room's. */
  readonly subjectId?: Maybe<Scalars['ID']['output']>;
};

/** How a write or a read ended. */
export type AuditVerdict =
  /** It was allowed. */
  | 'APPROVED'
  /** It was refused, in whole or in part. */
  | 'REJECTED'
  /** It was allowed, but could not be done. */
  | 'FAILED';

/** Narrows a list of audit events. All that is given must hold. */
export type AuditEventFilter = {
  /** The caller's id. */
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
  /** The id of what they concern. */
  readonly subjectId?: InputMaybe<Scalars['ID']['input']>;
  /** Such as `platform` or `room`. */
  readonly scope?: InputMaybe<Scalars['String']['input']>;
  /** The id of a room, tenant or workspace. */
  readonly scopeId?: InputMaybe<Scalars['ID']['input']>;
  /** How they ended. */
  readonly verdict?: InputMaybe<AuditVerdict>;
  /** The whole type, such as `user.banUser.approved`. */
  readonly type?: InputMaybe<Scalars['String']['input']>;
  /** At this time or later. */
  readonly since?: InputMaybe<Scalars['DateTime']['input']>;
  /** Before this time. */
  readonly until?: InputMaybe<Scalars['DateTime']['input']>;
};

/** How many events had each verdict. */
export type VerdictTotals = {
  /** Those that were allowed. */
  readonly approved: Scalars['Int']['output'];
  /** Those that were refused. */
  readonly rejected: Scalars['Int']['output'];
  /** Those that could not be done. */
  readonly failed: Scalars['Int']['output'];
};

/** A page of audit events. */
export type AuditEventConnection = {
  /** The audit events on this page. */
  readonly nodes: ReadonlyArray<AuditEvent>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<AuditEventEdge>;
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

/** The input of `createAvatarUpload`. */
export type CreateAvatarUploadInput = {
  /** `image/png`, `image/jpeg` or `image/webp`. What is uploaded is judged by its content all the same. */
  readonly contentType: Scalars['String']['input'];
};

/** The result of `createAvatarUpload`. */
export type CreateAvatarUploadPayload = {
  /** Send the file's bytes here. A refused file does not use it up. */
  readonly uploadUrl: Scalars['String']['output'];
  /** When the URL ends. */
  readonly expiresAt: Scalars['DateTime']['output'];
  /** The most that the file may take. */
  readonly maxBytes: Scalars['Int']['output'];
};

/** The result of `removeAvatar`. */
export type RemoveAvatarPayload = {
  /** The account after the change. */
  readonly viewer?: Maybe<Viewer>;
};
