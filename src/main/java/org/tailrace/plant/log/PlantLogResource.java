package org.tailrace.plant.log;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Plant log")
class PlantLogResource {
    private final PlantLog log;
    private final LogEvents events;
    private final CounterChanges counters;
    private final LogFigures figures;
    private final Trends trends;
    private final SheetPdf pdf;
    private final Caller caller;

    PlantLogResource(
            PlantLog log,
            LogEvents events,
            CounterChanges counters,
            LogFigures figures,
            Trends trends,
            SheetPdf pdf,
            Caller caller) {
        this.log = log;
        this.events = events;
        this.counters = counters;
        this.figures = figures;
        this.trends = trends;
        this.pdf = pdf;
        this.caller = caller;
    }

    @POST
    @Path("plant-log/hours")
    @Operation(summary = "Store rows of the hourly sheet, and say what is unusual in them")
    public RestResponse<PlantLog.Logged> record(NewHours hours) {
        return Api.reply(log.record(hours));
    }

    @GET
    @Path("plant-log/days/{date}")
    @Operation(summary = "A day's sheet, with its warnings, shifts, gate operations and diesel runs")
    public LogDay day(@RestPath String date) {
        return log.day(Inputs.date(date));
    }

    @GET
    @Path("plant-log/days/{date}/pdf")
    @Operation(summary = "Print a day's sheet")
    public Response print(@RestPath String date) {
        return Downloads.pdf("plant-log-" + date, pdf.of(Inputs.date(date)));
    }

    @GET
    @Path("plant-log/blank")
    @Operation(summary = "Print a blank sheet")
    public Response blank() {
        return Downloads.pdf("plant-log-blank", pdf.blank());
    }

    @GET
    @Path("plant-log/months")
    @Operation(summary = "List each month's kWh, peak, running hours and diesel, oldest first")
    public Slice<LogFigures.LogMonth> months(@BeanParam Cursor cursor) {
        return cursor.sliceOf(figures.firstMonth()
                .map(first -> figures.months(first, caller.thisPeriod()))
                .orElse(List.of()));
    }

    @GET
    @Path("plant-log/trends")
    @Operation(summary = "The gauges over the week, month or year that ends on a day")
    public Slice<Trends.TrendPoint> trends(@RestQuery @Nullable String span, @RestQuery @Nullable String to) {
        return new Slice<>(trends.of(Trends.span(span), Sheet.day(to, caller)), null);
    }

    @POST
    @Path("plant-log/shifts")
    @Operation(summary = "Log a shift")
    public RestResponse<LogEvent> shift(LogEvents.NewShift shift) {
        return Api.reply(events.shift(shift));
    }

    @POST
    @Path("plant-log/gate-operations")
    @Operation(summary = "Log the opening or closing of a gate")
    public RestResponse<LogEvent> gate(LogEvents.NewGateOperation operation) {
        return Api.reply(events.gate(operation));
    }

    @POST
    @Path("plant-log/diesel-runs")
    @Operation(summary = "Log a run of the diesel set")
    public RestResponse<LogEvent> diesel(LogEvents.NewDieselRun run) {
        return Api.reply(events.diesel(run));
    }

    @POST
    @Path("plant-log/events/{number}/withdrawal")
    @Operation(summary = "Withdraw a shift, a gate operation or a diesel run")
    public RestResponse<LogEvent> withdraw(@RestPath String number, Reason reason) {
        return Api.reply(events.withdraw(Inputs.wholeNumber(number), reason));
    }

    @POST
    @Path("plant-log/counter-changes")
    @Operation(summary = "Record that the kWh counter or the hour meter was replaced")
    public RestResponse<CounterChange> replace(NewCounterChange change) {
        return Api.reply(counters.record(change));
    }

    @GET
    @Path("plant-log/counter-changes")
    @Operation(summary = "List the replacements of counters, newest first")
    public Slice<CounterChange> replacements(@BeanParam Cursor cursor) {
        return cursor.sliceOf(counters.all());
    }

    @POST
    @Path("plant-log/counter-changes/{number}/withdrawal")
    @Operation(summary = "Withdraw a replacement that was typed wrongly")
    public RestResponse<CounterChange> withdrawReplacement(@RestPath String number, Reason reason) {
        return Api.reply(counters.withdraw(Inputs.wholeNumber(number), reason));
    }

    @GET
    @Path("plant-log/settings")
    @Operation(summary = "The sheet's gauges and their normal ranges")
    public LogOptions options() {
        return log.options();
    }

    @PUT
    @Path("plant-log/settings")
    @Operation(summary = "Set the sheet's gauges and their normal ranges")
    public LogOptions setOptions(LogOptions options) {
        return log.setOptions(options);
    }
}
