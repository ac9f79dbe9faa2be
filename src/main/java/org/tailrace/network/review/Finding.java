package org.tailrace.network.review;

import org.tailrace.platform.text.Text;

/** One thing that a review looked at, and what it saw. */
public record Finding(Topic topic, Outcome outcome, Text text) {
    /** In the order shown. */
    public enum Topic {
        PLANT,
        LOADING,
        PHASE,
        VOLTAGE,
        NEIGHBOURS,
        STARTING,
        PROTECTION
    }

    /** Only a failure refuses. */
    public enum Outcome {
        PASS,
        CAUTION,
        FAIL
    }

    static Finding of(Topic topic, boolean passes, Text text) {
        return new Finding(topic, passes ? Outcome.PASS : Outcome.FAIL, text);
    }

    boolean fails() {
        return outcome == Outcome.FAIL;
    }
}
