schema: schema/*.graphql
generates:
  src/areas/generated.ts:
    plugins: [typescript, typescript-resolvers]
    config:
      useTypeImports: true
      enumsAsTypes: true
      immutableTypes: true
      skipTypename: true
      strictScalars: true
      scalars: { DateTime: Date }
      inputMaybeValue: T | null | undefined
      contextType: ./context#Context
      mapperTypeSuffix: Model
      mappers:
        User: ./accounts/entities#User
        Viewer: ./accounts/entities#User
        SignedInUser: ./accounts/entities#User
        Room: ./rooms/entities#Room
        RoomPreview: ./rooms/entities#Room
        RoomConnection: ../database/paging#Connection<RoomModel>
        Participant: ./rooms/entities#Participant
        ParticipantConnection: ../database/paging#Connection<ParticipantModel>
        ChatMessage: ./rooms/entities#ChatMessage
        ChatMessageConnection: ../database/paging#Connection<ChatMessageModel>
