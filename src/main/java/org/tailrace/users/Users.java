package org.tailrace.users;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Set;
import org.hibernate.Session;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** Local accounts, and their roles in each scheme. */
@ApplicationScoped
@Transactional
public class Users {
    private final Session session;
    private final Sql sql;
    private final Caller caller;

    Users(Session session, Sql sql, Caller caller) {
        this.session = session;
        this.sql = sql;
        this.caller = caller;
    }

    public void create(@Valid NewUser user) {
        caller.requireAdmin();
        session.persist(new UserEntity(user));
    }

    public void setRoles(String username, Scheme scheme, Set<Role> roles) {
        caller.requireAdmin();
        sql.execute("delete from user_role where username = ? and scheme_id = ?", username, scheme.id());
        sql.execute(
                "insert into user_role select ?, ?, unnest(?)",
                username,
                scheme.id(),
                SqlArray.of("text", roles, role -> role));
    }

    /** The usernames of those who hold a role in the caller's scheme. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<String> withRole(Role role) {
        return sql.list("""
                select username from user_role join app_user using (username)
                where scheme_id = ? and role = ? and not is_disabled order by username""", row -> row.text("username"), caller.scheme().id(), role);
    }
}
