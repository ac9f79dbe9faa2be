package org.tailrace.platform.tabular;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.text.Refusal;

/**
 * What a file does not say about itself. Whatever is absent is worked out.
 *
 * @param mapping by a column's name: its heading in the file, its place such as {@code #3}, or {@code -} for none
 */
public record ReadOptions(
        DateOrder dateOrder,
        ZoneId timeZone,
        String currency,
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Character decimalMark,
        @Nullable String sheet,
        @Nullable Integer headerRow,
        Map<String, String> mapping) {

    public static final String MAPPING = "column.";
    public static final String NO_COLUMN = "-";
    public static final List<String> NAMES =
            List.of("encoding", "separator", "decimal", "dateOrder", "sheet", "headerRow");

    /** From query parameters, of which a blank one is absent. The date order is the scheme's unless one is given. */
    public static ReadOptions of(Scheme scheme, Map<String, String> parameters) {
        Map<String, String> mapping = new HashMap<>();
        parameters.forEach((name, value) -> {
            if (name.startsWith(MAPPING) && !value.isBlank()) {
                mapping.put(name.substring(MAPPING.length()), value.strip());
            }
        });
        return new ReadOptions(
                given(parameters, "dateOrder", ReadOptions::dateOrder).orElse(scheme.dateOrder()),
                scheme.timeZone(),
                scheme.currency(),
                given(parameters, "encoding", Encodings::named).orElse(null),
                given(parameters, "separator", ReadOptions::separator).orElse(null),
                given(parameters, "decimal", ReadOptions::decimalMark).orElse(null),
                given(parameters, "sheet", name -> name).orElse(null),
                given(parameters, "headerRow", ReadOptions::rowNumber).orElse(null),
                mapping);
    }

    private static <T> Optional<T> given(Map<String, String> parameters, String name, Function<String, T> reader) {
        String value = parameters.getOrDefault(name, "").strip();
        try {
            return value.isEmpty() ? Optional.empty() : Optional.of(reader.apply(value));
        } catch (Refusal refused) {
            throw refused.at(name);
        }
    }

    private static DateOrder dateOrder(String value) {
        return switch (value.toUpperCase(Locale.ROOT)) {
            case "DMY" -> DateOrder.DMY;
            case "MDY" -> DateOrder.MDY;
            default -> throw Refusal.invalid("platform.input.oneOf", "DMY, MDY");
        };
    }

    private static Character decimalMark(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw Refusal.invalid("platform.input.oneOf", "point, comma");
        };
    }

    private static Character separator(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "tab" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            default -> {
                if (value.length() > 1 || value.equals("\"")) {
                    throw Refusal.invalid("tabular.option.separator");
                }
                yield value.charAt(0);
            }
        };
    }

    private static Integer rowNumber(String value) {
        if (!value.matches("[1-9]\\d{0,5}")) {
            throw Refusal.invalid("tabular.option.headerRow");
        }
        return Integer.valueOf(value);
    }
}
