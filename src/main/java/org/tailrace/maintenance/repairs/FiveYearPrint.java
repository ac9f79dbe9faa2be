package org.tailrace.maintenance.repairs;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Stream;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;

/** The five-year plan on paper, for the committee. */
@ApplicationScoped
public class FiveYearPrint {
    private final FiveYearPlans plans;
    private final Printer printer;
    private final Caller caller;

    FiveYearPrint(FiveYearPlans plans, Printer printer, Caller caller) {
        this.plans = plans;
        this.printer = printer;
        this.caller = caller;
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public byte[] print() {
        FiveYearPlan plan = plans.get();
        Grid grid = new Grid(5, 2, 2, 2, 2, 2)
                .figures(1, 2, 3, 4, 5)
                .ruled()
                .head(cells("", plan.years().stream().map(FiveYearPlan.PlanYear::name)));
        FiveYearPlan.PlanSection section = null;
        for (FiveYearPlan.PlanLine line : plan.lines()) {
            if (line.section() != section) {
                section = line.section();
                grid.row(Words.of(section).bold());
            }
            grid.row(cells(
                    line.fromReserve() ? Text.of("repairs.reserveLine", line.title()) : line.title(),
                    line.years().stream().map(need -> cell(line, need))));
        }
        Flow body = new Flow();
        if (caller.mayRead(ACCOUNTANT)) {
            grid.total(cells(Text.of("repairs.upkeep"), plan.years().stream().map(FiveYearPlan.PlanYear::upkeep)))
                    .total(cells(
                            Text.of("repairs.fromReserve"),
                            plan.years().stream().map(FiveYearPlan.PlanYear::fromReserve)));
            body.add(Text.of("repairs.prices", caller.scheme().currency(), plan.uncosted()))
                    .gap(6);
        }
        return printer.report(Letterhead.of(caller.scheme()), Text.of("repairs.title"), Paper.A4, body.add(grid));
    }

    private static Object cell(FiveYearPlan.PlanLine line, FiveYearPlan.Need need) {
        Flow cell = new Flow();
        if (need.any() && need.amount() != null) {
            cell.add(Words.of(need.amount()).right());
        }
        return line.howMany(need) == null
                ? cell
                : cell.add(Words.of(line.howMany(need)).small().right());
    }

    private static Object[] cells(Object first, Stream<?> rest) {
        return Stream.concat(Stream.of(first), rest).toArray();
    }
}
