import type * as Types from './generated';
import type * as accountsArea from '../accounts/generated-resolvers';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ApiKey as ApiKeyModel } from './api-keys/models';
import type { Connection as ConnectionModel } from '../../database/paging';
import type { Dashboard as DashboardModel, Widget as WidgetModel, WidgetQuery as WidgetQueryModel } from './dashboards/models';
import type { TenantInvitation as TenantInvitationModel, TenantMember as TenantMemberModel, Tenant as TenantModel, TenantRoleChange as TenantRoleChangeModel } from './models';
import type { EntityType as EntityTypeModel, Record as RecordModel } from './records/models';
import type { DeliveryAttempt as DeliveryAttemptModel, CallWebhookAction as CallWebhookActionModel, WebhookDelivery as WebhookDeliveryModel, Rule as RuleModel, SetFieldAction as SetFieldActionModel, Webhook as WebhookModel } from './rules/models';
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
  RuleAction:
    | ( CallWebhookActionModel )
    | ( SetFieldActionModel )
  ;
};


/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  DateTime: ResolverTypeWrapper<Types.Scalars['DateTime']['output']>;
  JSON: ResolverTypeWrapper<Types.Scalars['JSON']['output']>;
  PageInfo: ResolverTypeWrapper<Types.PageInfo>;
  Boolean: ResolverTypeWrapper<Types.Scalars['Boolean']['output']>;
  String: ResolverTypeWrapper<Types.Scalars['String']['output']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Int: ResolverTypeWrapper<Types.Scalars['Int']['output']>;
  ID: ResolverTypeWrapper<Types.Scalars['ID']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Viewer: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['Viewer']>>;
  Tenant: ResolverTypeWrapper<TenantModel>;
  TenantRole: Types.TenantRole;
  TenantMember: ResolverTypeWrapper<TenantMemberModel>;
  TenantInvitation: ResolverTypeWrapper<TenantInvitationModel>;
  TenantRoleChange: ResolverTypeWrapper<TenantRoleChangeModel>;
  TenantMemberConnection: ResolverTypeWrapper<ConnectionModel<TenantMemberModel>>;
  TenantMemberEdge: ResolverTypeWrapper<Omit<Types.TenantMemberEdge, 'node'> & { node: ResolversTypes['TenantMember'] }>;
  TenantInvitationConnection: ResolverTypeWrapper<ConnectionModel<TenantInvitationModel>>;
  TenantInvitationEdge: ResolverTypeWrapper<Omit<Types.TenantInvitationEdge, 'node'> & { node: ResolversTypes['TenantInvitation'] }>;
  CreateTenantInput: Types.CreateTenantInput;
  CreateTenantPayload: ResolverTypeWrapper<Omit<Types.CreateTenantPayload, 'tenant'> & { tenant?: Types.Maybe<ResolversTypes['Tenant']> }>;
  InviteTenantMemberInput: Types.InviteTenantMemberInput;
  InviteTenantMemberPayload: ResolverTypeWrapper<Omit<Types.InviteTenantMemberPayload, 'invitation'> & { invitation: ResolversTypes['TenantInvitation'] }>;
  RevokeTenantInvitationInput: Types.RevokeTenantInvitationInput;
  RevokeTenantInvitationPayload: ResolverTypeWrapper<Types.RevokeTenantInvitationPayload>;
  AcceptTenantInvitationInput: Types.AcceptTenantInvitationInput;
  AcceptTenantInvitationPayload: ResolverTypeWrapper<Omit<Types.AcceptTenantInvitationPayload, 'tenant'> & { tenant?: Types.Maybe<ResolversTypes['Tenant']> }>;
  ChangeTenantRoleInput: Types.ChangeTenantRoleInput;
  ChangeTenantRolePayload: ResolverTypeWrapper<Omit<Types.ChangeTenantRolePayload, 'member'> & { member: ResolversTypes['TenantMember'] }>;
  DeactivateTenantMemberInput: Types.DeactivateTenantMemberInput;
  DeactivateTenantMemberPayload: ResolverTypeWrapper<Omit<Types.DeactivateTenantMemberPayload, 'member'> & { member: ResolversTypes['TenantMember'] }>;
  ReactivateTenantMemberInput: Types.ReactivateTenantMemberInput;
  ReactivateTenantMemberPayload: ResolverTypeWrapper<Omit<Types.ReactivateTenantMemberPayload, 'member'> & { member: ResolversTypes['TenantMember'] }>;
  RemoveTenantMemberInput: Types.RemoveTenantMemberInput;
  RemoveTenantMemberPayload: ResolverTypeWrapper<Types.RemoveTenantMemberPayload>;
  LeaveTenantInput: Types.LeaveTenantInput;
  LeaveTenantPayload: ResolverTypeWrapper<Types.LeaveTenantPayload>;
  ApiKey: ResolverTypeWrapper<ApiKeyModel>;
  ApiKeyStatus: Types.ApiKeyStatus;
  ApiKeyVerification: ResolverTypeWrapper<Types.ApiKeyVerification>;
  ApiKeyConnection: ResolverTypeWrapper<ConnectionModel<ApiKeyModel>>;
  ApiKeyEdge: ResolverTypeWrapper<Omit<Types.ApiKeyEdge, 'node'> & { node: ResolversTypes['ApiKey'] }>;
  CreateApiKeyInput: Types.CreateApiKeyInput;
  CreateApiKeyPayload: ResolverTypeWrapper<Omit<Types.CreateApiKeyPayload, 'apiKey'> & { apiKey: ResolversTypes['ApiKey'] }>;
  RotateApiKeyInput: Types.RotateApiKeyInput;
  RotateApiKeyPayload: ResolverTypeWrapper<Omit<Types.RotateApiKeyPayload, 'apiKey'> & { apiKey: ResolversTypes['ApiKey'] }>;
  RevokeApiKeyInput: Types.RevokeApiKeyInput;
  RevokeApiKeyPayload: ResolverTypeWrapper<Omit<Types.RevokeApiKeyPayload, 'apiKey'> & { apiKey: ResolversTypes['ApiKey'] }>;
  EntityType: ResolverTypeWrapper<EntityTypeModel>;
  EntityField: ResolverTypeWrapper<Types.EntityField>;
  EntityFieldType: Types.EntityFieldType;
  Record: ResolverTypeWrapper<RecordModel>;
  RemovedValue: ResolverTypeWrapper<Types.RemovedValue>;
  RecordFilter: ResolverTypeWrapper<Types.RecordFilter>;
  RecordCondition: ResolverTypeWrapper<Types.RecordCondition>;
  RecordOperator: Types.RecordOperator;
  SortDirection: Types.SortDirection;
  RecordFilterInput: Types.RecordFilterInput;
  RecordConditionInput: Types.RecordConditionInput;
  RecordOrderInput: Types.RecordOrderInput;
  EntityFieldInput: Types.EntityFieldInput;
  CreateEntityTypeInput: Types.CreateEntityTypeInput;
  CreateEntityTypePayload: ResolverTypeWrapper<Omit<Types.CreateEntityTypePayload, 'entityType'> & { entityType?: Types.Maybe<ResolversTypes['EntityType']> }>;
  UpdateEntityTypeInput: Types.UpdateEntityTypeInput;
  UpdateEntityTypePayload: ResolverTypeWrapper<Omit<Types.UpdateEntityTypePayload, 'entityType'> & { entityType?: Types.Maybe<ResolversTypes['EntityType']> }>;
  DeleteEntityTypeInput: Types.DeleteEntityTypeInput;
  DeleteEntityTypePayload: ResolverTypeWrapper<Types.DeleteEntityTypePayload>;
  CreateRecordInput: Types.CreateRecordInput;
  CreateRecordPayload: ResolverTypeWrapper<Omit<Types.CreateRecordPayload, 'record'> & { record?: Types.Maybe<ResolversTypes['Record']> }>;
  UpdateRecordInput: Types.UpdateRecordInput;
  UpdateRecordPayload: ResolverTypeWrapper<Omit<Types.UpdateRecordPayload, 'record'> & { record?: Types.Maybe<ResolversTypes['Record']> }>;
  DeleteRecordInput: Types.DeleteRecordInput;
  DeleteRecordPayload: ResolverTypeWrapper<Types.DeleteRecordPayload>;
  EntityTypeConnection: ResolverTypeWrapper<ConnectionModel<EntityTypeModel>>;
  EntityTypeEdge: ResolverTypeWrapper<Omit<Types.EntityTypeEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['EntityType']> }>;
  RecordConnection: ResolverTypeWrapper<ConnectionModel<RecordModel>>;
  RecordEdge: ResolverTypeWrapper<Omit<Types.RecordEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Record']> }>;
  Dashboard: ResolverTypeWrapper<DashboardModel>;
  Widget: ResolverTypeWrapper<WidgetModel>;
  WidgetQuery: ResolverTypeWrapper<WidgetQueryModel>;
  WidgetResult: ResolverTypeWrapper<Types.WidgetResult>;
  Float: ResolverTypeWrapper<Types.Scalars['Float']['output']>;
  WidgetGroup: ResolverTypeWrapper<Types.WidgetGroup>;
  WidgetChart: Types.WidgetChart;
  WidgetAggregate: Types.WidgetAggregate;
  DateInterval: Types.DateInterval;
  WidgetQueryInput: Types.WidgetQueryInput;
  CreateDashboardInput: Types.CreateDashboardInput;
  CreateDashboardPayload: ResolverTypeWrapper<Omit<Types.CreateDashboardPayload, 'dashboard'> & { dashboard?: Types.Maybe<ResolversTypes['Dashboard']> }>;
  UpdateDashboardInput: Types.UpdateDashboardInput;
  UpdateDashboardPayload: ResolverTypeWrapper<Omit<Types.UpdateDashboardPayload, 'dashboard'> & { dashboard?: Types.Maybe<ResolversTypes['Dashboard']> }>;
  DeleteDashboardInput: Types.DeleteDashboardInput;
  DeleteDashboardPayload: ResolverTypeWrapper<Types.DeleteDashboardPayload>;
  AddWidgetInput: Types.AddWidgetInput;
  AddWidgetPayload: ResolverTypeWrapper<Omit<Types.AddWidgetPayload, 'widget'> & { widget?: Types.Maybe<ResolversTypes['Widget']> }>;
  UpdateWidgetInput: Types.UpdateWidgetInput;
  UpdateWidgetPayload: ResolverTypeWrapper<Omit<Types.UpdateWidgetPayload, 'widget'> & { widget?: Types.Maybe<ResolversTypes['Widget']> }>;
  RemoveWidgetInput: Types.RemoveWidgetInput;
  RemoveWidgetPayload: ResolverTypeWrapper<Types.RemoveWidgetPayload>;
  DashboardConnection: ResolverTypeWrapper<ConnectionModel<DashboardModel>>;
  DashboardEdge: ResolverTypeWrapper<Omit<Types.DashboardEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Dashboard']> }>;
  Rule: ResolverTypeWrapper<RuleModel>;
  RuleEvent: Types.RuleEvent;
  RuleAction: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['RuleAction']>;
  CallWebhookAction: ResolverTypeWrapper<CallWebhookActionModel>;
  SetFieldAction: ResolverTypeWrapper<SetFieldActionModel>;
  Webhook: ResolverTypeWrapper<WebhookModel>;
  WebhookDisabledReason: Types.WebhookDisabledReason;
  WebhookDelivery: ResolverTypeWrapper<WebhookDeliveryModel>;
  DeliveryStatus: Types.DeliveryStatus;
  DeliveryFailure: Types.DeliveryFailure;
  DeliveryAttempt: ResolverTypeWrapper<DeliveryAttemptModel>;
  RuleActionInput: Types.RuleActionInput;
  CallWebhookInput: Types.CallWebhookInput;
  SetFieldInput: Types.SetFieldInput;
  CreateRuleInput: Types.CreateRuleInput;
  CreateRulePayload: ResolverTypeWrapper<Omit<Types.CreateRulePayload, 'rule'> & { rule?: Types.Maybe<ResolversTypes['Rule']> }>;
  UpdateRuleInput: Types.UpdateRuleInput;
  UpdateRulePayload: ResolverTypeWrapper<Omit<Types.UpdateRulePayload, 'rule'> & { rule?: Types.Maybe<ResolversTypes['Rule']> }>;
  DeleteRuleInput: Types.DeleteRuleInput;
  DeleteRulePayload: ResolverTypeWrapper<Types.DeleteRulePayload>;
  TriggerRuleInput: Types.TriggerRuleInput;
  TriggerRulePayload: ResolverTypeWrapper<Omit<Types.TriggerRulePayload, 'record'> & { record?: Types.Maybe<ResolversTypes['Record']> }>;
  CreateWebhookInput: Types.CreateWebhookInput;
  CreateWebhookPayload: ResolverTypeWrapper<Omit<Types.CreateWebhookPayload, 'webhook'> & { webhook?: Types.Maybe<ResolversTypes['Webhook']> }>;
  UpdateWebhookInput: Types.UpdateWebhookInput;
  UpdateWebhookPayload: ResolverTypeWrapper<Omit<Types.UpdateWebhookPayload, 'webhook'> & { webhook?: Types.Maybe<ResolversTypes['Webhook']> }>;
  RotateWebhookSecretInput: Types.RotateWebhookSecretInput;
  RotateWebhookSecretPayload: ResolverTypeWrapper<Omit<Types.RotateWebhookSecretPayload, 'webhook'> & { webhook?: Types.Maybe<ResolversTypes['Webhook']> }>;
  DeleteWebhookInput: Types.DeleteWebhookInput;
  DeleteWebhookPayload: ResolverTypeWrapper<Types.DeleteWebhookPayload>;
  RetryWebhookDeliveryInput: Types.RetryWebhookDeliveryInput;
  RetryWebhookDeliveryPayload: ResolverTypeWrapper<Omit<Types.RetryWebhookDeliveryPayload, 'delivery'> & { delivery?: Types.Maybe<ResolversTypes['WebhookDelivery']> }>;
  RuleConnection: ResolverTypeWrapper<ConnectionModel<RuleModel>>;
  RuleEdge: ResolverTypeWrapper<Omit<Types.RuleEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Rule']> }>;
  WebhookConnection: ResolverTypeWrapper<ConnectionModel<WebhookModel>>;
  WebhookEdge: ResolverTypeWrapper<Omit<Types.WebhookEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['Webhook']> }>;
  WebhookDeliveryConnection: ResolverTypeWrapper<ConnectionModel<WebhookDeliveryModel>>;
  WebhookDeliveryEdge: ResolverTypeWrapper<Omit<Types.WebhookDeliveryEdge, 'node'> & { node?: Types.Maybe<ResolversTypes['WebhookDelivery']> }>;
  User: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['User']>>;
  AuditEventFilter: ResolverTypeWrapper<Types.Scalars['AuditEventFilter']['output']>;
  AuditEventConnection: ResolverTypeWrapper<Awaited<accountsArea.ResolversTypes['AuditEventConnection']>>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Types.Scalars['DateTime']['output'];
  JSON: Types.Scalars['JSON']['output'];
  PageInfo: Types.PageInfo;
  Boolean: Types.Scalars['Boolean']['output'];
  String: Types.Scalars['String']['output'];
  Query: Record<PropertyKey, never>;
  Int: Types.Scalars['Int']['output'];
  ID: Types.Scalars['ID']['output'];
  Mutation: Record<PropertyKey, never>;
  Subscription: Record<PropertyKey, never>;
  Viewer: Awaited<accountsArea.ResolversTypes['Viewer']>;
  Tenant: TenantModel;
  TenantMember: TenantMemberModel;
  TenantInvitation: TenantInvitationModel;
  TenantRoleChange: TenantRoleChangeModel;
  TenantMemberConnection: ConnectionModel<TenantMemberModel>;
  TenantMemberEdge: Omit<Types.TenantMemberEdge, 'node'> & { node: ResolversParentTypes['TenantMember'] };
  TenantInvitationConnection: ConnectionModel<TenantInvitationModel>;
  TenantInvitationEdge: Omit<Types.TenantInvitationEdge, 'node'> & { node: ResolversParentTypes['TenantInvitation'] };
  CreateTenantInput: Types.CreateTenantInput;
  CreateTenantPayload: Omit<Types.CreateTenantPayload, 'tenant'> & { tenant?: Types.Maybe<ResolversParentTypes['Tenant']> };
  InviteTenantMemberInput: Types.InviteTenantMemberInput;
  InviteTenantMemberPayload: Omit<Types.InviteTenantMemberPayload, 'invitation'> & { invitation: ResolversParentTypes['TenantInvitation'] };
  RevokeTenantInvitationInput: Types.RevokeTenantInvitationInput;
  RevokeTenantInvitationPayload: Types.RevokeTenantInvitationPayload;
  AcceptTenantInvitationInput: Types.AcceptTenantInvitationInput;
  AcceptTenantInvitationPayload: Omit<Types.AcceptTenantInvitationPayload, 'tenant'> & { tenant?: Types.Maybe<ResolversParentTypes['Tenant']> };
  ChangeTenantRoleInput: Types.ChangeTenantRoleInput;
  ChangeTenantRolePayload: Omit<Types.ChangeTenantRolePayload, 'member'> & { member: ResolversParentTypes['TenantMember'] };
  DeactivateTenantMemberInput: Types.DeactivateTenantMemberInput;
  DeactivateTenantMemberPayload: Omit<Types.DeactivateTenantMemberPayload, 'member'> & { member: ResolversParentTypes['TenantMember'] };
  ReactivateTenantMemberInput: Types.ReactivateTenantMemberInput;
  ReactivateTenantMemberPayload: Omit<Types.ReactivateTenantMemberPayload, 'member'> & { member: ResolversParentTypes['TenantMember'] };
  RemoveTenantMemberInput: Types.RemoveTenantMemberInput;
  RemoveTenantMemberPayload: Types.RemoveTenantMemberPayload;
  LeaveTenantInput: Types.LeaveTenantInput;
  LeaveTenantPayload: Types.LeaveTenantPayload;
  ApiKey: ApiKeyModel;
  ApiKeyVerification: Types.ApiKeyVerification;
  ApiKeyConnection: ConnectionModel<ApiKeyModel>;
  ApiKeyEdge: Omit<Types.ApiKeyEdge, 'node'> & { node: ResolversParentTypes['ApiKey'] };
  CreateApiKeyInput: Types.CreateApiKeyInput;
  CreateApiKeyPayload: Omit<Types.CreateApiKeyPayload, 'apiKey'> & { apiKey: ResolversParentTypes['ApiKey'] };
  RotateApiKeyInput: Types.RotateApiKeyInput;
  RotateApiKeyPayload: Omit<Types.RotateApiKeyPayload, 'apiKey'> & { apiKey: ResolversParentTypes['ApiKey'] };
  RevokeApiKeyInput: Types.RevokeApiKeyInput;
  RevokeApiKeyPayload: Omit<Types.RevokeApiKeyPayload, 'apiKey'> & { apiKey: ResolversParentTypes['ApiKey'] };
  EntityType: EntityTypeModel;
  EntityField: Types.EntityField;
  Record: RecordModel;
  RemovedValue: Types.RemovedValue;
  RecordFilter: Types.RecordFilter;
  RecordCondition: Types.RecordCondition;
  RecordFilterInput: Types.RecordFilterInput;
  RecordConditionInput: Types.RecordConditionInput;
  RecordOrderInput: Types.RecordOrderInput;
  EntityFieldInput: Types.EntityFieldInput;
  CreateEntityTypeInput: Types.CreateEntityTypeInput;
  CreateEntityTypePayload: Omit<Types.CreateEntityTypePayload, 'entityType'> & { entityType?: Types.Maybe<ResolversParentTypes['EntityType']> };
  UpdateEntityTypeInput: Types.UpdateEntityTypeInput;
  UpdateEntityTypePayload: Omit<Types.UpdateEntityTypePayload, 'entityType'> & { entityType?: Types.Maybe<ResolversParentTypes['EntityType']> };
  DeleteEntityTypeInput: Types.DeleteEntityTypeInput;
  DeleteEntityTypePayload: Types.DeleteEntityTypePayload;
  CreateRecordInput: Types.CreateRecordInput;
  CreateRecordPayload: Omit<Types.CreateRecordPayload, 'record'> & { record?: Types.Maybe<ResolversParentTypes['Record']> };
  UpdateRecordInput: Types.UpdateRecordInput;
  UpdateRecordPayload: Omit<Types.UpdateRecordPayload, 'record'> & { record?: Types.Maybe<ResolversParentTypes['Record']> };
  DeleteRecordInput: Types.DeleteRecordInput;
  DeleteRecordPayload: Types.DeleteRecordPayload;
  EntityTypeConnection: ConnectionModel<EntityTypeModel>;
  EntityTypeEdge: Omit<Types.EntityTypeEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['EntityType']> };
  RecordConnection: ConnectionModel<RecordModel>;
  RecordEdge: Omit<Types.RecordEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Record']> };
  Dashboard: DashboardModel;
  Widget: WidgetModel;
  WidgetQuery: WidgetQueryModel;
  WidgetResult: Types.WidgetResult;
  Float: Types.Scalars['Float']['output'];
  WidgetGroup: Types.WidgetGroup;
  WidgetQueryInput: Types.WidgetQueryInput;
  CreateDashboardInput: Types.CreateDashboardInput;
  CreateDashboardPayload: Omit<Types.CreateDashboardPayload, 'dashboard'> & { dashboard?: Types.Maybe<ResolversParentTypes['Dashboard']> };
  UpdateDashboardInput: Types.UpdateDashboardInput;
  UpdateDashboardPayload: Omit<Types.UpdateDashboardPayload, 'dashboard'> & { dashboard?: Types.Maybe<ResolversParentTypes['Dashboard']> };
  DeleteDashboardInput: Types.DeleteDashboardInput;
  DeleteDashboardPayload: Types.DeleteDashboardPayload;
  AddWidgetInput: Types.AddWidgetInput;
  AddWidgetPayload: Omit<Types.AddWidgetPayload, 'widget'> & { widget?: Types.Maybe<ResolversParentTypes['Widget']> };
  UpdateWidgetInput: Types.UpdateWidgetInput;
  UpdateWidgetPayload: Omit<Types.UpdateWidgetPayload, 'widget'> & { widget?: Types.Maybe<ResolversParentTypes['Widget']> };
  RemoveWidgetInput: Types.RemoveWidgetInput;
  RemoveWidgetPayload: Types.RemoveWidgetPayload;
  DashboardConnection: ConnectionModel<DashboardModel>;
  DashboardEdge: Omit<Types.DashboardEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Dashboard']> };
  Rule: RuleModel;
  RuleAction: ResolversUnionTypes<ResolversParentTypes>['RuleAction'];
  CallWebhookAction: CallWebhookActionModel;
  SetFieldAction: SetFieldActionModel;
  Webhook: WebhookModel;
  WebhookDelivery: WebhookDeliveryModel;
  DeliveryAttempt: DeliveryAttemptModel;
  RuleActionInput: Types.RuleActionInput;
  CallWebhookInput: Types.CallWebhookInput;
  SetFieldInput: Types.SetFieldInput;
  CreateRuleInput: Types.CreateRuleInput;
  CreateRulePayload: Omit<Types.CreateRulePayload, 'rule'> & { rule?: Types.Maybe<ResolversParentTypes['Rule']> };
  UpdateRuleInput: Types.UpdateRuleInput;
  UpdateRulePayload: Omit<Types.UpdateRulePayload, 'rule'> & { rule?: Types.Maybe<ResolversParentTypes['Rule']> };
  DeleteRuleInput: Types.DeleteRuleInput;
  DeleteRulePayload: Types.DeleteRulePayload;
  TriggerRuleInput: Types.TriggerRuleInput;
  TriggerRulePayload: Omit<Types.TriggerRulePayload, 'record'> & { record?: Types.Maybe<ResolversParentTypes['Record']> };
  CreateWebhookInput: Types.CreateWebhookInput;
  CreateWebhookPayload: Omit<Types.CreateWebhookPayload, 'webhook'> & { webhook?: Types.Maybe<ResolversParentTypes['Webhook']> };
  UpdateWebhookInput: Types.UpdateWebhookInput;
  UpdateWebhookPayload: Omit<Types.UpdateWebhookPayload, 'webhook'> & { webhook?: Types.Maybe<ResolversParentTypes['Webhook']> };
  RotateWebhookSecretInput: Types.RotateWebhookSecretInput;
  RotateWebhookSecretPayload: Omit<Types.RotateWebhookSecretPayload, 'webhook'> & { webhook?: Types.Maybe<ResolversParentTypes['Webhook']> };
  DeleteWebhookInput: Types.DeleteWebhookInput;
  DeleteWebhookPayload: Types.DeleteWebhookPayload;
  RetryWebhookDeliveryInput: Types.RetryWebhookDeliveryInput;
  RetryWebhookDeliveryPayload: Omit<Types.RetryWebhookDeliveryPayload, 'delivery'> & { delivery?: Types.Maybe<ResolversParentTypes['WebhookDelivery']> };
  RuleConnection: ConnectionModel<RuleModel>;
  RuleEdge: Omit<Types.RuleEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Rule']> };
  WebhookConnection: ConnectionModel<WebhookModel>;
  WebhookEdge: Omit<Types.WebhookEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['Webhook']> };
  WebhookDeliveryConnection: ConnectionModel<WebhookDeliveryModel>;
  WebhookDeliveryEdge: Omit<Types.WebhookDeliveryEdge, 'node'> & { node?: Types.Maybe<ResolversParentTypes['WebhookDelivery']> };
  User: Awaited<accountsArea.ResolversTypes['User']>;
  AuditEventFilter: Types.Scalars['AuditEventFilter']['output'];
  AuditEventConnection: Awaited<accountsArea.ResolversTypes['AuditEventConnection']>;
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
  tenant?: Resolver<Types.Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  tenantMembers?: Resolver<Types.Maybe<ResolversTypes['TenantMemberConnection']>, ParentType, ContextType, RequireFields<Types.QueryTenantMembersArgs, 'first'>>;
  tenantInvitations?: Resolver<Types.Maybe<ResolversTypes['TenantInvitationConnection']>, ParentType, ContextType, RequireFields<Types.QueryTenantInvitationsArgs, 'first'>>;
  tenantAuditEvents?: Resolver<Types.Maybe<ResolversTypes['AuditEventConnection']>, ParentType, ContextType, RequireFields<Types.QueryTenantAuditEventsArgs, 'first'>>;
  apiKeys?: Resolver<Types.Maybe<ResolversTypes['ApiKeyConnection']>, ParentType, ContextType, RequireFields<Types.QueryApiKeysArgs, 'first'>>;
  verifyApiKey?: Resolver<Types.Maybe<ResolversTypes['ApiKeyVerification']>, ParentType, ContextType, Partial<Types.QueryVerifyApiKeyArgs>>;
  entityType?: Resolver<Types.Maybe<ResolversTypes['EntityType']>, ParentType, ContextType, RequireFields<Types.QueryEntityTypeArgs, 'id'>>;
  entityTypes?: Resolver<Types.Maybe<ResolversTypes['EntityTypeConnection']>, ParentType, ContextType, RequireFields<Types.QueryEntityTypesArgs, 'first'>>;
  record?: Resolver<Types.Maybe<ResolversTypes['Record']>, ParentType, ContextType, RequireFields<Types.QueryRecordArgs, 'id'>>;
  records?: Resolver<Types.Maybe<ResolversTypes['RecordConnection']>, ParentType, ContextType, RequireFields<Types.QueryRecordsArgs, 'entityTypeId' | 'first'>>;
  dashboard?: Resolver<Types.Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType, RequireFields<Types.QueryDashboardArgs, 'id'>>;
  dashboards?: Resolver<Types.Maybe<ResolversTypes['DashboardConnection']>, ParentType, ContextType, RequireFields<Types.QueryDashboardsArgs, 'first' | 'fromOtherTenants'>>;
  rule?: Resolver<Types.Maybe<ResolversTypes['Rule']>, ParentType, ContextType, RequireFields<Types.QueryRuleArgs, 'id'>>;
  rules?: Resolver<Types.Maybe<ResolversTypes['RuleConnection']>, ParentType, ContextType, RequireFields<Types.QueryRulesArgs, 'first'>>;
  webhook?: Resolver<Types.Maybe<ResolversTypes['Webhook']>, ParentType, ContextType, RequireFields<Types.QueryWebhookArgs, 'id'>>;
  webhooks?: Resolver<Types.Maybe<ResolversTypes['WebhookConnection']>, ParentType, ContextType, RequireFields<Types.QueryWebhooksArgs, 'first'>>;
  webhookDelivery?: Resolver<Types.Maybe<ResolversTypes['WebhookDelivery']>, ParentType, ContextType, RequireFields<Types.QueryWebhookDeliveryArgs, 'id'>>;
  webhookDeliveries?: Resolver<Types.Maybe<ResolversTypes['WebhookDeliveryConnection']>, ParentType, ContextType, RequireFields<Types.QueryWebhookDeliveriesArgs, 'first'>>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createTenant?: Resolver<Types.Maybe<ResolversTypes['CreateTenantPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateTenantArgs, 'input'>>;
  inviteTenantMember?: Resolver<Types.Maybe<ResolversTypes['InviteTenantMemberPayload']>, ParentType, ContextType, RequireFields<Types.MutationInviteTenantMemberArgs, 'input'>>;
  revokeTenantInvitation?: Resolver<Types.Maybe<ResolversTypes['RevokeTenantInvitationPayload']>, ParentType, ContextType, RequireFields<Types.MutationRevokeTenantInvitationArgs, 'input'>>;
  acceptTenantInvitation?: Resolver<Types.Maybe<ResolversTypes['AcceptTenantInvitationPayload']>, ParentType, ContextType, RequireFields<Types.MutationAcceptTenantInvitationArgs, 'input'>>;
  changeTenantRole?: Resolver<Types.Maybe<ResolversTypes['ChangeTenantRolePayload']>, ParentType, ContextType, RequireFields<Types.MutationChangeTenantRoleArgs, 'input'>>;
  deactivateTenantMember?: Resolver<Types.Maybe<ResolversTypes['DeactivateTenantMemberPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeactivateTenantMemberArgs, 'input'>>;
  reactivateTenantMember?: Resolver<Types.Maybe<ResolversTypes['ReactivateTenantMemberPayload']>, ParentType, ContextType, RequireFields<Types.MutationReactivateTenantMemberArgs, 'input'>>;
  removeTenantMember?: Resolver<Types.Maybe<ResolversTypes['RemoveTenantMemberPayload']>, ParentType, ContextType, RequireFields<Types.MutationRemoveTenantMemberArgs, 'input'>>;
  leaveTenant?: Resolver<Types.Maybe<ResolversTypes['LeaveTenantPayload']>, ParentType, ContextType, RequireFields<Types.MutationLeaveTenantArgs, 'input'>>;
  createApiKey?: Resolver<Types.Maybe<ResolversTypes['CreateApiKeyPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateApiKeyArgs, 'input'>>;
  rotateApiKey?: Resolver<Types.Maybe<ResolversTypes['RotateApiKeyPayload']>, ParentType, ContextType, RequireFields<Types.MutationRotateApiKeyArgs, 'input'>>;
  revokeApiKey?: Resolver<Types.Maybe<ResolversTypes['RevokeApiKeyPayload']>, ParentType, ContextType, RequireFields<Types.MutationRevokeApiKeyArgs, 'input'>>;
  createEntityType?: Resolver<Types.Maybe<ResolversTypes['CreateEntityTypePayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateEntityTypeArgs, 'input'>>;
  updateEntityType?: Resolver<Types.Maybe<ResolversTypes['UpdateEntityTypePayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateEntityTypeArgs, 'input'>>;
  deleteEntityType?: Resolver<Types.Maybe<ResolversTypes['DeleteEntityTypePayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteEntityTypeArgs, 'input'>>;
  createRecord?: Resolver<Types.Maybe<ResolversTypes['CreateRecordPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateRecordArgs, 'input'>>;
  updateRecord?: Resolver<Types.Maybe<ResolversTypes['UpdateRecordPayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateRecordArgs, 'input'>>;
  deleteRecord?: Resolver<Types.Maybe<ResolversTypes['DeleteRecordPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteRecordArgs, 'input'>>;
  createDashboard?: Resolver<Types.Maybe<ResolversTypes['CreateDashboardPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateDashboardArgs, 'input'>>;
  updateDashboard?: Resolver<Types.Maybe<ResolversTypes['UpdateDashboardPayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateDashboardArgs, 'input'>>;
  deleteDashboard?: Resolver<Types.Maybe<ResolversTypes['DeleteDashboardPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteDashboardArgs, 'input'>>;
  addWidget?: Resolver<Types.Maybe<ResolversTypes['AddWidgetPayload']>, ParentType, ContextType, RequireFields<Types.MutationAddWidgetArgs, 'input'>>;
  updateWidget?: Resolver<Types.Maybe<ResolversTypes['UpdateWidgetPayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateWidgetArgs, 'input'>>;
  removeWidget?: Resolver<Types.Maybe<ResolversTypes['RemoveWidgetPayload']>, ParentType, ContextType, RequireFields<Types.MutationRemoveWidgetArgs, 'input'>>;
  createRule?: Resolver<Types.Maybe<ResolversTypes['CreateRulePayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateRuleArgs, 'input'>>;
  updateRule?: Resolver<Types.Maybe<ResolversTypes['UpdateRulePayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateRuleArgs, 'input'>>;
  deleteRule?: Resolver<Types.Maybe<ResolversTypes['DeleteRulePayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteRuleArgs, 'input'>>;
  triggerRule?: Resolver<Types.Maybe<ResolversTypes['TriggerRulePayload']>, ParentType, ContextType, RequireFields<Types.MutationTriggerRuleArgs, 'input'>>;
  createWebhook?: Resolver<Types.Maybe<ResolversTypes['CreateWebhookPayload']>, ParentType, ContextType, RequireFields<Types.MutationCreateWebhookArgs, 'input'>>;
  updateWebhook?: Resolver<Types.Maybe<ResolversTypes['UpdateWebhookPayload']>, ParentType, ContextType, RequireFields<Types.MutationUpdateWebhookArgs, 'input'>>;
  rotateWebhookSecret?: Resolver<Types.Maybe<ResolversTypes['RotateWebhookSecretPayload']>, ParentType, ContextType, RequireFields<Types.MutationRotateWebhookSecretArgs, 'input'>>;
  deleteWebhook?: Resolver<Types.Maybe<ResolversTypes['DeleteWebhookPayload']>, ParentType, ContextType, RequireFields<Types.MutationDeleteWebhookArgs, 'input'>>;
  retryWebhookDelivery?: Resolver<Types.Maybe<ResolversTypes['RetryWebhookDeliveryPayload']>, ParentType, ContextType, RequireFields<Types.MutationRetryWebhookDeliveryArgs, 'input'>>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  tenantRoleChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['TenantRoleChange']>, "tenantRoleChanged", ParentType, ContextType>;
  myTenantRoleChanged?: SubscriptionResolver<Types.Maybe<ResolversTypes['TenantRoleChange']>, "myTenantRoleChanged", ParentType, ContextType>;
};

export type ViewerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  tenantId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type TenantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tenant'] = ResolversParentTypes['Tenant']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  myRole?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TenantMemberResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantMember'] = ResolversParentTypes['TenantMember']> = {
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  isActive?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  joinedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type TenantInvitationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantInvitation'] = ResolversParentTypes['TenantInvitation']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  sender?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type TenantRoleChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantRoleChange'] = ResolversParentTypes['TenantRoleChange']> = {
  tenantId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  user?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  previousRole?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  newRole?: Resolver<ResolversTypes['TenantRole'], ParentType, ContextType>;
  changedBy?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  changedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type TenantMemberConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantMemberConnection'] = ResolversParentTypes['TenantMemberConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['TenantMember']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['TenantMemberEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TenantMemberEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantMemberEdge'] = ResolversParentTypes['TenantMemberEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['TenantMember'], ParentType, ContextType>;
};

export type TenantInvitationConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantInvitationConnection'] = ResolversParentTypes['TenantInvitationConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['TenantInvitation']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['TenantInvitationEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TenantInvitationEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantInvitationEdge'] = ResolversParentTypes['TenantInvitationEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['TenantInvitation'], ParentType, ContextType>;
};

export type CreateTenantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateTenantPayload'] = ResolversParentTypes['CreateTenantPayload']> = {
  tenant?: Resolver<Types.Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
};

export type InviteTenantMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InviteTenantMemberPayload'] = ResolversParentTypes['InviteTenantMemberPayload']> = {
  invitationToken?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  invitation?: Resolver<ResolversTypes['TenantInvitation'], ParentType, ContextType>;
};

export type RevokeTenantInvitationPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RevokeTenantInvitationPayload'] = ResolversParentTypes['RevokeTenantInvitationPayload']> = {
  invitationId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type AcceptTenantInvitationPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AcceptTenantInvitationPayload'] = ResolversParentTypes['AcceptTenantInvitationPayload']> = {
  tenant?: Resolver<Types.Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
};

export type ChangeTenantRolePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangeTenantRolePayload'] = ResolversParentTypes['ChangeTenantRolePayload']> = {
  member?: Resolver<ResolversTypes['TenantMember'], ParentType, ContextType>;
};

export type DeactivateTenantMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeactivateTenantMemberPayload'] = ResolversParentTypes['DeactivateTenantMemberPayload']> = {
  member?: Resolver<ResolversTypes['TenantMember'], ParentType, ContextType>;
};

export type ReactivateTenantMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReactivateTenantMemberPayload'] = ResolversParentTypes['ReactivateTenantMemberPayload']> = {
  member?: Resolver<ResolversTypes['TenantMember'], ParentType, ContextType>;
};

export type RemoveTenantMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemoveTenantMemberPayload'] = ResolversParentTypes['RemoveTenantMemberPayload']> = {
  userId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type LeaveTenantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LeaveTenantPayload'] = ResolversParentTypes['LeaveTenantPayload']> = {
  tenantId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type ApiKeyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKey'] = ResolversParentTypes['ApiKey']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastCharacters?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ApiKeyStatus'], ParentType, ContextType>;
  creator?: Resolver<Types.Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  revokedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  lastUsedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type ApiKeyVerificationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyVerification'] = ResolversParentTypes['ApiKeyVerification']> = {
  isValid?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  tenantId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  name?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type ApiKeyConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyConnection'] = ResolversParentTypes['ApiKeyConnection']> = {
  nodes?: Resolver<ReadonlyArray<ResolversTypes['ApiKey']>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['ApiKeyEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ApiKeyEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyEdge'] = ResolversParentTypes['ApiKeyEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
};

export type CreateApiKeyPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateApiKeyPayload'] = ResolversParentTypes['CreateApiKeyPayload']> = {
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  apiKey?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
};

export type RotateApiKeyPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RotateApiKeyPayload'] = ResolversParentTypes['RotateApiKeyPayload']> = {
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  apiKey?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
};

export type RevokeApiKeyPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RevokeApiKeyPayload'] = ResolversParentTypes['RevokeApiKeyPayload']> = {
  apiKey?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
};

export type EntityTypeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityType'] = ResolversParentTypes['EntityType']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tenant?: Resolver<Types.Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  fields?: Resolver<ReadonlyArray<ResolversTypes['EntityField']>, ParentType, ContextType>;
  removedFields?: Resolver<ReadonlyArray<ResolversTypes['EntityField']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type EntityFieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityField'] = ResolversParentTypes['EntityField']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EntityFieldType'], ParentType, ContextType>;
  isRequired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  options?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type RecordResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Record'] = ResolversParentTypes['Record']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  entityType?: Resolver<Types.Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  outdatedFields?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  removedValues?: Resolver<ReadonlyArray<ResolversTypes['RemovedValue']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type RemovedValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemovedValue'] = ResolversParentTypes['RemovedValue']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
};

export type RecordFilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordFilter'] = ResolversParentTypes['RecordFilter']> = {
  all?: Resolver<Types.Maybe<ReadonlyArray<ResolversTypes['RecordCondition']>>, ParentType, ContextType>;
  any?: Resolver<Types.Maybe<ReadonlyArray<ResolversTypes['RecordCondition']>>, ParentType, ContextType>;
  search?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type RecordConditionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordCondition'] = ResolversParentTypes['RecordCondition']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  operator?: Resolver<ResolversTypes['RecordOperator'], ParentType, ContextType>;
  value?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  isOutdated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type CreateEntityTypePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateEntityTypePayload'] = ResolversParentTypes['CreateEntityTypePayload']> = {
  entityType?: Resolver<Types.Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
};

export type UpdateEntityTypePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateEntityTypePayload'] = ResolversParentTypes['UpdateEntityTypePayload']> = {
  entityType?: Resolver<Types.Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
};

