package org.tailrace.platform.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Works a chain out again from its records, and remembers the first that is missing or has been altered. */
public final class ChainCheck {
    private final Set<Long> marks;
    private final Map<Long, String> marked = new HashMap<>(Map.of(0L, ChainEnd.EMPTY.hash()));
    private byte[] previous = ChainLink.start();
    private long expected = 1;
    private OptionalLong firstWrong = OptionalLong.empty();

    /** @param marks the numbers of the links to keep for {@link #hashAt} */
    public ChainCheck(Set<Long> marks) {
        this.marks = marks;
    }

    public void next(long number, byte[] stored, UnaryOperator<byte[]> hashAfter) {
        previous = hashAfter.apply(previous);
        if (firstWrong.isEmpty() && (number != expected || !Arrays.equals(stored, previous))) {
            firstWrong = OptionalLong.of(expected);
        }
        if (marks.contains(number)) {
            marked.put(number, HexFormat.of().formatHex(previous));
        }
        expected++;
    }

    public OptionalLong firstWrong() {
        return firstWrong;
    }

    /** How many records there were. */
    public long length() {
        return expected - 1;
    }

    /** A marked link, which owes nothing to any stored hash. Empty if its record is gone. */
    public Optional<String> hashAt(long number) {
        return Optional.ofNullable(marked.get(number));
    }
}
