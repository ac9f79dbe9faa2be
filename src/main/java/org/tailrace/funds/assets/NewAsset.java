package org.tailrace.funds.assets;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param tag the mark by which an equipment register knows the item
 * @param date when it was bought, given or built; today if absent
 * @param account the money account that paid for it, or {@code gift}, or {@code opening} for one from before the books
 * @param depreciatedBefore only for {@code opening}, and worked out if absent
 */
public record NewAsset(
        @NotNull UUID id,
        @NotBlank @Size(max = 100) String name,
        @Nullable @Size(max = 60) String tag,
        @NotNull @Positive BigDecimal cost,
        @Nullable LocalDate date,
        @Nullable String account,
        @Nullable @Min(1) @Max(100) Integer lifeYears,
        boolean depreciates,
        @Nullable @PositiveOrZero BigDecimal residual,
        @Nullable @PositiveOrZero BigDecimal depreciatedBefore) {
    AssetDetails details() {
        return new AssetDetails(name, tag, lifeYears, depreciates, residual);
    }
}
