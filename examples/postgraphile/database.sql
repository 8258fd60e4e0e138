create schema notes;

create table notes.project (
  id serial primary key,
  name text not null,
  organisation text not null
);

create table notes.member (
  project_id int not null references notes.project on delete cascade,
  user_id text not null,
  role text not null,
  primary key (project_id, user_id)
);

create table notes.note (
  id serial primary key,
  project_id int not null references notes.project on delete cascade,
  title text not null
);

insert into notes.project (name, organisation) values ('Launch', 'acme'), ('Garden', 'bloom');
insert into notes.member values (1, 'ada', 'WRITER'), (1, 'bob', 'READER'), (2, 'eve', 'WRITER');
insert into notes.note (project_id, title) values (1, 'Ship on Friday'), (2, 'Plant tulips');