export type DeleteEntityTypePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteEntityTypePayload'] = ResolversParentTypes['DeleteEntityTypePayload']> = {
  entityTypeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type CreateRecordPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateRecordPayload'] = ResolversParentTypes['CreateRecordPayload']> = {
  record?: Resolver<Types.Maybe<ResolversTypes['Record']>, ParentType, ContextType>;
};

export type UpdateRecordPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateRecordPayload'] = ResolversParentTypes['UpdateRecordPayload']> = {
  record?: Resolver<Types.Maybe<ResolversTypes['Record']>, ParentType, ContextType>;
};

export type DeleteRecordPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteRecordPayload'] = ResolversParentTypes['DeleteRecordPayload']> = {
  recordId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type EntityTypeConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityTypeConnection'] = ResolversParentTypes['EntityTypeConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['EntityType']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['EntityTypeEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EntityTypeEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EntityTypeEdge'] = ResolversParentTypes['EntityTypeEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
};

export type RecordConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordConnection'] = ResolversParentTypes['RecordConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Record']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['RecordEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RecordEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RecordEdge'] = ResolversParentTypes['RecordEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Record']>, ParentType, ContextType>;
};

export type DashboardResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Dashboard'] = ResolversParentTypes['Dashboard']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isPublic?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  allowGlobal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  tenant?: Resolver<Types.Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  widgets?: Resolver<ReadonlyArray<ResolversTypes['Widget']>, ParentType, ContextType, RequireFields<Types.DashboardWidgetsArgs, 'first'>>;
  myCapabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type WidgetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Widget'] = ResolversParentTypes['Widget']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  chart?: Resolver<ResolversTypes['WidgetChart'], ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  query?: Resolver<Types.Maybe<ResolversTypes['WidgetQuery']>, ParentType, ContextType>;
  result?: Resolver<Types.Maybe<ResolversTypes['WidgetResult']>, ParentType, ContextType>;
};

