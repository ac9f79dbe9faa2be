package org.tailrace.metering.fitting;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A test of a meter. The error is above zero when it counts too much. */
public record AccuracyCheck(
        LocalDate date,
        BigDecimal errorPercent,
        Accuracy verdict,
        @Nullable BigDecimal referenceKwh,
        @Nullable BigDecimal shownKwh,
        @Nullable String remark,
        String recordedBy) {

    /** A meter is accurate within 2% either way. */
    public enum Accuracy {
        ACCURATE,
        FAST,
        SLOW;

        private static final BigDecimal TOLERANCE_PERCENT = BigDecimal.valueOf(2);

        static Accuracy of(BigDecimal errorPercent) {
            if (errorPercent.abs().compareTo(TOLERANCE_PERCENT) <= 0) {
                return ACCURATE;
            }
            return errorPercent.signum() > 0 ? FAST : SLOW;
        }
    }
}
