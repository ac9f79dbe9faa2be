package org.tailrace.plant;

import java.util.HashMap;
import java.util.Map;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Refusal;

/** The rows of a file with one value a day or an hour. A value replaces the stored one, since gauges revise theirs. */
public final class ImportedSeries<K, V> {
    private static final int MOST_ROWS = 250_000;

    private final ImportRun run;
    private final Map<K, V> stored;
    private final Map<K, V> seen = new HashMap<>();
    private final Map<K, V> changed = new HashMap<>();
    private int gaps;

    public ImportedSeries(ImportRun run, Map<K, V> stored) {
        this.run = run;
        this.stored = stored;
    }

    public boolean hasSeen(K key) {
        return seen.containsKey(key);
    }

    public void gap() {
        gaps++;
        run.countSkipped();
    }

    public void take(FileRow row, FileColumn keyColumn, K key, V value) {
        V earlier = seen.putIfAbsent(key, value);
        if (seen.size() > MOST_ROWS) {
            throw Refusal.invalid("plant.series.tooLong", MOST_ROWS);
        } else if (earlier != null && !earlier.equals(value)) {
            row.refuse(keyColumn, "plant.series.twice", key);
        } else if (earlier != null || value.equals(stored.get(key))) {
            run.countUnchanged();
        } else {
            changed.put(key, value);
            run.countImported();
        }
    }

    /** Notes the gaps and replacements, and gives what is to be stored. */
    public Map<K, V> finish() {
        long replaced = changed.keySet().stream().filter(stored::containsKey).count();
        if (replaced > 0) {
            run.note("plant.series.replaced", replaced);
        }
        if (gaps > 0) {
            run.note("plant.series.gaps", gaps);
        }
        return changed;
    }
}
