package org.tailrace.customers;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What the scheme has decided about connections.
 *
 * @param reconnectionFee charged unless a reconnection names another
 * @param conditions printed on each new contract, one to a line; if absent, the standard ones
 */
public record ConnectionRules(
        @NotNull @PositiveOrZero BigDecimal reconnectionFee,
        @Size(max = 4000) @Nullable String conditions) {}
