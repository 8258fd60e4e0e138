const { createAuthorizer } = require('../../dist/src');

const policy = {
  scopes: {
    team: { links: { subteams: 'team' }, roles: { MEMBER: { heldBy: ['subteams.MEMBER'] } } },
    folder: {
      links: { parent: 'folder', viewers: 'team' },
      roles: {
        VIEWER: { heldBy: ['parent.VIEWER', 'viewers.MEMBER'] },
        EDITOR: { inherits: 'VIEWER', heldBy: ['parent.EDITOR'] },
      },
    },
    doc: {
      links: { folder: 'folder' },
      flags: ['published'],
      unless: ['BLOCKED'],
      roles: {
        BLOCKED: [],
        AUTHOR: ['doc:edit'],
        READER: { grants: ['doc:read'], heldBy: ['AUTHOR', 'folder.VIEWER', 'published'] },
      },
    },
  },
};

const facts = {
  team: {
    members: 'select team_id as id, user_id as actor, role from team_members',
    links: { subteams: 'select parent_id as id, id as target from teams' },
  },
  folder: {
    members: 'select folder_id as id, user_id as actor, role from folder_members',
    links: {
      parent: 'select id, parent_id as target from folders',
      viewers: 'select folder_id as id, team_id as target from folder_teams',
    },
  },
  doc: {
    members: 'select doc_id as id, user_id as actor, role from doc_members',
    links: { folder: 'select id, folder_id as target from docs' },
    flags: { published: 'select id from docs where published' },
  },
};

/** Each call has a context of its own, as a request would. */
function usherOn(sql) {
  const query = (text, values) => sql(text, values);
  const { can, filter } = createAuthorizer({
    policy,
    actor: ({ user }) => user,
    sql: { query, facts },
  });
  const select = async (userId, statement) => {
    const target = { scope: 'doc', column: 'd.id' };
    const { text, values } = await filter({ user: { id: userId } }, 'doc:read', target);
    return sql(statement(text), values);
  };
  return {
    check: (userId, id) => can({ user: { id: userId } }, 'doc:read', { scope: 'doc', id }),
    page: (userId) =>
      select(userId, (text) => `select id, title from docs d where ${text} order by d.id limit 20`),
    count: (userId) => select(userId, (text) => `select count(*) from docs d where ${text}`),
  };
}

module.exports = { usherOn };
