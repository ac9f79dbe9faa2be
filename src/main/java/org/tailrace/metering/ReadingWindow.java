package org.tailrace.metering;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Refusal;

/** How long after a month's end a reading still counts for that month. */
@ApplicationScoped
public class ReadingWindow {
    public static final int MOST_DAYS = 20;

    private static final String SETTING = "metering";
    private static final Stored USUAL = new Stored(5);

    record Stored(int readingDays) {}

    private final Settings settings;
    private final AuditTrail audit;
    private final Caller caller;

    ReadingWindow(Settings settings, AuditTrail audit, Caller caller) {
        this.settings = settings;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public int days() {
        return settings.get(SETTING, Stored.class, USUAL).readingDays();
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public CutOffs cutOffs() {
        return new CutOffs(caller.calendar(), caller.scheme().booksStart(), days());
    }

    /** A refusal stands at the field {@code readingDays}. */
    @Writes
    public void setDays(int days) {
        if (days < 0 || days > MOST_DAYS) {
            throw Refusal.invalid("metering.window.range", MOST_DAYS).at("readingDays");
        }
        if (days != days()) {
            settings.put(SETTING, new Stored(days));
            audit.record("scheme", "metering.audit.window", days);
        }
    }
}
