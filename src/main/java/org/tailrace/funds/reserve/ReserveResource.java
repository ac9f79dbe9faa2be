package org.tailrace.funds.reserve;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.approvals.Approval;
import org.tailrace.funds.FundMovement;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Funds")
class ReserveResource {
    private final Reserve reserve;
    private final Provisions provisions;

    ReserveResource(Reserve reserve, Provisions provisions) {
        this.reserve = reserve;
        this.provisions = provisions;
    }

    @GET
    @Path("reserve")
    @Operation(summary = "Show the overhaul reserve against its target and the money that backs it")
    public ReserveStanding standing() {
        return reserve.standing();
    }

    @GET
    @Path("reserve/movements")
    @Operation(summary = "List the reserve's provisions, transfers and spending, newest first")
    public Slice<FundMovement> history(@BeanParam Cursor cursor) {
        return cursor.sliceOf(reserve.history());
    }

    @PUT
    @Path("reserve/rule")
    @Operation(summary = "Set the monthly provision, as a percentage of revenue or a fixed amount, and the target")
    public ReserveRule setRule(ReserveRule rule) {
        return provisions.setRule(rule);
    }

    @POST
    @Path("reserve/deposits")
    @Operation(summary = "Record money paid into the reserve's bank account")
    public RestResponse<FundMovement> setAside(ReserveDeposit deposit) {
        return Api.reply(reserve.setAside(deposit));
    }

    @POST
    @Path("reserve/spendings")
    @Operation(summary = "Ask for approval to spend from the reserve")
    public RestResponse<Approval> spend(ReserveSpending spending) {
        return Api.reply(reserve.spend(spending));
    }

    @POST
    @Path("reserve/withdrawals")
    @Operation(summary = "Ask for approval to move money from the reserve's bank account to another")
    public RestResponse<Approval> withdraw(ReserveWithdrawal withdrawal) {
        return Api.reply(reserve.withdraw(withdrawal));
    }
}
