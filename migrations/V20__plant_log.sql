-- One row of the hourly sheet. The columns of figures are those of the enum Gauge.
create table log_hour (
    scheme_id    integer not null references scheme,
    logged_at    timestamptz not null,
    kw           numeric,
    ballast_kw   numeric,
    kwh          numeric,
    hour_meter   numeric,
    volts_a      numeric,
    volts_b      numeric,
    volts_c      numeric,
    amps_a       numeric,
    amps_b       numeric,
    amps_c       numeric,
    hertz        numeric,
    power_factor numeric,
    head_m       numeric,
    flow_lps     numeric,
    bearing_c    numeric,
    winding_c    numeric,
    forebay_m    numeric,
    river_m      numeric,
    remark       text,
    recorded_at  timestamptz not null,
    recorded_by  text not null,
    is_running   boolean not null generated always as (
        coalesce(greatest(kw, ballast_kw, hertz, volts_a, volts_b, volts_c) > 0, false)) stored,
    primary key (scheme_id, logged_at)
);
-- A counter that is seldom read must not be looked for through years of rows.
create index on log_hour (scheme_id, logged_at) where kwh is not null;
create index on log_hour (scheme_id, logged_at) where hour_meter is not null;
call keep_to_scheme('log_hour');

-- What a row said before it was changed or emptied.
create table log_hour_superseded (
    superseded_at timestamptz not null,
    superseded_by text not null,
    like log_hour,
    foreign key (scheme_id) references scheme
);
create index on log_hour_superseded (scheme_id, logged_at);
call keep_to_scheme('log_hour_superseded');
call append_only('log_hour_superseded');

create table counter_change (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    counter     text not null,
    changed_at  timestamptz not null,
    old_final   numeric not null check (old_final >= 0),
    new_start   numeric not null check (new_start >= 0),
    reason      text not null,
    recorded_by text not null,
    withdrawn   boolean not null default false,
    primary key (scheme_id, number)
);
call keep_to_scheme('counter_change');

-- Shifts, gate operations and diesel runs.
create table log_event (
    scheme_id       integer not null references scheme,
    number          bigint not null,
    kind            text not null,
    started_at      timestamptz not null,
    ended_at        timestamptz check (ended_at > started_at),
    name            text,
    opening_percent integer check (opening_percent between 0 and 100),
    litres          numeric check (litres >= 0),
    kwh             numeric check (kwh >= 0),
    stock_issue     bigint,
    remark          text,
    recorded_at     timestamptz not null,
    recorded_by     text not null,
    withdrawn       boolean not null default false,
    primary key (scheme_id, number)
);
create index on log_event (scheme_id, started_at);
call keep_to_scheme('log_event');
