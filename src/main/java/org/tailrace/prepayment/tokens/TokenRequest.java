package org.tailrace.prepayment.tokens;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.meters.NewSetup;

/**
 * A free or management token. All but a test need a reason and a second person.
 *
 * @param deviceCount for a sync: the count that the meter is at, if it may be more than 100 behind
 * @param tokens free tokens that were made elsewhere, for a meter whose keys are not here
 */
public record TokenRequest(
        @Nullable UUID id,
        @NotNull TokenKind kind,
        @Size(max = 300) @Nullable String reason,

        @PositiveOrZero @Digits(integer = 7, fraction = 6) @Nullable
        BigDecimal kwh,

        @Positive @Nullable Long watts,
        @Min(0) @Max(NewSetup.HIGHEST_COUNT) @Nullable Integer deviceCount,
        @Size(max = 32) @Nullable List<String> tokens) {}
