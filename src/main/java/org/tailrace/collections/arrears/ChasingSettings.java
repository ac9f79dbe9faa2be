package org.tailrace.collections.arrears;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;

/** Keeps a scheme's rules for chasing debts. */
@ApplicationScoped
public class ChasingSettings {
    private static final String NAME = "chasing";

    private final Settings settings;
    private final AuditTrail audit;
    private final Caller caller;

    ChasingSettings(Settings settings, AuditTrail audit, Caller caller) {
        this.settings = settings;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public ChasingRules get() {
        return settings.get(
                NAME,
                ChasingRules.class,
                new ChasingRules(7, 14, 14, 60, 5, caller.rounding().zero()));
    }

    /** Letters already issued keep the time that they gave. */
    @Writes
    public ChasingRules change(@Valid ChasingRules wanted) {
        ChasingRules rules = new ChasingRules(
                wanted.remindAfterDays(),
                wanted.reminderDays(),
                wanted.noticeDays(),
                wanted.lapseDays(),
                wanted.planGraceDays(),
                caller.scheme().money("leastAmount", wanted.leastAmount()));
        settings.put(NAME, rules);
        audit.record(
                "scheme",
                "collections.audit.rules",
                rules.remindAfterDays(),
                rules.reminderDays(),
                rules.noticeDays(),
                rules.lapseDays(),
                rules.planGraceDays(),
                rules.leastAmount());
        return rules;
    }
}
