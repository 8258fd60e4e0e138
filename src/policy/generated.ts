// Generated from schema/policy.yml by `npm run codegen`.
export const TENANT_POLICY = {
  scopes: {
    tenant: {
      stranger: 'TENANT_MISMATCH',
      roles: {
        INTEGRATION: [
          'entity:view',
          'record:view',
          'record:create',
          'record:update',
          'rule:trigger',
          'api:use',
        ],
        VIEWER: { rank: 1, grants: ['ui:access', 'dashboard:view', 'entity:view', 'record:view'] },
        ANALYST: { inherits: 'VIEWER', rank: 2, grants: ['dashboard:view-private'] },
        EDITOR: {
          inherits: 'ANALYST',
          rank: 3,
          grants: [
            'dashboard:create',
            'dashboard:edit',
            'webhook:manage',
            'record:create',
            'record:update',
            'rule:trigger',
          ],
        },
        ADMIN: {
          inherits: 'EDITOR',
          rank: 4,
          grants: [
            'api:use',
            'entity:editSchema',
            'member:manage',
            'audit:view',
            'apiKey:manage',
            'rule:manage',
            'dashboard:delete',
            'record:delete',
          ],
        },
        SUPERADMIN: { inherits: 'ADMIN', rank: 5, grants: ['dashboard:share-global'] },
      },
    },
  },
} as const;
