package org.tailrace.prepayment;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Text;

/** Reads and changes a scheme's settings for prepayment. */
@ApplicationScoped
public class PrepaymentOptions {
    private static final String NAME = "prepayment";
    private static final VendingRules USUAL = new VendingRules(BigDecimal.valueOf(25), true, List.of(), null);

    private final Settings settings;
    private final TokenBook book;
    private final AuditTrail audit;
    private final Caller caller;

    PrepaymentOptions(Settings settings, TokenBook book, AuditTrail audit, Caller caller) {
        this.settings = settings;
        this.book = book;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public VendingRules get() {
        return settings.get(NAME, VendingRules.class, USUAL);
    }

    @Writes
    public VendingRules change(@Valid PrepaymentSettings wanted) {
        VendingRules old = get();
        audit.record(NAME, "prepayment.audit.settings", wanted.arrearsPercent(), wanted.chargeMissedMonths());
        return put(new VendingRules(
                wanted.arrearsPercent(), wanted.chargeMissedMonths(), old.models(), old.clockConfirmed()));
    }

    /** Adds a model, or replaces the one of that name. */
    @Writes
    public VendingRules putModel(@Valid MeterModel model) {
        VendingRules old = get();
        List<MeterModel> models = new ArrayList<>(old.models());
        old.model(model.name()).ifPresent(models::remove);
        models.add(model);
        models.sort(Comparator.comparing(MeterModel::name, String.CASE_INSENSITIVE_ORDER));
        audit.record(NAME, "prepayment.audit.model", model.name(), requireNonNullElse(model.unitsPerKwh(), "?"));
        return put(new VendingRules(old.arrearsPercent(), old.chargeMissedMonths(), models, old.clockConfirmed()));
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<Text> clockDoubt() {
        return get().clockDoubt(caller.now(), book.last().at());
    }

    /** Somebody has looked at the date, and it is right. */
    @Writes(CLERK)
    public VendingRules confirmClock() {
        VendingRules old = get();
        if (clockDoubt().isEmpty()) {
            return old;
        }
        audit.record(NAME, "prepayment.audit.clock");
        return put(new VendingRules(old.arrearsPercent(), old.chargeMissedMonths(), old.models(), caller.now()));
    }

    private VendingRules put(VendingRules rules) {
        settings.put(NAME, rules);
        return rules;
    }
}
