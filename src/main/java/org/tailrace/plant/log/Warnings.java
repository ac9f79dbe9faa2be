package org.tailrace.plant.log;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Finds what is unusual in rows of the log. */
@Singleton
class Warnings {
    private static final Set<Gauge> ONLY_WHILE_RUNNING = EnumSet.of(
            Gauge.KW,
            Gauge.BALLAST_KW,
            Gauge.VOLTS_A,
            Gauge.VOLTS_B,
            Gauge.VOLTS_C,
            Gauge.AMPS_A,
            Gauge.AMPS_B,
            Gauge.AMPS_C,
            Gauge.HERTZ,
            Gauge.POWER_FACTOR,
            Gauge.HEAD_M,
            Gauge.FLOW_LPS);
    /** The counter may advance this many times what the logged output explains: load swings between readings. */
    private static final double JUMP = 5;

    private final Plants plants;
    private final Messages messages;
    private final Sql sql;

    Warnings(Plants plants, Messages messages, Sql sql) {
        this.plants = plants;
        this.messages = messages;
        this.sql = sql;
    }

    /** @param hours oldest first */
    List<LogWarning> of(List<LogHour> hours, LogOptions options) {
        if (hours.isEmpty()) {
            return List.of();
        }
        HeadAndFlow water =
                new HeadAndFlow(plants.find().map(PlantData::station).orElse(null));
        Counter counter = new Counter(sql, Gauge.KWH);
        Counter.Shown last = counter.lastUpTo(hours.get(0).at().minusSeconds(1)).orElse(null);
        double mostKw = hours.stream().mapToDouble(Warnings::outputKw).reduce(water.ratedKw(), Math::max);
        List<LogWarning> warnings = new ArrayList<>();
        for (LogHour hour : hours) {
            hour.values().forEach((gauge, value) -> {
                if (hour.showsRunning() || !ONLY_WHILE_RUNNING.contains(gauge)) {
                    outOfRange(gauge, value, options.rangeOf(gauge))
                            .ifPresent(words -> warnings.add(new LogWarning(hour.at(), gauge, messages.get(words))));
                }
            });
            shortfall(hour, water, options)
                    .ifPresent(words -> warnings.add(new LogWarning(hour.at(), Gauge.KW, messages.get(words))));
            BigDecimal kwh = hour.value(Gauge.KWH);
            if (kwh != null) {
                Counter.Shown now = new Counter.Shown(hour.at(), kwh);
                if (last != null && mostKw > 0) {
                    BigDecimal advance = counter.advance(last, now);
                    long passed = Duration.between(last.at(), now.at()).toHours();
                    if (advance.doubleValue() > JUMP * mostKw * passed) {
                        warnings.add(new LogWarning(
                                hour.at(), Gauge.KWH, messages.get("plantlog.warning.jump", advance, passed)));
                    }
                }
                last = now;
            }
        }
        return warnings;
    }

    private static Optional<Text> outOfRange(Gauge gauge, BigDecimal value, LogOptions.Range range) {
        if (range.low() != null && value.compareTo(range.low()) < 0) {
            return Optional.of(Text.of("plantlog.warning.low", gauge.label(), value, range.low()));
        } else if (range.high() != null && value.compareTo(range.high()) > 0) {
            return Optional.of(Text.of("plantlog.warning.high", gauge.label(), value, range.high()));
        }
        return Optional.empty();
    }

    private static Optional<Text> shortfall(LogHour hour, HeadAndFlow water, LogOptions options) {
        BigDecimal flow = hour.value(Gauge.FLOW_LPS);
        BigDecimal head = hour.value(Gauge.HEAD_M);
        if (flow == null || hour.value(Gauge.KW) == null || !hour.showsRunning()) {
            return Optional.empty();
        }
        double expected = water.expectedKw(flow.doubleValue() / 1000, head == null ? null : head.doubleValue());
        double output = outputKw(hour);
        return output < expected * (100 - options.shortfallPercent()) / 100
                ? Optional.of(Text.of("plantlog.warning.shortfall", tenths(output), tenths(expected)))
                : Optional.empty();
    }

    /** With a load controller, the generator feeds the village and the ballast. */
    private static double outputKw(LogHour hour) {
        return requireNonNullElse(hour.value(Gauge.KW), BigDecimal.ZERO)
                .add(requireNonNullElse(hour.value(Gauge.BALLAST_KW), BigDecimal.ZERO))
                .doubleValue();
    }

    private static BigDecimal tenths(double kw) {
        return BigDecimal.valueOf(kw).setScale(1, RoundingMode.HALF_UP);
    }
}
