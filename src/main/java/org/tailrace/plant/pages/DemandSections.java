package org.tailrace.plant.pages;

import java.util.List;
import org.tailrace.plant.demand.DemandSettings;
import org.tailrace.plant.demand.DemandSummary;
import org.tailrace.plant.demand.MeasuredLoads;
import org.tailrace.plant.demand.PlannedLoads;
import org.tailrace.platform.text.Text;

/** The village's demand, in words. */
final class DemandSections {
    private DemandSections() {}

    static List<Section> of(DemandSummary demand, DemandSettings assumed) {
        Section day = new Section("demand.day", Shown.month(demand.heaviestMonth()));
        MeasuredLoads.MeasuredSpan measured = demand.measured();
        if (measured != null && demand.followsMeasured()) {
            day.say(
                    "demand.measured.follows",
                    measured.samples(),
                    measured.first(),
                    measured.last(),
                    Shown.tenths(measured.meanKw()),
                    Shown.tenths(measured.highestKw()));
        } else if (measured != null) {
            day.notice("warn", Text.of("demand.measured.partDay"));
        } else {
            day.say(demand.classes().isEmpty() ? "demand.empty" : "demand.fromKwh", Shown.whole(assumed.lossPercent()));
        }
        if (demand.peakKw() == 0) {
            return List.of(day);
        }
        Section.Plot plot =
                Section.Plot.of(Text.of("demand.day.chart"), Shown.HOURS, "demand.usualDay", demand.usualKw());
        if (!demand.busyKw().equals(demand.usualKw())) {
            plot = plot.and("demand.busyDay", demand.busyKw());
        }
        day.fact(
                        "demand.peak",
                        Text.of(
                                "demand.peak.at",
                                Shown.tenths(demand.peakKw()),
                                Shown.tenths(demand.peakKva()),
                                Shown.hour(demand.peakHour())))
                .fact("demand.dailyKwh", Shown.precise(demand.dailyKwh()))
                .fact("demand.loadFactor", Shown.percent(demand.loadFactorPercent()))
                .plot(plot);
        Section classes = new Section("demand.classes")
                .say("demand.classes.explanation")
                .columns("customers.category", "demand.customers", "demand.dailyKwh", "demand.kwAtPeak");
        demand.classes()
                .forEach(one -> classes.row(
                        one.category(), one.customers(), Shown.tenths(one.dailyKwh()), Shown.tenths(one.kwAtPeak())));
        return demand.classes().isEmpty() ? List.of(day) : List.of(day, classes);
    }

    static Section planned(List<PlannedLoads.PlannedGroup> groups) {
        Section section = new Section("demand.planned")
                .columns(
                        "demand.planned.name",
                        "demand.planned.count",
                        "demand.planned.connectedKw",
                        "demand.planned.peakKw",
                        "demand.planned.diversity");
        groups.forEach(group -> section.row(
                group.load().name(),
                group.load().count(),
                Shown.tenths(group.connectedKw()),
                Shown.tenths(group.peakKw()),
                Shown.precise(group.diversity())));
        return section;
    }
}
