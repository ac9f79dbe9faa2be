package org.tailrace.platform.tabular;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/** A row whose cells could all be read. The {@code OrNull} forms are for columns that may be blank or absent. */
public final class FileRow {
    private final int number;
    private final Map<String, Object> values;
    private final FileFaults faults;
    private boolean refused;

    FileRow(int number, Map<String, Object> values, FileFaults faults) {
        this.number = number;
        this.values = values;
        this.faults = faults;
    }

    /** As a spreadsheet shows it, from 1. */
    public int number() {
        return number;
    }

    public @Nullable Object valueOrNull(FileColumn column) {
        return values.get(column.name());
    }

    public String text(FileColumn column) {
        return requireNonNull(textOrNull(column), column.name());
    }

    public @Nullable String textOrNull(FileColumn column) {
        return (String) valueOrNull(column);
    }

    public BigDecimal decimal(FileColumn column) {
        return requireNonNull(decimalOrNull(column), column.name());
    }

    public @Nullable BigDecimal decimalOrNull(FileColumn column) {
        return (BigDecimal) valueOrNull(column);
    }

    public @Nullable Integer integerOrNull(FileColumn column) {
        return (Integer) valueOrNull(column);
    }

    public LocalDate date(FileColumn column) {
        return requireNonNull(dateOrNull(column), column.name());
    }

    public @Nullable LocalDate dateOrNull(FileColumn column) {
        return (LocalDate) valueOrNull(column);
    }

    public Instant instant(FileColumn column) {
        return (Instant) requireNonNull(valueOrNull(column), column.name());
    }

    public boolean isYes(FileColumn column) {
        return Boolean.TRUE.equals(valueOrNull(column));
    }

    /** Reports a cell. Reading goes on, to find other faults, and the file is refused at the end. */
    public void refuse(FileColumn column, String key, @Nullable Object... details) {
        refuse(column, Text.of(key, details));
    }

    public void refuse(FileColumn column, Text cause) {
        refused = true;
        faults.add(number, column.name(), cause);
    }

    public boolean isRefused() {
        return refused;
    }
}
