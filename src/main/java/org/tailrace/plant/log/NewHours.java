package org.tailrace.plant.log;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Rows of the hourly sheet. Each takes the place of what its hour said before, so an empty one withdraws it. */
public record NewHours(
        @Nullable UUID id,
        @NotNull @Size(min = 1, max = NewHours.MOST) List<@NotNull @Valid NewHour> hours) {

    public static final int MOST = 1_000;

    /** {@code at} is on the hour, in the scheme's time. */
    public record NewHour(
            @NotNull OffsetDateTime at,
            @NotNull Map<Gauge, @Nullable BigDecimal> values,
            @Nullable @Size(max = NewHour.LONGEST_REMARK) String remark) {
        static final int LONGEST_REMARK = 200;
    }
}
