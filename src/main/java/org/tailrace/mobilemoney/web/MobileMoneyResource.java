package org.tailrace.mobilemoney.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.mobilemoney.MobileTransaction;
import org.tailrace.mobilemoney.MobileTransactions;
import org.tailrace.mobilemoney.Suggestion;
import org.tailrace.mobilemoney.Suspense;
import org.tailrace.mobilemoney.WalletReconciliation;
import org.tailrace.mobilemoney.WalletStatements;
import org.tailrace.mobilemoney.mpesa.CallbackAddresses;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Mobile money")
class MobileMoneyResource {
    private final MobileTransactions transactions;
    private final Suspense suspense;
    private final WalletStatements statements;
    private final CallbackAddresses addresses;
    private final ReconciliationPaper paper;

    MobileMoneyResource(
            MobileTransactions transactions,
            Suspense suspense,
            WalletStatements statements,
            CallbackAddresses addresses,
            ReconciliationPaper paper) {
        this.transactions = transactions;
        this.suspense = suspense;
        this.statements = statements;
        this.addresses = addresses;
        this.paper = paper;
    }

    @POST
    @Path("mobile-money/mpesa")
    @Operation(summary = "Make the secret paths that M-Pesa is to call; they are shown this once")
    public RestResponse<CallbackAddresses.CallbackPaths> connect(CallbackAddresses.NewShortCode shortCode) {
        return RestResponse.status(RestResponse.Status.CREATED, addresses.make(shortCode));
    }

    @GET
    @Path("mobile-money/mpesa")
    @Operation(summary = "List the addresses made for M-Pesa, without their secrets")
    public Slice<CallbackAddresses.CallbackAddress> addresses(@BeanParam Cursor cursor) {
        return cursor.sliceOf(addresses.all());
    }

    @jakarta.ws.rs.DELETE
    @Path("mobile-money/mpesa/{number}")
    @Operation(summary = "Revoke an address made for M-Pesa")
    public void revoke(@RestPath String number) {
        addresses.revoke(Inputs.wholeNumber(number));
    }

    @GET
    @Path("mobile-money/transactions")
    @Operation(summary = "List mobile-money transactions, or those with one provider's receipt number")
    public Slice<MobileTransaction> list(@RestQuery @Nullable String reference, @BeanParam Cursor cursor) {
        return transactions.list(reference, cursor);
    }

    @GET
    @Path("mobile-money/transactions/{number}")
    @Operation(summary = "Show a transaction, and how the books account for it")
    public MobileTransaction one(@RestPath String number) {
        return transactions.get(Inputs.wholeNumber(number));
    }

    @GET
    @Path("mobile-money/suspense")
    @Operation(summary = "List the transactions that wait in suspense, oldest first")
    public Slice<MobileTransaction> waiting(@BeanParam Cursor cursor) {
        return cursor.sliceOf(suspense.waiting());
    }

    @GET
    @Path("mobile-money/transactions/{number}/suggestions")
    @Operation(summary = "List the households that an unmatched payment may belong to")
    public Slice<Suggestion> suggestions(@RestPath String number) {
        return new Slice<>(suspense.suggestionsFor(Inputs.wholeNumber(number)), null);
    }

    @POST
    @Path("mobile-money/transactions/{number}/allocation")
    @Operation(summary = "Give an unmatched payment to a household, as a receipt or a token")
    public RestResponse<MobileTransaction> allocate(@RestPath String number, Suspense.Allocation allocation) {
        return Api.reply(suspense.allocate(Inputs.wholeNumber(number), allocation));
    }

    @POST
    @Path("mobile-money/transactions/{number}/sweep")
    @Operation(summary = "Book money that left as a transfer to the bank or the cash box")
    public RestResponse<MobileTransaction> sweep(@RestPath String number, Suspense.Sweep sweep) {
        return Api.reply(suspense.sweep(Inputs.wholeNumber(number), sweep));
    }

    @GET
    @Path("mobile-money/transactions/{number}/vouchers")
    @Operation(summary = "List the journal entries that could explain a transaction")
    public Slice<EntrySummary> vouchers(@RestPath String number) {
        return new Slice<>(suspense.vouchersFor(Inputs.wholeNumber(number)), null);
    }

    @POST
    @Path("mobile-money/transactions/{number}/explanation")
    @Operation(summary = "Explain a transaction by a voucher that is already in the books")
    public RestResponse<MobileTransaction> explain(@RestPath String number, Suspense.Explanation explanation) {
        return Api.reply(suspense.explain(Inputs.wholeNumber(number), explanation));
    }

    @jakarta.ws.rs.DELETE
    @Path("mobile-money/transactions/{number}/explanation")
    @Operation(summary = "Part a transaction from its voucher, and put it back in suspense")
    public MobileTransaction reopen(@RestPath String number) {
        return suspense.reopen(Inputs.wholeNumber(number));
    }

    @GET
    @Path("mobile-money/reconciliation")
    @Operation(summary = "Reconcile the books to the providers' latest balances")
    public WalletReconciliation reconciliation() {
        return statements.reconcile();
    }

    @GET
    @Path("mobile-money/reconciliation/pdf")
    @jakarta.ws.rs.Produces(Downloads.PDF)
    @Operation(summary = "Print the reconciliation, with what waits in suspense")
    public Response print() {
        return paper.download();
    }
}
