package org.tailrace.maintenance.checks;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pdf.Block;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;

/** Checklists on paper, blank and finished. */
@ApplicationScoped
public class ChecklistPrints {
    private final Checklists checklists;
    private final Printer printer;
    private final Caller caller;

    ChecklistPrints(Checklists checklists, Printer printer, Caller caller) {
        this.checklists = checklists;
        this.printer = printer;
        this.caller = caller;
    }

    /** In the order of the page, so that it is quick to type in afterwards. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public byte[] blank(long plan) {
        BlankChecklist blank = checklists.blank(plan, null);
        Grid grid = new Grid(7, 4, 5)
                .ruled()
                .rowsAtLeast(25)
                .head(Text.of("plans.item.wording"), Text.of("checklists.found"), Text.of("checklists.remark"));
        String place = null;
        for (BlankChecklist.Question question : blank.items()) {
            PlanItem item = question.asked();
            place = heading(grid, place, item);
            Flow asked = asked(item);
            if (question.lastValue() != null) {
                asked.add(Words.message("checklists.last", question.lastValue(), item.unit(), question.lastOn())
                        .small());
            }
            grid.row(
                    asked,
                    item.measured()
                            ? Text.of("checklists.paper.value", item.unit())
                            : Text.of("checklists.paper.ticks"),
                    "");
        }
        return print(
                blank.name(),
                new Flow()
                        .add(blank.instructions())
                        .gap(10)
                        .add(Text.of("checklists.paper.head"))
                        .gap(8)
                        .add(grid));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public byte[] finished(long number) {
        Checklist checklist = checklists.get(number);
        Grid grid = new Grid(7, 4, 5)
                .ruled()
                .head(Text.of("plans.item.wording"), Text.of("checklists.found"), Text.of("checklists.remark"));
        String place = null;
        for (Checklist.Line line : checklist.items()) {
            place = heading(grid, place, line.asked());
            Flow remark = new Flow().add(line.remark());
            if (line.workOrder() != null) {
                remark.add(Words.message("work.named", String.valueOf(line.workOrder()))
                        .small());
            }
            grid.row(
                    asked(line.asked()),
                    line.failed() ? Words.of(line.finding()).bold() : Words.of(line.finding()),
                    remark);
        }
        Flow body = new Flow().add(Text.of("checklists.doneBy", checklist.date(), checklist.recordedBy()));
        if (checklist.withdrawnBecause() != null) {
            body.add(Words.message("checklists.withdrawn", checklist.withdrawnBecause())
                    .bold());
        }
        return print(checklist.name(), body.add(checklist.remark()).gap(8).add(grid));
    }

    private static @Nullable String heading(Grid grid, @Nullable String before, PlanItem item) {
        if (item.place() != null && !item.place().equals(before)) {
            grid.row(Words.of(item.place()).bold());
        }
        return item.place();
    }

    private static Flow asked(PlanItem item) {
        Flow asked = new Flow().add(item.wording());
        return item.range() == null
                ? asked
                : asked.add(Words.message("checklists.shouldBe", item.range()).small());
    }

    private byte[] print(String title, Block body) {
        return printer.report(Letterhead.of(caller.scheme()), title, Paper.A4, body);
    }
}
