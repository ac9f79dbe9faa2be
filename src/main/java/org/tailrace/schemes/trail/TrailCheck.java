package org.tailrace.schemes.trail;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Whether the audit trail's chain holds, and if not, the first event that is missing or altered. */
public record TrailCheck(boolean ok, @Nullable Long firstBroken) {
    static TrailCheck of(OptionalLong broken) {
        return broken.isPresent() ? new TrailCheck(false, broken.getAsLong()) : new TrailCheck(true, null);
    }
}
