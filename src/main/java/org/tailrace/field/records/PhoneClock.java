package org.tailrace.field.records;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.LongStream;

/**
 * When a record was made, by the office's clock. A phone's own may be years out, and may jump when its battery runs
 * flat, so it is believed only as far as it agrees with the two moments at which phone and office met.
 *
 * @param isDoubtful the phone's clock jumped in between, so the time is a best guess
 */
record PhoneClock(Instant madeAt, boolean isDoubtful) {
    private static final long SLACK_MS = Duration.ofMinutes(10).toMillis();

    /** A moment at which phone and office met, by the clock of each, in milliseconds since 1970. */
    record Meeting(long office, long phone) {
        long officeTimeOf(long phoneTime) {
            return office + (phoneTime - phone);
        }
    }

    static PhoneClock of(long phoneTime, Meeting before, Meeting after) {
        long byBefore = before.officeTimeOf(phoneTime);
        long byAfter = after.officeTimeOf(phoneTime);
        long madeAt = LongStream.of(byBefore, byAfter)
                .filter(time -> time >= before.office() - SLACK_MS && time <= after.office() + SLACK_MS)
                .findFirst()
                .orElse(after.office());
        return new PhoneClock(
                Instant.ofEpochMilli(Math.min(madeAt, after.office())),
                Math.abs(byBefore - madeAt) > SLACK_MS || Math.abs(byAfter - madeAt) > SLACK_MS);
    }
}
