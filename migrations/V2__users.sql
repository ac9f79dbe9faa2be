-- These four tables say who may enter which scheme, so they are read before any scheme is chosen.
create table app_user (
    username             text primary key check (username = lower(username)),
    full_name            text not null,
    -- Absent for someone who came through Keycloak.
    password_hash        text,
    must_change_password boolean not null,
    is_admin             boolean not null,
    is_disabled          boolean not null default false
);

create table user_role (
    username  text not null references app_user,
    scheme_id integer not null references scheme,
    role      text not null,
    primary key (username, scheme_id, role)
);
create index on user_role (scheme_id);

create table login_session (
    token_hash bytea primary key,
    username   text not null references app_user,
    expires_at timestamptz not null
);

-- For any name that was typed, known or not. It is hashed because people type passwords into the wrong box.
create table login_attempt (
    name_hash bytea primary key,
    tries     integer not null,
    last_at   timestamptz not null
);

-- A key spells out its scheme's code, so it is looked up inside that scheme.
create table api_key (
    scheme_id  integer not null references scheme,
    number     bigint not null,
    name       text not null,
    key_hash   bytea not null,
    roles      text[] not null,
    made_by    text not null,
    -- The person behind made_by, which may be the key numbered parent.
    person     text not null,
    parent     bigint,
    made_at    timestamptz not null,
    revoked_at timestamptz,
    primary key (scheme_id, number),
    unique (scheme_id, key_hash),
    foreign key (scheme_id, parent) references api_key
);
create unique index api_key_name on api_key (scheme_id, lower(name)) where revoked_at is null;
call keep_to_scheme('api_key');
