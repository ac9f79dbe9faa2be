create table plant_version (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    -- The whole plant, as JSON. The highest number is the plant of today.
    content     text not null,
    recorded_at timestamptz not null,
    recorded_by text not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('plant_version');
call append_only('plant_version');

-- A day's mean flow at the intake, or at a gauge on a river nearby.
create table river_day (
    scheme_id integer not null references scheme,
    is_nearby boolean not null,
    day       date not null,
    flow_m3s  numeric not null check (flow_m3s >= 0),
    primary key (scheme_id, is_nearby, day)
);
call keep_to_scheme('river_day');

-- The water's height at the intake's gauge or weir. Those with a measured flow give the rating curve.
create table gauge_reading (
    scheme_id integer not null references scheme,
    day       date not null,
    height_m  numeric not null,
    flow_m3s  numeric check (flow_m3s >= 0),
    primary key (scheme_id, day)
);
call keep_to_scheme('gauge_reading');

create table measured_load (
    scheme_id integer not null references scheme,
    taken_at  timestamptz not null,
    kw        numeric not null check (kw >= 0),
    primary key (scheme_id, taken_at)
);
call keep_to_scheme('measured_load');

-- Homes or workshops that are not connected yet, with their appliances as JSON.
create table planned_load (
    scheme_id  integer not null references scheme,
    number     bigint not null,
    content    text not null,
    is_removed boolean not null default false,
    primary key (scheme_id, number)
);
call keep_to_scheme('planned_load');
