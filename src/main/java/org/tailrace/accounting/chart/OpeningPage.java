package org.tailrace.accounting.chart;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.approvals.Approvals;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class OpeningPage {
    @CheckedTemplate(basePath = "accounting")
    record Opening(
            List<OpeningBalances.OpeningLine> lines,
            LocalDate day,
            boolean open,
            boolean given,
            boolean waiting,
            String currency)
            implements TemplateInstance {}

    private final OpeningBalances opening;
    private final Approvals approvals;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    OpeningPage(OpeningBalances opening, Approvals approvals, Form form, Pages pages, Caller caller) {
        this.opening = opening;
        this.approvals = approvals;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("opening-balances")
    public TemplateInstance show() {
        List<OpeningBalances.OpeningLine> lines = opening.current();
        return new Opening(
                lines,
                caller.scheme().booksStart().first(),
                opening.canChange(),
                lines.stream().anyMatch(line -> line.amount().signum() != 0),
                approvals.waitingFor(OpeningBalances.KIND, OpeningBalances.KIND).isPresent(),
                caller.scheme().currency());
    }

    @POST
    @Path("opening-balances")
    public Response save() {
        return form.submit(
                () -> pages.done(
                        pages.url("opening-balances"),
                        opening.set(form.as(OpeningBalances.NewOpening.class))
                                .result()
                                .notice()),
                this::show);
    }
}
