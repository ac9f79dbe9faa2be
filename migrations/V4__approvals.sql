create table approval (
    scheme_id    integer not null references scheme,
    number       bigint not null,
    kind         text not null,
    subject      text not null,
    summary      text not null,
    reason       text not null,
    content      text not null,
    status       text not null check (status in ('WAITING', 'APPROVED', 'REJECTED', 'WITHDRAWN')),
    requested_by text not null,
    -- The person behind requested_by, which may be an API key.
    requester    text not null,
    requested_at timestamptz not null,
    decided_by   text,
    decided_at   timestamptz,
    remark       text,
    -- Done by one person, because the scheme had turned the second off.
    is_unchecked boolean not null,
    primary key (scheme_id, number),
    check ((status = 'WAITING') = (decided_by is null))
);
create unique index asked_once on approval (scheme_id, kind, subject) where status = 'WAITING';
call keep_to_scheme('approval');
