-- A file between its upload and its import. Any node may show its preview, so it is kept here.
create table import_file (
    scheme_id   integer not null references scheme,
    id          uuid not null,
    kind        text not null,
    name        text not null,
    uploaded_at timestamptz not null,
    -- Set once it is imported, so that a second click gets the same answer.
    result      json,
    primary key (scheme_id, id)
);
call keep_to_scheme('import_file');

-- In pieces, so that a large file is never in memory whole.
create table import_file_piece (
    scheme_id integer not null,
    file_id   uuid not null,
    number    integer not null,
    content   bytea not null,
    primary key (scheme_id, file_id, number),
    foreign key (scheme_id, file_id) references import_file on delete cascade
);
call keep_to_scheme('import_file_piece');

-- What files have said about a customer, so that an old file is known again after the office has changed things.
create table imported_customer (
    scheme_id   integer not null,
    customer_id bigint not null,
    facts       text not null,
    primary key (scheme_id, customer_id),
    foreign key (scheme_id, customer_id) references customer
);
call keep_to_scheme('imported_customer');
