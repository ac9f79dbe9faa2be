package org.tailrace.platform.audit;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/** Walks a chain in order, and remembers the first record that is missing or has been altered. */
public final class ChainCheck {
    private byte[] previous = ChainLink.start();
    private long expected = 1;
    private OptionalLong firstWrong = OptionalLong.empty();

    public void next(long number, byte[] stored, UnaryOperator<byte[]> hashAfter) {
        if (firstWrong.isEmpty() && (number != expected || !Arrays.equals(stored, hashAfter.apply(previous)))) {
            firstWrong = OptionalLong.of(expected);
        }
        previous = stored;
        expected++;
    }

    public OptionalLong firstWrong() {
        return firstWrong;
    }
}
