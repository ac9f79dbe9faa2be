package org.tailrace.accounting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;

/** A label and its value, as a page and its printout both show them. */
public record PaperFact(Text label, Object value) {
    /** Keys and values in turn. An absent value is left out. */
    public static List<PaperFact> list(@Nullable Object... keysAndValues) {
        List<PaperFact> facts = new ArrayList<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            if (value != null) {
                facts.add(new PaperFact(Text.of(String.valueOf(keysAndValues[i])), value));
            }
        }
        return facts;
    }

    public static Grid grid(List<PaperFact> facts) {
        Grid grid = new Grid(2, 3).ruled();
        facts.forEach(fact -> grid.row(fact.label(), fact.value()));
        return grid;
    }

    /** Lines to sign on, side by side. */
    public static Flow signatures(Text left, Text right) {
        return new Flow().gap(36).add(new Grid(5, 1, 5).row(line(left), "", line(right)));
    }

    private static Flow line(Text who) {
        return new Flow().rule().add(Words.of(who).small());
    }
}
