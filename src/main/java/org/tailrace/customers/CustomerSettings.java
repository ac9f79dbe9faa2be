package org.tailrace.customers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Messages;

/** Keeps the scheme's {@link ConnectionRules}. */
@ApplicationScoped
public class CustomerSettings {
    private static final String NAME = "customers";

    private final Settings settings;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    CustomerSettings(Settings settings, AuditTrail audit, Messages messages, Caller caller) {
        this.settings = settings;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public ConnectionRules get() {
        ConnectionRules stored = settings.get(
                NAME,
                ConnectionRules.class,
                new ConnectionRules(caller.rounding().zero(), null));
        String conditions = stored.conditions();
        return new ConnectionRules(
                stored.reconnectionFee(),
                conditions == null || conditions.isBlank()
                        ? messages.get("customers.rules.standardConditions")
                        : conditions);
    }

    @Writes
    public ConnectionRules change(@Valid ConnectionRules rules) {
        BigDecimal fee = caller.scheme().money("reconnectionFee", rules.reconnectionFee());
        settings.put(NAME, new ConnectionRules(fee, rules.conditions()));
        audit.record("scheme", "customers.audit.rules", fee);
        return get();
    }
}
