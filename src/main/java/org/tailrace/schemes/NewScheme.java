package org.tailrace.schemes;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.DateOrder;

/**
 * A scheme to create.
 *
 * @param decimals by default, those of the currency in ISO 4217
 * @param smallestCoin by default, one of the last decimal
 * @param calendar in which {@code booksStart} and every other month is named; by default, the Gregorian
 */
public record NewScheme(
        @NotBlank @jakarta.validation.constraints.Pattern(regexp = NewScheme.CODE, message = "schemes.code.shape")
        String code,

        @NotBlank @Size(max = 100) String name,
        @NotBlank String currency,
        @NotBlank String timeZone,
        @NotNull Period booksStart,
        @Nullable DateOrder dateOrder,
        @Nullable Boolean fourEyes,
        @Min(0) @Max(4) @Nullable Integer decimals,
        @Positive @Nullable BigDecimal smallestCoin,
        @Nullable CalendarKind calendar) {
    public static final String CODE = "[A-Za-z0-9][A-Za-z0-9_-]{0,39}";
}
