package org.tailrace.maintenance.outages;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.reliability.Interruption;
import org.tailrace.calc.reliability.Reliability;
import org.tailrace.calc.reliability.SupplyHistory;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;

/** Reliability by month, from the outages on record. One that is still off counts up to now. */
@ApplicationScoped
public class ReliabilityFigures {
    /** @param customers those supplied on any day of the month */
    public record ReliableMonth(Period period, int customers, Reliability figures) {
        public static Reliability total(List<ReliableMonth> months) {
            return months.stream().map(ReliableMonth::figures).reduce(Reliability.NONE, Reliability::plus);
        }
    }

    private final OutageStore store;
    private final Affected affected;
    private final Caller caller;

    ReliabilityFigures(OutageStore store, Affected affected, Caller caller) {
        this.store = store;
        this.affected = affected;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<ReliableMonth> months(Period from, Period to) {
        Instant now = caller.now();
        List<Interruption> interruptions = new ArrayList<>();
        for (OutageStore.Stored stored : store.where(
                "withdrawn_for is null and off_at < ? and (on_at is null or on_at >= ?)", end(to), start(from))) {
            Outage outage = stored.outage();
            Instant end = requireNonNullElse(outage.end(), Collections.max(List.of(now, outage.start())));
            for (Customer customer : stored.customers()) {
                interruptions.add(new Interruption(
                        customer.id(),
                        outage.number(),
                        outage.planned(),
                        outage.details().cause(),
                        outage.start(),
                        stored.backOn().getOrDefault(customer.id(), end)));
            }
        }
        SupplyHistory history = new SupplyHistory(interruptions);
        Affected.Roll roll = affected.roll();
        return caller.calendar().between(from, to).stream()
                .map(month -> {
                    int customers =
                            (int) roll.supplied(month.first(), month.last()).count();
                    return new ReliableMonth(
                            month,
                            customers,
                            history.between(start(month), Collections.min(List.of(end(month), now)), customers));
                })
                .toList();
    }

    private Instant start(Period month) {
        return month.first().atStartOfDay(caller.timeZone()).toInstant();
    }

    private Instant end(Period month) {
        return start(caller.calendar().next(month));
    }
}
