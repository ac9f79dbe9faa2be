package org.tailrace.billing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Months;
import org.tailrace.calc.rating.Usage;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;

/** What the bills that stand were worked out from, so that it can be priced again. */
@ApplicationScoped
public class BilledUse {
    /** Days of one customer's supply and their use. The demand is as billed, so after any ratchet. */
    public record UsedSpan(Period period, LocalDate first, Usage usage) {}

    /** A bill's kWh, and the days since the bill before. */
    public record BilledDays(long customerId, LocalDate first, LocalDate last, BigDecimal kwh) {}

    /** The parts of a {@link BillContent} that are needed. The rest is skipped unread. */
    private record Content(Working working) {}

    private record Working(List<MeterPart> meters, List<SpanPart> spans) {}

    private record MeterPart(Dial to, BigDecimal kwh) {}

    private record Dial(Register register) {}

    private record SpanPart(LocalDate first, Months months, BigDecimal kwh, List<ChargePart> charges) {}

    private record ChargePart(
            Charge.Kind kind,
            @Nullable Register register,
            @Nullable BigDecimal quantity) {}

    private final Sql sql;
    private final Json json;
    private final Caller caller;

    BilledUse(Sql sql, Json json, Caller caller) {
        this.sql = sql;
        this.json = json;
        this.caller = caller;
    }

    /** The latest month that is over and has bills. */
    @Reads(ACCOUNTANT)
    public Optional<Period> latestMonth() {
        return sql.first(
                "select period from bill where period < ? and not is_cancelled order by period desc limit 1",
                row -> caller.calendar().period(row.text("period")),
                caller.thisPeriod());
    }

    /** By customer's id, oldest first. An estimate gives way to the real reading that settled it. */
    @Reads(ACCOUNTANT)
    public Map<Long, List<UsedSpan>> between(Period from, Period to) {
        Map<Long, List<UsedSpan>> used = new HashMap<>();
        for (Period period : caller.calendar().between(from, to)) {
            sql.each(
                    "select customer_id, content from bill where period = ? and not is_cancelled",
                    row -> add(period, row, used.computeIfAbsent(row.number("customer_id"), id -> new ArrayList<>())),
                    period);
        }
        return used;
    }

    /** The same, for one customer. */
    @Reads({CLERK, ACCOUNTANT})
    public List<UsedSpan> of(Customer customer, Period from, Period to) {
        List<UsedSpan> spans = new ArrayList<>();
        sql.each(
                "select period, content from bill where customer_id = ? and period between ? and ? and not is_cancelled order by period",
                row -> add(caller.calendar().period(row.text("period")), row, spans),
                customer.id(),
                from,
                to);
        return spans;
    }

    /** Far quicker than {@link #between}, for work that needs no prices. */
    @Reads(ACCOUNTANT)
    public List<BilledDays> kwhBetween(Period from, Period to) {
        return sql.list(
                """
                select customer_id, last_day, kwh,
                       coalesce((select earlier.last_day + 1 from bill earlier
                                 where earlier.customer_id = bill.customer_id and earlier.period < bill.period and not earlier.is_cancelled
                                 order by earlier.period desc limit 1), first_day) as first_day
                from bill where period between ? and ? and not is_cancelled""",
                row -> new BilledDays(
                        row.number("customer_id"), row.date("first_day"), row.date("last_day"), row.decimal("kwh")),
                from,
                to);
    }

    private void add(Period period, Row row, List<UsedSpan> spans) {
        Working bill = json.read(row.text("content"), Content.class).working();
        bill.spans().stream()
                .findFirst()
                .ifPresent(first -> spans.removeIf(earlier -> !earlier.first().isBefore(first.first())));
        bill.spans().forEach(span -> spans.add(new UsedSpan(period, span.first(), usage(span, bill.meters()))));
    }

    private static Usage usage(SpanPart span, List<MeterPart> meters) {
        Map<Register, BigDecimal> kwh = new EnumMap<>(Register.class);
        BigDecimal demandKw = BigDecimal.ZERO;
        for (ChargePart charge : span.charges()) {
            BigDecimal quantity = Objects.requireNonNullElse(charge.quantity(), BigDecimal.ZERO);
            if (charge.register() != null) {
                kwh.put(charge.register(), quantity);
            } else if (charge.kind() == Charge.Kind.DEMAND || charge.kind() == Charge.Kind.RATCHETED_DEMAND) {
                demandKw = quantity;
            }
        }
        if (kwh.isEmpty() && span.kwh().signum() > 0) {
            // Blocks price all registers together, but another tariff may not.
            List<BigDecimal> shares = Kwh.split(
                    span.kwh(),
                    meters.stream()
                            .map(meter -> meter.kwh().movePointRight(2).longValue())
                            .toList());
            for (int i = 0; i < shares.size(); i++) {
                kwh.merge(meters.get(i).to().register(), shares.get(i), BigDecimal::add);
            }
            if (kwh.isEmpty()) {
                kwh.put(Register.TOTAL, span.kwh());
            }
        }
        return new Usage(span.months(), kwh, demandKw, List.of());
    }
}
