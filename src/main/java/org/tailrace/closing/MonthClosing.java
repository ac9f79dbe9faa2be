package org.tailrace.closing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.funds.assets.Depreciation;
import org.tailrace.funds.reserve.Provisions;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Closes months, in order. After that nothing can be dated in them, so their statements never change. */
@ApplicationScoped
public class MonthClosing {
    /** What closing the first open month would post. */
    public record ToPost(Provisions.Provision provision, BigDecimal depreciation, boolean yearEnd) {}

    /**
     * Where a month stands.
     *
     * @param close absent while it is open, and then there is a checklist
     * @param earlierCloses those that were reopened, oldest first
     */
    public record MonthState(
            Period period,
            @Nullable MonthClose close,
            List<MonthClose> earlierCloses,
            List<ChecklistItem> checklist,
            @Nullable ToPost toPost) {
        public boolean canClose() {
            return close == null
                    && checklist.stream().noneMatch(item -> item.verdict() == ChecklistItem.Verdict.BLOCKS);
        }
    }

    private final CloseRegister register;
    private final CloseChecklist checklist;
    private final Provisions provisions;
    private final Depreciation depreciation;
    private final YearEnd yearEnd;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    MonthClosing(
            CloseRegister register,
            CloseChecklist checklist,
            Provisions provisions,
            Depreciation depreciation,
            YearEnd yearEnd,
            Ledger ledger,
            AuditTrail audit,
            Messages messages,
            Caller caller) {
        this.register = register;
        this.checklist = checklist;
        this.provisions = provisions;
        this.depreciation = depreciation;
        this.yearEnd = yearEnd;
        this.ledger = ledger;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public MonthState state(Period period) {
        requireInBooks(period);
        List<MonthClose> earlier = register.all().stream()
                .filter(close -> close.period().equals(period) && !close.stands())
                .toList();
        Optional<MonthClose> close = register.of(period);
        if (close.isPresent()) {
            return new MonthState(period, close.get(), earlier, List.of(), null);
        }
        ToPost toPost = ledger.firstOpenPeriod().equals(period)
                ? new ToPost(provisions.due(period), depreciation.due(period), yearEnd.isDue(period))
                : null;
        return new MonthState(period, null, earlier, checklist.of(period), toPost);
    }

    /** Closing a closed month again gives the close that stands. */
    @Writes(ACCOUNTANT)
    public MonthClose close(Period period) {
        requireInBooks(period);
        return register.of(period).orElseGet(() -> closeOpen(period));
    }

    private MonthClose closeOpen(Period period) {
        ledger.requireOpen(period.first());
        List<String> warnings = new ArrayList<>();
        for (ChecklistItem item : checklist.of(period)) {
            if (item.verdict() == ChecklistItem.Verdict.BLOCKS) {
                throw new Refusal(Refusal.Kind.CONFLICT, item.text(), List.of());
            } else if (item.verdict() == ChecklistItem.Verdict.WARNING) {
                warnings.add(messages.get(item.text()));
            }
        }
        provisions.provide(period);
        depreciation.post(period);
        if (yearEnd.isDue(period)) {
            yearEnd.post(period);
        }
        MonthClose close = register.add(period, warnings);
        audit.record(subject(period), "closing.audit.closed", period, close.fingerprint(), warnings.size());
        return close;
    }

    private void requireInBooks(Period period) {
        if (period.isBefore(caller.scheme().booksStart())) {
            throw Refusal.invalid(
                    "ledger.period.beforeBooks", period, caller.scheme().booksStart());
        }
    }

    static String subject(Period period) {
        return "period:" + period.name();
    }
}
