package org.tailrace.platform.tabular;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column that an import looks for.
 *
 * @param name as the API and its errors spell it
 * @param label a message key
 * @param wordings the headings that people give it, the surest first
 * @param standIns columns, by name, any of which makes this one unnecessary
 */
public record FileColumn(
        String name, String label, Type type, Need need, List<String> wordings, List<String> standIns) {
    /** How a cell is read. */
    public enum Type {
        TEXT,
        /** An account, serial, phone or receipt number: text, even if it is all digits. */
        IDENTIFIER,
        NUMBER,
        WHOLE_NUMBER,
        /** A number, or a word such as NA or Ice by which a published series marks a gap. */
        MEASUREMENT,
        /** A number that may carry its currency, and in which three decimals are not believed. */
        AMOUNT,
        DATE,
        DATE_TIME,
        YES_NO;

        boolean isNumeric() {
            return this == NUMBER || this == WHOLE_NUMBER || this == MEASUREMENT || this == AMOUNT;
        }
    }

    /** What a file must have of it. */
    public enum Need {
        NOTHING,
        THE_COLUMN,
        EVERY_CELL
    }

    /** @param wordings separated by commas; case, accents, spaces and punctuation do not matter, and a leading {@code *} stands for anything */
    public static FileColumn of(String name, String label, Type type, String wordings) {
        List<String> all = Stream.concat(Stream.of(name), Arrays.stream(wordings.split(",", -1)))
                .map(String::strip)
                .filter(wording -> !wording.isEmpty())
                .toList();
        return new FileColumn(name, label, type, Need.NOTHING, all, List.of());
    }

    public FileColumn required() {
        return new FileColumn(name, label, type, Need.EVERY_CELL, wordings, standIns);
    }

    /** The file must have the column, or one of these others, but a cell may be blank. */
    public FileColumn expected(FileColumn... unless) {
        List<String> others = Arrays.stream(unless).map(FileColumn::name).toList();
        return new FileColumn(name, label, type, Need.THE_COLUMN, wordings, others);
    }

    public boolean isNeeded() {
        return need != Need.NOTHING;
    }

    /** By name alone: a column is looked up for every cell, and its wordings are many. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileColumn column && name.equals(column.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
