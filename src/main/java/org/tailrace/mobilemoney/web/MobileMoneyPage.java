package org.tailrace.mobilemoney.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.mobilemoney.MobileTransaction;
import org.tailrace.mobilemoney.MobileTransactions;
import org.tailrace.mobilemoney.Suspense;
import org.tailrace.mobilemoney.WalletReconciliation;
import org.tailrace.mobilemoney.WalletStatements;
import org.tailrace.mobilemoney.mpesa.CallbackAddresses;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class MobileMoneyPage {
    @CheckedTemplate(basePath = "mobilemoney")
    record WalletHome(WalletReconciliation books, Text verdict, BigDecimal unowned, Listing waiting)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "mobilemoney")
    record TransactionList(MonthFilter months, Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "mobilemoney")
    record WalletBalance(WalletReconciliation books, Text verdict, List<MobileTransaction> doubtful)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "mobilemoney")
    record MpesaSetup(List<CallbackAddresses.CallbackAddress> addresses) implements TemplateInstance {}

    @CheckedTemplate(basePath = "mobilemoney")
    record MpesaPaths(CallbackAddresses.CallbackPaths paths, String origin) implements TemplateInstance {}

    private final MobileTransactions transactions;
    private final Suspense suspense;
    private final WalletStatements statements;
    private final CallbackAddresses addresses;
    private final ReconciliationPaper paper;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    MobileMoneyPage(
            MobileTransactions transactions,
            Suspense suspense,
            WalletStatements statements,
            CallbackAddresses addresses,
            ReconciliationPaper paper,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.transactions = transactions;
        this.suspense = suspense;
        this.statements = statements;
        this.addresses = addresses;
        this.paper = paper;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("mobile-money")
    public Response home() {
        List<MobileTransaction> waiting = suspense.waiting();
        WalletReconciliation books = statements.reconcile();
        BigDecimal unowned = waiting.stream()
                .filter(MobileTransaction::needsOwner)
                .map(MobileTransaction::waiting)
                .reduce(caller.rounding().zero(), BigDecimal::add);
        return listings.respond(
                "suspense",
                waiting,
                columns(Column.text("mobilemoney.paidFor", MobileTransaction::paidFor), MobileTransaction::waiting),
                listing -> new WalletHome(books, ReconciliationPaper.verdict(books), unowned, listing));
    }

    @GET
    @Path("mobile-money/transactions")
    public Response list() {
        MonthFilter months = MonthFilter.of(caller, pages.query("period"));
        List<Column<MobileTransaction>> columns = new ArrayList<>(
                columns(Column.text("mobilemoney.account", MobileTransaction::account), MobileTransaction::amount));
        columns.add(2, Column.text("mobilemoney.kind", MobileTransaction::kind));
        return listings.respond(
                "mobile-money-" + months.chosen().name(),
                transactions.in(months.chosen()),
                columns,
                listing -> new TransactionList(months, listing));
    }

    @GET
    @Path("mobile-money/reconciliation")
    public TemplateInstance balance() {
        WalletReconciliation books = statements.reconcile();
        return new WalletBalance(books, ReconciliationPaper.verdict(books), books.doubtful());
    }

    @GET
    @Path("mobile-money/reconciliation/pdf")
    public Response print() {
        return paper.download();
    }

    @GET
    @Path("mobile-money/mpesa")
    public TemplateInstance mpesa() {
        return new MpesaSetup(addresses.all());
    }

    @POST
    @Path("mobile-money/mpesa")
    public Response connect(@Context UriInfo address) {
        return form.submit(
                () -> Pages.html(
                        200,
                        new MpesaPaths(
                                addresses.make(form.as(CallbackAddresses.NewShortCode.class)),
                                "https://" + address.getBaseUri().getAuthority())),
                this::mpesa);
    }

    @POST
    @Path("mobile-money/mpesa/{number}/revoke")
    public Response revoke(@RestPath String number) {
        addresses.revoke(Inputs.wholeNumber(number));
        return pages.done(pages.url("mobile-money", "mpesa"), "mobilemoney.mpesa.revokedNow");
    }

    private List<Column<MobileTransaction>> columns(
            Column<MobileTransaction> whose, Column.Value<MobileTransaction> amount) {
        return List.of(
                Column.link(
                        "mobilemoney.reference",
                        MobileTransaction::reference,
                        moved -> pages.url("mobile-money", "transactions", moved.number())),
                Column.text("platform.date", MobileTransaction::date),
                Column.text("mobilemoney.payer", MobileTransaction::payer),
                whose,
                Column.text("mobilemoney.outcome", MobileTransaction::outcome),
                Column.figure("platform.amount", amount));
    }
}
