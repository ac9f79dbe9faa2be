package org.tailrace.billing.pages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.billing.Bill;
import org.tailrace.billing.BillSummary;
import org.tailrace.billing.Bills;
import org.tailrace.billing.corrections.BillChange;
import org.tailrace.billing.corrections.Cancellation;
import org.tailrace.billing.corrections.Cancellations;
import org.tailrace.billing.corrections.CreditNote;
import org.tailrace.billing.corrections.CreditNotes;
import org.tailrace.billing.printing.BillWording;
import org.tailrace.billing.printing.WordedBill;
import org.tailrace.billing.run.BillReview;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Text;
import org.tailrace.tariffs.Tariffs;

@Page
@Path(Page.SCHEME)
class BillsPage {
    @CheckedTemplate(basePath = "billing")
    record BillList(PeriodChoice periods, Listing list) implements TemplateInstance {}

    @CheckedTemplate(basePath = "billing")
    record OneBill(
            Bill bill, WordedBill worded, List<BillChange> changes, List<CreditNote> creditNotes, List<Long> studies)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "billing")
    record CancelBill(Bill bill, List<BillSummary> later) implements TemplateInstance {}

    private final Bills bills;
    private final BillReview review;
    private final Cancellations cancellations;
    private final CreditNotes creditNotes;
    private final BillWording wording;
    private final BillingPeriods periods;
    private final Tariffs tariffs;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    BillsPage(
            Bills bills,
            BillReview review,
            Cancellations cancellations,
            CreditNotes creditNotes,
            BillWording wording,
            BillingPeriods periods,
            Tariffs tariffs,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.bills = bills;
        this.review = review;
        this.cancellations = cancellations;
        this.creditNotes = creditNotes;
        this.wording = wording;
        this.periods = periods;
        this.tariffs = tariffs;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("bills")
    public Response list() {
        PeriodChoice choice = periods.choose(() -> review.latestBilled().orElseGet(review::current));
        return listings.respond(
                "bills-" + choice.chosen().name(),
                bills.of(choice.chosen()),
                List.of(
                        Column.link("billing.bill", BillSummary::number, bill -> pages.url("bills", bill.number())),
                        Column.link(
                                "billing.account",
                                BillSummary::account,
                                bill -> pages.url("customers", bill.account())),
                        Column.text("billing.name", BillSummary::name),
                        Column.figure("billing.kwh", BillSummary::kwh),
                        Column.figure("platform.amount", BillSummary::total),
                        Column.text(
                                "billing.state", bill -> bill.cancelled() ? Text.of("billing.bill.cancelled") : null)),
                list -> new BillList(choice, list));
    }

    @GET
    @Path("bills/{number}")
    public TemplateInstance show(@RestPath long number) {
        Bill bill = bills.get(number);
        return new OneBill(
                bill,
                wording.of(bill.content().working()),
                cancellations.changes(bill),
                creditNotes.against(bill),
                caller.mayRead(ACCOUNTANT)
                        ? tariffs.studiesBehind(bill.content().working().spans())
                        : List.of());
    }

    /** For a bill that is cancelled already, this is the form that undoes it. */
    @GET
    @Path("bills/{number}/cancel")
    public TemplateInstance cancelForm(@RestPath long number) {
        caller.requireWrite(CLERK);
        Bill bill = bills.get(number);
        return new CancelBill(bill, cancellations.laterThan(bill));
    }

    @POST
    @Path("bills/{number}/cancel")
    public Response cancel(@RestPath long number) {
        return form.submit(
                () -> {
                    cancellations.cancel(number, form.as(Cancellation.class));
                    return pages.done(pages.url("bills", number), "billing.cancel.done");
                },
                () -> cancelForm(number));
    }

    @POST
    @Path("bills/{number}/reinstate")
    public Response reinstate(@RestPath long number) {
        return form.submit(
                () -> {
                    cancellations.reinstate(number, form.as(Reason.class));
                    return pages.done(pages.url("bills", number), "billing.reinstate.done");
                },
                () -> cancelForm(number));
    }
}
