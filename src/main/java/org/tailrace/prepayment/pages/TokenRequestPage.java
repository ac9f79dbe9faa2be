package org.tailrace.prepayment.pages;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.tokens.KeyChanges;
import org.tailrace.prepayment.tokens.LeftCredits;
import org.tailrace.prepayment.tokens.NewKeyChange;
import org.tailrace.prepayment.tokens.TokenRequest;
import org.tailrace.prepayment.tokens.TokenRequests;

@Page
@Path(Page.SCHEME)
class TokenRequestPage {
    @CheckedTemplate(basePath = "prepayment")
    record AskToken(PrepaidMeter meter, TokenKind kind, Text explanation) implements TemplateInstance {}

    @CheckedTemplate(basePath = "prepayment")
    record AskKeyChange(PrepaidMeter meter, PrepaidMeter.StsKey key, List<String> years) implements TemplateInstance {}

    @CheckedTemplate(basePath = "prepayment")
    record AskLeftCredit(
            Customer customer, Fitting old, @Nullable PrepaidMeter meter) implements TemplateInstance {}

    private final PrepaidMeters prepaid;
    private final TokenRequests requests;
    private final KeyChanges keyChanges;
    private final LeftCredits leftCredits;
    private final Customers customers;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    TokenRequestPage(
            PrepaidMeters prepaid,
            TokenRequests requests,
            KeyChanges keyChanges,
            LeftCredits leftCredits,
            Customers customers,
            Caller caller,
            Pages pages,
            Form form) {
        this.prepaid = prepaid;
        this.requests = requests;
        this.keyChanges = keyChanges;
        this.leftCredits = leftCredits;
        this.customers = customers;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("meters/{serial}/prepayment/ask")
    public TemplateInstance tokenForm(@RestPath String serial) {
        caller.requireWrite(CLERK, TECHNICIAN);
        PrepaidMeter meter = prepaid.get(Inputs.text(serial));
        TokenKind kind = meter.protocol().requests().stream()
                .filter(offered -> offered.name().equalsIgnoreCase(pages.query("kind")))
                .findFirst()
                .orElse(TokenKind.FREE);
        return new AskToken(meter, kind, Text.of(explanation(kind)));
    }

    @POST
    @Path("meters/{serial}/prepayment/ask")
    public Response askToken(@RestPath String serial) {
        return form.submit(
                () -> TokensPage.after(
                        requests.ask(Inputs.text(serial), form.as(TokenRequest.class))
                                .result(),
                        pages.url("meters", serial, "prepayment"),
                        pages),
                () -> tokenForm(serial));
    }

    @GET
    @Path("meters/{serial}/prepayment/key-change")
    public TemplateInstance keyChangeForm(@RestPath String serial) {
        caller.requireWrite(TECHNICIAN);
        PrepaidMeter meter = prepaid.get(Inputs.text(serial));
        PrepaidMeter.StsKey key = Optional.ofNullable(meter.sts())
                .orElseThrow(() -> Refusal.notFound("prepayment.request.wrongKind", TokenKind.KEY_CHANGE));
        return new AskKeyChange(meter, key, PrepaidMeterPage.years());
    }

    @POST
    @Path("meters/{serial}/prepayment/key-change")
    public Response askKeyChange(@RestPath String serial) {
        return form.submit(
                () -> TokensPage.after(
                        keyChanges
                                .ask(Inputs.text(serial), form.as(NewKeyChange.class))
                                .result(),
                        pages.url("meters", serial, "prepayment"),
                        pages),
                () -> keyChangeForm(serial));
    }

    @GET
    @Path("customers/{account}/left-credit")
    public TemplateInstance leftCreditForm(@RestPath String account) {
        caller.requireWrite(CLERK, TECHNICIAN);
        Customer customer = customers.get(Inputs.text(account));
        return new AskLeftCredit(
                customer,
                leftCredits.open(customer).orElseThrow(() -> Refusal.notFound("prepayment.left.none")),
                prepaid.at(customer).orElse(null));
    }

    @POST
    @Path("customers/{account}/left-credit")
    public Response askLeftCredit(@RestPath String account) {
        return form.submit(
                () -> TokensPage.after(
                        leftCredits
                                .ask(Inputs.text(account), form.as(LeftCredits.CreditLeft.class))
                                .result(),
                        pages.url("customers", account),
                        pages),
                () -> leftCreditForm(account));
    }

    private static String explanation(TokenKind kind) {
        return switch (kind) {
            case TEST -> "prepayment.explain.test";
            case POWER_LIMIT -> "prepayment.explain.powerLimit";
            case CLEAR_CREDIT -> "prepayment.explain.clearCredit";
            case CLEAR_TAMPER -> "prepayment.explain.clearTamper";
            case SET_CREDIT -> "prepayment.explain.setCredit";
            case UNLOCK -> "prepayment.explain.unlock";
            case SYNC -> "prepayment.explain.sync";
            default -> "prepayment.explain.free";
        };
    }
}
