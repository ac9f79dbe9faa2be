-- The outbox. A row is added in the transaction of its cause; the sender changes it outside the scheme's write lock.
create table sms (
    scheme_id   integer not null references scheme,
    number      bigint not null,
    -- Absent for a test or an announcement.
    topic       text,
    -- Such as bill:12, so that cancelling the bill stops its text.
    cause       text not null,
    customer_id bigint,
    account     text,
    name        text,
    phone       text not null,
    content     text not null,
    urgency     integer not null,
    status      text not null check (status in ('WAITING', 'SENT', 'FAILED', 'CANCELLED', 'PRACTICE')),
    trouble     text,
    tries       integer not null default 0,
    queued_at   timestamptz not null,
    next_try_at timestamptz not null,
    expires_at  timestamptz not null,
    sent_at     timestamptz,
    gateway_id  text,
    primary key (scheme_id, number),
    foreign key (scheme_id, customer_id) references customer
);
create index on sms (scheme_id, urgency desc, number) where status = 'WAITING';
create index on sms (scheme_id, customer_id, number);
create index on sms (scheme_id, queued_at);
call keep_to_scheme('sms');

-- A scheme's own wording. Without a row it is the usual one, from the message bundles.
create table sms_template (
    scheme_id integer not null references scheme,
    topic     text not null,
    language  text not null,
    content   text not null,
    primary key (scheme_id, topic, language)
);
call keep_to_scheme('sms_template');

-- Households that want less than everything.
create table sms_choice (
    scheme_id   integer not null,
    customer_id bigint not null,
    choice      text not null check (choice in ('TOKENS_ONLY', 'NOTHING')),
    primary key (scheme_id, customer_id),
    foreign key (scheme_id, customer_id) references customer
);
call keep_to_scheme('sms_choice');

create table sms_gateway (
    scheme_id integer primary key references scheme,
    kind      text not null check (kind in ('KANNEL', 'AFRICAS_TALKING', 'PRACTICE')),
    country   text not null,
    address   text,
    username  text,
    sender    text,
    -- The password, sealed under the master key.
    secret_id bigint
);
call keep_to_scheme('sms_gateway');
