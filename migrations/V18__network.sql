-- The whole network after each change. The last one is in force.
create table network_revision (
    scheme_id integer not null references scheme,
    number    bigint not null,
    content   json not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('network_revision');
call append_only('network_revision');
