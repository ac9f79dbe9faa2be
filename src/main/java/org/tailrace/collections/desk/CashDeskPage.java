package org.tailrace.collections.desk;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.Payments;
import org.tailrace.collections.Receipts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;

@Page
@Path(Page.SCHEME)
class CashDeskPage {
    @CheckedTemplate(basePath = "collections")
    record Desk(String search, List<Payer> found, boolean more, ReceiptsPage.@Nullable Shown paid)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "collections")
    record TakePayment(
            CashDesk.Visit visit,
            @Nullable BigDecimal suggested,
            String currency,
            LocalDate today,
            List<PaymentMethod> methods)
            implements TemplateInstance {}

    private final CashDesk desk;
    private final Payments payments;
    private final Receipts receipts;
    private final Instance<DeskSale> sales;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    CashDeskPage(
            CashDesk desk,
            Payments payments,
            Receipts receipts,
            Instance<DeskSale> sales,
            Caller caller,
            Pages pages,
            Form form) {
        this.sales = sales;
        this.desk = desk;
        this.payments = payments;
        this.receipts = receipts;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("desk")
    public Response search() {
        caller.requireWrite(CLERK, COLLECTOR);
        List<Payer> found = desk.search(pages.query("q"));
        if (found.size() == 1 && pages.query("typing").isEmpty()) {
            return pages.redirect(pages.url("desk", found.get(0).account()));
        }
        ReceiptsPage.Shown paid = pages.query("paid").isEmpty()
                ? null
                : new ReceiptsPage.Shown(receipts.get(Inputs.wholeNumber(pages.query("paid"))));
        return Pages.html(200, new Desk(pages.query("q"), found, found.size() >= CashDesk.MOST_FOUND, paid));
    }

    @GET
    @Path("desk/{account}")
    public Response open(@RestPath String account) {
        return sales.stream()
                .filter(sale -> pages.query("payment").isEmpty())
                .flatMap(sale -> sale.pageFor(Inputs.text(account)).stream())
                .findFirst()
                .map(pages::redirect)
                .orElseGet(() -> Pages.html(200, show(account)));
    }

    private TemplateInstance show(String account) {
        caller.requireWrite(CLERK, COLLECTOR);
        CashDesk.Visit visit = desk.visit(Inputs.text(account));
        BigDecimal toPay = visit.payer().toPay();
        return new TakePayment(
                visit,
                toPay.signum() > 0 ? toPay : null,
                caller.scheme().currency(),
                caller.today(),
                List.of(PaymentMethod.values()));
    }

    @POST
    @Path("desk/{account}")
    public Response pay(@RestPath String account) {
        return form.submit(
                () -> {
                    NewPayment payment = form.as(NewPayment.class);
                    if (form.text("meant").isEmpty()
                            && !form.text("amount").isBlank()
                            && desk.visit(account).findsTooMuch(payment.amount())) {
                        throw Refusal.invalid("collections.desk.tooMuch", payment.amount())
                                .at("meant");
                    }
                    return pages.redirect(pages.url("desk") + "?paid="
                            + payments.record(payment).result().receipt());
                },
                () -> show(account));
    }
}
