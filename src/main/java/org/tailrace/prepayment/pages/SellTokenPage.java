package org.tailrace.prepayment.pages;

import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.ReceiptLine;
import org.tailrace.collections.desk.CashDesk;
import org.tailrace.collections.desk.Payer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.IssuedTokens;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.sales.NewVend;
import org.tailrace.prepayment.sales.Quote;
import org.tailrace.prepayment.sales.SplitLines;
import org.tailrace.prepayment.sales.Vends;

@Page
@Path(Page.SCHEME)
class SellTokenPage {
    private static final int LATEST = 3;

    @CheckedTemplate(basePath = "prepayment")
    record SellToken(
            Payer payer,
            PrepaidMeter meter,
            List<TokenIssue> issues,
            @Nullable Text clockDoubt,
            String currency,
            List<PaymentMethod> methods)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "prepayment")
    record TokenQuote(
            @Nullable Quote quote,
            List<ReceiptLine> lines,
            @Nullable Text problem) implements TemplateInstance {}

    private final CashDesk desk;
    private final Customers customers;
    private final PrepaidMeters prepaid;
    private final IssuedTokens issued;
    private final PrepaymentOptions options;
    private final Vends vends;
    private final Messages messages;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    SellTokenPage(
            CashDesk desk,
            Customers customers,
            PrepaidMeters prepaid,
            IssuedTokens issued,
            PrepaymentOptions options,
            Vends vends,
            Messages messages,
            Caller caller,
            Pages pages,
            Form form) {
        this.desk = desk;
        this.customers = customers;
        this.prepaid = prepaid;
        this.issued = issued;
        this.options = options;
        this.vends = vends;
        this.messages = messages;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("desk/{account}/token")
    public TemplateInstance show(@RestPath String account) {
        caller.requireWrite(CLERK);
        PrepaidMeter meter = meter(account);
        return new SellToken(
                desk.visit(account).payer(),
                meter,
                issued.list(meter.meter(), Cursor.first(LATEST)).items(),
                options.clockDoubt().orElse(null),
                caller.scheme().currency(),
                List.of(PaymentMethod.values()));
    }

    @GET
    @Path("desk/{account}/token/quote")
    public TemplateInstance quote(@RestPath String account) {
        if (pages.query("amount").isEmpty()) {
            return new TokenQuote(null, List.of(), null);
        }
        try {
            Quote quote = vends.quote(meter(account).meter(), Inputs.typedDecimal(pages.query("amount")));
            return new TokenQuote(quote, SplitLines.of(quote.kwh(), quote.split(), messages.office()), null);
        } catch (Refusal refused) {
            return new TokenQuote(null, List.of(), refused.text());
        }
    }

    @POST
    @Path("desk/{account}/token")
    public Response sell(@RestPath String account) {
        return form.submit(
                () -> {
                    if (!form.text("clock").isEmpty()) {
                        options.confirmClock();
                        return pages.redirect(pages.url("desk", account, "token"));
                    }
                    return pages.redirect(pages.url(
                            "tokens",
                            vends.sell(form.as(NewVend.class)).result().issue()));
                },
                () -> show(account));
    }

    private PrepaidMeter meter(String account) {
        return prepaid.at(customers.get(Inputs.text(account)))
                .orElseThrow(() -> Refusal.notFound("prepayment.sale.noMeter", account));
    }
}
