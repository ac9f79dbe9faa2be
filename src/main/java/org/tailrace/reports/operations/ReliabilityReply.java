package org.tailrace.reports.operations;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.reliability.Cause;
import org.tailrace.calc.reliability.Indices;
import org.tailrace.calc.reliability.Reliability;

/** Reliability as the API gives it. The figures at the top level are those of unplanned outages. */
record ReliabilityReply(
        @Nullable Period period,
        double saidiMinutes,
        double saifi,
        @Nullable Double caidiMinutes,
        int faults,
        @Nullable Double hoursBetweenFailures,
        @Nullable Double availabilityPercent,
        Part planned,
        List<Part> causes) {
    private static final int DECIMALS = 6;

    /** The planned outages, or the faults of one cause. */
    record Part(
            @Nullable Cause cause,
            double saidiMinutes,
            double saifi,
            @Nullable Double caidiMinutes,
            int outages) {
        static Part of(@Nullable Cause cause, Indices indices) {
            return new Part(
                    cause,
                    tidy(indices.saidiMinutes()),
                    tidy(indices.saifi()),
                    tidyOrNull(indices.caidiMinutes()),
                    indices.outages());
        }
    }

    /** The whole range, and each of its months. */
    record Whole(@JsonUnwrapped ReliabilityReply total, List<ReliabilityReply> months) {}

    static ReliabilityReply of(@Nullable Period period, Reliability figures) {
        Part faults = Part.of(null, figures.unplanned());
        return new ReliabilityReply(
                period,
                faults.saidiMinutes(),
                faults.saifi(),
                faults.caidiMinutes(),
                faults.outages(),
                tidyOrNull(figures.hoursBetween(faults.outages())),
                tidyOrNull(figures.availabilityPercent()),
                Part.of(null, figures.planned()),
                figures.byCause().entrySet().stream()
                        .map(cause -> Part.of(cause.getKey(), cause.getValue()))
                        .toList());
    }

    private static double tidy(double value) {
        return Figures.rounded(value, DECIMALS).doubleValue();
    }

    private static @Nullable Double tidyOrNull(@Nullable Double value) {
        return value == null ? null : tidy(value);
    }
}
