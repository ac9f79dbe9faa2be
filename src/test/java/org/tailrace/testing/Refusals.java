package org.tailrace.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.tailrace.platform.text.Refusal;

/** Asserts what was refused, by its message key. */
public final class Refusals {
    private Refusals() {}

    public static Refusal assertRefused(String key, Runnable work) {
        Throwable thrown = catchThrowable(work::run);
        assertThat(thrown).as("a refusal with " + key).isInstanceOf(Refusal.class);
        assertThat(((Refusal) thrown).text().key()).isEqualTo(key);
        return (Refusal) thrown;
    }
}
