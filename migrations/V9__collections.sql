create table receipt (
    scheme_id     integer not null,
    number        bigint not null,
    customer_id   bigint not null,
    paid_on       date not null,
    method        text not null check (method in ('CASH', 'BANK', 'MOBILE_MONEY')),
    -- The reference in capitals, without spaces. Not unique: a reversed receipt gives its reference up.
    reference_key text,
    entry_number  bigint not null,
    taken_by      text not null,
    -- All that the receipt said, so that it reprints the same whatever changes later.
    printed       json not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer,
    foreign key (scheme_id, entry_number) references journal_entry
);
create index on receipt (scheme_id, customer_id, number);
create index on receipt (scheme_id, paid_on);
create index on receipt (scheme_id, reference_key) where reference_key is not null;
call keep_to_scheme('receipt');
call append_only('receipt');

-- Odd steps reverse the receipt; even steps reverse the reversal.
create table receipt_correction (
    scheme_id      integer not null,
    receipt_number bigint not null,
    step           integer not null check (step >= 1),
    entry_number   bigint not null,
    corrected_on   date not null,
    reason         text not null,
    requested_by   text not null,
    approved_by    text,
    primary key (scheme_id, receipt_number, step),
    foreign key (scheme_id, receipt_number) references receipt,
    foreign key (scheme_id, entry_number) references journal_entry
);
call keep_to_scheme('receipt_correction');
call append_only('receipt_correction');

create table payment_plan (
    scheme_id     integer not null,
    number        bigint not null,
    customer_id   bigint not null,
    agreed_on     date not null,
    -- The newest journal entry among the debts that it covers.
    through_entry bigint not null,
    agreement     json not null,
    ended_on      date,
    ended_reason  text,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer
);
create index on payment_plan (scheme_id, customer_id);
call keep_to_scheme('payment_plan');
create trigger never_changed before update of number, customer_id, agreed_on, through_entry, agreement or delete or truncate
    on payment_plan for each statement execute function refuse_change();

-- Reminders and notices.
create table chase_letter (
    scheme_id     integer not null,
    number        bigint not null,
    -- Letters that were issued together, and print together.
    batch         bigint not null,
    customer_id   bigint not null,
    step          text not null check (step in ('REMINDER', 'NOTICE')),
    issued_on     date not null,
    pay_by        date not null,
    -- The newest journal entry among the debts that it asks for.
    through_entry bigint not null,
    printed       json not null,
    ended         text check (ended in ('WITHDRAWN', 'PLAN_AGREED', 'DISCONNECTED')),
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer
);
create index on chase_letter (scheme_id, customer_id, number);
create index on chase_letter (scheme_id, batch);
call keep_to_scheme('chase_letter');
create trigger never_changed
    before update of number, batch, customer_id, step, issued_on, pay_by, through_entry, printed or delete or truncate
    on chase_letter for each statement execute function refuse_change();

-- Customers whose latest disconnection was for debt. The audit trail has the history.
create table cut_for_debt (
    scheme_id   integer not null,
    customer_id bigint not null,
    cut_on      date not null,
    primary key (scheme_id, customer_id),
    foreign key (scheme_id, customer_id) references customer
);
call keep_to_scheme('cut_for_debt');
