package org.tailrace.plant.river;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The river's flow at the intake, from daily series, gauge readings and a gauge nearby. */
@ApplicationScoped
public class Rivers {
    /** Days of one source to forget, both ends included. */
    public record DaysToRemove(
            @NotNull FlowSource source,
            @NotNull LocalDate from,
            @NotNull LocalDate to) {}

    private static final String SETTINGS = "river";
    private static final int DAYS_A_YEAR = 365;

    private final RiverBook book;
    private final Settings settings;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    Rivers(RiverBook book, Settings settings, AuditTrail audit, Messages messages, Caller caller) {
        this.messages = messages;
        this.book = book;
        this.settings = settings;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public RiverSettings settings() {
        return settings.get(SETTINGS, RiverSettings.class, RiverSettings.NONE);
    }

    @Writes(TECHNICIAN)
    public RiverSettings put(@NotNull @Valid RiverSettings wanted) {
        requireBoth(wanted.siteAreaKm2(), "siteAreaKm2", wanted.gaugeAreaKm2(), "gaugeAreaKm2");
        requireBoth(wanted.siteRainMm(), "siteRainMm", wanted.gaugeRainMm(), "gaugeRainMm");
        if (!wanted.equals(settings())) {
            settings.put(SETTINGS, wanted);
            audit.record("plant", "river.settings.changed");
        }
        return wanted;
    }

    /** Newest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<GaugeReading> readings() {
        return book.readings();
    }

    @Writes(TECHNICIAN)
    public GaugeReading read(@NotNull @Valid GaugeReading reading) {
        caller.requirePast("date", reading.date());
        book.putReadings(List.of(reading));
        audit.record("plant", "river.reading.recorded", reading.date(), Figures.rounded(reading.heightM(), 3));
        return reading;
    }

    /** Returns how many days there were. */
    @Writes(TECHNICIAN)
    public int remove(@NotNull @Valid DaysToRemove days) {
        if (days.to().isBefore(days.from())) {
            throw Refusal.invalid("river.remove.backwards").at("to");
        }
        int removed = book.remove(days.source(), days.from(), days.to());
        if (removed > 0) {
            audit.record("plant", "river.removed", removed, days.source(), days.from(), days.to());
        }
        return removed;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public RiverRecord record() {
        RiverSettings how = settings();
        Map<LocalDate, Double> own = book.flows(false);
        Map<LocalDate, Double> nearby = book.flows(true);
        List<GaugeReading> readings = book.readings();
        GaugeFlows gauge = new GaugeFlows(readings, how.weirWidthM());
        List<Text> warnings = new ArrayList<>(gauge.warnings());
        NavigableMap<LocalDate, RiverRecord.RiverDay> days = new TreeMap<>();
        add(days, own, 1, FlowSource.INTAKE);
        add(days, gauge.flows(), 1, FlowSource.GAUGE);
        Double factor = how.transferFactor();
        if (factor != null) {
            add(days, nearby, factor, FlowSource.NEARBY);
        } else if (!nearby.isEmpty()) {
            warnings.add(Text.of("river.warning.noAreas", nearby.size()));
        }
        long months = days.keySet().stream().map(LocalDate::getMonth).distinct().count();
        if (!days.isEmpty() && months < 12) {
            warnings.add(Text.of("river.warning.monthsMissing", 12 - months));
        } else if (!days.isEmpty() && days.size() < DAYS_A_YEAR) {
            warnings.add(Text.of("river.warning.short", days.size()));
        }
        return new RiverRecord(
                days,
                new EnumMap<>(Map.of(
                        FlowSource.INTAKE,
                        own.size(),
                        FlowSource.GAUGE,
                        readings.size(),
                        FlowSource.NEARBY,
                        nearby.size())),
                gauge.rating(),
                warnings.stream().map(messages::get).toList());
    }

    private static void add(
            Map<LocalDate, RiverRecord.RiverDay> days, Map<LocalDate, Double> flows, double factor, FlowSource source) {
        flows.forEach((day, flow) -> days.putIfAbsent(day, new RiverRecord.RiverDay(day, flow * factor, source)));
    }

    private static void requireBoth(
            @Nullable Double site, String siteField, @Nullable Double gauge, String gaugeField) {
        if ((site == null) != (gauge == null)) {
            throw Refusal.invalid("river.settings.needsBoth").at(site == null ? siteField : gaugeField);
        }
    }
}
