package org.tailrace.funds.assets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.funds.FundMovement;

/**
 * Something that the scheme owns for years.
 *
 * @param depreciation all that has been written down
 * @param bookValue cost less depreciation, and nothing once it is gone
 * @param movements its acquisition and disposal, newest first
 */
public record FixedAsset(
        long number,
        String name,
        @Nullable String tag,
        LocalDate acquiredOn,
        BigDecimal cost,
        BigDecimal residual,
        @Nullable Integer lifeYears,
        boolean depreciates,
        BigDecimal depreciation,
        BigDecimal bookValue,
        AssetState state,
        List<FundMovement> movements) {
    public boolean inUse() {
        return state == AssetState.IN_USE;
    }
}
