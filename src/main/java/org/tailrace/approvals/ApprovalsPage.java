package org.tailrace.approvals;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class ApprovalsPage {
    /** A request, and what the caller can do about it. */
    public record Card(Approval request, boolean approvable, boolean rejectable, boolean withdrawable) {}

    @CheckedTemplate(basePath = "approvals")
    record Waiting(List<Card> cards, boolean fourEyes, boolean alone) implements TemplateInstance {}

    @CheckedTemplate(basePath = "approvals")
    record OneRequest(Card card, Text outcome) implements TemplateInstance {}

    @CheckedTemplate(basePath = "approvals")
    record History(Listing listing) implements TemplateInstance {}

    private final Approvals approvals;
    private final Listings listings;
    private final Caller caller;
    private final Form form;
    private final Pages pages;

    ApprovalsPage(Approvals approvals, Listings listings, Caller caller, Form form, Pages pages) {
        this.approvals = approvals;
        this.listings = listings;
        this.caller = caller;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("approvals")
    public TemplateInstance waiting() {
        return new Waiting(
                approvals.waiting().stream().map(this::card).toList(),
                caller.scheme().fourEyes(),
                caller.mayWrite(CLERK, ACCOUNTANT) && !approvals.hasSecondPerson());
    }

    @GET
    @Path("approvals/history")
    public Response history() {
        return listings.respond(
                "approvals",
                approvals.all(),
                List.of(
                        Column.<Approval>text("platform.when", Approval::requestedAt),
                        Column.<Approval>link(
                                "platform.what",
                                Approval::summary,
                                request -> pages.url("approvals", request.number())),
                        Column.<Approval>text("platform.reason", Approval::reason),
                        Column.<Approval>text("approvals.askedBy", Approval::requestedBy),
                        Column.<Approval>text("approvals.state", ApprovalsPage::outcome),
                        Column.<Approval>text("approvals.decidedBy", Approval::decidedBy)),
                History::new);
    }

    @GET
    @Path("approvals/{number}")
    public TemplateInstance show(@RestPath long number) {
        Approval request = approvals.get(number);
        return new OneRequest(card(request), outcome(request));
    }

    @POST
    @Path("approvals/{number}/approve")
    public Response approve(@RestPath long number) {
        return decide(number, () -> approvals.approve(number));
    }

    @POST
    @Path("approvals/{number}/reject")
    public Response reject(@RestPath long number) {
        return decide(number, () -> approvals.reject(number, form.as(Reason.class)));
    }

    @POST
    @Path("approvals/{number}/withdraw")
    public Response withdraw(@RestPath long number) {
        return decide(number, () -> approvals.withdraw(number));
    }

    private Response decide(long number, Supplier<Approval> decision) {
        return form.submit(
                () -> pages.done(
                        pages.url("approvals"),
                        "approvals.recorded",
                        decision.get().status()),
                () -> show(number));
    }

    private Card card(Approval request) {
        boolean open = request.status() == ApprovalStatus.WAITING;
        boolean own = request.isFrom(caller.actor());
        return new Card(
                request, approvals.mayApprove(request), open && !own && caller.mayWrite(COMMITTEE), open && own);
    }

    private static Text outcome(Approval request) {
        return request.unchecked() ? Text.of("approvals.unchecked") : Text.label(request.status());
    }
}