export type WidgetQueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WidgetQuery'] = ResolversParentTypes['WidgetQuery']> = {
  entityType?: Resolver<Types.Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
  aggregate?: Resolver<ResolversTypes['WidgetAggregate'], ParentType, ContextType>;
  field?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  groupBy?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  interval?: Resolver<Types.Maybe<ResolversTypes['DateInterval']>, ParentType, ContextType>;
  filter?: Resolver<Types.Maybe<ResolversTypes['RecordFilter']>, ParentType, ContextType>;
  isOutdated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type WidgetResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WidgetResult'] = ResolversParentTypes['WidgetResult']> = {
  value?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  recordCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  groups?: Resolver<ReadonlyArray<ResolversTypes['WidgetGroup']>, ParentType, ContextType>;
  hasMoreGroups?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type WidgetGroupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WidgetGroup'] = ResolversParentTypes['WidgetGroup']> = {
  key?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  value?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  recordCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CreateDashboardPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateDashboardPayload'] = ResolversParentTypes['CreateDashboardPayload']> = {
  dashboard?: Resolver<Types.Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType>;
};

export type UpdateDashboardPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateDashboardPayload'] = ResolversParentTypes['UpdateDashboardPayload']> = {
  dashboard?: Resolver<Types.Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType>;
};

