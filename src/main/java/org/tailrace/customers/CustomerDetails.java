package org.tailrace.customers;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** What can be changed about a customer without changing what they pay. */
public record CustomerDetails(
        @NotBlank @Size(max = 200) String name,
        @Nullable Category category,
        @Size(max = 40) @Nullable String phone,
        @Size(max = 200) @Nullable String address,
        @Size(max = 100) @Nullable String route,
        @PositiveOrZero @Nullable Integer walkOrder,
        @Size(max = 100) @Nullable String node,

        @jakarta.validation.constraints.Pattern(regexp = "A|B|C|ABC", message = "customers.phase.shape") @Nullable
        String phase,

        boolean isProtected) {

    public CustomerDetails {
        phone = absentIfBlank(phone);
        address = absentIfBlank(address);
        route = absentIfBlank(route);
        node = absentIfBlank(node);
        phase = absentIfBlank(phase);
    }

    public static CustomerDetails named(String name) {
        return new CustomerDetails(name, null, null, null, null, null, null, null, false);
    }

    public Category categoryOrUsual() {
        return requireNonNullElse(category, Category.HOUSEHOLD);
    }

    public boolean mustBeProtected() {
        return isProtected || category == Category.CLINIC;
    }

    private static @Nullable String absentIfBlank(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
