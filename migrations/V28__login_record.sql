-- Who came in, and who tried to. Only names that have an account are kept, since people type passwords into the wrong box.
create table login_record (
    number   bigint generated always as identity primary key,
    at       timestamptz not null,
    username text not null,
    event    text not null,
    -- Those in which the person had a role then, so that a scheme still sees a leaver's logins.
    schemes  integer[] not null
);
create index on login_record using gin (schemes);
