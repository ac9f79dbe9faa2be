package org.tailrace.billing.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.billing.BillContent;
import org.tailrace.billing.printing.BillWording;
import org.tailrace.billing.printing.WordedBill;
import org.tailrace.billing.run.BillReview;
import org.tailrace.billing.run.Draft;
import org.tailrace.billing.run.HeldAccount;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class DraftsPage {
    @CheckedTemplate(basePath = "billing")
    record ReviewList(Period period, boolean isHeld, Listing list) implements TemplateInstance {}

    @CheckedTemplate(basePath = "billing")
    record DraftBill(Period period, Customer customer, BillContent content, WordedBill worded)
            implements TemplateInstance {}

    private final BillReview review;
    private final Customers customers;
    private final BillWording wording;
    private final Listings listings;
    private final Messages messages;
    private final Pages pages;
    private final Caller caller;

    DraftsPage(
            BillReview review,
            Customers customers,
            BillWording wording,
            Listings listings,
            Messages messages,
            Pages pages,
            Caller caller) {
        this.review = review;
        this.customers = customers;
        this.wording = wording;
        this.listings = listings;
        this.messages = messages;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("billing/{period}/drafts")
    public Response drafts(@RestPath String period) {
        Period month = caller.scheme().period(period);
        return listings.respond(
                "drafts-" + period,
                review.drafts(month),
                List.of(
                        Column.link(
                                "billing.account",
                                Draft::account,
                                draft -> pages.url("billing", period, "drafts", draft.account())),
                        Column.text("billing.name", Draft::name),
                        Column.figure("billing.kwh", Draft::kwh),
                        Column.figure("platform.amount", Draft::total),
                        Column.text(
                                "billing.flags",
                                draft -> draft.flags().stream()
                                        .map(messages::show)
                                        .collect(Collectors.joining(", ")))),
                list -> new ReviewList(month, false, list));
    }

    @GET
    @Path("billing/{period}/held")
    public Response held(@RestPath String period) {
        Period month = caller.scheme().period(period);
        return listings.respond(
                "held-" + period,
                review.of(month).held(),
                List.of(
                        Column.link(
                                "billing.account",
                                HeldAccount::account,
                                held -> pages.url("customers", held.account())),
                        Column.text("billing.name", HeldAccount::name),
                        Column.text("platform.reason", HeldAccount::reason)),
                list -> new ReviewList(month, true, list));
    }

    @GET
    @Path("billing/{period}/drafts/{account}")
    public TemplateInstance draft(@RestPath String period, @RestPath String account) {
        Period month = caller.scheme().period(period);
        BillContent content = review.preview(account, month);
        return new DraftBill(month, customers.get(account), content, wording.of(content.working()));
    }
}
