package org.tailrace.metering;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customers;
import org.tailrace.customers.SuppliedAccount;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** Which meters a month's bills need readings of, and how many have them. */
@ApplicationScoped
public class ReadingProgress {
    private static final int BATCH = 5_000;

    /** {@code read} is of those that are due. */
    public record Count(int due, int read) {
        public static final Count NONE = new Count(0, 0);

        public static Count of(MeterVisit visit) {
            return visit.isDue() ? new Count(1, visit.isRead() ? 1 : 0) : NONE;
        }

        public Count plus(Count other) {
            return new Count(due + other.due, read + other.read);
        }
    }

    private final Sql sql;
    private final Meters meters;
    private final Customers customers;
    private final ReadingWindow window;

    ReadingProgress(Sql sql, Meters meters, Customers customers, ReadingWindow window) {
        this.sql = sql;
        this.meters = meters;
        this.customers = customers;
        this.window = window;
    }

    /** For the whole scheme. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Count of(Period period) {
        AtomicReference<Count> count = new AtomicReference<>(Count.NONE);
        eachVisit(period, visit -> count.accumulateAndGet(Count.of(visit), Count::plus));
        return requireNonNull(count.get());
    }

    /** Holds few customers at a time, however many there are. */
    @Reads
    public void eachVisit(Period period, Consumer<MeterVisit> action) {
        CutOffs cutOffs = window.cutOffs();
        int all = customers.count();
        for (long after = 0; after < all; after += BATCH) {
            visits(after, BATCH, period, cutOffs).forEach(action);
        }
    }

    @Reads
    public Optional<MeterVisit> visitTo(long customerId, Period period) {
        return visits(customerId - 1, 1, period, window.cutOffs()).stream().findFirst();
    }

    private List<MeterVisit> visits(long afterId, int most, Period period, CutOffs cutOffs) {
        Map<Long, List<Fitting>> byCustomer = meters.ofCustomers(afterId + 1, afterId + most).stream()
                .collect(Collectors.groupingBy(Fitting::customerId));
        Map<Long, Integer> registersRead = new HashMap<>();
        sql.each(
                """
                select id, (select count(distinct register) from reading r
                            where fitting_id = f.id and withdrawn_at is null and kind = 'REGULAR' and read_on between ? and ?) as registers
                from fitting f where customer_id between ? and ?""",
                row -> registersRead.put(row.number("id"), row.integer("registers")),
                cutOffs.firstDay(period),
                cutOffs.lastDay(period),
                afterId + 1,
                afterId + most);
        Set<Fitting> prepaid = Set.copyOf(meters.prepaidStays(afterId + 1, afterId + most));
        List<MeterVisit> visits = new ArrayList<>();
        for (SuppliedAccount account : customers.suppliedAfter(afterId, most)) {
            List<Fitting> stays = byCustomer.getOrDefault(account.customer().id(), List.of());
            toRead(stays, period, cutOffs)
                    .filter(fitting -> !prepaid.contains(fitting))
                    .ifPresent(fitting -> visits.add(new MeterVisit(
                            account.customer(),
                            fitting,
                            account.supplies().stream().anyMatch(supply -> overlaps(supply, period)),
                            registersRead.getOrDefault(fitting.id(), 0)
                                    == fitting.registers().size())));
        }
        return visits;
    }

    /** As in billing, a final reading closes the month, and a meter put in its place at the month's end can wait. */
    private static Optional<Fitting> toRead(List<Fitting> stays, Period period, CutOffs cutOffs) {
        LocalDate latest = stays.stream().anyMatch(stay -> period.last().equals(stay.removedOn()))
                ? period.last().minusDays(1)
                : period.last();
        return stays.stream()
                .filter(stay -> !stay.fittedOn().isAfter(latest) && !stay.wasRemovedBy(cutOffs.lastDay(period)))
                .findFirst();
    }

    private static boolean overlaps(Supply supply, Period period) {
        return !supply.first().isAfter(period.last())
                && (supply.last() == null || !supply.last().isBefore(period.first()));
    }
}
