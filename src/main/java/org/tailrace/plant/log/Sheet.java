package org.tailrace.plant.log;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.json.Times;
import org.tailrace.platform.text.Inputs;

/** A day's rows as boxes to type in, or to print. A box is named by its row's number and its gauge: {@code h6.kw}. */
record Sheet(List<Gauge> gauges, List<Line> lines) {
    static final String REMARK = "remark";

    /** {@code was} is what the row held when it was shown, so that only what is typed over is saved. */
    record Line(String name, Instant at, String clock, List<Box> boxes, String remark, String was, boolean due) {
        public String field(String part) {
            return name + "." + part;
        }
    }

    record Box(String name, Gauge gauge, String value, boolean warned) {}

    /** The scheme's own gauges, and any other that the day has a figure for. */
    static Sheet of(LogDay day, LogOptions options, Caller caller) {
        Set<Gauge> gauges = EnumSet.copyOf(options.gauges());
        day.hours().forEach(hour -> gauges.addAll(hour.values().keySet()));
        Map<Instant, LogHour> logged = day.hours().stream().collect(Collectors.toMap(LogHour::at, hour -> hour));
        List<Line> lines = new ArrayList<>();
        for (Instant at : hoursOf(day.date(), caller.timeZone())) {
            LogHour hour = logged.getOrDefault(at, new LogHour(at, Map.of(), null));
            String name = "h" + lines.size();
            List<Box> boxes = gauges.stream()
                    .map(gauge -> new Box(
                            name + "." + gauge.column(),
                            gauge,
                            Optional.ofNullable(hour.value(gauge))
                                    .map(BigDecimal::toPlainString)
                                    .orElse(""),
                            day.warnings().stream()
                                    .anyMatch(warning -> warning.at().equals(at) && warning.gauge() == gauge)))
                    .toList();
            String remark = requireNonNullElse(hour.remark(), "");
            lines.add(new Line(
                    name,
                    at,
                    Times.clock(at, caller.timeZone()),
                    boxes,
                    remark,
                    joined(
                            gauge -> Optional.ofNullable(hour.value(gauge))
                                    .map(BigDecimal::toPlainString)
                                    .orElse(""),
                            remark),
                    !at.isAfter(caller.now().plus(HourChecks.EARLY))));
        }
        return new Sheet(List.copyOf(gauges), lines);
    }

    /** 23 or 25 of them on a day when the clocks change. */
    static List<Instant> hoursOf(LocalDate day, ZoneId zone) {
        Instant end = day.plusDays(1).atStartOfDay(zone).toInstant();
        return Stream.iterate(day.atStartOfDay(zone).toInstant(), end::isAfter, at -> at.plus(1, ChronoUnit.HOURS))
                .toList();
    }

    static String joined(Function<Gauge, String> text, String remark) {
        return Gauge.ALL.stream().map(text).collect(Collectors.joining("|", "", "|" + remark));
    }

    /** A day in an address; today if there is none. */
    static LocalDate day(@Nullable String text, Caller caller) {
        return text == null || text.isEmpty() ? caller.today() : Inputs.date(text);
    }
}
