package org.tailrace.messaging;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;

/**
 * A text to be queued.
 *
 * @param phone as it was written
 * @param expiresAt when it is no longer worth sending
 */
record NewSms(
        @Nullable SmsTopic topic,
        String cause,
        @Nullable Customer customer,
        String phone,
        String text,
        Instant expiresAt) {
    static final Duration USUAL_LIFE = Duration.ofDays(7);

    /** A token does not wait behind a month's bills. */
    int urgency() {
        if (topic == SmsTopic.TOKEN || customer == null) {
            return 2;
        }
        return topic == SmsTopic.BILL || topic == SmsTopic.REMINDER || topic == SmsTopic.CUT_NOTICE ? 0 : 1;
    }
}
