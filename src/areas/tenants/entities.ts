import { table } from '../../database/table';
import type { TenantRole } from './generated';

export interface Tenant {
  readonly id: string;
  readonly name: string;
  readonly createdAt: Date;
}

export const Tenants = table<Tenant>('tenants', {
  id: { type: 'uuid', primary: true },
  name: 'text',
  createdAt: 'timestamptz',
});

export interface Member {
  /** The key: an account belongs to at most one tenant. */
  readonly userId: string;
  readonly tenantId: string;
  readonly role: TenantRole;
  readonly isActive: boolean;
  readonly joinedAt: Date;
}

export const Members = table<Member>('tenant_members', {
  userId: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  role: 'text',
  isActive: 'boolean',
  joinedAt: 'timestamptz',
});

/** Its row goes when it is accepted, revoked or replaced. */
export interface Invitation {
  readonly id: string;
  readonly tenantId: string;
  readonly email: string;
  readonly role: TenantRole;
  readonly hash: string;
  readonly senderId: string;
  readonly createdAt: Date;
  readonly expiresAt: Date;
}

export const Invitations = table<Invitation>('tenant_invitations', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  email: 'text',
  role: 'text',
  hash: 'text',
  senderId: 'uuid',
  createdAt: 'timestamptz',
  expiresAt: 'timestamptz',
});
