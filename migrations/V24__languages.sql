alter table scheme
    add column calendar        text not null default 'GREGORIAN' check (calendar in ('GREGORIAN', 'BIKRAM_SAMBAT')),
    add column language        text not null default 'en',
    add column office_language text not null default 'en',
    -- Counts changes to what bills and receipts are printed with: phrases, and links to the household page.
    add column print_edition   integer not null default 0;

-- Null follows the scheme's language.
alter table customer add column language text;

-- Only those that a scheme has added.
create table language (
    scheme_id integer not null references scheme,
    code      text not null,
    name      text not null,
    primary key (scheme_id, code)
);
call keep_to_scheme('language');

create table phrase (
    scheme_id integer not null references scheme,
    language  text not null,
    key       text not null,
    edition   integer not null,
    -- Null goes back to the phrase that comes with Tailrace.
    pattern   text,
    primary key (scheme_id, language, key, edition)
);
call keep_to_scheme('phrase');
call append_only('phrase');
