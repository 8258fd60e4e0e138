scopes:
  team:
    links: { subteams: team }
    roles:
      MEMBER: { heldBy: [subteams.MEMBER] }
      LEAD: { inherits: MEMBER, grants: [team:manage] }

  folder:
    links: { parent: folder, viewers: team, editors: team }
    roles:
      VIEWER:
        grants: [folder:read]
        heldBy: [parent.VIEWER, viewers.MEMBER]
      EDITOR:
        inherits: VIEWER
        grants: [folder:add]
        heldBy: [parent.EDITOR, editors.MEMBER]
      MANAGER:
        inherits: EDITOR
        grants: [folder:manage]
        heldBy: [parent.MANAGER]

  doc:
    links: { folder: folder }
    flags: [published]
    unless: [BLOCKED]
    roles:
      BLOCKED: []
      READER:
        grants: [doc:read]
        heldBy: [folder.VIEWER, published]
        guests: true
      EDITOR:
        inherits: READER
        grants: [doc:edit]
        heldBy: [folder.EDITOR]
      MANAGER:
        inherits: EDITOR
        grants: [doc:manage]
        heldBy: [folder.MANAGER]
