-- What the register itself knows of an item. One that the plant, the network, a meter or a fixed asset supplies
-- has a row only once something is noted about it, and no name or kind here.
create table equipment (
    scheme_id    integer not null references scheme,
    tag          text not null,
    name         text,
    kind         text,
    place        text,
    maker        text,
    serial       text,
    installed_on date,
    notes        text,
    asset        bigint,
    retired      boolean not null default false,
    position     bigint not null,
    primary key (scheme_id, tag)
);
call keep_to_scheme('equipment');

create table maintenance_plan (
    scheme_id  integer not null references scheme,
    number     bigint not null,
    -- Its name in the starter set, so that it is never added twice.
    starter    text,
    created_on date not null,
    primary key (scheme_id, number),
    unique (scheme_id, starter)
);
call keep_to_scheme('maintenance_plan');
call append_only('maintenance_plan');

create table plan_version (
    scheme_id integer not null references scheme,
    plan      bigint not null,
    version   integer not null,
    content   json not null,
    saved_on  date not null,
    primary key (scheme_id, plan, version),
    foreign key (scheme_id, plan) references maintenance_plan
);
call keep_to_scheme('plan_version');
call append_only('plan_version');

-- A flood, a storm or the like, after which some plans fall due.
create table hazard_event (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    kind        text not null,
    happened_on date not null,
    note        text,
    recorded_by text not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('hazard_event');
call append_only('hazard_event');

create table work_order (
    scheme_id         integer not null references scheme,
    number            bigint not null,
    title             text not null,
    details           text,
    equipment         text,
    priority          text not null,
    assignee          text,
    due_on            date,
    origin_kind       text,
    origin_reference  text,
    origin            json,
    opened_on         date not null,
    opened_by         text not null,
    estimate          numeric check (estimate >= 0),
    -- The cost that the committee has agreed to, and the last request that was put to it.
    approved_cost     numeric,
    approval          bigint,
    -- Set while a sign-off waits for the committee, and once the order has ended.
    ended_on          date,
    ended_by          text,
    outcome           text,
    state             text not null check (state in ('OPEN', 'SIGNED_OFF', 'CANCELLED')),
    primary key (scheme_id, number)
);
create index on work_order (scheme_id, state);
create index on work_order (scheme_id, equipment);
create index on work_order (scheme_id, origin_kind, origin_reference);
call keep_to_scheme('work_order');

create table work_labour (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    work_order  bigint not null,
    person      text not null,
    worked_on   date not null,
    hours       numeric not null check (hours > 0),
    hourly_rate numeric not null,
    struck_by   text,
    primary key (scheme_id, number),
    foreign key (scheme_id, work_order) references work_order
);
create index on work_labour (scheme_id, work_order);
call keep_to_scheme('work_labour');

create table work_payment (
    scheme_id  integer not null references scheme,
    voucher    bigint not null,
    work_order bigint not null,
    primary key (scheme_id, voucher),
    foreign key (scheme_id, voucher) references voucher,
    foreign key (scheme_id, work_order) references work_order
);
create index on work_payment (scheme_id, work_order);
call keep_to_scheme('work_payment');
call append_only('work_payment');

create table checklist (
    scheme_id         integer not null references scheme,
    number            bigint not null,
    plan              bigint not null,
    version           integer not null,
    done_on           date not null,
    remark            text,
    -- The last hazard event on record at the time: a patrol in the morning does not answer the afternoon's flood.
    last_event        bigint not null,
    recorded_at       timestamptz not null,
    recorded_by       text not null,
    withdrawn_by      text,
    withdrawn_because text,
    primary key (scheme_id, number),
    foreign key (scheme_id, plan, version) references plan_version
);
create index on checklist (scheme_id, plan, done_on, number);
create index on checklist (scheme_id, done_on);
call keep_to_scheme('checklist');
create trigger never_changed
    before update of number, plan, version, done_on, remark, last_event, recorded_at, recorded_by or delete or truncate
    on checklist for each statement execute function refuse_change();

create table checklist_answer (
    scheme_id  integer not null references scheme,
    checklist  bigint not null,
    item       integer not null,
    equipment  text,
    -- Absent for an item that has a remark but was not checked.
    ok         boolean,
    value      numeric,
    remark     text,
    work_order bigint,
    primary key (scheme_id, checklist, item),
    foreign key (scheme_id, checklist) references checklist,
    foreign key (scheme_id, work_order) references work_order
);
create index on checklist_answer (scheme_id, equipment) where ok is not true or value is not null or remark is not null;
call keep_to_scheme('checklist_answer');
call append_only('checklist_answer');

create table stock_part (
    scheme_id  integer not null references scheme,
    number     bigint not null,
    name       text not null,
    kind       text not null,
    unit       text not null,
    minimum    numeric not null check (minimum >= 0),
    lead_days  integer not null check (lead_days >= 0),
    supplier   text,
    equipment  text,
    retired    boolean not null default false,
    ordered_on date,
    primary key (scheme_id, number)
);
call keep_to_scheme('stock_part');

create table stock_movement (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    part        bigint not null,
    kind        text not null,
    moved_on    date not null,
    -- Into the store is above zero.
    quantity    numeric not null,
    -- The issue that a return brings back, or the delivery that a cancellation undoes.
    undoes      bigint,
    work_order  bigint,
    equipment   text,
    note        text,
    recorded_by text not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, part) references stock_part,
    foreign key (scheme_id, undoes) references stock_movement,
    foreign key (scheme_id, work_order) references work_order
);
create index on stock_movement (scheme_id, part, number);
create index on stock_movement (scheme_id, work_order);
create index on stock_movement (scheme_id, undoes);
call keep_to_scheme('stock_movement');
call append_only('stock_movement');

-- Each posting to the stores account. A movement's value is the sum of its rows, so a late price adds a row.
create table stock_value (
    scheme_id integer not null references scheme,
    entry     bigint not null,
    movement  bigint not null,
    amount    numeric not null check (amount <> 0),
    posted_on date not null,
    -- The account on the other side, and the voucher that made the entry, if one did.
    against   text not null,
    voucher   bigint,
    primary key (scheme_id, entry),
    foreign key (scheme_id, entry) references journal_entry,
    foreign key (scheme_id, movement) references stock_movement,
    foreign key (scheme_id, voucher) references voucher
);
create index on stock_value (scheme_id, movement);
call keep_to_scheme('stock_value');
call append_only('stock_value');

-- What doing a plan once costs, apart from the plan because technicians see no money.
create table plan_cost (
    scheme_id    integer not null references scheme,
    plan         bigint not null,
    cost         numeric not null check (cost >= 0),
    from_reserve boolean not null,
    primary key (scheme_id, plan),
    foreign key (scheme_id, plan) references maintenance_plan
);
call keep_to_scheme('plan_cost');

create table planned_repair (
    scheme_id    integer not null references scheme,
    number       bigint not null,
    title        text not null,
    equipment    text,
    year         integer not null,
    every_years  integer check (every_years > 0),
    part         bigint,
    quantity     numeric check (quantity > 0),
    cost         numeric check (cost >= 0),
    from_reserve boolean not null default false,
    -- The fiscal year in which its last work order was opened.
    started_in   integer,
    work_order   bigint,
    dropped      boolean not null default false,
    primary key (scheme_id, number),
    foreign key (scheme_id, part) references stock_part,
    foreign key (scheme_id, work_order) references work_order
);
call keep_to_scheme('planned_repair');
