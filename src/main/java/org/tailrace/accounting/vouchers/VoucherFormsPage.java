package org.tailrace.accounting.vouchers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Recorded;

@Page
@Path(Page.SCHEME)
class VoucherFormsPage {
    /** What each of the forms offers. */
    record Offer(List<Choice> purposes, List<Choice> money, LocalDate today, String currency) {}

    @CheckedTemplate(basePath = "accounting")
    record ExpenseForm(Offer offer) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record IncomeForm(Offer offer) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record TransferForm(Offer offer) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record SupplierBillForm(Offer offer, boolean fromBefore) implements TemplateInstance {}

    private final Spending spending;
    private final SupplierBills suppliers;
    private final VoucherPapers papers;
    private final MoneyAccounts money;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    VoucherFormsPage(
            Spending spending,
            SupplierBills suppliers,
            VoucherPapers papers,
            MoneyAccounts money,
            Form form,
            Pages pages,
            Caller caller) {
        this.spending = spending;
        this.suppliers = suppliers;
        this.papers = papers;
        this.money = money;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("expenses/new")
    public TemplateInstance expenseForm() {
        return new ExpenseForm(offer(spending.purposes()));
    }

    @POST
    @Path("expenses/new")
    public Response pay() {
        return submit(() -> spending.pay(form.as(NewExpense.class)), this::expenseForm);
    }

    @GET
    @Path("income/new")
    public TemplateInstance incomeForm() {
        return new IncomeForm(offer(spending.sources()));
    }

    @POST
    @Path("income/new")
    public Response receive() {
        return submit(() -> spending.receive(form.as(NewIncome.class)), this::incomeForm);
    }

    @GET
    @Path("transfers/new")
    public TemplateInstance transferForm() {
        return new TransferForm(offer(List.of()));
    }

    @POST
    @Path("transfers/new")
    public Response transfer() {
        return submit(() -> spending.transfer(form.as(NewTransfer.class)), this::transferForm);
    }

    @GET
    @Path("suppliers/new")
    public TemplateInstance billForm() {
        return new SupplierBillForm(
                offer(spending.purposes()), !pages.query("opening").isEmpty());
    }

    @POST
    @Path("suppliers/new")
    public Response owe() {
        return submit(() -> suppliers.record(form.as(NewSupplierBill.class)), this::billForm);
    }

    private Offer offer(List<Choice> purposes) {
        caller.requireWrite(ACCOUNTANT);
        return new Offer(
                purposes, money.offered(), caller.today(), caller.scheme().currency());
    }

    private Response submit(Supplier<Recorded<MoneyVoucher>> issue, Supplier<TemplateInstance> page) {
        return form.submit(
                () -> {
                    long number = papers.issueWithProof(
                                    issue, form.upload(VoucherPapers.FIELD).orElse(null))
                            .number();
                    return pages.done(
                            pages.url("vouchers", number), "accounting.voucher.saved", String.valueOf(number));
                },
                page);
    }
}
