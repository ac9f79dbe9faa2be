create table tariff_study (
    scheme_id       integer not null references scheme,
    number          bigint not null,
    name            text not null,
    started_on      date not null,
    inputs          text not null,
    -- The results as they were put to the committee, and the date proposed. A draft works its results out afresh.
    result          text,
    valid_from      date,
    -- Set on adoption, after which the row never changes.
    approval_number bigint,
    is_discarded    boolean not null default false,
    primary key (scheme_id, number),
    foreign key (scheme_id, approval_number) references approval,
    check (approval_number is null or (result is not null and valid_from is not null))
);
call keep_to_scheme('tariff_study');
create trigger never_changed before update or delete on tariff_study
    for each row when (old.approval_number is not null) execute function refuse_change();
