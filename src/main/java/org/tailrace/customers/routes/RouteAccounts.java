package org.tailrace.customers.routes;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Accounts, in the order in which they are visited. */
public record RouteAccounts(
        @Nullable UUID id,

        @NotEmpty(message = "customers.routes.chooseSomeone")
        List<@NotBlank String> accounts) {}
