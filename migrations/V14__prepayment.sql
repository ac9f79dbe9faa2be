-- Keys and licensed tables, encrypted under a master key that is kept outside the database.
create table secret (
    scheme_id integer not null references scheme,
    id        bigint not null,
    -- The fingerprint of the master key.
    master    text not null,
    sealed    bytea not null,
    primary key (scheme_id, id)
);
call keep_to_scheme('secret');

-- Every key that a meter has had. The counter is the last TID or count that was issued under it.
create table meter_key (
    scheme_id        integer not null references scheme,
    id               bigint not null,
    serial_key       text not null,
    setup            json not null,
    secret_id        bigint,
    first_counter    integer,
    counter          integer,
    -- Where the last restore left the counter, so that a second one does not push it out of the meter's reach.
    restored_counter integer,
    made_at          timestamptz not null,
    by_key_change    boolean not null,
    primary key (scheme_id, id),
    foreign key (scheme_id, secret_id) references secret
);
create index on meter_key (scheme_id, serial_key);
call keep_to_scheme('meter_key');

-- A meter that takes tokens. It need not be fitted yet.
create table prepaid_meter (
    scheme_id     integer not null,
    serial_key    text not null,
    serial        text not null,
    key_id        bigint not null,
    in_use        boolean not null,
    -- Until a key change is confirmed: the key before it, and its tokens.
    former_key_id bigint,
    key_change    text,
    primary key (scheme_id, serial_key),
    foreign key (scheme_id, key_id) references meter_key,
    foreign key (scheme_id, former_key_id) references meter_key
);
call keep_to_scheme('prepaid_meter');

create table token_issue (
    scheme_id       integer not null,
    number          bigint not null,
    serial_key      text not null,
    serial          text not null,
    customer_id     bigint not null,
    account         text not null,
    name            text not null,
    kind            text not null,
    -- With a space between them, in the order of typing.
    tokens          text not null,
    kwh             numeric,
    watts           bigint,
    -- The meter's counter after the last of them.
    counter         integer,
    issued_at       timestamptz not null,
    issued_on       date not null,
    issued_by       text not null,
    receipt_number  bigint,
    amount          numeric,
    reason          text,
    approval_number bigint,
    approved_by     text,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer
);
create index on token_issue (scheme_id, serial_key, number);
create index on token_issue (scheme_id, issued_on);
call keep_to_scheme('token_issue');
call append_only('token_issue');

-- Odd steps cancel a sale and leave its price as a debt; even steps undo that.
create table token_cancellation (
    scheme_id    integer not null,
    issue_number bigint not null,
    step         integer not null,
    entry_number bigint,
    cancelled_on date not null,
    reason       text not null,
    requested_by text not null,
    approved_by  text,
    primary key (scheme_id, issue_number, step),
    foreign key (scheme_id, issue_number) references token_issue
);
call keep_to_scheme('token_cancellation');
call append_only('token_cancellation');

-- What prepaid customers were charged: for sales, for days in which they bought nothing, and back for unused credit.
create table prepaid_charge (
    scheme_id    integer not null,
    customer_id  bigint not null,
    period       text not null,
    step         integer not null,
    -- The month so far, with this row: the days whose fixed charge is taken, and the kWh bought.
    month_days   integer not null,
    month_kwh    numeric not null,
    posted_on    date not null,
    issue_number bigint,
    kwh          numeric not null,
    fixed        numeric not null,
    energy       numeric not null,
    tax          numeric not null,
    primary key (scheme_id, customer_id, period, step),
    foreign key (scheme_id, customer_id) references customer
);
create index on prepaid_charge (scheme_id, posted_on);
call keep_to_scheme('prepaid_charge');
call append_only('prepaid_charge');

-- Credit that was left in a meter when its stay ended, and has been given back: once for each stay.
create table left_credit (
    scheme_id       integer not null,
    fitting_id      bigint not null,
    kwh             numeric not null,
    approval_number bigint not null,
    primary key (scheme_id, fitting_id),
    foreign key (scheme_id, fitting_id) references fitting
);
call keep_to_scheme('left_credit');
call append_only('left_credit');

-- A simulated meter's own key and memory.
create table practice_meter (
    scheme_id  integer not null,
    serial_key text not null,
    secret_id  bigint not null,
    memory     json not null,
    primary key (scheme_id, serial_key),
    foreign key (scheme_id, secret_id) references secret
);
call keep_to_scheme('practice_meter');
