scopes:
  project:
    roles:
      READER: [note:read]
      WRITER: { inherits: READER, grants: [note:write] }
    owner: [member:manage]
