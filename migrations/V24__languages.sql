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
