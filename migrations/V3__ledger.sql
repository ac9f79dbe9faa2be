create table ledger_account (
    scheme_id    integer not null references scheme,
    code         text not null,
    name         text not null,
    type         text not null check (type in ('ASSET', 'LIABILITY', 'EQUITY', 'INCOME', 'EXPENSE')),
    -- Every line on such an account names a customer, and no other line does.
    per_customer boolean not null default false,
    is_money     boolean not null default false,
    -- The person who answers for the cash, or owes the shortage, in this account.
    holder       text,
    retired      boolean not null default false,
    -- The standard account that this one is or falls under: 5200 for 5200-01.
    standard_code text generated always as (split_part(code, '-', 1)) stored,
    primary key (scheme_id, code),
    unique (scheme_id, holder, standard_code)
);
call keep_to_scheme('ledger_account');
create trigger never_changed before update of code, per_customer or delete or truncate on ledger_account
    for each statement execute function refuse_change();

create table closed_period (
    scheme_id integer not null references scheme,
    period    text not null,
    first_day date not null,
    last_day  date not null check (last_day >= first_day),
    primary key (scheme_id, period)
);
call keep_to_scheme('closed_period');

create table journal_entry (
    scheme_id   integer not null,
    number      bigint not null,
    posted_on   date not null,
    kind        text not null,
    reference   text not null,
    memo        text not null,
    corrects    bigint check (corrects < number),
    is_reversal boolean not null check (corrects is not null or not is_reversal),
    line_count  integer not null check (line_count >= 2),
    recorded_at timestamptz not null,
    recorded_by text not null,
    hash        bytea not null,
    primary key (scheme_id, number),
    foreign key (scheme_id, corrects) references journal_entry
);
create index on journal_entry (scheme_id, posted_on);
create index on journal_entry (scheme_id, corrects) where corrects is not null;
create unique index reversed_once on journal_entry (scheme_id, corrects) where is_reversal;
create index year_ends on journal_entry (scheme_id, number) where kind = 'year-end';
call keep_to_scheme('journal_entry');
call append_only('journal_entry');

create table journal_line (
    scheme_id    integer not null,
    entry_number bigint not null,
    line_number  integer not null check (line_number >= 1),
    posted_on    date not null,
    account_code text not null,
    -- Debits are positive, credits negative.
    amount       numeric not null check (amount <> 0 and amount <> 'NaN'),
    customer_id  bigint,
    due_on       date,
    -- The entry that began this debt or payment: a correction carries the number of what it corrects.
    origin       bigint not null,
    -- check_lines does the work of foreign keys to the entry and the account, once a statement.
    primary key (scheme_id, entry_number, line_number)
    -- Only vacuumed lines can be read from an index alone.
) with (autovacuum_vacuum_insert_scale_factor = 0.02);
create index on journal_line (scheme_id, account_code, posted_on);
-- Finds both what was posted and what falls due after a day. A customer's lines lie far apart, so it holds their figures too.
create index customer_lines on journal_line (scheme_id, customer_id, greatest(posted_on, due_on))
    include (posted_on, due_on, account_code, origin, amount) where customer_id is not null;
create index customer_corrections on journal_line (scheme_id, customer_id) where customer_id is not null and origin <> entry_number;
call keep_to_scheme('journal_line');
call append_only('journal_line');

-- The sum of each customer's lines, kept by the trigger below so that old accounts cost no more than new ones.
create table customer_balance (
    scheme_id    integer not null,
    customer_id  bigint not null,
    account_code text not null,
    balance      numeric not null,
    primary key (scheme_id, customer_id, account_code)
) with (fillfactor = 70);
call keep_to_scheme('customer_balance');

-- Likewise for each cash, bank and mobile money account.
create table money_balance (
    scheme_id    integer not null,
    account_code text not null,
    balance      numeric not null,
    primary key (scheme_id, account_code)
) with (fillfactor = 50);
call keep_to_scheme('money_balance');

-- These run once a statement, not once a row, which keeps a bill run fast. An entry and all its lines must
-- therefore arrive in one statement. They compare by grouping, not by joining: a join planned when the
-- journal was small would take time in the square of a batch's size.
create function check_entries() returns trigger language plpgsql as $$
declare
    wrong bigint;
begin
    select number into wrong from (
        select number from added
        except
        select entry_number from journal_line
        where scheme_id = (select min(scheme_id) from added)
          and entry_number between (select min(number) from added) and (select max(number) from added)) bare
    limit 1;
    if found then
        raise exception 'Journal entry % has no lines', wrong using errcode = 'check_violation';
    end if;

    select e.number into wrong from added e
    join closed_period p on p.scheme_id = e.scheme_id and e.posted_on between p.first_day and p.last_day
    limit 1;
    if found then
        raise exception 'Journal entry % is dated in a closed month', wrong using errcode = 'check_violation';
    end if;
    return null;
end $$;
create trigger check_entries after insert on journal_entry referencing new table as added
    for each statement execute function check_entries();

create function check_lines() returns trigger language plpgsql as $$
declare
    wrong bigint;
begin
    -- Each line counts one, and its entry counts minus the number of lines that it should have.
    select entry_number into wrong from (
        select scheme_id, entry_number, posted_on, amount, line_number, 1 as lines from added
        union all
        select scheme_id, number, posted_on, 0, 0, -line_count from journal_entry
        where scheme_id = (select min(scheme_id) from added)
          and number between (select min(entry_number) from added) and (select max(entry_number) from added)) parts
    group by scheme_id, entry_number, posted_on
    having sum(amount) <> 0 or sum(lines) <> 0 or max(line_number) <> count(*) - 1
    limit 1;
    if found then
        raise exception 'Journal entry % does not balance, or these are not its lines', wrong
            using errcode = 'check_violation';
    end if;

    select l.entry_number into wrong
    from (select scheme_id, account_code, customer_id is not null as named, min(entry_number) as entry_number
          from added group by 1, 2, 3) l
    left join ledger_account a on a.scheme_id = l.scheme_id and a.code = l.account_code
    where a.per_customer is distinct from l.named
    limit 1;
    if found then
        raise exception 'Journal entry % must use known accounts, and name a customer just on customers'' accounts', wrong
            using errcode = 'check_violation';
    end if;

    insert into customer_balance as b (scheme_id, customer_id, account_code, balance)
    select scheme_id, customer_id, account_code, sum(amount) from added where customer_id is not null group by 1, 2, 3
    on conflict (scheme_id, customer_id, account_code) do update set balance = b.balance + excluded.balance;

    insert into money_balance as b (scheme_id, account_code, balance)
    select * from (select scheme_id, account_code, sum(amount) from added where customer_id is null group by 1, 2) l
    where (select a.is_money from ledger_account a where a.scheme_id = l.scheme_id and a.code = l.account_code)
    on conflict (scheme_id, account_code) do update set balance = b.balance + excluded.balance;
    return null;
end $$;
create trigger check_lines after insert on journal_line referencing new table as added
    for each statement execute function check_lines();