export type DeleteDashboardPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteDashboardPayload'] = ResolversParentTypes['DeleteDashboardPayload']> = {
  dashboardId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type AddWidgetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AddWidgetPayload'] = ResolversParentTypes['AddWidgetPayload']> = {
  widget?: Resolver<Types.Maybe<ResolversTypes['Widget']>, ParentType, ContextType>;
};

export type UpdateWidgetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateWidgetPayload'] = ResolversParentTypes['UpdateWidgetPayload']> = {
  widget?: Resolver<Types.Maybe<ResolversTypes['Widget']>, ParentType, ContextType>;
};

export type RemoveWidgetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemoveWidgetPayload'] = ResolversParentTypes['RemoveWidgetPayload']> = {
  widgetId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type DashboardConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DashboardConnection'] = ResolversParentTypes['DashboardConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Dashboard']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['DashboardEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DashboardEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DashboardEdge'] = ResolversParentTypes['DashboardEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType>;
};

export type RuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Rule'] = ResolversParentTypes['Rule']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  entityType?: Resolver<Types.Maybe<ResolversTypes['EntityType']>, ParentType, ContextType>;
  firesOn?: Resolver<ReadonlyArray<ResolversTypes['RuleEvent']>, ParentType, ContextType>;
  condition?: Resolver<Types.Maybe<ResolversTypes['RecordFilter']>, ParentType, ContextType>;
  action?: Resolver<ResolversTypes['RuleAction'], ParentType, ContextType>;
  isEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isOutdated?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type RuleActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleAction'] = ResolversParentTypes['RuleAction']> = {
  __resolveType: TypeResolveFn<'CallWebhookAction' | 'SetFieldAction', ParentType, ContextType>;
};

