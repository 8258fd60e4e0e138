create table teams (
  id text primary key,
  parent_id text references teams
);
create table team_members (
  team_id text references teams,
  user_id text,
  role text not null,
  primary key (team_id, user_id)
);
create table folders (
  id text primary key,
  parent_id text references folders
);
create table folder_members (
  folder_id text references folders,
  user_id text,
  role text not null,
  primary key (folder_id, user_id)
);
create table folder_teams (
  folder_id text references folders,
  team_id text references teams,
  can_edit boolean not null,
  primary key (folder_id, team_id)
);
create table docs (
  id integer generated always as identity primary key,
  folder_id text not null references folders,
  title text not null,
  body text not null default '',
  published_at timestamptz
);
create table doc_members (
  doc_id integer references docs,
  user_id text,
  role text not null,
  primary key (doc_id, user_id)
);

-- A check follows links forwards, by the keys above. A filter follows them backwards, by these.
create index on teams (parent_id);
create index on team_members (user_id);
create index on folders (parent_id);
create index on folder_members (user_id);
create index on folder_teams (team_id);
create index on docs (folder_id);
create index on docs (published_at);
create index on doc_members (user_id);

insert into teams values ('design', null), ('interns', 'design');
insert into team_members values
  ('design', 'ada', 'LEAD'),
  ('interns', 'ada', 'LEAD'),
  ('interns', 'bob', 'MEMBER');
insert into folders values
  ('company', null),
  ('plans', 'company'),
  ('launch', 'plans'),
  ('private', 'company');
insert into folder_members values ('company', 'ada', 'MANAGER');
insert into folder_teams values ('plans', 'design', true);
insert into docs (folder_id, title, published_at) values
  ('launch', 'Schedule', null),
  ('launch', 'Press release', now()),
  ('plans', 'Budget', null),
  ('private', 'Salaries', null);
