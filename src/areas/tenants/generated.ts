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
  AuditEventFilter: { input: accountsArea.AuditEventFilter; output: accountsArea.AuditEventFilter; }
  AuditEventConnection: { input: accountsArea.AuditEventConnection; output: accountsArea.AuditEventConnection; }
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
  /** The tenant that the caller acts in: their own, or the one that a SUPERADMIN names in `x-tenant-id`. */
  readonly tenant?: Maybe<Tenant>;
  /** The tenant's members, deactivated ones included, newest first. */
  readonly tenantMembers?: Maybe<TenantMemberConnection>;
  /** The invitations that are waiting to be accepted, newest first. */
  readonly tenantInvitations?: Maybe<TenantInvitationConnection>;
  /** What the tenant's members and keys did or were refused, newest first. */
  readonly tenantAuditEvents?: Maybe<Scalars['AuditEventConnection']['output']>;
  /** The tenant's API keys, expired and revoked ones included, newest first. */
  readonly apiKeys?: Maybe<ApiKeyConnection>;
  /** Whether a key works in the caller's tenant. One of another tenant is as invalid as an unknown one. */
  readonly verifyApiKey?: Maybe<ApiKeyVerification>;
  /** One entity type. */
  readonly entityType?: Maybe<EntityType>;
  /** The entity types of the caller's tenant, oldest first. */
  readonly entityTypes?: Maybe<EntityTypeConnection>;
  /** One record. */
  readonly record?: Maybe<RecordObject>;
  /** The records of one entity type. */
  readonly records?: Maybe<RecordConnection>;
  /** One dashboard of the caller's tenant, or one that is shared with all tenants. */
  readonly dashboard?: Maybe<Dashboard>;
  /** The dashboards of the caller's tenant that the caller may see, newest first. */
  readonly dashboards?: Maybe<DashboardConnection>;
  /** One rule. */
  readonly rule?: Maybe<Rule>;
  /** The rules of the caller's tenant, newest first. */
  readonly rules?: Maybe<RuleConnection>;
  /** One webhook. */
  readonly webhook?: Maybe<Webhook>;
  /** The webhooks of the caller's tenant, newest first. */
  readonly webhooks?: Maybe<WebhookConnection>;
  /** One entry of the delivery log. */
  readonly webhookDelivery?: Maybe<WebhookDelivery>;
  /** The delivery log of the caller's tenant, newest first. */
  readonly webhookDeliveries?: Maybe<WebhookDeliveryConnection>;
};


export type QueryTenantMembersArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryTenantInvitationsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryTenantAuditEventsArgs = {
  filter?: InputMaybe<Scalars['AuditEventFilter']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryApiKeysArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryVerifyApiKeyArgs = {
  secret?: InputMaybe<Scalars['String']['input']>;
};


export type QueryEntityTypeArgs = {
  id: Scalars['ID']['input'];
};


export type QueryEntityTypesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryRecordArgs = {
  id: Scalars['ID']['input'];
};


export type QueryRecordsArgs = {
  entityTypeId: Scalars['ID']['input'];
  filter?: InputMaybe<RecordFilterInput>;
  orderBy?: InputMaybe<RecordOrderInput>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryDashboardArgs = {
  id: Scalars['ID']['input'];
};


export type QueryDashboardsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  fromOtherTenants?: Scalars['Boolean']['input'];
};


export type QueryRuleArgs = {
  id: Scalars['ID']['input'];
};


export type QueryRulesArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryWebhookArgs = {
  id: Scalars['ID']['input'];
};


export type QueryWebhooksArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};


export type QueryWebhookDeliveryArgs = {
  id: Scalars['ID']['input'];
};


export type QueryWebhookDeliveriesArgs = {
  webhookId?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<DeliveryStatus>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  /** Creates a tenant, with the caller as its ADMIN. An account belongs to at most one. */
  readonly createTenant?: Maybe<CreateTenantPayload>;
  /** Invites an email address for 7 days. It replaces an earlier invitation to that address. */
  readonly inviteTenantMember?: Maybe<InviteTenantMemberPayload>;
  /** Withdraws an invitation. */
  readonly revokeTenantInvitation?: Maybe<RevokeTenantInvitationPayload>;
  /** Joins a tenant, with an invitation to the caller's email address. It works once. */
  readonly acceptTenantInvitation?: Maybe<AcceptTenantInvitationPayload>;
  /** Gives a member another role, from their next request on. The last ADMIN keeps theirs. */
  readonly changeTenantRole?: Maybe<ChangeTenantRolePayload>;
  /** Withholds every capability from a member, who keeps their place and role. */
  readonly deactivateTenantMember?: Maybe<DeactivateTenantMemberPayload>;
  /** Ends a deactivation. */
  readonly reactivateTenantMember?: Maybe<ReactivateTenantMemberPayload>;
  /** Removes a member. What they made stays with the tenant. */
  readonly removeTenantMember?: Maybe<RemoveTenantMemberPayload>;
  /** Gives up the caller's membership, also a deactivated one. The last ADMIN cannot leave. */
  readonly leaveTenant?: Maybe<LeaveTenantPayload>;
  /** Creates a key, which acts in the tenant as INTEGRATION. */
  readonly createApiKey?: Maybe<CreateApiKeyPayload>;
  /** Revokes a key, and creates one of the same name in its place. */
  readonly rotateApiKey?: Maybe<RotateApiKeyPayload>;
  /** Stops a key for good, from its next request on. */
  readonly revokeApiKey?: Maybe<RevokeApiKeyPayload>;
  /** Adds an entity type to the caller's tenant. */
  readonly createEntityType?: Maybe<CreateEntityTypePayload>;
  /** Changes an entity type. No stored value is lost or rewritten, whatever the change. */
  readonly updateEntityType?: Maybe<UpdateEntityTypePayload>;
  /** Deletes an entity type that has no records, and with it the widgets that show it. */
  readonly deleteEntityType?: Maybe<DeleteEntityTypePayload>;
  /** Adds a record. */
  readonly createRecord?: Maybe<CreateRecordPayload>;
  /** Changes some of a record's values. */
  readonly updateRecord?: Maybe<UpdateRecordPayload>;
  /** Deletes a record. */
  readonly deleteRecord?: Maybe<DeleteRecordPayload>;
  /** Adds an empty dashboard to the caller's tenant. */
  readonly createDashboard?: Maybe<CreateDashboardPayload>;
  /** Changes a dashboard, and who sees it. */
  readonly updateDashboard?: Maybe<UpdateDashboardPayload>;
  /** Deletes a dashboard and its widgets. The records stay. */
  readonly deleteDashboard?: Maybe<DeleteDashboardPayload>;
  /** Adds a widget at the end of a dashboard, which holds up to 20. */
  readonly addWidget?: Maybe<AddWidgetPayload>;
  /** Changes a widget, or moves it. */
  readonly updateWidget?: Maybe<UpdateWidgetPayload>;
  /** Takes a widget off its dashboard. */
  readonly removeWidget?: Maybe<RemoveWidgetPayload>;
  /** Adds a rule to an entity type. It does not fire on the records that are already there. */
  readonly createRule?: Maybe<CreateRulePayload>;
  /** Changes a rule. */
  readonly updateRule?: Maybe<UpdateRulePayload>;
  /** Deletes a rule. The deliveries that it has queued are still made. */
  readonly deleteRule?: Maybe<DeleteRulePayload>;
  /** Fires a rule on one record, if that meets its condition. */
  readonly triggerRule?: Maybe<TriggerRulePayload>;
  /** Adds a webhook to the caller's tenant, for rules to call. */
  readonly createWebhook?: Maybe<CreateWebhookPayload>;
  /** Changes a webhook, also for the deliveries that are still pending. */
  readonly updateWebhook?: Maybe<UpdateWebhookPayload>;
  /** Replaces a webhook's secret. For a while, requests are signed with the old one as well. */
  readonly rotateWebhookSecret?: Maybe<RotateWebhookSecretPayload>;
  /** Deletes a webhook that no rule calls. Its deliveries stay in the log. */
  readonly deleteWebhook?: Maybe<DeleteWebhookPayload>;
  /** Attempts a delivery again now, with the same id and body, whatever has become of it. */
  readonly retryWebhookDelivery?: Maybe<RetryWebhookDeliveryPayload>;
};


