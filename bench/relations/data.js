// A drive: two trees of folders, 8 deep, with 100 documents in each folder and teams 3 deep.

/** How many folders there are at each depth. Each is even, so the two trees are the same size. */
const SIZES = {
  large: [2, 6, 20, 64, 208, 700, 2200, 6800],
  small: [2, 4, 8, 16, 40, 100, 230, 600],
};
const DOCS_PER_FOLDER = 100;
/** A department has 3 groups, and a group 3 squads. */
const TEAMS_PER_DEPARTMENT = 13;

/** Each is in one squad, and gets their folders through the department two levels above it. */
const CALLERS = { few: { id: '1', squad: 12 }, half: { id: '2', squad: 25 } };

const TABLES = `
  create table teams (id integer primary key, parent_id integer);
  create table team_members (team_id integer, user_id integer, role text, primary key (team_id, user_id));
  create table folders (id integer primary key, parent_id integer);
  create table folder_teams (folder_id integer, team_id integer, primary key (folder_id, team_id));
  create table folder_members (folder_id integer, user_id integer, role text, primary key (folder_id, user_id));
  create table docs (id bigint, folder_id integer, title text, published boolean);
  create table doc_members (doc_id bigint, user_id integer, role text, primary key (doc_id, user_id))`;

const INDEXES = `
  alter table docs add primary key (id);
  create index on teams (parent_id);
  create index on team_members (user_id);
  create index on folders (parent_id);
  create index on folder_teams (team_id);
  create index on folder_members (user_id);
  create index on docs (folder_id);
  create index on docs (id) where published;
  create index on doc_members (user_id)`;

/** Gives the number of documents. */
async function seed({ sql }, levels) {
  const folders = levels.reduce((sum, count) => sum + count);
  const [docs, users, departments] = [folders * DOCS_PER_FOLDER, folders, folders / 100];
  const teams = departments * TEAMS_PER_DEPARTMENT;
  const { few, half } = CALLERS;
  await sql(TABLES);

  let first = 0;
  for (const [depth, count] of levels.entries()) {
    const above = levels[depth - 1];
    const parent = above ? `${first - above} + n % ${above}` : 'null';
    await sql(
      `insert into folders select ${first} + n, ${parent} from generate_series(0, ${count - 1}) n`,
    );
    first += count;
  }
  // Neighbours by id are in unrelated folders, as they are when many people write at once.
  await sql(`
    insert into docs select n, n * 7919 % ${folders}, 'Document ' || n, n % 49999 = 0
      from generate_series(1, ${docs}::bigint) n;
    insert into teams select n, case when n % 13 > 0 then n / 13 * 13 + (n % 13 - 1) / 3 end
      from generate_series(0, ${teams - 1}) n;
    insert into team_members select n % ${teams}, n, 'MEMBER' from generate_series(10, ${users}) n;
    insert into folder_teams select n, 26 + n * 31 % ${teams - 26} from generate_series(2, ${folders - 1}, 5) n;
    insert into folder_members select n, 10 + n * 17 % ${users}, 'EDITOR' from generate_series(0, ${folders - 1}) n;
    insert into doc_members select n, 10 + n % ${users}, 'AUTHOR' from generate_series(1, ${docs}, 5) n;

    insert into team_members values (${few.squad}, ${few.id}, 'MEMBER'), (${half.squad}, ${half.id}, 'MEMBER');
    insert into folder_teams select ${folders} - n * 37, 0 from generate_series(1, ${folders / 1000}) n;
    insert into folder_teams values (0, 13);
    insert into doc_members select n * 9973, ${few.id}, 'AUTHOR' from generate_series(1, 5) n;
    insert into doc_members select min(id), ${few.id}, 'BLOCKED' from docs where folder_id = ${folders - 37};
    insert into doc_members select n * 10, ${half.id}, 'BLOCKED' from generate_series(1, 5) n;
    ${INDEXES}`);
  // Now, or else PostgreSQL would do both while the clock runs.
  await sql('vacuum analyze');
  await sql('checkpoint');
  return docs;
}

module.exports = { CALLERS, seed, SIZES };
