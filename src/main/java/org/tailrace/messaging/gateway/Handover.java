package org.tailrace.messaging.gateway;

import org.jspecify.annotations.Nullable;
import org.tailrace.messaging.SmsTrouble;

/** What came of offering a text to a gateway. Without trouble, the gateway has it. */
public record Handover(
        @Nullable SmsTrouble trouble, @Nullable String gatewayId) {
    static final Handover TAKEN = new Handover(null, null);

    static Handover failed(SmsTrouble trouble) {
        return new Handover(trouble, null);
    }
}
