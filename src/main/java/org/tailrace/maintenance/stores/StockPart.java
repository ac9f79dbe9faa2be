package org.tailrace.maintenance.stores;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that the store keeps, in quantities only.
 *
 * @param usedInYear issued in the last 365 days, less what came back
 * @param orderedOn given while an order is on its way
 */
public record StockPart(
        long number,
        String name,
        PartKind kind,
        String unit,
        BigDecimal minimum,
        int leadDays,
        @Nullable String supplier,
        @Nullable String equipment,
        boolean retired,
        BigDecimal inStock,
        BigDecimal usedInYear,
        @Nullable LocalDate orderedOn) {

    static final int YEAR_DAYS = 365;

    /** The minimum, and what will be used while an order is on its way. */
    @JsonProperty
    public BigDecimal reorderLevel() {
        return Quantities.plain(minimum.add(usedInYear
                .multiply(BigDecimal.valueOf(leadDays))
                .divide(BigDecimal.valueOf(YEAR_DAYS), 2, RoundingMode.HALF_UP)));
    }

    /** Nothing while stock is above the reorder level; then enough whole units to have twice the minimum on delivery. */
    @JsonProperty
    public BigDecimal toOrder() {
        BigDecimal level = reorderLevel();
        if (retired || level.signum() == 0 || inStock.compareTo(level) > 0) {
            return BigDecimal.ZERO;
        }
        return level.add(minimum)
                .subtract(inStock)
                .setScale(0, RoundingMode.CEILING)
                .max(BigDecimal.ONE);
    }

    /** The message for after an issue, which is given the name and what is left. */
    public String issuedKey() {
        return low() ? "stores.issuedLow" : "stores.issued";
    }

    public boolean low() {
        return toOrder().signum() > 0;
    }
}
