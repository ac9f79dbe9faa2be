package org.tailrace.reports.check;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.FiscalYear;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.MonthRanges;

@Path(Api.SCHEME)
@Tag(name = "Reports")
class CheckSheetResource {
    /** {@code total} includes the budget of the months to come. */
    record CheckYear(int year, List<CheckMonth> months, CheckMonth total) {}

    private final CheckSheet sheet;
    private final Generation generation;
    private final MonthRanges ranges;
    private final Caller caller;

    CheckSheetResource(CheckSheet sheet, Generation generation, MonthRanges ranges, Caller caller) {
        this.sheet = sheet;
        this.generation = generation;
        this.ranges = ranges;
        this.caller = caller;
    }

    @GET
    @Path("reports/monthly-check")
    @Operation(summary = "The monthly check sheet of the fiscal year that starts in a year")
    public CheckYear monthlyCheck(@RestQuery @Nullable String year) {
        FiscalYear chosen = ranges.year(year);
        List<CheckMonth> months = sheet.months(new MonthRange(chosen.first(), chosen.last()));
        return new CheckYear(chosen.number(), months, CheckMonth.sum(months));
    }

    @GET
    @Path("generation")
    @Operation(summary = "List the kWh generated in each month")
    public Slice<Generation.MonthGenerated> generated(@BeanParam Cursor cursor) {
        return cursor.sliceOf(generation.all());
    }

    @PUT
    @Path("generation/{period}")
    @Operation(summary = "Set the kWh generated in a month")
    public Generation.MonthGenerated put(@RestPath String period, Generation.KwhMade made) {
        return generation.put(caller.scheme().period(period), made);
    }
}
