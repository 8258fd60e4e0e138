// The same policy as statements written for these tables. `$1` is the caller.

const TEAMS = `my_teams(id) as (
  select team_id from team_members where user_id = $1 and role = 'MEMBER'
  union select t.parent_id from teams t join my_teams m using (id) where t.parent_id is not null)`;

const FOLDERS = `my_folders(id) as (
  select folder_id from folder_members where user_id = $1 and role in ('VIEWER', 'EDITOR')
  union select folder_id from folder_teams where team_id = any(array(table my_teams))
  union select f.id from my_folders m, lateral (select id from folders where parent_id = m.id offset 0) f)`;

const SHARED = `select doc_id from doc_members where user_id = $1 and role in ('AUTHOR', 'READER')`;
const NOT_BLOCKED = `d.id not in (select doc_id from doc_members where user_id = $1 and role = 'BLOCKED')`;

const IN_MY_FOLDER = `exists (
  with recursive above(id) as (
    select d.folder_id union select (select parent_id from folders f where f.id = a.id) from above a where a.id is not null)
  select from above where id in (
    select folder_id from folder_members where user_id = $1 and role in ('VIEWER', 'EDITOR')
    union all select folder_id from folder_teams where team_id = any(array(table my_teams))) is true)`;

const READABLE = `${NOT_BLOCKED} and (d.published or d.id in (${SHARED}) or ${IN_MY_FOLDER})`;
const IN_SET = `${NOT_BLOCKED}
  and (d.published or d.id in (${SHARED}) or d.folder_id in (select unnest(array(table my_folders))))`;

/** Which of these is the fastest depends on how much the caller sees. */
const PAGES = {
  "list the caller's documents": `with recursive ${TEAMS}, ${FOLDERS}
    select id, title from docs d where ${NOT_BLOCKED} and id = any(array(
      select id from docs where folder_id = any(array(table my_folders))
      union all select id from docs where published union all ${SHARED}))
    order by id limit 20`,
  "list the caller's folders, then scan": `with recursive ${TEAMS}, ${FOLDERS}
    select id, title from docs d where ${IN_SET} order by id limit 20`,
  'scan, and climb from each document': `with recursive ${TEAMS}
    select id, title from docs d where ${READABLE} order by id limit 20`,
};

const CHECK = `with recursive ${TEAMS} select from docs d where id = $2 and ${READABLE}`;
const COUNT = `with recursive ${TEAMS}, ${FOLDERS} select count(*) from docs d where ${IN_SET}`;

module.exports = { CHECK, COUNT, PAGES };
