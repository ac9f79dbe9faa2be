-- A month's kWh as typed in. Each change is in the audit trail.
create table generation (
    scheme_id integer not null references scheme,
    period    text not null,
    kwh       numeric not null check (kwh >= 0),
    primary key (scheme_id, period)
);
call keep_to_scheme('generation');

create table audit_finding (
    scheme_id    integer not null references scheme,
    number       bigint not null,
    first_period text not null,
    last_period  text not null check (last_period >= first_period),
    weight       text not null,
    finding      text not null,
    recorded_at  timestamptz not null,
    recorded_by  text not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('audit_finding');
call append_only('audit_finding');

create table signed_pack (
    scheme_id    integer not null references scheme,
    number       bigint not null,
    first_period text not null,
    last_period  text not null check (last_period >= first_period),
    opinion      text not null,
    remark       text,
    -- Of the last month, when the pack was signed.
    fingerprint  text not null,
    content      bytea not null,
    sha256       text not null,
    signed_at    timestamptz not null,
    signed_by    text not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('signed_pack');
call append_only('signed_pack');
