package org.tailrace.customers.changes;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.CustomerDetails;

/** All of a customer's details, as they should now be. What is left out is cleared. */
public record DetailsChange(
        @Nullable UUID id, @NotNull @Valid CustomerDetails details) {}
