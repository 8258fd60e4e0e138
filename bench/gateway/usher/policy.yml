scopes:
  project:
    roles:
      READER: [project:read, note:read]