export type MutationCreateTenantArgs = {
  input: CreateTenantInput;
};


export type MutationInviteTenantMemberArgs = {
  input: InviteTenantMemberInput;
};


export type MutationRevokeTenantInvitationArgs = {
  input: RevokeTenantInvitationInput;
};


export type MutationAcceptTenantInvitationArgs = {
  input: AcceptTenantInvitationInput;
};


export type MutationChangeTenantRoleArgs = {
  input: ChangeTenantRoleInput;
};


export type MutationDeactivateTenantMemberArgs = {
  input: DeactivateTenantMemberInput;
};


export type MutationReactivateTenantMemberArgs = {
  input: ReactivateTenantMemberInput;
};


export type MutationRemoveTenantMemberArgs = {
  input: RemoveTenantMemberInput;
};


export type MutationLeaveTenantArgs = {
  input: LeaveTenantInput;
};


export type MutationCreateApiKeyArgs = {
  input: CreateApiKeyInput;
};


export type MutationRotateApiKeyArgs = {
  input: RotateApiKeyInput;
};


export type MutationRevokeApiKeyArgs = {
  input: RevokeApiKeyInput;
};


export type MutationCreateEntityTypeArgs = {
  input: CreateEntityTypeInput;
};


export type MutationUpdateEntityTypeArgs = {
  input: UpdateEntityTypeInput;
};


export type MutationDeleteEntityTypeArgs = {
  input: DeleteEntityTypeInput;
};


export type MutationCreateRecordArgs = {
  input: CreateRecordInput;
};


export type MutationUpdateRecordArgs = {
  input: UpdateRecordInput;
};


export type MutationDeleteRecordArgs = {
  input: DeleteRecordInput;
};


export type MutationCreateDashboardArgs = {
  input: CreateDashboardInput;
};


export type MutationUpdateDashboardArgs = {
  input: UpdateDashboardInput;
};


export type MutationDeleteDashboardArgs = {
  input: DeleteDashboardInput;
};


export type MutationAddWidgetArgs = {
  input: AddWidgetInput;
};


export type MutationUpdateWidgetArgs = {
  input: UpdateWidgetInput;
};


export type MutationRemoveWidgetArgs = {
  input: RemoveWidgetInput;
};


export type MutationCreateRuleArgs = {
  input: CreateRuleInput;
};


export type MutationUpdateRuleArgs = {
  input: UpdateRuleInput;
};


export type MutationDeleteRuleArgs = {
  input: DeleteRuleInput;
};


export type MutationTriggerRuleArgs = {
  input: TriggerRuleInput;
};


export type MutationCreateWebhookArgs = {
  input: CreateWebhookInput;
};


export type MutationUpdateWebhookArgs = {
  input: UpdateWebhookInput;
};


export type MutationRotateWebhookSecretArgs = {
  input: RotateWebhookSecretInput;
};


export type MutationDeleteWebhookArgs = {
  input: DeleteWebhookInput;
};


export type MutationRetryWebhookDeliveryArgs = {
  input: RetryWebhookDeliveryInput;
};

export type Subscription = {
  /** Each `user_role_changed` event of the tenant, in order. */
  readonly tenantRoleChanged?: Maybe<TenantRoleChange>;
  /** Each change of the caller's own role, in order. */
  readonly myTenantRoleChanged?: Maybe<TenantRoleChange>;
};

export type Viewer = {
  /** The id of the tenant that it belongs to, if any. */
  readonly tenantId?: Maybe<Scalars['ID']['output']>;
};

/** An organization, whose data no other can reach. */
export type Tenant = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** The caller's role, for display. Decide by `myCapabilities`. */
  readonly myRole: TenantRole;
  /** The tenant capabilities that the caller holds right now. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
};

/** A role in a tenant, from the highest rank to the lowest. */
export type TenantRole =
  /** The platform's SUPERADMIN, in every tenant. It cannot be given. */
  | 'SUPERADMIN'
  /** Manages members, keys, entity types and rules. */
  | 'ADMIN'
  /** Writes records and dashboards. */
  | 'EDITOR'
  /** Reads records and all dashboards. */
  | 'ANALYST'
  /** Reads records and public dashboards. */
  | 'VIEWER'
  /** Every API key. It cannot be given. */
  | 'INTEGRATION';

