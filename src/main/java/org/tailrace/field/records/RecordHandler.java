package org.tailrace.field.records;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/** Enters one kind of record, through the same service as the office's pages. There is a {@code @Singleton} for each kind. */
public interface RecordHandler<T extends Record> {
    /**
     * When and on what a record was made.
     *
     * @param record its number in the office
     * @param provisional the receipt number that the household was given
     * @param photos by what each shows, as the record arrives; the record itself keeps them too
     */
    record Making(
            long record,
            Instant at,
            LocalDate date,
            @Nullable String provisional,
            Map<String, byte[]> photos) {}

    /** A record in a line, and the account that it is about. */
    record Gist(Text summary, @Nullable String account) {}

    /** @param path the page, below the scheme, of what the record became */
    record Entered(@Nullable String path, @Nullable Long receipt, List<Text> remarks) {
        public static Entered at(@Nullable String path) {
            return new Entered(path, null, List.of());
        }
    }

    RecordKind kind();

    Class<T> bodyType();

    /** It must not refuse. */
    Gist gist(T body);

    /** Why the office must choose whether to enter it, if it must. */
    default Optional<Text> objection(Making making, T body) {
        return Optional.empty();
    }

    /** Runs as the person who made the record. A refusal sends it to the office. */
    Entered enter(Making making, T body);
}
