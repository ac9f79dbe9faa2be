package org.tailrace.customers.charges;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.customers.Customer;
import org.tailrace.customers.OnDay;
import org.tailrace.customers.forms.CustomerForms;
import org.tailrace.ledger.Receivables;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;

@Page
@Path(Page.SCHEME)
class RefundPage {
    @CheckedTemplate(basePath = "customers")
    record ReleaseDeposit(Customer customer, LocalDate today, BigDecimal deposit) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record PayRefund(
            Customer customer,
            LocalDate today,
            String currency,
            BigDecimal credit,
            BigDecimal inCoins,
            OpeningCredits.@Nullable OpeningCredit unconfirmed,
            boolean asked)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record RefundPaid(CashRefund refund, String number, String currency) implements TemplateInstance {}

    private final Refunds refunds;
    private final RefundSlip slip;
    private final AccountCharges charges;
    private final Receivables receivables;
    private final CustomerForms forms;
    private final Form form;
    private final Pages pages;
    private final Caller caller;
    private final OpeningCredits openingCredits;

    RefundPage(
            Refunds refunds,
            RefundSlip slip,
            AccountCharges charges,
            Receivables receivables,
            CustomerForms forms,
            Form form,
            Pages pages,
            Caller caller,
            OpeningCredits openingCredits) {
        this.refunds = refunds;
        this.slip = slip;
        this.charges = charges;
        this.receivables = receivables;
        this.forms = forms;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
        this.openingCredits = openingCredits;
    }

    @GET
    @Path("customers/{account}/deposit/release")
    public TemplateInstance releasing(@RestPath String account) {
        Customer customer = forms.about(account);
        return new ReleaseDeposit(
                customer, caller.today(), receivables.standing(customer.id()).deposit());
    }

    @POST
    @Path("customers/{account}/deposit/release")
    public Response release(@RestPath String account) {
        return form.submit(
                () -> {
                    BigDecimal balance = charges.releaseDeposit(account, form.as(OnDay.class))
                            .result()
                            .balance();
                    return balance.signum() < 0
                            ? pages.done(pages.url("customers", account, "refund"), "customers.release.done")
                            : forms.done(account, "customers.release.done");
                },
                () -> releasing(account));
    }

    @GET
    @Path("customers/{account}/refund")
    public TemplateInstance refunding(@RestPath String account) {
        Customer customer = forms.about(account);
        BigDecimal credit = refunds.credit(customer);
        Rounding rounding = caller.rounding();
        return new PayRefund(
                customer,
                caller.today(),
                caller.scheme().currency(),
                credit,
                rounding.money(credit.subtract(credit.remainder(rounding.smallestCoin()))),
                openingCredits.unconfirmed(customer).orElse(null),
                openingCredits.isAskedFor(customer));
    }

    @POST
    @Path("customers/{account}/refund")
    public Response refund(@RestPath String account) {
        return form.submit(
                () -> pages.done(
                        pages.url(
                                "refunds",
                                refunds.pay(account, form.as(DatedAmount.class))
                                        .result()
                                        .number()),
                        "customers.refund.done"),
                () -> refunding(account));
    }

    @POST
    @Path("customers/{account}/opening-credit/confirm")
    public Response askToConfirm(@RestPath String account) {
        return form.submit(
                () -> forms.done(
                        account,
                        openingCredits
                                .request(account, form.as(Reason.class))
                                .result()
                                .outcome()),
                () -> refunding(account));
    }

    @GET
    @Path("refunds/{number}")
    public TemplateInstance show(@RestPath long number) {
        return new RefundPaid(
                refunds.get(number), String.valueOf(number), caller.scheme().currency());
    }

    @GET
    @Path("refunds/{number}/pdf")
    public Response print(@RestPath long number) {
        return slip.of(refunds.get(number));
    }
}
