package org.tailrace.field.records;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * Something that a phone recorded, and what became of it.
 *
 * @param madeAt by the office's clock
 * @param provisional the receipt number that the household was given
 * @param cause why it went to the office, if it did
 * @param inSuspense its cash is in the books, but on nobody's account
 * @param path the page, below the scheme, of what it became
 */
public record FieldRecord(
        long number,
        UUID id,
        long phone,
        String person,
        RecordKind kind,
        Instant madeAt,
        Instant receivedAt,
        @Nullable String account,
        @Nullable String provisional,
        String summary,
        List<String> remarks,
        RecordState state,
        @Nullable String cause,
        boolean inSuspense,
        @Nullable String path,
        @Nullable Long receipt,
        @Nullable Resolved resolved) {
    /** Who in the office settled it, when, and why if it was set aside. */
    public record Resolved(String by, Instant at, @Nullable String reason) {}

    static String subject(long number) {
        return "field-record:" + number;
    }

    @JsonIgnore
    public boolean isCash() {
        return kind == RecordKind.CASH;
    }

    public Text title() {
        return Text.of("field.record.numbered", kind, String.valueOf(number));
    }
}
