-- These tables say who may enter which scheme, so they are read before any scheme is chosen.
create table app_user (
    username      text primary key check (username = lower(username)),
    full_name     text not null,
    password_hash text not null,
    is_admin      boolean not null,
    is_disabled   boolean not null default false
);

create table user_role (
    username  text not null references app_user,
    scheme_id integer not null references scheme,
    role      text not null,
    primary key (username, scheme_id, role)
);

create table login_session (
    token_hash bytea primary key,
    username   text not null references app_user,
    expires_at timestamptz not null
);
