package org.tailrace.accounting.bank;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Books")
class BankResource {
    record LinesMatched(int matched) {}

    private final BankReconciliations reconciliations;
    private final BankMatches matches;

    BankResource(BankReconciliations reconciliations, BankMatches matches) {
        this.reconciliations = reconciliations;
        this.matches = matches;
    }

    @GET
    @Path("bank/{account}")
    @Operation(summary = "Compare a bank account with its statements")
    public BankReconciliation reconciliation(@RestPath String account) {
        return reconciliations.of(account);
    }

    @GET
    @Path("bank/{account}/lines")
    @Operation(summary = "List the statement lines imported for a bank account")
    public Slice<BankLine> lines(@RestPath String account, @BeanParam Cursor cursor) {
        return cursor.sliceOf(reconciliations.statement(account));
    }

    @POST
    @Path("bank/{account}/matches")
    @Operation(summary = "Match lines with entries by amount, reference and date")
    public LinesMatched matchAll(@RestPath String account) {
        return new LinesMatched(matches.matchAll(account));
    }

    @GET
    @Path("bank-lines/{number}/candidates")
    @Operation(summary = "List the entries that a line could be matched with")
    public Slice<EntrySummary> candidates(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(reconciliations.candidates(number));
    }

    @PUT
    @Path("bank-lines/{number}/match")
    @Operation(summary = "Match a line with the entries that make it up")
    public BankLine match(@RestPath long number, BankMatches.ChosenEntries chosen) {
        return matches.match(number, chosen);
    }

    @DELETE
    @Path("bank-lines/{number}/match")
    @Operation(summary = "Undo a line's match")
    public BankLine unmatch(@RestPath long number) {
        return matches.unmatch(number);
    }

    @POST
    @Path("bank-lines/{number}/voucher")
    @Operation(summary = "Book a line as a bank charge or as interest")
    public RestResponse<MoneyVoucher> book(@RestPath long number, BankMatches.NewBooking booking) {
        return Api.reply(matches.book(number, booking));
    }

    @DELETE
    @Path("bank-lines/{number}")
    @Operation(summary = "Remove an unmatched line that was imported by mistake")
    public BankLine remove(@RestPath long number) {
        return matches.remove(number);
    }
}
