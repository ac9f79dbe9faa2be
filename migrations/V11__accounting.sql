-- Money paid, received or moved, and suppliers' bills: one numbered series.
create table voucher (
    scheme_id    integer not null references scheme,
    number       bigint not null,
    kind         text not null,
    dated        date not null,
    amount       numeric not null check (amount > 0),
    from_account text not null,
    to_account   text not null,
    party        text,
    description  text,
    reference    text,
    due_on       date,
    -- The supplier's bill that this pays.
    settles      bigint,
    entry        bigint not null,
    recorded_at  timestamptz not null,
    recorded_by  text not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, settles) references voucher
);
create index on voucher (scheme_id, dated);
create index on voucher (scheme_id, settles) where settles is not null;
call keep_to_scheme('voucher');
call append_only('voucher');

create table voucher_reversal (
    scheme_id   integer not null,
    number      bigint not null,
    entry       bigint not null,
    reason      text not null,
    reversed_at timestamptz not null,
    reversed_by text not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, number) references voucher
);
call keep_to_scheme('voucher_reversal');
call append_only('voucher_reversal');

create table manual_journal (
    scheme_id integer not null references scheme,
    number    bigint not null,
    entry     bigint not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('manual_journal');
call append_only('manual_journal');

create table staff_member (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    name        text not null,
    job         text,
    monthly_pay numeric not null check (monthly_pay > 0),
    started_on  date,
    left_on     date check (left_on >= started_on),
    primary key (scheme_id, number)
);
call keep_to_scheme('staff_member');

-- A month has several rows for one person only if all but one of the vouchers were reversed.
create table staff_pay (
    scheme_id integer not null,
    staff     bigint not null,
    period    text not null,
    voucher   bigint not null,
    primary key (scheme_id, period, staff, voucher),
    foreign key (scheme_id, staff) references staff_member,
    foreign key (scheme_id, voucher) references voucher
);
call keep_to_scheme('staff_pay');
call append_only('staff_pay');

create table cash_count (
    scheme_id    integer not null references scheme,
    number       bigint not null,
    dated        date not null,
    account      text not null,
    answerable   text not null,
    expected     numeric not null,
    counted      numeric not null check (counted >= 0),
    handed_over  numeric not null check (handed_over between 0 and counted),
    tally        json not null,
    explanation  text,
    -- What was known, at the count, to be missing from the books.
    cautions     json not null,
    self_counted boolean not null,
    -- None if the cash was right and stayed where it was.
    entry        bigint,
    recorded_at  timestamptz not null,
    recorded_by  text not null,
    primary key (scheme_id, number)
);
create index on cash_count (scheme_id, dated);
create index on cash_count (scheme_id, account, number);
call keep_to_scheme('cash_count');
call append_only('cash_count');

create table cash_count_reversal (
    scheme_id   integer not null,
    number      bigint not null,
    entry       bigint,
    reason      text not null,
    reversed_at timestamptz not null,
    reversed_by text not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, number) references cash_count
);
call keep_to_scheme('cash_count_reversal');
call append_only('cash_count_reversal');

create table bank_line (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    account     text not null,
    dated       date not null,
    -- Above zero for money that came into the bank.
    amount      numeric not null check (amount <> 0),
    reference   text not null,
    description text not null,
    balance     numeric,
    primary key (scheme_id, number)
);
create index on bank_line (scheme_id, account, dated);
call keep_to_scheme('bank_line');

-- One line of a statement may stand for several entries, as when cheques are paid in together.
create table bank_match (
    scheme_id integer not null,
    account   text not null,
    entry     bigint not null,
    line      bigint not null,
    primary key (scheme_id, account, entry),
    foreign key (scheme_id, line) references bank_line
);
create index on bank_match (scheme_id, line);
call keep_to_scheme('bank_match');