/** An account's place in a tenant. */
export type TenantMember = {
  /** The account's id. */
  readonly userId: Scalars['ID']['output'];
  /** The account. */
  readonly user?: Maybe<Scalars['User']['output']>;
  /** Its role. */
  readonly role: TenantRole;
  /** False while it is deactivated. */
  readonly isActive: Scalars['Boolean']['output'];
  /** When it joined. */
  readonly joinedAt: Scalars['DateTime']['output'];
};

/** An offer to join a tenant. */
export type TenantInvitation = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** The address of the one account that can accept it. */
  readonly email: Scalars['String']['output'];
  /** The role that it gives. */
  readonly role: TenantRole;
  /** Who sent it. It is void once they lose `member:manage`. */
  readonly sender?: Maybe<Scalars['User']['output']>;
  /** When it was sent. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it stops working. */
  readonly expiresAt: Scalars['DateTime']['output'];
};

/** A `user_role_changed` event. */
export type TenantRoleChange = {
  /** The tenant's id. */
  readonly tenantId: Scalars['ID']['output'];
  /** The member's account id. */
  readonly userId: Scalars['ID']['output'];
  /** The member's account. */
  readonly user?: Maybe<Scalars['User']['output']>;
  /** The role that they had. */
  readonly previousRole: TenantRole;
  /** The role that they were given. */
  readonly newRole: TenantRole;
  /** Who gave it. */
  readonly changedBy?: Maybe<Scalars['User']['output']>;
  /** When. */
  readonly changedAt: Scalars['DateTime']['output'];
};

/** A page of members. */
export type TenantMemberConnection = {
  /** The members on this page. */
  readonly nodes: ReadonlyArray<TenantMember>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<TenantMemberEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of members. */
export type TenantMemberEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: TenantMember;
};

/** A page of invitations. */
export type TenantInvitationConnection = {
  /** The invitations on this page. */
  readonly nodes: ReadonlyArray<TenantInvitation>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<TenantInvitationEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of invitations. */
export type TenantInvitationEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: TenantInvitation;
};

/** What `createTenant` takes. */
export type CreateTenantInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
};

/** What `createTenant` gives. */
export type CreateTenantPayload = {
  /** The new tenant. */
  readonly tenant?: Maybe<Tenant>;
};

/** What `inviteTenantMember` takes. */
export type InviteTenantMemberInput = {
  /** The address of the account that may accept. */
  readonly email: Scalars['String']['input'];
  /** ADMIN, EDITOR, ANALYST or VIEWER. */
  readonly inviteAs: TenantRole;
};

/** What `inviteTenantMember` gives. */
export type InviteTenantMemberPayload = {
  /** Pass it on to the invitee. It is shown only here. */
  readonly invitationToken: Scalars['String']['output'];
  /** The invitation. */
  readonly invitation: TenantInvitation;
};

/** What `revokeTenantInvitation` takes. */
export type RevokeTenantInvitationInput = {
  /** The invitation's id. */
  readonly invitationId: Scalars['ID']['input'];
};

/** What `revokeTenantInvitation` gives. */
export type RevokeTenantInvitationPayload = {
  /** The id that it had. */
  readonly invitationId: Scalars['ID']['output'];
};

/** What `acceptTenantInvitation` takes. */
export type AcceptTenantInvitationInput = {
  /** The `invitationToken`. */
  readonly token: Scalars['String']['input'];
};

/** What `acceptTenantInvitation` gives. */
export type AcceptTenantInvitationPayload = {
  /** The tenant that the caller has joined. */
  readonly tenant?: Maybe<Tenant>;
};

/** What `changeTenantRole` takes. */
export type ChangeTenantRoleInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
  /** ADMIN, EDITOR, ANALYST or VIEWER. */
  readonly newRole: TenantRole;
};

/** What `changeTenantRole` gives. */
export type ChangeTenantRolePayload = {
  /** The member, as they are now. */
  readonly member: TenantMember;
};

/** What `deactivateTenantMember` takes. */
export type DeactivateTenantMemberInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** What `deactivateTenantMember` gives. */
export type DeactivateTenantMemberPayload = {
  /** The member, as they are now. */
  readonly member: TenantMember;
};

/** What `reactivateTenantMember` takes. */
export type ReactivateTenantMemberInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** What `reactivateTenantMember` gives. */
export type ReactivateTenantMemberPayload = {
  /** The member, as they are now. */
  readonly member: TenantMember;
};

/** What `removeTenantMember` takes. */
export type RemoveTenantMemberInput = {
  /** The member's account id. */
  readonly userId: Scalars['ID']['input'];
};

/** What `removeTenantMember` gives. */
export type RemoveTenantMemberPayload = {
  /** The account id of who was removed. */
  readonly userId: Scalars['ID']['output'];
};

/** What `leaveTenant` takes. */
export type LeaveTenantInput = {
  /** The tenant's id, as in `Viewer.tenantId`. */
  readonly tenantId: Scalars['ID']['input'];
};

/** What `leaveTenant` gives. */
export type LeaveTenantPayload = {
  /** The id of the tenant that was left. */
  readonly tenantId: Scalars['ID']['output'];
};

/** A program's credential for one tenant. */
export type ApiKey = {
  /** Its id, which is also its `userId` in the audit trail. */
  readonly id: Scalars['ID']['output'];
  /** What it is for. */
  readonly name: Scalars['String']['output'];
  /** The end of its secret, to tell it by. */
  readonly lastCharacters: Scalars['String']['output'];
  /** Whether it works. */
  readonly status: ApiKeyStatus;
  /** Who created it. It belongs to the tenant, and outlasts their membership. */
  readonly creator?: Maybe<Scalars['User']['output']>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it stops working, if ever. */
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  /** When it was revoked or rotated. */
  readonly revokedAt?: Maybe<Scalars['DateTime']['output']>;
  /** When it was last used, to within a minute. */
  readonly lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
};

/** Whether an API key works. */
export type ApiKeyStatus =
  /** It does. */
  | 'ACTIVE'
  /** Its time has run out. */
  | 'EXPIRED'
  /** It was revoked or rotated. */
  | 'REVOKED';

