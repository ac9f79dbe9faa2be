package org.tailrace.platform.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request that cannot be met, and why. It rolls back the work; a page shows it by its field, the API as a problem. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Each kind with its HTTP status. */
    public enum Kind {
        MALFORMED(400),
        UNKNOWN_CALLER(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        CONFLICT(409),
        TOO_LARGE(413),
        INVALID(422),
        TOO_OFTEN(429);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    /** One thing that is wrong: in a field of a form, or, where there is a row, in that column of a file. */
    public record Fault(@Nullable Integer row, @Nullable String field, Text text) {}

    private final Kind kind;
    private final transient Text text;
    private final transient List<Fault> faults;

    public Refusal(Kind kind, Text text, List<Fault> faults) {
        super(text + (faults.isEmpty() ? "" : " " + faults.get(0)));
        this.kind = kind;
        this.text = text;
        this.faults = List.copyOf(faults);
    }

    public static Refusal of(Kind kind, String key, @Nullable Object... values) {
        return new Refusal(kind, Text.of(key, values), List.of());
    }

    public static Refusal invalid(String key, @Nullable Object... values) {
        return of(Kind.INVALID, key, values);
    }

    /** The request is sound, but not in the state that things are in. */
    public static Refusal conflict(String key, @Nullable Object... values) {
        return of(Kind.CONFLICT, key, values);
    }

    public static Refusal notFound(String key, @Nullable Object... values) {
        return of(Kind.NOT_FOUND, key, values);
    }

    public static Refusal forbidden(String key, @Nullable Object... values) {
        return of(Kind.FORBIDDEN, key, values);
    }

    /** The same refusal, placed at a field. What a field names and nobody can find is bad input, not a missing page. */
    public Refusal at(String field) {
        return new Refusal(kind == Kind.NOT_FOUND ? Kind.INVALID : kind, text, List.of(new Fault(null, field, text)));
    }

    public Kind kind() {
        return kind;
    }

    public Text text() {
        return text;
    }

    public List<Fault> faults() {
        return faults;
    }
}
