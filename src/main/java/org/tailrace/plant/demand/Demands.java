package org.tailrace.plant.demand;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.DayCurve;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.hydro.LoadProfile;
import org.tailrace.calc.hydro.MeasuredYear;
import org.tailrace.customers.Category;
import org.tailrace.plant.LoggedPeaks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;

/** Turns the kWh that were billed and prepaid into load by the hour. */
@ApplicationScoped
public class Demands {
    private static final String SETTINGS = "demand";

    private final MeteredUse metered;
    private final MeasuredLoads measuredLoads;
    private final List<LoggedPeaks> logs;
    private final Settings settings;
    private final AuditTrail audit;
    private final Caller caller;

    Demands(
            MeteredUse metered,
            MeasuredLoads measuredLoads,
            @All List<LoggedPeaks> logs,
            Settings settings,
            AuditTrail audit,
            Caller caller) {
        this.metered = metered;
        this.measuredLoads = measuredLoads;
        this.logs = logs;
        this.settings = settings;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public DemandSettings settings() {
        return settings.get(SETTINGS, DemandSettings.class, DemandSettings.USUAL);
    }

    @Writes(TECHNICIAN)
    public DemandSettings put(@NotNull @Valid DemandSettings wanted) {
        if (!wanted.equals(settings())) {
            settings.put(SETTINGS, wanted);
            audit.record(
                    "plant",
                    "demand.settings.changed",
                    Figures.rounded(wanted.lossPercent(), 1),
                    Figures.rounded(wanted.growthPercent(), 1));
        }
        return wanted;
    }

    /** By customer's id: what was billed and prepaid in a month, with an estimate for those on a flat rate. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Map<Long, Double> kwhIn(Period month) {
        return metered.kwhIn(month, settings().lampWatts());
    }

    /** It needs no plant data. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public VillageDemand current() {
        DemandSettings assumed = settings();
        MeteredUse.Year use = metered.lastYear(assumed.lampWatts());
        Map<Category, DayLoad> perKwh = new EnumMap<>(Category.class);
        for (Category category : Category.values()) {
            perKwh.put(category, MeteredUse.profile(category).withDailyKwh(1));
        }
        Function<Category, DayLoad> shape = category -> Objects.requireNonNull(perKwh.get(category));
        DayLoad meanDay = use.customers().stream()
                .map(daily -> shape.apply(daily.customer().category()).times(daily.kwh()))
                .reduce(DayLoad.NONE, DayLoad::plus)
                .times(1 / assumed.reaching());
        MeasuredYear measured = measuredLoads.lastYear();
        List<VillageDemand.MonthDemand> months = months(meanDay, use.seasons(), measured);
        VillageDemand.MonthDemand heaviest = months.stream()
                .max(Comparator.comparingDouble(month -> month.busy().kw().peak()))
                .orElseThrow();
        DayCurve toBusy = DayCurve.of(hour -> meanDay.kw().at(hour) > 0
                ? heaviest.busy().kw().at(hour) / meanDay.kw().at(hour)
                : 1);
        Map<Category, DayLoad> newcomers = new EnumMap<>(Category.class);
        use.usualKwh()
                .forEach((category, kwh) ->
                        newcomers.put(category, shape.apply(category).times(kwh).times(toBusy)));
        return new VillageDemand(
                use.customers().stream()
                        .map(daily -> new CustomerLoad(
                                daily.customer(),
                                daily.basis(),
                                shape.apply(daily.customer().category())
                                        .times(daily.kwh())
                                        .times(toBusy)))
                        .toList(),
                newcomers,
                months,
                heaviest.month(),
                measured.isWholeDay());
    }

    private List<VillageDemand.MonthDemand> months(DayLoad meanDay, List<Double> seasons, MeasuredYear measured) {
        Map<Integer, Double> peaks = new HashMap<>();
        LocalDate today = caller.today();
        logs.forEach(log -> log.dailyPeakKw(today.minusYears(1), today)
                .forEach((day, kw) -> peaks.merge(day.getMonthValue(), kw, Math::max)));
        List<VillageDemand.MonthDemand> months = new ArrayList<>();
        for (int month = 1; month <= 12; month++) {
            DayLoad usual = measured.isWholeDay()
                    ? following(measured.usualDay(month, other -> seasons.get(other - 1)), meanDay)
                    : meanDay.times(seasons.get(month - 1));
            Integer key = month;
            measured.highestKw(month).ifPresent(kw -> peaks.merge(key, kw, Math::max));
            Double recorded = peaks.get(month);
            months.add(new VillageDemand.MonthDemand(month, usual, raised(usual, recorded), recorded));
        }
        return months;
    }

    /** The measured kW, at the power factor that the classes give each hour. */
    private static DayLoad following(DayCurve kw, DayLoad modelled) {
        DayLoad homes = DayLoad.of(kw, LoadProfile.HOUSEHOLD.powerFactor());
        return new DayLoad(
                kw,
                DayCurve.of(hour -> modelled.kw().at(hour) > 0
                        ? kw.at(hour) * modelled.kvar().at(hour) / modelled.kw().at(hour)
                        : homes.kvar().at(hour)));
    }

    /** A log that is read a few times a day may miss the peak, so it never lowers the curve. */
    private static DayLoad raised(DayLoad usual, @Nullable Double recordedKw) {
        double peak = usual.kw().peak();
        if (recordedKw == null || recordedKw <= peak) {
            return usual;
        }
        return peak > 0 ? usual.times(recordedKw / peak) : LoadProfile.HOUSEHOLD.withPeakKw(recordedKw);
    }
}