/** What is known of a key that was checked. Of one that is not valid, all else is null. */
export type ApiKeyVerification = {
  /** Whether it works in the caller's tenant right now. */
  readonly isValid: Scalars['Boolean']['output'];
  /** Its id. */
  readonly id?: Maybe<Scalars['ID']['output']>;
  /** Its tenant's id. */
  readonly tenantId?: Maybe<Scalars['ID']['output']>;
  /** What it is for. */
  readonly name?: Maybe<Scalars['String']['output']>;
  /** When it stops working, if ever. */
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
};

/** A page of API keys. */
export type ApiKeyConnection = {
  /** The API keys on this page. */
  readonly nodes: ReadonlyArray<ApiKey>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<ApiKeyEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of API keys. */
export type ApiKeyEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node: ApiKey;
};

/** What `createApiKey` takes. */
export type CreateApiKeyInput = {
  /** What it is for, in up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** When it stops working. Left out, it never does. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** What `createApiKey` gives. */
export type CreateApiKeyPayload = {
  /** Send it as a bearer token. It is shown only here, and stored hashed. */
  readonly secret: Scalars['String']['output'];
  /** The new key. */
  readonly apiKey: ApiKey;
};

/** What `rotateApiKey` takes. */
export type RotateApiKeyInput = {
  /** The key's id. */
  readonly apiKeyId: Scalars['ID']['input'];
  /** When the new key stops working; null for never. Left out, it lives as long as the old one was to. */
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
};

/** What `rotateApiKey` gives. */
export type RotateApiKeyPayload = {
  /** Send it as a bearer token. It is shown only here, and stored hashed. */
  readonly secret: Scalars['String']['output'];
  /** The new key. */
  readonly apiKey: ApiKey;
};

/** What `revokeApiKey` takes. */
export type RevokeApiKeyInput = {
  /** The key's id. */
  readonly apiKeyId: Scalars['ID']['input'];
};

/** What `revokeApiKey` gives. */
export type RevokeApiKeyPayload = {
  /** The revoked key. */
  readonly apiKey: ApiKey;
};

/** A kind of record, such as a customer or an order, with the fields that it has. */
export type EntityType = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name, which no other entity type of the tenant has. */
  readonly name: Scalars['String']['output'];
  /** What it is for. */
  readonly description?: Maybe<Scalars['String']['output']>;
  /** The tenant that it belongs to. */
  readonly tenant?: Maybe<Tenant>;
  /** Its fields, in order. */
  readonly fields: ReadonlyArray<EntityField>;
  /** The fields that were removed. Adding a field of the same name brings its values back. */
  readonly removedFields: ReadonlyArray<EntityField>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it was last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** One field of an entity type. */
export type EntityField = {
  /** Its name, and its key in a record's `data`. */
  readonly name: Scalars['String']['output'];
  /** What it holds. */
  readonly type: EntityFieldType;
  /** Whether a new record must have a value for it. */
  readonly isRequired: Scalars['Boolean']['output'];
  /** What a SELECT field offers. Other fields have none. */
  readonly options: ReadonlyArray<Scalars['String']['output']>;
};

/** What a field holds. */
export type EntityFieldType =
  /** A string of up to 10,000 characters. */
  | 'TEXT'
  /** A number. */
  | 'NUMBER'
  /** True or false. */
  | 'BOOLEAN'
  /** A day, such as `2026-01-31`, or an ISO 8601 instant, which is stored in UTC. */
  | 'DATE'
  /** One of the field's options. */
  | 'SELECT'
  /** Any JSON value. */
  | 'JSON';

/** One item of a tenant's data. */
export type RecordObject = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its entity type. */
  readonly entityType?: Maybe<EntityType>;
  /** Its values, as an object by field name. An empty field is left out. */
  readonly data: Scalars['JSON']['output'];
  /** The fields whose value, or lack of one, would be refused since the entity type changed. */
  readonly outdatedFields: ReadonlyArray<Scalars['String']['output']>;
  /** What it holds for fields that were removed. */
  readonly removedValues: ReadonlyArray<RemovedValue>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it was last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** A value whose field was removed. */
export type RemovedValue = {
  /** The field's last name. */
  readonly field: Scalars['String']['output'];
  /** The value. */
  readonly value: Scalars['JSON']['output'];
};

/** A stored filter, with its fields under the names that they have now. */
export type RecordFilter = {
  /** Conditions that must all hold. */
  readonly all?: Maybe<ReadonlyArray<RecordCondition>>;
  /** Conditions of which one must hold. */
  readonly any?: Maybe<ReadonlyArray<RecordCondition>>;
  /** Text that some TEXT or SELECT field must contain. */
  readonly search?: Maybe<Scalars['String']['output']>;
};

/** A test of one field. */
export type RecordCondition = {
  /** The field's name. */
  readonly field: Scalars['String']['output'];
  /** How it is tested. */
  readonly operator: RecordOperator;
  /** What it is compared with. */
  readonly value?: Maybe<Scalars['JSON']['output']>;
  /** Whether it no longer fits its field, which was removed or retyped. Then no record passes it. */
  readonly isOutdated: Scalars['Boolean']['output'];
};

/** How a condition tests a field. A value left from another type of field counts as empty. */
export type RecordOperator =
  /** Is exactly the value. A day equals each instant in it, in UTC. */
  | 'EQUALS'
  /** Is anything else, or empty. */
  | 'NOT_EQUALS'
  /** Is in a list of 1 to 100 values. For TEXT, SELECT and NUMBER. */
  | 'ONE_OF'
  /** For TEXT and SELECT, contains the text in any letter case. For JSON, has these keys or items. */
  | 'CONTAINS'
  /** For NUMBER and DATE. */
  | 'LESS_THAN'
  /** For NUMBER and DATE. */
  | 'AT_MOST'
  /** For NUMBER and DATE. */
  | 'GREATER_THAN'
  /** For NUMBER and DATE. */
  | 'AT_LEAST'
  /** Has no value. It takes no `value`. */
  | 'IS_EMPTY'
  /** Has a value. It takes no `value`. */
  | 'IS_NOT_EMPTY';

/** Which way a list is sorted. */
export type SortDirection =
  /** The least first. */
  | 'ASC'
  /** The greatest first. */
  | 'DESC';

/** Which records count. It needs at least one part, and a record must pass each part that it has. */
export type RecordFilterInput = {
  /** 1 to 20 conditions that must all hold. */
  readonly all?: InputMaybe<ReadonlyArray<RecordConditionInput>>;
  /** 1 to 20 conditions of which one must hold. */
  readonly any?: InputMaybe<ReadonlyArray<RecordConditionInput>>;
  /** Text that some TEXT or SELECT field must contain, in any letter case. No character is special. */
  readonly search?: InputMaybe<Scalars['String']['input']>;
};

/** A test of one field. */
export type RecordConditionInput = {
  /** A field's name, `createdAt` or `updatedAt`. */
  readonly field: Scalars['String']['input'];
  /** How to test it. */
  readonly operator: RecordOperator;
  /** What to compare it with. */
  readonly value?: InputMaybe<Scalars['JSON']['input']>;
};

/** How to sort records. Empty values come last in both directions. */
export type RecordOrderInput = {
  /** The name of a field that is not JSON, `createdAt` or `updatedAt`. */
  readonly field: Scalars['String']['input'];
  /** Which way. */
  readonly direction?: SortDirection;
};

/** One field of an entity type. */
export type EntityFieldInput = {
  /** Up to 64 characters. It cannot be the name of a system field, such as `id` or `tenantId`. */
  readonly name: Scalars['String']['input'];
  /** What it holds. */
  readonly type: EntityFieldType;
  /** Whether a new record must have a value for it. */
  readonly isRequired?: Scalars['Boolean']['input'];
  /** For SELECT alone: 1 to 100 options, of up to 100 characters each. */
  readonly options?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  /** To rename a field, the name that it has had so far. Its values, widgets and rules follow. */
  readonly renamedFrom?: InputMaybe<Scalars['String']['input']>;
};

/** The input of `createEntityType`. */
export type CreateEntityTypeInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** Up to 1,000 characters. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** 1 to 50 fields. */
  readonly fields: ReadonlyArray<EntityFieldInput>;
};

