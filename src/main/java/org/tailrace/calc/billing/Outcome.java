package org.tailrace.calc.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Months;

/** What a run makes of one account. */
public sealed interface Outcome {
    /** Already billed, or neither supplied nor using anything. */
    record NothingDue() implements Outcome {}

    /** {@code about} is the meter's serial or the tariff's code. */
    record Held(HoldReason reason, String about) implements Outcome {}

    /**
     * A bill, with all that is needed to check it by hand.
     *
     * @param kwh billed now, so after any estimates are given back; it is below zero if they were too high
     * @param extras the lines that belong to no span
     */
    record Billed(
            List<MeterLine> meters,
            List<Span> spans,
            List<Charge> extras,
            BigDecimal kwh,
            BigDecimal total,
            List<BillFlag> flags,
            Carried carried)
            implements Outcome {
        public List<Charge> allCharges() {
            return Stream.concat(spans.stream().flatMap(span -> span.charges().stream()), extras.stream())
                    .toList();
        }
    }

    /** One register's two readings, and the kWh between them. */
    record MeterLine(
            long fitting,
            String serial,
            Reading from,
            Reading to,
            BigDecimal multiplier,
            BigDecimal kwh,
            boolean rolledOver) {}

    /** Days on one tariff version, their share of the kWh, and what they cost. */
    record Span(
            LocalDate first,
            LocalDate last,
            Months months,
            String tariff,
            long tariffVersion,
            BigDecimal kwh,
            List<Charge> charges) {}
}
