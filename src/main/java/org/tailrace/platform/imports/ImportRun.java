package org.tailrace.platform.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.tabular.TabularFile;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** One file on its way in: the importer takes rows from it, and tells it what became of each. */
public final class ImportRun {
    private static final int SAMPLE_ROWS = 10;

    private final TabularFile file;
    private final ImportRequest request;
    private final List<FileRow> sample = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();
    private int imported;
    private int unchanged;
    private int confirmed;
    private int skipped;

    ImportRun(TabularFile file, ImportRequest request) {
        this.file = file;
        this.request = request;
    }

    /** Call it once. It ends in a refusal if any row could not be read or was refused. */
    public void eachBatch(Consumer<List<FileRow>> work) {
        file.read(batch -> {
            batch.stream().limit(SAMPLE_ROWS - (long) sample.size()).forEach(sample::add);
            work.accept(batch);
        });
    }

    public boolean has(FileColumn column) {
        return file.headingOf(column).isPresent();
    }

    /** The file's own words for a column, which may name its unit. Empty if it has no such column. */
    public String headingOf(FileColumn column) {
        return file.headingOf(column).orElse("");
    }

    public boolean isOn(ImportKind.Setting setting) {
        return ImportRequest.isOn(request.parameters(), setting.name());
    }

    public Optional<String> valueOf(ImportKind.Setting setting) {
        return Optional.ofNullable(request.parameters().get(setting.name()))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    public void countImported() {
        imported++;
    }

    /** A row that was stored before. */
    public void countUnchanged() {
        unchanged++;
    }

    /** A row that was known from elsewhere. It counts as unchanged, but that this file has it too is worth storing. */
    public void countConfirmed() {
        unchanged++;
        confirmed++;
    }

    /** A row with nothing to store, such as a meter that was not read. */
    public void countSkipped() {
        skipped++;
    }

    /** Something that the user should know of the whole file. It is shown before the import too, so use the present tense. */
    public void note(String key, @Nullable Object... values) {
        notes.add(Text.of(key, values));
    }

    List<FileRow> sample() {
        return sample;
    }

    ImportResult result(Messages messages) {
        List<String> said = Stream.concat(file.notes().stream(), notes.stream())
                .map(messages::get)
                .toList();
        return new ImportResult(imported, unchanged, confirmed, skipped, request.dryRun(), said, file.unusedHeadings());
    }
}
