-- One meter's stay at one customer's.
create table fitting (
    scheme_id       integer not null,
    id              bigint not null,
    customer_id     bigint not null,
    serial          text not null,
    -- The serial in capitals.
    serial_key      text not null,
    digits          integer check (digits between 1 and 12),
    multiplier      numeric not null check (multiplier > 0),
    -- Register names, with commas between.
    registers       text not null,
    measures_demand boolean not null,
    fitted_on       date not null,
    removed_on      date check (removed_on >= fitted_on),
    -- Its kWh are bought as tokens, so it is neither read nor billed.
    prepaid         boolean not null default false,
    primary key (scheme_id, id),
    foreign key (scheme_id, customer_id) references customer
);
create index on fitting (scheme_id, customer_id);
create index on fitting (scheme_id, serial_key);
create unique index one_meter_a_customer on fitting (scheme_id, customer_id) where removed_on is null;
create unique index one_place_a_meter on fitting (scheme_id, serial_key) where removed_on is null;
call keep_to_scheme('fitting');

create table reading (
    scheme_id        integer not null,
    id               bigint not null,
    fitting_id       bigint not null,
    register         text not null,
    kind             text not null check (kind in ('INITIAL', 'REGULAR', 'FINAL')),
    read_on          date not null,
    value            numeric not null check (value >= 0),
    demand_kw        numeric check (demand_kw >= 0),
    recorded_at      timestamptz not null,
    recorded_by      text not null,
    -- A wrong reading is withdrawn, never changed.
    withdrawn_at     timestamptz,
    withdrawn_by     text,
    withdrawn_reason text,
    primary key (scheme_id, id),
    foreign key (scheme_id, fitting_id) references fitting
);
create unique index one_reading_a_day on reading (scheme_id, fitting_id, kind, read_on, register) where withdrawn_at is null;
create index on reading (scheme_id, fitting_id) where withdrawn_at is not null;
call keep_to_scheme('reading');
create trigger never_changed
    before update of id, fitting_id, register, kind, read_on, value, demand_kw, recorded_at, recorded_by or delete or truncate
    on reading for each statement execute function refuse_change();

-- A check of a meter's accuracy, kept with the stay during or after which it was made.
create table meter_test (
    scheme_id     integer not null,
    id            bigint not null,
    fitting_id    bigint not null,
    tested_on     date not null,
    reference_kwh numeric check (reference_kwh > 0),
    shown_kwh     numeric check (shown_kwh >= 0),
    -- Above zero when the meter counts too much.
    error_percent numeric not null,
    remark        text,
    recorded_at   timestamptz not null,
    recorded_by   text not null,
    primary key (scheme_id, id),
    foreign key (scheme_id, fitting_id) references fitting
);
create index on meter_test (scheme_id, fitting_id);
call keep_to_scheme('meter_test');
call append_only('meter_test');
