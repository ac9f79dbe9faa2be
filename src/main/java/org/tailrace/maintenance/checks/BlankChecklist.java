package org.tailrace.maintenance.checks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.plant.log.LogHour;

/** A checklist ready to fill in. Send its {@code plan} and {@code version} back with the answers. */
public record BlankChecklist(
        long plan, int version, String name, @Nullable String instructions, Due due, List<Question> items) {

    /** An item, with what was last measured for it. */
    public record Question(
            @JsonUnwrapped PlanItem asked,

            @JsonSerialize(using = LogHour.AsNumber.class) @Nullable
            BigDecimal lastValue,

            @Nullable LocalDate lastOn) {}
}
