export type { Invitation as TenantInvitation, Member as TenantMember, Tenant } from './entities';
export type { RoleChange as TenantRoleChange } from './role-changes';
