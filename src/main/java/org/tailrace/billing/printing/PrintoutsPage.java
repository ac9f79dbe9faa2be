package org.tailrace.billing.printing;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.web.Downloads;

@Page
@Path(Page.SCHEME)
class PrintoutsPage {

    private final BillPdf pdf;
    private final Caller caller;

    PrintoutsPage(BillPdf pdf, Caller caller) {
        this.pdf = pdf;
        this.caller = caller;
    }

    @GET
    @Path("bills/{number}/pdf")
    public Response bill(@RestPath long number) {
        return Downloads.pdf("bill-" + number, pdf.one(number));
    }

    @GET
    @Path("billing/{period}/pdf")
    public Response sheets(
            @RestPath String period, @RestQuery @Nullable String route, @RestQuery @DefaultValue("4") int perSheet) {
        return Downloads.pdf("bills-" + period, pdf.sheets(caller.scheme().period(period), route, perSheet));
    }

    @GET
    @Path("credit-notes/{number}/pdf")
    public Response creditNote(@RestPath long number) {
        return Downloads.pdf("credit-note-" + number, pdf.creditNote(number));
    }
}
