package org.tailrace.collections.desk;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.Payments;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptPdf;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.collections.Receipts;
import org.tailrace.collections.Takings;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Payments")
class PaymentsResource {
    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

    private final Payments payments;
    private final Receipts receipts;
    private final ReceiptReversals reversals;
    private final ReceiptPdf pdf;
    private final CashDesk desk;
    private final Caller caller;

    PaymentsResource(
            Payments payments,
            Receipts receipts,
            ReceiptReversals reversals,
            ReceiptPdf pdf,
            CashDesk desk,
            Caller caller) {
        this.payments = payments;
        this.receipts = receipts;
        this.reversals = reversals;
        this.pdf = pdf;
        this.desk = desk;
        this.caller = caller;
    }

    @POST
    @Path("payments")
    @Operation(summary = "Take a payment and issue its receipt")
    public RestResponse<Receipt> record(NewPayment payment) {
        return Api.reply(payments.record(payment));
    }

    @GET
    @Path("payments")
    @Operation(summary = "List receipts by number, for an account or between two dates")
    public Slice<ReceiptRecord> list(
            @RestQuery @Nullable String account,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @BeanParam Cursor cursor) {
        return receipts.list(
                account == null ? null : Inputs.text(account),
                from == null ? EARLIEST : Inputs.date(from),
                dayOrToday(to),
                cursor);
    }

    @GET
    @Path("payments/{receipt}")
    @Operation(summary = "Get a receipt and its corrections")
    public ReceiptRecord get(@RestPath long receipt) {
        return receipts.get(receipt);
    }

    @GET
    @Path("payments/{receipt}/pdf")
    @Operation(summary = "Print a receipt, on paper a6 or 58mm")
    public Response print(@RestPath long receipt, @RestQuery @Nullable String paper) {
        return pdf.download(receipts.get(receipt), paper);
    }

    @POST
    @Path("payments/{receipt}/reverse")
    @Operation(summary = "Ask for a receipt to be reversed")
    public RestResponse<Approval> reverse(@RestPath long receipt, Reason reason) {
        return Api.reply(reversals.reverse(receipt, reason));
    }

    @POST
    @Path("payments/{receipt}/restore")
    @Operation(summary = "Ask for a receipt's reversal to be reversed")
    public RestResponse<Approval> restore(@RestPath long receipt, Reason reason) {
        return Api.reply(reversals.restore(receipt, reason));
    }

    @GET
    @Path("reports/takings")
    @Operation(summary = "Add up the receipts between two dates, which are today unless given")
    public Takings takings(@RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        return Takings.of(receipts.between(dayOrToday(from), dayOrToday(to)), caller.rounding());
    }

    @GET
    @Path("payers")
    @Operation(summary = "Find up to 20 customers by name, account, meter or phone, with what each should pay")
    public Slice<Payer> search(@RestQuery @Nullable String q) {
        return new Slice<>(desk.search(requireNonNullElse(q, "")), null);
    }

    private LocalDate dayOrToday(@Nullable String text) {
        return text == null ? caller.today() : Inputs.date(text);
    }
}
