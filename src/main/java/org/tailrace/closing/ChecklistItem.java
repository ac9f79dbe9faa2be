package org.tailrace.closing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/** @param path the page, below the scheme, on which it is mended */
public record ChecklistItem(Verdict verdict, Text text, String path) {
    /** Only {@code BLOCKS} prevents the close. */
    public enum Verdict {
        BLOCKS,
        WARNING,
        DONE
    }

    static ChecklistItem warning(String path, String key, @Nullable Object... values) {
        return new ChecklistItem(Verdict.WARNING, Text.of(key, values), path);
    }

    static ChecklistItem done(String key, @Nullable Object... values) {
        return new ChecklistItem(Verdict.DONE, Text.of(key, values), "");
    }

    /** The warnings, or else the one line that says that there are none. */
    static List<ChecklistItem> orDone(List<ChecklistItem> warnings, String key) {
        return warnings.isEmpty() ? List.of(done(key)) : warnings;
    }
}
