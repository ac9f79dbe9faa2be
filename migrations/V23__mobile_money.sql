-- Each movement of the scheme's mobile money, once, however it became known.
create table mobile_transaction (
    scheme_id      integer not null references scheme,
    number         bigint not null,
    kind           text not null check (kind in ('PAYMENT', 'REVERSAL', 'FEE', 'OTHER')),
    -- The provider's receipt number, and the same in capitals without spaces.
    reference      text not null,
    reference_key  text not null,
    evidence       text not null check (evidence in ('TYPED', 'CALLBACK', 'STATEMENT')),
    happened_at    timestamptz not null,
    -- Money out is below zero.
    amount         numeric not null,
    -- The account as the payer typed it.
    paid_for       text not null,
    payer          text not null,
    details        text not null,
    -- A reversal names its payment by key; `original` is that payment, once it is known.
    reverses_key   text,
    original       bigint,
    -- Of a payment: how much the provider has taken back.
    reversed       numeric not null default 0,
    -- Of a payment: the receipt that stands for it.
    receipt_number bigint,
    receipted      numeric not null default 0,
    account        text,
    -- The journal entry of a voucher that accounts for it instead.
    explained_by   bigint,
    -- Why it was not put on an account by itself.
    hindrance      json,
    -- What it has put into suspense. A payment and its reversal both stay there, and cancel out.
    held           numeric not null default 0,
    waiting        numeric generated always as (case when original is null then held - reversed else 0 end) stored,
    primary key (scheme_id, number),
    foreign key (scheme_id, original) references mobile_transaction,
    foreign key (scheme_id, receipt_number) references receipt,
    foreign key (scheme_id, explained_by) references journal_entry
);
-- A fee repeats its payment's number, and a levy may repeat it again.
create unique index on mobile_transaction (scheme_id, reference_key, kind, (case when kind = 'FEE' then amount else 0 end));
create unique index on mobile_transaction (scheme_id, explained_by) where explained_by is not null;
create index on mobile_transaction (scheme_id, happened_at);
create index on mobile_transaction (scheme_id, reverses_key) where reverses_key is not null;
create index on mobile_transaction (scheme_id, number) where waiting <> 0;
call keep_to_scheme('mobile_transaction');

create table mobile_statement (
    scheme_id integer not null references scheme,
    number    bigint not null,
    -- Empty for a scheme's first or only provider.
    provider  text not null,
    first_at  timestamptz not null,
    last_at   timestamptz not null,
    -- Absent where the file has no balances.
    closing   numeric,
    -- The sum of the rows that no earlier statement had.
    moved     numeric not null,
    primary key (scheme_id, number)
);
call keep_to_scheme('mobile_statement');
call append_only('mobile_statement');

-- The secret addresses that M-Pesa calls. Only a digest of each secret is kept.
create table callback_address (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    short_code  text not null,
    secret_hash bytea not null,
    made_at     timestamptz not null,
    made_by     text not null,
    used_at     timestamptz,
    revoked     boolean not null default false,
    primary key (scheme_id, number)
);
call keep_to_scheme('callback_address');
