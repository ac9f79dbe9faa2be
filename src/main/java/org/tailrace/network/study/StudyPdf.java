package org.tailrace.network.study;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.calc.finance.Figures;
import org.tailrace.network.Shown;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** The load flow's results on paper, for a meeting or a walk along the line. */
@Singleton
class StudyPdf {
    private static final int MOST_ROWS = 20;

    private final Studies studies;
    private final Printer printer;
    private final Caller caller;

    StudyPdf(Studies studies, Printer printer, Caller caller) {
        this.studies = studies;
        this.printer = printer;
        this.caller = caller;
    }

    Response print() {
        DayFlows flows = DayFlows.solve(studies.situation());
        Flow body = new Flow()
                .add(Text.of("network.print.basis", caller.today()))
                .heading(Text.of("network.print.findings"));
        List<Text> problems = new Problems(flows).texts();
        (problems.isEmpty() ? List.of(Text.of("network.problem.none")) : problems).forEach(body::add);
        int leftOut = flows.situation().leftOut().size();
        body.add(leftOut == 0 ? null : Text.of("network.leftOut.count", leftOut))
                .add(Text.of("network.lost", Figures.rounded(flows.lossKwh(), 1)));

        List<CustomerVoltage> lowest =
                CustomerVoltage.of(flows).stream().limit(MOST_ROWS).toList();
        Grid voltages = new Grid(5, 2, 1, 2, 2)
                .figures(3, 4)
                .ruled()
                .head(
                        Text.of("customers.name"),
                        Text.of("customers.node"),
                        Text.of("customers.phase"),
                        Text.of("network.lowestVolts"),
                        Text.of("network.hour"));
        lowest.forEach(each -> voltages.row(
                Text.of("customers.nameAndAccount", each.name(), each.account()),
                each.node(),
                each.phase(),
                Figures.rounded(each.lowestVolts(), 1),
                Shown.hour(each.hour())));
        List<BranchLoading> fullest =
                BranchLoading.of(flows).stream().limit(MOST_ROWS / 2).toList();
        Grid loading = new Grid(5, 2.3f, 2.4f, 2.3f)
                .figures(1, 2, 3)
                .ruled()
                .head(
                        Text.of("network.name"),
                        Text.of("network.mostAmps"),
                        Text.of("network.loadingPercent"),
                        Text.of("network.lossKwh"));
        fullest.forEach(each -> loading.row(
                each.name(),
                Figures.rounded(each.amps(), 1),
                Shown.roundedOrNull(each.percent(), 0),
                Figures.rounded(each.lossKwhPerDay(), 2)));
        body.heading(Text.of("network.print.lowest", lowest.size()))
                .add(voltages)
                .heading(Text.of("network.print.fullest", fullest.size()))
                .add(loading)
                .heading(Text.of("network.faults"));
        Protection.weakest(flows.situation().wiring()).forEach(each -> body.add(each.inWords()));
        return Downloads.pdf(
                "network",
                printer.report(Letterhead.of(caller.scheme()), Text.of("network.print.title"), Paper.A4, body));
    }
}
