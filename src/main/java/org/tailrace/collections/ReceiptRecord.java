package org.tailrace.collections;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A receipt, and what has become of it. Corrections alternate: a reversal, then the reversal of that, and so on. */
public record ReceiptRecord(@JsonUnwrapped Receipt printed, List<Correction> corrections) {
    /** {@code approvedBy} is absent where the scheme works without a second person. */
    public record Correction(
            boolean reversal,
            LocalDate date,
            String reason,
            String requestedBy,
            @Nullable String approvedBy) {}

    @JsonProperty
    public boolean reversed() {
        return corrections.size() % 2 == 1;
    }
}
