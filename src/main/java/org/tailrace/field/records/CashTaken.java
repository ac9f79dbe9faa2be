package org.tailrace.field.records;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;

/** Cash that a household has handed over. It has already moved, so a field from another version of the app does not stop it. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record CashTaken(
        @NotNull @Size(max = 100) String account,
        @NotNull @Positive BigDecimal amount) {}
