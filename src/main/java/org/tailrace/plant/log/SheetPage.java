package org.tailrace.plant.log;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.json.Times;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

@Page
@Path(Page.SCHEME)
class SheetPage {
    @CheckedTemplate(basePath = "plantlog")
    record DaySheet(
            LogDay day,
            Sheet sheet,
            List<Timed> warnings,
            List<Timed> changes,
            String previous,
            @Nullable String next) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plantlog")
    record OneHour(Sheet.Line line, List<Beside> boxes, LocalDate date) implements TemplateInstance {}

    record Timed(String clock, Object text) {}

    /** A box, with its last value and its normal range. */
    record Beside(Sheet.Box box, String hint) {}

    private final PlantLog log;
    private final SheetPdf pdf;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    SheetPage(PlantLog log, SheetPdf pdf, Messages messages, Form form, Pages pages, Caller caller) {
        this.log = log;
        this.pdf = pdf;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("plant-log")
    public TemplateInstance sheet() {
        LocalDate date = date();
        LogDay day = log.day(date);
        return new DaySheet(
                day,
                Sheet.of(day, log.options(), caller),
                day.warnings().stream()
                        .map(warning -> timed(warning.at(), warning.message()))
                        .toList(),
                day.superseded().stream()
                        .map(old -> timed(
                                old.hour().at(),
                                Text.of("plantlog.superseded", old.changedBy(), old.changedAt(), words(old.hour()))))
                        .toList(),
                url(date.minusDays(1)),
                date.isBefore(caller.today()) ? url(date.plusDays(1)) : null);
    }

    @POST
    @Path("plant-log")
    public Response saveSheet() {
        return form.submit(this::save, this::sheet);
    }

    /** Without a row, the hour that is nearest to now. */
    @GET
    @Path("plant-log/hour")
    public TemplateInstance hour() {
        caller.requireWrite(TECHNICIAN);
        ZonedDateTime nearest =
                caller.now().plus(HourChecks.EARLY).atZone(caller.timeZone()).truncatedTo(ChronoUnit.HOURS);
        String row = pages.query("row");
        LocalDate date = row.isEmpty() ? nearest.toLocalDate() : date();
        LogOptions options = log.options();
        Sheet.Line line = Sheet.of(log.day(date), options, caller).lines().stream()
                .filter(one -> row.isEmpty()
                        ? one.at().equals(nearest.toInstant())
                        : one.name().equals(row))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("platform.http.notFound"));
        Optional<LogHour> last = log.lastBefore(line.at());
        return new OneHour(
                line,
                line.boxes().stream()
                        .map(box -> new Beside(box, hint(box.gauge(), last, options)))
                        .toList(),
                date);
    }

    @POST
    @Path("plant-log/hour")
    public Response saveHour() {
        return form.submit(this::save, this::hour);
    }

    @GET
    @Path("plant-log/pdf")
    public Response print() {
        return Downloads.pdf("plant-log-" + date(), pdf.of(date()));
    }

    @GET
    @Path("plant-log/blank")
    public Response blank() {
        return Downloads.pdf("plant-log-blank", pdf.blank());
    }

    private Response save() {
        caller.requireWrite(TECHNICIAN);
        List<Instant> times = Sheet.hoursOf(date(), caller.timeZone());
        List<NewHours.NewHour> hours = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        List<Refusal.Fault> faults = new ArrayList<>();
        for (int place = 0; place < times.size(); place++) {
            String row = "h" + place + ".";
            String remark = form.text(row + Sheet.REMARK);
            String was = form.text(row + "was");
            if (!was.isEmpty() && !was.equals(Sheet.joined(gauge -> form.text(row + gauge.column()), remark))) {
                hours.add(new NewHours.NewHour(times.get(place).atOffset(ZoneOffset.UTC), typed(row, faults), remark));
                rows.add(row);
            }
        }
        if (!faults.isEmpty()) {
            throw PlantLog.refusal(faults);
        } else if (hours.isEmpty()) {
            return pages.done(url(date()), "plantlog.nothingNew");
        }
        try {
            // No id: a row that is sent again is unchanged.
            PlantLog.Logged logged = log.record(new NewHours(null, hours)).result();
            return pages.done(
                    url(date()),
                    "plantlog.saved",
                    hours.size(),
                    logged.warnings().size());
        } catch (Refusal refused) {
            throw new Refusal(
                    refused.kind(),
                    refused.text(),
                    refused.faults().stream().map(fault -> atBox(fault, rows)).toList());
        }
    }

    private Map<Gauge, @Nullable BigDecimal> typed(String row, List<Refusal.Fault> faults) {
        Map<Gauge, @Nullable BigDecimal> values = new EnumMap<>(Gauge.class);
        for (Gauge gauge : Gauge.ALL) {
            String text = form.text(row + gauge.column());
            try {
                if (!text.isEmpty()) {
                    values.put(gauge, Inputs.typedDecimal(text));
                }
            } catch (Refusal unreadable) {
                faults.add(new Refusal.Fault(null, row + gauge.column(), unreadable.text()));
            }
        }
        return values;
    }

    /** The service names a field by its place among the rows that were sent. */
    private static Refusal.Fault atBox(Refusal.Fault fault, List<String> rows) {
        Matcher field = Pattern.compile("hours\\[(\\d+)]\\.(?:values\\.)?(\\w+)")
                .matcher(requireNonNullElse(fault.field(), ""));
        return field.matches()
                ? new Refusal.Fault(null, rows.get(Integer.parseInt(field.group(1))) + field.group(2), fault.text())
                : fault;
    }

    private String hint(Gauge gauge, Optional<LogHour> last, LogOptions options) {
        List<String> parts = new ArrayList<>();
        last.map(hour -> hour.value(gauge)).ifPresent(value -> parts.add(messages.get("plantlog.last", value)));
        LogOptions.Range range = options.rangeOf(gauge);
        if (range.low() != null && range.high() != null) {
            parts.add(messages.get("plantlog.normal.between", range.low(), range.high()));
        } else if (range.low() != null) {
            parts.add(messages.get("plantlog.normal.from", range.low()));
        } else if (range.high() != null) {
            parts.add(messages.get("plantlog.normal.upTo", range.high()));
        }
        return String.join(" ", parts);
    }

    private String words(LogHour hour) {
        return Stream.concat(
                        hour.values().entrySet().stream()
                                .map(value ->
                                        messages.get(value.getKey().label()) + " " + messages.show(value.getValue())),
                        Stream.ofNullable(hour.remark()))
                .collect(Collectors.joining("; "));
    }

    private Timed timed(Instant at, Object text) {
        return new Timed(Times.clock(at, caller.timeZone()), text);
    }

    private LocalDate date() {
        return Sheet.day(pages.query("date"), caller);
    }

    private String url(LocalDate date) {
        return pages.url("plant-log") + "?date=" + date;
    }
}