export type CallWebhookActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CallWebhookAction'] = ResolversParentTypes['CallWebhookAction']> = {
  webhook?: Resolver<Types.Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SetFieldActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SetFieldAction'] = ResolversParentTypes['SetFieldAction']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type WebhookResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Webhook'] = ResolversParentTypes['Webhook']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  disabledReason?: Resolver<Types.Maybe<ResolversTypes['WebhookDisabledReason']>, ParentType, ContextType>;
  lastDeliveredAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type WebhookDeliveryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDelivery'] = ResolversParentTypes['WebhookDelivery']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  webhookId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  webhook?: Resolver<Types.Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  recordId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  body?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeliveryStatus'], ParentType, ContextType>;
  failure?: Resolver<Types.Maybe<ResolversTypes['DeliveryFailure']>, ParentType, ContextType>;
  attemptCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  attempts?: Resolver<ReadonlyArray<ResolversTypes['DeliveryAttempt']>, ParentType, ContextType>;
  nextAttemptAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type DeliveryAttemptResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeliveryAttempt'] = ResolversParentTypes['DeliveryAttempt']> = {
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  milliseconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  host?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  failure?: Resolver<Types.Maybe<ResolversTypes['DeliveryFailure']>, ParentType, ContextType>;
  errorCode?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  responseStatus?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  responseBody?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CreateRulePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateRulePayload'] = ResolversParentTypes['CreateRulePayload']> = {
  rule?: Resolver<Types.Maybe<ResolversTypes['Rule']>, ParentType, ContextType>;
};

