package org.tailrace.platform.imports;

import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.tabular.ReadOptions;
import org.tailrace.platform.tabular.TabularFile;
import org.tailrace.platform.text.Refusal;

/** How the last statement with the same headings was read. Call it inside a transaction. */
@Singleton
class StatementLayouts {
    record Layout(Map<String, String> parameters) {}

    private final Settings settings;
    private final Caller caller;

    StatementLayouts(Settings settings, Caller caller) {
        this.settings = settings;
        this.caller = caller;
    }

    Map<String, String> recall(StatementImporter importer, ScratchFile file) {
        return name(importer, file)
                .map(name ->
                        settings.get(name, Layout.class, new Layout(Map.of())).parameters())
                .orElse(Map.of());
    }

    void keep(StatementImporter importer, ScratchFile file, Map<String, String> parameters) {
        Map<String, String> layout = new TreeMap<>(parameters);
        layout.values().removeIf(String::isBlank);
        layout.keySet()
                .removeIf(name -> !name.startsWith(ReadOptions.MAPPING)
                        && !ReadOptions.NAMES.contains(name)
                        && importer.layoutSettings().stream()
                                .map(ImportKind.Setting::name)
                                .noneMatch(name::equals));
        // A sheet is often named for its month, and its columns need not be those of the sheet that is found unaided.
        if (!layout.containsKey("sheet")) {
            name(importer, file).ifPresent(name -> settings.put(name, new Layout(layout)));
        }
    }

    /** Empty for a file whose headings cannot be found unaided. */
    private Optional<String> name(StatementImporter importer, ScratchFile file) {
        ImportKind kind = importer.kind();
        try (TabularFile table =
                TabularFile.open(file.path(), kind.columns(), ReadOptions.of(caller.scheme(), Map.of()))) {
            return Optional.of("layout:" + kind.name() + ":"
                    + HexFormat.of().formatHex(Secrets.sha256(String.join("\n", table.headings()))));
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }
}
