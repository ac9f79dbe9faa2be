-- The whole network after each change. The last one is in force.
create table network_revision (
    scheme_id integer not null references scheme,
    number    bigint not null,
    content   json not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('network_revision');
call append_only('network_revision');

create table measured_voltage (
    scheme_id     integer not null references scheme,
    number        bigint not null,
    node          text not null,
    phase         text not null,
    day           date not null,
    hour          integer not null,
    volts         numeric not null,
    withdrawn_for text,
    primary key (scheme_id, number)
);
call keep_to_scheme('measured_voltage');

-- The meter is a transformer's name or the source's node. A later reading for the same month supersedes the earlier.
create table check_reading (
    scheme_id     integer not null references scheme,
    number        bigint not null,
    meter         text not null,
    period        text not null,
    -- Absent where the month starts at the reading of the month before.
    start_reading numeric,
    reading       numeric not null,
    multiplier    numeric not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('check_reading');
call append_only('check_reading');

create table technical_review (
    scheme_id   integer not null,
    number      bigint not null,
    customer_id bigint not null,
    content     json not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer
);
create index technical_review_of on technical_review (scheme_id, customer_id, number);
call keep_to_scheme('technical_review');
call append_only('technical_review');

-- The reviewed load was connected. Against the verdict, that takes a reason.
create table review_outcome (
    scheme_id    integer not null,
    review       bigint not null,
    connected_on date not null,
    recorded_by  text not null,
    reason       text,
    primary key (scheme_id, review),
    foreign key (scheme_id, review) references technical_review
);
call keep_to_scheme('review_outcome');
call append_only('review_outcome');
