package org.tailrace.platform.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.tailrace.platform.tabular.FileColumn.Type.AMOUNT;
import static org.tailrace.platform.tabular.FileColumn.Type.DATE;
import static org.tailrace.platform.tabular.FileColumn.Type.IDENTIFIER;
import static org.tailrace.platform.tabular.FileColumn.Type.NUMBER;
import static org.tailrace.platform.tabular.FileColumn.Type.TEXT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeLanguages;
import org.tailrace.platform.text.Refusal;

/** Reads files as a small made-up import would, and shows each row as "number: value|value". */
final class Tables {
    static final List<FileColumn> COLUMNS = List.of(
            FileColumn.of("meter", "platform.what", IDENTIFIER, "meter no").required(),
            FileColumn.of("name", "platform.who", TEXT, "customer"),
            FileColumn.of("date", "platform.date", DATE, "read on"),
            FileColumn.of("reading", "platform.total", NUMBER, "current reading"),
            FileColumn.of("paid", "platform.amount", AMOUNT, ""));

    private Tables() {}

    /** Options are given as name=value. */
    static List<String> read(String text, String... options) {
        return read(text.getBytes(UTF_8), COLUMNS, options);
    }

    static List<String> read(byte[] content, String... options) {
        return read(content, COLUMNS, options);
    }

    static List<String> read(byte[] content, List<FileColumn> columns, String... options) {
        try {
            Path file = Files.write(Files.createTempFile("table", null), content);
            try {
                return read(file, columns, options);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> read(Path file, List<FileColumn> columns, String... options) {
        SchemeCalendar calendar = SchemeCalendar.gregorian();
        Scheme scheme = new Scheme(
                1,
                "s",
                "S",
                "KES",
                new Rounding(2, BigDecimal.ONE),
                ZoneId.of("Africa/Nairobi"),
                calendar,
                calendar.period("2025-01"),
                DateOrder.DMY,
                false,
                null,
                null,
                SchemeLanguages.ENGLISH);
        Map<String, String> given = Arrays.stream(options)
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(option -> option[0], option -> option[1]));
        List<String> rows = new ArrayList<>();
        try (TabularFile table = TabularFile.open(file, columns, ReadOptions.of(scheme, given))) {
            table.read(batch -> batch.forEach(row -> rows.add(columns.stream()
                    .map(row::valueOrNull)
                    .filter(Objects::nonNull)
                    .map(value -> value instanceof BigDecimal number
                            ? number.stripTrailingZeros().toPlainString()
                            : value.toString())
                    .collect(Collectors.joining("|", row.number() + ": ", "")))));
        }
        return rows;
    }

    /** Each as "row column key". */
    static List<String> faults(Runnable reading) {
        Throwable thrown = catchThrowable(reading::run);
        assertThat(thrown).isInstanceOf(Refusal.class);
        return ((Refusal) thrown)
                .faults().stream()
                        .map(fault -> fault.row() + " " + fault.field() + " "
                                + fault.text().key())
                        .toList();
    }
}
