package org.tailrace.users;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.platform.Secrets;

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
                return found.next() ? Optional.of(password) : Optional.empty();
            }
        }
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
