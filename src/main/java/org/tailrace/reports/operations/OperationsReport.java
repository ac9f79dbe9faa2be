package org.tailrace.reports.operations;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.Period;
import org.tailrace.maintenance.complaints.Complaint;
import org.tailrace.maintenance.complaints.Complaints;
import org.tailrace.maintenance.month.UpkeepMonths;
import org.tailrace.maintenance.outages.OutageStatus;
import org.tailrace.maintenance.outages.Outages;
import org.tailrace.plant.log.LogFigures;
import org.tailrace.plant.log.LogWarning;
import org.tailrace.plant.log.PlantLog;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.reports.check.EnergyFigures;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;

/** How the plant and the lines ran. It holds no money, so that a technician may print it. */
@ApplicationScoped
public class OperationsReport {
    /** Warnings are worked out from every row, so a longer report leaves them out. */
    private static final int MOST_MONTHS_OF_WARNINGS = 12;

    private final LogFigures figures;
    private final PlantLog log;
    private final EnergyFigures energy;
    private final ReliabilityTables reliability;
    private final Outages outages;
    private final Complaints complaints;
    private final UpkeepMonths upkeep;
    private final Caller caller;

    OperationsReport(
            LogFigures figures,
            PlantLog log,
            EnergyFigures energy,
            ReliabilityTables reliability,
            Outages outages,
            Complaints complaints,
            UpkeepMonths upkeep,
            Caller caller) {
        this.figures = figures;
        this.log = log;
        this.energy = energy;
        this.reliability = reliability;
        this.outages = outages;
        this.complaints = complaints;
        this.upkeep = upkeep;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<ReportPart> parts(MonthRange range) {
        List<ReportPart> parts = new ArrayList<>(List.of(plant(range), warnings(range)));
        parts.addAll(reliability.parts(range));
        parts.add(outages(range));
        parts.addAll(UpkeepTables.of(
                range.months(caller.calendar()).stream().map(upkeep::of).toList()));
        parts.add(complaints(range));
        return parts;
    }

    private ReportPart plant(MonthRange range) {
        ReportPart part = ReportPart.titled("operations.plant")
                .textColumn("platform.month", 3)
                .figureColumns(
                        "reports.check.generated",
                        "operations.soldKwh",
                        "plantlog.peak",
                        "plantlog.runningHours",
                        "plantlog.dieselHours",
                        "plantlog.dieselLitres",
                        "plantlog.hoursLogged");
        Map<Period, BigDecimal> generated = energy.generated(range);
        Map<Period, BigDecimal> sold = energy.sold(range);
        for (LogFigures.LogMonth month : figures.months(range.from(), range.to())) {
            part.row(
                    month.period(),
                    generated.getOrDefault(month.period(), month.generatedKwh()),
                    sold.get(month.period()),
                    month.peakKw(),
                    month.runningHours(),
                    month.dieselHours(),
                    month.dieselLitres(),
                    month.hoursLogged());
        }
        return part;
    }

    private ReportPart warnings(MonthRange range) {
        ReportPart part = ReportPart.titled("operations.warnings")
                .textColumn("operations.warnings.gauge", 2.4f)
                .textColumn("operations.warnings.last", 3.2f)
                .textColumn("platform.what", 8)
                .figureColumns("operations.warnings.hours");
        if (range.months(caller.calendar()).size() > MOST_MONTHS_OF_WARNINGS) {
            return part.note("operations.warnings.tooLong", MOST_MONTHS_OF_WARNINGS);
        }
        ZoneId zone = caller.timeZone();
        log
                .warnings(
                        range.firstDay().atStartOfDay(zone).toInstant(),
                        range.lastDay().plusDays(1).atStartOfDay(zone).toInstant())
                .stream()
                .collect(Collectors.groupingBy(LogWarning::gauge, TreeMap::new, Collectors.toList()))
                .forEach((gauge, all) -> {
                    LogWarning last = all.get(all.size() - 1);
                    part.row(gauge.label(), last.at(), last.message(), all.size());
                });
        return part.noteIfEmpty("operations.none");
    }

    private ReportPart outages(MonthRange range) {
        ReportPart part = ReportPart.titled("outages.title")
                .textColumn("platform.what", 2.6f)
                .textColumn("outages.start", 3.4f)
                .textColumn("outages.lasted", 2.2f)
                .textColumn("outages.where", 3.2f)
                .textColumn("outages.cause", 3.6f)
                .figureColumns("outages.customers");
        outages.between(range.from(), range.to()).stream()
                .filter(outage -> outage.status() == OutageStatus.OFF || outage.status() == OutageStatus.OVER)
                .forEach(outage -> part.row(
                        ReportCell.linked(outage.title(), "outages/" + outage.number()),
                        outage.start(),
                        outage.end() == null ? outage.status() : outage.length(),
                        outage.where(),
                        outage.details().cause(),
                        outage.customers()));
        return part.noteIfEmpty("operations.none");
    }

    private ReportPart complaints(MonthRange range) {
        ReportPart part = ReportPart.titled("complaints.title")
                .textColumn("platform.what", 3.6f)
                .textColumn("platform.date", 2.4f)
                .textColumn("complaints.account", 1.8f)
                .textColumn("complaints.state", 3.6f)
                .textColumn("complaints.outcome", 5);
        complaints.during(range.firstDay(), range.lastDay()).stream()
                .sorted(Comparator.comparingLong(Complaint::number))
                .forEach(complaint -> part.row(
                        ReportCell.linked(complaint.title(), "complaints/" + complaint.number()),
                        complaint.date(),
                        complaint.account(),
                        complaint.state(),
                        complaint.outcome()));
        return part.noteIfEmpty("operations.none");
    }
}
