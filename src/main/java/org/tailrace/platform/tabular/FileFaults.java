package org.tailrace.platform.tabular;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** What is wrong with a file's rows. Reading stops at the hundredth, since a mistake tends to repeat on every row. */
final class FileFaults {
    private static final int MOST = 100;
    private static final int QUOTED_CHARACTERS = 60;

    private final List<Refusal.Fault> faults = new ArrayList<>();

    /** For a fault past which nothing can be read. */
    static Refusal fatal(int row, String key, @Nullable Object... values) {
        Text text = Text.of(key, values);
        return new Refusal(Refusal.Kind.INVALID, text, List.of(new Refusal.Fault(row, "", text)));
    }

    /** Enough of a value to know it by. */
    static String quoted(String value) {
        return value.codePointCount(0, value.length()) <= QUOTED_CHARACTERS
                ? value
                : value.substring(0, value.offsetByCodePoints(0, QUOTED_CHARACTERS)) + "…";
    }

    void add(int row, String column, Text cause) {
        faults.add(new Refusal.Fault(row, column, cause));
        if (faults.size() >= MOST) {
            throw refusal("tabular.faults.many");
        }
    }

    void refuseIfAny() {
        if (!faults.isEmpty()) {
            throw refusal("tabular.faults.some");
        }
    }

    private Refusal refusal(String key) {
        faults.sort(Comparator.comparingInt(fault -> requireNonNullElse(fault.row(), 0)));
        return new Refusal(Refusal.Kind.INVALID, Text.of(key, faults.size()), faults);
    }
}
