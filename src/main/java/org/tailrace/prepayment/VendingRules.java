package org.tailrace.prepayment;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/** All that a sale needs of the scheme's settings, kept together so that it is read in one query. */
public record VendingRules(
        BigDecimal arrearsPercent,
        boolean chargeMissedMonths,
        List<MeterModel> models,
        @Nullable Instant clockConfirmed) {
    /** A clock that is this far past the last token is more likely wrong than the village idle. */
    private static final Duration LONGEST_SILENCE = Duration.ofDays(45);

    public Optional<MeterModel> model(String name) {
        return models.stream()
                .filter(model -> model.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** A token stamped in the future would make the meter refuse later ones as old. */
    public Optional<Text> clockDoubt(Instant now, @Nullable Instant lastToken) {
        if (lastToken == null || isNear(lastToken, now) || (clockConfirmed != null && isNear(clockConfirmed, now))) {
            return Optional.empty();
        }
        return Optional.of(Text.of("prepayment.clock.ahead", now, lastToken));
    }

    private static boolean isNear(Instant then, Instant now) {
        return now.isBefore(then.plus(LONGEST_SILENCE));
    }
}
