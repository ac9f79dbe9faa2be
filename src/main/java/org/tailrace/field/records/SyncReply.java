package org.tailrace.field.records;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What became of each record, in the order sent.
 *
 * @param officeTime in milliseconds since 1970
 * @param locked the phone is out of use, and should forget its routes
 * @param sendAgain the office no longer has what it acknowledged, as after a restore from a backup
 */
public record SyncReply(long officeTime, boolean locked, boolean sendAgain, List<Acknowledgement> records) {
    /** With no {@code state} the record was not stored, and the phone must keep it. */
    public record Acknowledgement(
            @Nullable UUID id,
            @Nullable RecordState state,
            @Nullable Long receipt,
            @Nullable String cause) {}
}