/** The result of `createEntityType`. */
export type CreateEntityTypePayload = {
  /** The new entity type. */
  readonly entityType?: Maybe<EntityType>;
};

/** The input of `updateEntityType`. What is left out stays as it is. */
export type UpdateEntityTypeInput = {
  /** The entity type's id. */
  readonly entityTypeId: Scalars['ID']['input'];
  /** Its new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** Its new description, or null for none. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** All of its fields. One that is missing here is removed, and its values are kept. */
  readonly fields?: InputMaybe<ReadonlyArray<EntityFieldInput>>;
};

/** The result of `updateEntityType`. */
export type UpdateEntityTypePayload = {
  /** The entity type after the change. */
  readonly entityType?: Maybe<EntityType>;
};

/** The input of `deleteEntityType`. */
export type DeleteEntityTypeInput = {
  /** The entity type's id. */
  readonly entityTypeId: Scalars['ID']['input'];
};

/** The result of `deleteEntityType`. */
export type DeleteEntityTypePayload = {
  /** The entity type's id. */
  readonly entityTypeId: Scalars['ID']['output'];
};

/** The input of `createRecord`. */
export type CreateRecordInput = {
  /** The id of its entity type. */
  readonly entityTypeId: Scalars['ID']['input'];
  /** Its values, as an object by field name: up to 64 KB. */
  readonly data: Scalars['JSON']['input'];
};

/** The result of `createRecord`. */
export type CreateRecordPayload = {
  /** The new record, with what rules have set. */
  readonly record?: Maybe<RecordObject>;
};

/** The input of `updateRecord`. */
export type UpdateRecordInput = {
  /** The record's id. */
  readonly recordId: Scalars['ID']['input'];
  /** The values to change, as an object by field name. Null empties a field, and the others stay. */
  readonly data: Scalars['JSON']['input'];
};

/** The result of `updateRecord`. */
export type UpdateRecordPayload = {
  /** The record after the change, with what rules have set. */
  readonly record?: Maybe<RecordObject>;
};

/** The input of `deleteRecord`. */
export type DeleteRecordInput = {
  /** The record's id. */
  readonly recordId: Scalars['ID']['input'];
};

/** The result of `deleteRecord`. */
export type DeleteRecordPayload = {
  /** The record's id. */
  readonly recordId: Scalars['ID']['output'];
};

/** A page of entity types. */
export type EntityTypeConnection = {
  /** The entity types on this page. */
  readonly nodes: ReadonlyArray<Maybe<EntityType>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<EntityTypeEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of entity types. */
export type EntityTypeEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<EntityType>;
};

/** A page of records. */
export type RecordConnection = {
  /** The records on this page. */
  readonly nodes: ReadonlyArray<Maybe<RecordObject>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RecordEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of records. */
export type RecordEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<RecordObject>;
};

/** A page of widgets. A private one also needs `dashboard:view-private`. */
export type Dashboard = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** What it shows. */
  readonly description?: Maybe<Scalars['String']['output']>;
  /** Whether all people of its tenant see it, and not just those with `dashboard:view-private`. */
  readonly isPublic: Scalars['Boolean']['output'];
  /** Whether the people of other tenants may read it too, as long as it is public. */
  readonly allowGlobal: Scalars['Boolean']['output'];
  /** The tenant that it belongs to. Sharing does not show it. */
  readonly tenant?: Maybe<Tenant>;
  /** Its widgets, in order. */
  readonly widgets: ReadonlyArray<Widget>;
  /** What the caller may do with it: its tenant's capabilities, or those that sharing gives. */
  readonly myCapabilities: ReadonlyArray<Scalars['String']['output']>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it or one of its widgets was last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};


/** A page of widgets. A private one also needs `dashboard:view-private`. */
export type DashboardWidgetsArgs = {
  first?: Scalars['Int']['input'];
};

/** A figure or a chart over the records of one entity type. */
export type Widget = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its title. */
  readonly title: Scalars['String']['output'];
  /** How to draw it. */
  readonly chart: WidgetChart;
  /** Its place on the dashboard, from 0. */
  readonly position: Scalars['Int']['output'];
  /** What it computes. Sharing a dashboard does not show this. */
  readonly query?: Maybe<WidgetQuery>;
  /** Its figures, computed now. They come from records, so sharing a dashboard does not show them. */
  readonly result?: Maybe<WidgetResult>;
};

