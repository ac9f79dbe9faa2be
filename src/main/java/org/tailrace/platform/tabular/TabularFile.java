package org.tailrace.platform.tabular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The one reader of CSV, TSV and xlsx files. It holds one batch of rows at a time, however long the file is. */
public final class TabularFile implements AutoCloseable {
    public static final int BATCH_ROWS = 5_000;

    private final FileSource source;
    private final TableStart start;
    private final List<FileColumn> columns;
    private final ReadOptions options;
    private final CellReader cells;
    private final FileFaults faults = new FileFaults();
    private final SortedSet<Integer> totalRows = new TreeSet<>();

    private TabularFile(FileSource source, List<FileColumn> columns, ReadOptions options) {
        this.source = source;
        this.columns = columns;
        this.options = options;
        this.start = TableStart.find(source.gridsOf(options.sheet()), columns, options);
        this.cells = new CellReader(
                options,
                source.encodingIsGuessed(),
                start.grid() instanceof DelimitedText text && text.separator() == ',');
    }

    /** Finds the table and its headings. A column that is missing is refused only when the rows are read. */
    public static TabularFile open(Path file, List<FileColumn> columns, ReadOptions options) {
        FileSource source;
        try {
            source = FileSource.open(file, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            return new TabularFile(source, columns, options);
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    public int headerRow() {
        return start.header().number();
    }

    public List<String> headings() {
        return start.header().cells().subList(0, start.header().width()).stream()
                .map(cell -> FileFaults.quoted(cell.text()))
                .toList();
    }

    /** Empty for a text file. */
    public List<String> sheetNames() {
        return source.sheetNames();
    }

    /** The file's own words for a column, if it has that column. */
    public Optional<String> headingOf(FileColumn column) {
        return places(column).stream()
                .findFirst()
                .map(place -> FileFaults.quoted(start.header().cell(place).text()));
    }

    /** The headings of what no column takes. */
    public List<String> unusedHeadings() {
        Set<Integer> used = new HashSet<>();
        columns.forEach(column -> used.addAll(places(column)));
        List<String> headings = headings();
        return IntStream.range(0, headings.size())
                .filter(place -> !used.contains(place) && !headings.get(place).isEmpty())
                .mapToObj(headings::get)
                .toList();
    }

    /** Gives the readable rows in batches, then refuses the file if any row was unreadable or was refused. */
    public void read(Consumer<List<FileRow>> work) {
        List<FileColumn> present =
                columns.stream().filter(column -> !places(column).isEmpty()).toList();
        requireColumns();
        // This pass also meets any limit before the slow work of storing begins.
        eachRow(raw ->
                present.forEach(column -> places(column).forEach(place -> cells.survey(column, raw.cell(place)))));
        List<FileRow> batch = new ArrayList<>();
        eachRow(raw -> {
            row(raw, present).ifPresent(batch::add);
            if (batch.size() == BATCH_ROWS) {
                work.accept(List.copyOf(batch));
                batch.clear();
            }
        });
        if (!batch.isEmpty()) {
            work.accept(batch);
        }
        faults.refuseIfAny();
    }

    /** What was decided in reading the file that its owner should know. */
    public List<Text> notes() {
        List<Text> notes = new ArrayList<>();
        if (sheetNames().size() > 1 && options.sheet() == null) {
            notes.add(Text.of(
                    "tabular.note.sheet", start.grid().sheetName(), sheetNames().size()));
        }
        cells.guessedExample().ifPresent(example -> notes.add(Text.of("tabular.note.encoding", example)));
        if (!totalRows.isEmpty()) {
            notes.add(Text.of("tabular.note.totals", totalRows.size(), String.valueOf(totalRows.first())));
        }
        return notes;
    }

    @Override
    public void close() {
        source.close();
    }

    private List<Integer> places(FileColumn column) {
        return start.map().places(column.name());
    }

    private void requireColumns() {
        String found = FileFaults.quoted(String.join(", ", start.header().filled()));
        for (FileColumn column : columns) {
            String chosen = options.mapping().getOrDefault(column.name(), ReadOptions.NO_COLUMN);
            boolean hasStandIn = column.standIns().stream()
                    .anyMatch(other -> !start.map().places(other).isEmpty());
            if (places(column).isEmpty() && !chosen.equals(ReadOptions.NO_COLUMN)) {
                faults.add(headerRow(), column.name(), Text.of("tabular.header.noSuchHeading", chosen, found));
            } else if (places(column).isEmpty() && column.isNeeded() && !hasStandIn) {
                faults.add(
                        headerRow(),
                        column.name(),
                        Text.of("tabular.header.missing", Text.of(column.label()), column.name(), found));
            }
        }
        faults.refuseIfAny();
    }

    private void eachRow(Consumer<RawRow> action) {
        List<Integer> placesOfWords = columns.stream()
                .filter(column -> !column.type().isNumeric())
                .flatMap(column -> places(column).stream())
                .toList();
        start.grid().each(row -> {
            if (row.number() <= headerRow()
                    || Asides.isComment(row)
                    || Asides.repeats(start.header(), row)
                    || (row.number() == headerRow() + 1 && Asides.isUnits(row, options.currency()))) {
                return true;
            }
            if (Asides.isTotal(row, placesOfWords)) {
                totalRows.add(row.number());
            } else {
                action.accept(row);
            }
            return true;
        });
    }

    private Optional<FileRow> row(RawRow raw, List<FileColumn> present) {
        RawRow header = start.header();
        // An unquoted 12,5 or "Perez, Ana" has pushed the row's other values into the wrong columns.
        if (start.grid() instanceof DelimitedText
                && raw.cells().size() > header.cells().size()
                && raw.width() > header.width()) {
            faults.add(
                    raw.number(),
                    present.stream()
                            .max(Comparator.comparing(column -> places(column).get(0)))
                            .map(FileColumn::name)
                            .orElse(""),
                    Text.of("tabular.text.tooManyCells", raw.width(), header.width()));
            return Optional.empty();
        }
        Map<String, Object> values = new HashMap<>();
        FileRow row = new FileRow(raw.number(), values, faults);
        for (FileColumn column : present) {
            try {
                Object value = value(column, raw);
                if (value != null) {
                    values.put(column.name(), value);
                }
            } catch (Refusal refused) {
                row.refuse(column, refused.text());
            }
        }
        return row.isRefused() ? Optional.empty() : Optional.of(row);
    }

    private @Nullable Object value(FileColumn column, RawRow raw) {
        Object value = null;
        for (int place : places(column)) {
            Object other = cells.read(column, raw.cell(place));
            if (value != null && other != null && !value.equals(other)) {
                throw Refusal.invalid("tabular.header.twice", value, other, column.name());
            }
            value = other == null ? value : other;
        }
        if (value == null && column.need() == FileColumn.Need.EVERY_CELL) {
            throw Refusal.invalid("platform.input.required");
        }
        return value;
    }
}
