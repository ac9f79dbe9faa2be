package org.tailrace.backup;

import java.time.Instant;
import java.util.List;
import org.tailrace.users.IssuedLogin;

/**
 * What a restore or an import brought.
 *
 * @param madeAt the moment to which the books have gone back
 * @param logins the people of an imported scheme who got an account, each with a one-time password
 * @param notes what somebody must now see to
 */
public record Restored(Instant madeAt, List<Checked> schemes, List<IssuedLogin> logins, List<String> notes) {
    /** @param problems what checking its books and hash chains found; empty if they are sound */
    public record Checked(String code, String name, List<String> problems) {}
}
