package org.tailrace.billing;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.billing.BillFlag;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.rating.Charge;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.metering.Readings;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Works out each standing bill's kWh again from the stored readings. Estimates are left out on both sides. */
@Singleton
class BilledKwhCheck {
    private static final int BATCH = 1_000;

    /** {@code working} is absent if the bill's content can no longer be read. */
    private record Stored(long number, BigDecimal kwh, BigDecimal total, Outcome.@Nullable Billed working) {}

    /** Only the part of a bill's content that is checked. */
    record Content(Outcome.@Nullable Billed working) {}

    private static final class Tally {
        private BigDecimal billed = BigDecimal.ZERO;
        private BigDecimal read = BigDecimal.ZERO;
        private final List<Text> problems = new ArrayList<>();
    }

    private final Readings readings;
    private final Json json;
    private final Sql sql;

    BilledKwhCheck(Readings readings, Json json, Sql sql) {
        this.readings = readings;
        this.json = json;
        this.sql = sql;
    }

    BooksComparison run() {
        Tally tally = new Tally();
        for (List<Stored> bills = after(0);
                !bills.isEmpty();
                bills = after(bills.get(bills.size() - 1).number())) {
            Map<Long, BigDecimal> values = readings.standingValues(bills.stream()
                    .flatMap(bill -> Stream.ofNullable(bill.working()))
                    .flatMap(working -> working.meters().stream())
                    .flatMap(line -> Stream.of(line.from().id(), line.to().id()))
                    .toList());
            for (Stored bill : bills) {
                check(bill, values, tally)
                        .filter(problem -> tally.problems.isEmpty())
                        .ifPresent(tally.problems::add);
            }
        }
        return BooksComparison.of(
                Text.of("checks.kwh"),
                BooksComparison.Figure.of("checks.kwhBilled", Kwh.tidy(tally.billed)),
                BooksComparison.Figure.of("checks.kwhRead", Kwh.tidy(tally.read)),
                tally.problems.stream().findFirst());
    }

    private static Optional<Text> check(Stored bill, Map<Long, BigDecimal> values, Tally tally) {
        Text name = Text.of("checks.bill", String.valueOf(bill.number()));
        Outcome.Billed working = bill.working();
        if (working == null
                || working.total().compareTo(bill.total()) != 0
                || working.kwh().compareTo(bill.kwh()) != 0) {
            return Optional.of(Text.of("checks.inconsistent", name));
        }
        if (working.flags().contains(BillFlag.ESTIMATED)) {
            return Optional.empty();
        }
        BigDecimal billed = working.extras().stream()
                .filter(charge -> charge.kind() == Charge.Kind.ESTIMATES_RETURNED)
                .map(charge -> requireNonNullElse(charge.quantity(), BigDecimal.ZERO))
                .reduce(bill.kwh(), BigDecimal::add);
        tally.billed = tally.billed.add(billed);
        BigDecimal read = BigDecimal.ZERO;
        for (Outcome.MeterLine line : working.meters()) {
            BigDecimal from = values.get(line.from().id());
            BigDecimal to = values.get(line.to().id());
            if (from == null || to == null) {
                return Optional.of(Text.of("checks.readingGone", name, line.serial()));
            }
            // A register rolls over only from near its top, so the earlier reading shows how many digits it has.
            BigDecimal dial = line.rolledOver()
                    ? BigDecimal.TEN.pow(from.toBigInteger().toString().length())
                    : BigDecimal.ZERO;
            read = read.add(to.add(dial).subtract(from).multiply(line.multiplier()));
        }
        tally.read = tally.read.add(read);
        return read.compareTo(billed) == 0
                ? Optional.empty()
                : Optional.of(Text.of("checks.otherKwh", name, Kwh.tidy(billed), Kwh.tidy(read)));
    }

    private List<Stored> after(long number) {
        return sql.list(
                "select number, kwh, total, content from bill where number > ? and not is_cancelled order by number limit ?",
                row -> new Stored(
                        row.number("number"), row.decimal("kwh"), row.decimal("total"), working(row.text("content"))),
                number,
                BATCH);
    }

    private Outcome.@Nullable Billed working(String content) {
        try {
            return json.read(content, Content.class).working();
        } catch (UncheckedIOException | Refusal unreadable) {
            return null;
        }
    }
}
