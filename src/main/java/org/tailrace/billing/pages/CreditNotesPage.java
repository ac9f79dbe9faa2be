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
import org.tailrace.billing.Bills;
import org.tailrace.billing.corrections.CreditNote;
import org.tailrace.billing.corrections.CreditNotes;
import org.tailrace.billing.corrections.NewCreditNote;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class CreditNotesPage {
    @CheckedTemplate(basePath = "billing")
    record CreditNoteList(Listing list) implements TemplateInstance {}

    @CheckedTemplate(basePath = "billing")
    record AskCredit(Customer customer, List<Choice> bills, String bill, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "billing")
    record OneCreditNote(CreditNote note, String currency) implements TemplateInstance {}

    private final CreditNotes creditNotes;
    private final Bills bills;
    private final Customers customers;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    CreditNotesPage(
            CreditNotes creditNotes,
            Bills bills,
            Customers customers,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.creditNotes = creditNotes;
        this.bills = bills;
        this.customers = customers;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("credit-notes")
    public Response list() {
        return listings.respond(
                "credit-notes",
                creditNotes.all(),
                List.of(
                        Column.link(
                                "billing.credit.number",
                                CreditNote::number,
                                note -> pages.url("credit-notes", note.number())),
                        Column.text("platform.date", CreditNote::date),
                        Column.link(
                                "billing.account", CreditNote::account, note -> pages.url("customers", note.account())),
                        Column.text("billing.name", CreditNote::name),
                        Column.figure("platform.amount", CreditNote::amount),
                        Column.text("platform.reason", CreditNote::reason),
                        Column.text(
                                "billing.state", note -> note.reversed() ? Text.of("billing.credit.reversed") : null)),
                CreditNoteList::new);
    }

    @GET
    @Path("customers/{account}/credit-note")
    public TemplateInstance askForm(@RestPath String account) {
        caller.requireWrite(CLERK, ACCOUNTANT);
        Customer customer = customers.get(account);
        List<Choice> standing = bills.of(customer).stream()
                .filter(bill -> !bill.cancelled() && bill.total().signum() > 0)
                .map(bill -> new Choice(
                        String.valueOf(bill.number()),
                        messages.get("billing.credit.billChoice", bill.period(), bill.total())))
                .toList();
        return new AskCredit(
                customer, standing, pages.query("bill"), caller.scheme().currency());
    }

    @POST
    @Path("customers/{account}/credit-note")
    public Response ask(@RestPath String account) {
        return form.submit(
                () -> pages.done(
                        pages.url("customers", account),
                        creditNotes
                                .request(form.as(NewCreditNote.class))
                                .result()
                                .outcome()),
                () -> askForm(account));
    }

    @GET
    @Path("credit-notes/{number}")
    public TemplateInstance show(@RestPath long number) {
        return new OneCreditNote(creditNotes.get(number), caller.scheme().currency());
    }

    @POST
    @Path("credit-notes/{number}")
    public Response reverse(@RestPath long number) {
        return form.submit(
                () -> {
                    creditNotes.reverse(number, form.as(Reason.class));
                    return pages.done(pages.url("credit-notes", number), "billing.credit.reverseDone");
                },
                () -> show(number));
    }
}
