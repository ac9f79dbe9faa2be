package org.tailrace.maintenance.stores;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.util.UUID;

/** Some or all of an issue, back on the shelf. */
public record NewReturn(
        @NotNull UUID id,

        @NotNull @Positive @Digits(integer = 9, fraction = 2)
        BigDecimal quantity) {}
