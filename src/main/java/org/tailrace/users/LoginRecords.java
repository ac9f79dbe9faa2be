package org.tailrace.users;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;

/**
 * Who logged in, and when. It is apart from the audit trail, because a login must not wait for a bill run, nor be
 * refused by a wrong clock that only someone who is logged in can accept.
 */
@ApplicationScoped
public class LoginRecords {
    /** Takes the time, the event and the username, and adds nothing for a name that has no account. */
    static final String INSERT = """
            insert into login_record (at, event, username, schemes)
            select ?, ?, username, array(select distinct scheme_id from user_role r where r.username = u.username)
            from app_user u where username = ?""";

    private final Sql sql;
    private final Caller caller;

    LoginRecords(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Of those who had a role in the caller's scheme, newest first. */
    @Reads
    public Slice<LoginRecord> ofScheme(Cursor cursor) {
        return where("schemes @> array[?::integer]", caller.scheme().id(), cursor);
    }

    /** Newest first. */
    @Transactional
    Slice<LoginRecord> ofPerson(String username, Cursor cursor) {
        caller.requireAdmin();
        return where("username = ?", Accounts.folded(username), cursor);
    }

    @Transactional
    void add(String username, LoginEvent event) {
        sql.execute(INSERT, caller.now(), event, Accounts.folded(username));
    }

    private Slice<LoginRecord> where(String condition, Object value, Cursor cursor) {
        return cursor.slice(
                sql.list(
                        "select number, at, username, full_name, event from login_record join app_user using (username) where "
                                + condition + " and number < ? order by number desc limit ?",
                        row -> new LoginRecord(
                                row.number("number"),
                                row.instant("at"),
                                row.text("username"),
                                row.text("full_name"),
                                row.choice("event", LoginEvent.class)),
                        value,
                        cursor.afterNumber(Long.MAX_VALUE),
                        cursor.fetch()),
                LoginRecord::number);
    }
}
