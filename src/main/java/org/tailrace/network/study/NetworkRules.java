package org.tailrace.network.study;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.tailrace.network.Catalogue;

/**
 * What the network is held to.
 *
 * @param limitPercent how far a customer's volts may be from nominal, either way
 * @param dipPercent how far a starting motor may dip a neighbour's volts
 * @param startingPercent the share of nominal volts that a motor needs to start
 * @param dropMetres the usual service drop
 */
public record NetworkRules(
        @NotNull @Min(1) @Max(30) Double limitPercent,
        @NotNull @Min(1) @Max(50) Double dipPercent,
        @NotNull @Min(40) @Max(100) Double startingPercent,
        @NotNull @PositiveOrZero @Max(500) Double dropMetres,
        @NotBlank @Size(max = 100) String dropConductor) {
    public static final NetworkRules USUAL = new NetworkRules(10.0, 15.0, 75.0, 20.0, Catalogue.USUAL_DROP);

    public double least() {
        return 1 - limitPercent / 100;
    }

    public double most() {
        return 1 + limitPercent / 100;
    }
}
