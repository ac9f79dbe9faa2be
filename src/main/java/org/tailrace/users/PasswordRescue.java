package org.tailrace.users;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.SystemClock;

/** The way back in for an admin who has forgotten their password. It needs only the database, not the application. */
public final class PasswordRescue {
    private PasswordRescue() {}

    /** Returns a one-time password, or nothing if there is no such account in use. */
    public static Optional<String> reset(Connection connection, String username) throws SQLException {
        String password = Secrets.password();
        try (PreparedStatement reset = connection.prepareStatement("""
                with account as (
                    update app_user set password_hash = ?, must_change_password = true
                    where username = ? and not is_disabled returning username),
                sessions as (delete from login_session where username in (select username from account)),
                tries as (delete from login_attempt where name_hash = ?)
                select from account""")) {
            reset.setString(1, Passwords.hash(password));
            reset.setString(2, Accounts.folded(username));
            reset.setBytes(3, LoginThrottle.nameHash(username));
            try (ResultSet found = reset.executeQuery()) {
                if (!found.next()) {
                    return Optional.empty();
                }
            }
        }
        try (PreparedStatement note = connection.prepareStatement(LoginRecords.INSERT)) {
            note.setObject(1, SystemClock.ofThisComputer().instant().atOffset(ZoneOffset.UTC));
            note.setString(2, LoginEvent.RESET_AT_TERMINAL.name());
            note.setString(3, Accounts.folded(username));
            note.execute();
        }
        return Optional.of(password);
    }

    /** For someone who has forgotten their username too. */
    public static List<String> admins(Connection connection) throws SQLException {
        List<String> names = new ArrayList<>();
        try (PreparedStatement query = connection.prepareStatement(
                        "select username from app_user where is_admin and not is_disabled order by username");
                ResultSet found = query.executeQuery()) {
            while (found.next()) {
                names.add(found.getString(1));
            }
        }
        return names;
    }
}
