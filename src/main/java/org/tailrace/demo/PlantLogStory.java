package org.tailrace.demo;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.DayCurve;
import org.tailrace.calc.hydro.Output;
import org.tailrace.calc.hydro.Station;
import org.tailrace.plant.Plants;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.log.Gauge;
import org.tailrace.plant.log.LogEvents;
import org.tailrace.plant.log.NewHours;
import org.tailrace.plant.log.PlantLog;
import org.tailrace.reports.check.EnergyFigures;
import org.tailrace.reports.model.MonthRange;

/**
 * The hourly log. Each month is written at once after its bills, so that its counter can show what was sold plus the
 * losses. In the last hours the output falls short of the water, for the visitor to find.
 */
final class PlantLogStory implements Story {
    /** In percent, through a year. */
    private static final int[] LOSSES = {16, 17, 15, 14, 16, 19, 21, 20, 18, 16, 15, 17};
    /** The share of the design flow that the turbine is given, through a year. */
    private static final double[] WATER = {0.86, 0.8, 0.76, 0.74, 0.82, 0.95, 1, 1, 1, 1, 0.96, 0.9};

    private static final int BLOCKED_HOURS = 3;

    private final PlantLog log = DemoDay.service(PlantLog.class);
    private final LogEvents events = DemoDay.service(LogEvents.class);
    private final Random random = new Random(15);
    private @Nullable LocalDateTime written;
    private double counter = 18_250;
    /** The village's usual day, as the load check has it. */
    private DayCurve shape = DayCurve.ZERO;
    /** What the shape is multiplied by. */
    private double level;

    /** Every third month, leaves block the intake for part of a night. */
    static boolean intakeIsBlockedOn(LocalDate date) {
        return date.getMonthValue() % 3 == 0 && date.getDayOfMonth() == 12;
    }

    @Override
    public void on(DemoDay day) {
        if (day.month() > 0 && day.isDay(5)) {
            if (day.month() % 6 == 1) {
                shape = day.as(TECHNICIAN, DemoDay.service(Demands.class)::current)
                        .heaviest()
                        .usual()
                        .kw();
            }
            double kwh = day.as(CLERK, () -> kwhSentOut(day.lastPeriod()));
            day.by(TECHNICIAN, () -> write(day, day.period().first().atStartOfDay(), kwh));
        }
        if (day.isDaysAgo(1)) {
            day.by(TECHNICIAN, () -> write(day, day.date().atTime(LocalTime.NOON), null));
        }
        if (day.isDay(20) || day.isDaysAgo(1) || day.isDaysAgo(2)) {
            day.by(TECHNICIAN, () -> besideTheHours(day));
        }
    }

    private static double kwhSentOut(Period month) {
        BigDecimal sold =
                DemoDay.service(EnergyFigures.class).sold(MonthRange.of(month)).getOrDefault(month, BigDecimal.ZERO);
        return sold.doubleValue() * 100 / (100 - LOSSES[month.first().getMonthValue() - 1]);
    }

    /** @param kwh absent for the days that have no bills yet, which go on as the month before */
    private void write(DemoDay day, LocalDateTime last, @Nullable Double kwh) {
        LocalDateTime first =
                written == null ? day.scheme().booksStart().first().atStartOfDay() : written.plusHours(1);
        List<LocalDateTime> hours = Stream.iterate(first, hour -> !hour.isAfter(last), hour -> hour.plusHours(1))
                .toList();
        double[] parts = hours.stream()
                .mapToDouble(
                        hour -> isStopped(hour) ? 0 : shape.at(hour.getHour()) * (0.97 + 0.06 * random.nextDouble()))
                .toArray();
        if (kwh != null) {
            level = kwh / Arrays.stream(parts).sum();
        }
        Station station = DemoDay.service(Plants.class).find().orElseThrow().station();
        Map<Integer, Output> outputs = new HashMap<>();
        List<NewHours.NewHour> rows = new ArrayList<>();
        for (LocalDateTime hour : hours) {
            double load = parts[rows.size()] * level;
            counter += load;
            Output water = outputs.computeIfAbsent(
                    hour.getMonthValue(), month -> station.atTurbineFlow(station.designFlow() * WATER[month - 1]));
            boolean blocked = kwh == null && hour.plusHours(BLOCKED_HOURS).isAfter(last);
            rows.add(new NewHours.NewHour(
                    day.at(hour),
                    gauges(hour, load, water, blocked ? 0.74 : 0.97),
                    isStopped(hour) ? "Stopped to clear the intake" : null));
        }
        for (int from = 0; from < rows.size(); from += NewHours.MOST) {
            log.record(new NewHours(null, rows.subList(from, Math.min(rows.size(), from + NewHours.MOST))));
        }
        written = last;
    }

