schema: schema/*.graphql
config:
  useTypeImports: true
  enumsAsTypes: true
  immutableTypes: true
  skipTypename: true
  strictScalars: true
generates:
  src/areas/accounts/generated.ts: &types
    plugins: [./scripts/codegen/area-types.js]
    config: &area
      scalars: { DateTime: Date, JSON: unknown }
      inputMaybeValue: T | null | undefined
      namingConvention: ./scripts/codegen/names.js
      # The SDL files of each area.
      areas:
        accounts: [accounts, password-reset, administration, audit, avatars]
        problems: [problems]
        rooms: [rooms, room-administration, collab]
        interviews:
          [
            exercises,
            runs,
            whiteboard,
            media,
            recordings,
            ai,
            sessions,
            feedback,
            reports,
            matchmaking,
            static-analysis,
            training,
          ]
        tenants: [tenants, api-keys, records, dashboards, rules]
        workspaces: [workspaces, change-requests, agent-tokens]
  src/areas/accounts/generated-resolvers.ts: &resolvers
    plugins: [./scripts/codegen/area-resolvers.js]
    config: *area
  src/areas/problems/generated.ts: *types
  src/areas/problems/generated-resolvers.ts: *resolvers
  src/areas/rooms/generated.ts: *types
  src/areas/rooms/generated-resolvers.ts: *resolvers
  src/areas/interviews/generated.ts: *types
  src/areas/interviews/generated-resolvers.ts: *resolvers
  src/areas/tenants/generated.ts: *types
  src/areas/tenants/generated-resolvers.ts: *resolvers
  src/areas/workspaces/generated.ts: *types
  src/areas/workspaces/generated-resolvers.ts: *resolvers
  src/server/access/generated.ts:
    plugins: [./scripts/codegen/area-types.js]
    config:
      scalars: { DateTime: Date, JSON: unknown }
      inputMaybeValue: T | null | undefined
      areas: { access: [access] }
  src/console/generated.ts:
    documents: src/console/**/*.graphql
    plugins: [typescript, typescript-operations, typed-document-node]
    config:
      # Operations stay strings, so the console needs no parser or printer to send them.
      documentMode: string
      onlyOperationTypes: true
      scalars: { DateTime: string, JSON: unknown }
  src/policy/generated.ts:
    plugins: [./scripts/codegen/tenant-scope.js]