/** What a widget computes, with its fields under the names that they have now. */
export type WidgetQuery = {
  /** The entity type whose records it reads. */
  readonly entityType?: Maybe<EntityType>;
  /** How it sums them up. */
  readonly aggregate: WidgetAggregate;
  /** The NUMBER field of a sum or an average. */
  readonly field?: Maybe<Scalars['String']['output']>;
  /** The field whose values make the groups. */
  readonly groupBy?: Maybe<Scalars['String']['output']>;
  /** How long a group is, where `groupBy` is a date. */
  readonly interval?: Maybe<DateInterval>;
  /** Which records it counts. */
  readonly filter?: Maybe<RecordFilter>;
  /** Whether a field that it uses was removed, or retyped so that it no longer fits. */
  readonly isOutdated: Scalars['Boolean']['output'];
};

/** A widget's figures. */
export type WidgetResult = {
  /** The figure over all of its records. Null for an average of nothing, or beyond a Float's range. */
  readonly value?: Maybe<Scalars['Float']['output']>;
  /** How many records passed its filter. */
  readonly recordCount: Scalars['Int']['output'];
  /** Up to 50 groups: the latest dates in order of time, or else the greatest figures first. */
  readonly groups: ReadonlyArray<WidgetGroup>;
  /** Whether groups were left out. They still count in `value` and `recordCount`. */
  readonly hasMoreGroups: Scalars['Boolean']['output'];
};

/** The records of a widget that have the same value in `groupBy`. */
export type WidgetGroup = {
  /** That value as text, such as `Won`, `true` or `2026-01`. Null for the records without one. */
  readonly key?: Maybe<Scalars['String']['output']>;
  /** The group's figure. Null for an average of nothing, or beyond a Float's range. */
  readonly value?: Maybe<Scalars['Float']['output']>;
  /** How many records it has. */
  readonly recordCount: Scalars['Int']['output'];
};

/** How a widget is drawn. */
export type WidgetChart =
  /** One large figure. */
  | 'NUMBER'
  /** A bar for each group. */
  | 'BAR'
  /** A line through the groups. */
  | 'LINE'
  /** A slice for each group. */
  | 'PIE'
  /** A row for each group. */
  | 'TABLE';

/** How a widget sums up records. */
export type WidgetAggregate =
  /** How many there are. */
  | 'COUNT'
  /** The sum of a field. */
  | 'SUM'
  /** The mean of a field, over the records that have a number in it. */
  | 'AVERAGE';

/** How long a group of dates is, in UTC. */
export type DateInterval =
  /** Keys such as `2026-01-31`. */
  | 'DAY'
  /** Keys such as `2026-01`. */
  | 'MONTH'
  /** Keys such as `2026`. */
  | 'YEAR';

/** What a widget computes. */
export type WidgetQueryInput = {
  /** An entity type of the dashboard's tenant. */
  readonly entityTypeId: Scalars['ID']['input'];
  /** How to sum up its records. */
  readonly aggregate: WidgetAggregate;
  /** The NUMBER field of a sum or an average. */
  readonly field?: InputMaybe<Scalars['String']['input']>;
  /** The name of a field that is not JSON, `createdAt` or `updatedAt`. */
  readonly groupBy?: InputMaybe<Scalars['String']['input']>;
  /** How long a group is, where `groupBy` is a date. Without it, a month. */
  readonly interval?: InputMaybe<DateInterval>;
  /** Only the records that pass it. */
  readonly filter?: InputMaybe<RecordFilterInput>;
};

/** The input of `createDashboard`. */
export type CreateDashboardInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** Up to 1,000 characters. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** Whether all people of the tenant see it. */
  readonly isPublic?: Scalars['Boolean']['input'];
  /** Whether other tenants may read it while it is public. Without it, they may not. */
  readonly allowGlobal?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The result of `createDashboard`. */
export type CreateDashboardPayload = {
  /** The new dashboard. */
  readonly dashboard?: Maybe<Dashboard>;
};

/** The input of `updateDashboard`. What is left out stays as it is. */
export type UpdateDashboardInput = {
  /** The dashboard's id. */
  readonly dashboardId: Scalars['ID']['input'];
  /** Its new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** Its new description, or null for none. */
  readonly description?: InputMaybe<Scalars['String']['input']>;
  /** Whether all people of the tenant see it. */
  readonly isPublic?: InputMaybe<Scalars['Boolean']['input']>;
  /** Whether other tenants may read it while it is public. */
  readonly allowGlobal?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The result of `updateDashboard`. */
export type UpdateDashboardPayload = {
  /** The dashboard after the change. */
  readonly dashboard?: Maybe<Dashboard>;
};

/** The input of `deleteDashboard`. */
export type DeleteDashboardInput = {
  /** The dashboard's id. */
  readonly dashboardId: Scalars['ID']['input'];
};

/** The result of `deleteDashboard`. */
export type DeleteDashboardPayload = {
  /** The dashboard's id. */
  readonly dashboardId: Scalars['ID']['output'];
};

/** The input of `addWidget`. */
export type AddWidgetInput = {
  /** The dashboard's id. */
  readonly dashboardId: Scalars['ID']['input'];
  /** Up to 100 characters. */
  readonly title: Scalars['String']['input'];
  /** How to draw it. Without it: a number, or with groups a line for dates and else bars. */
  readonly chart?: InputMaybe<WidgetChart>;
  /** What it computes. */
  readonly query: WidgetQueryInput;
};

/** The result of `addWidget`. */
export type AddWidgetPayload = {
  /** The new widget. */
  readonly widget?: Maybe<Widget>;
};

/** The input of `updateWidget`. What is left out stays as it is. */
export type UpdateWidgetInput = {
  /** The widget's id. */
  readonly widgetId: Scalars['ID']['input'];
  /** Its new title. */
  readonly title?: InputMaybe<Scalars['String']['input']>;
  /** How to draw it. */
  readonly chart?: InputMaybe<WidgetChart>;
  /** Its new place, from 0. The others make room, and a place past the end is the end. */
  readonly position?: InputMaybe<Scalars['Int']['input']>;
  /** All that it computes. */
  readonly query?: InputMaybe<WidgetQueryInput>;
};

/** The result of `updateWidget`. */
export type UpdateWidgetPayload = {
  /** The widget after the change. */
  readonly widget?: Maybe<Widget>;
};

/** The input of `removeWidget`. */
export type RemoveWidgetInput = {
  /** The widget's id. */
  readonly widgetId: Scalars['ID']['input'];
};

/** The result of `removeWidget`. */
export type RemoveWidgetPayload = {
  /** The widget's id. */
  readonly widgetId: Scalars['ID']['output'];
};

/** A page of dashboards. */
export type DashboardConnection = {
  /** The dashboards on this page. */
  readonly nodes: ReadonlyArray<Maybe<Dashboard>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<DashboardEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of dashboards. */
export type DashboardEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Dashboard>;
};

/** Something that is done to a record which meets a condition. What a rule does fires no rule. */
export type Rule = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** Whose records it watches. */
  readonly entityType?: Maybe<EntityType>;
  /** The writes on which it fires. With none, only `triggerRule` fires it. */
  readonly firesOn: ReadonlyArray<RuleEvent>;
  /** What a record must meet. Null stands for every record. */
  readonly condition?: Maybe<RecordFilter>;
  /** What it does. */
  readonly action: RuleAction;
  /** Whether it fires at all. */
  readonly isEnabled: Scalars['Boolean']['output'];
  /** Whether a change to the entity type has left its condition or action unfit. Writes skip it then. */
  readonly isOutdated: Scalars['Boolean']['output'];
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
  /** When it was last changed. */
  readonly updatedAt: Scalars['DateTime']['output'];
};

