package org.tailrace.network.review;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.network.Part;
import org.tailrace.network.Shown;
import org.tailrace.platform.text.Text;

/**
 * What an applicant wants to connect, or a customer wants to add. With neither {@code kw} nor {@code motorKw}, an
 * applicant is taken to be like the others of their category.
 *
 * @param node their own, if absent
 * @param phase if absent, whichever single phase is best, or all three for a customer who has them
 * @param kw other than the motor
 * @param motorKw as on its plate, which gives the power at the shaft
 * @param starter direct, if absent
 * @param fromHour the load runs from this hour up to {@code toHour}; all day if they are absent or the same
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record WantedLoad(
        @Nullable UUID id,
        @Size(max = Part.LONGEST_NODE) @Nullable String node,

        @jakarta.validation.constraints.Pattern(regexp = "A|B|C|ABC", message = "customers.phase.shape") @Nullable
        String phase,

        @Positive @Max(10_000) @Nullable Double kw,
        @Positive @Max(10_000) @Nullable Double motorKw,
        @Nullable Starter starter,
        @Min(0) @Max(23) @Nullable Integer fromHour,
        @Min(0) @Max(24) @Nullable Integer toHour,
        @PositiveOrZero @Max(5_000) @Nullable Double dropMetres,
        @Size(max = Part.LONGEST_NODE) @Nullable String dropConductor) {
    private static final double POWER_FACTOR = 0.9;
    private static final double MOTOR_POWER_FACTOR = 0.8;
    private static final double MOTOR_EFFICIENCY = 0.85;

    boolean statesNoLoad() {
        return kw == null && motorKw == null;
    }

    DayLoad load(DayLoad usual) {
        if (statesNoLoad()) {
            return usual;
        }
        return DayLoad.running(requireNonNullElse(kw, 0.0), POWER_FACTOR, start(), end())
                .plus(DayLoad.running(
                        requireNonNullElse(motorKw, 0.0) / MOTOR_EFFICIENCY, MOTOR_POWER_FACTOR, start(), end()));
    }

    /** 0 without a motor. */
    double startingKva() {
        return requireNonNullElse(motorKw, 0.0) / MOTOR_EFFICIENCY / MOTOR_POWER_FACTOR * startedBy().multiple;
    }

    Starter startedBy() {
        return requireNonNullElse(starter, Starter.DIRECT);
    }

    WantedLoad with(@Nullable UUID request, @Nullable Starter other) {
        return new WantedLoad(request, node, phase, kw, motorKw, other, fromHour, toHour, dropMetres, dropConductor);
    }

    List<Text> inWords() {
        if (statesNoLoad()) {
            return List.of(Text.of("reviews.load.usual"));
        }
        List<Text> lines = new ArrayList<>();
        if (motorKw != null) {
            lines.add(Text.of("reviews.load.motor", Shown.plain(motorKw), startedBy()));
        }
        if (kw != null) {
            lines.add(Text.of(motorKw == null ? "reviews.load.plain" : "reviews.load.other", Shown.plain(kw)));
        }
        lines.add(
                start() == end()
                        ? Text.of("reviews.load.allDay")
                        : Text.of("reviews.load.hours", Shown.hour(start()), Shown.hour(end())));
        return lines;
    }

    private int start() {
        return requireNonNullElse(fromHour, 0);
    }

    private int end() {
        return requireNonNullElse(toHour, 0) % 24;
    }
}
