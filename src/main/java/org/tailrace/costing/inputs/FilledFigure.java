package org.tailrace.costing.inputs;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.text.Text;

/** A monthly figure as it was found, and the months of which it is the mean. */
public record FilledFigure(
        RunningFigure figure,
        BigDecimal amount,
        FigureSource source,
        @Nullable Period from,
        @Nullable Period to) {
    public Text whence() {
        return from == null ? Text.label(source) : Text.of("costing.running.whence", source, from, to);
    }
}
