package org.tailrace.accounting.cash;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Downloads;
import org.tailrace.users.Users;

@Page
@Path(Page.SCHEME)
class CountPage {
    @CheckedTemplate(basePath = "accounting")
    record CountForm(
            CashHoldings.CashHolding cash,
            List<Cautions.CashCaution> cautions,
            List<BigDecimal> values,
            List<Choice> people,
            String me,
            String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record OneCount(CashCount count, boolean waiting, String currency) implements TemplateInstance {}

    private final CashUp cashUp;
    private final CashCounts counts;
    private final CountReversals reversals;
    private final CashHoldings holdings;
    private final Cautions cautions;
    private final Denominations denominations;
    private final Users users;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    CountPage(
            CashUp cashUp,
            CashCounts counts,
            CountReversals reversals,
            CashHoldings holdings,
            Cautions cautions,
            Denominations denominations,
            Users users,
            Form form,
            Pages pages,
            Caller caller) {
        this.cashUp = cashUp;
        this.counts = counts;
        this.reversals = reversals;
        this.holdings = holdings;
        this.cautions = cautions;
        this.denominations = denominations;
        this.users = users;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("cash/count/{account}")
    public TemplateInstance blank(@RestPath String account) {
        CashHoldings.CashHolding cash = holdings.of(account);
        cashUp.whyNot(cash).ifPresent(cause -> {
            throw new Refusal(Refusal.Kind.FORBIDDEN, cause, List.of());
        });
        return new CountForm(
                cash,
                cautions.about(cash),
                denominations.get().values(),
                users.members().stream()
                        .map(member -> new Choice(member.username(), member.fullName()))
                        .toList(),
                caller.name(),
                caller.scheme().currency());
    }

    @POST
    @Path("cash/count/{account}")
    public Response count(@RestPath String account) {
        return form.submit(
                () -> pages.done(
                        pages.url(
                                "cash",
                                "counts",
                                cashUp.count(form.as(NewCount.class)).result().number()),
                        "accounting.count.saved"),
                () -> blank(account));
    }

    @GET
    @Path("cash/counts/{number}")
    public TemplateInstance one(@RestPath long number) {
        return new OneCount(
                counts.get(number), reversals.isWaiting(number), caller.scheme().currency());
    }

    @GET
    @Path("cash/counts/{number}/pdf")
    public Response print(@RestPath long number) {
        return Downloads.pdf("cash-count-" + number, counts.print(number));
    }

    @POST
    @Path("cash/counts/{number}/reversal")
    public Response reverse(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        pages.url("cash", "counts", number),
                        reversals
                                .reverse(number, form.as(Reason.class))
                                .result()
                                .notice()),
                () -> one(number));
    }
}
