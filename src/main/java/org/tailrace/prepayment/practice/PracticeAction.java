package org.tailrace.prepayment.practice;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a simulated meter: one of these.
 *
 * @param token typed on its keypad
 * @param useKwh drawn through it
 * @param openCover which an STS meter takes for tampering
 * @param reset as if every token issued so far had been typed in and used up
 */
public record PracticeAction(
        @Size(max = 100) @Nullable String token,

        @Positive @Digits(integer = 7, fraction = 3) @Nullable
        BigDecimal useKwh,

        boolean openCover,
        boolean reset) {
    public static final PracticeAction RESET = new PracticeAction(null, null, false, true);

    public static PracticeAction type(String token) {
        return new PracticeAction(token, null, false, false);
    }
}
