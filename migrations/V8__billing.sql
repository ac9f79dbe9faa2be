create table bill (
    scheme_id    integer not null,
    number       bigint not null,
    customer_id  bigint not null,
    account      text not null,
    name         text not null,
    period       text not null,
    first_day    date not null,
    last_day     date not null,
    kwh          numeric not null,
    total        numeric not null,
    -- Absent when the bill moved no money.
    entry_number bigint,
    -- All that was printed and all that it was worked out from, as JSON.
    content      text not null,
    is_cancelled boolean not null default false,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer
);
create unique index billed_once on bill (scheme_id, customer_id, period) where not is_cancelled;
create index on bill (scheme_id, customer_id) where is_cancelled;
create index on bill (scheme_id, period, number);
call keep_to_scheme('bill');
create trigger never_changed
    before update of number, customer_id, account, name, period, first_day, last_day, kwh, total, entry_number, content
        or delete or truncate
    on bill for each statement execute function refuse_change();

-- Each cancellation of a bill, and each undoing of one.
create table bill_change (
    scheme_id    integer not null,
    id           bigint not null,
    bill_number  bigint not null,
    cancels      boolean not null,
    entry_number bigint,
    reason       text not null,
    recorded_at  timestamptz not null,
    recorded_by  text not null,
    primary key (scheme_id, id),
    foreign key (scheme_id, bill_number) references bill,
    foreign key (scheme_id, entry_number) references journal_entry
);
create index on bill_change (scheme_id, bill_number);
call keep_to_scheme('bill_change');
call append_only('bill_change');

-- What a run left to review: a draft's figures, or why the account is held. Issuing works the bill out again.
create table bill_draft (
    scheme_id   integer not null,
    customer_id bigint not null,
    period      text not null,
    account     text not null,
    name        text not null,
    hold_reason text,
    hold_about  text,
    flags       text not null,
    kwh         numeric,
    total       numeric check ((total is null) <> (hold_reason is null)),
    primary key (scheme_id, customer_id, period)
);
call keep_to_scheme('bill_draft');

-- How far the latest run of each period has come.
create table bill_run (
    scheme_id integer not null references scheme,
    period    text not null,
    primary key (scheme_id, period)
);
call keep_to_scheme('bill_run');

create table billing_progress (
    scheme_id     integer not null references scheme,
    period        text not null,
    job           text not null,
    accounts      integer not null,
    accounts_done integer not null,
    primary key (scheme_id, period, job)
);
call keep_to_scheme('billing_progress');
comment on table billing_progress is 'not backed up';

create table credit_note (
    scheme_id       integer not null,
    number          bigint not null,
    customer_id     bigint not null,
    account         text not null,
    name            text not null,
    bill_number     bigint,
    posted_on       date not null,
    amount          numeric not null check (amount > 0),
    reason          text not null,
    approval_number bigint not null,
    entry_number    bigint not null,
    reversal_entry  bigint,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer,
    foreign key (scheme_id, bill_number) references bill,
    foreign key (scheme_id, approval_number) references approval,
    foreign key (scheme_id, entry_number) references journal_entry,
    foreign key (scheme_id, reversal_entry) references journal_entry
);
create index on credit_note (scheme_id, customer_id);
call keep_to_scheme('credit_note');
create trigger never_changed
    before update of number, customer_id, account, name, bill_number, posted_on, amount, reason, approval_number, entry_number
        or delete or truncate
    on credit_note for each statement execute function refuse_change();
