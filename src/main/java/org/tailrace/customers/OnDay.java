package org.tailrace.customers;

import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The input of a write that needs nothing but its date. */
public record OnDay(@Nullable UUID id, @NotNull LocalDate date) {}
