# The only place where roles meet capabilities. docs/policy.md describes the format.

platform:
  roles:
    USER:
      - room:create
      - room:join
      - room:list
      - room:delete-own
      - problem:view
      - user:view-profile
      - user:edit-self
      - session:view-own
      - report:view-own
    ADMIN:
      inherits: USER
      rank: 1
      grants:
        - room:delete-any
        - room:join-any
        - room:force-close
        - problem:create
        - problem:edit
        - problem:delete
        - user:list
        - user:manage
        - user:ban
        - session:view-any
        - report:view-any
        - report:export
        - platform:view-analytics
        - platform:manage-settings
    # Only the command line gives this role.
    SUPERADMIN:
      inherits: ADMIN
      rank: 2

scopes:
  # A lock, a mute or the room's end withholds some of these: see docs/rooms.md.
  room:
    roles:
      OBSERVER:
        - code:view
        - whiteboard:view
        - chat:send
        - recording:replay
      CANDIDATE:
        inherits: OBSERVER
        grants:
          - code:edit
          - code:run
          - code:submit
          - whiteboard:draw
          - media:audio
          - media:video
          - media:screenshare
          - ai:request-hint
      INTERVIEWER:
        inherits: CANDIDATE
        grants:
          - ai:request-review
          - room:change-phase
    # The host holds these in any role, and also after leaving.
    owner:
      - recording:replay
      - recording:toggle
      - room:change-phase
      - room:select-problem
      - room:settings
      - participant:invite
      - participant:kick
      - participant:assign-role

  # What remains of an interview, also once its room is gone: see docs/sessions.md.
  session:
    roles:
      OBSERVER:
        - session:view
      INTERVIEWER:
        inherits: OBSERVER
        grants: &peer
          - feedback:give
          - feedback:view
      CANDIDATE:
        inherits: OBSERVER
        grants:
          - *peer
          - report:view

  tenant:
    stranger: TENANT_MISMATCH
    roles:
      # Every API key has this role, and no person.
      INTEGRATION:
        - entity:view
        - record:view
        - record:create
        - record:update
        - rule:trigger
        - api:use
      VIEWER:
        rank: 1
        grants:
          - ui:access
          - dashboard:view
          - entity:view
          - record:view
      ANALYST:
        inherits: VIEWER
        rank: 2
        grants:
          - dashboard:view-private
      EDITOR:
        inherits: ANALYST
        rank: 3
        grants:
          - dashboard:create
          - dashboard:edit
          - webhook:manage
          - record:create
          - record:update
          - rule:trigger
      ADMIN:
        inherits: EDITOR
        rank: 4
        grants:
          - api:use
          - entity:editSchema
          - member:manage
          - audit:view
          - apiKey:manage
          - rule:manage
          - dashboard:delete
          - record:delete
      # The platform's SUPERADMIN has this role in every tenant.
      SUPERADMIN:
        inherits: ADMIN
        rank: 5
        grants:
          - dashboard:share-global

  # A request needs <subject>:<operation>. Some objects grant or need more: see docs/workspaces.md.
  workspace:
    roles:
      VIEWER:
        - entity:read
        - conversation_message:read
      EDITOR:
        inherits: VIEWER
        rank: 1
        grants:
          - entity:create
          - entity:update
          - conversation_message:create
      ADMIN:
        inherits: EDITOR
        rank: 2
        grants:
          - entity:delete
          - conversation_message:update
          - conversation_message:delete
          - settings:create
          - settings:read
          - settings:update
          - member:create
          - member:read
          - member:update
          - workspace:update
          - request:read
      OWNER:
        inherits: ADMIN
        rank: 3
        grants:
          - settings:delete
          - member:delete
          # Without it, a member gives and changes only the roles that rank below their own.
          - member:any-rank
          - validation_rules:update
          - workspace:delete
