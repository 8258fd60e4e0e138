import { createAuthorizer } from '../../../src';

export const policy = {
  platform: { roles: { ADMIN: [] } },
  scopes: {
    team: { roles: { MEMBER: ['team:read'] }, owner: ['team:delete'] },
    folder: {
      links: { parent: 'folder', viewers: 'team' },
      roles: { VIEWER: { grants: ['folder:read'], heldBy: ['parent.VIEWER', 'viewers.MEMBER'] } },
    },
    doc: {
      links: { folder: 'folder' },
      flags: ['published'],
      unless: ['BLOCKED'],
      roles: {
        BLOCKED: [],
        READER: {
          grants: ['doc:read'],
          heldBy: ['folder.VIEWER', 'published', 'platform.ADMIN'],
          guests: true,
        },
      },
    },
  },
};

export const facts = {
  team: { members: 'select team_id as id, user_id as actor, role, owner from team_members' },
  folder: {
    links: {
      parent: 'select id, parent_id as target from folders',
      viewers: 'select folder_id as id, team_id as target from shares',
    },
  },
  doc: {
    members: 'select doc_id as id, user_id as actor, role from doc_members',
    links: { folder: 'select id, folder_id as target from docs' },
    flags: { published: 'select id from docs where published' },
  },
};

export const TEAM = 'abcdef00-0000-4000-8000-000000000001';

/** User 1 is in the team, which sees folder 1 and so 2. They are blocked from document 7. */
export const TABLES = `
  drop schema public cascade;
  create schema public;
  create type doc_role as enum ('READER', 'BLOCKED');
  create domain folder_name as varchar(20);
  create table team_members (team_id uuid, user_id integer, role text, owner boolean);
  create table folders (id folder_name primary key, parent_id folder_name);
  create table shares (folder_id text, team_id uuid);
  create table docs (id integer primary key, folder_id text, published boolean);
  create table doc_members (doc_id smallint, user_id bigint, role doc_role);
  create index on folders (parent_id);
  create index on docs (folder_id);
  insert into team_members values ('${TEAM}', 1, 'MEMBER', null), ('${TEAM}', 2, null, true);
  insert into folders values ('1', null), ('2', '1'), ('3', null);
  insert into shares values ('1', '${TEAM}');
  insert into docs values (5, '2', false), (6, '3', false), (7, '2', true), (8, null, true);
  insert into doc_members values (7, 1, 'BLOCKED'), (6, 2, 'READER')`;

/** The context is the caller. `errors` has the messages that `onError` was given. */
export function driveOn(database, changes = {}, others = {}) {
  const errors = [];
  const authorizer = createAuthorizer({
    policy,
    actor: (user) => user,
    sql: { query: database.query, facts: { ...facts, ...changes } },
    onError: (error: Error) => errors.push(error.message),
    ...others,
  });
  const canAll = (user, capability, ids) => {
    const [scope] = capability.split(':');
    return Promise.all(ids.map((id) => authorizer.can(user, capability, { scope, id })));
  };
  return { ...authorizer, canAll, errors };
}