/** A write on which a rule can fire. */
export type RuleEvent =
  /** A record is created that meets the condition. */
  | 'CREATED'
  /** A record is changed, and meets the condition afterwards. An update must change something. */
  | 'UPDATED';

/** What a rule does. */
export type RuleAction = CallWebhookAction | SetFieldAction;

/** Queues a delivery of the record. */
export type CallWebhookAction = {
  /** Where it goes. */
  readonly webhook?: Maybe<Webhook>;
};

/** Changes one of the record's values. */
export type SetFieldAction = {
  /** The field's name. */
  readonly field: Scalars['String']['output'];
  /** Its new value. Null empties it. */
  readonly value?: Maybe<Scalars['JSON']['output']>;
};

/** An endpoint that rules call, with requests signed to the Standard Webhooks specification. */
export type Webhook = {
  /** Its id. */
  readonly id: Scalars['ID']['output'];
  /** Its name. */
  readonly name: Scalars['String']['output'];
  /** Where requests go. */
  readonly url: Scalars['String']['output'];
  /** Whether anything is sent. Deliveries to a disabled webhook fail, and can be retried later. */
  readonly isEnabled: Scalars['Boolean']['output'];
  /** Why it is disabled, if it is. */
  readonly disabledReason?: Maybe<WebhookDisabledReason>;
  /** When it last accepted a delivery. */
  readonly lastDeliveredAt?: Maybe<Scalars['DateTime']['output']>;
  /** When it was created. */
  readonly createdAt: Scalars['DateTime']['output'];
};

/** Why a webhook is disabled. */
export type WebhookDisabledReason =
  /** A member disabled it. */
  | 'BY_MEMBER'
  /** It answered 410 Gone. */
  | 'GONE'
  /** It accepted nothing in the three days that a delivery took to use up its attempts. */
  | 'KEPT_FAILING';

/** One call of a webhook by a rule. It outlasts the webhook, the rule and the record. */
export type WebhookDelivery = {
  /** Its id, which each attempt sends as `webhook-id`. */
  readonly id: Scalars['ID']['output'];
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['output'];
  /** The webhook, unless it was deleted. */
  readonly webhook?: Maybe<Webhook>;
  /** The id of the rule that fired. */
  readonly ruleId: Scalars['ID']['output'];
  /** The id of the record. */
  readonly recordId: Scalars['ID']['output'];
  /** The request's body, exactly as it is signed. */
  readonly body: Scalars['String']['output'];
  /** Where it stands. */
  readonly status: DeliveryStatus;
  /** Why it has not been delivered, if something went wrong. */
  readonly failure?: Maybe<DeliveryFailure>;
  /** How many attempts have been made. */
  readonly attemptCount: Scalars['Int']['output'];
  /** The latest 20 of them, oldest first. */
  readonly attempts: ReadonlyArray<DeliveryAttempt>;
  /** When the next attempt is due, while it is pending. */
  readonly nextAttemptAt?: Maybe<Scalars['DateTime']['output']>;
  /** When the rule fired. */
  readonly createdAt: Scalars['DateTime']['output'];
};

/** Where a delivery stands. */
export type DeliveryStatus =
  /** An attempt is still to come. */
  | 'PENDING'
  /** The receiver answered with a 2xx status. */
  | 'DELIVERED'
  /** No more attempts are made, unless a member retries it. */
  | 'FAILED';

/** What kept a delivery from its receiver. */
export type DeliveryFailure =
  /** The answer's status was not 2xx. Redirects are not followed. */
  | 'BAD_STATUS'
  /** No answer came in time. */
  | 'TIMED_OUT'
  /** The name, the connection or the certificate failed. */
  | 'UNREACHABLE'
  /** The URL leads to an address that is not public, and that the operator has not allowed. */
  | 'ADDRESS_REFUSED'
  /** The webhook was disabled. */
  | 'WEBHOOK_DISABLED'
  /** The webhook was deleted. */
  | 'WEBHOOK_DELETED'
  /** The rule fired on this record so often that its receiver seems to be writing back to it. */
  | 'LOOP_SUSPECTED'
  /** The server itself failed. */
  | 'INTERNAL_ERROR';

/** One request to a webhook. */
export type DeliveryAttempt = {
  /** When it started. */
  readonly startedAt: Scalars['DateTime']['output'];
  /** How long it took. */
  readonly milliseconds: Scalars['Int']['output'];
  /** The host and port that the webhook's URL had. */
  readonly host: Scalars['String']['output'];
  /** What went wrong, if anything did. */
  readonly failure?: Maybe<DeliveryFailure>;
  /** For UNREACHABLE, the system's code, such as `ECONNREFUSED`. */
  readonly errorCode?: Maybe<Scalars['String']['output']>;
  /** The answer's HTTP status. */
  readonly responseStatus?: Maybe<Scalars['Int']['output']>;
  /** The first 1,024 bytes of the answer. */
  readonly responseBody?: Maybe<Scalars['String']['output']>;
};

