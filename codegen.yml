schema: schema/*.graphql
generates:
  src/areas/generated.ts:
    plugins: [typescript, ./scripts/codegen-resolvers.js]
    config:
      useTypeImports: true
      enumsAsTypes: true
      immutableTypes: true
      skipTypename: true
      strictScalars: true
      scalars: { DateTime: Date, JSON: unknown }
      inputMaybeValue: T | null | undefined
      contextType: ./context#Context
      mapperTypeSuffix: Model
      namingConvention: ./scripts/codegen-names.js
  src/console/generated.ts:
    documents: src/console/**/*.graphql
    plugins: [typescript, typescript-operations, typed-document-node]
    config:
      # Operations stay strings, so the console needs no parser or printer to send them.
      documentMode: string
      onlyOperationTypes: true
      useTypeImports: true
      enumsAsTypes: true
      immutableTypes: true
      skipTypename: true
      strictScalars: true
      scalars: { DateTime: string, JSON: unknown }
  src/policy/generated.ts:
    plugins: [./scripts/codegen-tenant-scope.js]
