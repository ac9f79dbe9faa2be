package org.tailrace.collections.chasing;

import java.util.Arrays;
import java.util.Locale;
import org.tailrace.platform.text.Refusal;

/** The rungs of chasing a debt, in order. */
public enum ChaseStep {
    REMINDER,
    NOTICE,
    DISCONNECTION,
    RECONNECTION;

    /** From the last part of an address, which is {@link #path}. */
    static ChaseStep at(String path) {
        return Arrays.stream(values())
                .filter(step -> step.path().equals(path))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("platform.http.notFound"));
    }

    public String path() {
        return name().toLowerCase(Locale.ROOT) + "s";
    }

    public boolean isLetter() {
        return this == REMINDER || this == NOTICE;
    }

    /** The message key of its list's title. */
    public String title() {
        return switch (this) {
            case REMINDER -> "collections.chasing.reminders";
            case NOTICE -> "collections.chasing.notices";
            case DISCONNECTION -> "collections.chasing.disconnections";
            case RECONNECTION -> "collections.chasing.reconnections";
        };
    }

    /** The message key that heads {@link StepDue#since}. */
    String sinceHeading() {
        return switch (this) {
            case REMINDER -> "collections.chasing.dueOn";
            case NOTICE, DISCONNECTION -> "collections.chasing.ranOut";
            case RECONNECTION -> "collections.chasing.cutOn";
        };
    }
}
