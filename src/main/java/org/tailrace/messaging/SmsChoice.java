package org.tailrace.messaging;

import org.jspecify.annotations.Nullable;

/** Which texts a household wants. */
public enum SmsChoice {
    EVERYTHING,
    TOKENS_ONLY,
    NOTHING;

    boolean allows(@Nullable SmsTopic topic) {
        return this == EVERYTHING || (this == TOKENS_ONLY && topic == SmsTopic.TOKEN);
    }
}