export type UpdateRulePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateRulePayload'] = ResolversParentTypes['UpdateRulePayload']> = {
  rule?: Resolver<Types.Maybe<ResolversTypes['Rule']>, ParentType, ContextType>;
};

export type DeleteRulePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteRulePayload'] = ResolversParentTypes['DeleteRulePayload']> = {
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type TriggerRulePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TriggerRulePayload'] = ResolversParentTypes['TriggerRulePayload']> = {
  hasFired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  record?: Resolver<Types.Maybe<ResolversTypes['Record']>, ParentType, ContextType>;
  deliveryId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type CreateWebhookPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateWebhookPayload'] = ResolversParentTypes['CreateWebhookPayload']> = {
  webhook?: Resolver<Types.Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type UpdateWebhookPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateWebhookPayload'] = ResolversParentTypes['UpdateWebhookPayload']> = {
  webhook?: Resolver<Types.Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
};

export type RotateWebhookSecretPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RotateWebhookSecretPayload'] = ResolversParentTypes['RotateWebhookSecretPayload']> = {
  webhook?: Resolver<Types.Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type DeleteWebhookPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteWebhookPayload'] = ResolversParentTypes['DeleteWebhookPayload']> = {
  webhookId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type RetryWebhookDeliveryPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RetryWebhookDeliveryPayload'] = ResolversParentTypes['RetryWebhookDeliveryPayload']> = {
  delivery?: Resolver<Types.Maybe<ResolversTypes['WebhookDelivery']>, ParentType, ContextType>;
};

