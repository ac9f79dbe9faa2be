package org.tailrace.maintenance.checks;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.plans.PlanItem;

/**
 * A checklist that has been filled in. An item without an answer is recorded as not checked.
 *
 * @param version the one that it was loaded with, however the plan has changed since
 * @param date the day of the round; today if absent
 */
public record NewChecklist(
        @NotNull UUID id,
        @NotNull Long plan,
        @NotNull Integer version,
        @Nullable LocalDate date,
        @NotNull @Size(max = 150) List<@NotNull @Valid Answer> answers,
        @Nullable @Size(max = 1000) String remark) {

    /** A measured item fails when its value is out of range, whatever {@code ok} says. */
    public record Answer(
            @NotNull Integer item,
            @Nullable Boolean ok,
            @Nullable @Digits(integer = 9, fraction = 3) BigDecimal value,
            @Nullable @Size(max = 300) String remark) {

        @Nullable
        Boolean verdict(PlanItem asked) {
            if (value == null) {
                return ok;
            }
            return asked.allows(value) && !Boolean.FALSE.equals(ok);
        }
    }
}
