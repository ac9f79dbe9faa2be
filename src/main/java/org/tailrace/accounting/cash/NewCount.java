package org.tailrace.accounting.cash;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Cash counted now. A person's cash goes into the office box; a box's stays where it is.
 *
 * @param account the code of the cash account
 * @param loose coins that were added up without being listed
 * @param kept what the person keeps for change
 * @param keeper for a box, who answers for it; the caller if absent
 * @param expected what the counter was shown; the count is refused if the books have moved since
 * @param explanation needed when the cash and the books differ
 */
public record NewCount(
        @NotNull UUID id,
        @NotBlank String account,
        @Nullable @Size(max = 50) List<@NotNull @Valid Pile> pieces,
        @Nullable @PositiveOrZero BigDecimal loose,
        @Nullable @PositiveOrZero BigDecimal kept,
        @Nullable @Size(max = 120) String keeper,
        @Nullable BigDecimal expected,
        @Nullable @Size(max = 300) String explanation) {
    /** So many of one note or coin. */
    public record Pile(
            @NotNull @Positive BigDecimal value,
            @Nullable @PositiveOrZero Integer count) {}
}
