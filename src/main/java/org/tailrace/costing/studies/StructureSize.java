package org.tailrace.costing.studies;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.CivilStructure;
import org.tailrace.platform.text.Refusal;

/** Flow in m³/s and sizes in metres. Excavation and concrete are priced by the m³, and steel by the tonne. */
public record StructureSize(
        @NotNull CivilStructure structure,
        @Positive @Max(10_000) @Nullable BigDecimal flow,
        @Positive @Max(10_000) @Nullable BigDecimal height,
        @Positive @Max(100_000) @Nullable BigDecimal length,
        @Positive @Max(100) @Nullable BigDecimal diameter,
        @NotNull @PositiveOrZero BigDecimal excavationPrice,
        @NotNull @PositiveOrZero BigDecimal concretePrice,
        @NotNull @PositiveOrZero BigDecimal steelPrice) {
    double of(CivilStructure.Dimension dimension) {
        BigDecimal size = switch (dimension) {
            case FLOW -> flow;
            case HEIGHT -> height;
            case LENGTH -> length;
            case DIAMETER -> diameter;
        };
        if (size == null) {
            throw Refusal.invalid("costing.structure.needs").at(dimension.name().toLowerCase(Locale.ROOT));
        }
        return size.doubleValue();
    }

    BigDecimal priceOf(CivilStructure.Material material) {
        return switch (material) {
            case EXCAVATION -> excavationPrice;
            case CONCRETE -> concretePrice;
            case REINFORCEMENT, STEELWORK -> steelPrice;
        };
    }
}
