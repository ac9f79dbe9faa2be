package org.tailrace.customers.charges;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.approvals.Approval;
import org.tailrace.customers.OnDay;
import org.tailrace.ledger.Standing;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Customers")
class ChargesResource {
    private final AccountCharges charges;
    private final ChargeCancellations cancellations;
    private final Refunds refunds;
    private final RefundSlip slip;
    private final OpeningCredits openingCredits;

    ChargesResource(
            AccountCharges charges,
            ChargeCancellations cancellations,
            Refunds refunds,
            RefundSlip slip,
            OpeningCredits openingCredits) {
        this.charges = charges;
        this.cancellations = cancellations;
        this.refunds = refunds;
        this.slip = slip;
        this.openingCredits = openingCredits;
    }

    @POST
    @Path("customers/{account}/charges")
    @Operation(summary = "Put a one-off charge on the account")
    public RestResponse<Standing> charge(@RestPath String account, OneOffCharge charge) {
        return Api.reply(charges.charge(account, charge));
    }

    @POST
    @Path("customers/{account}/charges/cancel")
    @Operation(summary = "Ask to cancel a one-off charge or a reconnection fee")
    public RestResponse<Approval> cancel(@RestPath String account, WrongCharge wrong) {
        return Api.reply(cancellations.request(account, wrong));
    }

    @POST
    @Path("customers/{account}/deposit")
    @Operation(summary = "Charge a deposit to the account")
    public RestResponse<Standing> chargeDeposit(@RestPath String account, DatedAmount deposit) {
        return Api.reply(charges.chargeDeposit(account, deposit));
    }

    @POST
    @Path("customers/{account}/deposit/release")
    @Operation(summary = "Return the deposit to the account, where it settles any debt")
    public RestResponse<Standing> releaseDeposit(@RestPath String account, OnDay release) {
        return Api.reply(charges.releaseDeposit(account, release));
    }

    @POST
    @Path("customers/{account}/opening-credit/confirm")
    @Operation(
            summary =
                    "Ask a second person to confirm the credit or deposit that an account began with, before a refund")
    public RestResponse<Approval> askToConfirm(@RestPath String account, Reason reason) {
        return Api.reply(openingCredits.request(account, reason));
    }

    @POST
    @Path("customers/{account}/refunds")
    @Operation(summary = "Pay the customer's credit back in cash")
    public RestResponse<CashRefund> refund(@RestPath String account, DatedAmount refund) {
        return Api.reply(refunds.pay(account, refund));
    }

    @GET
    @Path("refunds/{number}")
    @Operation(summary = "A refund")
    public CashRefund get(@RestPath long number) {
        return refunds.get(number);
    }

    @GET
    @Path("refunds/{number}/pdf")
    @Operation(summary = "A refund's slip, to print and sign")
    public Response print(@RestPath long number) {
        return slip.of(refunds.get(number));
    }
}
