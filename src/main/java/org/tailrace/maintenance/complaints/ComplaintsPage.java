package org.tailrace.maintenance.complaints;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.maintenance.outages.Outage;
import org.tailrace.maintenance.outages.Outages;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.metering.fitting.NewAccuracyCheck;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class ComplaintsPage {
    @CheckedTemplate(basePath = "complaints")
    record ComplaintList(Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "complaints")
    record ComplaintForm(List<Choice> accounts, String account, List<ComplaintKind> kinds, LocalDate today)
            implements TemplateInstance {}

    /** {@code outages} may explain it. */
    @CheckedTemplate(basePath = "complaints")
    record OneComplaint(
            Complaint complaint,
            List<WorkOrder> orders,
            List<Outage> outages,
            @Nullable String meter,
            @Nullable Proposed proposed,
            @Nullable Text applied,
            LocalDate today)
            implements TemplateInstance {}

    record Proposed(BillCorrection correction, int months, BigDecimal size) {}

    private final Complaints complaints;
    private final BillCorrections corrections;
    private final Outages outages;
    private final Customers customers;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    ComplaintsPage(
            Complaints complaints,
            BillCorrections corrections,
            Outages outages,
            Customers customers,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.complaints = complaints;
        this.corrections = corrections;
        this.outages = outages;
        this.customers = customers;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("complaints")
    public Response list() {
        List<Column<Complaint>> columns = List.of(
                Column.link("platform.what", Complaint::title, complaint -> url(complaint.number())),
                Column.text("platform.date", Complaint::date),
                Column.text("complaints.customer", Complaint::name),
                Column.text("complaints.account", Complaint::account),
                Column.text("complaints.state", Complaint::state));
        List<Complaint> openFirst = complaints.all().stream()
                .sorted(Comparator.comparing(complaint -> complaint.closedOn() != null))
                .toList();
        return listings.respond("complaints", openFirst, columns, ComplaintList::new);
    }

    @GET
    @Path("complaints/new")
    public TemplateInstance blank() {
        caller.requireWrite(CLERK, COLLECTOR, TECHNICIAN);
        return new ComplaintForm(
                customers.all().stream()
                        .sorted(Comparator.comparing(Customer::name, String.CASE_INSENSITIVE_ORDER))
                        .map(customer ->
                                new Choice(customer.account(), customer.name() + " (" + customer.account() + ")"))
                        .toList(),
                pages.query("account"),
                List.of(ComplaintKind.values()),
                caller.today());
    }

    @POST
    @Path("complaints/new")
    public Response record() {
        return form.submit(
                () -> {
                    Complaint complaint =
                            complaints.record(form.as(NewComplaint.class)).result();
                    return pages.done(
                            caller.mayRead(CLERK, TECHNICIAN)
                                    ? url(complaint.number())
                                    : pages.url("customers", complaint.account()),
                            "complaints.recorded");
                },
                this::blank);
    }

    @GET
    @Path("complaints/{number}")
    public Response show(@RestPath String number) {
        return form.submit(
                () -> Pages.html(200, page(number, BillCorrections.months(pages.query("months")))),
                () -> page(number, BillCorrections.USUAL_MONTHS));
    }

    @POST
    @Path("complaints/{number}/work-order")
    public Response order(@RestPath String number) {
        return act(
                number,
                which -> Text.of(
                        "complaints.order.opened",
                        complaints.openWorkOrder(which).result().label()));
    }

    @POST
    @Path("complaints/{number}/meter-test")
    public Response test(@RestPath String number) {
        return act(
                number,
                which -> Text.of(
                        complaints
                                        .test(which, form.as(NewAccuracyCheck.class))
                                        .result()
                                        .meterIsOut()
                                ? "complaints.test.out"
                                : "complaints.test.accurate"));
    }

    @POST
    @Path("complaints/{number}/correction")
    public Response correct(@RestPath String number) {
        return act(number, which -> {
            Approval approval = corrections
                    .apply(which, form.as(BillCorrections.NewCorrection.class))
                    .result()
                    .approval();
            return Text.of(approval == null ? "approvals.outcome.done" : approval.outcome());
        });
    }

    @POST
    @Path("complaints/{number}/closing")
    public Response close(@RestPath String number) {
        return act(
                number,
                which -> complaints
                        .close(which, form.as(Complaints.ComplaintOutcome.class))
                        .result()
                        .state());
    }

    private Response act(String number, LongFunction<Text> action) {
        return form.submit(
                () -> {
                    long which = Inputs.wholeNumber(number);
                    Text done = action.apply(which);
                    return pages.done(url(which), done.key(), done.values().toArray());
                },
                () -> page(number, BillCorrections.USUAL_MONTHS));
    }

    private TemplateInstance page(String number, int months) {
        Complaint complaint = complaints.get(Inputs.wholeNumber(number));
        boolean seesMoney = caller.mayRead(CLERK, ACCOUNTANT);
        Proposed proposed = null;
        if (seesMoney && complaint.awaitsCorrection()) {
            BillCorrection correction = corrections.propose(complaint.number(), months);
            proposed = new Proposed(correction, months, correction.amount().abs());
        }
        Optional<BigDecimal> applied =
                seesMoney && complaint.corrected() ? corrections.applied(complaint.number()) : Optional.empty();
        return new OneComplaint(
                complaint,
                complaints.workOrders(complaint.number()),
                complaint.closedOn() == null && complaint.kind() == ComplaintKind.NO_SUPPLY
                        ? outages.offAt(customers.get(complaint.account()))
                        : List.of(),
                complaints.meterOf(complaint).map(Fitting::serial).orElse(null),
                proposed,
                applied.map(amount -> Text.of(
                                amount.signum() < 0
                                        ? "complaints.correction.credited"
                                        : "complaints.correction.charged",
                                amount.abs()))
                        .orElse(null),
                caller.today());
    }

    private String url(long number) {
        return pages.url("complaints", number);
    }
}
