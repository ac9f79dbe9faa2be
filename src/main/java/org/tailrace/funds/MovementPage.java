package org.tailrace.funds;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;

@Page
@Path(Page.SCHEME)
class MovementPage {
    @CheckedTemplate(basePath = "funds")
    record OneMovement(FundMovement movement, boolean waiting, String backUrl) implements TemplateInstance {}

    private final FundBook book;
    private final FundCorrections corrections;
    private final Form form;
    private final Pages pages;

    MovementPage(FundBook book, FundCorrections corrections, Form form, Pages pages) {
        this.book = book;
        this.corrections = corrections;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("funds/movements/{number}")
    public TemplateInstance show(@RestPath String number) {
        FundMovement movement = book.get(FundForms.number(number));
        return new OneMovement(movement, corrections.isWaiting(movement.number()), backUrl(movement));
    }

    @POST
    @Path("funds/movements/{number}")
    public Response undo(@RestPath String number) {
        return form.submit(
                () -> pages.done(
                        pages.url("funds", "movements", number),
                        corrections
                                .undo(FundForms.number(number), form.as(Reason.class))
                                .result()
                                .outcome()),
                () -> show(number));
    }

    private String backUrl(FundMovement movement) {
        return switch (movement.kind()) {
            case GRANT -> pages.url("funds", "grants");
            case LOAN, REPAYMENT -> pages.url("funds", "loans", movement.about());
            case PROVISION, PROVISION_RETURNED, SET_ASIDE, TAKEN_BACK, SPENDING -> pages.url("funds", "reserve");
            case WRITE_OFF, RECOVERY, RESTORATION -> pages.url("funds", "write-offs", movement.about());
            case ACQUISITION, DISPOSAL -> pages.url("funds", "assets", movement.about());
            case DEPRECIATION -> pages.url("funds", "assets");
        };
    }
}
