package org.tailrace.plant.log;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.LineChart;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class TrendsPage {
    @CheckedTemplate(basePath = "plantlog")
    record TrendCharts(List<Chart> charts, List<Choice> spans, Trends.Span span, LocalDate last, boolean daily)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "plantlog")
    record LogMonths(List<Chart> charts, Listing listing) implements TemplateInstance {}

    record Chart(Text title, LineChart lines) {}

    private record Group(String title, List<Gauge> gauges) {}

    private static final List<Group> GROUPS = List.of(
            new Group("plantlog.chart.power", List.of(Gauge.KW, Gauge.BALLAST_KW)),
            new Group("plantlog.chart.volts", List.of(Gauge.VOLTS_A, Gauge.VOLTS_B, Gauge.VOLTS_C)),
            new Group("plantlog.chart.amps", List.of(Gauge.AMPS_A, Gauge.AMPS_B, Gauge.AMPS_C)),
            alone(Gauge.HERTZ),
            alone(Gauge.POWER_FACTOR),
            alone(Gauge.BEARING_C),
            alone(Gauge.WINDING_C),
            alone(Gauge.HEAD_M),
            alone(Gauge.FLOW_LPS),
            alone(Gauge.FOREBAY_M),
            alone(Gauge.RIVER_M));
    private static final int MOST_MONTHS = 240;

    private final Trends trends;
    private final LogFigures figures;
    private final PlantLog log;
    private final Listings listings;
    private final Messages messages;
    private final Pages pages;
    private final Caller caller;

    TrendsPage(
            Trends trends,
            LogFigures figures,
            PlantLog log,
            Listings listings,
            Messages messages,
            Pages pages,
            Caller caller) {
        this.trends = trends;
        this.figures = figures;
        this.log = log;
        this.listings = listings;
        this.messages = messages;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("plant-log/trends")
    public TemplateInstance trends() {
        Trends.Span span = Trends.span(pages.query("span"));
        LocalDate last = Collections.min(List.of(Sheet.day(pages.query("to"), caller), caller.today()));
        List<Trends.TrendPoint> points = trends.of(span, last);
        LogOptions options = log.options();
        List<String> places =
                points.stream().map(point -> place(point.at(), span)).toList();
        List<Chart> charts = new ArrayList<>();
        for (Group group : GROUPS) {
            List<Gauge> logged = group.gauges().stream()
                    .filter(gauge ->
                            points.stream().anyMatch(point -> point.means().containsKey(gauge)))
                    .toList();
            if (!logged.isEmpty()) {
                LineChart lines = new LineChart(places);
                logged.forEach(gauge -> lines.line(
                        gauge.label(),
                        points.stream()
                                .<@Nullable Double>map(point -> point.means().get(gauge))
                                .toList()));
                if (logged.contains(Gauge.KW) && span != Trends.Span.WEEK) {
                    lines.line(
                            Text.of("plantlog.peak"),
                            points.stream()
                                    .<@Nullable Double>map(Trends.TrendPoint::peakKw)
                                    .toList());
                }
                if (logged.size() == 1) {
                    limits(options.rangeOf(logged.get(0)), lines);
                }
                charts.add(new Chart(Text.of(group.title()), logged.contains(Gauge.KW) ? lines.fromZero() : lines));
            }
        }
        List<Choice> spans = List.of(
                new Choice("week", messages.get("plantlog.span.week")),
                new Choice("month", messages.get("plantlog.span.month")),
                new Choice("year", messages.get("plantlog.span.year")));
        return new TrendCharts(charts, spans, span, last, span != Trends.Span.WEEK);
    }

    @GET
    @Path("plant-log/months")
    public Response months() {
        Period earliest = caller.calendar().periodOf(caller.today().minusMonths(MOST_MONTHS));
        List<LogFigures.LogMonth> months = figures.firstMonth()
                .map(first -> figures.months(first.isBefore(earliest) ? earliest : first, caller.thisPeriod()))
                .orElse(List.of());
        List<LogFigures.LogMonth> newestFirst = new ArrayList<>(months);
        Collections.reverse(newestFirst);
        List<Column<LogFigures.LogMonth>> columns = List.of(
                Column.link(
                        "platform.month",
                        LogFigures.LogMonth::period,
                        month -> pages.url("plant-log", "trends") + "?span=month&to="
                                + month.period().last()),
                Column.figure("plantlog.hydroKwh", LogFigures.LogMonth::hydroKwh),
                Column.figure("plantlog.peak", LogFigures.LogMonth::peakKw),
                Column.figure("plantlog.runningHours", LogFigures.LogMonth::runningHours),
                Column.figure("plantlog.dieselHours", LogFigures.LogMonth::dieselHours),
                Column.figure("plantlog.dieselLitres", LogFigures.LogMonth::dieselLitres),
                Column.figure("plantlog.dieselKwh", LogFigures.LogMonth::dieselKwh),
                Column.figure("plantlog.hoursLogged", LogFigures.LogMonth::hoursLogged));
        return listings.respond(
                "plant-log-months", newestFirst, columns, listing -> new LogMonths(monthCharts(months), listing));
    }

    /** The month that is running would look like a fall. */
    private List<Chart> monthCharts(List<LogFigures.LogMonth> all) {
        List<LogFigures.LogMonth> months = all.stream()
                .filter(month -> month.period().isBefore(caller.thisPeriod()))
                .toList();
        if (months.size() < 2) {
            return List.of();
        }
        List<String> places = months.stream()
                .map(month -> messages.shortMonth(month.period()) + " "
                        + month.period().name().substring(0, 4))
                .toList();
        Text kwh = Text.of("plantlog.hydroKwh");
        Text peak = Text.of("plantlog.peak");
        return List.of(
                new Chart(
                        kwh,
                        new LineChart(places)
                                .fromZero()
                                .line(
                                        kwh,
                                        months.stream()
                                                .<@Nullable BigDecimal>map(LogFigures.LogMonth::hydroKwh)
                                                .toList())),
                new Chart(
                        peak,
                        new LineChart(places)
                                .fromZero()
                                .line(
                                        peak,
                                        months.stream()
                                                .<@Nullable BigDecimal>map(LogFigures.LogMonth::peakKw)
                                                .toList())));
    }

    private String place(Instant at, Trends.Span span) {
        LocalDate day = LocalDate.ofInstant(at, caller.timeZone());
        Period month = caller.calendar().periodOf(day);
        String name = messages.shortMonth(month);
        return span == Trends.Span.YEAR ? name : (ChronoUnit.DAYS.between(month.first(), day) + 1) + " " + name;
    }

    private static void limits(LogOptions.Range range, LineChart lines) {
        if (range.low() != null) {
            lines.level(Text.of("plantlog.options.low"), range.low());
        }
        if (range.high() != null) {
            lines.level(Text.of("plantlog.options.high"), range.high());
        }
    }

    private static Group alone(Gauge gauge) {
        return new Group(gauge.labelKey(), List.of(gauge));
    }
}
