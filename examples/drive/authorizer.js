const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { createAuthorizer } = require('graphql-usher');
const { parse } = require('yaml');

const facts = {
  team: {
    members: 'select team_id as id, user_id as actor, role from team_members',
    links: { subteams: 'select parent_id as id, id as target from teams' },
  },
  folder: {
    members: 'select folder_id as id, user_id as actor, role from folder_members',
    links: {
      parent: 'select id, parent_id as target from folders',
      viewers: 'select folder_id as id, team_id as target from folder_teams where not can_edit',
      editors: 'select folder_id as id, team_id as target from folder_teams where can_edit',
    },
  },
  doc: {
    members: 'select doc_id as id, user_id as actor, role from doc_members',
    links: { folder: 'select id, folder_id as target from docs' },
    flags: { published: 'select id from docs where published_at <= now()' },
  },
};

const authorizer = createAuthorizer({
  policy: parse(readFileSync(join(__dirname, 'policy.yml'), 'utf8')),
  actor: ({ user }) => user,
  sql: { query: (text, values, { sql }) => sql(text, values), facts },
  omitDenied: true,
});

module.exports = { authorizer };
