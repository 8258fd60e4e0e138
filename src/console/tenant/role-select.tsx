import { useState, type ReactElement } from 'react';
import type { TenantRole } from '../generated';
import { Select } from '../ui/fields';
import { inWords } from '../ui/wording';

/** The roles that people can be given. They are offered here, and never decided by. */
const ROLES: Partial<Record<TenantRole, string>> = {
  ADMIN: 'Manages members, keys, entity types and rules.',
  EDITOR: 'Writes records and dashboards.',
  ANALYST: 'Reads records and all dashboards.',
  VIEWER: 'Reads records and public dashboards.',
};

const OPTIONS = Object.fromEntries(Object.keys(ROLES).map((role) => [role, inWords(role)]));

/** The chosen role, and the field that chooses it. */
export function useRoleSelect(initial: TenantRole = 'VIEWER'): [TenantRole, ReactElement] {
  const [role, setRole] = useState(initial);
  return [
    role,
    <Select label="Role" options={OPTIONS} value={role} onChange={setRole} hint={ROLES[role]} />,
  ];
}
