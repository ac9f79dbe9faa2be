package org.tailrace.maintenance.checks;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.plant.log.LogHour;
import org.tailrace.platform.text.Text;

/**
 * A finished checklist, in the words that it was filled in against.
 *
 * @param withdrawnBecause given if it was entered by mistake, and so counts for nothing
 */
public record Checklist(
        long number,
        long plan,
        int version,
        String name,
        LocalDate date,
        @Nullable String remark,
        Instant recordedAt,
        String recordedBy,
        @Nullable String withdrawnBecause,
        List<Line> items) {

    /** @param ok absent if it was not checked */
    public record Line(
            PlanItem asked,
            @Nullable Boolean ok,

            @JsonSerialize(using = LogHour.AsNumber.class) @Nullable
            BigDecimal value,

            @Nullable String remark,
            @Nullable Long workOrder) {
        /** In a word or two, with the value. */
        public Text finding() {
            if (ok == null) {
                return Text.of("checklists.notChecked");
            }
            if (value == null) {
                return Text.of(ok ? "checklists.ok" : "checklists.notOk");
            }
            return Text.of(ok ? "stores.amount" : "checklists.badValue", value, asked.unit());
        }

        public boolean failed() {
            return Boolean.FALSE.equals(ok);
        }
    }

    /** Those that its failed items opened, or found open already. */
    public List<Long> workOrders() {
        return items.stream()
                .map(Line::workOrder)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
