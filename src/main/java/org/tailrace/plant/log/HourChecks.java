package org.tailrace.plant.log;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** What stops a row from being stored, whether it was typed or imported. */
@Singleton
class HourChecks {
    /** Gauges are often read a little before the hour. */
    static final Duration EARLY = Duration.ofMinutes(30);

    /** Anything older is a slip in the year. */
    private static final Duration OLDEST = Duration.ofDays(40 * 365);

    /** {@code gauge} is absent when the fault is in the time. */
    record Objection(Instant at, @Nullable Gauge gauge, Text cause) {}

    private final Ledger ledger;
    private final Sql sql;
    private final Caller caller;

    HourChecks(Ledger ledger, Sql sql, Caller caller) {
        this.ledger = ledger;
        this.sql = sql;
        this.caller = caller;
    }

    List<Objection> of(Map<Instant, LogHour> wanted, Map<Instant, LogHour> stored) {
        List<Objection> objections = new ArrayList<>();
        Instant latest = caller.now().plus(EARLY);
        Instant earliest = caller.now().minus(OLDEST);
        Period firstOpen = ledger.firstOpenPeriod();
        for (LogHour hour : wanted.values()) {
            if (hour.at().isAfter(latest)) {
                objections.add(new Objection(hour.at(), null, Text.of("plantlog.future", hour.at())));
            } else if (!caller.calendar().covers(LocalDate.ofInstant(hour.at(), caller.timeZone()))
                    || hour.at().isBefore(earliest)) {
                objections.add(new Objection(hour.at(), null, Text.of("plantlog.tooOld", hour.at())));
            }
            hour.values()
                    .forEach((gauge, value) -> gauge.objection(value)
                            .ifPresent(cause -> objections.add(new Objection(hour.at(), gauge, cause))));
            LogHour before = stored.get(hour.at());
            if (before != null && before.value(Gauge.KWH) != null && !before.agreesOn(Gauge.KWH, hour)) {
                // The midnight reading that opens a month also ends the one before.
                closed(hour.at().minusSeconds(1), firstOpen)
                        .ifPresent(month ->
                                objections.add(new Objection(hour.at(), Gauge.KWH, Text.of("plantlog.closed", month))));
            }
        }
        if (objections.isEmpty() && !wanted.isEmpty()) {
            Gauge.COUNTERS.forEach(counter -> objections.addAll(backwards(counter, wanted)));
        }
        return objections;
    }

    void requirePast(String field, Instant time) {
        if (time.isAfter(caller.now().plus(EARLY))) {
            throw Refusal.invalid("plantlog.future", time).at(field);
        }
    }

    /** A closed month's kWh are in its check sheet. */
    void requireOpen(Gauge counter, Instant time) {
        if (counter == Gauge.KWH) {
            closed(time, ledger.firstOpenPeriod()).ifPresent(month -> {
                throw Refusal.conflict("plantlog.closed", month);
            });
        }
    }

    private Optional<Period> closed(Instant time, Period firstOpen) {
        return Optional.of(caller.calendar().periodOf(LocalDate.ofInstant(time, caller.timeZone())))
                .filter(month -> month.isBefore(firstOpen)
                        && !month.isBefore(caller.scheme().booksStart()));
    }

    private List<Objection> backwards(Gauge counter, Map<Instant, LogHour> wanted) {
        if (wanted.values().stream().allMatch(hour -> hour.value(counter) == null)) {
            return List.of();
        }
        return new Counter(sql, counter)
                .drops(Collections.min(wanted.keySet()), Collections.max(wanted.keySet()), wanted.values()).stream()
                        .map(drop -> new Objection(
                                (wanted.containsKey(drop.later().at()) ? drop.later() : drop.earlier()).at(),
                                counter,
                                drop.words(counter)))
                        .toList();
    }
}
