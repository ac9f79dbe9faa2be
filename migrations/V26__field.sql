-- A key spells out its scheme's code, so it is looked up inside that scheme.
create table phone (
    scheme_id      integer not null references scheme,
    number         bigint not null,
    name           text not null,
    person         text not null,
    key_hash       bytea not null,
    set_up_at      timestamptz not null,
    last_heard_at  timestamptz not null,
    -- The highest provisional receipt that it has sent, or has said that it issued.
    last_receipt   integer not null default 0,
    revoked_at     timestamptz,
    revoked_by     text,
    revoked_reason text,
    primary key (scheme_id, number),
    unique (scheme_id, key_hash)
);
call keep_to_scheme('phone');

-- All that phones have sent, as they sent it, whatever became of it.
create table field_record (
    scheme_id      integer not null,
    number         bigint not null,
    id             uuid not null,
    phone          bigint not null,
    kind           text not null,
    content        json not null,
    made_at        timestamptz not null,
    received_at    timestamptz not null,
    account        text,
    -- Its place in the phone's series of provisional receipts.
    serial         integer,
    summary        json not null,
    remarks        json not null,
    -- Why it went to the office, if it did.
    cause          json,
    suspense_entry bigint,
    state          text not null check (state in ('ENTERED', 'HELD', 'SET_ASIDE')),
    -- The page, below the scheme, of what it became.
    path           text,
    receipt        bigint,
    resolved_at    timestamptz,
    resolved_by    text,
    reason         text,
    primary key (scheme_id, number),
    unique (scheme_id, id),
    foreign key (scheme_id, phone) references phone,
    foreign key (scheme_id, suspense_entry) references journal_entry
);
create index on field_record (scheme_id, received_at);
create index on field_record (scheme_id, number) where state = 'HELD';
create index on field_record (scheme_id, account, number);
create index on field_record (scheme_id, phone, serial) where serial is not null;
call keep_to_scheme('field_record');
create trigger never_changed
    before update of number, id, phone, kind, content, made_at, received_at, serial, summary, cause, suspense_entry or delete or truncate
    on field_record for each statement execute function refuse_change();

-- Provisional receipts that will never arrive, and why.
create table explained_gap (
    scheme_id    integer not null,
    phone        bigint not null,
    first_serial integer not null,
    last_serial  integer not null check (last_serial >= first_serial),
    reason       text not null,
    explained_at timestamptz not null,
    explained_by text not null,
    primary key (scheme_id, phone, first_serial),
    foreign key (scheme_id, phone) references phone
);
call keep_to_scheme('explained_gap');
call append_only('explained_gap');
