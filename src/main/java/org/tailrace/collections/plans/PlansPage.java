package org.tailrace.collections.plans;

import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.collections.arrears.Arrears;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Inputs;

@Page
@Path(Page.SCHEME)
class PlansPage {
    @CheckedTemplate(basePath = "collections")
    record PlanList(Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "collections")
    record OnePlan(PaymentPlan plan, PlanAgreement agreed) implements TemplateInstance {}

    @CheckedTemplate(basePath = "collections")
    record AgreePlan(
            Customer customer,
            BigDecimal overdue,
            String currency,
            LocalDate firstDue,
            List<NewPlan.PlanInterval> intervals)
            implements TemplateInstance {}

    private final PaymentPlans plans;
    private final Customers customers;
    private final Arrears arrears;
    private final PlanPdf pdf;
    private final Listings listings;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    PlansPage(
            PaymentPlans plans,
            Customers customers,
            Arrears arrears,
            PlanPdf pdf,
            Listings listings,
            Caller caller,
            Pages pages,
            Form form) {
        this.plans = plans;
        this.customers = customers;
        this.arrears = arrears;
        this.pdf = pdf;
        this.listings = listings;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("payment-plans")
    public Response list() {
        List<Column<PaymentPlan>> columns = List.of(
                Column.link(
                        "collections.name",
                        row -> row.agreement().name(),
                        row -> pages.url("payment-plans", row.agreement().number())),
                Column.text("collections.account", row -> row.agreement().account()),
                Column.text("collections.plan.agreedOn", row -> row.agreement().agreedOn()),
                Column.text("collections.status", PaymentPlan::status),
                Column.text(
                        "collections.plan.next",
                        row -> row.next() == null ? null : row.next().dueOn()),
                Column.figure("platform.amount", row -> row.agreement().amount()),
                Column.figure("collections.plan.behind", row -> row.behind().signum() == 0 ? null : row.behind()));
        return listings.respond("payment-plans", plans.all(), columns, PlanList::new);
    }

    @GET
    @Path("payment-plans/{number}")
    public TemplateInstance show(@RestPath long number) {
        PaymentPlan plan = plans.get(number);
        return new OnePlan(plan, plan.agreement());
    }

    @GET
    @Path("payment-plans/{number}/pdf")
    public Response print(@RestPath long number) {
        return pdf.download(plans.get(number).agreement());
    }

    @POST
    @Path("payment-plans/{number}")
    public Response end(@RestPath long number) {
        return form.submit(
                () -> {
                    plans.end(number, form.as(Reason.class));
                    return pages.redirect(pages.url("payment-plans", number));
                },
                () -> show(number));
    }

    @GET
    @Path("customers/{account}/payment-plan")
    public TemplateInstance blank(@RestPath String account) {
        caller.requireWrite(CLERK);
        Customer customer = customers.get(Inputs.text(account));
        return new AgreePlan(
                customer,
                arrears.of(customer.id()).overdue(),
                caller.scheme().currency(),
                caller.today().plusWeeks(1),
                List.of(NewPlan.PlanInterval.values()));
    }

    @POST
    @Path("customers/{account}/payment-plan")
    public Response agree(@RestPath String account) {
        return form.submit(
                () -> pages.done(
                        pages.url(
                                "payment-plans",
                                plans.agree(form.as(NewPlan.class)).result().number()),
                        "collections.plan.saved"),
                () -> blank(account));
    }
}
