-- Links are worked out from this key, so a bill run stores nothing for them.
create table household_key (
    scheme_id integer primary key references scheme,
    secret    text not null
);
call keep_to_scheme('household_key');
call append_only('household_key');

create table household_address (
    scheme_id integer not null references scheme,
    edition   integer not null,
    -- Null while the page is turned off.
    address   text,
    primary key (scheme_id, edition)
);
call keep_to_scheme('household_address');
call append_only('household_address');

create table link_revocation (
    scheme_id   integer not null references scheme,
    edition     integer not null,
    -- Null revokes every household's link.
    customer_id bigint,
    primary key (scheme_id, edition),
    foreign key (scheme_id, customer_id) references customer
);
call keep_to_scheme('link_revocation');
call append_only('link_revocation');

create index on token_issue (scheme_id, customer_id, number);
