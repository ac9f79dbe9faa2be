package org.tailrace.plant.log;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.json.Times;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;

/** The forms beside the sheet. */
@Page
@Path(Page.SCHEME)
class LogFormsPage {
    @CheckedTemplate(basePath = "plantlog")
    record ShiftForm(String operator, String start, String end) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plantlog")
    record GateForm(String gate, String now) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plantlog")
    record DieselForm(String now, List<Choice> fuels) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plantlog")
    record OneEvent(LogEvent event) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plantlog")
    record CounterForm(List<Choice> counters, String now, List<CounterChange> changes) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plantlog")
    record OptionsForm(LogOptions options, List<Choice> gauges, List<RangeRow> ranges) implements TemplateInstance {}

    record RangeRow(Gauge gauge, String lowName, String highName, LogOptions.Range range) {}

    /** As posted: with no range filled in, there are none at all. */
    record TypedOptions(List<Gauge> gauges, @Nullable Map<Gauge, LogOptions.Range> ranges, Integer shortfallPercent) {}

    private static final Duration USUAL_SHIFT = Duration.ofHours(8);

    private final PlantLog log;
    private final LogEvents events;
    private final CounterChanges counters;
    private final FuelStore fuels;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    LogFormsPage(
            PlantLog log,
            LogEvents events,
            CounterChanges counters,
            FuelStore fuels,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.log = log;
        this.events = events;
        this.counters = counters;
        this.fuels = fuels;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("plant-log/shift")
    public TemplateInstance shiftForm() {
        caller.requireWrite(TECHNICIAN);
        return new ShiftForm(caller.name(), now(), Times.typed(caller.now().plus(USUAL_SHIFT), caller.timeZone()));
    }

    @POST
    @Path("plant-log/shift")
    public Response shift() {
        return form.submit(() -> logged(events.shift(form.as(LogEvents.NewShift.class))), this::shiftForm);
    }

    @GET
    @Path("plant-log/gate")
    public TemplateInstance gateForm() {
        caller.requireWrite(TECHNICIAN);
        return new GateForm(events.lastGate().orElse(""), now());
    }

    @POST
    @Path("plant-log/gate")
    public Response gate() {
        return form.submit(() -> logged(events.gate(form.as(LogEvents.NewGateOperation.class))), this::gateForm);
    }

    @GET
    @Path("plant-log/diesel")
    public TemplateInstance dieselForm() {
        caller.requireWrite(TECHNICIAN);
        return new DieselForm(now(), fuels.fuels());
    }

    @POST
    @Path("plant-log/diesel")
    public Response diesel() {
        return form.submit(() -> logged(events.diesel(form.as(LogEvents.NewDieselRun.class))), this::dieselForm);
    }

    @GET
    @Path("plant-log/events/{number}")
    public TemplateInstance event(@RestPath String number) {
        return new OneEvent(events.get(Inputs.wholeNumber(number)));
    }

    @POST
    @Path("plant-log/events/{number}")
    public Response withdrawEvent(@RestPath String number) {
        return form.submit(
                () -> pages.done(
                        dayOf(events.withdraw(Inputs.wholeNumber(number), form.as(Reason.class))
                                .result()
                                .start()),
                        "plantlog.withdrawn"),
                () -> event(number));
    }

    @GET
    @Path("plant-log/counters")
    public TemplateInstance counterForm() {
        return new CounterForm(choices(Gauge.COUNTERS), now(), counters.all());
    }

    @POST
    @Path("plant-log/counters")
    public Response replaceCounter() {
        return form.submit(
                () -> pages.done(
                        dayOf(counters.record(form.as(NewCounterChange.class))
                                .result()
                                .at()),
                        "plantlog.counter.done"),
                this::counterForm);
    }

    @POST
    @Path("plant-log/counters/{number}")
    public Response withdrawCounter(@RestPath String number) {
        return form.submit(
                () -> {
                    counters.withdraw(Inputs.wholeNumber(number), form.as(Reason.class));
                    return pages.done(pages.url("plant-log", "counters"), "plantlog.withdrawn");
                },
                this::counterForm);
    }

    @GET
    @Path("plant-log/settings")
    public TemplateInstance optionsForm() {
        caller.requireWrite(TECHNICIAN);
        LogOptions options = log.options();
        return new OptionsForm(
                options,
                choices(Gauge.ALL),
                Gauge.ALL.stream()
                        .filter(gauge -> !Gauge.COUNTERS.contains(gauge))
                        .map(gauge -> new RangeRow(
                                gauge,
                                "ranges." + gauge.column() + ".low",
                                "ranges." + gauge.column() + ".high",
                                options.rangeOf(gauge)))
                        .toList());
    }

    @POST
    @Path("plant-log/settings")
    public Response saveOptions() {
        return form.submit(
                () -> {
                    TypedOptions typed = form.as(TypedOptions.class);
                    log.setOptions(new LogOptions(
                            typed.gauges(), requireNonNullElse(typed.ranges(), Map.of()), typed.shortfallPercent()));
                    return pages.done(pages.url("plant-log"), "plantlog.options.saved");
                },
                this::optionsForm);
    }

    private Response logged(Recorded<LogEvent> event) {
        return pages.done(
                dayOf(event.result().start()),
                "plantlog.audit.event",
                event.result().start(),
                event.result().words());
    }

    private List<Choice> choices(List<Gauge> gauges) {
        return gauges.stream()
                .map(gauge -> new Choice(gauge.column(), messages.get(gauge.label())))
                .toList();
    }

    private String dayOf(Instant time) {
        return pages.url("plant-log") + "?date=" + LocalDate.ofInstant(time, caller.timeZone());
    }

    private String now() {
        return Times.typed(caller.now(), caller.timeZone());
    }
}
