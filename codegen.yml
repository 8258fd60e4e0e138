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