export type RuleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleConnection'] = ResolversParentTypes['RuleConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Rule']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['RuleEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RuleEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleEdge'] = ResolversParentTypes['RuleEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Rule']>, ParentType, ContextType>;
};

export type WebhookConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookConnection'] = ResolversParentTypes['WebhookConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['Webhook']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['WebhookEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookEdge'] = ResolversParentTypes['WebhookEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
};

export type WebhookDeliveryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDeliveryConnection'] = ResolversParentTypes['WebhookDeliveryConnection']> = {
  nodes?: Resolver<ReadonlyArray<Types.Maybe<ResolversTypes['WebhookDelivery']>>, ParentType, ContextType>;
  edges?: Resolver<ReadonlyArray<ResolversTypes['WebhookDeliveryEdge']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookDeliveryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDeliveryEdge'] = ResolversParentTypes['WebhookDeliveryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<Types.Maybe<ResolversTypes['WebhookDelivery']>, ParentType, ContextType>;
};

export interface UserScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['User'], any> {
  name: 'User';
}

export interface AuditEventFilterScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['AuditEventFilter'], any> {
  name: 'AuditEventFilter';
}

export interface AuditEventConnectionScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['AuditEventConnection'], any> {
  name: 'AuditEventConnection';
}

export type Resolvers<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  JSON?: GraphQLScalarType;
  PageInfo?: PageInfoResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  Tenant?: TenantResolvers<ContextType>;
  TenantMember?: TenantMemberResolvers<ContextType>;
  TenantInvitation?: TenantInvitationResolvers<ContextType>;
  TenantRoleChange?: TenantRoleChangeResolvers<ContextType>;
  TenantMemberConnection?: TenantMemberConnectionResolvers<ContextType>;
  TenantMemberEdge?: TenantMemberEdgeResolvers<ContextType>;
  TenantInvitationConnection?: TenantInvitationConnectionResolvers<ContextType>;
  TenantInvitationEdge?: TenantInvitationEdgeResolvers<ContextType>;
  CreateTenantPayload?: CreateTenantPayloadResolvers<ContextType>;
  InviteTenantMemberPayload?: InviteTenantMemberPayloadResolvers<ContextType>;
  RevokeTenantInvitationPayload?: RevokeTenantInvitationPayloadResolvers<ContextType>;
  AcceptTenantInvitationPayload?: AcceptTenantInvitationPayloadResolvers<ContextType>;
  ChangeTenantRolePayload?: ChangeTenantRolePayloadResolvers<ContextType>;
  DeactivateTenantMemberPayload?: DeactivateTenantMemberPayloadResolvers<ContextType>;
  ReactivateTenantMemberPayload?: ReactivateTenantMemberPayloadResolvers<ContextType>;
  RemoveTenantMemberPayload?: RemoveTenantMemberPayloadResolvers<ContextType>;
  LeaveTenantPayload?: LeaveTenantPayloadResolvers<ContextType>;
  ApiKey?: ApiKeyResolvers<ContextType>;
  ApiKeyVerification?: ApiKeyVerificationResolvers<ContextType>;
  ApiKeyConnection?: ApiKeyConnectionResolvers<ContextType>;
  ApiKeyEdge?: ApiKeyEdgeResolvers<ContextType>;
  CreateApiKeyPayload?: CreateApiKeyPayloadResolvers<ContextType>;
  RotateApiKeyPayload?: RotateApiKeyPayloadResolvers<ContextType>;
  RevokeApiKeyPayload?: RevokeApiKeyPayloadResolvers<ContextType>;
  EntityType?: EntityTypeResolvers<ContextType>;
  EntityField?: EntityFieldResolvers<ContextType>;
  Record?: RecordResolvers<ContextType>;
  RemovedValue?: RemovedValueResolvers<ContextType>;
  RecordFilter?: RecordFilterResolvers<ContextType>;
  RecordCondition?: RecordConditionResolvers<ContextType>;
  CreateEntityTypePayload?: CreateEntityTypePayloadResolvers<ContextType>;
  UpdateEntityTypePayload?: UpdateEntityTypePayloadResolvers<ContextType>;
  DeleteEntityTypePayload?: DeleteEntityTypePayloadResolvers<ContextType>;
  CreateRecordPayload?: CreateRecordPayloadResolvers<ContextType>;
  UpdateRecordPayload?: UpdateRecordPayloadResolvers<ContextType>;
  DeleteRecordPayload?: DeleteRecordPayloadResolvers<ContextType>;
  EntityTypeConnection?: EntityTypeConnectionResolvers<ContextType>;
  EntityTypeEdge?: EntityTypeEdgeResolvers<ContextType>;
  RecordConnection?: RecordConnectionResolvers<ContextType>;
  RecordEdge?: RecordEdgeResolvers<ContextType>;
  Dashboard?: DashboardResolvers<ContextType>;
  Widget?: WidgetResolvers<ContextType>;
  WidgetQuery?: WidgetQueryResolvers<ContextType>;
  WidgetResult?: WidgetResultResolvers<ContextType>;
  WidgetGroup?: WidgetGroupResolvers<ContextType>;
  CreateDashboardPayload?: CreateDashboardPayloadResolvers<ContextType>;
  UpdateDashboardPayload?: UpdateDashboardPayloadResolvers<ContextType>;
  DeleteDashboardPayload?: DeleteDashboardPayloadResolvers<ContextType>;
  AddWidgetPayload?: AddWidgetPayloadResolvers<ContextType>;
  UpdateWidgetPayload?: UpdateWidgetPayloadResolvers<ContextType>;
  RemoveWidgetPayload?: RemoveWidgetPayloadResolvers<ContextType>;
  DashboardConnection?: DashboardConnectionResolvers<ContextType>;
  DashboardEdge?: DashboardEdgeResolvers<ContextType>;
  Rule?: RuleResolvers<ContextType>;
  RuleAction?: RuleActionResolvers<ContextType>;
  CallWebhookAction?: CallWebhookActionResolvers<ContextType>;
  SetFieldAction?: SetFieldActionResolvers<ContextType>;
  Webhook?: WebhookResolvers<ContextType>;
  WebhookDelivery?: WebhookDeliveryResolvers<ContextType>;
  DeliveryAttempt?: DeliveryAttemptResolvers<ContextType>;
  CreateRulePayload?: CreateRulePayloadResolvers<ContextType>;
  UpdateRulePayload?: UpdateRulePayloadResolvers<ContextType>;
  DeleteRulePayload?: DeleteRulePayloadResolvers<ContextType>;
  TriggerRulePayload?: TriggerRulePayloadResolvers<ContextType>;
  CreateWebhookPayload?: CreateWebhookPayloadResolvers<ContextType>;
  UpdateWebhookPayload?: UpdateWebhookPayloadResolvers<ContextType>;
  RotateWebhookSecretPayload?: RotateWebhookSecretPayloadResolvers<ContextType>;
  DeleteWebhookPayload?: DeleteWebhookPayloadResolvers<ContextType>;
  RetryWebhookDeliveryPayload?: RetryWebhookDeliveryPayloadResolvers<ContextType>;
  RuleConnection?: RuleConnectionResolvers<ContextType>;
  RuleEdge?: RuleEdgeResolvers<ContextType>;
  WebhookConnection?: WebhookConnectionResolvers<ContextType>;
  WebhookEdge?: WebhookEdgeResolvers<ContextType>;
  WebhookDeliveryConnection?: WebhookDeliveryConnectionResolvers<ContextType>;
  WebhookDeliveryEdge?: WebhookDeliveryEdgeResolvers<ContextType>;
  User?: GraphQLScalarType;
  AuditEventFilter?: GraphQLScalarType;
  AuditEventConnection?: GraphQLScalarType;
};

