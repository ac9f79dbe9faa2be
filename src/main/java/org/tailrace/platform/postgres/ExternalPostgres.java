package org.tailrace.platform.postgres;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.tailrace.platform.CannotStart;

/** A PostgreSQL server that somebody else runs. */
public final class ExternalPostgres {
    private ExternalPostgres() {}

    /** Row-level security does not bind a superuser, so such a login steps down to a plain role. */
    public static DatabaseLogin confined(DatabaseLogin login) {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement();
                ResultSet role = statement.executeQuery(
                        "select rolsuper or rolbypassrls from pg_roles where rolname = current_user")) {
            if (role.next() && !role.getBoolean(1)) {
                return login;
            }
            statement.execute("""
                    do $$ begin
                        if not exists (select from pg_roles where rolname = 'tailrace_confined') then
                            create role tailrace_confined nologin;
                        end if;
                        grant tailrace_confined to current_user;
                        execute format('grant usage, create on schema %I to tailrace_confined', current_schema());
                        -- A restore is checked in a schema of its own.
                        execute format('grant create on database %I to tailrace_confined', current_database());
                    end $$""");
            String separator = login.url().contains("?") ? "&" : "?";
            return new DatabaseLogin(
                    login.url() + separator + "options=-c%20role%3Dtailrace_confined", login.user(), login.password());
        } catch (SQLException e) {
            throw new CannotStart("Cannot use the database named by TAILRACE_DB_URL", e);
        }
    }
}