/** What a rule does. Give exactly one of the two. */
export type RuleActionInput = {
  /** Queue a delivery of the record. */
  readonly callWebhook?: InputMaybe<CallWebhookInput>;
  /** Change one of the record's values. */
  readonly setField?: InputMaybe<SetFieldInput>;
};

/** The action that queues a delivery. */
export type CallWebhookInput = {
  /** The id of a webhook of the same tenant. */
  readonly webhookId: Scalars['ID']['input'];
};

/** The action that changes a value. */
export type SetFieldInput = {
  /** The field's name. */
  readonly field: Scalars['String']['input'];
  /** Its new value. Null empties it. */
  readonly value?: InputMaybe<Scalars['JSON']['input']>;
};

/** The input of `createRule`. */
export type CreateRuleInput = {
  /** The id of the entity type whose records it watches. */
  readonly entityTypeId: Scalars['ID']['input'];
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** The writes on which it fires. With none, only `triggerRule` fires it. */
  readonly firesOn?: ReadonlyArray<RuleEvent>;
  /** What a record must meet. Without it, every record does. */
  readonly condition?: InputMaybe<RecordFilterInput>;
  /** What it does. */
  readonly action: RuleActionInput;
  /** Whether it fires at all. */
  readonly isEnabled?: Scalars['Boolean']['input'];
};

/** The result of `createRule`. */
export type CreateRulePayload = {
  /** The new rule. */
  readonly rule?: Maybe<Rule>;
};

/** The input of `updateRule`. What is left out stays as it is. */
export type UpdateRuleInput = {
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['input'];
  /** Its new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** The writes on which it fires. */
  readonly firesOn?: InputMaybe<ReadonlyArray<RuleEvent>>;
  /** Its new condition, or null for every record. */
  readonly condition?: InputMaybe<RecordFilterInput>;
  /** Its new action. */
  readonly action?: InputMaybe<RuleActionInput>;
  /** Whether it fires at all. */
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The result of `updateRule`. */
export type UpdateRulePayload = {
  /** The rule after the change. */
  readonly rule?: Maybe<Rule>;
};

/** The input of `deleteRule`. */
export type DeleteRuleInput = {
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['input'];
};

/** The result of `deleteRule`. */
export type DeleteRulePayload = {
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['output'];
};

/** The input of `triggerRule`. */
export type TriggerRuleInput = {
  /** The rule's id. */
  readonly ruleId: Scalars['ID']['input'];
  /** The id of a record of the rule's entity type. */
  readonly recordId: Scalars['ID']['input'];
};

/** The result of `triggerRule`. */
export type TriggerRulePayload = {
  /** False if the record does not meet the rule's condition. */
  readonly hasFired: Scalars['Boolean']['output'];
  /** The record, with what the rule has set. */
  readonly record?: Maybe<RecordObject>;
  /** The id of the delivery, if the rule called a webhook. */
  readonly deliveryId?: Maybe<Scalars['ID']['output']>;
};

/** The input of `createWebhook`. */
export type CreateWebhookInput = {
  /** Up to 100 characters. */
  readonly name: Scalars['String']['input'];
  /** An https:// or http:// URL of up to 2,000 characters, without a user name or password. */
  readonly url: Scalars['String']['input'];
};

/** The result of `createWebhook`. */
export type CreateWebhookPayload = {
  /** The new webhook. */
  readonly webhook?: Maybe<Webhook>;
  /** What the receiver verifies signatures with. It is shown only this once. */
  readonly secret: Scalars['String']['output'];
};

/** The input of `updateWebhook`. What is left out stays as it is. */
export type UpdateWebhookInput = {
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['input'];
  /** Its new name. */
  readonly name?: InputMaybe<Scalars['String']['input']>;
  /** Its new URL. */
  readonly url?: InputMaybe<Scalars['String']['input']>;
  /** Whether anything is sent. */
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
};

/** The result of `updateWebhook`. */
export type UpdateWebhookPayload = {
  /** The webhook after the change. */
  readonly webhook?: Maybe<Webhook>;
};

/** The input of `rotateWebhookSecret`. */
export type RotateWebhookSecretInput = {
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['input'];
  /** For how long the old secret signs too, from 0 to 168. */
  readonly overlapHours?: Scalars['Int']['input'];
};

/** The result of `rotateWebhookSecret`. */
export type RotateWebhookSecretPayload = {
  /** The webhook. */
  readonly webhook?: Maybe<Webhook>;
  /** What the receiver verifies signatures with. It is shown only this once. */
  readonly secret: Scalars['String']['output'];
};

/** The input of `deleteWebhook`. */
export type DeleteWebhookInput = {
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['input'];
};

/** The result of `deleteWebhook`. */
export type DeleteWebhookPayload = {
  /** The webhook's id. */
  readonly webhookId: Scalars['ID']['output'];
};

/** The input of `retryWebhookDelivery`. */
export type RetryWebhookDeliveryInput = {
  /** The delivery's id. */
  readonly deliveryId: Scalars['ID']['input'];
};

/** The result of `retryWebhookDelivery`. */
export type RetryWebhookDeliveryPayload = {
  /** The delivery, pending again. */
  readonly delivery?: Maybe<WebhookDelivery>;
};

/** A page of rules. */
export type RuleConnection = {
  /** The rules on this page. */
  readonly nodes: ReadonlyArray<Maybe<Rule>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<RuleEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of rules. */
export type RuleEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Rule>;
};

/** A page of webhooks. */
export type WebhookConnection = {
  /** The webhooks on this page. */
  readonly nodes: ReadonlyArray<Maybe<Webhook>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WebhookEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of webhooks. */
export type WebhookEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<Webhook>;
};

/** A page of deliveries. */
export type WebhookDeliveryConnection = {
  /** The deliveries on this page. */
  readonly nodes: ReadonlyArray<Maybe<WebhookDelivery>>;
  /** The same, with their cursors. */
  readonly edges: ReadonlyArray<WebhookDeliveryEdge>;
  /** Where this page stands. */
  readonly pageInfo: PageInfo;
  /** How many there are on all pages. */
  readonly totalCount: Scalars['Int']['output'];
};

/** One item on a page of deliveries. */
export type WebhookDeliveryEdge = {
  /** Pass it as `after` to get what follows. */
  readonly cursor: Scalars['String']['output'];
  /** The item. */
  readonly node?: Maybe<WebhookDelivery>;
};
