package org.tailrace.mobilemoney.web;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.LongFunction;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.mobilemoney.MobileTransaction;
import org.tailrace.mobilemoney.MobileTransactions;
import org.tailrace.mobilemoney.Suggestion;
import org.tailrace.mobilemoney.Suspense;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class TransactionPage {
    @CheckedTemplate(basePath = "mobilemoney")
    record OneTransaction(
            MobileTransaction moved,
            String currency,
            List<Suggestion> suggestions,
            List<Choice> vouchers,
            List<Choice> accounts)
            implements TemplateInstance {}

    private final MobileTransactions transactions;
    private final Suspense suspense;
    private final MoneyAccounts accounts;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    TransactionPage(
            MobileTransactions transactions,
            Suspense suspense,
            MoneyAccounts accounts,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.transactions = transactions;
        this.suspense = suspense;
        this.accounts = accounts;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("mobile-money/transactions/{number}")
    public TemplateInstance one(@RestPath String number) {
        MobileTransaction moved = transactions.get(Inputs.wholeNumber(number));
        List<Choice> vouchers = !caller.mayWrite(ACCOUNTANT)
                ? List.of()
                : suspense.vouchersFor(moved.number()).stream()
                        .map(entry -> new Choice(
                                String.valueOf(entry.entry()),
                                messages.get("mobilemoney.explain.choice", entry.memo(), entry.date())))
                        .toList();
        return new OneTransaction(
                moved,
                caller.scheme().currency(),
                suspense.suggestionsFor(moved.number()),
                vouchers,
                accounts.offered().stream()
                        .filter(account -> !account.value().equals(StandardAccount.MOBILE_MONEY.code()))
                        .toList());
    }

    @POST
    @Path("mobile-money/transactions/{number}/allocation")
    public Response allocate(@RestPath String number) {
        return act(
                number,
                moved -> suspense.allocate(moved, form.as(Suspense.Allocation.class))
                        .result());
    }

    @POST
    @Path("mobile-money/transactions/{number}/sweep")
    public Response sweep(@RestPath String number) {
        return act(
                number,
                moved -> suspense.sweep(moved, form.as(Suspense.Sweep.class)).result());
    }

    @POST
    @Path("mobile-money/transactions/{number}/explanation")
    public Response explain(@RestPath String number) {
        return act(
                number,
                moved -> suspense.explain(moved, form.as(Suspense.Explanation.class))
                        .result());
    }

    @POST
    @Path("mobile-money/transactions/{number}/reopen")
    public Response reopen(@RestPath String number) {
        return act(number, suspense::reopen);
    }

    private Response act(String number, LongFunction<MobileTransaction> work) {
        return form.submit(
                () -> pages.done(
                        pages.url(
                                "mobile-money",
                                "transactions",
                                work.apply(Inputs.wholeNumber(number)).number()),
                        "mobilemoney.saved"),
                () -> one(number));
    }
}
