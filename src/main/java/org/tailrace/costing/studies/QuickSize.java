package org.tailrace.costing.studies;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.tailrace.calc.finance.QuickRate;

/** @param dollarRate what a US dollar costs in the scheme's currency */
public record QuickSize(
        @NotNull @Positive BigDecimal kw,
        @NotNull @PositiveOrZero BigDecimal lineKm,
        @NotNull @PositiveOrZero Integer transformers,
        @NotNull @PositiveOrZero BigDecimal roadKm,
        @NotNull @Positive BigDecimal dollarRate) {
    BigDecimal of(QuickRate rate) {
        return switch (rate) {
            case POWERHOUSE, GENERATING_SET -> kw;
            case LINE -> lineKm;
            case TRANSFORMER -> BigDecimal.valueOf(transformers);
            case ROAD -> roadKm;
        };
    }
}