    private Map<Gauge, @Nullable BigDecimal> gauges(LocalDateTime hour, double load, Output water, double share) {
        Map<Gauge, @Nullable BigDecimal> values = new EnumMap<>(Gauge.class);
        values.put(Gauge.KW, Figures.rounded(load, 1));
        values.put(Gauge.KWH, Figures.rounded(counter, 0));
        if (!isStopped(hour)) {
            double heat = 4 * Math.cos((hour.getMonthValue() - 4) * Math.PI / 6)
                    + 2 * Math.cos((hour.getHour() - 14) * Math.PI / 12);
            double amps = load * 1000 / 3 / 230 / 0.9;
            values.put(Gauge.BALLAST_KW, Figures.rounded(Math.max(0, water.kw() * share - load), 1));
            values.put(Gauge.VOLTS_A, about(231, 2, 0));
            values.put(Gauge.VOLTS_B, about(233, 2, 0));
            values.put(Gauge.VOLTS_C, about(229, 2, 0));
            values.put(Gauge.AMPS_A, Figures.rounded(amps, 0));
            values.put(Gauge.AMPS_B, Figures.rounded(amps * 0.9, 0));
            values.put(Gauge.AMPS_C, Figures.rounded(amps * 1.1, 0));
            values.put(Gauge.HERTZ, about(50, 0.25, 1));
            values.put(Gauge.POWER_FACTOR, about(0.9, 0.03, 2));
            values.put(Gauge.HEAD_M, about(water.units().get(0).netHeadM(), 0.1, 1));
            values.put(Gauge.FLOW_LPS, Figures.rounded(water.flowM3s() * 1000, 0));
            values.put(Gauge.BEARING_C, about(42 + heat, 1, 0));
            values.put(Gauge.FOREBAY_M, about(0.6 + 0.6 * WATER[hour.getMonthValue() - 1], 0.02, 2));
        }
        return values;
    }

    private void besideTheHours(DemoDay day) {
        LocalDate date = day.date();
        events.shift(new LogEvents.NewShift(null, "Keo", day.at(date.atTime(6, 0)), day.at(date.atTime(18, 0)), null));
        if (day.isDay(20)) {
            events.gate(new LogEvents.NewGateOperation(
                    null, "Sand flush", day.at(date.atTime(9, 10)), 100, "Monthly flushing"));
            events.gate(new LogEvents.NewGateOperation(null, "Sand flush", day.at(date.atTime(9, 40)), 0, null));
            events.diesel(new LogEvents.NewDieselRun(
                    null,
                    day.at(date.atTime(10, 0)),
                    day.at(date.atTime(10, 30)),
                    new BigDecimal("1.5"),
                    null,
                    null,
                    "Monthly test run"));
        }
    }

    private static boolean isStopped(LocalDateTime hour) {
        return intakeIsBlockedOn(hour.toLocalDate()) && (hour.getHour() == 2 || hour.getHour() == 3);
    }

    private BigDecimal about(double value, double spread, int decimals) {
        return Figures.rounded(value + spread * (2 * random.nextDouble() - 1), decimals);
    }
}
