package org.tailrace.funds.assets;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What may change about an asset. A change never touches the depreciation already posted.
 *
 * @param residual what it will still be worth at the end of its life
 */
public record AssetDetails(
        @NotBlank @Size(max = 100) String name,
        @Nullable @Size(max = 60) String tag,
        @Nullable @Min(1) @Max(100) Integer lifeYears,
        boolean depreciates,
        @Nullable @PositiveOrZero BigDecimal residual) {}
