# Who may use what in the built-in schema. Run it with: usher test schema/cases.yml

callers:
  user: &user { roles: USER }
  admin: &admin { roles: ADMIN }
  observer: &observer { roles: USER, scopes: { room: { roles: OBSERVER } } }
  candidate: &candidate { roles: USER, scopes: { room: { roles: CANDIDATE } } }
  interviewer: &interviewer { roles: USER, scopes: { room: { roles: INTERVIEWER } } }
  observingHost: &observingHost { roles: USER, scopes: { room: { roles: OBSERVER, owner: true } } }
  absentHost: &absentHost { roles: USER, scopes: { room: { owner: true } } }

cases:
  # Accounts
  - { caller: signedOut, field: Mutation.login, expect: allowed, reason: PUBLIC }
  - { caller: signedOut, field: Query.viewer, expect: denied, reason: NOT_SIGNED_IN }
  - { caller: apiKey, field: Mutation.changePassword, expect: denied, reason: CALLER_NOT_ADMITTED }
  - { <<: *user, field: User.email, expect: denied, reason: NOT_OWNER }
  - { <<: *user, field: User.email, self: true, expect: allowed, reason: SELF }
  - { <<: *admin, field: User.email, expect: allowed, reason: OVERRIDE }

  # Getting into a room
  - { <<: *user, field: Mutation.createRoom, expect: allowed }
  - { <<: *user, field: Query.room, expect: denied, reason: NOT_A_MEMBER }
  - { <<: *observer, field: Room.code, expect: allowed }
  - { <<: *interviewer, field: Room.inviteCode, expect: denied, reason: MISSING_CAPABILITY }
  - { <<: *absentHost, field: Room.inviteCode, expect: allowed, reason: OWNER }
  - { <<: *absentHost, field: Room.code, expect: denied, reason: MISSING_CAPABILITY }

  # Editing
  - { <<: *candidate, field: Mutation.editCode, expect: allowed, reason: ROLE }
  - { <<: *observer, field: Mutation.editCode, expect: denied, reason: MISSING_CAPABILITY }
  - { <<: *observingHost, field: Mutation.editCode, expect: denied, reason: MISSING_CAPABILITY }
  - { <<: *admin, field: Mutation.editCode, expect: denied, reason: NOT_A_MEMBER }
  - name: a lock stops the candidate
    field: Mutation.editCode
    scopes:
      room: { roles: CANDIDATE, withheld: { code:edit: EDITOR_LOCKED } }
    expect: denied
    reason: EDITOR_LOCKED

  # Running a room
  - { <<: *interviewer, field: Mutation.changeRoomPhase, expect: allowed }
  - { <<: *candidate, field: Mutation.changeRoomPhase, expect: denied }
  - { <<: *observingHost, field: Mutation.kickParticipant, expect: allowed, reason: OWNER }
  - { <<: *interviewer, field: Mutation.kickParticipant, expect: denied }
  - { <<: *interviewer, field: Mutation.transferRoomOwnership, expect: denied, reason: NOT_OWNER }
  - { <<: *absentHost, field: Mutation.deleteRoom, expect: allowed, reason: OWNER }
  - { <<: *admin, field: Mutation.deleteRoom, expect: allowed, reason: OVERRIDE }
  - { <<: *interviewer, field: Mutation.deleteRoom, expect: denied, reason: NOT_OWNER }
