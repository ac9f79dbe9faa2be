package org.tailrace.maintenance.plans;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.plant.log.LogHour;
import org.tailrace.platform.text.Text;

/**
 * One line of a checklist. With a unit it is measured; without, it is OK or not.
 *
 * @param item stays the same through every version of the plan; absent for a new one
 * @param place the heading that it stands under; its equipment's name if absent
 * @param wording what is so when all is well
 * @param counter its value only ever rises, like an hour meter's
 */
public record PlanItem(
        @Nullable Integer item,
        @Nullable @Size(max = 100) String place,
        @NotBlank @Size(max = 200) String wording,
        @Nullable @Size(max = 120) String equipment,
        @Nullable @Size(max = 12) String unit,

        @JsonSerialize(using = LogHour.AsNumber.class) @Nullable @Digits(integer = 9, fraction = 3)
        BigDecimal min,

        @JsonSerialize(using = LogHour.AsNumber.class) @Nullable @Digits(integer = 9, fraction = 3)
        BigDecimal max,

        boolean counter) {

    /** Every item of a saved plan has one. */
    public int key() {
        return requireNonNull(item);
    }

    public boolean measured() {
        return unit != null;
    }

    /** Both limits belong to the range. */
    public boolean allows(BigDecimal value) {
        return (min == null || value.compareTo(min) >= 0) && (max == null || value.compareTo(max) <= 0);
    }

    public @Nullable Text range() {
        if (min != null && max != null) {
            return Text.of("plans.range.between", min, max, unit);
        } else if (min != null) {
            return Text.of("plans.range.atLeast", min, unit);
        }
        return max == null ? null : Text.of("plans.range.atMost", max, unit);
    }

    PlanItem saved(int key, @Nullable String heading) {
        return new PlanItem(key, heading, wording.strip(), equipment, unit, min, max, counter);
    }
}
