package org.tailrace.reports.operations;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tailrace.maintenance.month.UpkeepMonth;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.ReportPart;

/** The checks, work orders and parts of some months, for the operations report. */
final class UpkeepTables {
    private UpkeepTables() {}

    /** @param months oldest first, and at least one */
    static List<ReportPart> of(List<UpkeepMonth> months) {
        return List.of(rounds(months), work(months), parts(months));
    }

    private static ReportPart rounds(List<UpkeepMonth> months) {
        ReportPart part = ReportPart.titled("operations.rounds")
                .textColumn("platform.what", 9)
                .figureColumns("operations.rounds.done", "operations.rounds.missed", "operations.rounds.failed");
        Map<Long, UpkeepMonth.Rounds> byPlan = new TreeMap<>();
        months.forEach(
                month -> month.rounds().forEach(rounds -> byPlan.merge(rounds.plan(), rounds, UpkeepTables::together)));
        byPlan.values()
                .forEach(rounds -> part.row(rounds.name(), rounds.done(), rounds.missed(), rounds.itemsFailed()));
        return part.noteIfEmpty("operations.none");
    }

    private static ReportPart work(List<UpkeepMonth> months) {
        ReportPart part = ReportPart.titled("outages.repair.orders")
                .textColumn("platform.what", 6)
                .textColumn("operations.opened", 2.4f)
                .textColumn("operations.signedOff", 2.4f)
                .textColumn("complaints.outcome", 5);
        for (UpkeepMonth month : months) {
            month.signedOff()
                    .forEach(order -> part.row(named(order), order.openedOn(), order.endedOn(), order.outcome()));
        }
        months.get(months.size() - 1)
                .stillOpen()
                .forEach(order -> part.row(named(order), order.openedOn(), Text.of("operations.stillOpen"), null));
        BigDecimal hours = months.stream().map(UpkeepMonth::labourHours).reduce(BigDecimal.ZERO, BigDecimal::add);
        return hours.signum() > 0 ? part.note("operations.labour", hours) : part.noteIfEmpty("operations.none");
    }

    private static ReportPart parts(List<UpkeepMonth> months) {
        ReportPart part = ReportPart.titled("operations.parts")
                .textColumn("platform.what", 9)
                .figureColumns("operations.quantity");
        Map<String, UpkeepMonth.PartUsed> byName = new TreeMap<>();
        months.forEach(month -> month.partsUsed()
                .forEach(used -> byName.merge(
                        used.name(),
                        used,
                        (one, more) -> new UpkeepMonth.PartUsed(
                                one.name(), one.quantity().add(more.quantity()), one.unit()))));
        byName.values()
                .forEach(used -> part.row(Text.of("operations.inUnit", used.name(), used.unit()), used.quantity()));
        return part.noteIfEmpty("operations.none");
    }

    private static UpkeepMonth.Rounds together(UpkeepMonth.Rounds earlier, UpkeepMonth.Rounds later) {
        return new UpkeepMonth.Rounds(
                later.plan(),
                later.name(),
                earlier.done() + later.done(),
                earlier.missed() + later.missed(),
                earlier.itemsFailed() + later.itemsFailed());
    }

    private static Text named(WorkOrder order) {
        return Text.of("operations.numbered", order.label(), order.title());
    }
}
