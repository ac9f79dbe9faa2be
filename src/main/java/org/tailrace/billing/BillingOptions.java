package org.tailrace.billing;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import org.tailrace.metering.ReadingWindow;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Text;

/** Reads and changes the {@link BillingSettings}. */
@ApplicationScoped
public class BillingOptions {
    private static final String NAME = "billing";

    record Stored(int dueDays, boolean estimates, String note) {}

    private final Settings settings;
    private final ReadingWindow window;
    private final AuditTrail audit;

    BillingOptions(Settings settings, ReadingWindow window, AuditTrail audit) {
        this.settings = settings;
        this.window = window;
        this.audit = audit;
    }

    @Reads({CLERK, ACCOUNTANT})
    public BillingSettings get() {
        Stored stored = settings.get(NAME, Stored.class, new Stored(20, false, ""));
        return new BillingSettings(stored.dueDays(), stored.estimates(), window.days(), stored.note());
    }

    @Writes
    public BillingSettings change(@Valid BillingSettings wanted) {
        settings.put(NAME, new Stored(wanted.dueDays(), wanted.estimates(), requireNonNullElse(wanted.note(), "")));
        if (wanted.readingDays() != window.days()) {
            window.setDays(wanted.readingDays());
        }
        audit.record(
                "scheme",
                "billing.audit.settings",
                wanted.dueDays(),
                Text.of(wanted.estimates() ? "platform.yes" : "platform.no"));
        return get();
    }
}
