package org.tailrace.platform.listing;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of a list. Its values are shown, searched, sorted and exported. */
public record Column<T>(
        String heading, Value<T> value, @Nullable Function<T, String> link, boolean isFigure) {
    /** @param heading a message key */
    public static <T> Column<T> text(String heading, Value<T> value) {
        return new Column<>(heading, value, null, false);
    }

    /** Money, kWh and counts, which line up on the right. */
    public static <T> Column<T> figure(String heading, Value<T> value) {
        return new Column<>(heading, value, null, true);
    }

    public static <T> Column<T> link(String heading, Value<T> value, Function<T, String> url) {
        return new Column<>(heading, value, url, false);
    }

    /** Picks what a row shows: text, a number, a date, a period, an enum or a {@code Text}. */
    public interface Value<T> {
        @Nullable
        Object of(T row);
    }
}
