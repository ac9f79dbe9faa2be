package org.tailrace.plant.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.PlantYield;
import org.tailrace.calc.hydro.RatingCurve;
import org.tailrace.calc.hydro.Station;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.river.RiverSummary;
import org.tailrace.platform.text.Text;

/** The river and the energy that it gives, in words. */
final class RiverSections {
    private RiverSections() {}

    static List<Section> of(RiverSummary river, Optional<PlantYield> energy, @Nullable PlantData plant) {
        List<Section> sections = new ArrayList<>(List.of(record(river)));
        if (river.days() > 0) {
            sections.add(duration(river, plant));
        }
        energy.ifPresent(made -> sections.addAll(List.of(energy(made), months(made))));
        RatingCurve rating = river.ratingCurve();
        if (rating != null) {
            sections.add(rating(rating));
        }
        return sections;
    }

    private static Section record(RiverSummary river) {
        Section section = new Section("river.record");
        river.warnings().forEach(warning -> section.notice("warn", warning));
        if (river.days() == 0) {
            section.say("river.empty");
        } else {
            section.say("river.record.days", river.days(), river.from(), river.to(), river.missingDays());
        }
        section.fact("river.q50", flow(river.q50()))
                .fact("river.q90", flow(river.q90()))
                .fact("river.q95", flow(river.q95()));
        river.stored()
                .forEach((source, days) ->
                        section.fact(Text.label(source), days == 0 ? null : Text.of("river.days", days)));
        return section;
    }

    private static Section duration(RiverSummary river, @Nullable PlantData plant) {
        List<RiverSummary.Exceeded> points = river.durationCurve();
        Section.Plot plot = Section.Plot.of(
                Text.of("river.duration.chart"),
                points.stream().map(point -> Shown.percent(point.percent())).toList(),
                "river.flow",
                points.stream().map(RiverSummary.Exceeded::flowM3s).toList());
        if (plant != null) {
            Station station = plant.station();
            plot = plot.level("river.duration.needed", station.designFlow() + station.residualFlow());
        }
        return new Section("river.duration").plot(plot);
    }

    private static Section energy(PlantYield made) {
        return new Section("river.energy")
                .say("river.energy.explanation")
                .fact("plant.capacity", Shown.kw(made.capacityKw()))
                .fact("river.firmOutput", Shown.kw(made.firmKw()))
                .fact("river.yearlyEnergy", Shown.kwh(made.yearlyKwh()))
                .fact("river.plantFactor", Shown.percent(made.plantFactorPercent()))
                .plot(Section.Plot.of(
                        Text.of("river.energy.chart"),
                        Shown.MONTHS,
                        "river.energy.kwh",
                        made.months().stream().map(PlantYield.MonthYield::kwh).toList()));
    }

    private static Section months(PlantYield made) {
        Section section = new Section("river.months")
                .columns("plant.month.heading", "river.meanFlow", "river.firmFlow", "river.firmKw", "river.energy.kwh");
        made.months()
                .forEach(month -> section.row(
                        Shown.MONTHS.get(month.month() - 1),
                        Figures.rounded(month.meanFlowM3s(), 3),
                        Figures.rounded(month.firmFlowM3s(), 3),
                        Shown.tenths(month.firmKw()),
                        Shown.whole(month.kwh())));
        return section;
    }

    private static Section rating(RatingCurve curve) {
        List<Double> heights = IntStream.rangeClosed(0, 10)
                .mapToObj(step -> curve.lowestM() + (curve.highestM() - curve.lowestM()) * step / 10)
                .toList();
        return new Section("river.rating")
                .say(
                        "river.rating.formula",
                        Shown.precise(curve.a()),
                        Shown.precise(curve.b()),
                        Shown.precise(curve.c()),
                        Shown.precise(curve.errorM3s()))
                .plot(Section.Plot.of(
                        Text.of("river.rating.chart"),
                        heights.stream()
                                .map(height -> Figures.rounded(height, 2))
                                .toList(),
                        "river.flow",
                        heights.stream().map(curve::flow).toList()));
    }

    private static @Nullable Text flow(@Nullable Double value) {
        return value == null ? null : Shown.flow(value);
    }
}
