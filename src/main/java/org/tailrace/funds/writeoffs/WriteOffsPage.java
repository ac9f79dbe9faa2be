package org.tailrace.funds.writeoffs;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.customers.Customers;
import org.tailrace.funds.FundForms;
import org.tailrace.ledger.Receivables;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class WriteOffsPage {
    @CheckedTemplate(basePath = "funds")
    record WriteOffList(Listing listing, List<Approval> waiting) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record WriteOffForm(String account, @Nullable Text owes, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record OneWriteOff(
            WriteOff writeOff,
            Approval approval,
            BigDecimal credit,
            BigDecimal usable,
            List<PaymentMethod> methods,
            String currency)
            implements TemplateInstance {}

    private final WriteOffs writeOffs;
    private final Recoveries recoveries;
    private final Customers customers;
    private final Receivables receivables;
    private final Approvals approvals;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    WriteOffsPage(
            WriteOffs writeOffs,
            Recoveries recoveries,
            Customers customers,
            Receivables receivables,
            Approvals approvals,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.writeOffs = writeOffs;
        this.recoveries = recoveries;
        this.customers = customers;
        this.receivables = receivables;
        this.approvals = approvals;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("funds/write-offs")
    public Response list() {
        List<Column<WriteOff>> columns = List.of(
                Column.link("funds.name", WriteOff::name, writeOff -> url(writeOff.number())),
                Column.text("funds.account", WriteOff::account),
                Column.text("platform.date", WriteOff::date),
                Column.text("platform.reason", WriteOff::reason),
                Column.figure("funds.writeOff.amount", WriteOff::amount),
                Column.figure("funds.writeOff.recovered", WriteOff::recovered),
                Column.figure("funds.writeOff.lost", WriteOff::lost));
        return listings.respond(
                "write-offs", writeOffs.all(), columns, listing -> new WriteOffList(listing, writeOffs.waiting()));
    }

    @GET
    @Path("funds/write-offs/new")
    public TemplateInstance blank() {
        caller.requireWrite(CLERK, ACCOUNTANT);
        String account = Inputs.text(pages.query("account"));
        return new WriteOffForm(
                account,
                customers
                        .find(account)
                        .map(customer -> Text.of(
                                "funds.writeOff.owes",
                                customer.name(),
                                receivables.standing(customer.id()).balance()))
                        .orElse(null),
                caller.scheme().currency());
    }

    @POST
    @Path("funds/write-offs/new")
    public Response request() {
        return form.submit(
                () -> pages.done(
                        pages.url("funds", "write-offs"),
                        writeOffs.request(form.as(NewWriteOff.class)).result().outcome()),
                this::blank);
    }

    @GET
    @Path("funds/write-offs/{number}")
    public TemplateInstance one(@RestPath String number) {
        WriteOff writeOff = writeOffs.get(FundForms.number(number));
        BigDecimal credit = recoveries.credit(writeOff);
        return new OneWriteOff(
                writeOff,
                approvals.get(writeOff.approval()),
                credit,
                credit.min(writeOff.lost()),
                List.of(PaymentMethod.values()),
                caller.scheme().currency());
    }

    @POST
    @Path("funds/write-offs/{number}/recover")
    public Response recover(@RestPath String number) {
        return form.submit(
                () -> {
                    Long receipt = recoveries
                            .recover(FundForms.number(number), form.as(NewRecovery.class))
                            .result()
                            .receipt();
                    return pages.done(
                            receipt == null ? url(number) : pages.url("receipts", receipt), "funds.recovery.done");
                },
                () -> one(number));
    }

    @POST
    @Path("funds/write-offs/{number}/restore")
    public Response restore(@RestPath String number) {
        return form.submit(
                () -> {
                    recoveries.restore(FundForms.number(number), form.as(Reason.class));
                    return pages.done(url(number), "funds.recovery.restoredDone");
                },
                () -> one(number));
    }

    private String url(Object number) {
        return pages.url("funds", "write-offs", number);
    }
}
