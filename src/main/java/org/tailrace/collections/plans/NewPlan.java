package org.tailrace.collections.plans;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.text.Refusal;

/**
 * A plan for all that a customer has overdue: either {@code count} even instalments from {@code firstDue}, or a
 * {@code schedule} that adds up to it.
 *
 * @param every a month if absent
 */
public record NewPlan(
        @Nullable UUID id,
        @NotBlank String account,
        @Nullable @Min(1) @Max(60) Integer count,
        @Nullable LocalDate firstDue,
        @Nullable PlanInterval every,
        @Nullable @Size(min = 1, max = 60) List<@NotNull @Valid PlanInstalment> schedule) {
    /** The time between even instalments. */
    public enum PlanInterval {
        MONTH,
        TWO_WEEKS,
        WEEK;

        LocalDate after(LocalDate first, int times, SchemeCalendar calendar) {
            return switch (this) {
                case MONTH -> calendar.plusMonths(first, times);
                case TWO_WEEKS -> first.plusWeeks(2L * times);
                case WEEK -> first.plusWeeks(times);
            };
        }
    }

    List<PlanInstalment> instalments(BigDecimal overdue, Scheme scheme, LocalDate today) {
        if (schedule == null) {
            return even(overdue, scheme, today);
        }
        if (count != null || firstDue != null || every != null) {
            throw Refusal.invalid("collections.plan.both").at("schedule");
        }
        List<PlanInstalment> given = schedule.stream()
                .map(part -> new PlanInstalment(part.dueOn(), scheme.money("schedule", part.amount())))
                .sorted(Comparator.comparing(PlanInstalment::dueOn))
                .toList();
        BigDecimal sum = given.stream().map(PlanInstalment::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (sum.compareTo(overdue) != 0) {
            throw Refusal.invalid("collections.plan.sum", sum, overdue).at("schedule");
        }
        requireSoon("schedule", given.get(0).dueOn(), today);
        return given;
    }

    /** In whole coins, but for the last, which takes what is left. */
    private List<PlanInstalment> even(BigDecimal overdue, Scheme scheme, LocalDate today) {
        Rounding rounding = scheme.rounding();
        if (count == null || firstDue == null) {
            throw Refusal.invalid("platform.input.required").at(count == null ? "count" : "firstDue");
        }
        requireSoon("firstDue", firstDue, today);
        BigDecimal coins =
                overdue.divide(rounding.smallestCoin().multiply(BigDecimal.valueOf(count)), 0, RoundingMode.DOWN);
        if (coins.signum() == 0) {
            throw Refusal.invalid("collections.plan.tooMany", rounding.smallestCoin())
                    .at("count");
        }
        BigDecimal each = rounding.money(coins.multiply(rounding.smallestCoin()));
        BigDecimal last = overdue.subtract(each.multiply(BigDecimal.valueOf(count - 1L)));
        List<PlanInstalment> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            parts.add(new PlanInstalment(
                    requireNonNullElse(every, PlanInterval.MONTH).after(firstDue, i, scheme.calendar()),
                    i == count - 1 ? last : each));
        }
        return parts;
    }

    /** A year allows for waiting until the harvest, and still catches a mistyped date. */
    private static void requireSoon(String field, LocalDate first, LocalDate today) {
        if (first.isBefore(today) || first.isAfter(today.plusYears(1))) {
            throw Refusal.invalid("collections.dateBetween", today, today.plusYears(1))
                    .at(field);
        }
    }
}
