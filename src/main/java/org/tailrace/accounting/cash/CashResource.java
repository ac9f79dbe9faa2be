package org.tailrace.accounting.cash;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.ChangeOutcome;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Books")
class CashResource {
    private final CashUp cashUp;
    private final CashCounts counts;
    private final CountReversals reversals;
    private final CashHoldings holdings;
    private final Cautions cautions;
    private final Denominations denominations;
    private final Caller caller;

    CashResource(
            CashUp cashUp,
            CashCounts counts,
            CountReversals reversals,
            CashHoldings holdings,
            Cautions cautions,
            Denominations denominations,
            Caller caller) {
        this.cashUp = cashUp;
        this.counts = counts;
        this.reversals = reversals;
        this.holdings = holdings;
        this.cautions = cautions;
        this.denominations = denominations;
        this.caller = caller;
    }

    @GET
    @Path("cash-holdings")
    @Operation(summary = "List the cash in each box and with each person")
    public Slice<CashHoldings.CashHolding> holdings(@BeanParam Cursor cursor) {
        return cursor.sliceOf(holdings.all());
    }

    @GET
    @Path("cash-cautions")
    @Operation(summary = "List what to know before counting a person's cash, such as gaps in a phone's receipts")
    public Slice<Cautions.CashCaution> cautions(@BeanParam Cursor cursor) {
        return cursor.sliceOf(cautions.all());
    }

    @POST
    @Path("cash-counts")
    @Operation(summary = "Count a cash account; a person's cash goes into the office box")
    public RestResponse<CashCount> count(NewCount count) {
        return Api.reply(cashUp.count(count));
    }

    @GET
    @Path("cash-counts")
    @Operation(summary = "List a month's counts; this month's unless period is given")
    public Slice<CashCount> list(@RestQuery @Nullable String period, @BeanParam Cursor cursor) {
        Period month = period == null ? caller.thisPeriod() : caller.scheme().period(period);
        return cursor.sliceOf(counts.between(month.first(), month.last()));
    }

    @GET
    @Path("cash-counts/{number}")
    @Operation(summary = "Show a count")
    public CashCount one(@RestPath long number) {
        return counts.get(number);
    }

    @GET
    @Path("cash-counts/{number}/pdf")
    @Operation(summary = "Print a count's slip")
    public Response print(@RestPath long number) {
        return Downloads.pdf("cash-count-" + number, counts.print(number));
    }

    @POST
    @Path("cash-counts/{number}/reversal")
    @Operation(summary = "Ask for a count to be reversed")
    public RestResponse<ChangeOutcome> reverse(@RestPath long number, Reason reason) {
        return Api.reply(reversals.reverse(number, reason));
    }

    @GET
    @Path("shortages")
    @Operation(summary = "List who owes a cash shortage")
    public Slice<CashHoldings.Shortage> shortages(@BeanParam Cursor cursor) {
        return cursor.sliceOf(holdings.shortages());
    }

    @POST
    @Path("shortage-repayments")
    @Operation(summary = "Record that a shortage was repaid, in full or in part")
    public RestResponse<MoneyVoucher> repay(CashHoldings.NewRepayment repayment) {
        return Api.reply(holdings.repay(repayment));
    }

    @GET
    @Path("denominations")
    @Operation(summary = "List the notes and coins that a count asks for")
    public Denominations.NotesAndCoins denominations() {
        return denominations.get();
    }

    @PUT
    @Path("denominations")
    @Operation(summary = "Set the notes and coins that a count asks for")
    public Denominations.NotesAndCoins setDenominations(Denominations.NotesAndCoins wanted) {
        return denominations.set(wanted);
    }
}
