package org.tailrace.plant.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.DailyPond;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.hydro.PowerBalance;
import org.tailrace.calc.hydro.RiverYear;
import org.tailrace.calc.hydro.Station;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.demand.DemandSettings;
import org.tailrace.plant.demand.VillageDemand;

/** The twelve months of a plant, its river and a load. */
final class YearBalance {
    /** A month's water and load. */
    private record Season(
            VillageDemand.MonthDemand demand,
            @Nullable Double flow,
            PowerBalance balance,
            DayLoad usual,
            DayLoad busy) {

        PowerBalance.Margin margin() {
            return balance.margin(busy);
        }
    }

    private final PlantData plant;
    private final DemandSettings assumed;
    private final List<Season> seasons = new ArrayList<>();

    /** The added loads are at the customers' meters. */
    YearBalance(
            PlantData plant,
            @Nullable RiverYear river,
            VillageDemand demand,
            DemandSettings assumed,
            DayLoad addedUsual,
            DayLoad addedBusy) {
        this.plant = plant;
        this.assumed = assumed;
        Station station = plant.station();
        DailyPond pond = new DailyPond(Objects.requireNonNullElse(plant.pondM3(), 0.0), assumed.peakHours());
        for (VillageDemand.MonthDemand month : demand.months()) {
            Double flow = river == null ? null : river.firmFlow(month.month());
            seasons.add(new Season(
                    month,
                    flow,
                    new PowerBalance(
                            station, flow == null ? station.designFlow() + station.residualFlow() : flow, pond),
                    month.usual().plus(sentOut(addedUsual)),
                    month.busy().plus(sentOut(addedBusy))));
        }
    }

    ExtraLoadMargin margin() {
        Season tightest = tightest();
        PowerBalance.Margin margin = tightest.margin();
        return new ExtraLoadMargin(
                tightest.demand().month(),
                margin.hour(),
                margin.outputKw(),
                margin.outputKw() - tightest.demand().busy().kw().at(margin.hour()),
                margin.kw(),
                seasons.stream()
                        .mapToDouble(season -> season.margin().kva())
                        .min()
                        .orElseThrow(),
                seasons.stream().allMatch(season -> season.margin().fits()),
                tightest.flow() != null);
    }

    LoadCheck check(DayLoad household, boolean withPlanned, List<String> warnings) {
        ExtraLoadMargin margin = margin();
        Season tightest = tightest();
        List<LoadCheck.MonthCheck> months = seasons.stream().map(this::month).toList();
        PlantData.Diesel diesel = plant.diesel();
        return new LoadCheck(
                margin.fits(),
                withPlanned,
                margin.month(),
                margin.hour(),
                margin.marginKw(),
                margin.marginKva(),
                PowerBalance.carriedKw(margin.outputKw(), assumed.lossPercent() / 100),
                seasons.stream()
                        .mapToInt(season -> season.balance().roomFor(season.busy(), sentOut(household)))
                        .min()
                        .orElseThrow(),
                assumed.growthPercent(),
                seasons.stream()
                        .flatMapToInt(season ->
                                season.balance().yearsUntilFull(season.busy(), assumed.growthPercent() / 100).stream())
                        .boxed()
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                months.stream()
                        .mapToDouble(LoadCheck.MonthCheck::backupKw)
                        .max()
                        .orElseThrow(),
                diesel == null ? null : diesel.ratedKw(),
                pondNeededM3(),
                months.stream().mapToDouble(LoadCheck.MonthCheck::surplusKwh).sum(),
                months,
                tightest.busy().kw().values(),
                tightest.balance().outputKw(tightest.busy()).values(),
                warnings);
    }

    private LoadCheck.MonthCheck month(Season season) {
        PowerBalance.Margin margin = season.margin();
        double loss = assumed.lossPercent() / 100;
        PlantData.Diesel diesel = plant.diesel();
        Double dieselLoss = diesel == null ? null : diesel.lossPercent();
        int month = season.demand().month();
        return new LoadCheck.MonthCheck(
                month,
                margin.fits(),
                season.flow(),
                margin.outputKw(),
                season.busy().kw().peak(),
                season.demand().recordedPeakKw(),
                margin.kw(),
                margin.ratedKva(),
                season.busy().kva().peak(),
                margin.kva(),
                PowerBalance.backupKw(
                        margin.loadKw() * assumed.reaching(),
                        PowerBalance.carriedKw(margin.outputKw(), loss),
                        dieselLoss == null ? loss : dieselLoss / 100),
                season.balance().daytimeSpareKw(season.busy()) * assumed.reaching(),
                season.balance().daytimeSpareKwh(season.usual()) * assumed.reaching() * RiverYear.daysIn(month));
    }

    private @Nullable Double pondNeededM3() {
        List<OptionalDouble> needed = seasons.stream()
                .filter(season -> !season.margin().fits())
                .map(season -> season.balance().pondNeededM3(season.busy()))
                .toList();
        return needed.stream().anyMatch(OptionalDouble::isEmpty)
                ? null
                : needed.stream()
                        .map(OptionalDouble::getAsDouble)
                        .max(Comparator.naturalOrder())
                        .orElse(null);
    }

    private Season tightest() {
        return seasons.stream()
                .min(Comparator.comparingDouble(season -> season.margin().kw()))
                .orElseThrow();
    }

    private DayLoad sentOut(DayLoad atMeters) {
        return atMeters.times(1 / assumed.reaching());
    }
}
