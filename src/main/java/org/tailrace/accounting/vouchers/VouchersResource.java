package org.tailrace.accounting.vouchers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.ChangeOutcome;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Books")
class VouchersResource {
    private final Spending spending;
    private final SupplierBills suppliers;
    private final VoucherBook book;
    private final VoucherReversals reversals;
    private final VoucherPapers papers;
    private final Caller caller;

    VouchersResource(
            Spending spending,
            SupplierBills suppliers,
            VoucherBook book,
            VoucherReversals reversals,
            VoucherPapers papers,
            Caller caller) {
        this.spending = spending;
        this.suppliers = suppliers;
        this.book = book;
        this.reversals = reversals;
        this.papers = papers;
        this.caller = caller;
    }

    @POST
    @Path("expenses")
    @Operation(summary = "Record an expense; it is paid from the office cash box unless paidFrom is given")
    public RestResponse<MoneyVoucher> pay(NewExpense expense) {
        return Api.reply(spending.pay(expense));
    }

    @GET
    @Path("expenses")
    @Operation(summary = "List the expense vouchers, of one month if period is given")
    public Slice<MoneyVoucher> expenses(@RestQuery @Nullable String period, @BeanParam Cursor cursor) {
        return book.list(month(period), VoucherKind.EXPENSE, cursor);
    }

    @POST
    @Path("income")
    @Operation(summary = "Record money received from anyone but a customer")
    public RestResponse<MoneyVoucher> receive(NewIncome income) {
        return Api.reply(spending.receive(income));
    }

    @POST
    @Path("transfers")
    @Operation(summary = "Move money between cash box, bank and mobile money")
    public RestResponse<MoneyVoucher> transfer(NewTransfer transfer) {
        return Api.reply(spending.transfer(transfer));
    }

    @POST
    @Path("supplier-bills")
    @Operation(summary = "Record a supplier's bill, to be paid later")
    public RestResponse<MoneyVoucher> owe(NewSupplierBill bill) {
        return Api.reply(suppliers.record(bill));
    }

    @GET
    @Path("supplier-bills")
    @Operation(summary = "List the suppliers' bills that are not paid in full")
    public Slice<SupplierBills.SupplierDebt> unpaid(@BeanParam Cursor cursor) {
        return cursor.sliceOf(suppliers.unpaid());
    }

    @GET
    @Path("supplier-bills/{number}")
    @Operation(summary = "Show a supplier's bill with its payments")
    public SupplierBills.SupplierDebt debt(@RestPath long number) {
        return suppliers.get(number);
    }

    @POST
    @Path("supplier-bills/{number}/payments")
    @Operation(summary = "Pay a supplier's bill, in full or in part")
    public RestResponse<MoneyVoucher> settle(@RestPath long number, NewSettlement payment) {
        return Api.reply(suppliers.pay(number, payment));
    }

    @GET
    @Path("vouchers")
    @Operation(summary = "List the vouchers of every kind, of one month if period is given")
    public Slice<MoneyVoucher> list(@RestQuery @Nullable String period, @BeanParam Cursor cursor) {
        return book.list(month(period), null, cursor);
    }

    @GET
    @Path("vouchers/{number}")
    @Operation(summary = "Show a voucher")
    public MoneyVoucher one(@RestPath long number) {
        return book.get(number);
    }

    @GET
    @Path("vouchers/{number}/pdf")
    @Operation(summary = "Print a voucher")
    public Response print(@RestPath long number) {
        return Downloads.pdf("voucher-" + number, papers.print(number));
    }

    @POST
    @Path("vouchers/{number}/reversal")
    @Operation(summary = "Reverse a voucher; one for money received needs approval")
    public RestResponse<ChangeOutcome> reverse(@RestPath long number, Reason reason) {
        return Api.reply(reversals.reverse(number, reason));
    }

    // The body is taken raw. As a parameter it would go to whichever reader its content type names.
    @POST
    @Path("vouchers/{number}/proofs")
    @Operation(summary = "Attach a JPEG, PNG, WebP or PDF of at most 10 MB, sent as the body")
    @Consumes(MediaType.WILDCARD)
    public RestResponse<Attachment> attach(@RestPath long number, @Context ServerRequestContext request) {
        caller.requireWrite(ACCOUNTANT);
        return Api.reply(papers.attach(number, Attachments.received(request.getInputStream())));
    }

    @GET
    @Path("vouchers/{number}/proofs")
    @Operation(summary = "List the files attached to a voucher")
    public Slice<Attachment> proofs(@RestPath long number) {
        return new Slice<>(papers.proofs(number), null);
    }

    @GET
    @Path("vouchers/{number}/proofs/{file}")
    @Operation(summary = "Fetch a file attached to a voucher")
    public Response proof(@RestPath long number, @RestPath long file) {
        return papers.proof(number, file);
    }

    private @Nullable Period month(@Nullable String name) {
        return name == null ? null : caller.scheme().period(name);
    }
}
