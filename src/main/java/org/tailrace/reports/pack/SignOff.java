package org.tailrace.reports.pack;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/** An auditor's word on some closed months. */
public record SignOff(
        @Nullable UUID id,
        @NotNull Period from,
        @NotNull Period to,
        @NotNull AuditOpinion opinion,
        @Nullable @Size(max = 1_000) String remark) {
    /** What the auditor concluded. */
    public enum AuditOpinion {
        IN_ORDER,
        IN_ORDER_EXCEPT,
        NOT_IN_ORDER
    }
}
