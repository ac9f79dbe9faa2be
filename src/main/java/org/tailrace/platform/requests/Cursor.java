package org.tailrace.platform.requests;

import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;

/** Which part of a list is wanted: {@code ?limit=} and {@code ?after=}. A resource takes it as a bean parameter. */
public record Cursor(
        @RestQuery @Nullable String limit,
        @RestQuery @Nullable String after) {
    private static final int USUAL = 100;
    private static final int MOST = 1_000;

    public static Cursor first(int limit) {
        return new Cursor(String.valueOf(limit), null);
    }

    /** The query's limit: one more than is wanted, to learn whether there is more. */
    public int fetch() {
        if (limit == null) {
            return USUAL + 1;
        }
        if (!limit.matches("\\d{1,4}") || Integer.parseInt(limit) < 1 || Integer.parseInt(limit) > MOST) {
            throw Refusal.invalid("platform.input.limit", MOST).at("limit");
        }
        return Integer.parseInt(limit) + 1;
    }

    public long afterNumber(long start) {
        try {
            return after == null ? start : Inputs.wholeNumber(after);
        } catch (Refusal refusal) {
            throw refusal.at("after");
        }
    }

    public String afterText() {
        return after == null ? "" : Inputs.text(after);
    }

    /** @param fetched at most {@link #fetch} rows that come after the cursor, in the order of their key */
    public <T> Slice<T> slice(List<T> fetched, Function<T, Object> key) {
        if (fetched.size() < fetch()) {
            return new Slice<>(fetched, null);
        }
        List<T> items = fetched.subList(0, fetch() - 1);
        return new Slice<>(items, key.apply(items.get(items.size() - 1)).toString());
    }

    /** For a list that is worked out whole. */
    public <T> Slice<T> sliceOf(List<T> all) {
        int from = (int) Math.max(0, Math.min(afterNumber(0), all.size()));
        int to = Math.min(from + fetch() - 1, all.size());
        return new Slice<>(all.subList(from, to), to < all.size() ? String.valueOf(to) : null);
    }
}
