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
const IN_LIST = `${NOT_BLOCKED} and id = any(array(
  select id from docs where folder_id = any(array(table my_folders))
  union all select id from docs where published union all ${SHARED}))`;

const FROM_THE_CALLER = {
  "list the caller's documents": IN_LIST,
  "list the caller's folders, then scan": IN_SET,
};
const fromTheCaller = (select) =>
  Object.fromEntries(
    Object.entries(FROM_THE_CALLER).map(([name, condition]) => [
      name,
      `with recursive ${TEAMS}, ${FOLDERS} ${select(condition)}`,
    ]),
  );
const pageOf = (condition) =>
  `select id, title from docs d where ${condition} order by id limit 20`;

/** Which of these is the fastest depends on how much the caller sees. */
const PAGES = {
  ...fromTheCaller(pageOf),
  'scan, and climb from each document': `with recursive ${TEAMS} ${pageOf(READABLE)}`,
};
const COUNTS = fromTheCaller((condition) => `select count(*) from docs d where ${condition}`);
const CHECK = `with recursive ${TEAMS} select from docs d where id = $2 and ${READABLE}`;

module.exports = { CHECK, COUNTS, PAGES };
