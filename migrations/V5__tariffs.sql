-- Of two versions with one code and date, the later replaces the earlier.
create table tariff_version (
    scheme_id       integer not null references scheme,
    id              bigint not null,
    code            text not null,
    name            text not null,
    valid_from      date not null,
    prices          text not null,
    approval_number bigint not null,
    -- The tariff study that it came from, if any.
    study_number    bigint,
    primary key (scheme_id, id),
    foreign key (scheme_id, approval_number) references approval
);
call keep_to_scheme('tariff_version');
call append_only('tariff_version');
