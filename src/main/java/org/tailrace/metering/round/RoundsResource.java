package org.tailrace.metering.round;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Advance;
import org.tailrace.metering.CutOffs;
import org.tailrace.metering.ReadingWindow;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Readings")
class RoundsResource {
    record RoundSummary(Period period, LocalDate firstDay, LocalDate lastDay, List<RouteProgress> routes) {}

    private final Rounds rounds;
    private final RoundEntries entries;
    private final RouteSheets sheets;
    private final ReadingWindow window;
    private final Caller caller;

    RoundsResource(Rounds rounds, RoundEntries entries, RouteSheets sheets, ReadingWindow window, Caller caller) {
        this.rounds = rounds;
        this.entries = entries;
        this.sheets = sheets;
        this.window = window;
        this.caller = caller;
    }

    @GET
    @Path("reading-rounds/{period}")
    @Operation(summary = "Show the days on which a month is read, and how many meters of each route have been")
    public RoundSummary summary(@RestPath String period) {
        Period month = caller.scheme().period(period);
        CutOffs cutOffs = window.cutOffs();
        return new RoundSummary(month, cutOffs.firstDay(month), cutOffs.lastDay(month), rounds.routes(month));
    }

    @GET
    @Path("reading-rounds/{period}/meters")
    @Operation(summary = "List a month's meters in walking order, with their last readings and this month's")
    public Slice<RoundRow> meters(
            @RestPath String period, @RestQuery @Nullable String route, @BeanParam Cursor cursor) {
        long skip = Math.max(0, cursor.afterNumber(0));
        return cursor.slice(
                rounds.rows(caller.scheme().period(period), number(route), skip, cursor.fetch()),
                last -> skip + cursor.fetch() - 1);
    }

    @POST
    @Path("reading-rounds/{period}/meters")
    @Operation(summary = "Enter a meter's reading for a month, superseding an unbilled one")
    public RoundRow enter(@RestPath String period, RoundEntry entry) {
        return entries.enter(caller.scheme().period(period), entry);
    }

    @POST
    @Path("reading-rounds/{period}/check")
    @Operation(summary = "Work out the use and the verdict that an entry would get, storing nothing")
    public Advance check(@RestPath String period, RoundEntry entry) {
        return entries.check(caller.scheme().period(period), entry);
    }

    @GET
    @Path("reading-rounds/{period}/sheet")
    @Operation(summary = "Print the route sheet of one route, or of all, as PDF")
    public Response sheet(@RestPath String period, @RestQuery @Nullable String route) {
        return Downloads.pdf(
                "route-sheet-" + period, sheets.print(caller.scheme().period(period), number(route)));
    }

    private static @Nullable Long number(@Nullable String route) {
        return route == null ? null : Inputs.wholeNumber(route);
    }
}
