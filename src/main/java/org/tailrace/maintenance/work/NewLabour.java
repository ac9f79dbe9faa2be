package org.tailrace.maintenance.work;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/**
 * One person's time on one day: either the hours, or from when to when.
 *
 * @param person whoever records it if absent
 */
public record NewLabour(
        @NotNull UUID id,
        @Nullable @Size(max = 100) String person,
        @Nullable LocalDate date,

        @Nullable @Positive @Max(24) @Digits(integer = 2, fraction = 2)
        BigDecimal hours,

        @Nullable @Pattern(regexp = NewLabour.TIME, message = "work.time")
        String from,

        @Nullable @Pattern(regexp = NewLabour.TIME, message = "work.time")
        String to) {

    private static final String TIME = "([01]\\d|2[0-3]):[0-5]\\d";

    BigDecimal worked() {
        if (hours != null && from == null && to == null) {
            return hours;
        }
        if (hours != null || from == null || to == null) {
            throw Refusal.invalid("work.hoursOrTimes").at("hours");
        }
        long minutes = ChronoUnit.MINUTES.between(LocalTime.parse(from), LocalTime.parse(to));
        if (minutes <= 0) {
            throw Refusal.invalid("work.endBeforeStart", from, to).at("to");
        }
        return BigDecimal.valueOf(minutes).divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP);
    }
}
