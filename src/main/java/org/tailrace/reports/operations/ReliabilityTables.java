package org.tailrace.reports.operations;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.reliability.Indices;
import org.tailrace.calc.reliability.Reliability;
import org.tailrace.maintenance.outages.ReliabilityFigures;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.MonthRanges;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.model.ReportQuery;

/** The reliability report: by month, and by cause. */
@ApplicationScoped
public class ReliabilityTables {
    private static final int MOST_BARS = 12;

    private final ReliabilityFigures figures;
    private final MonthRanges ranges;
    private final Messages messages;

    ReliabilityTables(ReliabilityFigures figures, MonthRanges ranges, Messages messages) {
        this.figures = figures;
        this.ranges = ranges;
        this.messages = messages;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<ReliabilityFigures.ReliableMonth> months(ReportQuery query) {
        MonthRange range = ranges.of(query, MonthRanges.Usual.YEAR_SO_FAR);
        return figures.months(range.from(), range.to());
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<ReportPart> parts(MonthRange range) {
        List<ReliabilityFigures.ReliableMonth> months = figures.months(range.from(), range.to());
        Reliability total = ReliabilityFigures.ReliableMonth.total(months);
        ReportPart byMonth = ReportPart.titled("operations.reliability.byMonth")
                .note("operations.reliability.about")
                .textColumn("platform.month", 3)
                .figureColumns(
                        "operations.reliability.faults",
                        "operations.reliability.saidi",
                        "operations.reliability.saifi",
                        "operations.reliability.caidi",
                        "operations.reliability.between",
                        "operations.reliability.planned",
                        "operations.reliability.availability");
        months.forEach(month -> byMonth.row(cells(
                ReportCell.linked(
                        month.period(), "outages?period=" + month.period().name()),
                month.figures())));
        if (months.size() > 1) {
            byMonth.total(cells(Text.of("platform.total"), total));
        }
        if (months.size() > 3) {
            byMonth.chart(
                    "operations.reliability.saidi",
                    months.subList(Math.max(0, months.size() - MOST_BARS), months.size()).stream()
                            .map(month -> new ReportPart.Point(
                                    messages.shortMonth(month.period()),
                                    Figures.rounded(month.figures().unplanned().saidiMinutes(), 0)))
                            .toList());
        }
        return List.of(byMonth, byCause(total));
    }

    private static ReportPart byCause(Reliability total) {
        ReportPart part = ReportPart.titled("operations.reliability.byCause")
                .textColumn("outages.cause", 5)
                .figureColumns(
                        "operations.reliability.outages",
                        "operations.reliability.saidi",
                        "operations.reliability.saifi",
                        "operations.reliability.caidi",
                        "operations.reliability.between",
                        "operations.reliability.availability");
        total.byCause().entrySet().stream()
                .sorted(Comparator.comparingDouble(cause -> -cause.getValue().saidiMinutes()))
                .forEach(cause -> row(
                        part,
                        cause.getKey(),
                        cause.getValue(),
                        total.hoursBetween(cause.getValue().outages()),
                        total));
        if (total.planned().saidiMinutes() > 0) {
            row(part, Text.of("operations.reliability.plannedRow"), total.planned(), null, total);
        }
        return part.noteIfEmpty("operations.reliability.none");
    }

    private static void row(
            ReportPart part, Object label, Indices indices, @Nullable Double hoursBetween, Reliability total) {
        part.row(
                label,
                indices.outages(),
                shown(indices.saidiMinutes(), 1),
                shown(indices.saifi(), 2),
                shown(indices.caidiMinutes(), 0),
                shown(hoursBetween, 0),
                shown(total.availabilityAfter(indices), 2));
    }

    private static @Nullable Object[] cells(Object label, Reliability figures) {
        Indices faults = figures.unplanned();
        return new @Nullable Object[] {
            label,
            faults.outages(),
            shown(faults.saidiMinutes(), 1),
            shown(faults.saifi(), 2),
            shown(faults.caidiMinutes(), 0),
            shown(figures.hoursBetween(faults.outages()), 0),
            shown(figures.planned().saidiMinutes(), 1),
            shown(figures.availabilityPercent(), 2)
        };
    }

    private static @Nullable BigDecimal shown(@Nullable Double value, int decimals) {
        return value == null ? null : Figures.rounded(value, decimals);
    }
}
