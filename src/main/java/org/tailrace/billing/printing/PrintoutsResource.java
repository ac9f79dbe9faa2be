package org.tailrace.billing.printing;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Bills")
@Produces(Downloads.PDF)
class PrintoutsResource {
    private final BillPdf pdf;
    private final Caller caller;

    PrintoutsResource(BillPdf pdf, Caller caller) {
        this.pdf = pdf;
        this.caller = caller;
    }

    @GET
    @Path("bills/{number}/pdf")
    @Operation(summary = "One bill, on A5")
    public Response bill(@RestPath long number) {
        return Downloads.pdf("bill-" + number, pdf.one(number));
    }

    @GET
    @Path("bill-runs/{period}/pdf")
    @Operation(summary = "A period's bills in walking order, of one route or all, 1, 2 or 4 to an A4 sheet")
    public Response sheets(
            @RestPath String period, @RestQuery @Nullable String route, @RestQuery @DefaultValue("4") int perSheet) {
        return Downloads.pdf("bills-" + period, pdf.sheets(caller.scheme().period(period), route, perSheet));
    }

    @GET
    @Path("credit-notes/{number}/pdf")
    @Operation(summary = "A credit note, on A6")
    public Response creditNote(@RestPath long number) {
        return Downloads.pdf("credit-note-" + number, pdf.creditNote(number));
    }
}
