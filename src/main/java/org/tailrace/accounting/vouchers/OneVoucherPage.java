package org.tailrace.accounting.vouchers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Downloads;

@Page
@Path(Page.SCHEME)
class OneVoucherPage {
    @CheckedTemplate(basePath = "accounting")
    record OneVoucher(
            MoneyVoucher voucher,
            SupplierBills.@Nullable SupplierDebt debt,
            List<Attachment> proofs,
            boolean waiting,
            List<Choice> money,
            LocalDate today,
            String currency)
            implements TemplateInstance {}

    private final VoucherBook book;
    private final SupplierBills suppliers;
    private final VoucherReversals reversals;
    private final VoucherPapers papers;
    private final MoneyAccounts money;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    OneVoucherPage(
            VoucherBook book,
            SupplierBills suppliers,
            VoucherReversals reversals,
            VoucherPapers papers,
            MoneyAccounts money,
            Form form,
            Pages pages,
            Caller caller) {
        this.book = book;
        this.suppliers = suppliers;
        this.reversals = reversals;
        this.papers = papers;
        this.money = money;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("vouchers/{number}")
    public TemplateInstance show(@RestPath long number) {
        MoneyVoucher voucher = book.get(number);
        return new OneVoucher(
                voucher,
                voucher.kind() == VoucherKind.SUPPLIER_BILL && voucher.stands() ? suppliers.get(number) : null,
                papers.proofs(number),
                reversals.isWaiting(number),
                money.offered(),
                caller.today(),
                caller.scheme().currency());
    }

    @GET
    @Path("vouchers/{number}/pdf")
    public Response print(@RestPath long number) {
        return Downloads.pdf("voucher-" + number, papers.print(number));
    }

    @GET
    @Path("vouchers/{number}/proofs/{file}")
    public Response proof(@RestPath long number, @RestPath long file) {
        return papers.proof(number, file);
    }

    @POST
    @Path("vouchers/{number}/proofs")
    public Response attach(@RestPath long number) {
        return form.submit(
                () -> {
                    papers.attach(
                            number,
                            form.upload(VoucherPapers.FIELD)
                                    .orElseThrow(() ->
                                            Refusal.invalid("attachments.empty").at(VoucherPapers.FIELD)));
                    return pages.done(pages.url("vouchers", number), "accounting.saved");
                },
                () -> show(number));
    }

    @POST
    @Path("vouchers/{number}/payments")
    public Response settle(@RestPath long number) {
        return form.submit(
                () -> {
                    long payment = suppliers
                            .pay(number, form.as(NewSettlement.class))
                            .result()
                            .number();
                    return pages.done(
                            pages.url("vouchers", payment), "accounting.voucher.saved", String.valueOf(payment));
                },
                () -> show(number));
    }

    @POST
    @Path("vouchers/{number}/reversal")
    public Response reverse(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        pages.url("vouchers", number),
                        reversals
                                .reverse(number, form.as(Reason.class))
                                .result()
                                .notice()),
                () -> show(number));
    }
}
