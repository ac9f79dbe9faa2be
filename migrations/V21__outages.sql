create table outage (
    scheme_id        integer not null references scheme,
    number           bigint not null,
    planned          boolean not null,
    -- Absent for the whole scheme.
    node             text,
    -- Those at or below the node when it was recorded, so that later changes to the lines leave history alone.
    customer_ids     bigint[] check ((customer_ids is null) = (node is null)),
    -- As scheduled or reported. When supply really went off and came back are off_at and on_at.
    starts_at        timestamptz not null,
    planned_end      timestamptz check (planned_end > starts_at),
    off_at           timestamptz check (off_at is not null or on_at is null),
    on_at            timestamptz check (on_at >= off_at),
    cause            text not null,
    description      text,
    weather          text,
    relays           text,
    load_kw          numeric,
    steps_taken      text,
    temporary_repair text,
    final_repair     text,
    notice_at        timestamptz,
    approved_by      text,
    withdrawn_for    text,
    recorded_at      timestamptz not null,
    recorded_by      text not null,
    primary key (scheme_id, number)
);
create index on outage (scheme_id, on_at);
call keep_to_scheme('outage');

-- Some of an outage's customers, back on before the rest.
create table outage_stage (
    scheme_id     integer not null,
    outage_number bigint not null,
    number        integer not null,
    restored_at   timestamptz not null,
    node          text,
    except_node   text,
    customer_ids  bigint[] not null,
    recorded_by   text not null,
    primary key (scheme_id, outage_number, number),
    foreign key (scheme_id, outage_number) references outage
);
call keep_to_scheme('outage_stage');
call append_only('outage_stage');

create table switching_step (
    scheme_id     integer not null,
    outage_number bigint not null,
    number        integer not null,
    action        text not null,
    place         text not null,
    planned_at    timestamptz,
    done_at       timestamptz,
    done_by       text check ((done_by is null) = (done_at is null)),
    primary key (scheme_id, outage_number, number),
    foreign key (scheme_id, outage_number) references outage
);
call keep_to_scheme('switching_step');

create table complaint (
    scheme_id         integer not null references scheme,
    number            bigint not null,
    customer_id       bigint not null,
    kind              text not null,
    received_on       date not null,
    description       text,
    fitting_id        bigint,
    tested_on         date,
    error_percent     numeric,
    verdict           text,
    -- Below zero for a credit.
    correction        numeric,
    corrected_through text,
    approval_number   bigint,
    closed_on         date check (closed_on >= received_on),
    outcome           text,
    recorded_by       text not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer
);
create index on complaint (scheme_id, customer_id);
call keep_to_scheme('complaint');
