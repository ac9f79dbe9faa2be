package org.tailrace.messaging;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * A text in the outbox.
 *
 * @param topic absent for a test or an announcement
 * @param gatewayId what Africa's Talking calls it
 */
public record Sms(
        long number,
        @Nullable SmsTopic topic,
        @Nullable String account,
        @Nullable String name,
        String phone,
        String text,
        int parts,
        SmsStatus status,
        @Nullable SmsTrouble trouble,
        int tries,
        Instant queuedAt,
        @Nullable Instant nextTryAt,
        @Nullable Instant sentAt,
        @Nullable String gatewayId) {

    public Text about() {
        return topic != null
                ? Text.label(topic)
                : Text.of(account == null ? "messaging.test" : "messaging.announcement");
    }

    /** A household is waiting in the dark for it, or somebody at the screen. */
    public boolean urgent() {
        return topic == SmsTopic.TOKEN || account == null;
    }
}
