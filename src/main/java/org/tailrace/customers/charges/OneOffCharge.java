package org.tailrace.customers.charges;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A charge outside the monthly bill, such as a repair or a meter test. */
public record OneOffCharge(
        @Nullable UUID id,
        @NotNull LocalDate date,
        @NotBlank @Size(max = 100) String description,
        @NotNull @Positive BigDecimal amount) {}
