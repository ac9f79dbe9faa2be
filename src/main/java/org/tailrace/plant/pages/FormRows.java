package org.tailrace.plant.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.text.Refusal;

/** The rows of a form's lists, such as {@code units[1]}: their first values, and the box that removes one. */
public final class FormRows {
    private static final Pattern ROW = Pattern.compile("^(\\w+)\\[(\\d+)]");

    /** A row: how its fields' names begin, and its number from 1. */
    public record FormRow(String at, int number, boolean stored) {}

    private final Map<String, Object> values = new HashMap<>();
    private final Map<String, Integer> sizes = new HashMap<>();

    FormRows(Json json, @Nullable Object stored) {
        if (stored != null) {
            flatten("", json.read(json.write(stored), Map.class));
        }
    }

    /** The rows of a list whose box to remove them is not ticked. */
    static <T> List<T> kept(Form form, String list, @Nullable List<T> rows) {
        List<T> all = Objects.requireNonNullElse(rows, List.of());
        return IntStream.range(0, all.size())
                .filter(row -> !isRemoved(form, list, row))
                .mapToObj(all::get)
                .toList();
    }

    /** Saves, and puts any fault at the row where the form shows it, before rows were removed. */
    static <T> T saving(Form form, Supplier<T> save) {
        try {
            return save.get();
        } catch (Refusal refused) {
            throw new Refusal(
                    refused.kind(),
                    refused.text(),
                    refused.faults().stream()
                            .map(fault -> new Refusal.Fault(
                                    null, asShown(form, Objects.requireNonNullElse(fault.field(), "")), fault.text()))
                            .toList());
        }
    }

    public @Nullable Object value(String field) {
        return values.get(field);
    }

    /** The stored rows of a list, then so many blank ones. */
    public List<FormRow> rows(String list, int blanks) {
        int stored = sizes.getOrDefault(list, 0);
        return IntStream.range(0, stored + blanks)
                .mapToObj(row -> new FormRow(list + "[" + row + "].", row + 1, row < stored))
                .toList();
    }

    private static boolean isRemoved(Form form, String list, int row) {
        return !form.text(list + "[" + row + "].remove").isEmpty();
    }

    private static String asShown(Form form, String field) {
        Matcher row = ROW.matcher(field);
        if (!row.find()) {
            return field;
        }
        String list = row.group(1);
        int shown = IntStream.iterate(0, place -> place + 1)
                .filter(place -> !isRemoved(form, list, place))
                .skip(Long.parseLong(row.group(2)))
                .findFirst()
                .orElseThrow();
        return list + "[" + shown + "]" + field.substring(row.end());
    }

    private void flatten(String name, Object value) {
        if (value instanceof Map<?, ?> fields) {
            fields.forEach((field, inner) -> flatten(name.isEmpty() ? field.toString() : name + "." + field, inner));
        } else if (value instanceof List<?> rows) {
            sizes.put(name, rows.size());
            for (int row = 0; row < rows.size(); row++) {
                flatten(name + "[" + row + "]", rows.get(row));
            }
        } else {
            values.put(name, value);
        }
    }
}
