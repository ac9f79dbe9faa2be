package org.tailrace.prepayment.sales;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.collections.PaymentMethod;

/**
 * Money for a token.
 *
 * @param method cash if absent
 * @param tokens with {@code kwh}, for a meter whose tokens are made elsewhere
 */
public record NewVend(
        @NotNull UUID id,
        @NotBlank @Size(max = 100) String meter,
        @NotNull @Positive BigDecimal amount,
        @Nullable PaymentMethod method,
        @Size(max = 60) @Nullable String reference,
        @Size(max = 32) @Nullable List<String> tokens,

        @Positive @Digits(integer = 7, fraction = 6) @Nullable
        BigDecimal kwh) {
    public static NewVend cash(String meter, BigDecimal amount) {
        return new NewVend(UUID.randomUUID(), meter, amount, null, null, null, null);
    }
}
