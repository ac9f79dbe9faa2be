package org.tailrace.network;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.tailrace.customers.Customer;

/** The wire from the pole to one customer, where it is not the scheme's usual one. */
public record ServiceDrop(
        @NotBlank @Size(max = 40) String account,
        @NotNull @PositiveOrZero @Max(5_000) Double lengthM,
        @NotBlank @Size(max = Part.LONGEST_NODE) String conductor)
        implements Part {
    @Override
    public String label() {
        return Customer.key(account);
    }

    @Override
    public PartKind kind() {
        return PartKind.DROP;
    }
}
