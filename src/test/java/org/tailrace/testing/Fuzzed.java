package org.tailrace.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.tailrace.platform.text.Refusal;

/** A parser's promise: any bytes are either read or refused with a cause. */
public final class Fuzzed {
    public interface Reading {
        void run() throws Exception;
    }

    private Fuzzed() {}

    /** Anything but a refusal is let out, for Jazzer to find. */
    public static void readOrRefuse(Reading reading) throws Exception {
        try {
            reading.run();
        } catch (Refusal refusal) {
            assertThat(refusal.text().key()).isNotEmpty();
        }
    }
}
