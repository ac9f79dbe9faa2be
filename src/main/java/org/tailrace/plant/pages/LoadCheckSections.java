package org.tailrace.plant.pages;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.check.LoadCheck;
import org.tailrace.platform.text.Text;

/** The load check, in words. */
final class LoadCheckSections {
    private LoadCheckSections() {}

    static List<Section> of(LoadCheck check, PlantData plant) {
        return List.of(verdict(check, plant), charts(check), kw(check), kva(check), surplus(check));
    }

    private static Section verdict(LoadCheck check, PlantData plant) {
        Section section = new Section(check.withPlanned() ? "loadcheck.withPlanned" : "loadcheck.title");
        Text month = Shown.month(check.tightestMonth());
        Text hour = Shown.hour(check.tightestHour());
        if (check.fits()) {
            section.notice("good", Text.of("loadcheck.fits", month, hour, Shown.tenths(check.marginKw())));
        } else if (check.marginKw() < 0) {
            section.notice("bad", Text.of("loadcheck.short", month, hour, Shown.precise(-check.marginKw())));
            remedies(section, check, plant);
        } else {
            section.notice("bad", Text.of("loadcheck.shortKva", Shown.precise(-check.marginKva())));
        }
        check.warnings().forEach(warning -> section.notice("warn", warning));
        Integer years = check.yearsUntilFull();
        return section.fact("loadcheck.carried", Shown.kw(check.carriedKw()))
                .fact("loadcheck.moreHouseholds", check.moreHouseholds())
                .fact(
                        Text.of("loadcheck.growth", Shown.precise(check.growthPercent())),
                        years == null ? Text.of("loadcheck.growth.never") : Text.of("loadcheck.growth.years", years))
                .fact("loadcheck.surplus.year", Shown.kwh(check.surplusKwh()));
    }

    private static void remedies(Section section, LoadCheck check, PlantData plant) {
        Double diesel = check.dieselKw();
        BigDecimal backup = Shown.precise(check.backupKw());
        if (diesel == null) {
            section.say("loadcheck.backup.none", backup);
        } else {
            section.say(
                    diesel >= check.backupKw() ? "loadcheck.backup.enough" : "loadcheck.backup.small",
                    backup,
                    Shown.precise(diesel));
        }
        Double pond = check.pondNeededM3();
        if (pond == null) {
            section.say("loadcheck.pond.useless");
        } else {
            section.say(
                    "loadcheck.pond",
                    Shown.whole(Math.ceil(pond)),
                    Shown.whole(Objects.requireNonNullElse(plant.pondM3(), 0.0)));
        }
    }

    private static Section charts(LoadCheck check) {
        List<LoadCheck.MonthCheck> months = check.months();
        return new Section("loadcheck.charts")
                .plot(Section.Plot.of(
                                Text.of("loadcheck.day.chart", Shown.month(check.tightestMonth())),
                                Shown.HOURS,
                                "loadcheck.load",
                                check.loadKw())
                        .and("river.firmOutput", check.outputKw()))
                .plot(Section.Plot.of(
                                Text.of("loadcheck.year.chart"),
                                Shown.MONTHS,
                                "demand.peak",
                                months.stream()
                                        .map(LoadCheck.MonthCheck::peakKw)
                                        .toList())
                        .and(
                                "river.firmOutput",
                                months.stream()
                                        .map(LoadCheck.MonthCheck::outputKw)
                                        .toList()));
    }

    private static Section kw(LoadCheck check) {
        Section section = new Section("loadcheck.kw")
                .say("loadcheck.kw.explanation")
                .columns(
                        "plant.month.heading",
                        "river.firmOutput",
                        "demand.peak",
                        "loadcheck.recorded",
                        "loadcheck.margin");
        for (LoadCheck.MonthCheck month : check.months()) {
            Double recorded = month.recordedPeakKw();
            section.flaggedRow(
                    month.marginKw() < 0,
                    name(month),
                    Shown.tenths(month.outputKw()),
                    Shown.tenths(month.peakKw()),
                    recorded == null ? null : Shown.tenths(recorded),
                    Shown.tenths(month.marginKw()));
        }
        return section;
    }

    private static Section kva(LoadCheck check) {
        Section section = new Section("loadcheck.kva")
                .say("loadcheck.kva.explanation")
                .columns("plant.month.heading", "loadcheck.rating", "demand.peak", "loadcheck.margin");
        check.months()
                .forEach(month -> section.flaggedRow(
                        month.marginKva() < 0,
                        name(month),
                        Shown.tenths(month.ratedKva()),
                        Shown.tenths(month.peakKva()),
                        Shown.tenths(month.marginKva())));
        return section;
    }

    private static Section surplus(LoadCheck check) {
        Section section = new Section("loadcheck.surplus")
                .say("loadcheck.surplus.explanation")
                .columns("plant.month.heading", "loadcheck.surplus.kw", "loadcheck.surplus.kwh");
        check.months()
                .forEach(month ->
                        section.row(name(month), Shown.tenths(month.surplusKw()), Shown.whole(month.surplusKwh())));
        return section;
    }

    private static Text name(LoadCheck.MonthCheck month) {
        return Shown.MONTHS.get(month.month() - 1);
    }
}
