-- How the installation is backed up, and when it last was. It is JSON because the backup before an upgrade reads it
-- at whatever version the database then has.
create table backup_plan (
    only_row boolean primary key default true check (only_row),
    content  jsonb not null
);
insert into backup_plan (content) values (jsonb_build_object(
    'tag', left(gen_random_uuid()::text, 4), 'since', now(), 'daily', true, 'keepDays', 14, 'keepMonths', 12));

-- A backup leaves out the rows of a table with this comment.
comment on table login_session is 'not backed up';
comment on table login_attempt is 'not backed up';
