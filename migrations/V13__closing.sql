-- Every close of a month. One that was reopened stays, so that its fingerprint can still be checked.
create table month_close (
    scheme_id    integer not null references scheme,
    number       bigint not null,
    period       text not null,
    -- The newest journal entry and audit event that the fingerprint covers.
    last_entry   bigint not null,
    last_event   bigint not null,
    fingerprint  text not null,
    -- One to a line, in the words that the person who closed was shown.
    warnings     text not null,
    closed_at    timestamptz not null,
    closed_by    text not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('month_close');
call append_only('month_close');

create table month_reopening (
    scheme_id       integer not null,
    number          bigint not null,
    approval_number bigint not null,
    reason          text not null,
    requested_by    text not null,
    -- Absent when the scheme had turned the second person off.
    approved_by     text,
    reopened_at     timestamptz not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, number) references month_close,
    foreign key (scheme_id, approval_number) references approval
);
call keep_to_scheme('month_reopening');
call append_only('month_reopening');
