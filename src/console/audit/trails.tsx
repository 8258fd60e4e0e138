import type { ReactElement } from 'react';
import { PlatformTrailDocument, TenantTrailDocument } from '../generated';
import { holds } from '../guards/guard';
import { useServerInfo } from '../shell/server-info';
import { useAccountsNamed, useTenantCallers } from './callers';
import { useFilters } from './filters';
import { Trail } from './trail';

export const READS_PLATFORM = holds('platform', 'user:manage');
export const READS_TENANT = holds('tenant', 'audit:view');

const SCOPE_OF_AREA: Readonly<Record<string, string>> = {
  accounts: 'platform',
  rooms: 'room',
  tenants: 'tenant',
  workspaces: 'workspace',
};

export function PlatformTrail(): ReactElement {
  const [{ user }] = useFilters();
  const scopes = useServerInfo().enabledAreas.flatMap((area) => SCOPE_OF_AREA[area] ?? []);
  const callers = useAccountsNamed(user);
  return <Trail document={PlatformTrailDocument} callers={callers} scopes={scopes} />;
}

/** All of it has one scope, so it offers no choice of them. */
export function TenantTrail(): ReactElement {
  return <Trail document={TenantTrailDocument} callers={useTenantCallers()} />;
}
