generates:
  src/server/access/generated.ts:
    schema: [schema/base.graphql, schema/access.graphql]
    plugins: [typescript]
    config:
      enumsAsTypes: true
      immutableTypes: true
      skipTypename: true
      strictScalars: true
      scalars: { DateTime: Date, JSON: unknown }
      inputMaybeValue: T | null | undefined
      assumeValidSDL: true
  src/areas/generated.ts:
    schema: schema/*.graphql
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
    schema: schema/*.graphql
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
    schema: schema/*.graphql
    plugins: [./scripts/codegen-tenant-scope.js]
