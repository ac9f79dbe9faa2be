package org.tailrace.plant;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.HeadLoss;
import org.tailrace.calc.hydro.Station;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Refuses a plant that could not stand or run, and names the place. */
public final class PlantRules {
    private PlantRules() {}

    /** Such as "penstock section 2", or the runner of a unit by its name. */
    public static Text place(PlantData plant, HeadLoss loss) {
        return switch (loss.place()) {
            case CANAL -> Text.label(loss.place());
            case RUNNER_HEIGHT, DRAFT_TUBE ->
                Text.of(
                        "plant.place.ofUnit",
                        loss.place(),
                        plant.units().get(loss.number() - 1).name());
            case PIPE -> Text.of("plant.pipe", loss.number());
            default -> Text.of("plant.place.fitting", loss.place(), loss.number());
        };
    }

    static void check(PlantData plant) {
        if (plant.grossHeadM() <= 0) {
            throw Refusal.invalid("plant.levels.upsideDown", Figures.rounded(plant.intakeLevelM(), 2))
                    .at("tailwaterLevelM");
        }
        for (int index = 0; index < plant.fittings().size(); index++) {
            checkFitting(
                    plant.fittings().get(index),
                    "fittings[" + index + "].",
                    plant.penstock().size());
        }
        Set<String> names = new HashSet<>();
        for (int index = 0; index < plant.units().size(); index++) {
            GeneratingUnit unit = plant.units().get(index);
            if (!names.add(unit.name().toLowerCase(Locale.ROOT))) {
                throw Refusal.invalid("plant.unit.sameName", unit.name()).at("units[" + index + "].name");
            }
            checkUnit(unit, "units[" + index + "].");
        }
        Station station = plant.station();
        station.headGone().ifPresent(gone -> {
            throw Refusal.invalid(
                            "plant.head.gone",
                            place(plant, gone.at()),
                            Figures.rounded(gone.lostSoFarM(), 2),
                            Figures.rounded(plant.grossHeadM(), 2),
                            Figures.rounded(station.designFlow(), 3))
                    .at(field(gone.at()));
        });
        if (station.full().kw() <= 0) {
            throw Refusal.invalid(
                            "plant.canal.tooSmall",
                            Figures.rounded(station.waterway().mostFlow(), 3))
                    .at("canal.widthM");
        }
    }

    private static void checkFitting(PipeFitting fitting, String at, int sections) {
        if (fitting.sectionAmong(sections) > sections) {
            throw Refusal.invalid("plant.fitting.noSection", sections).at(at + "section");
        }
        if (fitting.kind() == PipeFitting.Kind.RACK && fitting.areaM2() == null) {
            throw Refusal.invalid("plant.fitting.needsArea").at(at + "areaM2");
        }
        if (fitting.kind() == PipeFitting.Kind.OTHER && fitting.k() == null) {
            throw Refusal.invalid("plant.fitting.needsK").at(at + "k");
        }
        if (fitting.kind() == PipeFitting.Kind.BEND
                && fitting.k() == null
                && (fitting.angleDegrees() == null || fitting.radiusM() == null)) {
            throw Refusal.invalid("plant.fitting.needsBend")
                    .at(at + (fitting.angleDegrees() == null ? "angleDegrees" : "radiusM"));
        }
    }

    private static void checkUnit(GeneratingUnit unit, String at) {
        Double kva = unit.ratedKva();
        if (kva != null && kva < unit.ratedKw()) {
            throw Refusal.invalid("plant.unit.kvaBelowKw").at(at + "ratedKva");
        }
        Integer poles = unit.poles();
        if (poles != null && poles % 2 != 0) {
            throw Refusal.invalid("plant.unit.oddPoles").at(at + "poles");
        }
        Set<Double> flows = new HashSet<>();
        for (int index = 0; index < unit.partLoad().size(); index++) {
            GeneratingUnit.PartLoad point = unit.partLoad().get(index);
            if (!flows.add(point.flowPercent())) {
                throw Refusal.invalid("plant.unit.samePoint").at(at + "partLoad[" + index + "].flowPercent");
            }
            if (point.efficiencyPercent() > unit.efficiencyPercent()) {
                throw Refusal.invalid("plant.unit.aboveBest").at(at + "partLoad[" + index + "].efficiencyPercent");
            }
        }
    }

    private static String field(HeadLoss loss) {
        String index = "[" + (loss.number() - 1) + "].";
        return switch (loss.place()) {
            case CANAL -> "canal.fallMPerKm";
            case PIPE -> "penstock" + index + "diameterM";
            case RUNNER_HEIGHT -> "units" + index + "runnerHeightM";
            case DRAFT_TUBE -> "units" + index + "draftAreaM2";
            default -> "fittings" + index + "kind";
        };
    }
}
