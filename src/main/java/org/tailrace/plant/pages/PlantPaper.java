package org.tailrace.plant.pages;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrace.calc.finance.Figures;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.plant.check.LoadChecks;
import org.tailrace.plant.demand.DemandSummary;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.MeasuredLoads;
import org.tailrace.plant.demand.PlannedLoads;
import org.tailrace.plant.river.RiverSummary;
import org.tailrace.plant.river.Rivers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Bars;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** Prints the load check with all that it rests on. */
@Singleton
class PlantPaper {
    private static final float CHART_POINTS = 60;

    private final Plants plants;
    private final Rivers rivers;
    private final Demands demands;
    private final MeasuredLoads measured;
    private final PlannedLoads planned;
    private final LoadChecks checks;
    private final Printer printer;
    private final Messages messages;
    private final Caller caller;

    PlantPaper(
            Plants plants,
            Rivers rivers,
            Demands demands,
            MeasuredLoads measured,
            PlannedLoads planned,
            LoadChecks checks,
            Printer printer,
            Messages messages,
            Caller caller) {
        this.plants = plants;
        this.rivers = rivers;
        this.demands = demands;
        this.measured = measured;
        this.planned = planned;
        this.checks = checks;
        this.printer = printer;
        this.messages = messages;
        this.caller = caller;
    }

    Response pdf(boolean withPlanned) {
        PlantData plant = plants.get();
        List<Section> sections = new ArrayList<>(LoadCheckSections.of(checks.check(withPlanned), plant));
        sections.addAll(DemandSections.of(DemandSummary.of(demands.current(), measured.span()), demands.settings()));
        if (withPlanned) {
            sections.add(DemandSections.planned(planned.all()));
        }
        sections.addAll(RiverSections.of(RiverSummary.of(rivers.record()), checks.energy(), plant));
        sections.add(DesignSections.data(plant));
        sections.add(DesignSections.losses(plant, plant.station().full(), null));
        sections.add(DesignSections.curve(plant.station()));
        sections.addAll(DesignSections.checks(checks.design(), messages));
        Flow body = new Flow()
                .add(Words.message("loadcheck.printedOn", caller.today()).small());
        sections.forEach(section -> print(section, body));
        return Downloads.pdf(
                "plant-" + caller.today(),
                printer.report(Letterhead.of(caller.scheme()), Text.of("plant.title"), Paper.A4, body));
    }

    private static void print(Section section, Flow body) {
        body.heading(section.title());
        for (Section.Remark remark : section.remarks()) {
            Words words = Words.of(remark.text());
            body.lead(remark.style().isEmpty() ? words : words.bold(), true);
        }
        if (!section.facts().isEmpty()) {
            Grid facts = new Grid(2, 3);
            section.facts().forEach(fact -> facts.row(fact.label(), fact.value()));
            body.add(facts);
        }
        for (Section.Plot plot : section.plots()) {
            body.gap(4).lead(caption(plot).small(), true).add(bars(plot));
        }
        if (!section.lines().isEmpty()) {
            body.add(table(section));
        }
    }

    private static Words caption(Section.Plot plot) {
        Text bars = plot.series().get(0).name();
        return plot.series().size() == 1
                ? Words.message("plant.checks.of", plot.title(), bars)
                : Words.message(
                        "plant.print.barsAndLine",
                        plot.title(),
                        bars,
                        plot.series().get(1).name());
    }

    private static Bars bars(Section.Plot plot) {
        double[] values = plot.series().get(0).values().stream()
                .mapToDouble(value -> value == null ? 0 : value.doubleValue())
                .toArray();
        double highest = Arrays.stream(values).max().orElse(0);
        int decimals = highest >= 100 ? 0 : highest >= 10 ? 1 : 2;
        Bars bars = new Bars(CHART_POINTS);
        for (int place = 0; place < values.length; place++) {
            bars.bar(
                    plot.places().get(place),
                    Figures.rounded(values[place], decimals),
                    plot.series().size() == 1
                            ? null
                            : plot.series().get(1).values().get(place));
        }
        return bars;
    }

    private static Grid table(Section section) {
        float[] shares = new float[section.headings().size()];
        Arrays.fill(shares, 1);
        shares[0] = 6 - Math.min(5, shares.length);
        Grid table = new Grid(shares)
                .figures(IntStream.range(1, shares.length).toArray())
                .ruled()
                .head(section.headings().toArray());
        for (Section.Line line : section.lines()) {
            Object name = line.flagged() ? Words.of(line.name()).bold() : line.name();
            table.row(Stream.concat(Stream.of(name), line.figures().stream()).toArray());
        }
        return table;
    }
}
