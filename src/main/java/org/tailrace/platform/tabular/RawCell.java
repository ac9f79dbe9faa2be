package org.tailrace.platform.tabular;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A cell as the file has it. Only a workbook has cells that are not text.
 *
 * @param text as a spreadsheet shows it, but for a date, which is in ISO form
 */
record RawCell(String text, Kind kind, @Nullable BigDecimal number) {
    static final RawCell EMPTY = of("");

    enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** A formula that failed, or was never worked out. */
        ERROR
    }

    static RawCell of(String text) {
        return new RawCell(Spelling.tidy(text), Kind.TEXT, null);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }
}
