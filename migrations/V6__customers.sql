create table route (
    scheme_id integer not null references scheme,
    id        bigint not null,
    name      text not null,
    -- The username of the collector who walks it.
    collector text,
    primary key (scheme_id, id)
);
create unique index route_name on route (scheme_id, lower(name));
call keep_to_scheme('route');

create table customer (
    scheme_id    integer not null references scheme,
    id           bigint not null,
    account      text not null,
    -- The account in capitals. A column, because row-level security keeps an index on upper() from being used.
    account_key  text not null,
    name         text not null,
    category     text not null,
    phone        text,
    address      text,
    -- Null follows the scheme's language.
    language     text,
    route_id     bigint,
    walk_order   integer,
    node         text,
    phase        text,
    is_protected boolean not null,
    status       text not null,
    tariff       text not null,
    lamps        integer,
    rating_watts integer,
    lifeline     boolean not null,
    -- How much of the connection charges each bill takes.
    instalment   numeric not null default 0,
    connected_on date,
    -- The last day of a temporary supply.
    ends_on      date,
    closed_on    date,
    primary key (scheme_id, id),
    unique (scheme_id, account_key),
    foreign key (scheme_id, route_id) references route
);
call keep_to_scheme('customer');

-- Every customer's line in the journal adds to a balance, so this one key guards them all.
alter table customer_balance add foreign key (scheme_id, customer_id) references customer;

-- The days on which a customer was supplied, and on what terms.
create table supply (
    scheme_id    integer not null,
    customer_id  bigint not null,
    first_day    date not null,
    last_day     date check (last_day >= first_day),
    tariff       text not null,
    lamps        integer,
    rating_watts integer,
    lifeline     boolean not null,
    primary key (scheme_id, customer_id, first_day),
    foreign key (scheme_id, customer_id) references customer
);
call keep_to_scheme('supply');

-- Each as it was signed. The entry is that of its enrolment charges, if it has any.
create table contract (
    scheme_id    integer not null,
    number       bigint not null,
    customer_id  bigint not null,
    entry_number bigint,
    content      json not null,
    cancelled_on date,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer,
    foreign key (scheme_id, entry_number) references journal_entry
);
create unique index one_contract on contract (scheme_id, customer_id) where cancelled_on is null;
call keep_to_scheme('contract');

create table refund (
    scheme_id    integer not null,
    number       bigint not null,
    customer_id  bigint not null,
    entry_number bigint not null,
    content      json not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer,
    foreign key (scheme_id, entry_number) references journal_entry
);
call keep_to_scheme('refund');
call append_only('refund');
