package org.tailrace.billing.printing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.billing.run.RunProgress;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.web.Downloads;

@Page
@Path(Page.SCHEME)
class PrintoutsPage {
    @CheckedTemplate(basePath = "billing")
    record Printing(RunProgress progress) implements TemplateInstance {}

    private final BillPdf pdf;
    private final Caller caller;
    private final PrintRuns printRuns;

    PrintoutsPage(BillPdf pdf, Caller caller, PrintRuns printRuns) {
        this.pdf = pdf;
        this.caller = caller;
        this.printRuns = printRuns;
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
    @Path("billing/printing")
    public TemplateInstance printing() {
        return new Printing(printRuns.progress());
    }

    @GET
    @Path("credit-notes/{number}/pdf")
    public Response creditNote(@RestPath long number) {
        return Downloads.pdf("credit-note-" + number, pdf.creditNote(number));
    }
}
