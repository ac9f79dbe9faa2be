-- Every posting made for a grant, a loan, the reserve, a write-off or an asset.
create table fund_movement (
    scheme_id      integer not null references scheme,
    number         bigint not null,
    kind           text not null,
    -- The number of its loan, write-off or asset; 0 for the other kinds.
    about          bigint not null,
    posted_on      date not null,
    -- The entry's debits, and of them the interest and the money that moved.
    amount         numeric not null check (amount > 0),
    interest       numeric not null,
    money          numeric not null,
    account_code   text,
    party          text not null,
    note           text not null,
    entry_number   bigint not null,
    recorded_by    text not null,
    undone_on      date,
    undone_because text,
    undoing_entry  bigint,
    primary key (scheme_id, number),
    foreign key (scheme_id, account_code) references ledger_account,
    foreign key (scheme_id, entry_number) references journal_entry,
    foreign key (scheme_id, undoing_entry) references journal_entry
);
create index on fund_movement (scheme_id, kind, about);
call keep_to_scheme('fund_movement');
create trigger never_changed
    before update of number, kind, about, posted_on, amount, interest, money, account_code, party, note, entry_number, recorded_by
        or delete or truncate
    on fund_movement for each statement execute function refuse_change();

create table loan (
    scheme_id      integer not null references scheme,
    number         bigint not null,
    lender         text not null,
    received_on    date not null,
    principal      numeric not null check (principal > 0),
    rate_percent   numeric not null check (rate_percent >= 0),
    method         text not null check (method in ('EQUAL_INSTALMENTS', 'EQUAL_PRINCIPAL')),
    instalments    integer not null check (instalments > 0),
    months_between integer not null check (months_between > 0),
    first_due_on   date not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('loan');
call append_only('loan');

-- The rule that stood when each month was closed. Its late payments are provided for by that rule.
create table reserve_month (
    scheme_id    integer not null references scheme,
    period       text not null,
    percent      numeric,
    fixed_amount numeric check ((fixed_amount is null) <> (percent is null)),
    primary key (scheme_id, period)
);
call keep_to_scheme('reserve_month');

create table write_off (
    scheme_id       integer not null,
    number          bigint not null,
    customer_id     bigint not null,
    account         text not null,
    name            text not null,
    posted_on       date not null,
    reason          text not null,
    approval_number bigint not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer,
    foreign key (scheme_id, approval_number) references approval
);
create index on write_off (scheme_id, customer_id);
call keep_to_scheme('write_off');
call append_only('write_off');

create table fixed_asset (
    scheme_id          integer not null references scheme,
    number             bigint not null,
    name               text not null,
    tag                text,
    acquired_on        date not null,
    cost               numeric not null check (cost > 0),
    residual           numeric not null check (residual between 0 and cost),
    life_years         integer check (life_years > 0),
    depreciates        boolean not null check (life_years is not null or not depreciates),
    depreciated_before numeric not null check (depreciated_before between 0 and cost),
    primary key (scheme_id, number)
);
call keep_to_scheme('fixed_asset');
create trigger never_changed before update of number, acquired_on, cost, depreciated_before or delete or truncate
    on fixed_asset for each statement execute function refuse_change();

create table asset_depreciation (
    scheme_id    integer not null,
    asset_number bigint not null,
    period       text not null,
    amount       numeric not null check (amount > 0),
    primary key (scheme_id, asset_number, period),
    foreign key (scheme_id, asset_number) references fixed_asset
);
call keep_to_scheme('asset_depreciation');
call append_only('asset_depreciation');

create table budget_figure (
    scheme_id integer not null references scheme,
    period    text not null,
    -- A ledger account's code, kwh-generated or kwh-sold.
    line      text not null,
    amount    numeric not null check (amount > 0),
    primary key (scheme_id, period, line)
);
call keep_to_scheme('budget_figure');
